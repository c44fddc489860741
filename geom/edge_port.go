package geom

import (
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// aim is the point of node v towards which an edge without a route runs: the cell and
// the side that its end names, or else the node's centre. It still stops at the outline.
func (c *Canvas) aim(v int, end graph.EndLook) scene.Point {
	shape := c.NodeBodies[v].Shape
	if end.Port == "" && end.Side == "" || shape == nil {
		return c.Pos[v]
	}
	box, isCell := c.Ports[Port{Node: v, Name: end.Port}]
	if !isCell {
		box = shape.Bounds()
	}
	const within = 0.48 // of the box's size, from its centre: just inside its side
	p, size := box.Center(), box.Size()
	towards := func(less, more string) float64 {
		return num.Mul(within, float64(strings.Count(end.Side, more)-strings.Count(end.Side, less)))
	}
	return p.Add(scene.Point{X: num.Mul(size.W, towards("w", "e")), Y: num.Mul(size.H, towards("n", "s"))})
}
