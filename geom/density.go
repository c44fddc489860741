package geom

import (
	"cmp"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// The defaults in this file fall with the number of marks, by power laws that
// were chosen by eye on graphs of 3 to 100,000 nodes. They are rounded so that
// the SVG stays short.

// crowding is the number of marks that would fill 800 by 600 pixels as densely.
func (e Env) crowding(marks int) float64 {
	return float64(max(marks, 1)) * 800 * 600 / max(num.Mul(e.Panel.W, e.Panel.H), 1)
}

// pointRadius is 8 pixels for up to 20 nodes, 5.5 for 77 and 1.2 for 10,000.
func (e Env) pointRadius() float64 {
	return rounded(num.Clamp(21*num.Pow(e.crowding(cmp.Or(e.PanelNodes, e.Graph.NumNodes())), -0.31), 0.4, 8), 10)
}

// lineWidth is 1.4 pixels for up to 30 edges, 1 for 250 and 0.55 for 10,000.
func (e Env) lineWidth() float64 {
	if e.Layout.Boxes {
		return 1.1
	}
	return rounded(num.Clamp(2.5*num.Pow(e.crowding(cmp.Or(e.PanelEdges, e.Graph.NumEdges())), -0.165), 0.25, 1.4), 20)
}

// lineAlpha is 1 until the ink of the layer's edges would cover a twentieth of the
// panel, and falls from there, so that a dense core still shows its structure.
func (c *Canvas) lineAlpha() float64 {
	const (
		opaqueUpTo = 0.05
		falloff    = 0.58
		sample     = 4096 // edges, beyond which some stand for all
		faintest   = 0.04
	)
	if c.Layout.Boxes || c.traits().SharedRoutes {
		return 1
	}
	var ink float64
	stride := 1 + len(c.Items)/sample
	for i := 0; i < len(c.Items); i += stride {
		u, v := c.Graph.Ends(c.Items[i])
		ink += num.Mul(c.Pos[u].Dist(c.Pos[v]), c.Look(c.Items[i]).Width)
	}
	drawn := scene.Bounds(c.Pos...).Size()
	covered := ink * float64(stride) / max(c.Panel.W*c.Panel.H, drawn.W*drawn.H, 1)
	return rounded(num.Clamp(num.Pow(max(1, covered/opaqueUpTo), -falloff), faintest, 1), 50)
}

// rounded rounds x to the nearest multiple of 1/per.
func rounded(x, per float64) float64 { return float64(math.Round(num.Mul(x, per)) / per) }
