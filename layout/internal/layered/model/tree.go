package model

import (
	"slices"

	"github.com/netfig/netfig/layout/internal/tree"
)

// Tree is a connected graph whose edges, loops aside, all point away from one
// root or all towards it.
type Tree struct {
	*tree.Forest
	RootSide int // Top or Bottom
}

// findTree returns g as a tree, or nil if it is none or has constraints.
func findTree(g Graph) *Tree {
	edges := 0
	for e, u := range g.From {
		if u != g.To[e] {
			edges++
		}
	}
	if edges != len(g.Boxes)-1 || g.Arranged() {
		return nil
	}
	for rootSide := range 2 {
		if parent := parents(g, rootSide); parent != nil {
			return &Tree{tree.NewForest(parent), rootSide}
		}
	}
	return nil
}

// parents lists each node's neighbour on one side, or is nil if a node has two.
func parents(g Graph, side int) []int32 {
	parent := slices.Repeat([]int32{tree.None}, len(g.Boxes))
	for e, u := range g.From {
		ends := [2]int32{u, g.To[e]}
		if ends[Top] == ends[Bottom] {
			continue
		}
		if parent[ends[1-side]] != tree.None {
			return nil
		}
		parent[ends[1-side]] = ends[side]
	}
	return parent
}
