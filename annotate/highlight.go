package annotate

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("path", func(opts ...Option) geom.Layer { return Path("", "", opts...) }, "from", "to")
	_ = catalog.Add("neighbors", func(opts ...Option) geom.Layer { return Neighbors("", opts...) }, "node")
)

// Path highlights a shortest path between the nodes with two ids, along the
// edges' direction if they have one. It is an error if there is none. It takes
// [Color] and [Weights].
func Path(from, to string, opts ...Option) geom.Layer {
	given := func(s *Settings) { s.From, s.To = from, to }
	return newAnnotation("Path", "from to color weights", append([]Option{given}, opts...), drawPath).onTop()
}

// Neighbors highlights the node with an id, the nodes within some hops of it in
// either direction, and the edges that lead to them. It takes [Color] and [Hops].
func Neighbors(node string, opts ...Option) geom.Layer {
	given := func(s *Settings) { s.Node = node }
	return newAnnotation("Neighbors", "node color hops", append([]Option{given}, opts...), drawNeighbors).onTop()
}

func drawPath(ctx context.Context, s sheet) (geom.Drawing, error) {
	from, err := s.find("from", s.From)
	if err != nil {
		return geom.Drawing{}, err
	}
	to, err := s.find("to", s.To)
	if err != nil {
		return geom.Drawing{}, err
	}
	lengths, err := s.Attrs.Lengths(ctx, s.Weights)
	if err != nil {
		return geom.Drawing{}, fault.In("weights", err)
	}
	distance, order := s.distances(from, s.Graph.Directed(), lengths)
	if math.IsInf(distance[to], 1) {
		return geom.Drawing{}, fmt.Errorf("no path leads from %q to %q", s.From, s.To)
	}
	// For each node, the first edge that ends a shortest path to it. Distances may
	// be equal by rounding, so the order of the search says which end comes first.
	turn := slices.Repeat([]int{len(order)}, len(distance))
	for i, v := range order {
		turn[v] = i
	}
	type step struct{ edge, from int }
	arrival := map[int]step{}
	for e := range s.Graph.NumEdges() {
		length := 1.0
		if lengths != nil {
			length = lengths[e]
		}
		u, v := s.Graph.Ends(e)
		if !s.Graph.Directed() && turn[u] > turn[v] {
			u, v = v, u
		}
		if _, found := arrival[v]; !found && turn[u] < turn[v] && distance[u]+length == distance[v] {
			arrival[v] = step{e, u}
		}
	}
	nodes, edges := map[int]bool{from: true}, map[int]bool{}
	for v := to; !nodes[v]; v = arrival[v].from {
		nodes[v], edges[arrival[v].edge] = true, true
	}
	return s.highlight(func(v int) bool { return nodes[v] }, func(e int) bool { return edges[e] }), nil
}

func drawNeighbors(_ context.Context, s sheet) (geom.Drawing, error) {
	center, err := s.find("node", s.Node)
	if err != nil {
		return geom.Drawing{}, err
	}
	distance, _ := s.distances(center, false, nil)
	near := func(v int) bool { return distance[v] <= float64(cmp.Or(s.Hops, 1)) }
	return s.highlight(near, func(e int) bool {
		u, v := s.Graph.Ends(e)
		return near(u) && near(v) && distance[u] != distance[v]
	}), nil
}

func (s sheet) distances(source int, directed bool, lengths []float64) (distance []float64, order []int32) {
	build := adj.Undirected
	if directed {
		build = adj.Directed
	}
	from, to := adj.Ends(s.Graph)
	distance = make([]float64, s.Graph.NumNodes())
	return distance, paths.NewSearch(build(len(distance), from, to, lengths)).From(source, distance)
}

// highlight lays a band along edges and around nodes. It covers no
// node, so it may lie under or over them.
func (s sheet) highlight(node, edge func(int) bool) (d geom.Drawing) {
	const band, ring = 3, 2 // a wider ring would reach the labels
	style := scene.Style{Stroke: s.color(s.Style.Accent.Faded(0.85)), Width: band}
	for _, e := range s.Edges {
		if !edge(e) {
			continue
		}
		u, v := s.Graph.Ends(e)
		path := curve.Stroke(s.EdgeBodies[e].Shape)
		if path == nil {
			path = scene.Polyline(s.Canvas.Pos[u], s.Canvas.Pos[v])
		}
		path = curve.TrimEnd(curve.TrimEnd(path, curve.Inside(s.rim(v, ring-0.3))).Reversed(), curve.Inside(s.rim(u, ring-0.3)))
		if path != nil {
			d.Marks = append(d.Marks, scene.Mark{Shape: curve.Simplest(path), Style: style})
		}
	}
	style.Width = ring
	for _, v := range s.Nodes {
		if node(v) {
			d.Marks = append(d.Marks, scene.Mark{Shape: s.rim(v, num.Half(ring)), Style: style})
		}
	}
	return d
}
