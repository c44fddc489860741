package plot

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/names"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/plot/internal/bind"
)

// The default layers label all of up to mostLabels nodes or edges, or of mostNumbers
// nodes whose only names are numbers, or codes such as "n12". Of a larger graph they
// name the foremost: so many with names, or with numbers.
const (
	mostLabels, foremostNames    = 250, 30
	mostNumbers, foremostNumbers = 50, 10
)

// labelledInFull reports whether the default layers name every node.
func (r *pipeline) labelledInFull() bool {
	n := r.graph.NumNodes()
	most := mostLabels
	if r.env.Layout.Radial && trait.Of(r.env.Layout).Leaf != nil { // the rim of a tree has room for more
		most = mostReadLabels
	}
	return n <= mostNumbers || n <= most && names.Telling(r.graph)
}

// nameForemost leaves a default layer of labels those of the most important nodes that
// the layer of points draws: the largest, and then those with the most edges. A mere
// number is shown only for a node that stands out.
func (r *pipeline) nameForemost(layers []*bind.Layer) {
	i := slices.IndexFunc(layers, func(l *bind.Layer) bool { return l.Source.Foremost })
	if i < 1 {
		return
	}
	points, text := layers[i-1], layers[i]
	type candidate struct {
		size         float64
		degree, node int32
	}
	degree := make([]int32, r.graph.NumNodes())
	for e := range r.graph.NumEdges() {
		u, v := r.graph.Ends(e)
		degree[u]++
		degree[v]++
	}
	var candidates []candidate
	var total float64
	for _, v := range points.All() {
		candidates, total = append(candidates, candidate{points.Look(v).Size, degree[v], int32(v)}), total+float64(degree[v])
	}
	count := foremostNames
	if !names.Telling(r.graph) {
		count = foremostNumbers
		hub := 2 * total / float64(max(1, len(candidates)))
		sized := slices.ContainsFunc(candidates, func(c candidate) bool { return c.size != candidates[0].size })
		candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return !sized && float64(c.degree) <= hub })
	}
	// Ties go by chance, which spreads the names over the drawing.
	rng.Shuffle(rng.New(0), candidates)
	var foremost []candidate
	for _, c := range candidates {
		rank, _ := slices.BinarySearchFunc(foremost, c, func(a, b candidate) int {
			return cmp.Or(cmp.Compare(b.size, a.size), cmp.Compare(b.degree, a.degree), -1)
		})
		if rank < count {
			foremost = slices.Insert(foremost[:min(len(foremost), count-1)], rank, c)
		}
	}
	named := make([]bool, len(degree))
	for _, c := range foremost {
		named[c.node] = true
	}
	text.Restrict(func(v int) bool { return named[v] })
}

// defaultNodes is the nodes' boxes, or their points and labels.
func (r *pipeline) defaultNodes() []bind.Source {
	if r.boxedNodes(geom.Apply(r.nodes...)) {
		return sourcesOf("nodes", geom.NodeLabel(r.nodes...))
	}
	point, text := r.nodeOptions()
	sides := r.showSides(&point)
	sources := sourcesOf("nodes", geom.NodePoint(setting(point)), geom.NodeText(setting(text)))
	sources[0].Columns, sources[1].Foremost = sides, !asksForLabels(text) && !r.labelledInFull()
	return sources
}
