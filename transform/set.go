package transform

import (
	"context"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
)

var (
	_ = define("set_nodes", SetNodes{}, "columns", "give the nodes columns that are computed from expressions")
	_ = define("set_edges", SetEdges{}, "columns", "give the edges columns that are computed from expressions")
)

// SetNodes stores expressions as columns of the nodes, in place of any of those
// names. Each may use the ones before it. A stored measure keeps its values
// through later transforms, after which it would otherwise be computed anew.
type SetNodes struct {
	Columns string `param:"columns" required:"true" list:"true" doc:"NAME = EXPRESSION, such as share = calls / sum(calls)"`
}

func (t SetNodes) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	out := g.Clone()
	return out, assign(ctx, out, out.NodeAttrs(), (*graph.Lookup).Node, t.Columns)
}

// SetEdges is [SetNodes] for the edges.
type SetEdges struct {
	Columns string `param:"columns" required:"true" list:"true" doc:"NAME = EXPRESSION, such as weight = abs(r)"`
}

func (t SetEdges) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	out := g.Clone()
	return out, assign(ctx, out, out.EdgeAttrs(), (*graph.Lookup).Edge, t.Columns)
}

// finder is [graph.Lookup.Node] or [graph.Lookup.Edge].
type finder func(l *graph.Lookup, ctx context.Context, name string) (*graph.Column, error)

func assign(ctx context.Context, g *graph.Graph, table *graph.Table, find finder, assignments string) error {
	for _, assignment := range param.Split(assignments) {
		name, source, ok := cutAssignment(assignment)
		if !ok {
			return &fault.Key{Name: "columns", Err: fault.Valuef(assignment, "want NAME = EXPRESSION, not %q", assignment)}
		}
		if table.Column(source) == nil && expr.IsLiteral(source) {
			source = "(" + source + ")"
		}
		c, err := find(graph.NewLookup(g), ctx, source) // a new lookup, since a new weight changes the measures
		if err == nil {
			err = table.SetColumn(c.Renamed(name))
		}
		if err != nil {
			return fault.In(name, err)
		}
	}
	return nil
}

// cutAssignment splits NAME = EXPRESSION. The name may be in backticks.
func cutAssignment(text string) (name, source string, ok bool) {
	if quoted, isQuoted := strings.CutPrefix(text, "`"); isQuoted {
		name, text, _ = strings.Cut(quoted, "`")
		between, source, found := strings.Cut(text, "=")
		return name, strings.TrimSpace(source), found && name != "" && strings.TrimSpace(between) == ""
	}
	name, source, _ = strings.Cut(text, "=")
	name, source = strings.TrimSpace(name), strings.TrimSpace(source)
	return name, source, name != "" && source != "" && source[0] != '=' && !strings.ContainsAny(name, "<>!")
}
