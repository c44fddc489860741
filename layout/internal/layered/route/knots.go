package route

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

const (
	arrowSlope = 0.8 // the most that an edge slants where it meets a box, across over along
	splaySlope = 0.5 // likewise, for the outermost shared port
	splayShare = 0.4 // of the gap to the next box, which a shared port's edges may take
)

// knot is where a segment meets the margin of the row at one of its ends.
// Knot 2s+end belongs to segment s, so a chain's knots are consecutive.
//
// The knots along a margin keep their order, so the lines between them cross
// just where the order says.
type knot struct {
	scene.Point
	lo, hi     float64 // the range of x that is clear of boxes and labels
	prev, next int32   // along the margin; -1 at its ends
}

// knots starts every knot at its port.
func (d router) knots() []knot {
	knots := make([]knot, 2*len(d.Segments))
	for r := range d.Rows {
		row := &d.Rows[r]
		lo, hi := d.clearRanges(row.Vertices)
		for side, y := range [2]float64{row.Y[top] - row.Margin[top], row.Y[bottom] + row.Margin[bottom]} {
			prev, end := int32(-1), 1-side
			for i, v := range row.Vertices {
				for _, s := range d.Vertices[v].Sides[side] {
					x, sway, id := d.PortX(s, end), d.sway(s, end, y), 2*s+int32(end)
					if d.Segments[s].Shared[end] {
						x, sway = num.Clamp(x+d.splay(s, end, y-d.Terminal(s, end).Y), lo[i], hi[i]), 0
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
	d.avoidFrameLabels(knots)
	return knots
}

// clearRanges gives each vertex of a row the range of x between the nearest
// other vertices that are more than a dummy.
func (d router) clearRanges(row []int32) (lo, hi []float64) {
	lo, hi = make([]float64, len(row)), make([]float64, len(row))
	left, right, gap := math.Inf(-1), math.Inf(1), d.Gap(model.Box, model.Dummy)
	for i := range row {
		j := len(row) - 1 - i
		lo[i], hi[j] = left, right
		if v := &d.Vertices[row[i]]; v.Kind != model.Dummy {
			left = v.X + v.Right + gap
		}
		if v := &d.Vertices[row[j]]; v.Kind != model.Dummy {
			right = v.X - v.Left - gap
		}
	}
	for i, id := range row { // an edge must not slant into what lies beside its own box
		v := &d.Vertices[id]
		if v.Kind != model.Box || v.Height <= d.Boxes[id].H && d.Loops[id] == nil {
			continue
		}
		half := num.Half(d.Boxes[id].W)
		if v.Left > half {
			lo[i] = v.X - half
		}
		if v.Right > half {
			hi[i] = v.X + half
		}
	}
	return lo, hi
}

// sway is how far from its port the knot at an end of segment s may move.
func (d router) sway(s int32, end int, y float64) float64 {
	switch v := d.End(s, end); v.Kind {
	case model.Box:
		if len(d.SegmentPort(s, end).Hook) > 0 || d.SegmentRule(s, end).Squared() {
			return 0
		}
		// An arrowhead should point at its box, not glance off it.
		return num.Mul(math.Abs(y-d.Terminal(s, end).Y), arrowSlope)
	case model.Label:
		return model.LabelSway + v.Slack
	case model.Dummy:
		if d.staysUpright(v) {
			return 0
		}
		return math.Inf(1)
	}
	return 0
}

// shaft is how far the edge of segment s runs straight from its end towards a side.
func (d router) shaft(s int32, side int) float64 {
	return d.Edge(d.Segments[s].Edge).Shaft(model.EdgeEnd(side, d.Segments[s].Backward))
}

// staysUpright reports whether dummy v is inside a long upright run that should
// be kept. One that is midway between the ends of its edge would be a needless step.
func (d router) staysUpright(v *model.Vertex) bool {
	for side, segments := range v.Sides {
		if !d.End(segments[0], side).Passes() || math.Abs(d.Slant(segments[0])) > snap {
			return false
		}
	}
	from, to := &d.Vertices[d.From[v.Edge]], &d.Vertices[d.To[v.Edge]]
	return v.X <= min(from.X+from.Right, to.X+to.Right) || v.X >= max(from.X-from.Left, to.X-to.Left)
}

// splay is how far to the side the edges of a shared port are at a distance
// from it: the ports of a side point at the box like the ribs of a fan.
func (d router) splay(s int32, end int, distance float64) float64 {
	reach := max(model.Tiny, d.PortRange(d.Segments[s].Ends[end]))
	return num.Mul(d.Segments[s].Port[end]/reach, min(num.Mul(math.Abs(distance), splaySlope), num.Mul(d.NodeDistance, splayShare)))
}
