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
func (d *Diagram) PetalHeight(e int32) float64 { return max(LoopHeight, d.Labels[e].H+LabelGap) }

// Petals is the room that all the loops of node v take, without the width of
// their labels. A wider fan reaches further, so that its petals stay open.
func (d *Diagram) Petals(v int32) scene.Size {
	var height float64
	for _, e := range d.Loops[v] {
		height += d.PetalHeight(e)
	}
	return scene.Size{W: loopReach + num.Mul(max(0, height-d.Boxes[v].H), loopSpread), H: height}
}
