package tree

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/scene"
)

// HTree draws one tree on the unit grid, with two children on opposite sides of their
// parent, across and up by turns. Each subtree lies as near as keeps it off the line
// by which its parent was reached, so no branches cross, and a full binary tree is
// the classic H. More than two children hang from junctions, which halve their leaves.
//
// Siblings are in the order of their ranks. It returns the positions, and the corners
// of the branch to each node, from the node back and about it.
func HTree(f *Forest, rank func(v int32) int) (pos []scene.Point, corners [][]scene.Point) {
	// A joint is a node or a junction. They are listed breadth-first.
	type joint struct {
		node   int32   // None for a junction
		below  []int32 // the nodes that hang from it
		parent int
		side   scene.Point // the direction from the parent
		at     scene.Point // from the parent's place, and then from the root's
		bounds scene.Rect  // of the subtree, about the joint
	}
	children := func(v int32) []int32 {
		sorted := slices.Clone(f.Children(v))
		slices.SortStableFunc(sorted, func(a, b int32) int { return cmp.Compare(rank(a), rank(b)) })
		return sorted
	}
	root, leaves := f.Order[0], f.leaves()
	joints := append(make([]joint, 0, 2*f.N()), joint{node: root, below: children(root), side: scene.Point{Y: 1}})
	for i := 0; i < len(joints); i++ {
		below, side := joints[i].below, scene.Point{X: -1}
		if joints[i].side.Y == 0 {
			side = scene.Point{Y: 1}
		}
		cut := middle(below, leaves)
		for _, half := range [2][]int32{below[:cut], below[cut:]} {
			switch {
			case len(half) == 1:
				joints = append(joints, joint{node: half[0], below: children(half[0]), parent: i, side: side})
			case len(half) > 1:
				joints = append(joints, joint{node: None, below: half, parent: i, side: side})
			}
			side = scene.Point{}.Sub(side)
		}
	}
	for i := len(joints) - 1; i > 0; i-- {
		j := &joints[i]
		j.at = j.side.Scale(1 - min(j.side.Dot(j.bounds.Min), j.side.Dot(j.bounds.Max)))
		joints[j.parent].bounds = joints[j.parent].bounds.Union(j.bounds.Move(j.at))
	}
	pos, corners = make([]scene.Point, f.N()), make([][]scene.Point, f.N())
	for i := 1; i < len(joints); i++ {
		j := &joints[i]
		j.at = j.at.Add(joints[j.parent].at)
		if j.node == None {
			continue
		}
		pos[j.node] = j.at
		for up := j.parent; joints[up].node == None; up = joints[up].parent {
			corners[j.node] = append(corners[j.node], joints[up].at.Sub(j.at))
		}
	}
	return pos, corners
}

// middle is where to cut siblings into two runs with about equal numbers of leaves.
func middle(siblings []int32, leaves []int) (cut int) {
	var before, after int
	for _, v := range siblings {
		after += leaves[v]
	}
	for cut < len(siblings) && (cut == 0 || before+leaves[siblings[cut]] < after) {
		before, after, cut = before+leaves[siblings[cut]], after-leaves[siblings[cut]], cut+1
	}
	return cut
}
