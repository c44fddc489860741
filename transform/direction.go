package transform

import (
	"context"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
)

var (
	_ = define("reverse", Reverse{}, "", "swap the ends of every edge")
	_ = define("undirected", Undirected{}, "", "forget the edges' direction; opposite edges stay two until merge_edges")
)

// Reverse swaps the ends of every edge. A port or a label at an end stays with
// its node, and an arrowhead moves with the direction.
type Reverse struct{}

func (Reverse) apply(_ context.Context, g *graph.Graph) (*graph.Graph, error) {
	d := withNodesOf(g)
	d.to, d.from = adj.Ends(g)
	d.edgeColumns = g.EdgeAttrs().Columns()
	d.edgeLook = func(e int) graph.EdgeLook {
		look := g.EdgeLook(e)
		look.From, look.To = look.To, look.From
		look.From.Head, look.To.Head = look.To.Head, look.From.Head
		return look
	}
	return d.graph()
}

// Undirected makes the graph undirected, and takes away the arrowheads that its
// look states. Opposite edges become parallel ones, which [MergeEdges] can join.
type Undirected struct{}

func (Undirected) apply(_ context.Context, g *graph.Graph) (*graph.Graph, error) {
	out := g.Clone()
	out.SetDirected(false)
	_, looks := g.HasLooks()
	for e := 0; e < g.NumEdges() && looks; e++ {
		look := g.EdgeLook(e)
		look.Arrow, look.From.Head, look.To.Head = "", "", ""
		if err := out.SetEdgeLook(e, look); err != nil {
			return nil, err
		}
	}
	return out, nil
}
