package layout

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

var _ = define("htree", HTree{}, "a binary tree folded into nested letters H")

// HTree puts a node's two children on opposite sides of it, across and up by turns,
// which fills a rectangle with a full binary tree. More children share a branch that
// forks on its way. Nodes are on a grid, and no branches cross. It computes the node
// attributes depth and leaf.
type HTree struct {
	Rooting
	Sorting
}

// Place implements [Layout].
func (l HTree) Place(ctx context.Context, in Input) (*Result, error) {
	h, err := l.spanTree(ctx, in)
	if err != nil {
		return nil, err
	}
	ranks, err := l.ranks(ctx, in)
	if err != nil {
		return nil, err
	}
	corners := make([][]scene.Point, h.N())
	pos, err := h.eachTree(ctx, in, func(part tree.Part) ([]scene.Point, error) {
		pos, own := tree.HTree(part.Forest, func(k int32) int {
			if ranks == nil {
				return 0
			}
			return ranks[part.Nodes[k]]
		})
		for k, v := range part.Nodes {
			corners[v] = own[k]
		}
		return pos, nil
	})
	if err != nil {
		return nil, err
	}
	r := h.result(pos, h.Depth)
	trait.Of(r).Tree.Leaves = trait.Scattered
	if !slices.ContainsFunc(corners, func(c []scene.Point) bool { return c != nil }) {
		return r, nil
	}
	branches := make([]scene.Path, h.N())
	for _, v := range h.Order[len(h.Roots()):] {
		branch := scene.Polyline(pos[h.Parent[v]])
		for _, corner := range slices.Backward(corners[v]) {
			branch = branch.LineTo(pos[v].Add(corner))
		}
		branches[v] = branch.LineTo(pos[v])
	}
	r.Routes, err = h.routes(ctx, h.children(), branches)
	return r, err
}
