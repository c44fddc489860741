package order

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// maxDummies bounds time and memory, which grow with the layers that edges pass.
const maxDummies = 4_000_000

// ReduceCrossings sets d.Order and d.Links. It may move a node to another layer.
func ReduceCrossings(ctx context.Context, d *model.Diagram) (err error) {
	if d.Tree != nil {
		return arrangeTree(ctx, d)
	}
	layers := slices.Compact(slices.Sorted(slices.Values(d.Layer)))
	p := problem{Share: d.Share}
	for v, l := range d.Layer {
		row, _ := slices.BinarySearch(layers, l)
		p.Row, p.Fixed = append(p.Row, int32(row)), append(p.Fixed, d.Pins[v] != model.Free)
	}
	dummies := addLinks(d, &p)
	if dummies > maxDummies {
		return fmt.Errorf("the edges pass through %d layers in all, and the limit is %d; "+
			"drop edges that longer paths imply, or use sparse_stress", dummies, maxDummies)
	}
	d.Order, err = solve(ctx, p)
	if err != nil {
		return err
	}
	if d.Pinned() { // apexes may have opened one more row
		readLayers(d, append(layers, layers[len(layers)-1]+1))
	} else {
		readLayers(d, nil)
	}
	return nil
}

// addLinks gives d and p the links of d's edges, and counts the rows that they pass.
func addLinks(d *model.Diagram, p *problem) (dummies int) {
	for e, u := range d.From {
		v := d.To[e]
		if p.Row[u] > p.Row[v] {
			u, v = v, u
		}
		if span := int(p.Row[v] - p.Row[u]); span > 0 {
			d.Links, d.LinkEdge = append(d.Links, model.Link{u, v}), append(d.LinkEdge, int32(e))
			dummies += span - 1
		} else if u != v {
			apex := int32(len(p.Row))
			p.Row, p.Fixed = append(p.Row, p.Row[u]+1), append(p.Fixed, true)
			p.Fixed[u], p.Fixed[v] = true, true
			d.Links, d.LinkEdge = append(d.Links, model.Link{u, apex}, model.Link{v, apex}), append(d.LinkEdge, int32(e), int32(e))
		}
	}
	p.Links = d.Links
	return dummies
}

// readLayers sets each node's layer to the name of its row, or, without names,
// to the number of rows with nodes before it.
func readLayers(d *model.Diagram, names []int64) {
	var layer int64
	for r, row := range d.Order {
		if !slices.ContainsFunc(row, d.IsNode) {
			continue
		}
		if names != nil {
			layer = names[r]
		}
		for _, item := range row {
			if d.IsNode(item) {
				d.Layer[item.Index] = layer
			}
		}
		layer++
	}
}
