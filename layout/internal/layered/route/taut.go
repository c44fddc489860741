package layered

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// routeTaut pulls each strand tight around the boxes, and rounds its corners
// unless polylines are asked for.
func (d *diagram) routeTaut(ctx context.Context) ([]scene.Path, error) {
	var knots []knot
	if err := progress.Passes(ctx, "knots", d.stackForSlants, d.easeLabels, func() { knots = d.knots() }); err != nil {
		return nil, err
	}
	const rounds = 6
	var t tightener
	for round := range rounds {
		for i := range d.strands {
			if round%2 == 1 {
				i = len(d.strands) - 1 - i
			}
			if t.tighten(d, knots, d.strands[i]); i%256 == 0 && ctx.Err() != nil {
				break
			}
		}
		if err := progress.Step(ctx, "routes", round, rounds); err != nil {
			return nil, err
		}
	}
	d.placeLabels(func(s int32, end int) float64 { return knots[2*s+int32(end)].X })
	lines := d.joinStrands(func(s strand, line []scene.Point) []scene.Point {
		for _, k := range knots[2*s.first : 2*s.limit] {
			line = append(line, k.Point)
		}
		return line
	})
	routes := make([]scene.Path, len(lines))
	solids := d.solids()
	shared := make([]bool, len(lines))
	for _, s := range d.segments {
		shared[s.edge] = shared[s.edge] || s.shared[top] || s.shared[bottom]
	}
	for e, line := range lines {
		switch {
		case d.Routing == Polyline:
			routes[e] = scene.Polyline(line...)
		case shared[e]:
			routes[e] = roundedToShaft(line, solids.clear)
		default:
			routes[e] = rounded(line, solids.clear)
		}
		if e%256 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return routes, nil
}

// stackForSlants sets the rows' y, and gives part of any extra height between
// two rows to the turns at either side of it.
func (d *diagram) stackForSlants() {
	extra := d.slantRoom()
	d.stack(func(r int, least, _ float64) float64 { return least + extra[r] })
	for r := 1; r < len(d.rows); r++ {
		turn := num.Mul(extra[r-1], 0.15)
		d.rows[r-1].margin[bottom] += turn
		d.rows[r].margin[top] += turn
	}
}

// slantRoom is the height to add below each row, so that wide fans do not lie
// flat. The rows share an allowance, which keeps the drawing compact.
func (d *diagram) slantRoom() []float64 {
	extra := make([]float64, len(d.rows))
	var wanted float64
	for r := range d.rows {
		var sum float64
		segments := d.channel(r, bottom)
		for _, s := range segments {
			sum += num.Sq(d.slant(s))
		}
		typical := math.Sqrt(sum / float64(max(1, len(segments))))
		extra[r] = num.Clamp((typical-d.LayerSeparation)/5, 0, num.Mul(d.LayerSeparation, 3))
		wanted += extra[r]
	}
	// The more of a drawing is lanes, the more it gains by height.
	lanes := 1 - float64(len(d.Boxes))/float64(len(d.vertices))
	perRow := 0.2 + num.Mul(num.Sq(lanes), 0.8)
	if allowed := num.Mul(d.LayerSeparation, max(0.7, num.Mul(float64(len(d.rows)-1), perRow))); wanted > allowed {
		for r := range extra {
			extra[r] = num.Mul(extra[r], allowed/wanted)
		}
	}
	return extra
}

// gate is an opening that a strand has to pass.
type gate struct{ y, lo, hi float64 }

// tightener holds scratch space.
type tightener struct{ gates []gate }

// tighten moves a strand's knots to the shortest line that the boxes and the
// other knots leave open.
func (t *tightener) tighten(d *diagram, knots []knot, s strand) {
	own, pitch := knots[2*s.first:2*s.limit], d.gap(lane, lane)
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
	from, to := s.terminals[top], s.terminals[bottom]
	t.gates = append(t.gates, gate{to.Y, to.X, to.X})
	for i := 0; i < len(own); {
		k, x := nextBend(from, t.gates[i:])
		bend := scene.Point{X: x, Y: t.gates[i+k].y}
		for limit := min(i+k+1, len(own)); i < limit; i++ {
			x := num.Lerp(from.X, bend.X, (own[i].Y-from.Y)/max(bend.Y-from.Y, flat))
			own[i].X = num.Clamp(x, t.gates[i].lo, t.gates[i].hi)
		}
		from = bend
	}
}

// flat stands in for a height of zero.
const flat = 1e-9

// nextBend finds the first gatepost that a taut string from a point touches,
// by narrowing the funnel of slopes that pass all the gates so far.
func nextBend(from scene.Point, gates []gate) (k int, x float64) {
	least, most := math.Inf(-1), math.Inf(1)
	var left, right int
	for i, g := range gates {
		dy := max(g.y-from.Y, flat)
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
