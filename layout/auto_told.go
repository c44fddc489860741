package layout

import "github.com/netfig/netfig/graph"

// chooseForToldTree suits a graph that marks the edges of its hierarchy, as the
// transform hierarchy does.
func chooseForToldTree(g *graph.Graph) choice {
	c := g.EdgeAttrs().Column(treeEdgeAttr)
	if c == nil || c.Kind() != graph.Bool {
		return choice{}
	}
	var branches int
	for e := range g.NumEdges() {
		if c.At(e).Float() == 1 {
			branches++
		}
	}
	switch {
	case branches == 0:
	case branches < g.NumEdges():
		return choice{Dendrogram{Posture: Posture{Circular: true}}, "the graph is a hierarchy with links across it"}
	case Weighting{}.attribute(g) != "":
		return choice{Treemap{}, "the graph is a hierarchy of sizes"}
	}
	return choice{}
}
