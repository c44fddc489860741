// Package measure scores the nodes and edges of a network: centralities, cores
// and communities.
//
// gonum has most of these, but it sums in map order, so its last bits change
// from run to run; and it can be neither cancelled nor spread over the cores.
package measure

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/adj"
)

// Network is a multigraph on the nodes 0 to N-1.
type Network struct {
	N        int
	From, To []int32
	Weight   []float64 // strength of each edge, finite and not negative; nil for all 1
	Length   []float64 // of each edge, positive and finite; nil for one hop each
	Directed bool
}

// Simple is the network without direction, weights, loops and all but the shortest of parallel edges.
func (nw Network) Simple() *adj.Graph { return adj.Undirected(nw.N, nw.From, nw.To, nw.Length) }

// arcs is like Simple, but keeps the direction of a directed network.
func (nw Network) arcs() *adj.Graph {
	if nw.Directed {
		return adj.Directed(nw.N, nw.From, nw.To, nw.Length)
	}
	return nw.Simple()
}

// entry is the place of v among the neighbours of u in g.To.
func entry(g *adj.Graph, u, v int32) int32 {
	i, _ := slices.BinarySearch(g.Neighbours(int(u)), v)
	return g.Start[u] + int32(i)
}

// matrix is a weighted adjacency matrix. Len holds the weights off the diagonal.
type matrix struct {
	*adj.Graph
	diagonal []float64
}

// matrix adds up parallel edges, and counts an undirected loop twice. Weights
// are divided by the largest, so that no sum overflows.
func (nw Network) matrix() matrix {
	a := matrix{nw.arcs(), make([]float64, nw.N)}
	a.Len = make([]float64, len(a.To))
	add := func(u, v int32, w float64) {
		if u == v {
			a.diagonal[u] += w
		} else {
			a.Len[entry(a.Graph, u, v)] += w
		}
	}
	largest := 1.0
	if len(nw.Weight) > 0 {
		largest = cmp.Or(slices.Max(nw.Weight), 1)
	}
	for e, u := range nw.From {
		w := 1.0
		if nw.Weight != nil {
			w = nw.Weight[e] / largest
		}
		add(u, nw.To[e], w)
		if !nw.Directed {
			add(nw.To[e], u, w)
		}
	}
	return a
}

func (a matrix) rowSums() []float64 {
	sums := slices.Clone(a.diagonal)
	for u := range sums {
		for _, w := range a.Len[a.Start[u]:a.Start[u+1]] {
			sums[u] += w
		}
	}
	return sums
}
