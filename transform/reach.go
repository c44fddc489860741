package transform

import (
	"context"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/measure"
)

var (
	_ = define("largest_component", LargestComponent{}, "", "keep the component with the most nodes")
	_ = define("ego", Ego{}, "node", "keep what lies within some hops of a node")
)

// LargestComponent keeps the component with the most nodes, and of equals the one that starts first.
type LargestComponent struct {
	Strong bool `param:"strong" doc:"follow the edges' direction, so that each node reaches every other"`
}

func (t LargestComponent) apply(_ context.Context, g *graph.Graph) (*graph.Graph, error) {
	var label []int32
	if t.Strong {
		label, _ = measure.StrongComponents(networkOf(g))
	} else {
		label = weakComponents(networkOf(g))
	}
	label = measure.BySize(label)
	return g.Subgraph(func(v int) bool { return label[v] == 0 }, nil), nil
}

// weakComponents labels each node with the first of its component, by union and
// find, which spares the building of neighbour lists.
func weakComponents(nw measure.Network) []int32 {
	parent := index.UpTo[int32](nw.N)
	root := func(v int32) int32 {
		for parent[v] != v {
			parent[v] = parent[parent[v]]
			v = parent[v]
		}
		return v
	}
	for e, u := range nw.From {
		a, b := root(u), root(nw.To[e])
		parent[max(a, b)] = min(a, b)
	}
	for v := range parent {
		parent[v] = root(int32(v))
	}
	return parent
}

// Ego keeps the nodes within some hops of one, and all edges between them.
type Ego struct {
	Node string `param:"node" required:"true" doc:"the id of the node in the middle"`
	Hops int    `param:"hops" default:"1" min:"1" doc:"the most edges on the way to a node"`
	Mode string `param:"mode" default:"all" enum:"all,out,in" doc:"the edges to follow in a directed graph: all, those that lead out from the node, or those that lead in to it"`
}

func (t Ego) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	source, err := g.Find(t.Node)
	if err != nil {
		return nil, fault.In("node", err)
	}
	nw := networkOf(g)
	switch {
	case t.Mode == "all":
		nw.Directed = false
	case !g.Directed():
		return nil, fault.Inf("mode", "%s needs a directed graph", t.Mode)
	case t.Mode == "in":
		nw.From, nw.To = nw.To, nw.From
	}
	hops, err := measure.Distances(ctx, nw, source)
	if err != nil {
		return nil, err
	}
	return g.Subgraph(func(v int) bool { return hops[v] <= float64(t.Hops) }, nil), nil
}
