package layout

import (
	"context"
	"fmt"
	"math"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/layout/internal/bipartite"
	"github.com/netfig/netfig/scene"
)

var _ = define("bipartite", Bipartite{}, "two kinds of node in two rows, with few crossings")

// Bipartite spreads the two sides of a graph along the top and the bottom of the
// figure, in an order with few crossings. It computes the node attribute side,
// which is 0 for the top and 1 for the bottom.
type Bipartite struct {
	Side     string `param:"side" doc:"node attribute with two values, the lesser for the top; found from the edges if empty"`
	Vertical bool   `param:"vertical" doc:"two columns, left and right, rather than two rows"`
}

// Place implements [Layout].
func (l Bipartite) Place(ctx context.Context, in Input) (*Result, error) {
	side, err := l.sides(ctx, in)
	if err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var from, to []int32
	var within int
	for e := range in.Graph.NumEdges() {
		if u, v := in.Graph.Ends(e); side[u] != side[v] {
			from, to = append(from, int32(u)), append(to, int32(v))
		} else if u != v {
			within++
		}
	}
	rows, err := bipartite.Order(ctx, adj.Undirected(len(side), from, to, nil), side)
	if err != nil {
		return nil, err
	}
	r := l.spread(rows, in.Panel)
	r.NodeColumns = []*graph.Column{graph.NewColumn("side", side)}
	if within > 0 {
		r.Routes = archesWithin(in.Graph, side, r)
		r.Warnings = []string{fmt.Sprintf("the graph is not bipartite: %d of %d edges join nodes of one side", within, in.Graph.NumEdges())}
	}
	return r, nil
}

func (l Bipartite) sides(ctx context.Context, in Input) ([]int, error) {
	if l.Side == "" {
		from, _ := in.ends()
		return bipartite.Sides(in.hops(), from), nil
	}
	c, err := in.complete(ctx, "side", l.Side)
	if err != nil {
		return nil, err
	}
	levels := c.Levels()
	if len(levels) > 2 {
		return nil, fault.Inf("side", "%q has %d values, such as %q, %q and %q; it needs two", l.Side, len(levels), levels[0], levels[1], levels[2])
	}
	return ranks(c, in.Graph.NumNodes(), levels), nil
}

// spread gives each node of a row an equal share of the longer row's length.
func (l Bipartite) spread(rows [2][]int32, panel scene.Size) *Result {
	r := &Result{Pos: make([]scene.Point, len(rows[0])+len(rows[1])), Flow: scene.Point{Y: -1}}
	along, shape := scene.Point{X: 1}, panel.H/panel.W
	if l.Vertical {
		r.Flow, along, shape = scene.Point{X: 1}, scene.Point{Y: -1}, panel.W/panel.H
	}
	length := float64(max(len(rows[0]), len(rows[1])))
	gap := r.Flow.Scale(max(length-1, 1) * shape * 0.75)
	for side, row := range rows {
		for i, v := range row {
			r.Pos[v] = along.Scale(length * (float64(i) + 0.5) / float64(len(row))).Add(gap.Scale(float64(side)))
		}
	}
	return r
}

// archesWithin routes the edges within a side outside its row, clear of the nodes between their ends.
func archesWithin(g *graph.Graph, side []int, r *Result) []scene.Path {
	routes, seen := make([]scene.Path, g.NumEdges()), repeats{}
	for e := range routes {
		if u, v := g.Ends(e); side[u] == side[v] && u != v {
			height := math.Sqrt(r.Pos[u].Dist(r.Pos[v])) * float64(2+seen.next(u, v)) / 4
			routes[e] = arch(r.Pos[u], r.Pos[v], r.Flow.Scale(float64(2*side[u]-1)*height))
		}
	}
	return routes
}
