package delaunay

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/scene"
)

// arrangements make n points within 100 of the origin. All but the first are degenerate.
func arrangements(n int) map[string][]scene.Point {
	random, all := rand.New(rand.NewPCG(1, uint64(n))), map[string][]scene.Point{}
	side := int(math.Sqrt(float64(n)))
	for i := range n {
		t := float64(i) / float64(n)
		for name, p := range map[string]scene.Point{
			"random": {X: 100 * random.Float64(), Y: 100 * random.Float64()},
			"grid":   scene.Point{X: float64(i % side), Y: float64(i / side)}.Scale(30 / float64(side)),
			"circle": scene.Polar(90, 2*math.Pi*t), "wheel": scene.Polar(float64(min(i, 1))*90, 2*math.Pi*t),
			"row": {X: 90 * t}, "column": {Y: 90 * t}, "slope": {X: 90 * t, Y: 31 * t},
			"heaps": {X: float64(random.IntN(4)), Y: float64(random.IntN(4))}, "spot": {X: 5, Y: 5},
		} {
			all[name] = append(all[name], p)
		}
	}
	return all
}

func area(polygon []scene.Point) (sum float64) {
	for i, p := range polygon {
		sum += p.Cross(polygon[(i+1)%len(polygon)]) / 2
	}
	return sum
}

func TestCellsTileTheFrameAndAreNearestToTheirPoints(t *testing.T) {
	frame := scene.Rect{}.Grow(110)
	for _, n := range []int{1, 2, 3, 4, 7, 50, 200} {
		for name, points := range arrangements(n) {
			cells, err := Cells(t.Context(), points, frame)
			if err != nil {
				t.Fatal(err)
			}
			var total float64
			for i, cell := range cells {
				total += area(cell)
				for _, corner := range cell {
					for _, other := range points {
						if corner.Dist(other) < corner.Dist(points[i])-1e-4 {
							t.Fatalf("%s of %d: the corner %v of the cell of %v is nearer to %v", name, n, corner, points[i], other)
						}
					}
				}
			}
			if math.Abs(total-220*220) > 1e-3 {
				t.Errorf("%s of %d: the cells cover %v, want %v", name, n, total, 220*220)
			}
		}
	}
}

func TestConcaveHullIsSimpleAndHoldsEveryPoint(t *testing.T) {
	for _, n := range []int{1, 2, 3, 4, 7, 120} {
		for name, points := range arrangements(n) {
			before := area(curve.ConvexHull(points))
			for _, concavity := range []float64{0, 0.5, 1} {
				hull, err := ConcaveHull(t.Context(), points, concavity, 0)
				if err != nil {
					t.Fatal(err)
				}
				now := area(hull)
				if now > before+1e-3 || concavity == 0 && now < before-1e-3 || name == "random" && n > 100 && concavity > 0 && now > before-1 {
					t.Errorf("%s of %d: concavity %v takes the area from %v to %v", name, n, concavity, before, now)
				}
				before = now
				checkHull(t, fmt.Sprint(name, n, concavity), hull, points)
			}
		}
	}
}

func checkHull(t *testing.T, name string, hull, points []scene.Point) {
	t.Helper()
	inside := curve.Inside(scene.Polyline(hull...).Closed())
	for _, p := range points {
		held := inside(p)
		for i, a := range hull {
			held = held || curve.GapSquared(p, a, hull[(i+1)%len(hull)]) < 1e-9
		}
		if !held {
			t.Fatalf("%s: %v lies outside", name, p)
		}
	}
	for i := 1; i < len(hull) && area(hull) > 1e-3; i++ {
		for j := i + 1; j < len(hull); j++ {
			if curve.Crosses(hull[i-1], hull[i], hull[j], hull[(j+1)%len(hull)]) {
				t.Fatalf("%s: sides %d and %d cross", name, i-1, j)
			}
		}
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Cells(ctx, arrangements(3000)["random"], scene.Rect{}.Grow(110)); err == nil {
		t.Error("it ran on")
	}
}

func BenchmarkCells(b *testing.B) {
	for _, n := range []int{10_000, 100_000} {
		all := arrangements(n)
		for _, name := range []string{"random", "grid", "wheel"} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				for b.Loop() {
					if _, err := Cells(b.Context(), all[name], scene.Rect{}.Grow(110)); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
