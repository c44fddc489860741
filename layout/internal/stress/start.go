package stress

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/dense"
	"github.com/netfig/netfig/layout/internal/pivot"
)

// maxPivots are enough to unfold a long mesh without a twist, which descent
// seldom takes out. Small graphs need fewer, as they get many trials.
const maxPivots = 50

// prepare builds g's model and, at the same time, a first drawing.
func prepare(ctx context.Context, g *adj.Graph, axes int, random bool, r *rng.Rand) (m *graphModel, start Coords, err error) {
	m, err = newGraphModel(g)
	if err != nil {
		return nil, nil, err
	}
	other := rng.New(r.Uint64())
	err = par.Do(ctx, 2, func(task int) (err error) {
		if task == 0 {
			return m.fill(ctx, r)
		}
		start, err = m.start(ctx, axes, random, other)
		return err
	})
	return m, start, err
}

// start returns a first drawing, by pivot MDS or at random.
func (m *graphModel) start(ctx context.Context, axes int, random bool, r *rng.Rand) (Coords, error) {
	if random {
		return Free(axes, m.g.N()).filled(func(int, int) float64 { return r.Between(0, m.reach) * m.unit }), nil
	}
	ctx = progress.With(ctx, nil)
	set, err := pivot.Choose(ctx, m.g, min(maxPivots, 8+m.g.N()/8), r)
	if err != nil {
		return nil, err
	}
	c, err := pivot.MDS(ctx, set.Dist, axes)
	for _, axis := range c {
		dense.Scale(axis, m.unit)
	}
	return c, err
}

// isPath reports whether a connected graph is a path.
func isPath(g *adj.Graph) bool {
	for v := range g.N() {
		if g.Degree(v) > 2 {
			return false
		}
	}
	return len(g.To) == 2*(g.N()-1)
}

// straight draws a path along the first axis, without stress. Iteration would
// take long to get there, as a slight bend costs only its fourth power.
func straight(g *adj.Graph, axes int) Coords {
	c, end := Coords(dense.Matrix(axes, g.N())), 0
	for g.Degree(end) > 1 {
		end++
	}
	order := paths.NewSearch(g).From(end, c[0])
	middle := num.Half(c[0][order[g.N()-1]])
	for v := range c[0] {
		c[0][v] -= middle
	}
	if g.Len != nil {
		c.separate(g, Free(axes, g.N()))
	}
	return c
}
