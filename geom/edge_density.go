package geom

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/contour"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("edge_density", EdgeDensity)

// EdgeDensity shades the ground by how densely edges cross it, in bands of equal steps.
// Each edge counts once, or by [WeightBy], spread evenly along the straight line between its
// nodes. Each colour of [FillBy] gets bands of its own. The steps are the same for all
// colours, filters and panels.
//
// It takes fill, alpha (at the densest), weight, bands, bandwidth, legend_title and
// no_legend. Add it before the edges and nodes, so that it lies under them.
func EdgeDensity(opts ...Option) Layer { return edgeDensity{set: Apply(opts...)} }

// Bands sets the number of shades of [EdgeDensity].
func Bands(count int) Option { return func(s *Settings) { s.Bands = &count } }

// Bandwidth multiplies how far [EdgeDensity] spreads each edge.
func Bandwidth(factor float64) Option { return func(s *Settings) { s.Bandwidth = &factor } }

const (
	usualBands     = 8
	usualBandwidth = 0.028 // the kernel's standard deviation, as a share of the drawing's longer side
	mostDensities  = 48    // colours; a scale hands out no more to categories
)

type edgeDensity struct {
	set Settings
	// bands are those of one panel from the lowest up, about the layout's origin and in its units.
	bands []densityBand
}

// densityBand is the ground where the density of one colour's edges exceeds a level.
type densityBand struct {
	fill    scene.Color
	outline scene.Path
}

func (l edgeDensity) count() int {
	if l.set.Bands == nil {
		return usualBands
	}
	return *l.set.Bands
}

// mark paints a band, so faintly that all of them together have the look's opacity.
func (l edgeDensity) mark(look Look, band scene.Shape) scene.Mark {
	const densest = 0.99 // an opaque band would hide the others
	alpha := 1 - num.Pow(1-min(look.Alpha, densest), 1/float64(l.count()))
	return scene.Mark{Shape: band, Style: scene.Style{Fill: look.Fill.Faded(alpha)}}
}

func (l edgeDensity) Declare(env Env) (Declaration, error) {
	d := Declaration{
		Name: "geom.EdgeDensity", Class: scene.Annotations, Per: PerEdge, Settings: l.set, Prepare: l.prepare,
		Takes:   []string{"fill", "alpha", "weight", "bands", "bandwidth", "legend_title", "no_legend"},
		Default: Look{Fill: env.Style.Node, Alpha: 0.75, Weight: 1},
		Key: func(look Look) []scene.Mark {
			box := scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 22, H: 16}), Radius: 7}
			return []scene.Mark{{Shape: box, Style: scene.Style{Fill: look.Fill.Faded(0.5)}}}
		},
		Guide: Guide{Title: "density of edges", Draw: func(look Look) []scene.Mark { return l.guide(env, look) }},
	}
	if l.set.WeightBy != "" {
		d.Guide.Title = "density of " + l.set.WeightBy
	}
	if l.set.AlphaBy != "" {
		return d, fault.Aboutf("alpha_by", "it does not use alpha_by, since opacity shows the density; see weight_by")
	}
	return d, nil
}

// guide is the bands, each shorter than the one under it.
func (l edgeDensity) guide(env Env, look Look) (marks []scene.Mark) {
	const height = 11
	for k := range l.count() {
		left := scene.Point{X: env.guideLength() * float64(k) / float64(l.count()), Y: -height}
		marks = append(marks, l.mark(look, scene.Box{Rect: scene.Bounds(left, scene.Point{X: env.guideLength()})}))
	}
	return append(marks, env.guideEnds("low", "high")...)
}

// prepare estimates the densities, and traces their bands.
func (l edgeDensity) prepare(ctx context.Context, c *Canvas) (Layer, error) {
	if len(c.Items) == 0 {
		return l, nil
	}
	fills, fields, err := l.estimate(ctx, c, c.Items)
	whole := fields
	if err == nil && len(c.Items) < c.Graph.NumEdges() {
		_, whole, err = l.estimate(ctx, c, index.UpTo[int](c.Graph.NumEdges()))
	}
	if err != nil {
		return nil, err
	}
	var peak float64
	for _, f := range whole {
		peak = max(peak, f.Peak())
	}
	const tolerance = 0.15 // pixels
	origin := c.Project(scene.Point{})
	for k := 0; k < l.count() && peak > 0; k++ {
		level := peak * (float64(k) + 0.5) / float64(l.count())
		for i, f := range fields {
			outline := contour.Path(f.Rings(level), tolerance).Map(func(p scene.Point) scene.Point { return p.Sub(origin).Scale(1 / c.Scale) })
			if outline != nil {
				l.bands = append(l.bands, densityBand{fills[i], outline})
			}
		}
	}
	return l, ctx.Err()
}

// estimate returns a kernel density estimate for each colour among some edges.
func (l edgeDensity) estimate(ctx context.Context, c *Canvas, edges []int) (fills []scene.Color, fields []*contour.Field, _ error) {
	const (
		leastSide     = 100 // pixels, for a drawing that is one spot
		stepsPerSigma = 4
		mostSteps     = 400 // along the drawing
	)
	bounds := scene.Bounds(c.Pos...)
	side := max(bounds.Size().W, bounds.Size().H, leastSide)
	sigma := num.Mul(side*usualBandwidth, or(l.set.Bandwidth, 1))
	step := max(sigma/stepsPerSigma, side/mostSteps)
	for k, e := range edges {
		if k%1024 == 0 {
			if err := progress.Step(ctx, "draw", k, len(edges)); err != nil {
				return nil, nil, err
			}
		}
		look := c.Look(e)
		u, v := c.Graph.Ends(e)
		if look.Weight < 0 || !num.Finite(look.Weight) {
			return nil, nil, fault.Inf("weight_by", "the edge from %q to %q has %s, and needs a weight of 0 or more",
				c.Graph.ID(u), c.Graph.ID(v), weightInWords(look.Weight))
		}
		i := slices.Index(fills, look.Fill)
		if i < 0 {
			i, fills, fields = len(fills), append(fills, look.Fill), append(fields, contour.NewField(bounds.Grow(num.Mul(contour.KernelReach, sigma)), step))
		}
		if i > mostDensities {
			return nil, nil, fault.Inf("fill_by", "each colour gets bands of its own, and there are more than %d; use a binned scale, or weight_by", mostDensities)
		}
		fields[i].AddLine(c.Pos[u], c.Pos[v], look.Weight)
	}
	for _, f := range fields {
		f.Blur(sigma)
	}
	return fills, fields, ctx.Err()
}

func weightInWords(weight float64) string {
	if num.Finite(weight) {
		return fmt.Sprint("the weight ", weight)
	}
	return "no finite weight"
}

func (l edgeDensity) Draw(_ context.Context, c *Canvas) (d Drawing, _ error) {
	origin := c.Project(scene.Point{})
	for _, band := range l.bands {
		look := Look{Fill: band.fill, Alpha: c.Look(c.Items[0]).Alpha}
		d.Marks = append(d.Marks, l.mark(look, band.outline.Map(func(p scene.Point) scene.Point { return origin.Add(p.Scale(c.Scale)) })))
	}
	return d, nil
}
