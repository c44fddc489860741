package layout

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/layout/internal/tfdp"
	"github.com/netfig/netfig/scene"
)

var _ = define("tfdp", TFDP{}, "forces that keep neighbours together and part a network's groups")

// TFDP is the force-directed layout of Zhong et al. ("Force-directed graph layouts
// revisited", 2023), whose forces are bounded at short range. It shows the groups
// of a social network, and takes time in proportion to nodes and edges. No two
// nodes are less than one unit apart.
type TFDP struct {
	Weight  string   `param:"weight" doc:"edge attribute with strengths, which draw ends closer, or 1 for none; if empty, weight where all of it is positive"`
	Alpha   float64  `param:"alpha" default:"0.1" min:"0.001" max:"10" doc:"attraction of an edge, against the repulsion of a pair"`
	Beta    *float64 `param:"beta" default:"8" min:"0" max:"100" doc:"further attraction at short range; more gives tighter groups"`
	Balance *float64 `param:"balance" default:"0.75" min:"0" max:"1" doc:"an edge attracts less by this power of its ends' lesser degree, which opens a dense core; 0 turns that off"`
	Spacing float64  `param:"spacing" min:"0.01" max:"0.6" doc:"least distance between nodes, as a share of that in a square grid as wide as the drawing; 0.3 to 0.5 if not set"`
	Iter    int      `param:"iter" min:"0" doc:"steps; if 0, 400 up to 1,500 nodes, and down to 70 for more"`
	Seed    int      `param:"seed" doc:"seed of the random choices"`
}

// Place implements [Layout].
func (l TFDP) Place(ctx context.Context, in Input) (*Result, error) {
	g, err := l.graph(ctx, in)
	if err != nil {
		return nil, err
	}
	parts, largest := g.Split(), 0
	for _, part := range parts {
		largest = max(largest, part.N())
	}
	drawings, err := component.Each(ctx, parts, byEdges(func(ctx context.Context, g *adj.Graph) ([]scene.Point, error) {
		return tfdp.Layout(ctx, g, tfdp.Options{
			Steps: l.Iter, Alpha: l.Alpha, Beta: *l.Beta, Balance: *l.Balance,
			Spacing: l.spacing(g.N(), largest), Seed: uint64(l.Seed),
		})
	}))
	if err != nil {
		return nil, err
	}
	r := &Result{Pos: gather(g.N(), parts, drawings, pack.Spaced(drawings, in.Panel.W/in.Panel.H))}
	trait.Of(r).Room = roomForFlat(scene.Bounds(r.Pos...).Size(), in.Panel)
	return r, nil
}

// roomForFlat widens a panel for a drawing that would leave much of its height unused, as
// two groups side by side do, so that its nodes have about the area that a round one gives.
func roomForFlat(drawing, panel scene.Size) scene.Size {
	const (
		round      = 1.15 // the width of a drawing that fills the panel, over its height
		mostGrowth = 1.3
		widest     = 1080 // pixels
	)
	if drawing.H == 0 {
		return scene.Size{}
	}
	return scene.Size{W: math.Round(min(num.Mul(panel.W, min(math.Sqrt(drawing.W/drawing.H/round), mostGrowth)), widest))}
}

// spacing is that of a component of n nodes. All components are drawn with the
// same least distance, so a minor one takes less room the more even it is.
func (l TFDP) spacing(n, largest int) float64 {
	const evenest = 0.7
	minor := 1 - math.Sqrt(float64(n)/float64(largest))
	return num.Lerp(cmp.Or(l.Spacing, usualSpacing(largest)), evenest, minor)
}

// usualSpacing leaves a small graph room for its labels, and the points of a large
// one three pixels of 800, for as long as a figure has that many.
func usualSpacing(nodes int) float64 {
	const (
		least, most = 0.3, 0.5
		labelled    = 300 // nodes below which the spacing grows
		pointShare  = 3.3 / 800
	)
	forLabels := least * math.Sqrt(labelled/float64(nodes))
	forPoints := pointShare * math.Sqrt(float64(nodes))
	if forPoints > most {
		return least
	}
	return num.Clamp(max(forLabels, forPoints), least, most)
}

// graph is the simple undirected graph, with each edge's strength in place of its
// length. That is the root of its weight, or of the sum for parallel edges:
// weights often span orders of magnitude, and the weak edges must still hold.
func (l TFDP) graph(ctx context.Context, in Input) (*adj.Graph, error) {
	weights, err := l.weights(ctx, in)
	if err != nil {
		return nil, err
	}
	g := in.hops()
	if len(weights) == 0 {
		return g, nil
	}
	heaviest := slices.Max(weights) // as the unit, so that no sum overflows
	g.Len = make([]float64, len(g.To))
	add := func(u, v int, weight float64) {
		if k, linked := slices.BinarySearch(g.Neighbours(u), int32(v)); linked {
			g.Len[int(g.Start[u])+k] += max(weight/heaviest, math.SmallestNonzeroFloat32)
		}
	}
	for e, weight := range weights {
		u, v := in.Graph.Ends(e)
		add(u, v, weight)
		add(v, u, weight)
	}
	for k, sum := range g.Len {
		g.Len[k] = math.Sqrt(sum)
	}
	return g, ctx.Err()
}

// weights reads each edge's weight, which is 1 where it is missing. It returns nil if all edges are to pull alike.
func (l TFDP) weights(ctx context.Context, in Input) ([]float64, error) {
	if l.Weight == "1" && in.Graph.EdgeAttrs().Column("1") == nil {
		return nil, nil
	}
	if l.Weight == "" {
		own := in.Graph.EdgeAttrs().Column("weight")
		if own == nil {
			return nil, nil
		}
		weights, _ := strengthsOf(in.Graph, own) // signed weights, such as correlations, are no strengths
		return weights, nil
	}
	c, err := in.Attrs.Edge(ctx, l.Weight)
	if err != nil {
		return nil, fault.In("weight", err)
	}
	return strengthsOf(in.Graph, c)
}

func strengthsOf(g *graph.Graph, c *graph.Column) ([]float64, error) {
	numbers, _, err := c.Numbers()
	if err != nil {
		return nil, fault.In("weight", err)
	}
	weights := make([]float64, g.NumEdges())
	for e := range weights {
		weights[e] = 1
		if cell := numbers.At(e); cell.Kind() != graph.Missing {
			weights[e] = cell.Float()
		}
		if !(weights[e] > 0 && num.Finite(weights[e])) {
			return nil, fault.Inf("weight", "%s has %s; a strength must be a positive, finite number", g.EdgeName(e), c.Describe(e))
		}
	}
	return weights, nil
}
