package geom

import (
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
	return rounded(num.Clamp(21*num.Pow(e.crowding(e.Graph.NumNodes()), -0.31), 0.4, 8), 10)
}

// lineWidth is 1.4 pixels for up to 30 edges, 1 for 250 and 0.55 for 10,000.
func (e Env) lineWidth() float64 {
	if e.Layout.Boxes {
		return 1.1
	}
	return rounded(num.Clamp(2.5*num.Pow(e.crowding(e.Graph.NumEdges()), -0.165), 0.25, 1.4), 20)
}

// lineAlpha is 1 until the edges' ink would cover a thirtieth of the drawing,
// and falls from there, so that a dense core still shows its structure.
func (e Env) lineAlpha() float64 {
	extent := scene.Bounds(e.Layout.Pos...).Size()
	scale := min(e.Panel.W/extent.W, e.Panel.H/extent.H)
	if e.Layout.Boxes || e.traits().SharedRoutes || !num.Finite(scale) {
		return 1
	}
	var length float64
	for edge := range e.Graph.NumEdges() {
		u, v := e.Graph.Ends(edge)
		length += e.Layout.Pos[u].Dist(e.Layout.Pos[v])
	}
	covered := length * scale * e.lineWidth() / (e.Panel.W * e.Panel.H * float64(max(1, len(e.Layout.Frames))))
	return rounded(num.Clamp(num.Pow(covered*30, -0.42), 0.04, 1), 50)
}

// rounded rounds x to the nearest multiple of 1/per.
func rounded(x, per float64) float64 { return math.Round(x*per) / per }
