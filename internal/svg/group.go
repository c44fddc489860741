package svg

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/scene"
)

// run is marks that look the same and are drawn one after another.
type run struct {
	look  int32   // index into the layer's looks
	marks []int32 // indices into its marks
}

// layer is a group's marks, cut into runs.
type layer struct {
	group *figure.Group
	marks []scene.Mark
	looks []look
	runs  []run
}

func (w *writer) group(g figure.Group) {
	if w.err != nil {
		return
	}
	l := w.cutIntoRuns(g.Marks)
	l.group = &g
	if l.orderless() {
		l.gatherByLook()
	} else if len(l.marks) > crowdMarks && len(l.runs) > crowdMarks/2 && len(l.looks) < len(l.runs) {
		l.gatherByLook()
		w.reordered += len(l.marks)
	}
	shared := l.commonest()
	attrs := w.attributes(shared, rootLook(), string(appendEscaped(nil, w.clean(string(g.Class)))))
	w.openGroup(attrs)
	shared = shared.over(rootLook())
	for _, r := range l.runs {
		if w.err != nil {
			break
		}
		w.run(l, r, w.attributes(l.looks[r.look], shared))
	}
	w.canvas.Gend()
}

func (w *writer) openGroup(attrs string) {
	w.canvas.Group(strings.TrimPrefix(attrs, " "))
	w.elements++
}

func (w *writer) cutIntoRuns(marks []scene.Mark) *layer {
	l := &layer{marks: marks}
	order := make([]int32, len(marks))
	ids := map[look]int32{}
	for i := range marks {
		if i%(1<<14) == 0 {
			w.fail(w.ctx.Err())
		}
		if w.err != nil {
			return &layer{}
		}
		order[i] = int32(i)
		next := w.lookOf(&marks[i])
		if last := len(l.runs) - 1; last >= 0 && l.looks[l.runs[last].look] == next {
			l.runs[last].marks = order[i-len(l.runs[last].marks) : i+1]
			continue
		}
		id, ok := ids[next]
		if !ok {
			id = int32(len(l.looks))
			ids[next], l.looks = id, append(l.looks, next)
		}
		l.runs = append(l.runs, run{id, order[i : i+1]})
	}
	return l
}

// orderless reports whether the layer looks and acts the same in any order:
// strokes of one colour do, whatever their widths and opacities.
func (l *layer) orderless() bool {
	for i := range l.looks {
		if l.looks[i].filled() || l.looks[i][stroke] != l.looks[0][stroke] {
			return false
		}
	}
	return len(l.looks) < len(l.runs) && !slices.ContainsFunc(l.marks, interactive)
}

func interactive(m scene.Mark) bool { return m.Tooltip != "" || m.Link != "" }

// gatherByLook makes one run of each look, in order of first appearance.
func (l *layer) gatherByLook() {
	gathered := make([]run, len(l.looks))
	for _, r := range l.runs {
		gathered[r.look] = run{r.look, append(gathered[r.look].marks, r.marks...)}
	}
	l.runs = gathered
}

// commonest is, for each property, the value that most marks have.
func (l *layer) commonest() look {
	marks := make([]int, len(l.looks))
	for _, r := range l.runs {
		marks[r.look] += len(r.marks)
	}
	best := blankLook()
	for p := range properties {
		votes := map[value]int{}
		for i := range l.looks {
			if v := l.looks[i][p]; v != unused {
				if votes[v] += marks[i]; votes[v] > votes[best[p]] {
					best[p] = v
				}
			}
		}
	}
	return best
}

// run writes marks that need the same attributes: on each, or on a subgroup
// where that is shorter.
func (w *writer) run(l *layer, r run, attrs string) {
	perPath := l.marksPerPath(r)
	elements := (len(r.marks) + perPath - 1) / perPath
	if (elements-1)*len(attrs) > len("<g >\n</g>\n") {
		w.openGroup(attrs)
		defer w.canvas.Gend()
		attrs = ""
	}
	if perPath > 1 {
		w.batches(l, r, elements, attrs)
		return
	}
	for _, i := range r.marks {
		if !w.advance() {
			return
		}
		w.wrapped(l.group, int(i), attrs)
	}
}
