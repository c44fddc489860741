package graph

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/internal/index"
)

// Order is a direction of sorting.
type Order uint8

// The orders. The zero Order is Descending.
const (
	Descending Order = iota
	Ascending
)

// ReorderEdges returns a copy of g with its edges sorted by an attribute,
// descending unless an order is given. Edges are drawn in order, so the last
// lies on top. Equal edges keep their order, and missing values come first.
func ReorderEdges(g *Graph, attr string, order ...Order) (*Graph, error) {
	if g == nil {
		return nil, errors.New("graph.ReorderEdges: the graph is nil")
	}
	c, err := NewLookup(g).Edge(context.Background(), attr)
	if err != nil {
		return nil, fmt.Errorf("graph.ReorderEdges: %w", err)
	}
	rows := c.Sorted(g.NumEdges(), cmp.Or(order...))
	out := g.Clone()
	out.from, out.to = index.Pick(g.from, rows), index.Pick(g.to, rows)
	out.edges, out.looks.edges = g.edges.pick(rows), pickRows(g.looks.edges, rows)
	return out, nil
}

// Sorted returns the rows 0 to n-1 in the order of their values, which is that
// of [Column.Levels]. The sort is stable, and missing values come first.
func (c *Column) Sorted(n int, order Order) []int {
	rows, compareRows := index.UpTo[int](n), c.rowOrder()
	slices.SortFunc(rows, func(i, j int) int {
		a, b := c.At(i), c.At(j)
		if a.kind == Missing || b.kind == Missing {
			return cmp.Or(cmp.Compare(a.kind, b.kind), i-j)
		}
		if order == Descending {
			return cmp.Or(compareRows(j, i), i-j)
		}
		return cmp.Or(compareRows(i, j), i-j)
	})
	return rows
}
