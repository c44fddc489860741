package plot

import (
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// block is a finished part of a figure, with its top left corner at the origin.
// Moving one is cheap: its marks are shifted only once, when the scene is made.
type block struct {
	size   scene.Size
	pieces []piece
}

// piece is a group of marks, or the place of a panel's sketch, with its shift.
type piece struct {
	group  figure.Group
	sketch *sketch
	shift  scene.Point
}

// blockOf makes a block that just holds some marks.
func blockOf(class scene.Class, marks ...scene.Mark) block {
	var e extent
	e.addMarks(marks)
	return block{e.Size(), []piece{{group: figure.Group{Class: class, Marks: marks}, shift: e.Min.Scale(-1)}}}
}

// put lays another block on b, which grows to hold it.
func (b *block) put(other block, at scene.Point) {
	for _, p := range other.pieces {
		p.shift = p.shift.Add(at)
		b.pieces = append(b.pieces, p)
	}
	b.size = scene.Size{W: max(b.size.W, at.X+other.size.W), H: max(b.size.H, at.Y+other.size.H)}
}

// Alignments across a row or column, as the share of the spare room that comes first.
const (
	atStart  = 0
	atMiddle = 0.5
)

// row sets the blocks that have any content side by side.
func row(gap, align float64, blocks ...block) block {
	var out block
	for _, b := range blocks {
		out.size.H = max(out.size.H, b.size.H)
	}
	var x float64
	for _, b := range blocks {
		if len(b.pieces) > 0 {
			out.put(b, scene.Point{X: x, Y: num.Mul(out.size.H-b.size.H, align)})
			x += b.size.W + gap
		}
	}
	return out
}

// column sets the blocks that have any content one below the other.
func column(gap, align float64, blocks ...block) block {
	var out block
	for _, b := range blocks {
		out.size.W = max(out.size.W, b.size.W)
	}
	var y float64
	for _, b := range blocks {
		if len(b.pieces) > 0 {
			out.put(b, scene.Point{X: num.Mul(out.size.W-b.size.W, align), Y: y})
			y += b.size.H + gap
		}
	}
	return out
}

// breakAt cuts a list into runs whose lengths, with gaps, stay within a limit
// wherever a single block does.
func breakAt(limit, gap float64, length func(block) float64, blocks []block) [][]block {
	var runs [][]block
	var used float64
	for i, b := range blocks {
		if i == 0 || used+length(b) > limit {
			runs, used = append(runs, nil), 0
		}
		runs[len(runs)-1], used = append(runs[len(runs)-1], b), used+length(b)+gap
	}
	return runs
}

func width(b block) float64  { return b.size.W }
func height(b block) float64 { return b.size.H }

// extent is a bounding rectangle that starts out empty.
type extent struct {
	scene.Rect
	some bool
}

func (e *extent) add(r scene.Rect) {
	if e.some {
		r = r.Union(e.Rect)
	}
	e.Rect, e.some = r, true
}

func (e *extent) addMarks(marks []scene.Mark) {
	for i := range marks {
		if m := &marks[i]; m.Shape != nil {
			e.add(m.Shape.Bounds().Grow(num.Half(m.Style.Width)))
		}
	}
}
