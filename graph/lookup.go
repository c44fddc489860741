package graph

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/progress"
)

// Lookup finds the column that a name stands for. In order, a name is
//
//   - a column of the graph;
//   - a column given to [Lookup.With], as a layout's are;
//   - a built-in measure, computed when first asked for;
//   - for edges, "from.NAME" or "to.NAME": a node attribute of that end;
//   - "1/NAME": the inverse of a number, which turns a strength into a length;
//   - an expression of such names, as abs(weight) or from.team != to.team are.
//     docs/data.md describes the language.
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
//
// In an expression a measure can take any edge attribute: as weights in
// in_degree(calls) or community(calls), and as lengths in betweenness(km) or
// closeness(km). distance("ada") and distance("ada", km) measure from a node.
type Lookup struct {
	g            *Graph
	nodes, edges names
	part         *part // what the measures see, if not all of g
}

// builtin computes a measure, as a column called name.
type builtin func(ctx context.Context, g *Graph, name string) (*Column, error)

// names resolves the attributes of either nodes or edges.
type names struct {
	what     string
	table    *Table
	extra    []*Column
	measures map[string]builtin
	computed *sync.Map // a measure's name to its *Column, and a callKey to its *called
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
	return scope{l, &l.nodes}.resolve(ctx, name)
}

// Edge returns an edge attribute. For an unknown name the error gives the choices.
func (l *Lookup) Edge(ctx context.Context, name string) (*Column, error) {
	return scope{l, &l.edges}.resolve(ctx, name)
}

// Selection is the nodes or the edges that meet a condition.
type Selection struct {
	Keep []bool // by node or edge
	// Warnings point out likely slips, such as a value that no row has.
	Warnings []string
}

// SelectNodes tests each node for a condition: an expression such as
// `degree > 2 and team in ["ops", "web"]`, or one comparison without quotes, such
// as `home town = New York` or `club in Hi | John`. A missing value meets only
// !=, not in and not.
func (l *Lookup) SelectNodes(ctx context.Context, condition string) (Selection, error) {
	keep, warnings, err := expr.Select(ctx, condition, scope{l, &l.nodes})
	return Selection{keep, warnings}, err
}

// SelectEdges is [Lookup.SelectNodes] for the edges.
func (l *Lookup) SelectEdges(ctx context.Context, condition string) (Selection, error) {
	keep, warnings, err := expr.Select(ctx, condition, scope{l, &l.edges})
	return Selection{keep, warnings}, err
}

// scope is a lookup's nodes or its edges.
type scope struct {
	*Lookup
	*names
}

func (s scope) ofEdges() bool { return s.names == &s.edges }

func (s scope) resolve(ctx context.Context, name string) (*Column, error) {
	c, err := s.named(ctx, name)
	switch {
	case c != nil || err != nil:
		return c, err
	case s.table.rows == 0:
		return &Column{name: name}, nil
	}
	v, err := expr.Evaluate(ctx, name, s)
	if err != nil {
		return nil, err
	}
	if c, ok := v.Origin.(*Column); ok { // a name in backticks
		return c, nil
	}
	return columnOf(name, v), nil
}

// named returns what a name that is no expression stands for, or nil.
func (s scope) named(ctx context.Context, name string) (*Column, error) {
	if c, err := s.find(ctx, name); c != nil || err != nil {
		return c, err
	}
	if ends, attr, ok := s.cutEnd(name); ok {
		c, err := scope{s.Lookup, &s.nodes}.named(ctx, attr)
		return pickColumn(c, ends).Renamed(name), err
	}
	inner, inverse := strings.CutPrefix(name, "1/")
	if !inverse {
		return nil, nil
	}
	c, err := s.named(ctx, inner)
	if c == nil || c.kind == Text {
		return nil, err
	}
	return ColumnFunc(name, s.table.rows, func(i int) Value { return ValueOf(1 / c.At(i).Float()) }), nil
}

// cutEnd splits a name of the edges such as "from.team" into the nodes at that end and their attribute.
func (s scope) cutEnd(name string) (ends []int32, attr string, ok bool) {
	end, attr, ok := strings.Cut(name, ".")
	if end == "to" {
		return s.g.to, attr, ok && s.ofEdges()
	}
	return s.g.from, attr, ok && s.ofEdges() && end == "from"
}

// stored returns a column of the graph or of a layout, or nil.
func (n *names) stored(name string) *Column {
	if c := n.table.Column(name); c != nil {
		return c
	}
	if i := slices.IndexFunc(n.extra, func(c *Column) bool { return c.name == name }); i >= 0 {
		return n.extra[i]
	}
	return nil
}

// find returns a column or measure, or nil if there is none of that name.
func (s scope) find(ctx context.Context, name string) (*Column, error) {
	if c := s.stored(name); c != nil {
		return c, nil
	}
	cached, _ := s.computed.Load(name)
	compute := s.measures[name]
	if c, ok := cached.(*Column); ok || compute == nil {
		return c, nil
	}
	if s.part != nil && slices.Contains([]string{"id", "from", "to", "loop"}, name) { // the same in any part
		return s.onto(s.part.whole).find(ctx, name)
	}
	g := s.seen().measured()
	c, err := progress.Promptly(ctx, func() (*Column, error) { return compute(ctx, g, name) })
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	c = s.spread(c)
	s.computed.Store(name, c)
	return c, nil
}
