package area

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

// Frame is the room that a parent keeps around its children: Header above them,
// and Padding on the other sides, and above too if it has no header.
type Frame struct{ Header, Padding float64 }

// Tile is an item's rectangle, with the frame that it had room for.
type Tile struct {
	scene.Rect
	Frame
}

// inside is what the frame leaves for the children. It takes at most half of a side.
func (t Tile) inside() scene.Rect {
	size := t.Size()
	padding := min(t.Padding, size.W/4, size.H/4)
	inner := t.Grow(-padding)
	inner.Max.Y = t.Max.Y - max(padding, t.HeaderDepth())
	return inner
}

// HeaderDepth is the height of the strip above the children.
func (t Tile) HeaderDepth() float64 { return min(t.Header, num.Half(t.Size().H)) }

// When a parent gets its frame.
const (
	headersHigh, headersWide = 2.6, 2.2 // its least size, in depths of the header
	paddingsAcross           = 10       // its least side, in paddings
	leastKept                = 0.45     // the share of an area that all frames around it must leave
)

// The search for the areas at which all leaves have one scale.
const (
	freePasses = 4   // choose the rows and frames anew
	mostPasses = 100 // the later ones only move the borders
	settled    = 1e-9
)

// Treemap tiles a rectangle with its corner at the origin, y up.
//
// Frames take room from the children, which would make a leaf the smaller the more
// deeply it is nested. So each parent is given the area of the frames in it on top
// of its share. That area depends on the tiles' shapes, and is found by iteration.
func Treemap(ctx context.Context, t *Tree, size scene.Size, frame Frame) ([]Tile, error) {
	if t.Len() == 0 {
		return nil, nil
	}
	m := &treemap{
		Tree: t, wanted: frame, tiles: make([]Tile, t.Len()), rows: make([]row, t.Len()),
		need: make([]float64, t.Len()), framing: make([]float64, t.Len()), kept: make([]float64, t.Len()),
	}
	m.tiles[0].Max, m.kept[0] = scene.Point{X: size.W, Y: size.H}, 1
	for pass := range mostPasses {
		if err := progress.Step(ctx, "treemap", pass, mostPasses); err != nil {
			return nil, err
		}
		if pass < freePasses {
			m.arrange()
		} else {
			for _, i := range m.framed {
				m.divide(i, false)
			}
		}
		if change := m.measureFrames(); change < settled && pass >= freePasses {
			break
		}
	}
	done := make([]bool, t.Len())
	for _, i := range m.framed {
		done[i] = true
	}
	return m.tiles, progress.Loop(ctx, "treemap", t.Len(), func(i int) {
		if !done[i] {
			m.tiles[i].Frame = Frame{}
			m.divide(i, true)
		}
	})
}

type treemap struct {
	*Tree
	wanted Frame
	tiles  []Tile
	rows   []row // by the item that starts each
	// framed lists the root and the parents with a frame, each before its children.
	// Below any other there are no frames.
	framed  []int
	framing []float64 // the area of the frames in each subtree
	kept    []float64 // the share of each tile that its ancestors' frames leave
	need    []float64 // scratch for the areas of a family
	cutter
}

// arrange chooses the frames, and the rows within them.
func (m *treemap) arrange() {
	m.framed = append(m.framed[:0], 0)
	m.tiles[0].Frame = m.frameFor(0)
	for k := 0; k < len(m.framed); k++ {
		i := m.framed[k]
		m.divide(i, true)
		kept := m.kept[i] * (areaOf(m.tiles[i].inside()) / areaOf(m.tiles[i].Rect))
		for child, hi := m.children(i); child < hi; child++ {
			m.kept[child] = kept
			m.tiles[child].Frame = m.frameFor(child)
			if m.tiles[child].Frame != (Frame{}) {
				m.framed = append(m.framed, child)
			}
		}
	}
}

// frameFor is as much of the wanted frame as an item has room for.
func (m *treemap) frameFor(i int) Frame {
	if lo, hi := m.children(i); lo == hi || m.Node[i] == tree.None {
		return Frame{}
	}
	rect := m.tiles[i].Rect
	size := rect.Size()
	for _, f := range []Frame{m.wanted, {Padding: m.wanted.Padding}} {
		roomy := size.H >= headersHigh*f.Header && size.W >= headersWide*f.Header && min(size.W, size.H) >= paddingsAcross*f.Padding
		if roomy && m.kept[i]*areaOf(Tile{rect, f}.inside()) > leastKept*areaOf(rect) {
			return f
		}
	}
	return Frame{}
}

// divide shares a tile out among its children, in new rows or in those that they have.
func (m *treemap) divide(i int, anew bool) {
	lo, hi := m.children(i)
	if lo == hi {
		return
	}
	perShare := areaOf(m.tiles[0].Rect) - m.framing[0]
	for child := lo; child < hi; child++ {
		m.need[child] = num.Mul(m.Share[child], perShare) + m.framing[child]
	}
	m.start(m.need[lo:hi])
	if anew {
		m.squarify(m.tiles[i].inside().Size(), m.rows[lo:hi])
	}
	m.cut(m.tiles[i].inside(), m.rows[lo:hi], m.tiles[lo:hi])
}

// measureFrames sums the frames' areas by subtree, and returns the greatest change
// as a share of its tile.
func (m *treemap) measureFrames() (change float64) {
	for k := len(m.framed) - 1; k >= 0; k-- {
		i := m.framed[k]
		sum := areaOf(m.tiles[i].Rect) - areaOf(m.tiles[i].inside())
		for child, hi := m.children(i); child < hi; child++ {
			if m.tiles[child].Frame == (Frame{}) {
				m.forgetFrames(child)
			}
			sum += m.framing[child]
		}
		change = max(change, math.Abs(sum-m.framing[i])/areaOf(m.tiles[i].Rect))
		m.framing[i] = sum
	}
	return change
}

// forgetFrames clears a subtree that had frames in an earlier pass.
func (m *treemap) forgetFrames(root int) {
	if m.framing[root] == 0 {
		return
	}
	m.framing[root] = 0
	for child, hi := m.children(root); child < hi; child++ {
		m.forgetFrames(child) // no deeper than frames fit into each other
	}
}

func areaOf(r scene.Rect) float64 { return num.Mul(r.Size().W, r.Size().H) }
