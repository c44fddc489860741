package layout

import (
	"cmp"
	"context"
	"fmt"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout/internal/layered"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

var _ = define("layered", Layered{}, "a flow of boxes in layers, with edges routed around them")

// Layered draws a graph as boxes in layers, so that edges follow one direction,
// are short and seldom cross (Sugiyama, Tagawa and Toda, 1981). It follows each
// edge from its first end to its second, even in an undirected graph.
//
// It keeps to the graph's groups and to what its looks say of direction, gaps, ranks,
// weights and ports. A parameter that is set wins over those.
//
// It computes the node attribute "layer" and the edge attribute "reversed", which
// is true for the edges that run against the flow.
type Layered struct {
	Subtype         string  `param:"subtype" default:"down" late:"true" enum:"down,up,left,right" doc:"the way that the edges point"`
	NodeDistance    float64 `param:"node_distance" default:"16" late:"true" above:"0" max:"100000" doc:"least gap between boxes in a layer, in pixels"`
	LayerSeparation float64 `param:"layer_separation" default:"36" late:"true" above:"0" max:"100000" doc:"least gap between layers, in pixels"`
	StaggerWidth    float64 `param:"stagger_width" above:"0" doc:"width in pixels beyond which a layer's boxes alternate between two rows; by default 2000 for a graph that asks for layers, as DOT and Mermaid do, and else none"`
	Routing         string  `param:"routing" default:"curved" late:"true" enum:"curved,polyline,orthogonal,straight" doc:"the shape of the edges"`
	Layer           string  `param:"layer" doc:"node attribute with whole numbers that pin nodes to layers; nodes without a value are free"`

	Group        string `param:"group" list:"true" doc:"node attributes whose values are drawn as nested boxes, outermost first"`
	GroupSubtype string `param:"group_subtype" doc:"node attribute with the way that edges point within the node's innermost group"`
	Rank         string `param:"rank" doc:"node attribute: nodes of one value share a layer; first, last, source and sink are the outermost layers"`
	Ordering     string `param:"ordering" doc:"node attribute: out or in keeps those edges of the node in their order"`

	Weight    string `param:"weight" doc:"edge attribute: how much it matters that an edge is short and straight"`
	MinLength string `param:"min_length" doc:"edge attribute with the least number of layers that an edge spans"`
	Unranked  string `param:"unranked" doc:"edge attribute that is true for the edges that have no say in their nodes' layers"`
	FromPort  string `param:"from_port" doc:"edge attribute with the port of the table cell at which an edge starts"`
	ToPort    string `param:"to_port" doc:"edge attribute with the port of the table cell at which an edge ends"`
	FromSide  string `param:"from_side" doc:"edge attribute with the side at which an edge starts: n, ne, e, se, s, sw, w or nw"`
	ToSide    string `param:"to_side" doc:"edge attribute with the side at which an edge ends"`
	FromGroup string `param:"from_group" doc:"edge attribute with the id or label of the group on whose outline an edge starts"`
	ToGroup   string `param:"to_group" doc:"edge attribute with the id or label of the group on whose outline an edge ends"`

	ComponentGrid
}

// flowOfSubtype is the unit vector of a direction, or zero for any other text.
func flowOfSubtype(subtype string) scene.Point {
	return map[string]scene.Point{"down": {Y: -1}, "up": {Y: 1}, "left": {X: -1}, "right": {X: 1}}[subtype]
}

// Place implements [Layout].
func (l Layered) Place(ctx context.Context, in Input) (*Result, error) {
	look := in.Graph.Look()
	o := layered.Options{Pack: l.shifts}
	if look.Arrangement == "layers" && l.ComponentGrid == (ComponentGrid{}) {
		o.Pack = nil
	}
	l, err := l.withLook(look)
	if err != nil {
		return nil, err
	}
	sizes, err := in.measure(true)
	if err != nil {
		return nil, err
	}
	rules := &ruleReader{Layered: l, in: in, sizes: sizes}
	if err := rules.read(ctx); err != nil {
		return nil, err
	}
	o.Flow = flowOfSubtype(l.Subtype)
	o.Style = model.Style{Routing: model.Routing(l.Routing), NodeDistance: l.NodeDistance, LayerSeparation: l.LayerSeparation, StaggerWidth: l.StaggerWidth}
	d, err := layered.Draw(ctx, rules.graph, o)
	if err != nil {
		return nil, err
	}
	return rules.result(d, o.Flow), nil
}

// withLook fills the parameters that were not given from a graph's look, and then with their defaults.
func (l Layered) withLook(look graph.Look) (Layered, error) {
	const widestGap = 100_000
	l.Subtype, l.Routing = cmp.Or(l.Subtype, look.Direction), cmp.Or(l.Routing, look.Routing)
	l.NodeDistance = cmp.Or(l.NodeDistance, min(look.NodeGap, widestGap))
	l.LayerSeparation = cmp.Or(l.LayerSeparation, min(look.LayerGap, widestGap))
	if look.Arrangement == "layers" {
		const widestLegible = 2000 // pixels, which a page shows at less than half their size
		l.StaggerWidth = cmp.Or(l.StaggerWidth, widestLegible)
	}
	l, err := param.ResolveLate(l)
	if err != nil {
		return l, fmt.Errorf("the graph's look: %w", err)
	}
	return l, nil
}

// result is the drawing in the terms of the graph.
func (r *ruleReader) result(d *model.Drawing, flow scene.Point) *Result {
	n := r.in.Graph.NumNodes() // any more fill the groups that have no node
	out := &Result{
		Pos: d.Pos[:n], Pixels: true, Boxes: true, Flow: flow, Routes: d.Routes, Groups: r.groups,
		NodeColumns: []*graph.Column{graph.NewColumn("layer", d.Layer[:n])},
		EdgeColumns: []*graph.Column{graph.NewColumn("reversed", d.Backward)},
	}
	if r.sizes.EdgeLabels != nil {
		out.EdgeLabels = d.Labels
	}
	if r.sizes.OutsideLabels != nil && n > 0 {
		out.OutsideLabels = d.Outside[:n]
	}
	for e, rule := range r.graph.Edges {
		var ends [2]End
		for i, end := range rule.Ends {
			if end.Group != model.Root {
				ends[i] = OnGroup
			} else if end.Cell != (scene.Rect{}) {
				ends[i] = OnCell
			}
		}
		out.Ends = append(out.Ends, ends)
		if r.sizes.FromLabels != nil || r.sizes.ToLabels != nil {
			out.FromLabels, out.ToLabels = append(out.FromLabels, d.EndLabels[e][model.From]), append(out.ToLabels, d.EndLabels[e][model.To])
		}
	}
	for i := range out.Groups {
		box := d.Groups[i+1]
		out.Groups[i].Outline = boxOutline(box)
		out.Groups[i].LabelAt = d.GroupLabels[i+1]
	}
	for _, u := range d.Unmet {
		r.noteUnmet(u)
	}
	out.Warnings = r.warnings()
	return out
}
