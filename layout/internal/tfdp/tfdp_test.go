package tfdp

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/scene"
)

func usual(steps int) Options {
	return Options{Steps: steps, Alpha: 0.1, Beta: 8, Balance: 0.75, Spacing: 0.25}
}

func draw(t testing.TB, g *adj.Graph, o Options) []scene.Point {
	t.Helper()
	pos, err := Layout(context.Background(), g, o)
	if err != nil {
		t.Fatal(err)
	}
	return pos
}

func TestNoNodeCoversAnother(t *testing.T) {
	for name, g := range map[string]*adj.Graph{
		"clique":            sample.Adj(sample.Complete(60)),
		"star":              sample.Adj(sample.Tree(1200, 1199)),
		"scale-free":        sample.Adj(sample.ScaleFree(900, 2, 1)),
		"small, with twins": sample.Adj(sample.ScaleFree(40, 1, 1)),
	} {
		for _, steps := range []int{1, 60} {
			pos, nearest := draw(t, g, usual(steps)), math.Inf(1)
			for v, p := range pos {
				for _, q := range pos[:v] {
					nearest = min(nearest, p.Dist(q))
				}
			}
			size := scene.Bounds(pos...).Size()
			spacing := math.Sqrt(float64(g.N())) / max(size.W, size.H)
			if nearest < 0.999 || steps > 1 && spacing < 0.2 {
				t.Errorf("%s, %d steps: the nearest nodes are %.3f apart, and the spacing is %.2f", name, steps, nearest, spacing)
			}
		}
	}
}

func TestAPathDoesNotCrumple(t *testing.T) {
	pos := draw(t, sample.Adj(sample.Grid(200, 1)), usual(0))
	var length float64
	for v, p := range pos[1:] {
		length += p.Dist(pos[v])
	}
	if span := pos[0].Dist(pos[199]); span < 0.6*length {
		t.Errorf("a path %.0f long spans %.0f", length, span)
	}
}

func TestTheNumberOfCoresChangesNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, n := range []int{mostExact, 5000} {
		g := sample.Adj(sample.ScaleFree(n, 2, 1))
		runtime.GOMAXPROCS(1)
		one := draw(t, g, usual(15))
		runtime.GOMAXPROCS(5)
		if !slices.Equal(one, draw(t, g, usual(15))) {
			t.Errorf("%d nodes are drawn differently on one core and on five", n)
		}
	}
}

func BenchmarkScaleFree(b *testing.B) {
	for _, n := range []int{10_000, 100_000, 1_000_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			g := sample.Adj(sample.ScaleFree(n, 2, 1))
			for b.Loop() {
				draw(b, g, usual(0))
			}
		})
	}
}
