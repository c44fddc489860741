package stress

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
)

// distances are those between all nodes of a connected graph, in about n² bytes.
type distances struct {
	tiling
	number []int32 // each node's number, drawn at random
	codes  []code
}

// measure finds the distances, from a strip of nodes with consecutive numbers at a
// time. Those have their cells side by side on every diagonal.
func measure(ctx context.Context, g *adj.Graph, r *rng.Rand) (*distances, error) {
	n := g.N()
	d := &distances{tiling: newTiling(n, r), number: r.Perm(n)}
	d.codes = make([]code, d.cells)
	node := make([]int32, n)
	for v, k := range d.number {
		node[k] = int32(v)
	}
	width, newStrip := searchWidth, func() strip { return newSearchStrip(g, node) }
	if flood := paths.NewFlood(g, n); flood != nil {
		width, newStrip = paths.FloodWidth, func() strip { return &floodStrip{flood: flood.Another(), node: node} }
	}
	diagonals := d.diagonals()
	var done atomic.Int64
	return d, par.With(ctx, ceilDiv(n-1, width), newStrip, func(s strip, k int) error {
		lo, hi := k*width, min(n-1, (k+1)*width)
		if err := s.search(ctx, lo, hi); err != nil {
			return err
		}
		for _, block := range diagonals[lo/d.size : (hi-1)/d.size+1] {
			for _, r := range block {
				if from, to := max(lo-r.i, 0), min(hi-r.i, r.pairs); from < to {
					s.read(d.codes[r.at+from:r.at+to], r.i+from-lo, r.j+from)
				}
			}
		}
		return progress.Step(ctx, "distances", int(done.Add(int64(hi-lo))), n-1)
	})
}

// diagonal is a run by the numbers of its first pair, without its empty cells.
type diagonal struct{ i, j, at, pairs int }

// diagonals lists the runs of each first block, with neighbours after each other,
// since those read the same lines of the cache.
func (d *distances) diagonals() [][]diagonal {
	all := make([][]diagonal, d.blocks)
	for _, t := range slices.Concat(d.rounds...) {
		sorted := make([]diagonal, len(t.runs))
		for _, r := range t.runs {
			i, j := int(r.i)-t.a*d.span, int(r.j)-t.b*d.span
			first := t.b*d.size + j
			sorted[d.size-1-(j-i)] = diagonal{t.a*d.size + i, first, int(r.at), min(d.size-i-j, len(d.number)-first)}
		}
		all[t.a] = append(all[t.a], sorted...)
	}
	return all
}
