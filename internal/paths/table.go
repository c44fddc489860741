package paths

import (
	"context"
	"math"
	"sync/atomic"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
)

// Table returns a row for each source with its distance to every node: +Inf
// where there is no path. It uses all cores.
func Table(ctx context.Context, g *adj.Graph, sources []int32) ([][]float32, error) {
	n := g.N()
	rows, cells := make([][]float32, len(sources)), make([]float32, len(sources)*n)
	for i := range rows {
		rows[i] = cells[i*n : (i+1)*n : (i+1)*n]
	}
	batch, newFiller := 1, func() filler { return searchFiller(ctx, g) }
	if flood := NewFlood(g, len(sources)); flood != nil {
		batch, newFiller = FloodWidth, func() filler { return floodFiller(ctx, flood.Another()) }
	} else if g.Len == nil && lowDegrees(g) {
		firsts := firstNeighbours(g)
		newFiller = func() filler { return foursomeFiller(g, firsts) }
	} else if g.Len == nil {
		newFiller = func() filler { return hopFiller(g) }
	}
	var done atomic.Int64
	err := par.With(ctx, (len(sources)+batch-1)/batch, newFiller, func(fill filler, i int) error {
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

// filler writes the rows of some sources. It may stop short once the context has ended.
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
func hopFiller(g *adj.Graph) filler {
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

func floodFiller(ctx context.Context, f *Flood) filler {
	const block = 64 // nodes, so that each row gets whole lines of the cache
	var low, high [block][FloodWidth]uint8
	return func(sources []int32, rows [][]float32) {
		if f.From(ctx, sources) != nil {
			return
		}
		for lo, n := 0, len(rows[0]); lo < n && ctx.Err() == nil; lo += block {
			count := min(block, n-lo)
			for k := range count {
				if f.Low(lo+k, low[k][:]); f.Far() {
					f.High(lo+k, high[k][:])
				}
			}
			if !f.Far() {
				clear(high[:count])
			}
			for i, row := range rows {
				row, i := row[lo:lo+count], uint8(i)
				for k := range row {
					row[k] = float32(int32(high[k%block][i])<<8 | int32(low[k%block][i]))
				}
			}
		}
	}
}
