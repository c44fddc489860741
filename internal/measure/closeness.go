package measure

import (
	"context"
	"math/bits"
	"sync/atomic"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/progress"
)

// Closeness is the inverse of a node's mean distance to the nodes that it reaches,
// times their share of all other nodes (Wasserman and Faust, "Social network
// analysis", 1994). Direction is set aside. An isolate scores 0.
func Closeness(ctx context.Context, nw Network) ([]float64, error) {
	if nw.Length != nil {
		return closenessByLength(ctx, nw.Simple())
	}
	scores := make([]float64, nw.N)
	var done atomic.Int64
	searched := func(sources int) error {
		return progress.Step(ctx, "closeness", int(done.Add(int64(sources))), nw.N)
	}
	parts := nw.Simple().Split()
	err := par.Do(ctx, len(parts), func(i int) error {
		sums, err := farness(ctx, parts[i].Graph, searched)
		others := float64(parts[i].N() - 1)
		for k, v := range parts[i].Nodes {
			scores[v] = share(others, float64(sums[k].Load())) * share(others, float64(nw.N-1))
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return scores, nil
}

func closenessByLength(ctx context.Context, g *adj.Graph) ([]float64, error) {
	type worker struct {
		search *paths.Search
		dist   []float64
	}
	n := g.N()
	scores := make([]float64, n)
	var done atomic.Int64
	newWorker := func() worker { return worker{paths.NewSearch(g).Until(ctx), make([]float64, n)} }
	err := par.With(ctx, n, newWorker, func(w worker, v int) error {
		reached, sum := w.search.From(v, w.dist), 0.0
		for _, u := range reached {
			sum += w.dist[u]
		}
		others := float64(len(reached) - 1)
		scores[v] = share(others, sum) * share(others, float64(n-1))
		return progress.Step(ctx, "closeness", int(done.Add(1)), n)
	})
	if err != nil {
		return nil, err
	}
	return mergeTies(scores), nil
}

// Distances is the length of a shortest path from a node to each, and +Inf where there is none.
func Distances(ctx context.Context, nw Network, source int) ([]float64, error) {
	dist := make([]float64, nw.N)
	paths.NewSearch(nw.arcs()).Until(ctx).From(source, dist)
	return dist, ctx.Err()
}

// farness sums each node's hops to all others in a connected graph. The sums are
// integers, so the order in which the searches end does not matter.
func farness(ctx context.Context, g *adj.Graph, searched func(sources int) error) ([]atomic.Int64, error) {
	type worker struct {
		sweep *paths.Sweep
		sums  []int64
	}
	n := g.N()
	total, sources := make([]atomic.Int64, n), clustered(g)
	newWorker := func() worker { return worker{paths.NewSweep(g), make([]int64, n)} }
	return total, par.With(ctx, (n+paths.Width-1)/paths.Width, newWorker, func(w worker, i int) error {
		batch := sources[i*paths.Width : min(n, (i+1)*paths.Width)]
		w.sweep.From(batch, func(hops int, arrivals []paths.Arrival) {
			for _, a := range arrivals {
				w.sums[a.Node] += int64(hops) * int64(bits.OnesCount64(a.Sources))
			}
		})
		for v, sum := range w.sums {
			total[v].Add(sum)
		}
		clear(w.sums)
		return searched(len(batch))
	})
}

// clustered orders the nodes so that those of one sweep lie near each other,
// and so reach any node within a few steps of each other.
func clustered(g *adj.Graph) []int32 {
	order, taken := make([]int32, 0, g.N()), make([]bool, g.N())
	for seed := range int32(g.N()) {
		if taken[seed] {
			continue
		}
		taken[seed], order = true, append(order, seed)
		for i := len(order) - 1; i < len(order); i++ {
			for _, v := range g.Neighbours(int(order[i])) {
				if !taken[v] && len(order)%paths.Width != 0 {
					taken[v], order = true, append(order, v)
				}
			}
		}
	}
	return order
}
