package transform_test

import (
	"testing"

	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

func TestReduceLeavesAPathOfItsShortcutsAcrossBlocks(t *testing.T) {
	const nodes = 10_000
	r := rng.New(1)
	g := sample.Build(nodes, func(link func(u, v int)) {
		for v := 1; v < nodes; v++ {
			link(v-1, v)
			if v > 1 {
				link(r.IntN(v-1), v)
			}
		}
	})
	reduced := mustRun(t, g, "reduce")
	if reduced.NumEdges() != nodes-1 {
		t.Fatalf("%d edges are left of a path of %d", reduced.NumEdges(), nodes-1)
	}
	for e := range reduced.NumEdges() {
		if u, v := reduced.Ends(e); v != u+1 {
			t.Fatalf("the shortcut %s is left", reduced.EdgeName(e))
		}
	}
}
