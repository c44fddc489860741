// Package stress places the nodes of a connected graph so that their distances
// match those in the graph: it minimizes the sum over all pairs of
// ((length - d) / d)². Results are in the units of the edge lengths.
//
// Stochastic gradient descent finds the shape (Zheng, Pawar and Goodman, "Graph
// drawing by stochastic gradient descent", 2019), and majorization settles it.
// Both take the pairs in an order that suits the vector unit; see tiling.
package stress

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/component"
)

// Options steer a layout.
type Options struct {
	Iter        int     // most majorization steps
	Tol         float64 // majorization stops when steps gain less than this share of the stress
	RandomStart bool    // start from random positions, not from pivot MDS
	Quick       bool    // make one trial, however small the graph
	Seed        uint64
}

// Usual is the options for a layout that gives its user no say in them.
func Usual() Options { return Options{Iter: 500, Tol: 1e-4} }

// Check refuses a graph that has too large a component: memory grows with the square of its nodes.
func Check(g *adj.Graph) error {
	return component.Limit{Nodes: 20000, Method: "full stress", Advice: "use sparse_stress"}.Check(g)
}

// Solve places a connected graph on as many axes as held has. The values of held
// that are not NaN come back exactly. On the axes that hold none, the drawing is
// upright about the origin, and widest along the first.
func Solve(ctx context.Context, g *adj.Graph, held Coords, o Options) (Coords, error) {
	if !held.holdsAny() && isPath(g) {
		return straight(g, len(held)), nil
	}
	if g.N() < 2 || held.holdsAll() {
		return held.orZero(), nil
	}
	r := rng.New(o.Seed)
	m, c, err := prepare(ctx, g, len(held), o.RandomStart, r)
	if err != nil {
		return nil, err
	}
	c, err = newModel(m, Free(len(held), g.N()), c).search(ctx, c, o, r)
	if err != nil {
		return nil, err
	}
	c.orient(g)
	if held.holdsAny() {
		c.align(held)
		c, err = newModel(m, held, c).search(ctx, c, o, r)
		if err != nil {
			return nil, err
		}
		c.loose(held).orient(g)
	}
	c.separate(g, held)
	return c, nil
}

// Refine lowers the stress of a connected graph's drawing by majorization alone,
// so it keeps the drawing's shape and place. held is as for [Solve], or nil.
func Refine(ctx context.Context, g *adj.Graph, start, held Coords, o Options) (Coords, error) {
	if held == nil {
		held = Free(len(start), g.N())
	}
	start = held.or(start)
	if g.N() < 2 || held.holdsAll() {
		return start, nil
	}
	r := rng.New(o.Seed)
	shared, err := newGraphModel(g)
	if err != nil {
		return nil, err
	}
	if err := shared.fill(ctx, r); err != nil {
		return nil, err
	}
	m := newModel(shared, held, start)
	z, err := m.newMajorizer(ctx, m.shaken(m.drawing(start), r))
	if err != nil {
		return nil, err
	}
	if err := z.run(ctx, o.Iter, o.Tol); err != nil {
		return nil, err
	}
	c := m.coords(z.now.pos)
	c.separate(g, held)
	return c, nil
}
