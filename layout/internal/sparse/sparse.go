// Package sparse lays out large graphs by the sparse stress model (Ortmann,
// Klimenta and Brandes, "A sparse stress model", 2016): each node keeps its
// distance from its neighbours, and from pivots that stand for their regions.
// Time and memory go with pivots times nodes, plus edges.
package sparse

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/pivot"
	"github.com/netfig/netfig/layout/internal/procrustes"
	"github.com/netfig/netfig/scene"
)

// Options steer a layout.
type Options struct {
	Pivots int
	Iter   int // most majorization steps
	Seed   uint64
}

// Layout places a connected graph about the origin, along its principal axes and
// in the units of its edge lengths.
func Layout(ctx context.Context, g *adj.Graph, o Options) ([]scene.Point, error) {
	if g.N() < 2 {
		return make([]scene.Point, g.N()), nil
	}
	f, r := pivot.NewFrame(g), rng.New(o.Seed)
	pivots, err := pivot.Choose(ctx, f.Graph, o.Pivots, r)
	if err != nil {
		return nil, err
	}
	mds, solve := pivot.MDS, solveTogether
	if farApart(pivots) {
		mds, solve = pivot.Sketch, solvePivotsFirst
	}
	start, err := mds(ctx, pivots.Dist, 2)
	if err != nil {
		return nil, err
	}
	m, err := newModel(ctx, f.Graph, pivots, r)
	if err != nil {
		return nil, err
	}
	// On its way from a wrong size, a start would buckle where it is straight.
	at := jittered(start, r)
	scale, _ := m.measure(at)
	at.scale(float32(scale))
	at, err = solve(ctx, m, at, o.Iter)
	if err != nil {
		return nil, err
	}
	pos := make([]scene.Point, g.N())
	for v := range pos {
		pos[v] = at.point(v).Scale(f.Unit)
	}
	procrustes.Level(pos)
	return pivot.Restore(f, pos), nil
}

// drawing holds coordinates in the form that the vector kernel takes.
type drawing struct{ x, y []float32 }

func newDrawing(n int) drawing { return drawing{make([]float32, n), make([]float32, n)} }

func (d drawing) point(v int) scene.Point { return scene.Point{X: float64(d.x[v]), Y: float64(d.y[v])} }

func (d drawing) slice(lo, hi int) drawing { return drawing{d.x[lo:hi], d.y[lo:hi]} }

func (d drawing) scale(by float32) {
	for v := range d.x {
		d.x[v], d.y[v] = d.x[v]*by, d.y[v]*by
	}
}

// jittered shakes each node a little, since nodes on one spot cannot push each
// other off it, nor nodes on one line.
func jittered(axes [][]float64, r *rng.Rand) drawing {
	const reach = 1e-3
	d := newDrawing(len(axes[0]))
	for v := range d.x {
		d.x[v] = float32(axes[0][v] + r.Between(-reach, reach))
		d.y[v] = float32(axes[1][v] + r.Between(-reach, reach))
	}
	return d
}
