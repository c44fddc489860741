package graph

import (
	"slices"
	"sync"

	"github.com/netfig/netfig/internal/index"
)

// part is some of a graph's nodes and edges, as a graph of their own.
type part struct {
	whole *Lookup
	g     *Graph
	// nodes and edges give each row of the whole its number in g, or -1.
	nodes, edges []int
}

// Within returns a lookup whose measures, and whole-column functions such as rank,
// see only a part of the graph, such as one panel of a figure: the given nodes, and the given
// edges that join two of them. Rows keep their numbers, and a measure is missing outside the part.
func (l *Lookup) Within(nodes, edges []int) *Lookup {
	p := &part{whole: l, nodes: numbered(nodes, l.g.NumNodes())}
	p.edges = numbered(slices.DeleteFunc(slices.Clone(edges), func(e int) bool {
		return e < 0 || e >= l.g.NumEdges() || p.nodes[l.g.from[e]] < 0 || p.nodes[l.g.to[e]] < 0
	}), l.g.NumEdges())
	bare := &Graph{directed: l.g.directed, ids: l.g.ids, index: l.g.index, from: l.g.from, to: l.g.to}
	if c := l.g.edges.Column(weightAttr); c != nil {
		*bare.edges.ensure(weightAttr) = *c.Renamed(weightAttr)
	}
	p.g = bare.Subgraph(func(v int) bool { return p.nodes[v] >= 0 }, func(e int) bool { return p.edges[e] >= 0 })
	out := *l
	out.part, out.nodes.computed, out.edges.computed = p, new(sync.Map), new(sync.Map)
	return &out
}

// numbered gives each of n rows its place among the chosen ones, in ascending order, or -1.
func numbered(chosen []int, n int) []int {
	number := slices.Repeat([]int{-1}, n)
	for _, row := range chosen {
		if row >= 0 && row < n {
			number[row] = 0
		}
	}
	count := 0
	for row := range number {
		if number[row] == 0 {
			number[row], count = count, count+1
		}
	}
	return number
}

// seen is the graph that the measures are of.
func (l *Lookup) seen() *Graph {
	if l.part == nil {
		return l.g
	}
	return l.part.g
}

// seenEdges returns the rows of a column of edges that the measures see.
func (l *Lookup) seenEdges(c *Column) *Column {
	if l.part == nil {
		return c
	}
	return c.Pick(slices.DeleteFunc(index.UpTo[int](len(l.part.edges)), func(e int) bool { return l.part.edges[e] < 0 }))
}

// places is the part's number for each row of the scope.
func (s scope) places() []int {
	if s.ofEdges() {
		return s.part.edges
	}
	return s.part.nodes
}

// spread puts the rows of a measure in their places in the whole graph.
func (s scope) spread(c *Column) *Column {
	if s.part == nil {
		return c
	}
	return c.Pick(s.places())
}

// onto returns the same side of another lookup.
func (s scope) onto(l *Lookup) scope {
	if s.ofEdges() {
		return scope{l, &l.edges}
	}
	return scope{l, &l.nodes}
}

// Counted implements [expr.Scope].
func (s scope) Counted() []bool {
	if s.part == nil {
		return nil
	}
	counted := make([]bool, s.table.rows)
	for row, place := range s.places() {
		counted[row] = place >= 0
	}
	return counted
}
