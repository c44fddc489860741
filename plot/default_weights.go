package plot

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/scale"
)

// leastHeap is how many edges between two nodes fuse into a lens that nobody can count.
const leastHeap = 6

// skewed is the heaviest weight, over the mean, beyond which widths follow the root of
// the weights: in proportion to them, nearly all edges would be the thinnest.
const skewed = 12

// The widest line is to the thinnest as their weights are, within these bounds.
const leastWidthRatio, mostWidthRatio, diagramWidthRatio = 2, 6, 3.5

// showWeights returns the options with which the default layer of edges shows their
// weight as width, dashed if negative, and draws heaps of parallel edges as one. It adds to the source
// what those options need. Whatever the user or the graph says of widths wins.
func (r *pipeline) showWeights(source *bind.Source, given geom.Settings) []geom.Option {
	// In a diagram's source, weight is a hint to the layout.
	if given.Width != nil || given.WidthBy != "" || given.WidthScale != nil || r.graph.Look().Arrangement != "" || r.shown == nil {
		return nil
	}
	name, weights := "weight", edgeWeights(r.graph)
	if r.mayMerge(given) {
		source.Proxy, source.Warning = r.heaps()
	}
	if source.Proxy != nil {
		if weights == nil {
			name, weights = "edges", slices.Repeat([]float64{1}, r.graph.NumEdges())
		}
		weights = sumByProxy(weights, source.Proxy)
	}
	if len(weights) == 0 || r.statesEdges(func(look graph.EdgeLook) bool { return look.Width != nil }) {
		return nil
	}
	least, most := slices.Min(weights), slices.Max(weights)
	if least == most || !num.Finite(most-least) {
		return nil
	}
	var opts []geom.Option
	if least < 0 {
		if given.Dash+given.DashBy == "" && given.DashScale == nil {
			source.Columns["dash"] = graph.ColumnFunc("sign", len(weights), func(e int) graph.Value {
				if weights[e] < 0 {
					return graph.ValueOf("negative")
				}
				return graph.ValueOf("positive")
			})
			opts = append(opts, geom.DashBy("sign", scale.Scale{Order: []string{"positive", "negative"}}))
		}
		name, weights = "abs("+name+")", slices.Clone(weights)
		for e, weight := range weights {
			weights[e] = math.Abs(weight)
		}
		if least, most = slices.Min(weights), slices.Max(weights); least == most {
			return opts
		}
	}
	// Text as it stands keeps its unit in the legend, such as $ or %.
	if asWritten := name == "weight" && source.Proxy == nil; !asWritten || r.graph.EdgeAttrs().Column(name).Kind() != graph.Text {
		source.Columns["width"] = graph.NewColumn(name, weights)
	}
	source.WidthRatio = num.Clamp(most/least, leastWidthRatio, mostWidthRatio)
	if r.env.Layout.Boxes { // whose layout has kept room for plain lines
		source.WidthRatio = min(source.WidthRatio, diagramWidthRatio)
	}
	var mean float64
	for _, weight := range weights {
		mean += weight / float64(len(weights))
	}
	if most > skewed*mean {
		return append(opts, geom.WidthBy(name, scale.Scale{Kind: scale.Sqrt}))
	}
	return append(opts, geom.WidthBy(name))
}

// edgeWeights reads the attribute weight, which is 1 where it is missing. It returns
// nil if there is none, or if it holds anything but finite numbers.
func edgeWeights(g *graph.Graph) []float64 {
	c := g.EdgeAttrs().Column("weight")
	if c == nil {
		return nil
	}
	c, _, err := c.Numbers()
	if err != nil || !c.Kind().Numeric() {
		return nil
	}
	weights := make([]float64, g.NumEdges())
	for e := range weights {
		weights[e] = 1
		if cell := c.At(e); cell.Kind() != graph.Missing {
			weights[e] = cell.Float()
		}
		if !num.Finite(weights[e]) {
			return nil
		}
	}
	return weights
}

// statesEdges reports whether the look of any edge meets a condition.
func (r *pipeline) statesEdges(states func(graph.EdgeLook) bool) bool {
	if _, styled := r.graph.HasLooks(); !styled {
		return false
	}
	for e := range r.graph.NumEdges() {
		if states(r.graph.EdgeLook(e)) {
			return true
		}
	}
	return false
}

// mayMerge reports whether parallel edges would all look alike, so that one can stand for the rest.
func (r *pipeline) mayMerge(given geom.Settings) bool {
	tellsApart := func(key string) bool { return strings.HasSuffix(key, "_by") || key == "filter" || key == "strength" }
	standsOut := func(look graph.EdgeLook) bool {
		first := r.graph.EdgeLook(0)
		return look.Color != first.Color || look.Dash != first.Dash || look.Arrow != first.Arrow ||
			look.Hidden || look.Width != nil || look.Label != nil || look.Link+look.Tooltip != ""
	}
	return !slices.ContainsFunc(param.Given(given), tellsApart) && len(r.env.Layout.Frames) == 0 && !r.statesEdges(standsOut)
}

// heaps returns, for each edge, the one that is drawn for all that join its ends in
// its panel, and a warning. It returns nil unless some of them are a heap.
func (r *pipeline) heaps() (proxy []int32, warning string) {
	g := r.graph
	proxy, merged, largest := index.UpTo[int32](g.NumEdges()), 0, []int32(nil)
	for _, p := range r.shown {
		for bundle := range parallels(g, p.edges) {
			for _, e := range bundle {
				proxy[e] = bundle[len(bundle)/2] // whose route is the straightest
			}
			merged += len(bundle)
			if len(bundle) > len(largest) {
				largest = slices.Clone(bundle)
			}
		}
	}
	if len(largest) < leastHeap {
		return nil, ""
	}
	u, v := g.Ends(int(largest[0]))
	return proxy, fmt.Sprintf("%d parallel edges, such as the %d between %q and %q, are drawn as one for each pair of nodes, as wide as they are "+
		"together; the layer edge_link, or a width for the edges, draws them all", merged, len(largest), g.ID(u), g.ID(v))
}

// parallels yields each set of two or more of the edges that have the same ends, in
// a slice that the next overwrites. Opposite edges of a directed graph are not parallel.
func parallels(g *graph.Graph, edges []int) iter.Seq[[]int32] {
	ends := func(e int32) (first, second int) {
		u, v := g.Ends(int(e))
		if g.Directed() {
			return u, v
		}
		return min(u, v), max(u, v)
	}
	return func(yield func([]int32) bool) {
		// Two stable counting sorts order the edges by both ends.
		sorted := make([]int32, len(edges))
		for i, e := range edges {
			sorted[i] = int32(e)
		}
		sorted = sortedByNode(sorted, g.NumNodes(), func(e int32) int { _, v := ends(e); return v })
		sorted = sortedByNode(sorted, g.NumNodes(), func(e int32) int { u, _ := ends(e); return u })
		for len(sorted) > 0 {
			u, v := ends(sorted[0])
			count := 1
			for ; count < len(sorted); count++ {
				if a, b := ends(sorted[count]); a != u || b != v {
					break
				}
			}
			if count > 1 && !yield(sorted[:count]) {
				return
			}
			sorted = sorted[count:]
		}
	}
}

func sortedByNode(edges []int32, nodes int, node func(e int32) int) []int32 {
	next, sorted := make([]int32, nodes+1), make([]int32, len(edges))
	for _, e := range edges {
		next[node(e)+1]++
	}
	for v := range nodes {
		next[v+1] += next[v]
	}
	for _, e := range edges {
		v := node(e)
		sorted[next[v]] = e
		next[v]++
	}
	return sorted
}

// sumByProxy gives each edge the sum of the weights of all that have its proxy.
func sumByProxy(weights []float64, proxy []int32) []float64 {
	sums := make([]float64, len(weights))
	for e, weight := range weights {
		sums[proxy[e]] += weight
	}
	return index.Pick(sums, proxy)
}
