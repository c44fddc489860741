package measure

import "github.com/netfig/netfig/internal/adj"

// Degree counts how often each of n nodes occurs in lists of edge ends.
func Degree(n int, ends ...[]int32) []int {
	degree := make([]int, n)
	for _, list := range ends {
		for _, v := range list {
			degree[v]++
		}
	}
	return degree
}

// Strength sums the weights at each node. They may be negative.
func Strength(nw Network) []float64 {
	strength := make([]float64, nw.N)
	for e, u := range nw.From {
		w := 1.0
		if nw.Weight != nil {
			w = nw.Weight[e]
		}
		strength[u] += w
		strength[nw.To[e]] += w
	}
	return mergeTies(strength)
}

// StrengthAt is Strength at one end of the edges: nw.From or nw.To.
func StrengthAt(nw Network, end []int32) []float64 {
	strength := make([]float64, nw.N)
	for e, v := range end {
		strength[v] += nw.Weight[e]
	}
	return mergeTies(strength)
}

// Multiplicity counts, for each edge, the edges with its ends, itself included.
func Multiplicity(nw Network) []int {
	g := nw.arcs()
	count := make([]int, len(g.To)+nw.N) // by entry, then the loops by node
	slot := make([]int, len(nw.From))
	for e, u := range nw.From {
		switch v := nw.To[e]; {
		case u == v:
			slot[e] = len(g.To) + int(u)
		case nw.Directed:
			slot[e] = int(entry(g, u, v))
		default:
			slot[e] = int(entry(g, min(u, v), max(u, v)))
		}
		count[slot[e]]++
	}
	for e, s := range slot {
		slot[e] = count[s]
	}
	return slot
}

// Coreness is, for each node, the largest k for which it lies in a subgraph of
// least degree k. It peels the graph in linear time.
func Coreness(g *adj.Graph) []int {
	degree := make([]int, g.N())
	alive := make([]int32, g.N())
	for v := range degree {
		degree[v], alive[v] = g.Degree(v), int32(v)
	}
	var peeled []int32
	// A node lives through no more rounds than it has edges.
	for k := 0; len(alive) > 0; k++ {
		rest := alive[:0]
		for _, v := range alive {
			if degree[v] == k {
				peeled = append(peeled, v)
			} else if degree[v] > k {
				rest = append(rest, v)
			}
		}
		for alive = rest; len(peeled) > 0; peeled = peeled[1:] {
			for _, v := range g.Neighbours(int(peeled[0])) {
				if degree[v] > k {
					if degree[v]--; degree[v] == k {
						peeled = append(peeled, v)
					}
				}
			}
		}
	}
	return degree
}
