package plot

import (
	"context"
	"errors"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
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
	n := r.graph.NumNodes()
	trial := *r
	trial.report, trial.measuring = func(string) {}, true
	trial.env.Layout = &layout.Result{Pos: make([]scene.Point, n), Boxes: boxes, Pixels: true, Flow: r.flow}
	layers, err := trial.bind(ctx, true)
	if err != nil {
		return layout.Sizes{}, err
	}
	trial.bound = slices.DeleteFunc(layers, func(l *bind.Layer) bool { return !l.IsBody() && !r.mayNeedRoom(l) })
	s, err := trial.sketch(ctx, r.panelAtOrigin(), scene.Point{}, 1)
	if err != nil {
		return layout.Sizes{}, err
	}
	sizes := layout.Sizes{
		Nodes: make([]scene.Size, n), Cell: s.cell,
		GroupLabel: func(g graph.Group) scene.Size { return trial.groupLabel(ctx, g) },
	}
	for v, body := range s.canvas.NodeBodies {
		var bounds scene.Rect
		if body.Shape != nil {
			bounds = body.Shape.Bounds() // a triangle is not centred in them
		}
		sizes.Nodes[v] = scene.Size{W: num.Mul(2, max(-bounds.Min.X, bounds.Max.X, 1)), H: num.Mul(2, max(-bounds.Min.Y, bounds.Max.Y, 1))}
	}
	sizes.Heads = s.headRoom()
	for i, l := range trial.bound {
		for _, label := range s.drawings[i].Labels {
			list, count := &sizes.Nodes, n
			if l.OfEdges() {
				list, count = &sizes.EdgeLabels, r.graph.NumEdges()
			}
			switch label.Role {
			case geom.FromLabel:
				list = &sizes.FromLabels
			case geom.ToLabel:
				list = &sizes.ToLabels
			case geom.OutsideLabel:
				list = &sizes.OutsideLabels
			}
			if *list == nil {
				*list = make([]scene.Size, count)
			}
			if list != &sizes.Nodes || boxes {
				(*list)[label.Item] = box.Larger((*list)[label.Item], label.Extent())
			}
		}
	}
	return sizes, nil
}

// panelAtOrigin is the whole graph with every node at the origin.
func (r *pipeline) panelAtOrigin() panel {
	n := r.graph.NumNodes()
	return panel{nodes: index.UpTo[int](n), edges: index.UpTo[int](r.graph.NumEdges()), pos: make([]scene.Point, n)}
}

// mayNeedRoom reports whether a layer of edges may draw texts, or heads that are not plain.
func (r *pipeline) mayNeedRoom(l *bind.Layer) bool {
	_, styled := r.graph.HasLooks()
	set := l.Settings
	asked := set.LabelBy+set.FromLabelBy+set.ToLabelBy+set.Head+set.HeadBy+set.HeadFrom+set.HeadFromBy != "" || set.ArrowSize != nil
	return l.OfEdges() && (asked || styled || r.graph.Look().Arrangement != "")
}

// headRoom is how much of each edge its arrowheads take, or nil if none was drawn with any.
func (s *sketch) headRoom() (room []float64) {
	for e, body := range s.canvas.EdgeBodies {
		if body.FromHead+body.ToHead == 0 {
			continue
		}
		if room == nil {
			room = make([]float64, len(s.canvas.EdgeBodies))
		}
		room[e] = body.FromHead + body.ToHead
	}
	return room
}

// cell finds a port in a sketch at the origin, with y pointing up as layouts have it.
func (s *sketch) cell(node int, port string) (scene.Rect, bool) {
	r, ok := s.canvas.Ports[geom.Port{Node: node, Name: port}]
	return scene.Bounds(scene.Point{X: r.Min.X, Y: -r.Min.Y}, scene.Point{X: r.Max.X, Y: -r.Max.Y}), ok
}

// groupLabel measures a group's label, by drawing that group alone. Where the plot's layers of
// groups need more than that, such as an attribute of its nodes, the default layer stands in.
func (r *pipeline) groupLabel(ctx context.Context, g graph.Group) (size scene.Size) {
	alone := *r
	alone.graph, alone.attrs = graph.New(), nil
	alone.env.Graph = alone.graph
	alone.env.Layout = &layout.Result{Pixels: true, Groups: []layout.Group{{Group: g, Outer: -1, Outline: make([]scene.Point, 4)}}}
	added, _ := bind.Declare(r.env, sourcesOf("layers", r.layers...)...) // which sizes has done without fault
	added = slices.DeleteFunc(added, func(l *bind.Layer) bool { return l.Per != geom.PerGroup })
	binder := bind.Binder{Env: alone.env, Warn: alone.report, SizesOnly: true}
	alone.bound = added
	if len(added) == 0 || binder.Bind(ctx, added) != nil {
		alone.bound, _ = bind.Declare(alone.env, bind.Source{Layer: geom.GroupBox()}) // which has no settings to be wrong
		_ = binder.Bind(ctx, alone.bound)
	}
	s, err := alone.sketch(ctx, panel{}, scene.Point{}, 1)
	if err != nil {
		return size // drawing the figure will meet the same fault
	}
	for _, d := range s.drawings {
		for _, label := range d.Labels {
			size = box.Larger(size, label.Extent())
		}
	}
	return size
}
