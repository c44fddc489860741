package layout

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/area"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

// spanTree is span for the layouts in which an edge that is not the tree's hardly shows. It warns of those.
func (o Rooting) spanTree(ctx context.Context, in Input) (hierarchy, error) {
	h, err := o.span(ctx, in)
	if err != nil {
		return h, err
	}
	var first, count int
	for e, link := range slices.Backward(h.links()) {
		if link && (h.told == nil || h.told[e]) {
			first, count = e, count+1
		}
	}
	if count > 0 {
		h.warnings = append(h.warnings, fmt.Sprintf(
			"the graph is no tree: %s closes a cycle or gives a second parent; such edges (%d in all) do not shape the layout",
			in.Graph.EdgeName(first), count))
	}
	return h, nil
}

// ranks is each node's place in the order, or nil if none is asked for.
func (s Sorting) ranks(ctx context.Context, in Input) ([]int, error) {
	if s == (Sorting{}) {
		return nil, nil
	}
	order, err := s.order(ctx, in)
	return places(order), err
}

// divide reads a graph as the tree that the layouts of areas share the plane out to.
func divide(ctx context.Context, in Input, o Rooting, w Weighting, s Sorting) (weighted, *area.Tree, error) {
	h, err := w.weigh(ctx, in, o)
	if err != nil {
		return h, nil, err
	}
	ranks, err := s.ranks(ctx, in)
	if err != nil {
		return h, nil, err
	}
	t, err := area.New(ctx, h.Forest, h.own, h.total, ranks)
	return h, t, err
}

// itemResult is the result in which each item of t has the area, and the position in it, that place gives.
// A node that weighs nothing has no area, and its parent's position.
func (h weighted) itemResult(t *area.Tree, place func(item int) (Area, scene.Point)) *Result {
	areas, pos := make([]Area, h.N()), make([]scene.Point, h.N())
	for item, v := range t.Node {
		if v != tree.None {
			areas[v], pos[v] = place(item)
		}
	}
	for _, v := range h.Order {
		if p := h.Parent[v]; areas[v].Form == NoArea && p != tree.None {
			areas[v].Center, pos[v] = pos[p], pos[p]
		}
	}
	return h.areaResult(areas, pos)
}

// areaResult has what every layout of areas gives.
func (h weighted) areaResult(areas []Area, pos []scene.Point) *Result {
	r := h.result(pos, h.Depth)
	r.Areas = areas
	stated := trait.Of(r).Tree
	stated.Top, stated.Implied, stated.Amount = h.Tops(h.total), true, h.amount
	r.NodeColumns = slices.DeleteFunc(r.NodeColumns, func(c *graph.Column) bool { return c.Name() == "top" }) // ranked by leaves
	r.NodeColumns = append(r.NodeColumns, h.topColumn(stated), graph.NewColumn("total", h.total))
	return r
}

// topColumn names the branch of the first fork that each node is in, also in the traits.
// The nodes above the fork have none.
func (h hierarchy) topColumn(stated *trait.Tree) *graph.Column {
	attrs, fork := h.graph.NodeAttrs(), h.Fork()
	names := make([]string, len(fork))
	for _, v := range fork {
		names[stated.Top[v]] = h.graph.ID(int(v))
		for _, c := range []*graph.Column{attrs.Column("name"), attrs.Column("label")} {
			if c != nil && c.At(int(v)).Kind() != graph.Missing {
				names[stated.Top[v]] = c.Spelling(c.At(int(v)))
			}
		}
	}
	stated.TopNames = names
	return graph.ColumnFunc("top", h.N(), func(v int) graph.Value {
		if stated.Top[v] == tree.None {
			return graph.Value{}
		}
		return graph.ValueOf(names[stated.Top[v]])
	})
}
