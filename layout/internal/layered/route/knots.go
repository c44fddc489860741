package layered

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// knot is where a segment meets the margin of the row at one of its ends.
// Knot 2s+end belongs to segment s, so a strand's knots are consecutive.
//
// The knots along a margin keep their order, so the lines between them cross
// just where the hierarchy does.
type knot struct {
	scene.Point
	lo, hi     float64 // the range of x that is clear of boxes and labels
	prev, next int32   // along the margin; -1 at its ends
}

// knots starts every knot at its port.
func (d *diagram) knots() []knot {
	knots := make([]knot, 2*len(d.segments))
	for r := range d.rows {
		row := &d.rows[r]
		lo, hi := d.clearRanges(row.vertices)
		for side, y := range [2]float64{row.y[top] - row.margin[top], row.y[bottom] + row.margin[bottom]} {
			prev, end := int32(-1), 1-side
			for i, v := range row.vertices {
				for _, s := range d.vertices[v].sides[side] {
					x, sway, id := d.portX(s, end), d.sway(s, end, y), 2*s+int32(end)
					if d.segments[s].shared[end] {
						x, sway = num.Clamp(x+d.splay(s, end, y-d.terminal(s, end).Y), lo[i], hi[i]), 0
					}
					knots[id] = knot{scene.Point{X: x, Y: y}, min(x, max(lo[i], x-sway)), max(x, min(hi[i], x+sway)), prev, -1}
					if prev >= 0 {
						knots[prev].next = id
					}
					prev = id
				}
			}
		}
	}
	return knots
}

// clearRanges gives each vertex of a row the range of x between the nearest
// other vertices that are more than a lane.
func (d *diagram) clearRanges(row []int32) (lo, hi []float64) {
	lo, hi = make([]float64, len(row)), make([]float64, len(row))
	left, right, gap := math.Inf(-1), math.Inf(1), d.gap(box, lane)
	for i := range row {
		j := len(row) - 1 - i
		lo[i], hi[j] = left, right
		if v := &d.vertices[row[i]]; v.kind != lane {
			left = v.x + v.right + gap
		}
		if v := &d.vertices[row[j]]; v.kind != lane {
			right = v.x - v.left - gap
		}
		if d.loops[row[j]] != nil {
			hi[j] = d.vertices[row[j]].x + num.Half(d.Boxes[row[j]].W)
		}
	}
	return lo, hi
}

// sway is how far from its port the knot at an end of segment s may move.
func (d *diagram) sway(s int32, end int, y float64) float64 {
	switch v := d.end(s, end); v.kind {
	case box:
		// An arrowhead should point at its box, not glance off it.
		return num.Mul(math.Abs(y-d.terminal(s, end).Y), 0.8)
	case label:
		return labelSway + v.slack
	case lane:
		if d.staysUpright(v) {
			return 0
		}
		return math.Inf(1)
	}
	return 0
}

// staysUpright reports whether lane v is inside a long upright run that should
// be kept. One that is midway between the ends of its edge would be a needless step.
func (d *diagram) staysUpright(v *vertex) bool {
	for side, segments := range v.sides {
		if !d.end(segments[0], side).passes() || math.Abs(d.slant(segments[0])) > snap {
			return false
		}
	}
	from, to := &d.vertices[d.From[v.edge]], &d.vertices[d.To[v.edge]]
	return v.x <= min(from.x+from.right, to.x+to.right) || v.x >= max(from.x-from.left, to.x-to.left)
}
