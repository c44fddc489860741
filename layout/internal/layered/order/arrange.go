package layered

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/order"
	"github.com/netfig/netfig/layout/internal/layered/rank"
)

// maxLanes bounds time and memory, which grow with the layers that edges pass.
const maxLanes = 4_000_000

// hierarchy is a drawing without lengths: what is in each row, in which order.
//
// An edge between two rows is one link. An edge within a row is two, from its
// ends to an apex in the next row, which is numbered after the nodes.
type hierarchy struct {
	layer []int64 // of each node
	rows  [][]order.Item
	links []order.Link
	edge  []int32 // of each link
	// tree is set if every node but one has a single link on the side rootSide.
	tree     bool
	rootSide int
}

// arrange chooses layers, and the order within them.
func arrange(ctx context.Context, g Graph, gap, share float64) (*hierarchy, error) {
	var edges []rank.Edge
	for e, u := range g.From {
		if v := g.To[e]; u != v {
			edges = append(edges, rank.Edge{From: u, To: v})
		}
	}
	pinned := slices.ContainsFunc(g.Pins, func(pin int64) bool { return pin != Free })
	if !pinned {
		if h, err := arrangeTree(ctx, g, edges, gap); h != nil || err != nil {
			return h, err
		}
	}
	layer, err := rank.Layers(ctx, g.Pins, edges)
	if err != nil {
		return nil, err
	}
	layers := slices.Compact(slices.Sorted(slices.Values(layer)))
	p := order.Problem{Share: share}
	for v, l := range layer {
		row, _ := slices.BinarySearch(layers, l)
		p.Row, p.Fixed = append(p.Row, int32(row)), append(p.Fixed, g.Pins[v] != Free)
	}
	h := &hierarchy{layer: layer}
	if lanes := h.link(g, &p); lanes > maxLanes {
		return nil, fmt.Errorf("the edges pass through %d layers in all, and the limit is %d; "+
			"drop edges that longer paths imply, or use sparse_stress", lanes, maxLanes)
	}
	if h.rows, err = order.Rows(ctx, p); err != nil {
		return nil, err
	}
	if pinned { // apexes may have opened one more row
		h.readLayers(append(layers, layers[len(layers)-1]+1))
	} else {
		h.readLayers(nil)
	}
	return h, nil
}

// link gives h and p the links of g's edges, and counts the rows that they pass.
func (h *hierarchy) link(g Graph, p *order.Problem) (lanes int) {
	for e, u := range g.From {
		v := g.To[e]
		if p.Row[u] > p.Row[v] {
			u, v = v, u
		}
		if span := int(p.Row[v] - p.Row[u]); span > 0 {
			h.links, h.edge = append(h.links, order.Link{u, v}), append(h.edge, int32(e))
			lanes += span - 1
		} else if u != v {
			apex := int32(len(p.Row))
			p.Row, p.Fixed = append(p.Row, p.Row[u]+1), append(p.Fixed, true)
			p.Fixed[u], p.Fixed[v] = true, true
			h.links, h.edge = append(h.links, order.Link{u, apex}, order.Link{v, apex}), append(h.edge, int32(e), int32(e))
		}
	}
	p.Links = h.links
	return lanes
}

// isNode reports whether an item is a node of the graph, not a lane or an apex.
func (h *hierarchy) isNode(item order.Item) bool { return !item.Lane && int(item.Index) < len(h.layer) }

// readLayers sets each node's layer to the name of its row, or, without names,
// to the number of rows with nodes before it.
func (h *hierarchy) readLayers(names []int64) {
	var layer int64
	for r, row := range h.rows {
		if !slices.ContainsFunc(row, h.isNode) {
			continue
		}
		if names != nil {
			layer = names[r]
		}
		for _, item := range row {
			if h.isNode(item) {
				h.layer[item.Index] = layer
			}
		}
		layer++
	}
}
