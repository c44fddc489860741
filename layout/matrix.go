package layout

import (
	"context"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

var _ = define("matrix", Matrix{}, "an adjacency matrix, in an order that shows the groups")

// Matrix gives each node a row and a column, and each edge the cell in the row of its first
// end and the column of its second. Cells are 1 wide, and the nodes lie on the diagonal.
//
// It computes the node attributes "row", from 1, and "block", the number of the node's group.
type Matrix struct {
	Seriation
	Weight    string `param:"weight" doc:"edge attribute that shades the cells and bears on the order, or 1 for none; if empty, the attribute weight, value, count, amount or flow"`
	Symmetric *bool  `param:"symmetric" doc:"give each edge the cell across the diagonal too; true if the graph is undirected"`
}

const (
	// mostGridRows is the number of rows beyond which lines between them would hide the cells.
	mostGridRows = 150
	// readableRow is the height of a row whose name can be read, in pixels.
	readableRow = 9
	// mostNamedRows is the number of rows beyond which a figure does not grow for their names.
	mostNamedRows = 250
)

// Place implements [Layout].
func (l Matrix) Place(ctx context.Context, in Input) (*Result, error) {
	g := in.Graph
	w, err := in.edgeWeights(ctx, l.Weight, "get a neutral look")
	if err != nil {
		return nil, err
	}
	s, err := l.seriate(ctx, in, w.shares())
	if err != nil {
		return nil, err
	}
	place, n := places(s.order), g.NumNodes()
	cell := func(row, column int) scene.Point {
		return scene.Point{X: float64(column) + 0.5, Y: -float64(row) - 0.5}
	}
	r := &Result{Pos: make([]scene.Point, n), Cells: make([]scene.Point, g.NumEdges()), CellSide: scene.Point{X: 1}, Warnings: w.warnings}
	for i, v := range s.order {
		r.Pos[v] = cell(i, i)
		r.Headings = append(r.Headings,
			Heading{Node: v, At: scene.Point{Y: r.Pos[v].Y}, Outward: scene.Point{X: -1}, Breadth: 1},
			Heading{Node: v, At: scene.Point{X: r.Pos[v].X}, Outward: scene.Point{Y: 1}, Breadth: 1})
	}
	symmetric := !g.Directed() && l.Symmetric == nil || l.Symmetric != nil && *l.Symmetric
	for e := range r.Cells {
		u, v := g.Ends(e)
		row, column := place[u], place[v]
		if !g.Directed() { // whose edges have no first end, and fill the lower triangle
			row, column = max(row, column), min(row, column)
		}
		r.Cells[e] = cell(row, column)
		if symmetric {
			r.TwinCells = append(r.TwinCells, cell(column, row))
		}
	}
	r.Backdrop = matrixGrid(s, l.Group)
	r.NodeColumns = []*graph.Column{graph.ColumnFunc("row", n, func(v int) graph.Value { return graph.ValueOf(place[v] + 1) })}
	if s.group != nil {
		r.NodeColumns = append(r.NodeColumns, graph.ColumnFunc("block", n, func(v int) graph.Value { return graph.ValueOf(int(s.group[v]) + 1) }))
	}
	t := trait.Of(r)
	t.Weight = w.column
	if w.column != nil {
		t.EdgeAmount = w.amounts(w.values)
	}
	if n <= mostNamedRows {
		const names = 110 // pixels
		side := num.Mul(float64(n), readableRow) + names
		t.Room = scene.Size{W: side, H: side}
	}
	return r, nil
}

// matrixGrid is the ground of a matrix, its grid, and a frame around each group's block.
func matrixGrid(s series, groupAttr string) []Feature {
	n := float64(len(s.order))
	if n == 0 {
		return nil
	}
	square := func(from, to float64) scene.Path {
		return scene.Polyline(scene.Point{X: from, Y: -from}, scene.Point{X: to, Y: -from}, scene.Point{X: to, Y: -to}, scene.Point{X: from, Y: -to}).Closed()
	}
	var grid scene.Path
	for at := 1.0; at < n && n <= mostGridRows; at++ {
		grid = grid.MoveTo(scene.Point{X: at}).LineTo(scene.Point{X: at, Y: -n}).MoveTo(scene.Point{Y: -at}).LineTo(scene.Point{X: n, Y: -at})
	}
	features, runs := []Feature{{Kind: Ground, Path: square(0, n)}, {Kind: Seam, Path: grid}}, s.runs()
	for i := 1; i < len(runs) && len(runs) > 2; i++ {
		from, to := float64(runs[i-1]), float64(runs[i])
		block := Feature{Kind: Divider, Path: square(from, to)}
		if s.names != nil {
			block.Label = ticks.Heading(groupAttr, s.names[s.group[s.order[runs[i-1]]]])
			block.At, block.Outward = scene.Point{X: n, Y: -num.Half(from + to)}, scene.Point{X: 1}
		}
		if to-from > 1 || s.names != nil {
			features = append(features, block)
		}
	}
	return features
}
