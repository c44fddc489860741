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
	var y float64
	for r := range d.Rows {
		this := &d.Rows[r]
		var height float64
		for _, v := range this.Vertices {
			height = max(height, d.Vertices[v].Height)
		}
		margin := min(model.ArrowRoom, num.Mul(d.LayerSeparation, marginShare))
		if this.Between {
			margin = num.Mul(margin, betweenMarginShare)
		}
		if r > 0 {
			before, least := &d.Rows[r-1], d.LayerSeparation
			if this.Between || before.Between {
				least = num.Half(least)
			}
			y += gap(r-1, least, before.Margin[bottom]+margin)
		}
		this.Y, this.Margin = [2]float64{y, y + height}, [2]float64{margin, margin}
		y += height
	}
	for i, s := range d.Chains {
		d.Chains[i].Terminals = [2]scene.Point{d.Terminal(s.First, top), d.Terminal(s.Limit-1, bottom)}
	}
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
