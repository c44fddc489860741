package layout

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/scene"
)

// The parts of one diagram belong together, so they lie closer than a graph's components.
const (
	partGap  = 24   // pixels
	partsRow = 2000 // the width of a row of them, in pixels, unless one is nearly as wide
)

// diagramShifts returns how far to move each part of a diagram. They lie side by
// side, unless a narrower row wastes clearly less room.
func diagramShifts(boxes []scene.Rect) []scene.Point {
	const (
		spare       = 1.6 // times the widest part, for the width of a row
		clearlyLess = 0.9
	)
	columns, columnOf, shifts := stackLow(boxes)
	var widest float64
	for _, column := range columns {
		widest = max(widest, column.Size().W)
	}
	rows := func(width float64) (moves []scene.Point, area float64) {
		moves = pack.Rows(columns, width, scene.Size{W: partGap, H: partGap})
		var all scene.Rect
		for i, column := range columns {
			all = all.Union(column.Move(moves[i]))
		}
		return moves, num.Mul(all.Size().W+partGap, all.Size().H+partGap)
	}
	moves, area := rows(max(partsRow, num.Mul(widest, spare)))
	if narrow, narrowArea := rows(widest); narrowArea < num.Mul(area, clearlyLess) {
		moves = narrow
	}
	for i, column := range columnOf {
		shifts[i] = shifts[i].Add(moves[column])
	}
	return shifts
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
