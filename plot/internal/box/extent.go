package box

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Extent is a bounding rectangle that starts out empty.
type Extent struct {
	scene.Rect
	occupied bool
}

// Add makes room for a rectangle.
func (e *Extent) Add(r scene.Rect) {
	if e.occupied {
		r = r.Union(e.Rect)
	}
	e.Rect, e.occupied = r, true
}

// AddExtent makes room for all that another extent holds.
func (e *Extent) AddExtent(other Extent) {
	if other.occupied {
		e.Add(other.Rect)
	}
}

// AddMarks makes room for marks, with their strokes.
func (e *Extent) AddMarks(marks []scene.Mark) {
	for i := range marks {
		if m := &marks[i]; m.Shape != nil {
			e.Add(m.Shape.Bounds().Grow(num.Half(m.Style.Width)))
		}
	}
}

// Larger is the least size that holds both a and b.
func Larger(a, b scene.Size) scene.Size { return scene.Size{W: max(a.W, b.W), H: max(a.H, b.H)} }
