package tree

import (
	"cmp"
	"slices"
)

// LeafCounts is the weights by which each leaf counts 1, and any other node 0.
func (f *Forest) LeafCounts() []float64 {
	weights := make([]float64, f.N())
	for v := range weights {
		if f.Leaf(int32(v)) {
			weights[v] = 1
		}
	}
	return weights
}

// Totals is the sum of the weights in each node's subtree.
func (f *Forest) Totals(weights []float64) []float64 {
	totals := slices.Clone(weights)
	for _, v := range slices.Backward(f.Order) {
		if p := f.Parent[v]; p != None {
			totals[p] += totals[v]
		}
	}
	return totals
}

// Fork returns the first nodes that have siblings: the roots, if they are several.
// Of a path, it returns the end.
func (f *Forest) Fork() []int32 {
	fork := f.Roots()
	for len(fork) == 1 && !f.Leaf(fork[0]) {
		fork = f.Children(fork[0])
	}
	return fork
}

// Tops ranks the nodes of the [Forest.Fork] by their totals, greatest first, and gives
// each node the rank of the one that it is or descends from, or None.
func (f *Forest) Tops(totals []float64) []int32 {
	tops, fork := slices.Repeat([]int32{None}, f.N()), slices.Clone(f.Fork())
	slices.SortFunc(fork, func(a, b int32) int { return cmp.Or(cmp.Compare(totals[b], totals[a]), cmp.Compare(a, b)) })
	for rank, v := range fork {
		tops[v] = int32(rank)
	}
	for _, v := range f.Order {
		if p := f.Parent[v]; p != None && tops[p] != None {
			tops[v] = tops[p]
		}
	}
	return tops
}
