package transform

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
)

var (
	_ = define("keep_nodes", KeepNodes{}, "where", "keep the nodes that meet a condition, and the edges between them")
	_ = define("keep_edges", KeepEdges{}, "where", "keep the edges that meet a condition, and all nodes")
	_ = define("drop_loops", DropLoops{}, "", "leave out the edges from a node to itself")
)

// KeepNodes keeps the nodes that meet a condition. An edge goes with either of its ends.
type KeepNodes struct {
	Where string `param:"where" required:"true" doc:"a condition such as degree >= 2"`
}

func (t KeepNodes) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	s, err := graph.NewLookup(g).SelectNodes(ctx, t.Where)
	if err != nil {
		return nil, &fault.Key{Name: "where", Err: err}
	}
	out := g.Subgraph(func(v int) bool { return s.Keep[v] }, nil)
	warnOf(out, "keep_nodes", t.Where, s)
	return out, nil
}

// KeepEdges keeps the edges that meet a condition, and all nodes. To drop those
// that are left without an edge, follow it with KeepNodes{Where: "degree > 0"}.
type KeepEdges struct {
	Where string `param:"where" required:"true" doc:"a condition such as abs(weight) > 0.5"`
}

func (t KeepEdges) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	s, err := graph.NewLookup(g).SelectEdges(ctx, t.Where)
	if err != nil {
		return nil, &fault.Key{Name: "where", Err: err}
	}
	out := g.Subgraph(nil, func(e int) bool { return s.Keep[e] })
	warnOf(out, "keep_edges", t.Where, s)
	return out, nil
}

// warnOf passes on a selection's warnings, and says so if it is empty.
func warnOf(g *graph.Graph, name, condition string, s graph.Selection) {
	for _, warning := range s.Warnings {
		g.AddWarning(fmt.Sprintf("%s %q: %s", name, condition, warning))
	}
	if len(s.Keep) > 0 && len(s.Warnings) == 0 && !slices.Contains(s.Keep, true) {
		g.AddWarning(fmt.Sprintf("%s %q: nothing meets it", name, condition))
	}
}

// DropLoops leaves out the edges from a node to itself.
type DropLoops struct{}

func (DropLoops) apply(_ context.Context, g *graph.Graph) (*graph.Graph, error) {
	return g.Subgraph(nil, func(e int) bool {
		u, v := g.Ends(e)
		return u != v
	}), nil
}
