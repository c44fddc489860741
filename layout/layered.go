package layout

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout/internal/layered"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

var _ = define("layered", Layered{}, "a flow of boxes in layers, with edges routed around them")

// Layered draws a graph as boxes in layers, so that edges follow one direction,
// are short and seldom cross (Sugiyama, Tagawa and Toda, 1981). It follows each
// edge from its first end to its second, even in an undirected graph.
//
// It computes the node attribute "layer" and the edge attribute "reversed", which
// is true for the edges that run against the flow.
type Layered struct {
	Subtype         string  `param:"subtype" default:"down" enum:"down,up,left,right" doc:"the way that the edges point"`
	NodeDistance    float64 `param:"node_distance" default:"16" above:"0" max:"100000" doc:"least gap between boxes in a layer, in pixels"`
	LayerSeparation float64 `param:"layer_separation" default:"36" above:"0" max:"100000" doc:"least gap between layers, in pixels"`
	Routing         string  `param:"routing" default:"curved" enum:"curved,polyline,orthogonal" doc:"the shape of the edges"`
	Layer           string  `param:"layer" doc:"node attribute with whole numbers that pin nodes to layers; nodes without a value are free"`
	ComponentGrid
}

// Place implements [Layout].
func (l Layered) Place(ctx context.Context, in Input) (*Result, error) {
	g, labelled, err := l.graph(ctx, in)
	if err != nil {
		return nil, err
	}
	flow := map[string]scene.Point{"down": {Y: -1}, "up": {Y: 1}, "left": {X: -1}, "right": {X: 1}}[l.Subtype]
	d, err := layered.Draw(ctx, g, layered.Options{
		Flow: flow, Pack: l.shifts,
		Style: model.Style{Routing: model.Routing(l.Routing), NodeDistance: l.NodeDistance, LayerSeparation: l.LayerSeparation},
	})
	if err != nil {
		return nil, err
	}
	reversed := make([]bool, len(g.From))
	for e, u := range g.From {
		reversed[e] = d.Layer[u] > d.Layer[g.To[e]]
	}
	r := &Result{
		Pos: d.Pos, Pixels: true, Boxes: true, Flow: flow, Routes: d.Routes,
		NodeColumns: []*graph.Column{graph.NewColumn("layer", d.Layer)},
		EdgeColumns: []*graph.Column{graph.NewColumn("reversed", reversed)},
	}
	if labelled {
		r.EdgeLabels = d.Labels
	}
	return r, nil
}

// graph gathers what the method needs, and reports whether edges have labels.
func (l Layered) graph(ctx context.Context, in Input) (g model.Graph, labelled bool, err error) {
	sizes, err := in.measure(true)
	if err != nil {
		return g, false, err
	}
	g.From, g.To = in.ends()
	g.Boxes, g.Labels, labelled = sizes.Nodes, sizes.EdgeLabels, sizes.EdgeLabels != nil
	if !labelled {
		g.Labels = make([]scene.Size, len(g.From))
	}
	g.Pins, err = l.pins(ctx, in)
	return g, labelled, err
}

func (l Layered) pins(ctx context.Context, in Input) ([]int64, error) {
	pins := slices.Repeat([]int64{model.Free}, in.Graph.NumNodes())
	if l.Layer == "" {
		return pins, nil
	}
	values, err := in.numbers(ctx, "layer", l.Layer, true)
	if err != nil {
		return nil, err
	}
	for v, x := range values {
		if math.IsNaN(x) {
			continue
		}
		if x != math.Floor(x) || math.Abs(x) > 1e9 {
			return nil, fmt.Errorf("layer: node %q has %s = %v; it needs a whole number between -1e9 and 1e9", in.Graph.ID(v), l.Layer, x)
		}
		pins[v] = int64(x)
	}
	return pins, nil
}
