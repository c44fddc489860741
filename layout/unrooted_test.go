package layout_test

import (
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// branchCrossings counts the pairs of edges that cross, along their routes if they have any.
func branchCrossings(g *graph.Graph, r *layout.Result) (count int) {
	var lines []scene.Line
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		points := []scene.Point{r.Pos[u], r.Pos[v]}
		if r.Routes != nil {
			points = r.Routes[e].Flatten(1)
		}
		for i, p := range points[1:] {
			lines = append(lines, scene.Line{From: points[i], To: p})
		}
	}
	for i, a := range lines {
		for _, b := range lines[:i] {
			if curve.Crosses(a.From, a.To, b.From, b.To) {
				count++
			}
		}
	}
	return count
}

func TestUnrootedKeepsLengthsAndDoesNotCross(t *testing.T) {
	for seed := range 24 {
		g := sizedTree(uint64(seed), 2+2*seed, 10+3*seed, 0)
		length := func(e int) float64 { return 0.1 + float64(e*e%(1+seed)) }
		filled(g.EdgeAttrs(), g.NumEdges(), "km", length)
		r := resultOf(t, layout.Unrooted{Length: "km", Daylight: new(seed%4 > 0), RotationMod: []float64{1, 0.5, 0.1}[seed%3], MaxIter: 10}, g)
		for e := range g.NumEdges() {
			if u, v := g.Ends(e); math.Abs(r.Pos[u].Dist(r.Pos[v])-length(e)) > 1e-9 {
				t.Fatalf("seed %d: %s is %v long, not %v", seed, g.EdgeName(e), r.Pos[u].Dist(r.Pos[v]), length(e))
			}
		}
		if count := branchCrossings(g, r); count > 0 {
			t.Errorf("seed %d: %d crossings", seed, count)
		}
	}
	g := sample.Parse("a-b-c")
	filled(g.EdgeAttrs(), 2, "km", func(e int) int { return -e })
	wantRefusal(t, layout.Unrooted{Length: "km"}, g, `edge 1 ("a" -- "b")`)
}

func TestDaylightSpreadsTheLeaves(t *testing.T) {
	g := sample.Tree(63, 2)
	nearest := func(daylight bool) float64 {
		pos, least := resultOf(t, layout.Unrooted{Daylight: &daylight}, g).Pos, math.Inf(1)
		for v, p := range pos {
			for _, q := range pos[:v] {
				least = min(least, p.Dist(q))
			}
		}
		return least
	}
	if with, without := nearest(true), nearest(false); with < 1.5*without {
		t.Errorf("the nearest nodes are %v apart with daylight, and %v without", with, without)
	}
}

func TestHTreeFillsAGridWithoutCrossings(t *testing.T) {
	if size := scene.Bounds(resultOf(t, layout.HTree{}, sample.Tree(127, 2)).Pos...).Size(); size != (scene.Size{W: 14, H: 14}) {
		t.Errorf("a full tree of 64 leaves takes %v, not the 14 by 14 of the classic H", size)
	}
	for seed := range 12 {
		g := sizedTree(uint64(seed), 2+3*seed, 10+4*seed, 0)
		r := resultOf(t, layout.HTree{}, g)
		for v, p := range r.Pos {
			if p.X != math.Round(p.X) || p.Y != math.Round(p.Y) || slices.Contains(r.Pos[:v], p) {
				t.Fatalf("seed %d: node %d is at %v, off the grid or on another", seed, v, p)
			}
		}
		if count := branchCrossings(g, r); count > 0 {
			t.Errorf("seed %d: %d crossings", seed, count)
		}
	}
}
