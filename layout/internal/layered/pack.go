package layered

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/scene"
)

// The parts of one diagram belong together, so they lie closer than a graph's components.
const (
	partGap  = 24   // pixels
	partsRow = 2000 // the width of a row of them, in pixels, unless one is nearly as wide
)

// packParts returns how far to move each part of a diagram, given its bounds and boxes
// that cover its marks. The parts lie side by side, unless a narrower row wastes clearly less room.
func packParts(boxes []scene.Rect, marks func(part int) []scene.Rect) []scene.Point {
	const (
		spare       = 1.6 // times the widest part, for the width of a row
		clearlyLess = 0.9
		tallest     = 2.5 // height over width, beyond which the narrower rows make a strip
	)
	if len(boxes) == 1 {
		return pack.Rows(boxes, 0, scene.Size{})
	}
	columns, columnOf, shifts := stackLow(boxes)
	var widest float64
	contours := make([]contour, len(columns))
	for i, column := range columns {
		widest, contours[i] = max(widest, column.Size().W), contour{bounds: column}
	}
	for i, column := range columnOf {
		for _, mark := range marks(i) {
			contours[column].add(mark.Move(shifts[i]))
		}
	}
	area := func(s scene.Size) float64 { return num.Mul(s.W+partGap, s.H+partGap) }
	moves, wide := inRows(columns, contours, max(partsRow, num.Mul(widest, spare)))
	if narrow, size := inRows(columns, contours, widest); area(size) < num.Mul(area(wide), clearlyLess) && size.H <= num.Mul(size.W, tallest) {
		moves = narrow
	}
	for i, column := range columnOf {
		shifts[i] = shifts[i].Add(moves[column])
	}
	return shifts
}

// inRows sets columns in rows of at most a width, each closed up and centred, and returns
// how far that moves each column, and the size of them all.
func inRows(columns []scene.Rect, contours []contour, width float64) (moves []scene.Point, size scene.Size) {
	moves = pack.Rows(columns, width, scene.Size{W: partGap, H: partGap})
	var all scene.Rect
	for first := 0; first < len(columns); {
		limit := first + 1
		for limit < len(columns) && columns[limit].Min.X+moves[limit].X > model.Snap { // a row starts at 0
			limit++
		}
		lefts, rowWidth := closeUp(contours[first:limit])
		for i := first; i < limit; i++ {
			moves[i].X = lefts[i-first] - num.Half(rowWidth) - columns[i].Min.X
			all = all.Union(columns[i].Move(moves[i]))
		}
		first = limit
	}
	return moves, all.Size()
}

// stackLow puts low parts that follow each other, such as notes and legends, one
// below another in columns no taller than the tallest part.
func stackLow(boxes []scene.Rect) (columns []scene.Rect, columnOf []int, shifts []scene.Point) {
	var height float64
	for _, box := range boxes {
		height = max(height, box.Size().H)
	}
	low := func(box scene.Rect) bool { return box.Size().H+partGap < num.Half(height) }
	shifts, columnOf = make([]scene.Point, len(boxes)), make([]int, len(boxes))
	for i, box := range boxes {
		last := len(columns) - 1
		if i > 0 && low(box) && low(boxes[i-1]) && columns[last].Size().H+partGap+box.Size().H <= height {
			shifts[i] = scene.Point{X: columns[last].Min.X - box.Min.X, Y: columns[last].Min.Y - partGap - box.Max.Y}
			columns[last] = columns[last].Union(box.Move(shifts[i]))
		} else {
			columns = append(columns, box)
		}
		columnOf[i] = len(columns) - 1
	}
	return columns, columnOf, shifts
}
