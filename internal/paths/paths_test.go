package paths_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

// sparse is a random graph with several components. Its lengths are whole, so sums are exact.
func sparse(n int, weighted bool) *adj.Graph {
	r := rng.New(uint64(n))
	var from, to []int32
	var lengths []float64
	for range n {
		from, to = append(from, int32(r.IntN(n))), append(to, int32(r.IntN(n)))
		if weighted {
			lengths = append(lengths, float64(1+r.IntN(9)))
		}
	}
	return adj.Undirected(n, from, to, lengths)
}

func floydWarshall(g *adj.Graph) [][]float64 {
	dist := make([][]float64, g.N())
	for u := range dist {
		dist[u] = slices.Repeat([]float64{math.Inf(1)}, g.N())
		for k := g.Start[u]; k < g.Start[u+1]; k++ {
			dist[u][g.To[k]] = g.Length(k)
		}
		dist[u][u] = 0
	}
	for via := range dist {
		for _, row := range dist {
			for v := range row {
				row[v] = min(row[v], row[via]+dist[via][v])
			}
		}
	}
	return dist
}

func TestDistancesAreFloydWarshalls(t *testing.T) {
	for _, g := range []*adj.Graph{sparse(1, false), sparse(64, false), sparse(150, false), sparse(150, true), sample.Adj(sample.Grid(17, 16)), sample.Adj(sample.Grid(270, 1))} {
		table, err := paths.AllPairs(context.Background(), g)
		if err != nil {
			t.Fatal(err)
		}
		search, dist := paths.NewSearch(g), make([]float64, g.N())
		for source, want := range floydWarshall(g) {
			reached := search.From(source, dist)
			if !slices.Equal(dist, want) || !slices.EqualFunc(table[source], want, func(a float32, b float64) bool { return float64(a) == b }) {
				t.Fatalf("from %d: the search gives %v and the table %v, want %v", source, dist, table[source], want)
			}
			finite := slices.DeleteFunc(slices.Sorted(slices.Values(want)), func(d float64) bool { return math.IsInf(d, 1) })
			if !slices.EqualFunc(reached, finite, func(v int32, d float64) bool { return dist[v] == d }) {
				t.Fatalf("from %d: %v is not the reachable nodes, nearest first", source, reached)
			}
		}
	}
}

func TestLowerWinsTheNearerNodes(t *testing.T) {
	search, dist := paths.NewSearch(sample.Adj(sample.Grid(7, 1))), make([]float64, 7)
	search.From(0, dist)
	if won := search.Lower(6, dist); !slices.Equal(won, []int32{6, 5, 4}) || !slices.Equal(dist, []float64{0, 1, 2, 3, 2, 1, 0}) {
		t.Errorf("won %v, with distances %v", won, dist)
	}
}

func TestTableTakesASourceTwice(t *testing.T) {
	rows, err := paths.Table(context.Background(), sample.Adj(sample.Grid(3, 1)), []int32{2, 0, 2})
	if want := [][]float32{{2, 1, 0}, {0, 1, 2}, {2, 1, 0}}; err != nil || !slices.EqualFunc(rows, want, slices.Equal) {
		t.Errorf("got %v, %v", rows, err)
	}
}

func TestTableStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := paths.AllPairs(ctx, sparse(100, true)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestSearchByLengthStopsShortOnceCancelled(t *testing.T) {
	g := sample.Adj(sample.Grid(200, 200))
	g.Len = slices.Repeat([]float64{1}, len(g.To))
	ctx, cancel := context.WithCancel(t.Context())
	search, dist := paths.NewSearch(g).Until(ctx), make([]float64, g.N())
	whole := len(search.From(0, dist))
	cancel()
	if cut := len(search.From(0, dist)); whole != g.N() || cut > whole/2 {
		t.Errorf("of %d nodes it reached %d, and %d once cancelled", g.N(), whole, cut)
	}
}
