// Package area divides the plane among the nodes of a weighted tree: as a treemap,
// a circle packing or a partition. Every pass is a loop over the nodes in
// breadth-first order or its reverse, so a path of any length costs no stack.
package area

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/tree"
)

// Tree is the part of a forest that weighs something, as one tree whose items are
// numbered breadth-first from its root, 0.
type Tree struct {
	// Node is each item's node in the forest. It is tree.None for the item that joins
	// several roots, and for one that holds what a parent weighs beyond its children.
	Node []int32
	// Share is each item's part of the whole weight. A parent's is the sum of its children's.
	Share []float64

	first []int // the children of item i are first[i] to first[i+1]-1
}

// New takes each node's own weight and the total of its subtree. Siblings are in
// the order of their ranks or, without any, heaviest first.
func New(ctx context.Context, f *tree.Forest, own, total []float64, rank []int) (*Tree, error) {
	var whole float64
	for _, root := range f.Roots() {
		whole += total[root]
	}
	type item struct {
		node  int32
		share float64
	}
	before := func(a, b item) int { return cmp.Or(cmp.Compare(b.share, a.share), cmp.Compare(a.node, b.node)) }
	if rank != nil {
		before = func(a, b item) int { return cmp.Compare(rank[a.node], rank[b.node]) }
	}
	t := &Tree{Node: make([]int32, 0, f.N()+1), Share: make([]float64, 0, f.N()+1), first: make([]int, 0, f.N()+2)}
	var family []item
	add := func(nodes []int32, rest float64) error {
		family = family[:0]
		for _, v := range nodes {
			if share := total[v] / whole; share > 0 {
				family = append(family, item{v, share})
			}
		}
		err := progress.Sort(ctx, family, before)
		if share := rest / whole; share > 0 && len(family) > 0 {
			at := len(family)
			if rank == nil {
				at, _ = slices.BinarySearchFunc(family, item{int32(f.N()), share}, before)
			}
			family = slices.Insert(family, at, item{tree.None, share})
		}
		for _, it := range family {
			t.Node, t.Share = append(t.Node, it.node), append(t.Share, it.share)
		}
		return err
	}
	err := add(f.Roots(), 0)
	if t.Len() > 1 {
		t.Node, t.Share, t.first = slices.Insert(t.Node, 0, tree.None), slices.Insert(t.Share, 0, 1), append(t.first, 1)
	}
	for i := len(t.first); i < t.Len() && err == nil; i++ {
		t.first = append(t.first, t.Len())
		if v := t.Node[i]; v != tree.None && !f.Leaf(v) {
			err = add(f.Children(v), own[v])
		}
	}
	t.first = append(t.first, t.Len())
	return t, err
}

// Len is the number of items.
func (t *Tree) Len() int { return len(t.Node) }

// children returns the range of an item's children, which is empty for a leaf.
func (t *Tree) children(i int) (lo, hi int) { return t.first[i], t.first[i+1] }
