package tfdp

import (
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/rng"
)

// cloud is n points about the origin, with a standard deviation of spread.
func cloud(n int, spread float64) []vec {
	r, points := rng.New(1), make([]vec, n)
	for v := range points {
		x, y := r.Normals()
		points[v] = vec{float32(x * spread), float32(y * spread)}
	}
	return points
}

func TestKernelsEqualTheirPortableTwins(t *testing.T) {
	for _, n := range []int{1, 7, 8, 9, 300} {
		points := cloud(n, 3)
		var fast probe
		for k := range lanes {
			fast.x[k], fast.y[k] = points[k%n].x, points[k%n].y
		}
		portable := fast
		fast.feel(points)
		portable.feelPortable(points)
		if fast != portable {
			t.Errorf("%d sources: the kernel gives %v, and its twin %v", n, fast, portable)
		}

		for _, stride := range []int{1, 13} {
			var src []float32
			for _, p := range cloud(n+4*stride, 100) {
				src = append(src, p.x)
			}
			got, want := make([]float32, n), make([]float32, n)
			blur(got, src, stride)
			blurPortable(want, src, stride)
			if !slices.Equal(got, want) {
				t.Errorf("%d values, %d apart: the kernel gives %v, and its twin %v", n, stride, got, want)
			}
		}
	}
}

func TestRepulsionFollowsItsLaw(t *testing.T) {
	pair, loads := []vec{{0, 0}, {0, 2}}, make([]load, 2)
	repelExactly(loads, pair, pair)
	if want := (vec{0, 2.0 / 25}); loads[1].force != want || loads[0].force != want.scale(-1) {
		t.Errorf("two nodes 2 apart have the loads %v, want forces of %v", loads, want)
	}
}

func TestTheMeshAgreesWithTheSumOverAllPairs(t *testing.T) {
	for _, spread := range []float64{1, 4, 12} {
		points := cloud(1500, spread)
		exact, meshed := make([]load, len(points)), make([]load, len(points))
		repelExactly(exact, points, points)
		var m mesh
		m.solve(cloud(50, 20), boundsOf(cloud(50, 20))) // which must leave nothing behind
		m.solve(points, boundsOf(points))
		m.repel(meshed, points)
		var wrong, total float64
		for v := range points {
			wrong += float64(meshed[v].force.sub(exact[v].force).square())
			total += float64(exact[v].force.square())
		}
		share := math.Sqrt(wrong / total)
		if share > 0.12 {
			t.Errorf("in a cloud of spread %v the forces are off by %.2f of their size", spread, share)
		}
	}
}
