package simplex

import (
	"math"
	"testing"

	"github.com/netfig/netfig/internal/rng"
)

func cost(x []int64, constraints []Constraint) (sum int64) {
	for _, s := range constraints {
		d := x[s.From] + s.Len - x[s.To]
		sum += max(d*s.Push, -d*s.Pull)
	}
	return sum
}

// The cost is L-convex, so a place is best if moving no subset by one improves it.
func TestNoSubsetCanMoveWithGain(t *testing.T) {
	r := rng.New(1)
	for range 300 {
		n := 2 + r.IntN(7)
		x, constraints := make([]int64, n), make([]Constraint, r.IntN(20))
		for v := range x {
			x[v] = int64(r.IntN(4))
		}
		for e := range constraints {
			ends := r.Perm(n)
			constraints[e] = Constraint{ends[0], ends[1], int64(r.IntN(7) - 3), int64(r.IntN(4)), int64(r.IntN(3))}
			if ends[0] < ends[1] && r.IntN(3) == 0 {
				constraints[e].Push = Rigid
			}
		}
		if optimal, err := Solve(t.Context(), x, constraints, math.MaxInt); err != nil || !optimal {
			t.Fatal(optimal, err)
		}
		for subset := range 1 << n {
			moved := make([]int64, n)
			for v := range moved {
				moved[v] = x[v] + int64(subset>>v&1)
			}
			if cost(moved, constraints) < cost(x, constraints) {
				t.Fatalf("%v beats %v for %v", moved, x, constraints)
			}
		}
	}
}
