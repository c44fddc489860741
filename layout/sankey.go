package layout

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/sankey"
	"github.com/netfig/netfig/scene"
)

var _ = define("sankey", Sankey{}, "flows as ribbons between bars, as wide as their weights")

// Sankey draws each node as a bar in a column, and each edge as a ribbon from its first end to
// its second, even in an undirected graph. Widths are true to the weights, and no ribbon runs through a
// bar. A light set of edges breaks the cycles; those and the loops turn round and run back.
//
// It computes the node attributes "layer", the column from 0, and "total", the greater of what
// enters and what leaves; and the edge attribute "reversed", which is true for those that run back.
type Sankey struct {
	Weight       string  `param:"weight" doc:"edge attribute that the widths stand for, or 1 to count edges; if empty, the attribute weight, value, count, amount or flow"`
	Align        string  `param:"align" default:"justify" enum:"justify,left,right,center" doc:"where nodes go that have a choice of column; justify is left, but with those that nothing leaves in the last"`
	Layer        string  `param:"layer" doc:"node attribute with a value for each column, in their order; in place of align"`
	NodeWidth    float64 `param:"node_width" default:"12" above:"0" max:"1000" doc:"width of the bars, in pixels"`
	NodeDistance float64 `param:"node_distance" default:"12" above:"0" max:"1000" doc:"gap between the bars of a column, in pixels; less if there is no room"`
	SortBy       string  `param:"sort_by" doc:"node attribute that orders each column from the top; if empty, so that few ribbons cross"`
	Descending   bool    `param:"descending" doc:"start with the greatest value of sort_by"`
}

// Place implements [Layout].
func (l Sankey) Place(ctx context.Context, in Input) (*Result, error) {
	g := in.Graph
	w, err := in.flows(ctx, l.Weight)
	if err != nil {
		return nil, err
	}
	flows := sankey.Flows{N: g.NumNodes(), Weight: w.shares()}
	flows.From, flows.To = in.ends()
	o := sankey.Options{BarWidth: l.NodeWidth, Gap: l.NodeDistance}
	o.Rank, err = Sorting{l.SortBy, l.Descending}.ranks(ctx, in)
	if err != nil {
		return nil, err
	}
	o.Column, err = l.columns(ctx, in, flows)
	if err != nil || flows.N == 0 {
		return &Result{}, err
	}
	names, err := in.measure(true)
	if err != nil {
		return nil, err
	}
	var room scene.Size
	o.Size, room = l.size(in, o.Column, names.Nodes)
	d, err := sankey.Draw(ctx, flows, o)
	if err != nil {
		return nil, err
	}
	r := sankeyResult(d, o)
	if flows.N <= mostNamedRows {
		trait.Of(r).Room = room
	}
	r.NodeColumns = []*graph.Column{graph.NewColumn("layer", o.Column)}
	r.EdgeColumns = []*graph.Column{graph.ColumnFunc("reversed", g.NumEdges(), func(e int) graph.Value {
		return graph.ValueOf(o.Column[flows.From[e]] >= o.Column[flows.To[e]])
	})}
	totals, out := w.throughput(g)
	for v := range totals {
		totals[v] = max(totals[v], out[v])
	}
	w.stateAmounts(r, totals)
	colorBySource(r, g, sankeyHues(out))
	return r, nil
}

func (l Sankey) columns(ctx context.Context, in Input, flows sankey.Flows) ([]int, error) {
	if l.Layer == "" {
		return sankey.Columns(ctx, flows, l.Align)
	}
	if l.Align != "justify" {
		return nil, param.Under("align", errors.New("it has no effect with layer"))
	}
	c, err := in.complete(ctx, "layer", l.Layer)
	if err != nil {
		return nil, err
	}
	return ranks(c, flows.N, c.Levels()), nil
}

// size is that of the drawing: the panel, less the names beside the first and the last column.
// room is the panel in which the columns would be far enough apart for the names between them.
func (l Sankey) size(in Input, columns []int, names []scene.Size) (size, room scene.Size) {
	const (
		boxPadding = 16   // by which a name's box is wider than the name and its gap, in pixels
		pitch      = 110  // from one column to the next
		largest    = 1600 // side of the room
	)
	last := slices.Max(columns)
	counts := make([]float64, last+1)
	var before, after float64
	for v, column := range columns {
		counts[column]++
		if column == 0 {
			before = max(before, names[v].W-boxPadding)
		}
		if column == last {
			after = max(after, names[v].W-boxPadding)
		}
	}
	size = in.frame()
	size.W = max(size.W-before-after, num.Half(size.W))
	room = scene.Size{W: min(num.Mul(float64(last), pitch)+before+after, largest), H: min(num.Mul(slices.Max(counts), 2.5*l.NodeDistance), largest)}
	if in.sideways {
		room.W, room.H = room.H, room.W
	}
	return size, room
}

// sankeyResult turns a drawing right side up. Names go right of the bars, and left of the first column's.
func sankeyResult(d sankey.Drawing, o sankey.Options) *Result {
	r := &Result{Flow: scene.Point{X: 1}, Ends: slices.Repeat([][2]End{{AsRouted, AsRouted}}, len(d.Routes))}
	for v, bar := range d.Bars {
		tile := TileOf(scene.Bounds(upsideDown(bar.Min), upsideDown(bar.Max)))
		outward := scene.Point{X: 1}
		if o.Column[v] == 0 {
			outward.X = -1
		}
		r.Pos, r.Areas = append(r.Pos, tile.Center), append(r.Areas, tile)
		r.Headings = append(r.Headings, Heading{
			Node: v, At: tile.Center.Add(outward.Scale(tile.Across.X)), Outward: outward, Breadth: bar.Size().H + d.Gap, EitherSide: true,
		})
	}
	for e, route := range d.Routes {
		r.Routes = append(r.Routes, route.Map(upsideDown))
		r.Ribbons = append(r.Ribbons, Ribbon{Outline: d.Outlines[e].Map(upsideDown), Width: d.Widths[e]})
	}
	return r
}

// sankeyHues gives the theme's first colours, which are its best, to the nodes with the most ribbon.
func sankeyHues(outflow []float64) []int {
	order := index.UpTo[int](len(outflow))
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(outflow[v], outflow[u]) })
	return places(order)
}

// colorBySource states the nodes' default colours, and gives each edge that of its first end.
func colorBySource(r *Result, g *graph.Graph, hues []int) {
	t := trait.Of(r)
	t.NodeHue, t.EdgeHue = hues, make([]int, g.NumEdges())
	for e := range t.EdgeHue {
		u, _ := g.Ends(e)
		t.EdgeHue[e] = hues[u]
	}
}
