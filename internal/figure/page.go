package figure

import (
	"slices"

	"github.com/netfig/netfig/scene"
)

// The types in this file are what a figure does on a web page. A format that
// cannot show it draws [Figure.Groups] alone, which is a true still.

// Hover says what pointing at a node of one plot brings out. The owner of a node's
// marks is its number plus one, and those of the edges follow.
type Hover struct {
	Names []string // of the nodes
	// Foci lists, for each owner less one, the nodes that bring out its marks.
	Foci [][]int32
}

// Animation is a loop of frames in one place.
type Animation struct {
	Frames  int
	Seconds float64 // from the start of one frame to that of the next
}

// Still is the frame that stands for the whole where nothing moves.
func (a Animation) Still() int { return a.Frames - 1 }

// Cue says when the marks of a group are shown. A frame rests, and then passes into the next.
type Cue struct {
	Animation
	Frame int
	// FadesIn is set for marks that are new in their frame, and FadesOut for those that the next lacks.
	FadesIn, FadesOut bool
	// Moves has the move of each mark on the way to the next frame; nil if none moves.
	Moves []Move
}

// Move takes a shape to the next frame. It is a similarity: a shift of the shape's
// first point, and for a path, a turn and scaling about that.
type Move struct {
	Shift scene.Point
	// Turn multiplies as a complex number does. It is zero for a shift alone.
	Turn scene.Point
}

// Apply returns a path, which is not empty, at the end of the move.
func (m Move) Apply(path scene.Path) scene.Path {
	first := path[0].To
	return path.Map(func(p scene.Point) scene.Point { return first.Add(m.Shift).Add(p.Sub(first).Turn(m.Turn)) })
}

// SetApartPage moves what only a web page shows from Groups, which then is the still, to Page.
func (f *Figure) SetApartPage() {
	offstage := func(g Group) bool { return g.OnDemand || g.Cue != nil && g.Cue.Frame != g.Cue.Still() }
	if slices.ContainsFunc(f.Groups, offstage) {
		f.Page, f.Groups = f.Groups, slices.DeleteFunc(slices.Clone(f.Groups), offstage)
	}
}
