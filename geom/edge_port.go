package geom

import (
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout"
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

// entersTable reports whether edge e's route ends on a cell that lies within its node's outline.
func (c *Canvas) entersTable(e int, route scene.Path) bool {
	if len(c.Layout.Ends) == 0 {
		return false
	}
	within := func(v int, on layout.End, p scene.Point) bool {
		shape := c.NodeBodies[v].Shape
		return on == layout.OnCell && shape != nil && shape.Bounds().Grow(-1).Contains(p)
	}
	u, v := c.Graph.Ends(e)
	return within(u, c.Layout.Ends[e][0], route[0].To) || within(v, c.Layout.Ends[e][1], curve.End(route))
}

// strokeOver is stroke for an edge that the nodes must not cover.
func (p *pen) strokeOver(d *Drawing, e int, path scene.Path, routed bool, look Look) (Body, bool) {
	var own Drawing
	before := len(p.heads)
	body, ok := p.stroke(&own, e, path, routed, look)
	d.Over, p.heads = append(append(d.Over, own.Marks...), p.heads[before:]...), p.heads[:before]
	return body, ok
}
