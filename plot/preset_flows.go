package plot

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scale"
)

// mostFlowNames is the number of nodes with ribbons that are named by default.
const mostFlowNames = 500

// ribbonPreset draws ribbons under the areas that they join.
func (r *pipeline) ribbonPreset() (preset, bool) {
	if len(r.env.Layout.Ribbons) == 0 {
		return preset{}, false
	}
	if geom.Apply(r.edges...).WidthBy != "" {
		r.report("geom.EdgeRibbon: width_by sets the ribbons' outlines; their widths follow the layout's parameter weight")
	}
	p, _ := r.areaPreset()
	if _, text := r.nodeOptions(); r.graph.NumNodes() > mostFlowNames && !asksForLabels(text) && len(p.nodes) > 0 {
		p.nodes = p.nodes[:len(p.nodes)-1] // the names
	}
	return preset{nodes: p.nodes, edges: sourcesOf("edges", geom.EdgeRibbon(r.edgesLikeSources()...))}, true
}

// edgesLikeSources is the options of the default edges. If those give no colour
// and the nodes' do, each edge has that of its first end.
func (r *pipeline) edgesLikeSources() []geom.Option {
	opts, nodes := r.edgeOptions(), geom.Apply(r.nodes...)
	switch {
	case hasColor(geom.Apply(opts...)):
	case r.hasFormForEnds(nodes.FillBy):
		opts = append(opts, geom.ColorBy("from."+nodes.FillBy))
	case nodes.Fill+nodes.FillBy != "":
		opts = append(opts, geom.Color(cmp.Or(nodes.Fill, "grey60")))
	}
	return opts
}

func hasColor(s geom.Settings) bool { return s.Fill+s.FillBy+s.Color+s.ColorBy != "" }

// matrixPreset fills the cells, shaded by their weights. The nodes are their names, with tabs if an option asks for a mark.
func (r *pipeline) matrixPreset() (preset, bool) {
	if len(r.env.Layout.Cells) == 0 {
		return preset{}, false
	}
	opts, given := r.edgeOptions(), geom.Apply(r.edges...)
	layer, weight := geom.EdgeTile, trait.Of(r.env.Layout).Weight
	if given.Size != nil || given.SizeBy+given.Shape+given.ShapeBy != "" {
		layer = geom.EdgePoint
	}
	columns := map[string]*graph.Column{}
	if weight != nil && !hasColor(given) && len(weight.Levels()) > 1 {
		opts, columns["fill"] = append(opts, geom.FillBy(weight.Name(), weightScale(weight))), weight
	}
	p := preset{edges: sourcesOf("edges", layer(opts...))}
	p.edges[0].Columns = columns
	mark, text := r.nodeOptions()
	var marks []geom.Layer
	if mark.Size != nil || mark.SizeBy+mark.Shape+mark.ShapeBy != "" {
		marks = append(marks, geom.NodePoint(setting(mark))) // on the diagonal
	} else if slices.ContainsFunc(param.Given(mark), func(key string) bool { return key != "filter" }) {
		marks = append(marks, geom.NodeTab(setting(mark)))
	}
	p.nodes = sourcesOf("nodes", r.withNames(marks, text)...)
	return p, true
}

// mostRowNames is the number of rows that are named by default.
const mostRowNames = 250

// withNames adds the layer of names to those of a drawing in rows, unless those are too many to read.
func (r *pipeline) withNames(layers []geom.Layer, text geom.Settings) []geom.Layer {
	if r.graph.NumNodes() > mostRowNames && !asksForLabels(text) {
		text.Placement = "none"
	}
	return append(layers, geom.NodeText(setting(text)))
}

// weightScale diverges if weights have both signs, and is logarithmic if a few dwarf the rest.
func weightScale(weight *graph.Column) scale.Scale {
	const skewed = 10                 // times the median of the distinct values that the greatest is
	numbers, _, _ := weight.Numbers() // which the layout has read
	levels := numbers.Levels()
	least, median, greatest := levels[0].Float(), levels[len(levels)/2].Float(), levels[len(levels)-1].Float()
	switch {
	case least < 0 && greatest > 0:
		return scale.Scale{Kind: scale.Diverging}
	case least > 0 && greatest > skewed*median && !math.IsInf(greatest, 0):
		return scale.Scale{Kind: scale.Log}
	}
	return scale.Scale{Kind: scale.Continuous}
}

// fabricPreset draws the edges over the nodes' lines.
func (r *pipeline) fabricPreset() (preset, bool) {
	if len(r.env.Layout.Ranges) == 0 {
		return preset{}, false
	}
	mark, text := r.nodeOptions()
	return preset{
		nodes: sourcesOf("nodes", r.withNames([]geom.Layer{geom.NodeRange(setting(mark))}, text)...),
		edges: sourcesOf("edges", geom.EdgeSpan(r.edgesLikeSources()...)), edgesOnTop: true,
	}, true
}

// mostHiveNames is the number of nodes beyond which their names would hide a hive's edges.
const mostHiveNames = 40

// hivePreset draws points on the axes, in a colour for each, and small enough to stay apart.
func (r *pipeline) hivePreset() (preset, bool) {
	if !slices.ContainsFunc(r.env.Layout.Backdrop, isSpoke) {
		return preset{}, false
	}
	point, text := r.nodeOptions()
	if point.Size == nil && point.SizeBy == "" {
		const ink = 0.45        // the sum of all radii, as a share of the panel's shorter side
		const leastOutlined = 3 // radius; the outlines of smaller points would hide their neighbours
		point.Size = new(math.Round(num.Clamp(ink*min(r.env.Panel.W, r.env.Panel.H)/float64(r.graph.NumNodes()), 2, 6)*2) / 2)
		if *point.Size < leastOutlined && point.Width == nil && point.WidthBy+point.Color+point.ColorBy+point.Dash+point.DashBy == "" {
			point.Width = new(0.0)
		}
	}
	p := preset{edges: sourcesOf("edges", geom.EdgeHive(r.edgeOptions()...)), nodes: sourcesOf("nodes", geom.NodePoint(setting(point)))}
	if r.graph.NumNodes() <= mostHiveNames || asksForLabels(text) {
		p.nodes = sourcesOf("nodes", geom.NodePoint(setting(point)), geom.NodeText(setting(text)))
	}
	return p, true
}

func isSpoke(f layout.Feature) bool { return f.Kind == layout.Spoke }

// backdropOf is the layers that draw a layout's features.
func backdropOf(l *layout.Result) (layers []geom.Layer) {
	if slices.ContainsFunc(l.Backdrop, func(f layout.Feature) bool { return !isSpoke(f) }) {
		layers = append(layers, annotate.Backdrop())
	}
	if slices.ContainsFunc(l.Backdrop, isSpoke) {
		layers = append(layers, annotate.AxisHive())
	}
	return layers
}

// withBackdrop puts the layout's features under all layers, unless one of those draws them.
func (r *pipeline) withBackdrop(layers []*bind.Layer) ([]*bind.Layer, error) {
	backdrop, err := r.declareGuides(backdropOf(r.env.Layout), layers)
	return append(backdrop, layers...), err
}

// measuringPreset leaves the default edges out while marks are measured, if they have options of filled
// edges. The layout has not yet said whether they will be such, and their sizes are the layout's.
func (r *pipeline) measuringPreset() (preset, bool) {
	given := geom.Apply(r.edges...)
	filled := given.Fill+given.FillBy+given.Shape+given.ShapeBy+given.SizeBy != "" || given.Size != nil
	return preset{edges: []bind.Source{}}, filled && r.env.Layout.Name == ""
}
