package sparse

import (
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout/internal/pivot"
)

func TestPivotsAreFarApartOnlyInLargeLongGraphs(t *testing.T) {
	for name, c := range map[string]struct {
		g    *graph.Graph
		want bool
	}{
		"large grid":  {sample.Grid(100, 50), true},
		"small grid":  {sample.Grid(100, 20), false},
		"small world": {sample.ScaleFree(5000, 2, 1), false},
	} {
		pivots, err := pivot.Choose(t.Context(), sample.Adj(c.g), 50, rng.New(1))
		if err != nil || farApart(pivots) != c.want {
			t.Errorf("%s: want %t; error %v", name, c.want, err)
		}
	}
}

func TestPlacingThePivotsFirstEndsAtTheSameStress(t *testing.T) {
	ctx, g := t.Context(), sample.Adj(sample.Grid(100, 50))
	pivots, err := pivot.Choose(ctx, g, 50, rng.New(1))
	if err != nil {
		t.Fatal(err)
	}
	m, err := newModel(ctx, g, pivots, rng.New(1))
	if err != nil {
		t.Fatal(err)
	}
	start, err := pivot.MDS(ctx, pivots.Dist, 2)
	if err != nil {
		t.Fatal(err)
	}
	stressAt := func(at drawing, err error) float64 {
		if err != nil {
			t.Fatal(err)
		}
		_, stress := m.measure(at)
		return stress
	}
	want := stressAt(solveTogether(ctx, m, jittered(start, rng.New(1)), 500))
	if got := stressAt(solvePivotsFirst(ctx, m, jittered(start, rng.New(1)), 20)); !(got <= 1.002*want) {
		t.Errorf("stress %v after 20 steps, and %v when all nodes move together until they settle", got, want)
	}
}
