package tfdp

import (
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

func TestRenumberingChangesNoMove(t *testing.T) {
	g, r := sample.Adj(sample.ScaleFree(500, 2, 1)), rng.New(1)
	start := make([]vec, g.N())
	for v := range start {
		start[v] = vec{float32(r.Between(0, 20)), float32(r.Between(0, 20))}
	}
	o := Options{Alpha: 0.1, Beta: 8, Balance: 0.75}
	plain, sorted := newSystem(g, slices.Clone(start), o), newSystem(g, start, o)
	step := func() {
		for _, s := range []*system{plain, sorted} {
			if err := s.step(t.Context(), phase{exaggeration: 1}, r); err != nil {
				t.Fatal(err)
			}
		}
	}
	step()
	number := sorted.renumber()
	step()
	if slices.IsSorted(number) {
		t.Error("the nodes have kept their numbers")
	}
	for v, want := range plain.pos {
		if got := sorted.pos[number[v]]; !(got.sub(want).square() < 1e-6) {
			t.Fatalf("node %d is at %v, and without renumbering at %v", v, got, want)
		}
	}
}
