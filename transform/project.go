package transform

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/progress"
)

var _ = define("project", Project{}, "onto", "keep one side of a two-mode network, linked by the neighbours that its nodes share")

// Project keeps one side of a two-mode network. Two of its nodes get an
// undirected edge if they share a neighbour on the other side, and its weight is
// how many they share.
//
// A node of the other side with k neighbours makes k(k-1)/2 pairs. The time is
// the sum of those, and MaxEdges bounds the memory.
type Project struct {
	Onto     string `param:"onto" default:"from" doc:"the side to keep: a condition such as type == person, or from or to for the nodes at that end of the edges"`
	MaxEdges int    `param:"max_edges" default:"10000000" min:"1" doc:"the most edges that it may make"`
}

func (t Project) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	side, err := t.side(ctx, g)
	if err != nil {
		return nil, fault.In("onto", err)
	}
	kept := g.Subgraph(func(v int) bool { return side.Keep[v] }, func(int) bool { return false })
	kept.SetDirected(false)
	warnOf(kept, "project", t.Onto, side)
	var from, to []int32
	for e := range g.NumEdges() {
		if u, v := g.Ends(e); side.Keep[u] != side.Keep[v] {
			from, to = append(from, int32(u)), append(to, int32(v))
		}
	}
	d := withNodesOf(kept)
	if within := g.NumEdges() - len(from); within > 0 {
		d.warnings = []string{fmt.Sprintf("project: %d of %d edges join nodes of one side, and are left out", within, g.NumEdges())}
	}
	if err := t.link(ctx, &d, g, adj.Undirected(g.NumNodes(), from, to, nil), side.Keep); err != nil {
		return nil, err
	}
	return d.graph()
}

func (t Project) side(ctx context.Context, g *graph.Graph) (graph.Selection, error) {
	if t.Onto != "from" && t.Onto != "to" {
		return graph.NewLookup(g).SelectNodes(ctx, t.Onto)
	}
	own, other := adj.Ends(g)
	if t.Onto == "to" {
		own, other = other, own
	}
	keep := make([]bool, g.NumNodes())
	for _, v := range own {
		keep[v] = true
	}
	if e := slices.IndexFunc(other, func(v int32) bool { return keep[v] }); e >= 0 {
		return graph.Selection{}, fmt.Errorf("node %q is at the from end of one edge and the to end of another; name the side by a condition, such as type == person",
			g.ID(int(other[e])))
	}
	return graph.Selection{Keep: keep}, nil
}

// link gives the draft an edge for each pair of kept nodes that are two hops apart, in the order of their ends.
func (t Project) link(ctx context.Context, d *draft, g *graph.Graph, ties *adj.Graph, keep []bool) error {
	number := make([]int32, len(keep)) // in the draft
	for v := 1; v < len(keep); v++ {
		if number[v] = number[v-1]; keep[v-1] {
			number[v]++
		}
	}
	shared := make([]int32, len(keep))
	var partners []int32
	var weights []int
	for u := range keep {
		if !keep[u] {
			continue
		}
		partners = partners[:0]
		for _, between := range ties.Neighbours(u) {
			others := ties.Neighbours(int(between))
			own, _ := slices.BinarySearch(others, int32(u))
			for _, v := range others[own+1:] {
				if shared[v] == 0 {
					partners = append(partners, v)
				}
				shared[v]++
			}
		}
		if len(weights)+len(partners) > t.MaxEdges {
			hub := busiest(ties, keep)
			return fault.Aboutf("max_edges", "it would make more than %d edges, as %q alone has %d neighbours; leave such hubs out with keep_nodes first",
				t.MaxEdges, g.ID(hub), ties.Degree(hub))
		}
		slices.Sort(partners)
		for _, v := range partners {
			d.from, d.to, weights = append(d.from, number[u]), append(d.to, number[v]), append(weights, int(shared[v]))
			shared[v] = 0
		}
		if err := progress.Step(ctx, "project", u+1, len(keep)); err != nil {
			return err
		}
	}
	d.edgeColumns = []*graph.Column{graph.NewColumn(weightAttr, weights)}
	return nil
}

// busiest is the node that is not kept and has the most neighbours.
func busiest(ties *adj.Graph, keep []bool) int {
	hub := slices.Index(keep, false)
	for v := range keep {
		if !keep[v] && ties.Degree(v) > ties.Degree(hub) {
			hub = v
		}
	}
	return hub
}
