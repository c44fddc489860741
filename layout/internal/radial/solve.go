package radial

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/pivot"
	"github.com/netfig/netfig/scene"
)

// The stages that only prepare the last have a looser tolerance, and few steps: a
// graph of a few nodes may swing between two drawings for good.
const earlySlack, earlySteps = 1000, 20

// solve returns an angle for each node of a connected graph, within its arc.
func solve(ctx context.Context, g *adj.Graph, radii []float64, arcs []Arc, starts int, o Options) ([]float64, error) {
	if g.N() == 1 {
		return []float64{arcs[0].middle()}, nil
	}
	g = normalized(g)
	d, err := newDrawing(ctx, g, radii, arcs)
	if err != nil {
		return nil, err
	}
	angles, least, random := make([]float64, g.N()), math.Inf(1), rng.New(1)
	start, err := d.plainLayout(ctx, g, o, random)
	if err != nil {
		return nil, err
	}
	for range starts {
		d.startFrom(start)
		reached, err := d.settle(ctx, o.Stages[1:], o)
		if err != nil {
			return nil, err
		}
		for v, arc := range arcs {
			if reached < least {
				angles[v] = num.Clamp(arc.middle()+d.cones[v].offset(d.at(v)), arc.From, arc.To)
			}
			start[v] = scene.Polar(d.radii[v], random.Between(arc.From, arc.To))
		}
		least = min(least, reached)
	}
	return angles, nil
}

// plainLayout runs the first stage, in which the radii have no weight, from pivot
// MDS. The stress package would measure all distances again, and spend as long
// as all stages together on details that the rings then undo.
func (d *drawing) plainLayout(ctx context.Context, g *adj.Graph, o Options, random *rng.Rand) ([]scene.Point, error) {
	const pivots, jitter = 16, 0.05
	axes, err := pivot.Layout(ctx, g, pivots, 2, 1)
	if err != nil {
		return nil, err
	}
	pos, edge := make([]scene.Point, g.N()), g.MeanLength()
	for v := range pos { // twins start on one spot, where nothing would part them
		shake := scene.Point{X: random.Between(-jitter, jitter), Y: random.Between(-jitter, jitter)}
		pos[v] = scene.Point{X: axes[0][v], Y: axes[1][v]}.Add(shake.Scale(edge))
	}
	d.unit = 1
	d.startFrom(pos)
	_, err = d.settle(ctx, o.Stages[:1], o)
	for v := range pos {
		pos[v] = d.at(v)
	}
	return pos, err
}

// starts is how many starts to try on n nodes of a total: the plain stress layout,
// then random angles. On a ring one cluster cannot pass another, so small graphs have
// local minima a tenth apart; large ones seldom gain, and in a sliver no gain shows.
func starts(n, total int) int {
	const sliver = 500 // one part in so many of the nodes
	if n < total/sliver {
		return 1
	}
	return min(1+n/4, 10, 1+80_000/(n*n))
}
