package plot

import (
	"context"
	"errors"
	"slices"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
)

// sizesFor measures the marks for a layout. Their sizes may follow a column that
// this very layout computes, such as depth; a run with plain sizes then gives it.
func (r *pipeline) sizesFor(ctx context.Context, l layout.Layout, boxes bool) (layout.Sizes, error) {
	sizes, err := r.sizes(ctx, boxes)
	if err == nil || errors.As(err, new(*param.Error)) {
		return sizes, err
	}
	plain, plainErr := layout.Run(ctx, l, layout.Input{Graph: r.graph, Attrs: r.attrs, Panel: r.env.Panel})
	if plainErr != nil {
		return sizes, err
	}
	informed := *r
	informed.attrs = r.attrs.With(plain.NodeColumns, plain.EdgeColumns)
	return informed.sizes(ctx, boxes)
}

// sizes measures the marks for a layout, by drawing them all at the origin.
func (r *pipeline) sizes(ctx context.Context, boxes bool) (layout.Sizes, error) {
	n, m := r.graph.NumNodes(), r.graph.NumEdges()
	trial := *r
	trial.report = func(string) {}
	trial.env.Layout = &layout.Result{Pos: make([]scene.Point, n), Boxes: boxes, Pixels: true}
	layers, err := trial.bind(ctx, true)
	if err != nil {
		return layout.Sizes{}, err
	}
	trial.bound = slices.DeleteFunc(layers, func(l *bind.Layer) bool { return !l.IsBody() && (!l.OfEdges() || l.Settings.LabelBy == "") })
	s, err := trial.sketch(ctx, panel{nodes: index.UpTo[int](n), edges: index.UpTo[int](m), pos: trial.env.Layout.Pos}, scene.Point{}, 1)
	if err != nil {
		return layout.Sizes{}, err
	}
	sizes := layout.Sizes{Nodes: make([]scene.Size, n)}
	for v, body := range s.canvas.NodeBodies {
		var bounds scene.Rect
		if body.Shape != nil {
			bounds = body.Shape.Bounds() // a triangle is not centred in them
		}
		sizes.Nodes[v] = scene.Size{W: num.Mul(2, max(-bounds.Min.X, bounds.Max.X, 1)), H: num.Mul(2, max(-bounds.Min.Y, bounds.Max.Y, 1))}
	}
	for i, l := range trial.bound {
		for _, label := range s.drawings[i].Labels {
			extent := label.Text.Extent()
			switch {
			case l.OfEdges():
				if sizes.EdgeLabels == nil {
					sizes.EdgeLabels = make([]scene.Size, m)
				}
				sizes.EdgeLabels[label.Item] = box.Larger(sizes.EdgeLabels[label.Item], extent)
			case boxes:
				sizes.Nodes[label.Item] = box.Larger(sizes.Nodes[label.Item], extent)
			}
		}
	}
	return sizes, nil
}
