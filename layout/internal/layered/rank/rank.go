// Package rank is the second phase of a layered drawing. It assigns the nodes to
// layers by network simplex, so that the edges are shortest in sum.
package rank

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/acyclic"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/simplex"
)

// AssignLayers sets d.Layer. No free node comes before layer 0, or before the least
// pin if that is negative. An edge stays within a layer only if it ends at a pinned node.
func AssignLayers(ctx context.Context, d *model.Diagram) (err error) {
	if d.Tree != nil {
		d.Layer = treeLayers(d.Tree)
		return nil
	}
	var loose, held []acyclic.Edge // by whether they end at a pinned node
	for e, u := range d.From {
		switch v := d.To[e]; {
		case u == v:
		case d.Pins[v] != model.Free:
			held = append(held, acyclic.Edge{From: u, To: v})
		case d.Reversed[e]:
			loose = append(loose, acyclic.Edge{From: v, To: u})
		default:
			loose = append(loose, acyclic.Edge{From: u, To: v})
		}
	}
	d.Layer, err = solve(ctx, d.Pins, loose, held)
	return err
}

// treeLayers counts each node's layer from the root.
func treeLayers(t *model.Tree) []int64 {
	layer, last := make([]int64, t.N()), int64(t.Levels()-1)
	for v, depth := range t.Depth {
		layer[v] = int64(depth)
		if t.RootSide == model.Bottom {
			layer[v] = last - layer[v]
		}
	}
	return layer
}

// solve returns the layers in which the edges are shortest.
func solve(ctx context.Context, pins []int64, loose, held []acyclic.Edge) ([]int64, error) {
	layer, floor := earliest(pins, loose)
	anchor := int32(len(pins)) // stands for layer 0
	constraints := make([]simplex.Constraint, 0, len(loose)+len(held))
	for _, e := range loose {
		constraints = append(constraints, simplex.Constraint{From: e.From, To: e.To, Len: 1, Push: simplex.Rigid, Pull: 1})
	}
	for _, e := range held {
		// The edge follows the flow if the pins leave it the room.
		room := min(1, layer[e.To]-layer[e.From])
		constraints = append(constraints, simplex.Constraint{From: e.From, To: e.To, Len: room, Push: simplex.Rigid, Pull: 1})
	}
	pinned := slices.ContainsFunc(pins, func(pin int64) bool { return pin != model.Free })
	for v, pin := range pins {
		if pin != model.Free {
			constraints = append(constraints, simplex.Constraint{From: anchor, To: int32(v), Len: pin, Push: simplex.Rigid, Pull: simplex.Rigid})
		} else if pinned {
			constraints = append(constraints, simplex.Constraint{From: anchor, To: int32(v), Len: floor, Push: simplex.Rigid})
		}
	}
	layer = append(layer, 0)
	if _, err := simplex.Solve(ctx, layer, constraints, math.MaxInt); err != nil {
		return nil, err
	}
	layer, zero := layer[:anchor], layer[anchor]
	if !pinned {
		zero = slices.Min(layer)
	}
	for v := range layer {
		layer[v] -= zero
	}
	return layer, nil
}

// earliest gives each node the first layer that its pin or its predecessors
// allow. The edges have no cycle, and none ends at a pinned node.
func earliest(pins []int64, edges []acyclic.Edge) (layer []int64, floor int64) {
	for _, pin := range pins {
		if pin != model.Free {
			floor = min(floor, pin)
		}
	}
	layer = make([]int64, len(pins))
	for v, pin := range pins {
		layer[v] = max(pin, floor)
	}
	line, out := acyclic.Topological(len(pins), edges)
	for _, u := range line {
		for _, v := range out.Neighbours(int(u)) {
			layer[v] = max(layer[v], layer[u]+1)
		}
	}
	return layer, floor
}
