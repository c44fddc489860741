package radial

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/scene"
)

// leastSpread is the least that the mean distance may be drawn, in mean
// radii. With no bound a long graph would huddle on one side of its rings.
const leastSpread = 0.9

// A drawing is a connected graph on its way to its rings. The largest radius is 1.
type drawing struct {
	x, y    []float32
	motions []motion
	inverse [][]float32 // 1/distance of each pair, and 0 for a node with itself
	weight  []float64   // of each node: the sum of its squared inverses
	radii   []float64
	cones   []cone
	// order is that of a sweep, at random. In the order of a chain or a mesh, each
	// node would overshoot the move of the one before, and that wave would grow.
	order []int32
	// unit is the drawn length of one unit of distance.
	unit, leastUnit float64
}

func newDrawing(ctx context.Context, g *adj.Graph, radii []float64, arcs []Arc) (*drawing, error) {
	rows, err := paths.AllPairs(ctx, g)
	if err != nil {
		return nil, err
	}
	n, outer := g.N(), slices.Max(radii)
	d := &drawing{
		x: make([]float32, n), y: make([]float32, n), motions: make([]motion, n),
		inverse: rows, weight: make([]float64, n), radii: make([]float64, n), cones: make([]cone, n),
		order: rng.New(1).Perm(n),
	}
	var allDistances, allRadii float64
	for v, row := range rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		sum, weight := invert(row)
		d.radii[v], d.cones[v], d.weight[v] = radii[v]/outer, arcs[v].cone(), float64(weight)
		allDistances, allRadii = allDistances+float64(sum)/float64(n-1), allRadii+d.radii[v]
	}
	d.leastUnit = leastSpread * allRadii / allDistances
	return d, nil
}

// invert inverts the distances that are not zero. It returns their sum before,
// and the sum of their squares after.
func invert(row []float32) (sum, squares float32) {
	for u, dist := range row {
		if dist > 0 {
			inv := 1 / dist
			row[u], sum, squares = inv, sum+dist, squares+float32(inv*inv)
		}
	}
	return sum, squares
}

func (d *drawing) at(v int) scene.Point { return scene.Point{X: float64(d.x[v]), Y: float64(d.y[v])} }

func (d *drawing) put(v int, p scene.Point) { d.x[v], d.y[v] = float32(p.X), float32(p.Y) }

// settle runs some stages, and returns the stress that they end with.
func (d *drawing) settle(ctx context.Context, stages []float64, o Options) (stress float64, err error) {
	for _, t := range stages {
		tol, steps := o.Tol, o.Iter
		if t < 1 {
			tol, steps = tol*earlySlack, min(steps, earlySteps)
		}
		p := newPace()
		// The stress may rise and fall, so one small change is not yet the end.
		for step, calm := 0, 0; step < steps && calm < 2; step++ {
			before := stress
			if stress, err = d.sweep(ctx, t, p); err != nil {
				return 0, err
			}
			if err := progress.Step(ctx, "rings", step, o.Iter); err != nil {
				return 0, err
			}
			if t == 1 && step >= 2 {
				p.adapt(stress, step > 2 && stress > before)
			}
			if calm++; math.Abs(before-stress) > tol*max(stress, 0.01) {
				calm = 0
			}
		}
	}
	return stress, nil
}

// sweep moves each node to where the others want it, and from there the share t
// of the way to its ring; then it fits the unit to the drawing. It returns the
// mean stress of a pair, as the nodes found it.
func (d *drawing) sweep(ctx context.Context, t float64, p pace) (float64, error) {
	var ratios, squares float64
	for k, v := range d.order {
		if k%256 == 255 && ctx.Err() != nil {
			return 0, ctx.Err()
		}
		v := int(v)
		sums := pull(d.x, d.y, d.inverse[v], d.x[v], d.y[v], float32(d.unit))
		ratios, squares = ratios+float64(sums.ratios), squares+float64(sums.squares)
		at, plain := d.at(v), scene.Point{X: float64(sums.x), Y: float64(sums.y)}.Scale(1/d.weight[v])
		free := at.Add(p.lengthen(plain, at, &d.motions[v]))
		to := free.Lerp(d.cones[v].nearest(free).Scale(d.radii[v]), t)
		d.motions[v].last = to.Sub(at)
		d.put(v, to)
	}
	d.unit = max(squares/ratios, d.leastUnit)
	pairs := float64(len(d.x)) * float64(len(d.x)-1)
	return 1 + (squares/d.unit-num.Mul(2, ratios))/d.unit/pairs, nil
}
