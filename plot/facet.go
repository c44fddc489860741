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
type Facet struct {
	Nodes   string `param:"nodes" doc:"node attribute; a panel has its value's nodes and the edges between them"`
	Edges   string `param:"edges" doc:"edge attribute; a panel has its value's edges and all nodes"`
	Columns int    `param:"columns" min:"1" doc:"panels in a row; by default what makes them largest"`
	Context bool   `param:"context" doc:"draw the whole graph faintly under each panel"`
	Bin     string `param:"bin" doc:"the span of one panel: hour, day, week, month, quarter or year for dates, or a width such as 10 for numbers"`
	// Measures set to "panel" makes degree, rank(x) and the like those of each panel alone.
	// A scale then spans the values of all panels.
	Measures string `param:"measures" enum:"graph,panel" doc:"what the layers' measures, such as degree, are of: the whole graph, which is the default, or each panel"`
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
	if f.Bin != "" && f.Nodes+f.Edges == "" {
		return p.failed(facetFault("bin", errors.New("bin needs nodes or edges; the layout dynamic has a bin of its own")))
	}
	return p.ofGraph("Facet")
}

// panel is the part of the graph that is drawn in one place.
type panel struct {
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
		return nil, fault.InStep("layout", "layout dynamic", fault.Inf("time",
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
			panels = append(panels, panel{label: headings[k], nodes: slices.Clone(f.Nodes), edges: slices.Clone(f.Edges), pos: pos})
		}
	}
	if f := r.facet; f != (Facet{}) && f.Nodes+f.Edges == "" && len(result.Frames) == 0 {
		r.report("plot.Facet: it names no attribute and the layout has no frames, so there is one panel")
	}
	if err := r.drawOrder(ctx, panels); err != nil {
		return nil, err
	}
	panels, err := r.split(ctx, panels, "edges", r.facet.Edges, r.attrs.Edge, r.graph.NumEdges(), func(p *panel, in func(int) bool) {
		p.edges = index.Kept(p.edges, in)
	})
	if err != nil {
		return nil, err
	}
	hidden := countEdges(panels)
	panels, err = r.split(ctx, panels, "nodes", r.facet.Nodes, r.attrs.Node, r.graph.NumNodes(), func(p *panel, in func(int) bool) {
		p.nodes, p.edges = index.Kept(p.nodes, in), index.Kept(p.edges, func(e int) bool {
			u, v := r.graph.Ends(e)
			return in(u) && in(v)
		})
	})
	for i := range panels {
		panels[i].prepared = map[*bind.Layer]geom.Layer{}
	}
	hidden -= countEdges(panels)
	if err == nil && hidden > 0 && !r.facet.Context {
		r.report(fmt.Sprintf("%d edges join nodes of different panels, and are in none", hidden))
	}
	if err != nil {
		return nil, err
	}
	return r.byPlace(panels), nil
}

// split narrows each panel to each value of an attribute, if one is named.
func (r *pipeline) split(
	ctx context.Context, panels []panel, key, attr string,
	find func(context.Context, string) (*graph.Column, error), rows int, narrow func(p *panel, in func(int) bool),
) ([]panel, error) {
	if attr == "" {
		return panels, nil
	}
	c, err := find(ctx, attr)
	if err != nil {
		return nil, facetFault(key, err)
	}
	if c, err = r.binned(ctx, key, c); err != nil {
		return nil, facetFault("bin", fmt.Errorf("bin: %w", err))
	}
	levels := c.Levels()
	if rows == 0 || slices.ContainsFunc(index.UpTo[int](rows), func(i int) bool { return c.At(i).Kind() == graph.Missing }) {
		levels = append(levels, graph.Value{})
	}
	if count := len(panels) * len(levels); count > mostPanels {
		return nil, facetFault(key, fmt.Errorf("attribute %q would make %d panels, and the most is %d%s", attr, count, mostPanels, binAdvice(c)))
	}
	values := make([]string, len(levels))
	for i, level := range levels {
		values[i] = c.Spelling(level)
	}
	headings := ticks.Headings(attr, values)
	var out []panel
	for _, whole := range panels {
		for i, level := range levels {
			p := whole
			p.label = headings[i]
			if whole.label != "" {
				p.label = whole.label + ", " + p.label
			}
			narrow(&p, func(i int) bool { return c.At(i) == level })
			out = append(out, p)
		}
	}
	return out, nil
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
