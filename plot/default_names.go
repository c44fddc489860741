package plot

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/measure"
	"github.com/netfig/netfig/internal/names"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scene"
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

// nameForemost leaves a default layer of labels those of the most important nodes.
// So that the names do not bury a dense core, only the first few may stand close together.
func (r *pipeline) nameForemost(layers []*bind.Layer) {
	const (
		certain    = 3  // nodes that are named wherever they are
		apart      = 42 // pixels between the others
		considered = 8  // nodes for each name
	)
	i := slices.IndexFunc(layers, func(l *bind.Layer) bool { return l.Source.Foremost })
	if i < 1 {
		return
	}
	telling, count := names.Telling(r.graph), foremostNumbers
	if telling {
		count = foremostNames
	}
	pos := r.env.Layout.Pos
	span := scene.Bounds(pos...).Size()
	near := apart * max(span.W/r.env.Panel.W, span.H/r.env.Panel.H)
	var named []int
	for _, v := range r.mostImportant(layers[i-1], considered*count, !telling) {
		crowded := slices.ContainsFunc(named, func(u int) bool { return pos[u].Dist(pos[v]) < near })
		if len(named) < certain || len(named) < count && !crowded {
			named = append(named, v)
		}
	}
	layers[i].Restrict(func(v int) bool { return slices.Contains(named, v) })
}

// mostImportant ranks up to count of the nodes that a layer of points draws: the
// largest first, and then those with the most edges. With hubsOnly, it leaves out those
// that stand out by neither.
func (r *pipeline) mostImportant(points *bind.Layer, count int, hubsOnly bool) (nodes []int) {
	type candidate struct {
		size         float64
		degree, node int
	}
	from, to := adj.Ends(r.graph)
	degree := measure.Degree(r.graph.NumNodes(), from, to)
	var candidates []candidate
	for _, v := range points.All() {
		candidates = append(candidates, candidate{points.Look(v).Size, degree[v], v})
	}
	if hubsOnly && !slices.ContainsFunc(candidates, func(c candidate) bool { return c.size != candidates[0].size }) {
		twiceTheMean := 4 * float64(len(from)) / float64(len(degree))
		candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return float64(c.degree) <= twiceTheMean })
	}
	rng.Shuffle(rng.New(0), candidates) // ties go by chance, not to one corner of a mesh
	var best []candidate
	for _, c := range candidates {
		rank, _ := slices.BinarySearchFunc(best, c, func(a, b candidate) int {
			return cmp.Or(cmp.Compare(b.size, a.size), cmp.Compare(b.degree, a.degree), -1)
		})
		if rank < count {
			best = slices.Insert(best[:min(len(best), count-1)], rank, c)
		}
	}
	for _, c := range best {
		nodes = append(nodes, c.node)
	}
	return nodes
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
