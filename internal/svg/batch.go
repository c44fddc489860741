package svg

import "github.com/netfig/netfig/scene"

// The sizes of a layer, in marks, past which marks share paths.
const (
	manyMarks  = 1_000   // strokes
	crowdMarks = 200_000 // filled shapes too, whose rims then show through each other
)

const (
	// mostPerPath keeps attributes far below the limits of XML parsers.
	mostPerPath = 64
	// Where sharing a path can show, a layer is spread over up to layerPaths of
	// them, and a run over at least runPaths unless that takes more.
	layerPaths, runPaths = 20_000, 300
)

// marksPerPath is how many marks of a run are drawn by one element.
func (l *layer) marksPerPath(r run) int {
	look := &l.looks[r.look]
	filled := look.filled()
	if len(l.marks) <= manyMarks || filled && len(l.marks) <= crowdMarks || look[fontSize] != unused {
		return 1
	}
	if g := l.group; g.Hover != nil || g.Cue != nil && g.Cue.Moves != nil {
		return 1
	}
	for _, i := range r.marks {
		if interactive(l.marks[i]) {
			return 1
		}
	}
	if !look.translucent() && !filled {
		return mostPerPath
	}
	// Past four to a path, little more is saved.
	return min(max((len(l.marks)+layerPaths-1)/layerPaths, min(len(r.marks)/runPaths, 4)), mostPerPath)
}

func (l *look) filled() bool { return l[fill] != none && l[fill] != unused }

func (l *look) translucent() bool {
	return l[fillOpacity] != unused && l[fillOpacity] != opaque || l[strokeOpacity] != unused && l[strokeOpacity] != opaque
}

// batches writes a run as so many paths. Translucent marks darken each other
// only across paths, and neighbours in a list of edges tend to overlap, so these
// are dealt out in turn, like cards. Opaque ones stay in order.
func (w *writer) batches(l *layer, r run, paths int, attrs string) {
	n := len(r.marks)
	for k := range paths {
		first, end, stride := k*n/paths, (k+1)*n/paths, 1
		if l.looks[r.look].translucent() {
			first, end, stride = k, n, paths
		}
		w.raw(`<path d="`)
		pen := pen{output: w.output, precision: coarse}
		for i := first; i < end; i += stride {
			if !w.advance() {
				return
			}
			pen.shape(l.marks[r.marks[i]].Shape)
		}
		w.raw(`"`)
		w.raw(attrs)
		w.raw("/>\n")
		w.elements++
	}
}

// shape draws anything but text.
func (p *pen) shape(shape scene.Shape) {
	switch s := shape.(type) {
	case scene.Line:
		p.moveTo(s.From)
		p.by('l', s.To)
	case scene.Path:
		p.path(s)
	case scene.Circle:
		circle(p.output, s)
	case scene.Box:
		p.box(s)
	default:
		p.fail(unknownShape(shape))
	}
}
