package route

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// Shares of the gap between two layers.
const (
	marginShare        = 0.3   // the most that a layer's margin takes
	betweenMarginShare = 0.125 // of that again, for a row that has no arrowheads
	slantShare         = 0.4   // the least that is left between two margins, if groups or labels widen them
	turnShare          = 0.15  // of the height added for slants, for each margin
)

// The height that is added for slants, in gaps between layers.
const (
	slantPerHeight = 5   // a typical segment should be no flatter
	mostExtraGaps  = 3   // below one row
	leastAllowance = 0.2 // for each row, rising to 1 as the drawing fills with dummies
	wholeAllowance = 0.7 // for a drawing of few rows
)

// stack sets the rows' y. gap gives the room below row r, from the least that
// it may be and the part of it that margins take.
func (d router) stack(gap func(r int, least, margins float64) float64) {
	overhang := d.overhangs()
	beyond := d.roomBeyond(overhang)
	var y float64
	for r := range d.Rows {
		row := &d.Rows[r]
		margin := min(model.ArrowRoom, num.Mul(d.LayerSeparation, marginShare))
		if row.Between {
			margin = num.Mul(margin, betweenMarginShare)
		}
		row.Margin = [2]float64{max(margin, beyond[r][top]), max(margin, beyond[r][bottom])}
		if r > 0 {
			margins := d.Rows[r-1].Margin[bottom] + row.Margin[top]
			least := d.leastGap(r)
			if max(beyond[r-1][bottom], beyond[r][top]) > 0 {
				least = max(least, margins+num.Mul(least, slantShare))
			}
			y += gap(r-1, least, margins)
		}
		row.Y = [2]float64{y, y + row.Height}
		y += row.Height
	}
	d.placeFrames(overhang)
	for i, s := range d.Chains {
		d.Chains[i].Terminals = [2]scene.Point{d.Terminal(s.First, top), d.Terminal(s.Limit-1, bottom)}
	}
}

// leastGap is the least room between row r and the one before it.
func (d router) leastGap(r int) float64 {
	gap := d.LayerSeparation
	for _, row := range d.Rows[r-1 : r+1] {
		if row.Between {
			gap = num.Half(gap)
		}
	}
	return gap
}

// roomBeyond returns the margin that each row needs beyond each of its sides, for
// the outlines of groups and for the labels and arrowheads at the ends of edges.
func (d router) roomBeyond(overhang [][2]float64) [][2]float64 {
	beyond := make([][2]float64, len(d.Rows))
	for g := int32(1); int(g) < len(d.Frames); g++ {
		for side, reach := range overhang[g] {
			r := d.FrameRow(g, side)
			beyond[r][side] = max(beyond[r][side], reach+model.LabelGap)
		}
	}
	for _, chain := range d.Chains {
		for end, s := range [2]int32{chain.First, chain.Limit - 1} {
			v, rule := d.End(s, end), d.SegmentRule(s, end)
			shaft := d.shaft(s, end)
			if v.Kind != model.Box || rule.Label.H == 0 && rule.Group == model.Root && shaft == 0 {
				continue
			}
			reach := max(model.ArrowRoom, rule.Label.H+model.LabelGap, shaft+model.LabelGap)
			if rule.Group != model.Root {
				reach += overhang[rule.Group][1-end]
			}
			beyond[v.Row][1-end] = max(beyond[v.Row][1-end], reach)
		}
	}
	return beyond
}

// stackForSlants sets the rows' y, and gives part of any extra height between
// two rows to the turns at either side of it.
func (d router) stackForSlants() {
	extra := d.slantRoom()
	d.stack(func(r int, least, _ float64) float64 { return least + extra[r] })
	for r := 1; r < len(d.Rows); r++ {
		turn := num.Mul(extra[r-1], turnShare)
		d.Rows[r-1].Margin[bottom] += turn
		d.Rows[r].Margin[top] += turn
	}
}

// slantRoom is the height to add below each row, so that wide fans do not lie
// flat. The rows share an allowance, which keeps the drawing compact.
func (d router) slantRoom() []float64 {
	extra := make([]float64, len(d.Rows))
	var wanted float64
	for r := range d.Rows {
		var sum float64
		segments := d.Channel(r, bottom)
		for _, s := range segments {
			sum += num.Sq(d.Slant(s))
		}
		typical := math.Sqrt(sum / float64(max(1, len(segments))))
		extra[r] = num.Clamp((typical-d.LayerSeparation)/slantPerHeight, 0, num.Mul(d.LayerSeparation, mostExtraGaps))
		wanted += extra[r]
	}
	// The more of a drawing is dummies, the more it gains by height.
	dummies := 1 - float64(len(d.Boxes))/float64(len(d.Vertices))
	perRow := leastAllowance + num.Mul(num.Sq(dummies), 1-leastAllowance)
	if allowed := num.Mul(d.LayerSeparation, max(wholeAllowance, num.Mul(float64(len(d.Rows)-1), perRow))); wanted > allowed {
		for r := range extra {
			extra[r] = num.Mul(extra[r], allowed/wanted)
		}
	}
	return extra
}
