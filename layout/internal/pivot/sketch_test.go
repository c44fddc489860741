package pivot

import (
	"math"
	"testing"

	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

func TestSketchIsCloseToMDS(t *testing.T) {
	const length = 251
	set, err := Choose(t.Context(), sample.Adj(sample.Grid(length, 50)), 20, rng.New(1))
	if err != nil {
		t.Fatal(err)
	}
	want, err := MDS(t.Context(), set.Dist, 2)
	if err != nil {
		t.Fatal(err)
	}
	got, err := Sketch(t.Context(), set.Dist, 2)
	if err != nil {
		t.Fatal(err)
	}
	for a, axis := range want {
		for v, x := range axis {
			if !(math.Abs(got[a][v]-x) < 0.005*length) {
				t.Fatalf("node %d is at %v on axis %d, and by MDS at %v", v, got[a][v], a, x)
			}
		}
	}
}
