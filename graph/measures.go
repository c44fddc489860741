package graph

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netfig/netfig/internal/measure"
)

// weightAttr names the edge attribute that measures read as a tie's strength.
const weightAttr = "weight"

func nodeMeasures() map[string]builtin {
	return map[string]builtin{
		"id":          direct(func(g *Graph) []string { return g.ids }),
		"degree":      direct(func(g *Graph) []int { return measure.Degree(len(g.ids), g.from, g.to) }),
		"in_degree":   direct(func(g *Graph) []int { return g.degreeAt(g.to) }),
		"out_degree":  direct(func(g *Graph) []int { return g.degreeAt(g.from) }),
		"coreness":    direct(func(g *Graph) []int { return measure.Coreness(g.network().Simple()) }),
		"component":   direct(components),
		"closeness":   unweighted(measure.Closeness),
		"betweenness": unweighted(measure.Betweenness),
		"strength":    weighted(strength, true),
		"pagerank":    weighted(measure.PageRank, false),
		"eigenvector": weighted(measure.Eigenvector, false),
		"community":   weighted(communities, false),
	}
}

func edgeMeasures() map[string]builtin {
	return map[string]builtin{
		"from":         direct(func(g *Graph) []string { return g.idsOf(g.from) }),
		"to":           direct(func(g *Graph) []string { return g.idsOf(g.to) }),
		"loop":         direct(loops),
		"multiplicity": direct(func(g *Graph) []int { return measure.Multiplicity(g.network()) }),
		"betweenness":  unweighted(measure.EdgeBetweenness),
	}
}

// direct is a measure that is quick and cannot fail.
func direct[T Scalar](values func(*Graph) []T) builtin {
	return func(_ context.Context, g *Graph, name string) (*Column, error) {
		return NewColumn(name, values(g)), nil
	}
}

// algorithm computes a value for each node or each edge.
type algorithm[T Scalar] func(context.Context, measure.Network) ([]T, error)

func (run algorithm[T]) column(ctx context.Context, nw measure.Network, name string) (*Column, error) {
	values, err := run(ctx, nw)
	if err != nil {
		return nil, err
	}
	return NewColumn(name, values), nil
}

func unweighted[T Scalar](run algorithm[T]) builtin {
	return func(ctx context.Context, g *Graph, name string) (*Column, error) {
		return run.column(ctx, g.network(), name)
	}
}

// weighted is a measure that reads the weights, which may be negative if signed.
func weighted[T Scalar](run algorithm[T], signed bool) builtin {
	return func(ctx context.Context, g *Graph, name string) (c *Column, err error) {
		nw := g.network()
		if nw.Weight, err = g.weights(g.edges.Column(weightAttr), signed); err != nil {
			return nil, err
		}
		return run.column(ctx, nw, name)
	}
}

// measured is what the measures read of g, safe from later changes to it: a measure
// may run on for a moment after its context has ended and its caller has returned.
func (g *Graph) measured() *Graph {
	m := &Graph{directed: g.directed, ids: g.ids, from: g.from, to: g.to}
	if c := g.edges.Column(weightAttr); c != nil {
		*m.edges.ensure(weightAttr) = *c.clone()
	}
	return m
}

func (g *Graph) network() measure.Network {
	return measure.Network{N: len(g.ids), From: g.from, To: g.to, Directed: g.directed}
}

// weights reads each edge's weight from a column, and is nil without one. Where
// it is missing, the attribute "weight" counts as 1, and any other as 0.
func (g *Graph) weights(c *Column, signed bool) ([]float64, error) {
	if c == nil {
		return nil, nil
	}
	s, err := c.series()
	if err != nil {
		return nil, fmt.Errorf("edge attribute %q: %w", c.name, err)
	}
	weights := slices.Clone(s.Values)
	for e, w := range weights {
		switch {
		case math.IsNaN(w) && c.name == weightAttr:
			weights[e] = 1
		case math.IsNaN(w):
			weights[e] = 0
		case math.IsInf(w, 0):
			return nil, fmt.Errorf("%s has %s = %s; a weight must be finite", g.EdgeName(e), c.name, c.At(e))
		case w < 0 && !signed:
			return nil, fmt.Errorf("%s has %s = %s; this measure needs weights of 0 or more", g.EdgeName(e), c.name, c.At(e))
		}
	}
	return weights, nil
}

// degreeAt counts the edges by one of their ends, or by both if g is undirected.
func (g *Graph) degreeAt(end []int32) []int {
	if g.directed {
		return measure.Degree(len(g.ids), end)
	}
	return measure.Degree(len(g.ids), g.from, g.to)
}

func (g *Graph) idsOf(nodes []int32) []string {
	ids := make([]string, len(nodes))
	for i, v := range nodes {
		ids[i] = g.ids[v]
	}
	return ids
}

func loops(g *Graph) []bool {
	loop := make([]bool, len(g.from))
	for e, u := range g.from {
		loop[e] = u == g.to[e]
	}
	return loop
}

func strength(_ context.Context, nw measure.Network) ([]float64, error) {
	return measure.Strength(nw), nil
}

func components(g *Graph) []string {
	label, _ := g.network().Simple().Components()
	return groupNames(measure.BySize(label))
}

func communities(ctx context.Context, nw measure.Network) ([]string, error) {
	label, err := measure.Communities(ctx, nw)
	return groupNames(label), err
}

// groupNames counts from 1, in text, so that scales take groups as categories.
func groupNames(label []int32) []string {
	names := make([]string, len(label))
	for v, c := range label {
		names[v] = strconv.Itoa(int(c) + 1)
	}
	return names
}
