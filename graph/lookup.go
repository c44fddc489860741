package graph

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/suggest"
)

// Lookup finds the column that a name stands for. In order, a name is
//
//   - a column of the graph;
//   - a column given to [Lookup.With], as a layout's are;
//   - a built-in measure, computed when first asked for;
//   - for edges, "from.NAME" or "to.NAME": a node attribute of that end;
//   - "1/NAME": the inverse of a number, which turns a strength into a length.
//
// A graph without nodes, or without edges, has an empty column for any name, so
// that a figure survives data that happen to be empty. A Lookup is safe for
// concurrent use.
//
// # Measures
//
// Every node and edge gets a finite value, the same on every machine, and
// symmetric ones get equal scores. The edge attribute "weight" is the strength
// of a tie, 1 where missing, and never a length: paths are counted in hops.
//
// For nodes:
//
//	id           the node's id
//	degree       edge ends at the node; a loop has two
//	in_degree    edges that arrive; degree if undirected
//	out_degree   edges that leave; degree if undirected
//	strength     degree, with each edge counted as its weight
//	closeness    1 / mean hops to the nodes reached, times their share of the others
//	betweenness  shortest paths through the node
//	pagerank     with damping 0.85; sums to 1
//	eigenvector  largest is 1; 0 outside the dominant component
//	coreness     the largest k whose k-core holds the node
//	component    "1", "2", ..., largest first
//	community    likewise, by the Leiden method
//
// For edges:
//
//	from, to      the ids of the ends
//	betweenness   shortest paths along the edge; parallel edges share them
//	loop          whether both ends are one node
//	multiplicity  edges with these ends, this one included
//
// Direction counts in in_degree, out_degree, betweenness, pagerank and
// multiplicity. Weights count in strength, pagerank, eigenvector and community,
// where parallel edges add up and an undirected loop counts twice. Closeness,
// betweenness and coreness set loops and parallel edges aside.
type Lookup struct {
	g            *Graph
	nodes, edges names
}

// builtin computes a measure, as a column called name.
type builtin func(ctx context.Context, g *Graph, name string) (*Column, error)

// names resolves the attributes of either nodes or edges.
type names struct {
	what     string
	table    *Table
	extra    []*Column
	measures map[string]builtin
	computed *sync.Map // name to *Column
}

// NewLookup returns the lookup for g, which must not change while it is in use.
func NewLookup(g *Graph) *Lookup {
	return &Lookup{
		g:     g,
		nodes: names{what: "node", table: &g.nodes, measures: nodeMeasures(), computed: new(sync.Map)},
		edges: names{what: "edge", table: &g.edges, measures: edgeMeasures(), computed: new(sync.Map)},
	}
}

// With returns a lookup that knows more columns, and shares l's measures.
func (l *Lookup) With(nodes, edges []*Column) *Lookup {
	out := *l
	out.nodes.extra = slices.Concat(l.nodes.extra, nodes)
	out.edges.extra = slices.Concat(l.edges.extra, edges)
	return &out
}

// Node returns a node attribute. For an unknown name the error gives the choices.
func (l *Lookup) Node(ctx context.Context, name string) (*Column, error) {
	if c, err := l.nodes.find(ctx, l.g, name); c != nil || err != nil {
		return c, err
	}
	return l.nodes.derive(ctx, name, l.Node)
}

// Edge returns an edge attribute. For an unknown name the error gives the choices.
func (l *Lookup) Edge(ctx context.Context, name string) (*Column, error) {
	if c, err := l.edges.find(ctx, l.g, name); c != nil || err != nil {
		return c, err
	}
	end, attr, ok := strings.Cut(name, ".")
	if !ok || end != "from" && end != "to" {
		return l.edges.derive(ctx, name, l.Edge)
	}
	c, err := l.Node(ctx, attr)
	if err != nil {
		return nil, err
	}
	ends := l.g.from
	if end == "to" {
		ends = l.g.to
	}
	atEnd := ColumnFunc(name, len(ends), func(e int) Value { return c.At(int(ends[e])) })
	atEnd.CopySpellings(c)
	return atEnd, nil
}

// find returns a column or measure, or nil if there is none of that name.
func (n names) find(ctx context.Context, g *Graph, name string) (*Column, error) {
	if c := n.table.Column(name); c != nil {
		return c, nil
	}
	if i := slices.IndexFunc(n.extra, func(c *Column) bool { return c.name == name }); i >= 0 {
		return n.extra[i], nil
	}
	cached, _ := n.computed.Load(name)
	if c, ok := cached.(*Column); ok || n.measures[name] == nil {
		return c, nil
	}
	g = g.measured()
	c, err := progress.Promptly(ctx, func() (*Column, error) { return n.measures[name](ctx, g, name) })
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	n.computed.Store(name, c)
	return c, nil
}

// derive resolves "1/NAME", and fails for any other name.
func (n names) derive(ctx context.Context, name string, find func(context.Context, string) (*Column, error)) (*Column, error) {
	inner, ok := strings.CutPrefix(name, "1/")
	if n.table.rows == 0 {
		return &Column{name: name}, nil
	}
	if !ok {
		return nil, suggest.Unknown(n.what+" attribute", name, n.choices())
	}
	c, err := find(ctx, inner)
	if err != nil {
		return nil, err
	}
	if c.kind == Text {
		return nil, fmt.Errorf("%s: %s attribute %q holds text, not numbers", name, n.what, inner)
	}
	return ColumnFunc(name, n.table.rows, func(i int) Value { return ValueOf(1 / c.At(i).Float()) }), nil
}

func (n names) choices() []string {
	var all []string
	for _, c := range slices.Concat(n.table.columns, n.extra) {
		all = append(all, c.name)
	}
	for _, name := range slices.Sorted(maps.Keys(n.measures)) {
		if !slices.Contains(all, name) {
			all = append(all, name)
		}
	}
	return all
}
