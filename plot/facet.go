package plot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scene"
)

// Facet splits a plot into a panel for each value of an attribute, or for each
// pair of values of two. The panels share one layout and all scales.
//
// With RowNodes or RowEdges they form a grid, whose columns are the values of Nodes and
// Edges, or a layout's frames. A facet with both Nodes and Edges is a grid too, with a row for
// each value of Edges, unless Columns is set.
type Facet struct {
	Nodes   string `param:"nodes" doc:"node attribute; a panel has its value's nodes and the edges between them"`
	Edges   string `param:"edges" doc:"edge attribute; a panel has its value's edges and all nodes"`
	Columns int    `param:"columns" min:"1" doc:"panels in a row; by default what makes them largest"`
	Context bool   `param:"context" doc:"draw the whole graph faintly under each panel"`
	Bin     string `param:"bin" doc:"the span of one panel: hour, day, week, month, quarter or year for dates, or a width such as 10 for numbers"`
	// Measures set to "panel" makes degree, rank(x) and the like those of each panel alone.
	// A scale then spans the values of all panels.
	Measures string `param:"measures" enum:"graph,panel" doc:"what the layers' measures, such as degree, are of: the whole graph, which is the default, or each panel"`

	RowNodes string `param:"row_nodes" doc:"node attribute whose values are the rows of a grid"`
	RowEdges string `param:"row_edges" doc:"edge attribute whose values are the rows of a grid"`
	Order    string `param:"order" list:"true" doc:"the values that come first, of any of the attributes; the rest follow in their own order"`
}

// mostPanels is far more than can be read; beyond it the attribute is a mistake.
const mostPanels = 400

// mostFrameItems bounds more frames than that, times the graph's nodes and
// edges. Each such item takes about 50 bytes while the figure is drawn.
const mostFrameItems = 20_000_000

// Facet draws the plot as small multiples. A layout with frames, such as
// "dynamic", does so by itself, and needs no attribute.
func (p Plot) Facet(f Facet) Plot {
	p.facet = f
	if f == (Facet{}) || f.Columns < 0 {
		return p.failed(errors.New("plot.Facet: it needs Nodes, Edges or a positive number of Columns"))
	}
	if _, err := param.Resolve(f); err != nil {
		return p.failed(fault.InStep("facet", "plot.Facet", err))
	}
	if f.Columns > 0 && f.isGrid() {
		return p.failed(facetFault("columns", errors.New("columns has no effect with row_nodes or row_edges, where each value has a column")))
	}
	if f.Order != "" && len(f.keys()) == 0 {
		return p.failed(facetFault("order", errors.New("order needs nodes or edges")))
	}
	if f.Bin != "" && len(f.keys()) == 0 {
		return p.failed(facetFault("bin", errors.New("bin needs nodes or edges; the layout dynamic has a bin of its own")))
	}
	return p.ofGraph("Facet")
}

// panel is the part of the graph that is drawn in one place.
type panel struct {
	gridPlace
	label        string
	number       int           // from 1, if it has measures of its own
	nodes, edges []int         // in the order of drawing
	pos          []scene.Point // in the layout's units, by node number
	areas        []layout.Area // likewise, if the layout has any
	// prepared has what the layers' Prepare returned. It is nil in a trial drawing.
	prepared map[*bind.Layer]geom.Layer
}

// panels splits the graph by the layout's frames and then by the facets.
func (r *pipeline) panels(ctx context.Context) ([]panel, error) {
	result := r.env.Layout
	panels := []panel{{nodes: index.UpTo[int](r.graph.NumNodes()), edges: index.UpTo[int](r.graph.NumEdges()), pos: result.Pos, areas: result.Areas}}
	if n := len(result.Frames); n > mostPanels && n*(r.graph.NumNodes()+r.graph.NumEdges()) > mostFrameItems {
		return nil, fault.InStep("layout", "layout "+result.Name, fault.Inf("time",
			"%d distinct times are too many to draw a panel for each; group them with bin, as in --set bin=month for dates or --set bin=3600 for numbers", n))
	}
	if len(result.Frames) > 0 {
		panels = panels[:0]
		times := make([]string, len(result.Frames))
		for i, f := range result.Frames {
			times[i] = f.Label
		}
		headings := ticks.Headings("time", times)
		for k, f := range result.Frames {
			pos := slices.Clone(result.Pos)
			for i, v := range f.Nodes {
				pos[v] = f.Pos[i]
			}
			panels = append(panels, panel{gridPlace: gridPlace{columnTitle: headings[k]}, label: headings[k], nodes: slices.Clone(f.Nodes), edges: slices.Clone(f.Edges), pos: pos})
		}
	}
	if f := r.facet; f != (Facet{}) && len(f.keys()) == 0 && len(result.Frames) == 0 {
		r.report("plot.Facet: it names no attribute and the layout has no frames, so there is one panel")
	}
	if err := r.drawOrder(ctx, panels); err != nil {
		return nil, err
	}
	panels, err := r.splitAll(ctx, panels)
	if err != nil {
		return nil, err
	}
	for i := range panels {
		panels[i].prepared = map[*bind.Layer]geom.Layer{}
	}
	r.byRow(panels)
	return r.byPlace(panels), nil
}

// splitAll splits the panels by each of the facet's attributes.
func (r *pipeline) splitAll(ctx context.Context, panels []panel) ([]panel, error) {
	keys := r.facet.keys()
	columns, err := r.facetColumns(ctx, keys)
	if err != nil {
		return nil, err
	}
	levels, err := r.facetLevels(keys, columns, len(panels))
	if err != nil {
		return nil, err
	}
	hidden := countEdges(panels)
	for i, key := range keys {
		panels = r.split(panels, key, columns[i], levels[i])
	}
	hidden -= countEdges(panels)
	if hidden > 0 && !r.facet.Context {
		r.report(fmt.Sprintf("%d edges join nodes of different panels, and are in none", hidden))
	}
	return panels, nil
}

// split narrows each panel to each level of a column.
func (r *pipeline) split(panels []panel, key facetKey, c *graph.Column, levels []graph.Value) (out []panel) {
	headings := ticks.Headings(key.attr, spellings(c, levels))
	for _, whole := range panels {
		for i, level := range levels {
			p, in := whole, func(row int) bool { return c.At(row) == level }
			p.label = joinTitles(p.label, headings[i])
			if key.ofRows {
				p.row, p.rowTitle = p.row*len(levels)+i, joinTitles(p.rowTitle, headings[i])
			} else {
				p.columnTitle = joinTitles(p.columnTitle, headings[i])
			}
			hasEdge := in
			if key.ofNodes {
				p.nodes, hasEdge = index.Kept(p.nodes, in), func(e int) bool {
					u, v := r.graph.Ends(e)
					return in(u) && in(v)
				}
			}
			p.edges = index.Kept(p.edges, hasEdge)
			out = append(out, p)
		}
	}
	return out
}

func joinTitles(first, second string) string {
	if first == "" {
		return second
	}
	return first + ", " + second
}

func facetFault(key string, err error) error {
	return fault.InStep("facet", "plot.Facet", &fault.Key{Name: key, Err: err})
}

func countEdges(panels []panel) (count int) {
	for _, p := range panels {
		count += len(p.edges)
	}
	return count
}

// drawOrder sorts the panels' nodes and edges for drawing: far ones first, and then
// the edges by each ReorderEdges in turn.
func (r *pipeline) drawOrder(ctx context.Context, panels []panel) error {
	if depth := r.env.Layout.Depth; len(depth) > 0 {
		edgeDepth := func(e int) float64 {
			u, v := r.graph.Ends(e)
			return depth[u] + depth[v]
		}
		for _, p := range panels {
			slices.SortStableFunc(p.nodes, func(u, v int) int { return cmp.Compare(depth[v], depth[u]) })
			slices.SortStableFunc(p.edges, func(e, f int) int { return cmp.Compare(edgeDepth(f), edgeDepth(e)) })
		}
	}
	for k, o := range r.orders {
		c, err := r.attrs.Edge(ctx, o.attr)
		if err != nil {
			return &fault.Step{Origin: fault.Origin{Step: "reorder_edges", Index: k}, Name: "plot.ReorderEdges", Err: err}
		}
		r.checkOrder("plot.ReorderEdges", c)
		for i, p := range panels {
			sorted := c.Pick(p.edges).Sorted(len(p.edges), o.order)
			for k := range sorted {
				sorted[k] = p.edges[sorted[k]]
			}
			panels[i].edges = sorted
		}
	}
	return nil
}
