package paths

import (
	"context"
	"math"
	"math/bits"
	"sync/atomic"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/huge"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
)

// Table returns a row for each source with its distance to every node: +Inf
// where there is no path. It uses all cores.
func Table(ctx context.Context, g *adj.Graph, sources []int32) ([][]float32, error) {
	n := g.N()
	rows, cells := make([][]float32, len(sources)), huge.Make[float32](len(sources)*n)
	for i := range rows {
		rows[i] = cells[i*n : (i+1)*n : (i+1)*n]
	}
	batch, newFiller := 1, hopFiller
	if g.Len != nil {
		newFiller = searchFiller
	} else if n <= sweepLimit {
		batch, newFiller = Width, sweepFiller
	}
	var done atomic.Int64
	err := par.With(ctx, (len(sources)+batch-1)/batch, func() filler { return newFiller(ctx, g) }, func(fill filler, i int) error {
		lo, hi := i*batch, min(len(sources), (i+1)*batch)
		fill(sources[lo:hi], rows[lo:hi])
		return progress.Step(ctx, "distances", int(done.Add(int64(hi-lo))), len(sources))
	})
	return rows, err
}

// AllPairs is the [Table] of all nodes. It takes 4n² bytes.
func AllPairs(ctx context.Context, g *adj.Graph) ([][]float32, error) {
	return Table(ctx, g, index.UpTo[int32](g.N()))
}

// sweepLimit is the most nodes for which Table sweeps. Beyond it the rows that
// a sweep writes leave the cache, and one sweep would delay cancelling.
const sweepLimit = 1 << 15

// filler writes the rows of some sources.
type filler func(sources []int32, rows [][]float32)

func searchFiller(ctx context.Context, g *adj.Graph) filler {
	search, dist := NewSearch(g).Until(ctx), make([]float64, g.N())
	return func(sources []int32, rows [][]float32) {
		for i, source := range sources {
			search.From(int(source), dist)
			for v, d := range dist {
				rows[i][v] = float32(d)
			}
		}
	}
}

// hopFiller searches within the row, which is half the size of a [Search]'s.
func hopFiller(_ context.Context, g *adj.Graph) filler {
	queue := make([]int32, g.N())
	return func(sources []int32, rows [][]float32) {
		for i, source := range sources {
			unreached(rows[i])
			rows[i][source] = 0
			breadthFirst(g, source, rows[i], queue)
		}
	}
}

func unreached(row []float32) {
	row[0] = float32(math.Inf(1))
	for done := 1; done < len(row); done *= 2 {
		copy(row[done:], row[:done])
	}
}

func sweepFiller(_ context.Context, g *adj.Graph) filler {
	sweep := NewSweep(g)
	return func(sources []int32, rows [][]float32) {
		for _, row := range rows {
			unreached(row)
		}
		sweep.From(sources, func(hops int, arrivals []Arrival) {
			for _, a := range arrivals {
				for set := a.Sources; set != 0; set &= set - 1 {
					rows[bits.TrailingZeros64(set)][a.Node] = float32(hops)
				}
			}
		})
	}
}
