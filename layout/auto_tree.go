package layout

import (
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/names"
)

// The bounds of the hierarchies that Auto draws as trees.
const (
	smallestTree = 8   // nodes below which layers look the same
	chartLeaves  = 10  // boxes that a chart shows side by side
	listLeaves   = 60  // boxes that it shows one below another
	rimLeaves    = 300 // names that go round a circle
	deepestRings = 100 // levels that rings can show
)

// chooseForHierarchy draws a tree as one, if its edges all lead away from its root
// or all towards it. Tables of parents and children seldom say that they are
// directed, so an undirected tree counts if it is listed so and its nodes have names.
func chooseForHierarchy(g *graph.Graph) choice {
	n := g.NumNodes()
	if n < smallestTree || g.NumEdges() >= n || len(g.Groups()) > 0 || !g.Directed() && !names.Telling(g) {
		return choice{}
	}
	from, to := adj.Ends(g)
	down, up := adj.Directed(n, from, to, nil), adj.Directed(n, to, from, nil)
	rooting := Rooting{Mode: "out"}
	f, ok := forestOf(down, up)
	if !ok {
		rooting.Mode = "in"
		f, ok = forestOf(up, down)
	}
	if !ok || len(down.To) < g.NumEdges() || !f.branches() || !g.Directed() && len(f.roots) > 1 {
		return choice{}
	}
	if !g.Directed() {
		rooting = Rooting{Root: []string{g.ID(f.roots[0])}}
	}
	switch {
	case f.leaves <= chartLeaves && n <= largeDiagram:
		return choice{DiagramTree{Rooting: rooting}, "the graph is a small hierarchy"}
	case f.leaves <= listLeaves && n <= largeDiagram:
		return choice{DiagramTree{Rooting: rooting, Subtype: "right"}, "the graph is a hierarchy, too broad to run downward"}
	case len(f.roots) == 1 && f.leaves <= rimLeaves && f.depth <= deepestRings && names.Telling(g):
		return choice{Dendrogram{Rooting: rooting, Posture: Posture{Circular: true}}, "the graph is a hierarchy whose leaves can be named on a circle"}
	case len(f.roots) == 1 && f.depth <= deepestRings:
		return choice{Tree{Rooting: rooting, Posture: Posture{Circular: true}}, "the graph is a hierarchy, too broad for boxes"}
	}
	return choice{}
}

// forestShape is the rough shape of some rooted trees.
type forestShape struct {
	roots         []int
	leaves, depth int
}

// forestOf measures a directed graph, given with its reverse, if it is a forest whose edges lead to children.
func forestOf(children, parents *adj.Graph) (f forestShape, ok bool) {
	for v := range children.N() {
		switch {
		case parents.Degree(v) > 1:
			return f, false
		case parents.Degree(v) == 0:
			f.roots = append(f.roots, v)
		}
		if children.Degree(v) == 0 {
			f.leaves++
		}
	}
	reached, _, depth := peel(children, parents)
	f.depth = depth
	return f, !slices.Contains(reached, false)
}

// branches reports whether the forest is more than chains with a fork or two.
func (f forestShape) branches() bool { return f.leaves >= 3*len(f.roots) }
