package order

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

// arrangeTree orders a tree, which has no crossings.
func arrangeTree(ctx context.Context, d *model.Diagram) error {
	byLevel, err := treeOrder(ctx, d.Tree.Forest, d.Boxes, d.NodeDistance)
	if err != nil {
		return err
	}
	d.Order = make([][]model.Item, d.Tree.Levels())
	p := problem{Row: make([]int32, len(d.Boxes))}
	for _, v := range byLevel {
		r := d.Layer[v]
		p.Row[v], d.Order[r] = int32(r), append(d.Order[r], model.Item{Index: v})
	}
	p.addEdges(&d.Graph)
	d.Links = make([]model.Link, len(p.Links))
	for e, l := range p.Links {
		d.Links[e] = model.Link{Edge: p.Parts[e].edge, Ends: l}
	}
	return ctx.Err()
}

// tuckedWidth is the share of its width that a tree must shrink to, for its
// siblings to lose their order.
const tuckedWidth = 0.85

// treeOrder lists the nodes level by level. Siblings keep their given order,
// unless that order has crossings anyway and tucking in the leaves makes the
// tree much narrower.
func treeOrder(ctx context.Context, f *tree.Forest, boxes []scene.Size, gap float64) ([]int32, error) {
	keepable := true
	for i, v := range f.Order[1:] {
		keepable = keepable && (f.Order[i] < v || f.Depth[f.Order[i]] < f.Depth[v])
	}
	if keepable {
		return f.Order, nil
	}
	tucked := slices.Clone(f.Roots())
	for i := 0; i < len(tucked); i++ {
		tucked = appendTucked(tucked, f, tucked[i])
	}
	narrow, err := treeWidth(ctx, f, tucked, boxes, gap)
	if err != nil {
		return nil, err
	}
	given, err := treeWidth(ctx, f, f.Order, boxes, gap)
	if narrow < num.Mul(given, tuckedWidth) {
		return tucked, err
	}
	return f.Order, err
}

// appendTucked appends v's children, with the leaves shared among the room
// that their siblings' own children leave beside them.
func appendTucked(list []int32, f *tree.Forest, v int32) []int32 {
	overhang := func(c int32) int { return max(0, len(f.Children(c))-1) }
	var leaves []int32
	room := 0
	for _, c := range f.Children(v) {
		room += 2 * overhang(c)
		if f.Leaf(c) {
			leaves = append(leaves, c)
		}
	}
	if room == 0 {
		return append(list, f.Children(v)...)
	}
	passed, placed := 0, 0
	for _, c := range f.Children(v) {
		if !f.Leaf(c) {
			due := len(leaves) * (passed + overhang(c)) / room
			list = append(append(list, leaves[placed:due]...), c)
			passed, placed = passed+2*overhang(c), due
		}
	}
	return append(list, leaves[placed:]...)
}

// treeWidth is the width of the tidy tree whose levels are in the given order.
func treeWidth(ctx context.Context, f *tree.Forest, byLevel []int32, boxes []scene.Size, gap float64) (float64, error) {
	number, parent, width := make([]int32, f.N()), make([]int32, f.N()), make([]float64, f.N())
	for i, v := range byLevel {
		number[v], parent[i], width[i] = int32(i), tree.None, boxes[v].W
		if i > 0 {
			parent[i] = number[f.Parent[v]]
		}
	}
	x, err := tree.Tidy(ctx, tree.NewForest(parent), tree.Boxes(width, gap))
	if err != nil {
		return 0, err
	}
	return slices.Max(x) - slices.Min(x), nil
}
