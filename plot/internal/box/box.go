// Package box arranges the finished parts of a figure in rows, columns and grids.
package box

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Block is a finished part of a figure, with its top left corner at the origin.
// Moving one is cheap: its marks are shifted only once, by [Block.Groups].
type Block struct {
	Size scene.Size
	// Origins is where each panel's own origin now lies, in the order in which they were put.
	Origins []scene.Point
	pieces  []piece
}

// piece is a group of marks, with the shift that they have yet to make.
type piece struct {
	figure.Group
	shift scene.Point
}

// Of makes a block that just holds some marks.
func Of(class scene.Class, marks ...scene.Mark) Block {
	var e Extent
	e.AddMarks(marks)
	return Block{Size: e.Size(), pieces: []piece{{figure.Group{Class: class, Marks: marks}, e.Min.Scale(-1)}}}
}

// Panel makes a block of a rectangle of a panel. Marks beyond it are not cut off.
func Panel(crop scene.Rect, groups []figure.Group) Block {
	shift := crop.Min.Scale(-1)
	b := Block{Size: crop.Size(), Origins: []scene.Point{shift}}
	for _, g := range groups {
		b.pieces = append(b.pieces, piece{g, shift})
	}
	return b
}

// Text sets a text flush left, wrapped to a width. An empty text gives an empty block.
func Text(class scene.Class, text scene.Text, ink scene.Color, width float64) Block {
	if text.Content == "" {
		return Block{}
	}
	text.Align = scene.Left
	return Of(class, scene.Mark{Shape: text.Wrapped(width), Style: scene.Style{Fill: ink}})
}

// Empty reports whether the block holds nothing. Rows and columns leave such a block out.
func (b Block) Empty() bool { return len(b.pieces)+len(b.Origins) == 0 }

// Width is the block's width, for [BreakAt].
func (b Block) Width() float64 { return b.Size.W }

// Height is the block's height, for [BreakAt].
func (b Block) Height() float64 { return b.Size.H }

// Put lays another block on b, which grows to hold it.
func (b *Block) Put(other Block, at scene.Point) {
	for _, p := range other.pieces {
		b.pieces = append(b.pieces, piece{p.Group, p.shift.Add(at)})
	}
	for _, origin := range other.Origins {
		b.Origins = append(b.Origins, origin.Add(at))
	}
	b.Size = Larger(b.Size, scene.Size{W: at.X + other.Size.W, H: at.Y + other.Size.H})
}

// Cue gives a cue to the block's groups that have none.
func (b *Block) Cue(cue figure.Cue) {
	for i := range b.pieces {
		b.pieces[i].Cue = cmp.Or(b.pieces[i].Cue, &cue)
	}
}

// Groups returns all marks in their places, with the pieces of the legends joined.
func (b Block) Groups() (groups []figure.Group) {
	for _, p := range b.pieces {
		marks := make([]scene.Mark, 0, len(p.Marks)) // the layer may have kept its own
		for _, m := range p.Marks {
			if m.Shape != nil {
				m.Shape = curve.Move(m.Shape, p.shift)
				marks = append(marks, m)
			}
		}
		switch last := len(groups) - 1; {
		case len(marks) == 0:
		case last >= 0 && p.Class == scene.Legend && groups[last].Class == scene.Legend:
			groups[last].Marks = append(groups[last].Marks, marks...)
		default:
			p.Marks = marks
			groups = append(groups, p.Group)
		}
	}
	return groups
}

// Alignments across a row or column, as the share of the spare room that comes first.
const (
	AtStart  = 0
	AtMiddle = 0.5
)

// Row sets blocks side by side.
func Row(gap, align float64, blocks ...Block) Block {
	var out Block
	for _, b := range blocks {
		out.Size.H = max(out.Size.H, b.Size.H)
	}
	var x float64
	for _, b := range blocks {
		if !b.Empty() {
			out.Put(b, scene.Point{X: x, Y: num.Mul(out.Size.H-b.Size.H, align)})
			x += b.Size.W + gap
		}
	}
	return out
}

// Column sets blocks one below the other.
func Column(gap, align float64, blocks ...Block) Block {
	var out Block
	for _, b := range blocks {
		out.Size.W = max(out.Size.W, b.Size.W)
	}
	var y float64
	for _, b := range blocks {
		if !b.Empty() {
			out.Put(b, scene.Point{X: num.Mul(out.Size.W-b.Size.W, align), Y: y})
			y += b.Size.H + gap
		}
	}
	return out
}

// Grid sets blocks in rows of a number of columns.
func Grid(cells []Block, columns int, gap float64) Block {
	var rows []Block
	for chunk := range slices.Chunk(cells, columns) {
		rows = append(rows, Row(gap, AtStart, chunk...))
	}
	return Column(gap, AtStart, rows...)
}

// BreakAt cuts a list into runs whose lengths, with gaps, stay within a limit
// wherever a single block does.
func BreakAt(limit, gap float64, length func(Block) float64, blocks []Block) [][]Block {
	var runs [][]Block
	var used float64
	for i, b := range blocks {
		if i == 0 || used+length(b) > limit {
			runs, used = append(runs, nil), 0
		}
		runs[len(runs)-1], used = append(runs[len(runs)-1], b), used+length(b)+gap
	}
	return runs
}
