package layout

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
)

// The bounds of the flows that Auto draws as diagrams.
const (
	smallDiagram  = 40  // nodes up to which a flow may have any cycles
	largeDiagram  = 500 // nodes beyond which nobody reads boxes
	widestDiagram = 100 // nodes side by side, likewise
	widestRow     = 16  // boxes that a page shows in a row
)

// chooseForFlow draws a small, sparse directed graph in layers.
func chooseForFlow(g *graph.Graph) choice {
	n := g.NumNodes()
	if !g.Directed() || n > largeDiagram {
		return choice{}
	}
	from, to := adj.Ends(g)
	f := flowOf(adj.Directed(n, from, to, nil), adj.Directed(n, to, from, nil))
	switch {
	case !f.readable():
		return choice{}
	case f.broad():
		return choice{Layered{Subtype: "right"}, "the graph is a small, sparse flow, too broad to run downward"}
	}
	return choice{Layered{}, "the graph is a small, sparse flow"}
}

// flow is the rough shape of a directed graph in layers.
type flow struct {
	nodes, edges int
	cyclic       int // nodes on or between cycles
	width, depth int // of the rest, in nodes
}

// flowOf measures a directed graph, given with its reverse.
func flowOf(out, in *adj.Graph) flow {
	fromTop, widestTop, depthTop := peel(out, in)
	fromBottom, widestBottom, depthBottom := peel(in, out)
	f := flow{nodes: out.N(), edges: len(out.To), width: min(widestTop, widestBottom), depth: max(depthTop, depthBottom)}
	for v := range f.nodes {
		if !fromTop[v] && !fromBottom[v] {
			f.cyclic++
		}
	}
	return f
}

func (f flow) readable() bool {
	if f.edges > 3*f.nodes || f.edges == 0 && f.nodes > 1 {
		return false
	}
	return f.nodes <= smallDiagram && 2*f.edges <= 5*f.nodes || 4*f.cyclic <= f.nodes && f.width <= widestDiagram
}

// broad reports whether rows of boxes would be a strip that no page holds. Boxes
// are much wider than high, so they stack far more tightly in columns.
func (f flow) broad() bool { return f.width > widestRow && f.width > 3*f.depth }

// peel removes the nodes that no edge enters, round after round. It returns
// which went, the most that went in one round, and the number of rounds.
func peel(out, in *adj.Graph) (gone []bool, widest, rounds int) {
	gone = make([]bool, out.N())
	entering := make([]int, out.N())
	var round []int32
	for v := range entering {
		if entering[v] = in.Degree(v); entering[v] == 0 {
			round = append(round, int32(v))
		}
	}
	for ; len(round) > 0; rounds++ {
		var next []int32
		for _, u := range round {
			gone[u] = true
			for _, v := range out.Neighbours(int(u)) {
				if entering[v]--; entering[v] == 0 {
					next = append(next, v)
				}
			}
		}
		widest, round = max(widest, len(round)), next
	}
	return gone, widest, rounds
}
