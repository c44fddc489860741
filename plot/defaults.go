package plot

import (
	"slices"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// declareLayers returns the plot's layers from the bottom up: the layout's groups and guides,
// the added layers that draw no nodes or edges, the default layers, the rest.
func (r *pipeline) declareLayers() ([]*bind.Layer, error) {
	layers, err := r.declareMarks()
	if err == nil {
		layers, err = r.withBackdrop(layers)
	}
	if err != nil || len(r.env.Layout.Groups) == 0 || slices.ContainsFunc(layers, func(l *bind.Layer) bool { return l.Per == geom.PerGroup }) {
		return layers, err
	}
	groups, err := bind.Declare(r.env, sourcesOf("guides", geom.GroupBox())...)
	return append(groups, layers...), err
}

// declareMarks is declareLayers without the default layer of groups, which lies under all.
func (r *pipeline) declareMarks() ([]*bind.Layer, error) {
	added, err := bind.Declare(r.env, sourcesOf("layers", r.layers...)...)
	if err != nil {
		return nil, err
	}
	first := slices.IndexFunc(added, func(l *bind.Layer) bool { return l.Class != scene.Annotations })
	preset := r.preset()
	switch {
	case first >= 0 && r.edges == nil:
		preset.edges = nil
	case preset.edges == nil:
		preset.edges = []bind.Source{r.defaultEdges()}
	}
	switch {
	case first >= 0 && r.nodes == nil:
		preset.nodes = nil
	case preset.nodes == nil:
		preset.nodes = r.defaultNodes()
	}
	defaults := slices.Concat(preset.edges, preset.nodes)
	if preset.edgesOnTop {
		defaults = slices.Concat(preset.nodes, preset.edges)
	}
	if len(defaults) == 0 {
		return added, nil
	}
	marks, err := bind.Declare(r.env, defaults...)
	if err != nil {
		return nil, err
	}
	if _, text := r.nodeOptions(); !asksForLabels(text) {
		marks = slices.DeleteFunc(marks, func(mark *bind.Layer) bool {
			return slices.ContainsFunc(added, func(l *bind.Layer) bool { return sameNodeText(l, mark) })
		})
	}
	guides, err := r.declareGuides(guidesOf(r.env.Layout), added)
	if err != nil {
		return nil, err
	}
	if first < 0 {
		first = len(added)
	}
	if r.edges == nil && !preset.edgesOnTop { // the default nodes go over any added edges
		for first < len(added) && added[first].Class == scene.Edges {
			first++
		}
	}
	under := slices.DeleteFunc(slices.Clone(added[:first]), func(l *bind.Layer) bool { return l.Over })
	over := slices.DeleteFunc(slices.Clone(added[:first]), func(l *bind.Layer) bool { return !l.Over })
	return slices.Concat(guides, under, marks, over, added[first:]), nil
}

// declareGuides declares those of a layout's guides that are not among the layers already.
func (r *pipeline) declareGuides(guides []geom.Layer, layers []*bind.Layer) ([]*bind.Layer, error) {
	declared, err := bind.Declare(r.env, sourcesOf("guides", guides...)...)
	return slices.DeleteFunc(declared, func(guide *bind.Layer) bool {
		return slices.ContainsFunc(layers, func(l *bind.Layer) bool { return l.Name == guide.Name })
	}), err
}

// sameNodeText reports whether two layers would write each node's label twice.
func sameNodeText(a, b *bind.Layer) bool {
	return a.Name == "geom.NodeText" && b.Name == "geom.NodeText" && a.Settings.LabelBy == b.Settings.LabelBy
}

// sourcesOf numbers the layers of one step of the plot.
func sourcesOf(step string, layers ...geom.Layer) []bind.Source {
	sources := make([]bind.Source, len(layers))
	for i, l := range layers {
		sources[i] = bind.Source{Layer: l, Origin: fault.Origin{Step: step, Index: i}}
	}
	return sources
}

func guidesOf(l *layout.Result) []geom.Layer {
	var guides []geom.Layer
	if len(l.Sectors) > 0 {
		guides = append(guides, annotate.Sectors())
	}
	if len(l.Rings.At) > 0 {
		guides = append(guides, annotate.DrawCircle(), annotate.Circle())
	}
	if len(l.Planes) > 0 {
		guides = append(guides, annotate.Planes())
	}
	if len(l.Axes) > 0 {
		guides = append(guides, annotate.Axis())
	}
	return guides
}

// mostRouted is how many edges the default layer will steer around nodes.
const mostRouted = 500

// edgeOptions are those of the default layer of edges, with the labels that the graph has for them.
func (r *pipeline) edgeOptions() []geom.Option {
	opts := slices.Clone(r.edges)
	if geom.Apply(opts...).LabelBy == "" && r.graph.EdgeAttrs().Column("label") != nil && (r.env.Layout.Boxes || r.graph.NumEdges() <= mostLabels) {
		opts = append(opts, geom.LabelBy("label"))
	}
	return opts
}

func (r *pipeline) defaultEdges() bind.Source {
	opts, given := r.edgeOptions(), geom.Apply(r.edges...)
	source, traits := bind.Source{Origin: fault.Origin{Step: "edges"}, Columns: map[string]*graph.Column{}}, trait.Of(r.env.Layout)
	opts = append(opts, r.showWeights(&source, geom.Apply(opts...))...)
	if traits.Backbone != nil && given.Alpha == nil && given.AlphaBy == "" && given.AlphaScale == nil {
		emphasis := scale.Scale{Values: map[string]string{"true": "0.9", "false": "0.2"}, NoLegend: true}
		opts = append(opts, geom.AlphaBy(traits.Backbone.Name(), emphasis))
		source.Columns["alpha"] = traits.Backbone
	}
	source.Layer = geom.EdgeLink(opts...)
	// A straight edge that runs through a node seems to end there.
	straightPastBoxes := !r.measuring && r.env.Layout.Boxes && r.env.Layout.Flow == scene.Point{} && len(r.env.Layout.Routes) == 0
	if (traits.Lattice || straightPastBoxes) && r.graph.NumEdges() <= mostRouted || len(r.env.Layout.Routes) > 0 && !r.env.Layout.Boxes {
		source.Layer = geom.EdgeRoute(opts...)
	}
	return source
}

// setting is the option that sets all of s.
func setting(s geom.Settings) geom.Option { return func(to *geom.Settings) { *to = s } }

func asksForLabels(text geom.Settings) bool {
	return slices.ContainsFunc(param.Given(text), func(key string) bool { return key != "filter" })
}

// nodeOptions shares the options of the default layers out between the nodes' marks and their labels.
func (r *pipeline) nodeOptions() (point, text geom.Settings) {
	point = geom.Apply(r.nodes...)
	text = geom.Settings{Filter: point.Filter}
	text.LabelBy, text.LabelFormat, text.PriorityBy, text.Placement = point.LabelBy, point.LabelFormat, point.PriorityBy, point.Placement
	text.Wrap, text.Bold, text.Italic, text.Font, text.OutsideBy = point.Wrap, point.Bold, point.Italic, point.Font, point.OutsideBy
	text.Color, text.ColorBy, text.ColorScale = point.LabelColor, point.LabelColorBy, point.LabelColorScale
	point.Italic, point.Font, point.OutsideBy, point.LabelColor, point.LabelColorBy, point.LabelColorScale = false, "", "", "", "", nil
	point.LabelBy, point.LabelFormat, point.PriorityBy, point.Placement, point.Wrap, point.Bold = "", "", "", "", nil, false
	text.Size, text.SizeBy, text.SizeScale = point.LabelSize, point.LabelSizeBy, point.LabelSizeScale
	point.LabelSize, point.LabelSizeBy, point.LabelSizeScale = nil, "", nil
	text.Align, text.NudgeX, text.NudgeY, text.Angle, text.AngleBy = point.Align, point.NudgeX, point.NudgeY, point.Angle, point.AngleBy
	point.Align, point.NudgeX, point.NudgeY, point.Angle, point.AngleBy = "", nil, nil, nil, ""
	return point, text
}
