package radial

import (
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/scene"
)

func TestVectorKernelEqualsItsTwin(t *testing.T) {
	r := rng.New(1)
	for _, n := range []int{8, 64, 1000} {
		x, y, inverse := make([]float32, n), make([]float32, n), make([]float32, n)
		for u := 1; u < n; u++ { // node 0 is the one that is pulled
			x[u], y[u], inverse[u] = float32(r.Between(-1, 1)), float32(r.Between(-1, 1)), 1/float32(1+r.IntN(9))
		}
		var vector, portable laneSums
		if pullVectors(&vector, x, y, inverse, 0, 0, 0.3) == 0 {
			t.Skip("no vector kernel here")
		}
		if portable.add(x, y, inverse, 0, 0, 0.3); vector != portable {
			t.Errorf("%d pairs: %v, but the twin gives %v", n, vector, portable)
		}
	}
}

func TestScoreRingsAreTrueAndEncloseTheNodes(t *testing.T) {
	r := rng.New(1)
	for i := range 300 {
		lo := r.Between(-50, 50)
		hi := lo + math.Pow(10, r.Between(-3, 4))
		if i%2 == 0 {
			lo, hi = math.Floor(lo), math.Ceil(hi)
		}
		_, rings, err := ByScore([]float64{lo, hi}, true)
		if err != nil || len(rings) > 7 || len(rings) < 3 && hi-lo > 2 {
			t.Fatalf("%v to %v: %v, %v", lo, hi, rings, err)
		}
		for _, ring := range rings {
			if want := 100 * (hi - ring.Value) / (hi - lo); math.Abs(ring.Radius-want) > 1e-6 {
				t.Errorf("%v to %v: ring %v should have radius %v", lo, hi, ring, want)
			}
		}
		if outer := rings[len(rings)-1].Radius; outer < 100 || outer > 126 {
			t.Errorf("%v to %v: the outer ring is at %v", lo, hi, outer)
		}
	}
}

func TestTiedRingCarriesTheHighestScore(t *testing.T) {
	radii, rings, _ := ByScore([]float64{7, 7 - 1e-15, 3, 0}, true)
	if radii[0] == 0 || radii[0] != radii[1] || radii[0] > radii[2]/2 || rings[0] != (Ring{radii[0], 7}) {
		t.Errorf("radii %v, rings %v", radii, rings)
	}
}

func TestFarDistancesGetRoundRings(t *testing.T) {
	radii, rings := ByDistance([]float64{0, 93, math.Inf(1)}, true)
	if want := []Ring{{20, 20}, {40, 40}, {60, 60}, {80, 80}, {100, 100}, {120, math.Inf(1)}}; !slices.Equal(rings, want) || radii[2] != 120 {
		t.Errorf("radii %v and rings %v, want %v", radii, rings, want)
	}
}

func TestSpaceMovesOnlyWhatIsCrowded(t *testing.T) {
	angles := []float64{0, 4, 4, 4, 8}
	if space(angles, Arc{0, 10}, 1); !slices.Equal(angles, []float64{0.5, 3, 4, 5, 8}) {
		t.Error(angles)
	}
}

func TestImproveUntanglesACycleOfGroups(t *testing.T) {
	g := sample.Adj(sample.Parse("0-1-2-3-4-5-6-0"))
	c := cycle{links: linksBetween(g, index.UpTo[int](7), 7), widths: slices.Repeat([]float64{fullTurn / 7}, 7)}
	order := c.improve([]int{0, 3, 6, 2, 5, 1, 4})
	for i, a := range order {
		if !slices.Contains(g.Neighbours(a), int32(order[(i+1)%7])) {
			t.Fatal(order)
		}
	}
}

func TestComponentsOnTheSameRingsGetWedges(t *testing.T) {
	arcs := wedges(sample.Adj(sample.Parse("a-b-c d-e far")).Split(), []float64{0, 1, 2, 2, 3, 9})
	if arcs[0] != arcs[2] || arcs[0].To >= arcs[3].From || arcs[3].To >= fullTurn || arcs[5] != circle {
		t.Error(arcs)
	}
}

func TestTheOutermostRingIsNearTheLastNode(t *testing.T) {
	for lo := 0.0; lo < 0.6; lo += 0.0137 {
		_, rings, err := ByScore([]float64{lo, 0.644}, true)
		if outer := rings[len(rings)-1].Radius; err != nil || outer < 100-1e-9 || outer > 108.01 {
			t.Errorf("from %v, the outermost ring is at %v (%v), and the last node at 100", lo, outer, err)
		}
	}
}

func TestNoTradeOnARingShortensTheEdges(t *testing.T) {
	g := sample.Adj(sample.ScaleFree(60, 2, 1))
	radii, group := make([]float64, g.N()), make([]int, g.N())
	for v := range radii {
		radii[v], group[v] = float64(1+v%2), v%3
	}
	pos, err := PlaceInSectors(t.Context(), g, radii, group, []Arc{{0, 1}, {2, 3}, {4, 5}}, Options{Iter: 50, Tol: 1e-4, Stages: []float64{0, 1}})
	if err != nil {
		t.Fatal(err)
	}
	length := func() (sum float64) {
		for v, p := range pos {
			for _, u := range g.Neighbours(v) {
				sum += p.Dist(pos[u])
			}
		}
		return sum
	}
	least := length()
	for v := range pos {
		for u := v % 6; u < v; u += 6 { // those of its ring and group
			if pos[u], pos[v] = pos[v], pos[u]; length() < least-1e-6 {
				t.Errorf("trading %d and %d shortens the edges from %v to %v", u, v, least, length())
			}
			pos[u], pos[v] = pos[v], pos[u]
		}
	}
}

// around places g on the rings of its distances from v, and counts the sweeps.
func around(t *testing.T, g *adj.Graph, v int) (pos []scene.Point, sweeps int) {
	t.Helper()
	radii := make([]float64, g.N())
	paths.NewSearch(g).From(v, radii)
	ctx := progress.With(t.Context(), func(stage string, _, _ int) {
		if stage == "rings" {
			sweeps++
		}
	})
	pos, err := Place(ctx, g, radii, Options{Iter: 500, Tol: 1e-4, Stages: []float64{0, 0.2, 0.4, 0.6, 0.8, 1}})
	if err != nil {
		t.Fatal(err)
	}
	return pos, sweeps
}

func TestALongPathStaysStraight(t *testing.T) {
	g := sample.Adj(sample.Grid(301, 1))
	if pos, _ := around(t, g, 150); sample.Stress(g, pos) > 1e-3 {
		t.Errorf("stress %v", sample.Stress(g, pos))
	}
}

func TestLargeGraphsSettleInFewSweeps(t *testing.T) {
	for name, c := range map[string]struct {
		g           *adj.Graph
		focus, most int
	}{
		"mesh":        {sample.Adj(sample.Grid(41, 41)), 840, 40},
		"small world": {sample.Adj(sample.ScaleFree(2500, 2, 1)), 0, 70},
	} {
		if _, sweeps := around(t, c.g, c.focus); sweeps < 12 || sweeps > c.most {
			t.Errorf("%s: %d sweeps, want two for each stage and at most %d", name, sweeps, c.most)
		}
	}
}
