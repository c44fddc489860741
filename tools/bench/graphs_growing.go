package main

import (
	"fmt"
	"math"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

// These make graphs of about n nodes.

func scaleFree(n int) *graph.Graph { return sample.Furnish(sample.ScaleFree(n, 2, 1)) }
func tree(n int) *graph.Graph      { return sample.ScaleFree(n, 1, 1) }

// mesh is a grid whose positions are a little off.
func mesh(n int) *graph.Graph {
	side := int(math.Round(math.Sqrt(float64(n))))
	g := sample.Grid(side, side)
	for v := range g.NumNodes() {
		g.AddNode(g.ID(v), graph.Attr("x", float64(v%side)+float64(v*7%10)/25), graph.Attr("y", float64(v/side)+float64(v*13%10)/25))
	}
	return g
}

// teams is scale-free, and gives each node a team of 40 and a path by way of that.
func teams(n int) *graph.Graph {
	g := scaleFree(n)
	for v := range n {
		g.AddNode(g.ID(v), graph.Attr("team", v/40), graph.Attr("path", fmt.Sprintf("d%d/t%d/%d", v/1000, v/40, v)))
	}
	return g
}

// places is scale-free, with its nodes anywhere on the inhabited earth.
func places(n int) *graph.Graph {
	g, r := scaleFree(n), rng.New(1)
	for v := range n {
		g.AddNode(g.ID(v), graph.Attr("x", r.Between(-180, 180)), graph.Attr("y", r.Between(-60, 70)))
	}
	return g
}

func directed(n int, fill func(r *rng.Rand, link func(u, v int))) *graph.Graph {
	g := sample.Build(n, func(link func(u, v int)) { fill(rng.New(1), link) })
	g.SetDirected(true)
	return g
}

// chain is a path with a random forward edge for every five nodes. Those span many layers.
func chain(n int) *graph.Graph {
	return directed(n, func(r *rng.Rand, link func(u, v int)) {
		for v := 1; v < n; v++ {
			link(v-1, v)
		}
		for range n / 5 {
			u, v := r.IntN(n-1), r.IntN(n-1)
			link(min(u, v), max(u, v)+1)
		}
	})
}

// acyclic has ten edges for each node, each to a later one, and mostly to a near one.
func acyclic(n int) *graph.Graph {
	return directed(n, func(r *rng.Rand, link func(u, v int)) {
		for range 10 * n {
			u := r.IntN(n)
			link(u, u+r.IntN(1+r.IntN(n-u)))
		}
	})
}

// stages has two edges for each node, each from one of six stages to the next.
func stages(n int) *graph.Graph {
	const count = 6
	per := n / count
	return directed(count*per, func(r *rng.Rand, link func(u, v int)) {
		for range 2 * n {
			u := r.IntN((count - 1) * per)
			link(u, (u/per+1)*per+r.IntN(per))
		}
	})
}

// binaryTree is as even as n allows.
func binaryTree(n int) *graph.Graph { return sample.Tree(n, 2) }
