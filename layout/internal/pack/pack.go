// Package pack arranges the drawings of a graph's components side by side, so
// that their bounding boxes keep apart.
package pack

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Components returns how far to move each part's drawing so that none overlap:
// in rows of the given width, or, if that is zero, into a shape whose width is
// aspect times its height. The part with the most nodes comes first, at the top
// left, and the gap is about one drawn edge, or less among many small parts.
func Components(parts []adj.Part, drawings [][]scene.Point, aspect, width float64) []scene.Point {
	if len(parts) == 0 {
		return nil
	}
	bounds, order := largestFirst(drawings)
	gap := gapFor(parts, drawings, bounds[order[0]].Size(), len(drawings[order[0]]))
	if len(drawings[order[0]]) >= giantNodes {
		gap = narrowed(gap, index.Pick(bounds, order))
	}
	return arrange(bounds, order, gap, aspect, width)
}

// giantNodes is the size from which a largest part is what a figure is about.
const giantNodes = 30

// narrowed reduces a gap until the room that it adds to the lesser boxes is a
// fraction of the first one's, or it is as narrow as still parts them.
func narrowed(gap float64, boxes []scene.Rect) float64 {
	const mostRoom, narrowest = 0.25, 0.4
	first, count := boxes[0].Grow(num.Half(gap)).Size(), float64(len(boxes)-1)
	if count == 0 {
		return gap
	}
	var sides float64
	for _, box := range boxes[1:] {
		sides += box.Size().W + box.Size().H
	}
	// The gap g at which count·g² + sides·g is that room.
	room := num.Mul(mostRoom, first.W*first.H)
	fitting := (math.Sqrt(num.Sq(sides)+num.Mul(4*count, room)) - sides) / (2 * count)
	return num.Clamp(fitting, num.Mul(narrowest, gap), gap)
}

// largestFirst returns the bounds of the drawings, and their order by falling number of nodes.
func largestFirst(drawings [][]scene.Point) (bounds []scene.Rect, order []int) {
	bounds, order = make([]scene.Rect, len(drawings)), make([]int, len(drawings))
	for i, points := range drawings {
		bounds[i], order[i] = scene.Bounds(points...), i
	}
	slices.SortStableFunc(order, func(i, j int) int { return len(drawings[j]) - len(drawings[i]) })
	return bounds, order
}

// arrange packs boxes a gap apart, as [Components] describes. It changes order.
func arrange(bounds []scene.Rect, order []int, gap, aspect, width float64) []scene.Point {
	if width == 0 {
		// Heights that differ by a trifle count as equal, so that like parts stay together.
		height := func(i int) float64 { return math.Round(8 * bounds[i].Size().H / gap) }
		slices.SortStableFunc(order[1:], func(i, j int) int { return cmp.Compare(height(j), height(i)) })
	}
	boxes := make([]scene.Rect, len(bounds))
	for k, i := range order {
		boxes[k] = bounds[i]
	}
	var moves []scene.Point
	if width == 0 {
		moves = toShape(boxes, aspect, gap)
	} else {
		moves = Rows(boxes, width, scene.Size{W: gap, H: gap})
	}
	shifts := make([]scene.Point, len(bounds))
	for k, i := range order {
		shifts[i] = moves[k]
	}
	return shifts
}

// gapFor is the median drawn edge, within limits set by the largest part: wide
// enough to see beside it, and not so wide that, where it is a dense ball a few
// edges across, the isolates take the figure from it.
func gapFor(parts []adj.Part, drawings [][]scene.Point, largest scene.Size, nodes int) float64 {
	var lengths []float64
	for i, part := range parts {
		for u, p := range drawings[i] {
			for _, v := range part.Neighbours(u) {
				if int(v) > u && drawings[i][v] != p {
					lengths = append(lengths, p.Dist(drawings[i][v]))
				}
			}
		}
	}
	gap := 1.0
	if slices.Sort(lengths); len(lengths) > 0 {
		gap = cmp.Or(lengths[len(lengths)/2], gap)
	}
	if side := max(largest.W, largest.H); side > 0 {
		gap = max(min(gap, 3*side/math.Sqrt(float64(nodes))), side/100)
	}
	return gap
}

// Rows returns how far to move each box to set them in rows of at most width,
// from the origin rightward and downward (y points up), with a gap between.
func Rows(boxes []scene.Rect, width float64, gap scene.Size) []scene.Point {
	shifts := make([]scene.Point, len(boxes))
	var x, top, tallest float64
	for i, box := range boxes {
		size := box.Size()
		if x > 0 && x+size.W > width {
			x, top, tallest = 0, top-tallest-gap.H, 0
		}
		shifts[i] = scene.Point{X: x - box.Min.X, Y: top - box.Max.Y}
		x, tallest = x+size.W+gap.W, max(tallest, size.H)
	}
	return shifts
}
