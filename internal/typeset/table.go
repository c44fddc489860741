package typeset

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// table is a measured grid.
type table struct {
	*graph.Grid
	cells           []cell
	widths, heights []float64 // the least of each column and row
	size            scene.Size
}

// cell is a cell with its place and its measured label.
type cell struct {
	*graph.Cell
	column, row track
	content     Block
	inset       scene.Size // from its box to its content, on each side
}

// track is the columns or rows from first up to end, and the length that a cell needs of them.
type track struct {
	first, end int
	need       float64
}

func newTable(g *graph.Grid, style Style) *table {
	t := &table{Grid: g}
	var busyUntil []int // by column, the first row that no cell above reaches into
	for row, cells := range g.Rows {
		column := 0
		for i := range cells {
			for column < len(busyUntil) && busyUntil[column] > row {
				column++
			}
			c := newCell(&cells[i], style, g.RowRules || g.ColumnRules)
			c.column.first, c.column.end = column, column+max(c.ColSpan, 1)
			c.row.first, c.row.end = row, min(row+max(c.RowSpan, 1), len(g.Rows))
			busyUntil = append(busyUntil, make([]int, max(0, c.column.end-len(busyUntil)))...)
			for ; column < c.column.end; column++ {
				busyUntil[column] = max(busyUntil[column], c.row.end)
			}
			t.cells = append(t.cells, c)
		}
	}
	// A span past the last column in which a cell starts adds no columns.
	var count int
	for _, c := range t.cells {
		count = max(count, c.column.first+1)
	}
	columns, rows := make([]track, len(t.cells)), make([]track, len(t.cells))
	for i := range t.cells {
		t.cells[i].column.end = min(t.cells[i].column.end, count)
		columns[i], rows[i] = t.cells[i].column, t.cells[i].row
	}
	t.widths, t.heights = lengths(count, columns, g.Spacing), lengths(len(g.Rows), rows, g.Spacing)
	t.size = scene.Size{W: max(t.total(t.widths), g.MinWidth), H: max(t.total(t.heights), g.MinHeight)}
	return t
}

func newCell(given *graph.Cell, style Style, ruled bool) cell {
	c := cell{Cell: given, content: Set(given.Label, style)}
	c.inset = scene.Size{W: num.Mul(style.Padding.W, c.content.Em), H: num.Mul(style.Padding.H, c.content.Em)}
	if ruled && c.content.Size.H == 0 { // an empty field is as high as one with a line
		c.content.Size.H = num.Mul(c.content.Em, scene.LineHeight)
	}
	if lines := c.content.lines; len(lines) == 1 && c.Align != "" { // which anchors it on that side
		lines[0].align = c.Align
	}
	switch {
	case c.Padding != nil:
		c.inset = scene.Size{W: *c.Padding, H: *c.Padding}
	case c.Label.Grid != nil:
		c.inset = scene.Size{}
	}
	c.inset = scene.Size{W: c.inset.W + c.Border, H: c.inset.H + c.Border}
	c.column.need = max(c.content.Size.W+c.inset.W+c.inset.W, c.MinWidth)
	c.row.need = max(c.content.Size.H+c.inset.H+c.inset.H, c.MinHeight)
	return c
}

// lengths gives each of count columns or rows what its cells need. Narrow spans come
// first, and a span shares out evenly what it still lacks.
func lengths(count int, tracks []track, spacing float64) []float64 {
	slices.SortStableFunc(tracks, func(a, b track) int { return cmp.Compare(a.end-a.first, b.end-b.first) })
	out := make([]float64, count)
	for _, t := range tracks {
		spanned := out[t.first:t.end]
		lacking := t.need - sum(spanned) - num.Mul(spacing, float64(len(spanned)-1))
		for i := range spanned {
			spanned[i] += max(lacking, 0) / float64(len(spanned))
		}
	}
	return out
}

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}

// total is the table's length along its columns or rows.
func (t *table) total(lengths []float64) float64 {
	return sum(lengths) + num.Mul(t.Spacing, float64(len(lengths)+1)) + t.Border + t.Border
}

// starts is where each column or row begins, and where one more would, once they fill a stretch.
func (t *table) starts(lengths []float64, from, to float64) []float64 {
	spare := (to - from - t.total(lengths)) / float64(max(len(lengths), 1))
	at := []float64{from + t.Border + t.Spacing}
	for i, length := range lengths {
		at = append(at, at[i]+max(length+spare, 0)+t.Spacing)
	}
	return at
}
