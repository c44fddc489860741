package layout

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/seriate"
	"github.com/netfig/netfig/scene"
)

var _ = define("fabric", Fabric{}, "nodes as level lines and edges as upright ones, each with a place of its own")

// Fabric gives each node a row and each edge a column, as BioFabric does. The edges from a node
// to the rows below it stand together and grow longer, so that they form a wedge. Rows are 1 apart.
//
// It computes the node attribute "row" and the edge attribute "column", both from 1.
type Fabric struct {
	SortBy      string `param:"sort_by" doc:"node attribute that orders the rows; if empty, breadth first from the node with the most neighbours"`
	Descending  bool   `param:"descending" doc:"start with the greatest value of sort_by"`
	ShadowEdges bool   `param:"shadow_edges" doc:"draw each edge at its lower node too, so that every node has all its edges side by side"`
}

// thread is an edge in one column of a fabric, among those of the row home.
type thread struct {
	edge, home, other int
}

// Place implements [Layout].
func (l Fabric) Place(ctx context.Context, in Input) (*Result, error) {
	g, n := in.Graph, in.Graph.NumNodes()
	order, err := Sorting{l.SortBy, l.Descending}.order(ctx, in)
	if err != nil {
		return nil, err
	}
	if l.SortBy == "" {
		order = seriate.ByDegree(in.hops())
	}
	row := places(order)
	threads, err := l.threads(ctx, g, row)
	if err != nil {
		return nil, err
	}
	pitch, room := fabricPitch(in, len(threads))
	r := &Result{Routes: make([]scene.Path, g.NumEdges()), Ends: slices.Repeat([][2]End{{AsRouted, AsRouted}}, g.NumEdges())}
	if l.ShadowEdges {
		r.TwinRoutes = make([]scene.Path, g.NumEdges())
	}
	t := trait.Of(r)
	t.Room, t.NodeHue, t.EdgeHue = room, row, make([]int, g.NumEdges())
	first, last, column := make([]int, n), make([]int, n), make([]int, g.NumEdges()) // columns count from 1
	for i, th := range threads {
		u, v := g.Ends(th.edge)
		first[u], first[v], last[u], last[v] = cmp.Or(first[u], i+1), cmp.Or(first[v], i+1), i+1, i+1
		x, overhang := num.Mul(float64(i+1), pitch), 0.0
		if u == v {
			overhang = 0.35
		}
		route := scene.Polyline(scene.Point{X: x, Y: overhang - float64(row[u])}, scene.Point{X: x, Y: -overhang - float64(row[v])})
		if th.other < th.home {
			r.TwinRoutes[th.edge] = route
			continue
		}
		r.Routes[th.edge], column[th.edge], t.EdgeHue[th.edge] = route, i+1, th.home
	}
	for v := range n {
		if first[v] == 0 { // it has no edge
			first[v], last[v] = len(threads)+1, len(threads)+1
		}
		at := func(column float64) scene.Point { return scene.Point{X: num.Mul(column, pitch), Y: -float64(row[v])} }
		start, end := at(float64(first[v])-0.5), at(float64(last[v])+0.5)
		r.Pos, r.Ranges = append(r.Pos, start.Lerp(end, 0.5)), append(r.Ranges, scene.Polyline(start, end))
		r.Headings = append(r.Headings, Heading{Node: v, At: start, Outward: scene.Point{X: -1}, Breadth: 1})
	}
	r.NodeColumns = []*graph.Column{graph.ColumnFunc("row", n, func(v int) graph.Value { return graph.ValueOf(row[v] + 1) })}
	r.EdgeColumns = []*graph.Column{graph.NewColumn("column", column)}
	return r, nil
}

// threads lists the columns from the left.
func (l Fabric) threads(ctx context.Context, g *graph.Graph, row []int) ([]thread, error) {
	var threads []thread
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		upper, lower := min(row[u], row[v]), max(row[u], row[v])
		threads = append(threads, thread{e, upper, lower})
		if l.ShadowEdges && u != v {
			threads = append(threads, thread{e, lower, upper})
		}
	}
	return threads, progress.Sort(ctx, threads, func(a, b thread) int {
		return cmp.Or(cmp.Compare(a.home, b.home), cmp.Compare(a.other, b.other), cmp.Compare(a.edge, b.edge))
	})
}

// fabricPitch is the distance between columns at which the drawing has about the panel's shape,
// and the panel in which its rows can be named and its columns told apart.
func fabricPitch(in Input, columns int) (pitch float64, room scene.Size) {
	const (
		widest         = 1.5 // in rows
		namesShare     = 0.08
		readableColumn = 3.5 // pixels
		largest        = 1800
	)
	frame, rows := in.frame(), float64(max(in.Graph.NumNodes(), 1))
	pitch = min(frame.W*(1-namesShare)/frame.H*rows/float64(columns+1), widest)
	grow := max(float64(columns)*readableColumn/frame.W, min(rows, mostNamedRows)*readableRow/frame.H)
	grow = min(grow, largest/max(frame.W, frame.H))
	return pitch, scene.Size{W: num.Mul(in.Panel.W, grow), H: num.Mul(in.Panel.H, grow)}
}
