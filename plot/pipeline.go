package plot

import (
	"context"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/plot/internal/legend"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// pipeline is one render of the plot of a graph.
type pipeline struct {
	Plot
	env      geom.Env
	attrs    *graph.Lookup
	bound    []*bind.Layer
	report   warner
	shown    []panel        // nil before the layout has run
	placed   *layout.Result // as the layout gave it
	measured bool           // the layout asked for the sizes of the marks
	// flow is the layout's, once a first run has shown that the marks' sizes depend on it.
	flow scene.Point
	// measuring is set while marks are drawn at the origin only for their sizes.
	measuring bool
	// measuredPanels is nil unless each panel has measures of its own.
	measuredPanels []bind.Panel
}

// render runs the pipeline, and returns the panels with their legends, and each
// panel's sketch. A side of room that is 0 is open.
func (p Plot) render(ctx context.Context, style theme.Style, room scene.Size, share float64, warn warner) (box.Block, []*sketch, error) {
	r := p.pipeline(style, share, warn)
	r.placed = p.sharing.begin(r)
	result, err := r.place(ctx)
	if err != nil {
		return box.Block{}, nil, err
	}
	r.env.Layout, r.attrs = result.Projected(), r.attrs.With(result.NodeColumns, result.EdgeColumns)
	r.reportUnshown(result)
	return r.draw(ctx, room)
}

// draw is the part of render after the layout. It starts anew, once, if nodes' boxes have to be moved apart.
func (r *pipeline) draw(ctx context.Context, room scene.Size) (box.Block, []*sketch, error) {
	panels, err := r.panels(ctx)
	if err != nil {
		return box.Block{}, nil, err
	}
	r.measurePanels(panels)
	space := r.space(room, len(panels)/r.stacked())
	r.shown, r.env.Panel = panels, r.arrange(panels, space).cell
	for _, p := range panels {
		r.env.PanelNodes, r.env.PanelEdges = max(r.env.PanelNodes, len(p.nodes)), max(r.env.PanelEdges, len(p.edges))
	}
	r.bound, err = r.bind(ctx, false)
	if err != nil || r.sharing.gathering() {
		return box.Block{}, nil, err
	}
	set := legend.Set{Position: r.legend, Layers: r.bound, Style: r.env.Style, Guides: true}
	set.Explains = func(m *bind.Mapping) bool { return m.Shared == nil || r.ownLegends }
	legends := set.Draw(space)
	fitted, err := r.fitWithRoomForLabels(ctx, panels, set.Remainder(space, room, legends))
	if err != nil {
		return box.Block{}, nil, err
	}
	apart, err := r.uncovered(ctx, fitted.sketches)
	if err != nil {
		return box.Block{}, nil, err
	}
	if apart != nil {
		r.report.all("layout "+apart.Name, apart.Warnings)
		r.env.Layout = apart
		return r.draw(ctx, room)
	}
	return set.Attach(r.assemblePanels(fitted, panels), legends), fitted.sketches, nil
}

// bind declares the layers and ties them to the attributes; see [bind.Binder] for sizesOnly.
func (r *pipeline) bind(ctx context.Context, sizesOnly bool) ([]*bind.Layer, error) {
	layers, err := r.declareLayers()
	if err != nil {
		return nil, err
	}
	if r.facet.Context {
		under, _ := bind.Declare(r.env, bind.Source{Layer: ghost{}}) // which has no settings to be wrong
		layers = append(under, layers...)
	}
	err = bind.Binder{Env: r.env, Attrs: r.attrs, Warn: r.report, SizesOnly: sizesOnly, Pool: r.sharing.scales(), Panels: r.measuredPanels}.Bind(ctx, layers)
	if err != nil {
		return nil, err
	}
	r.nameForemost(layers)
	return layers, r.growPoints(ctx, layers)
}

func (p Plot) pipeline(style theme.Style, share float64, warn warner) *pipeline {
	r := &pipeline{Plot: p, attrs: graph.NewLookup(p.graph), report: warn}
	r.env = geom.Env{Graph: p.graph, Layers: p.layers, Style: style, Panel: nominalRoom(p.innerSize(style), p.graph.NumNodes(), share)}
	return r
}

// place runs the layout, unless that has been done.
func (r *pipeline) place(ctx context.Context) (*layout.Result, error) {
	r.report.all("", r.graph.Warnings())
	if r.placed == nil {
		var err error
		if r.placed, err = r.runLayout(ctx); err != nil {
			return nil, err
		}
	}
	r.report.all("layout "+r.placed.Name, r.placed.Warnings)
	return r.placed, nil
}

func (r *pipeline) runLayout(ctx context.Context) (*layout.Result, error) {
	var l layout.Layout = layout.Auto{}
	if r.layout != nil {
		l = r.layout
	}
	result, err := layout.Run(ctx, l, r.layoutInput(ctx, l))
	if err == nil && r.turnsBars(result) {
		r.flow = result.Flow
		result, err = layout.Run(ctx, l, r.layoutInput(ctx, l))
	}
	if err == nil && r.measured && r.grownFor(result) != r.env.Panel { // its lengths are pixels, which are not to be scaled up
		in := r.layoutInput(ctx, l)
		in.Panel = r.grownFor(result)
		result, err = layout.Run(ctx, l, in)
	}
	return result, err
}

func (r *pipeline) layoutInput(ctx context.Context, l layout.Layout) layout.Input {
	return layout.Input{
		Graph: r.graph, Attrs: r.attrs, Panel: r.env.Panel,
		Sizes: func(boxes bool) (layout.Sizes, error) {
			r.measured = true
			return r.sizesFor(ctx, l, boxes)
		},
	}
}
