package geom

import (
	"math"
	"slices"

	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// footprint is a rectangle at any angle: its centre, and the vectors to the middles of two adjacent sides.
type footprint struct{ center, a, b scene.Point }

// overlaps looks for a side that separates the two.
func (f footprint) overlaps(g footprint) bool {
	for _, axis := range [...]scene.Point{f.a, f.b, g.a, g.b} {
		reach := math.Abs(f.a.Dot(axis)) + math.Abs(f.b.Dot(axis)) + math.Abs(g.a.Dot(axis)) + math.Abs(g.b.Dot(axis))
		if math.Abs(g.center.Sub(f.center).Dot(axis)) >= reach {
			return false
		}
	}
	return true
}

// cells yields the squares of a coarse grid that the footprint may touch.
func (f footprint) cells(yield func([2]int) bool) {
	const side = 64 // pixels
	box := layout.Area{Form: layout.Tile, Center: f.center, Across: f.a, Up: f.b}.Bounds()
	for x := math.Floor(box.Min.X / side); x*side <= box.Max.X; x++ {
		for y := math.Floor(box.Min.Y / side); y*side <= box.Max.Y; y++ {
			if !yield([2]int{int(x), int(y)}) {
				return
			}
		}
	}
}

// footprints are those that are taken, by cell.
type footprints map[[2]int][]footprint

func (taken footprints) add(f footprint) {
	for cell := range f.cells {
		taken[cell] = append(taken[cell], f)
	}
}

// claim adds a footprint if it is free.
func (taken footprints) claim(f footprint) bool {
	for cell := range f.cells {
		if slices.ContainsFunc(taken[cell], f.overlaps) {
			return false
		}
	}
	taken.add(f)
	return true
}
