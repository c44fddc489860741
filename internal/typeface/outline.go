package typeface

import (
	"iter"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/netfig/netfig/internal/num"
)

// Point is a position or an offset.
type Point struct{ X, Y float64 }

// Op is the kind of a segment.
type Op uint8

// The kinds of segment, which are those of a scene.Path.
const (
	Move Op = iota
	Draw
	Curve
	Close
)

// Segment is one step of an outline. Only a Curve has control points.
type Segment struct {
	Op         Op
	C1, C2, To Point
}

// Outline returns the closed contours of the cluster's glyphs, about its own origin.
func (c Cluster) Outline() iter.Seq[Segment] {
	return func(yield func(Segment) bool) {
		for _, g := range c.Glyphs {
			place := func(p Point) Point {
				y := p.Y + g.Offset.Y
				return Point{p.X + g.Offset.X - num.Mul(y, c.Slant), y}
			}
			for _, s := range c.Face.outline(sfnt.GlyphIndex(g.ID)).segments {
				if !yield(Segment{s.Op, place(s.C1), place(s.C2), place(s.To)}) {
					return
				}
			}
		}
	}
}

// outline is a glyph's contours, and whether they could be read. A space has none, and is ok.
type outline struct {
	segments []Segment
	ok       bool
}

func (f *Face) outline(index sfnt.GlyphIndex) outline {
	if known, ok := f.outlines.Load(index); ok {
		return known.(outline)
	}
	buf := f.buffers.Get().(*sfnt.Buffer)
	defer f.buffers.Put(buf)
	contours, err := f.file.LoadGlyph(buf, index, em, nil)
	loaded := outline{cubics(contours), err == nil}
	f.outlines.Store(index, loaded)
	return loaded
}

// cubics closes each contour, and raises the quadratic curves of TrueType to cubic ones.
func cubics(contours sfnt.Segments) (path []Segment) {
	at := func(q fixed.Point26_6) Point { return Point{inEms(q.X), inEms(q.Y)} }
	towards := func(p, control Point) Point {
		return Point{num.Lerp(p.X, control.X, 2.0/3), num.Lerp(p.Y, control.Y, 2.0/3)}
	}
	var start Point
	for i, s := range contours {
		a, b, c := at(s.Args[0]), at(s.Args[1]), at(s.Args[2])
		switch {
		case s.Op == sfnt.SegmentOpMoveTo || i == 0:
			path, start = append(path, Segment{Op: Move, To: a}), a
		case s.Op == sfnt.SegmentOpLineTo:
			path = append(path, Segment{Op: Draw, To: a})
		case s.Op == sfnt.SegmentOpQuadTo:
			path = append(path, Segment{Curve, towards(path[len(path)-1].To, a), towards(b, a), b})
		default:
			path = append(path, Segment{Curve, a, b, c})
		}
		if i+1 == len(contours) || contours[i+1].Op == sfnt.SegmentOpMoveTo {
			path = append(path, Segment{Op: Close, To: start})
		}
	}
	return path
}
