package route

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// routeTaut pulls each chain tight around the boxes, and returns the
// corners of each edge.
func (d router) routeTaut(ctx context.Context) ([][]scene.Point, error) {
	var knots []knot
	if err := progress.Passes(ctx, "knots", d.stackForSlants, d.easeLabels, func() { knots = d.knots() }); err != nil {
		return nil, err
	}
	const rounds = 6
	var t tightener
	for round := range rounds {
		for i := range d.Chains {
			if round%2 == 1 {
				i = len(d.Chains) - 1 - i
			}
			t.tighten(d, knots, d.Chains[i])
			if i%256 == 0 && ctx.Err() != nil {
				break
			}
		}
		if err := progress.Step(ctx, "routes", round, rounds); err != nil {
			return nil, err
		}
	}
	d.placeLabels(func(s int32, end int) float64 { return knots[2*s+int32(end)].X })
	lines := d.joinChains(func(s model.Chain, line []scene.Point) []scene.Point {
		for _, k := range knots[2*s.First : 2*s.Limit] {
			line = append(line, k.Point)
		}
		return line
	})
	return lines, nil
}

// gate is an opening that a chain has to pass.
type gate struct{ y, lo, hi float64 }

// tightener holds scratch space.
type tightener struct{ gates []gate }

// tighten moves a chain's knots to the shortest line that the boxes and the
// other knots leave open.
func (t *tightener) tighten(d router, knots []knot, s model.Chain) {
	own, pitch := knots[2*s.First:2*s.Limit], d.Gap(model.Dummy, model.Dummy)
	t.gates = t.gates[:0]
	for _, k := range own {
		lo, hi := k.lo, k.hi
		if k.prev >= 0 {
			lo = max(lo, knots[k.prev].X+pitch)
		}
		if k.next >= 0 {
			hi = min(hi, knots[k.next].X-pitch)
		}
		t.gates = append(t.gates, gate{k.Y, min(lo, k.X), max(hi, k.X)})
	}
	from, to := s.Terminals[top], s.Terminals[bottom]
	t.gates = append(t.gates, gate{to.Y, to.X, to.X})
	for i := 0; i < len(own); {
		k, x := nextBend(from, t.gates[i:])
		bend := scene.Point{X: x, Y: t.gates[i+k].y}
		for limit := min(i+k+1, len(own)); i < limit; i++ {
			x := num.Lerp(from.X, bend.X, (own[i].Y-from.Y)/max(bend.Y-from.Y, model.Tiny))
			own[i].X = num.Clamp(x, t.gates[i].lo, t.gates[i].hi)
		}
		from = bend
	}
}

// nextBend finds the first gatepost that a taut string from a point touches,
// by narrowing the funnel of slopes that pass all the gates so far.
func nextBend(from scene.Point, gates []gate) (k int, x float64) {
	least, most := math.Inf(-1), math.Inf(1)
	var left, right int
	for i, g := range gates {
		dy := max(g.y-from.Y, model.Tiny)
		lo, hi := (g.lo-from.X)/dy, (g.hi-from.X)/dy
		if lo > most {
			return right, gates[right].hi
		}
		if hi < least {
			return left, gates[left].lo
		}
		if g.lo == g.hi {
			return i, g.lo
		}
		if lo >= least {
			least, left = lo, i
		}
		if hi <= most {
			most, right = hi, i
		}
	}
	return right, gates[right].hi
}
