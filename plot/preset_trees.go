package plot

import (
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scale"
)

// areaPreset draws the areas that a layout gives, with labels inside. Their places
// show a tree's own edges, so only its links are drawn, in bundles on top.
func (r *pipeline) areaPreset() (preset, bool) {
	areas := r.env.Layout.Areas
	if len(areas) == 0 {
		return preset{}, false
	}
	mark, text := r.nodeOptions()
	var layers []geom.Layer
	for form, layer := range [...]func(...geom.Option) geom.Layer{layout.Tile: geom.NodeTile, layout.Disc: geom.NodeCircle, layout.ArcBar: geom.NodeArcBar} {
		if layer != nil && slices.ContainsFunc(areas, func(a layout.Area) bool { return int(a.Form) == form }) {
			layers = append(layers, layer(setting(mark)))
		}
	}
	p := preset{nodes: sourcesOf("nodes", append(layers, geom.NodeText(setting(text)))...), edgesOnTop: true}
	if tree := trait.Of(r.env.Layout).Tree; tree != nil {
		p.edges = []bind.Source{r.bundledLinks(tree)}
	}
	return p, true
}

// mostRimLabels is how many leaves of a tree with links are labelled by default.
const mostRimLabels = 400

// linksPreset is for a tree that was told its own edges from a second set, the links.
// It bundles those. If the leaves' places show the tree, nothing else is drawn of it.
func (r *pipeline) linksPreset() (preset, bool) {
	traits := trait.Of(r.env.Layout)
	tree := traits.Tree
	if tree == nil || !tree.Told || tree.Link == nil || r.env.Layout.Boxes {
		return preset{}, false
	}
	if !tree.Implied {
		branches := bind.Source{Layer: geom.EdgeRoute(geom.Arrow("none")), Origin: fault.Origin{Step: "edges"}}
		if len(r.env.Layout.Routes) == 0 {
			branches.Layer = geom.EdgeLink(geom.Arrow("none"))
		}
		branches.Keep = func(e int) bool { return !tree.Link[e] }
		return preset{edges: []bind.Source{branches, r.bundledLinks(tree)}}, true
	}
	shown := slices.Clone(traits.Leaf)
	for e, link := range tree.Link {
		if u, v := r.graph.Ends(e); link {
			shown[u], shown[v] = true, true
		}
	}
	point, text := r.nodeOptions()
	var color geom.Option
	if point.Fill+point.FillBy+point.Color+point.ColorBy == "" && r.colorsEachTop(tree) {
		point.FillBy, point.FillScale = "top", &scale.Scale{Order: tree.TopNames, Title: "branch"}
	}
	if given := geom.Apply(r.edges...); r.hasFormForEnds(point.FillBy) && given.Color+given.ColorBy+given.ColorTo+given.ColorToBy == "" {
		color = geom.ColorBy("from." + point.FillBy)
	}
	p := preset{edges: []bind.Source{r.bundledLinks(tree, color)}, nodes: sourcesOf("nodes", geom.NodePoint(setting(point)))}
	if count := len(slices.DeleteFunc(slices.Clone(shown), func(is bool) bool { return !is })); count <= mostRimLabels || asksForLabels(text) {
		if text.Size == nil && text.SizeBy == "" {
			const rimPerSide, smallest = 2.3, 7 // the rim's length by the panel's shorter side, with room for the lines' spacing; pixels
			rim := rimPerSide * min(r.env.Panel.W, r.env.Panel.H)
			text.Size = new(min(max(float64(int(rim)/count), smallest), r.env.Style.FontSize))
		}
		p.nodes = sourcesOf("nodes", geom.NodePoint(setting(point)), geom.NodeText(setting(text)))
	}
	for i := range p.nodes {
		p.nodes[i].Keep = func(v int) bool { return shown[v] }
	}
	return p, true
}

// colorsEachTop reports whether the layout's attribute top groups the leaves, into few enough branches for a colour each.
func (r *pipeline) colorsEachTop(tree *trait.Tree) bool {
	count := len(tree.TopNames)
	return r.graph.NodeAttrs().Column("top") == nil && count > 1 && count <= len(r.env.Style.Categories) && 2*count < len(tree.Top)
}

// bundledLinks is the default layer of the edges that are not a tree's own.
func (r *pipeline) bundledLinks(tree *trait.Tree, more ...geom.Option) bind.Source {
	return bind.Source{Layer: geom.EdgeBundle(slices.Concat(r.edgeOptions(), more)...), Origin: fault.Origin{Step: "edges"}, Keep: tree.IsLink}
}

// bundlePreset is for any other drawing whose edges have an option of bundles.
func (r *pipeline) bundlePreset() (preset, bool) {
	given := geom.Apply(r.edges...)
	if given.Bundle == "" && given.Tension == nil && given.MaxDistortion == nil && given.CompatibilityThreshold == nil {
		return preset{}, false
	}
	edges := sourcesOf("edges", geom.EdgeBundle(r.edgeOptions()...))
	if tree := trait.Of(r.env.Layout).Tree; tree != nil && (given.Bundle == "" || given.Bundle == "hierarchy") {
		branches := bind.Source{Layer: geom.EdgeLink(), Origin: edges[0].Origin, Keep: func(e int) bool { return !tree.IsLink(e) }}
		edges = slices.Insert(edges, 0, branches)
	}
	return preset{edges: edges}, true
}
