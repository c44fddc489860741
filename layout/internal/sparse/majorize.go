package sparse

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
)

const (
	// chunk is the nodes of one task, whose coordinates and forces stay in the cache.
	chunk = 8192
	// tiny keeps a divisor from zero.
	tiny = 1e-20
	// Majorization stops when a stride of steps changes the stress by less than the
	// share settled, or it is below perfect.
	settled = 2e-4
	perfect = 1e-10
)

// pace is how majorization proceeds.
type pace struct {
	momentum float32 // the share of its last move that a node carries into the next
	stride   int     // the steps between two looks at the stress
}

var (
	farPace  = pace{momentum: 0.7, stride: 10} // from pivot MDS
	nearPace = pace{momentum: 0.6, stride: 4}  // once the pivots are in place
)

// majorize moves all nodes at once to where their terms want them, until the
// drawing has settled. Momentum speeds the slow swings, and damps the flutter of
// nodes that would each close the whole of a gap between them.
func (m *model) majorize(ctx context.Context, at drawing, iter int, p pace) (drawing, error) {
	n := len(at.x)
	other, force := drawing{slices.Clone(at.x), slices.Clone(at.y)}, newDrawing(n)
	before := math.Inf(1)
	for step := range iter {
		err := par.Chunks(ctx, n, chunk, func(lo, hi int) {
			m.forces(force.slice(lo, hi), at, lo)
			advance(other.x[lo:hi], at.x[lo:hi], force.x[lo:hi], m.inertia[lo:hi], p.momentum)
			advance(other.y[lo:hi], at.y[lo:hi], force.y[lo:hi], m.inertia[lo:hi], p.momentum)
		})
		if err == nil {
			err = progress.Step(ctx, "majorization", step+1, iter)
		}
		if err != nil {
			return at, err
		}
		if at, other = other, at; (step+1)%p.stride == 0 {
			_, stress := m.measure(at)
			if stress < perfect || math.Abs(before-stress) < settled*stress {
				break
			}
			before = stress
		}
	}
	return at, nil
}

// forces sets f to the stress's downhill slope at the nodes from lo on.
func (m *model) forces(f, at drawing, lo int) {
	hi := lo + len(f.x)
	for v := lo; v < hi; v++ {
		var fx, fy float32
		x, y := at.x[v], at.y[v]
		for _, t := range m.near[m.start[v]:m.start[v+1]] {
			dx, dy := x-at.x[t.to], y-at.y[t.to]
			length := hypot(dx, dy)
			push := t.weight * ((t.dist - length) / (length + tiny))
			fx, fy = fx+float32(push*dx), fy+float32(push*dy)
		}
		f.x[v-lo], f.y[v-lo] = fx, fy
	}
	for _, r := range m.regions {
		pull(f.x, f.y, at.x[lo:hi], at.y[lo:hi], r.dist[lo:hi], r.count[lo:hi], at.x[r.pivot], at.y[r.pivot], r.unit)
	}
}

// pullPortable adds to (fx, fy) the forces of the pivot at (px, py) on the nodes at (x, y).
func pullPortable(fx, fy, x, y, dist []float32, count []uint16, px, py, unit float32) {
	n := len(fx)
	fy, x, y, dist, count = fy[:n], x[:n], y[:n], dist[:n], count[:n]
	for v, d := range dist {
		dx, dy := x[v]-px, y[v]-py
		length := hypot(dx, dy)
		push := float32(count[v]) * unit * (d - length) / (float32(d*d*length) + tiny)
		fx[v], fy[v] = fx[v]+float32(push*dx), fy[v]+float32(push*dy)
	}
}

func hypot(x, y float32) float32 { return float32(math.Sqrt(float64(float32(x*x) + float32(y*y)))) }

// advance turns the previous positions into the next.
func advance(other, at, force, inertia []float32, momentum float32) {
	for v, w := range inertia {
		other[v] = at[v] + (force[v]/w + float32(momentum*(at[v]-other[v])))
	}
}

// measure estimates the factor that would best scale a drawing, and its stress: the
// mean squared relative error of the terms. Of a large graph it takes short runs
// of nodes, evenly spaced.
func (m *model) measure(at drawing) (scale, stress float64) {
	const runs, run = 64, 8
	n := len(at.x)
	var sum, squares, total float64
	add := func(v int, u int32, dist, count float32) {
		if count > 0 {
			ratio := float64(hypot(at.x[v]-at.x[u], at.y[v]-at.y[u]) / dist)
			weighed := num.Mul(float64(count), ratio)
			sum, squares, total = sum+weighed, squares+num.Mul(weighed, ratio), total+float64(count)
		}
	}
	for lo := 0; lo < n; lo += max(run, n/runs) {
		hi := min(n, lo+run)
		for _, r := range m.regions {
			for v := lo; v < hi; v++ {
				add(v, r.pivot, r.dist[v], float32(r.count[v])*r.unit)
			}
		}
		for v := lo; v < hi; v++ {
			for _, t := range m.near[m.start[v]:m.start[v+1]] {
				add(v, t.to, t.dist, t.weight*t.dist*t.dist)
			}
		}
	}
	return sum / squares, (squares - sum - sum + total) / total
}
