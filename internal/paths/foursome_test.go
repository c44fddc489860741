package paths

import (
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/rng"
)

func TestFoursomesGiveTheHopsThatListsDo(t *testing.T) {
	const nodes = 300
	r := rng.New(1)
	for _, edges := range []int{0, nodes / 2, nodes, 3 * nodes} {
		from, to := make([]int32, edges), make([]int32, edges)
		for e := range edges {
			from[e], to[e] = int32(r.IntN(nodes)), int32(r.IntN(nodes))
		}
		for _, g := range []*adj.Graph{adj.Undirected(nodes, from, to, nil), adj.Directed(nodes, from, to, nil)} {
			byLists, byFoursomes := hopFiller(g), foursomeFiller(g, firstNeighbours(g))
			want, got := make([]float32, nodes), make([]float32, nodes)
			for source := range int32(10) {
				byLists([]int32{source}, [][]float32{want})
				byFoursomes([]int32{source}, [][]float32{got})
				if !slices.Equal(got, want) {
					t.Fatalf("%d edges, from %d: %v, want %v", edges, source, got, want)
				}
			}
		}
	}
}
