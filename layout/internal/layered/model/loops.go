package model

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// A node's loops fan out from its right side like petals, each with its label
// beyond it. These are a petal's lengths in pixels.
const (
	loopReach  = 24
	LoopHeight = 20
	// loopSpread is the reach that a fan gains for each pixel that it is taller than its box.
	loopSpread = 0.25
)

// PetalHeight is the room that loop e takes along its node's side.
func (d *Diagram) PetalHeight(e int32) float64 {
	return max(LoopHeight+d.Edge(e).Shaft(To), d.Labels[e].H+LabelGap)
}

// Petals is the room that some loops take on a side of the given height: for
// their lines, and beyond that for their labels. A wider fan reaches further, so
// that its petals stay open.
func (d *Diagram) Petals(loops []int32, side float64) (room scene.Size, labels float64) {
	var shaft float64 // a long arrowhead needs a larger loop
	for _, e := range loops {
		room.H, shaft = room.H+d.PetalHeight(e), max(shaft, d.Edge(e).Shaft(To))
		if w := d.Labels[e].W; w > 0 {
			labels = max(labels, LabelGap+w)
		}
	}
	room.W = loopReach + num.Half(shaft) + num.Mul(max(0, room.H-side), loopSpread)
	return room, labels
}
