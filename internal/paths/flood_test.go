package paths_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

func TestFloodCountsTheHopsOfASearch(t *testing.T) {
	for _, g := range []*adj.Graph{
		sample.Adj(sample.Grid(2, 1)), sample.Adj(sample.Complete(70)), sample.Adj(sample.ScaleFree(600, 1, 1)), sample.Adj(sample.Grid(190, 2)),
		sample.Adj(sample.Grid(300, 2)),
	} {
		flood, search, dist := paths.NewFlood(g, paths.FloodWidth), paths.NewSearch(g), make([]float64, g.N())
		if search.From(0, dist); flood == nil && slices.Max(dist) > 255 {
			continue // only the vector kernel goes so far
		}
		for sources := range slices.Chunk(rng.New(1).Perm(g.N()), paths.FloodWidth) {
			if err := flood.From(t.Context(), sources); err != nil {
				t.Fatal(err)
			}
			for v := range g.N() {
				var low, high [paths.FloodWidth]uint8
				flood.Low(v, low[:])
				flood.High(v, high[:])
				search.From(v, dist)
				for i, source := range sources {
					if got := int(high[i])<<8 | int(low[i]); got != int(dist[source]) || high[i] > 0 && !flood.Far() {
						t.Fatalf("%d nodes: %d hops from %d to %d, want %v", g.N(), got, source, v, dist[source])
					}
				}
			}
		}
	}
}

func TestNoFloodWhereItCannotServe(t *testing.T) {
	weighted := sample.Adj(sample.Grid(3, 3))
	weighted.Len = slices.Repeat([]float64{2}, len(weighted.To))
	for name, g := range map[string]*adj.Graph{
		"lengths": weighted, "one node": sample.Adj(sample.Grid(1, 1)), "long": sample.Adj(sample.Grid(600, 1)),
		"two components": adj.Undirected(4, []int32{0, 2}, []int32{1, 3}, nil),
	} {
		if paths.NewFlood(g, paths.FloodWidth) != nil {
			t.Errorf("%s: got a flood", name)
		}
	}
}

func TestFloodStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := paths.NewFlood(sample.Adj(sample.Grid(9, 9)), paths.FloodWidth).From(ctx, []int32{0}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
