package plot

import (
	"cmp"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// The default room of a panel is usualWidth by three quarters of that, for
// usualNodes. Below that number it shrinks quickly, so that a small graph is no
// scatter of dots, and above it grows slowly, so that a large one still fits a screen.
const (
	usualWidth, usualNodes  = 800, 80
	shrinkPower, growPower  = 0.26, 0.07
	leastFactor, mostFactor = 0.35, 1.35
	leastFactorOfPart       = 0.32 // in a composed plot
)

// nominalRoom fills in the open sides of a room. It depends on no layer or title,
// so that adding one moves no node.
func nominalRoom(room scene.Size, nodes int, share float64) scene.Size {
	crowd := float64(max(nodes, 1)) / usualNodes
	factor := num.Clamp(min(num.Pow(crowd, shrinkPower), num.Pow(crowd, growPower)), leastFactor, mostFactor)
	w := cmp.Or(room.W, room.H*4/3, math.Round(usualWidth*max(num.Mul(share, factor), leastFactorOfPart)))
	return scene.Size{W: w, H: cmp.Or(room.H, num.Mul(w, 0.75))}
}

// How much more than the nominal room an open side offers. What a drawing leaves is cropped.
const (
	tallerForRound                  = 1.15 // a round or tall drawing would leave the width unused
	widerUnderHeight                = 1.5  // where only the height is given
	widerForPanels, tallerForPanels = 1.3, 1.2
)

// grownFor is the nominal panel, with each side that the figure leaves open as long as a drawing wants it.
func (r *pipeline) grownFor(result *layout.Result) scene.Size {
	panel, wanted := r.env.Panel, trait.Of(result).Room
	if r.size.W == 0 {
		panel.W = max(panel.W, wanted.W)
	}
	if r.size.H == 0 {
		panel.H = max(panel.H, wanted.H)
	}
	return panel
}

// space is the room for panels and legends.
func (r *pipeline) space(room scene.Size, panels int) scene.Size {
	w, h := r.env.Panel.W, num.Mul(r.env.Panel.H, tallerForRound)
	if room.H > 0 && room.W == 0 {
		w = num.Mul(w, widerUnderHeight)
	}
	wanted := trait.Of(r.env.Layout).Room
	w, h = max(w, wanted.W), max(h, wanted.H)
	if panels > 1 {
		w, h = num.Mul(w, widerForPanels), num.Mul(h, tallerForPanels)
	}
	return scene.Size{W: cmp.Or(room.W, w), H: cmp.Or(room.H, h)}
}
