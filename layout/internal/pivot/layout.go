package pivot

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/dense"
)

// Layout is the [MDS] of a connected graph from k pivots, in the units of its edge lengths.
func Layout(ctx context.Context, g *adj.Graph, k, dim int, seed uint64) ([][]float64, error) {
	if g.N() < 2 {
		return dense.Matrix(dim, g.N()), nil
	}
	f := NewFrame(g)
	axes, err := f.Layout(ctx, k, dim, seed)
	for a, axis := range axes {
		axes[a] = Restore(f, axis)
	}
	return axes, err
}

// Layout is [Layout] for a graph of two or more nodes that has its frame, in the frame's order.
func (f Frame) Layout(ctx context.Context, k, dim int, seed uint64) ([][]float64, error) {
	set, err := choose(ctx, f.Graph, k, outlying, rng.New(seed))
	if err != nil {
		return nil, err
	}
	return mdsIn(ctx, f.Unit, set.Dist, dim)
}

// Scale is the [MDS] of finite distances of any magnitude.
func Scale(ctx context.Context, dist [][]float64, dim int) ([][]float64, error) {
	var unit float64
	for _, row := range dist {
		for _, d := range row {
			unit = max(unit, d)
		}
	}
	if unit == 0 {
		return dense.Matrix(dim, len(dist[0])), nil
	}
	rows := make([][]float32, len(dist))
	for p, row := range dist {
		rows[p] = make([]float32, len(row))
		for v, d := range row {
			rows[p][v] = float32(d / unit)
		}
	}
	return mdsIn(ctx, unit, rows, dim)
}

func mdsIn(ctx context.Context, unit float64, dist [][]float32, dim int) ([][]float64, error) {
	axes, err := MDS(ctx, dist, dim)
	for _, axis := range axes {
		dense.Scale(axis, unit)
	}
	return axes, err
}
