// Package tfdp places the nodes of a connected graph by t-FDP (Zhong et al.,
// "Force-directed graph layouts revisited", 2023). Every pair at distance d
// repels with d/(1+d²)², and the ends of an edge attract with α(d + βd/(1+d²)).
// Both forces are bounded at short range, so neighbours can stay close and
// groups part from each other.
//
// The solver is our own. It starts from pivot MDS, and sums repulsion over all
// pairs or on a mesh. It weakens the edges between nodes of high degree, and adds
// contact forces towards the end, since t-FDP alone lets nodes cover each other.
package tfdp

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/pivot"
	"github.com/netfig/netfig/layout/internal/procrustes"
	"github.com/netfig/netfig/scene"
)

// Options steer a layout.
type Options struct {
	Steps       int     // 0 chooses them by the graph's size
	Alpha, Beta float64 // of the attraction
	// Balance is the power of the lesser degree of an edge's ends that divides its attraction.
	Balance float64
	// Spacing is the least distance between nodes, as a share of that in a square
	// grid of as many nodes and as wide as the drawing.
	Spacing float64
	Seed    uint64
}

// Layout draws a connected graph, whose Len, if any, is each edge's strength. It
// centres the drawing, and scales it so that its nearest nodes are 1 apart.
func Layout(ctx context.Context, g *adj.Graph, o Options) ([]scene.Point, error) {
	if g.N() <= 2 {
		return []scene.Point{{}, {X: 1}}[:g.N()], nil
	}
	frame, r := pivot.NewFrame(g), rng.New(o.Seed)
	start, err := startOf(ctx, frame, r)
	if err != nil {
		return nil, err
	}
	s := newSystem(frame.Graph, start, o)
	settled, err := s.run(ctx, o, r)
	if err != nil {
		return nil, err
	}
	least, err := separate(ctx, settled, s.least)
	if err != nil {
		return nil, err
	}
	pos := make([]scene.Point, g.N())
	for v, p := range settled {
		pos[v] = scene.Point{X: float64(p.x), Y: float64(p.y)}.Scale(1 / least)
	}
	procrustes.Level(pos)
	return pivot.Restore(frame, pos), nil
}

// run takes all steps, and returns the positions in the order that the nodes came in.
func (s *system) run(ctx context.Context, o Options, r *rng.Rand) ([]vec, error) {
	var number []int32 // each node's, once they have new ones
	steps := o.steps(len(s.pos))
	for i := range steps {
		if len(s.pos) >= fewestRenumbered && i == int(renumberAt*float64(steps)) {
			number = s.renumber()
		}
		p := phaseAt(float64(i+1) / float64(steps))
		if p.hardness > 0 && s.least == 0 {
			s.least = leastDistance(s.g, s.pos, o.Spacing)
		}
		if err := s.step(ctx, p, r); err != nil {
			return nil, err
		}
		if err := progress.Step(ctx, "forces", i+1, steps); err != nil {
			return nil, err
		}
	}
	if number != nil {
		return index.Pick(s.pos, number), nil
	}
	return s.pos, nil
}

// steps falls with the size of a large graph, whose details no figure shows.
func (o Options) steps(nodes int) int {
	if o.Steps > 0 {
		return o.Steps
	}
	const most, fewest, large = 400, 70, 1500
	return int(num.Clamp(most*num.Pow(large/float64(nodes), 1.0/3), fewest, most))
}

// startOf is the pivot MDS of the hops, with a little noise to part nodes that
// have the same distances to all pivots.
func startOf(ctx context.Context, frame pivot.Frame, r *rng.Rand) ([]vec, error) {
	const (
		pivots = 32
		edge   = 2   // length of a hop
		noise  = 0.2 // most that a coordinate is moved
	)
	axes, err := frame.Hops().Layout(ctx, pivots, 2, r.Uint64())
	if err != nil {
		return nil, err
	}
	coordinate := func(x float64) float32 { return float32(num.Mul(edge, x) + r.Between(-noise, noise)) }
	pos := make([]vec, frame.N())
	for v := range pos {
		pos[v] = vec{coordinate(axes[0][v]), coordinate(axes[1][v])}
	}
	return pos, nil
}
