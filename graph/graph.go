package graph

import (
	"fmt"
	"slices"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/suggest"
)

// Graph is an ordered multigraph. The zero Graph is empty and undirected.
type Graph struct {
	directed     bool
	ids          []string // like from and to it only grows, so that clones can share it
	index        idTable
	from, to     []int32
	nodes, edges Table
	groups       grouping
	looks        looks
	warnings     []string
}

// New returns an empty undirected graph.
func New() *Graph { return &Graph{} }

// NewDirected returns an empty directed graph.
func NewDirected() *Graph { return &Graph{directed: true} }

// FromEnds returns an undirected graph with the given node ids, whose edge e
// joins the nodes numbered from[e] and to[e]. It is the fast way to make a large
// graph. The graph keeps the slices, so the caller must not change them.
func FromEnds(ids []string, from, to []int32) (*Graph, error) {
	if len(from) != len(to) {
		return nil, fmt.Errorf("graph: %d first ends for %d second ends", len(from), len(to))
	}
	table, repeated := newIDTable(ids)
	if repeated >= 0 {
		return nil, fmt.Errorf("graph: two nodes have the id %q", ids[repeated])
	}
	g := &Graph{ids: slices.Clip(ids), index: table, from: slices.Clip(from), to: slices.Clip(to)}
	g.nodes.rows, g.edges.rows = len(ids), len(from)
	for e, u := range from {
		if min(u, to[e]) < 0 || int(max(u, to[e])) >= len(ids) {
			return nil, fmt.Errorf("graph: edge %d joins %d and %d, but there are %d nodes", e, u, to[e], len(ids))
		}
	}
	return g, nil
}

// AddWarning notes something of the graph's source that the graph does not
// represent, or that had to be assumed. A repeated warning is kept once.
func (g *Graph) AddWarning(warning string) {
	if !slices.Contains(g.warnings, warning) {
		g.warnings = append(g.warnings, warning)
	}
}

// Warnings lists what [Graph.AddWarning] was given, in order.
func (g *Graph) Warnings() []string { return slices.Clone(g.warnings) }

// Directed reports whether edges point from their first end to their second.
func (g *Graph) Directed() bool { return g.directed }

// SetDirected changes how the edges are read. They keep their ends either way.
func (g *Graph) SetDirected(directed bool) { g.directed = directed }

// NumNodes is the number of nodes.
func (g *Graph) NumNodes() int { return len(g.ids) }

// NumEdges is the number of edges, with loops and parallel edges.
func (g *Graph) NumEdges() int { return len(g.from) }

// ID returns the id of node v.
func (g *Graph) ID(v int) string { return g.ids[v] }

// Index returns the number of the node with an id.
func (g *Graph) Index(id string) (v int, ok bool) { return g.index.find(g.ids, id) }

// Ends returns the nodes of edge e, in the order in which they were given.
func (g *Graph) Ends(e int) (from, to int) { return int(g.from[e]), int(g.to[e]) }

// NodeAttrs is the table of the nodes' attributes.
func (g *Graph) NodeAttrs() *Table { return &g.nodes }

// EdgeAttrs is the table of the edges' attributes.
func (g *Graph) EdgeAttrs() *Table { return &g.edges }

// AddNode adds a node unless its id is taken, sets the attributes, and returns
// its number.
func (g *Graph) AddNode(id string, attrs ...Attribute) int {
	v, ok := g.Index(id)
	if !ok {
		v, g.ids = len(g.ids), append(g.ids, id)
		g.index = g.index.withLast(g.ids)
		g.nodes.addRow()
	}
	g.nodes.set(v, attrs)
	return v
}

// AddEdge adds an edge, and either end that is new, and returns its number.
func (g *Graph) AddEdge(from, to string, attrs ...Attribute) int {
	return g.connect(g.AddNode(from), g.AddNode(to), attrs)
}

func (g *Graph) connect(from, to int, attrs []Attribute) int {
	e := len(g.from)
	g.from, g.to = append(g.from, int32(from)), append(g.to, int32(to))
	g.edges.addRow()
	g.edges.set(e, attrs)
	return e
}

// Clone returns a copy that shares nothing that can change.
func (g *Graph) Clone() *Graph {
	return &Graph{
		directed: g.directed, ids: slices.Clip(g.ids), index: slices.Clone(g.index),
		from: slices.Clip(g.from), to: slices.Clip(g.to), groups: g.groups.clone(), looks: g.looks.clone(), warnings: g.Warnings(),
		nodes: g.nodes.mapped(g.nodes.rows, (*Column).clone), edges: g.edges.mapped(g.edges.rows, (*Column).clone),
	}
}

// Subgraph returns the nodes and edges for which the functions hold, with their
// attributes, looks and groups, and in their order. A nil function keeps all. An
// edge goes with either of its ends, and a group with the last of its nodes.
func (g *Graph) Subgraph(keepNode, keepEdge func(i int) bool) *Graph {
	sub := &Graph{directed: g.directed, warnings: g.Warnings()}
	nodes, edges := make([]int, 0, len(g.ids)), make([]int, 0, len(g.from))
	number := make([]int32, len(g.ids))
	for v := range g.ids {
		number[v] = -1
		if keepNode == nil || keepNode(v) {
			number[v], nodes = int32(len(nodes)), append(nodes, v)
		}
	}
	for e, u := range g.from {
		if number[u] >= 0 && number[g.to[e]] >= 0 && (keepEdge == nil || keepEdge(e)) {
			edges = append(edges, e)
		}
	}
	if len(nodes) == len(g.ids) {
		sub.ids, sub.index = slices.Clip(g.ids), slices.Clone(g.index)
	} else {
		sub.ids = index.Pick(g.ids, nodes)
		sub.index, _ = newIDTable(sub.ids)
	}
	sub.from, sub.to = make([]int32, len(edges)), make([]int32, len(edges))
	for i, e := range edges {
		sub.from[i], sub.to[i] = number[g.from[e]], number[g.to[e]]
	}
	sub.nodes, sub.edges = g.nodes.pick(nodes), g.edges.pick(edges)
	sub.groups, sub.looks = g.groups.pick(nodes), g.looks.pick(nodes, edges)
	return sub
}

// EdgeName names edge e for a message, as in `edge 3 ("a" -> "b")`, counting from 1.
func (g *Graph) EdgeName(e int) string {
	link := "--"
	if g.directed {
		link = "->"
	}
	return fmt.Sprintf("edge %d (%q %s %q)", e+1, g.ids[g.from[e]], link, g.ids[g.to[e]])
}

// Find is [Graph.Index] with an error that suggests the nearest id.
func (g *Graph) Find(id string) (int, error) {
	if v, ok := g.Index(id); ok {
		return v, nil
	}
	return 0, suggest.Unknown("node", id, g.ids)
}
