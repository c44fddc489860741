package model

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Port is where an end of an edge is held on its node.
type Port struct {
	// Out points away from the box, along an axis. It is zero for an end that is free.
	Out scene.Point
	At  scene.Point // from the node's centre
	// Hook is the way from At to where the edge can run on along the flow, from the
	// node's centre. It is empty if the port faces that way.
	Hook []scene.Point
}

// Fixed reports whether the end is held.
func (p *Port) Fixed() bool { return p.Out != scene.Point{} }

// Tip is where the hook ends, or else the port itself.
func (p *Port) Tip() scene.Point {
	if len(p.Hook) > 0 {
		return p.Hook[len(p.Hook)-1]
	}
	return p.At
}

// Outward is the direction in which a side of a row faces.
func Outward(side int) scene.Point { return scene.Point{Y: float64(2*side - 1)} }

// cellInset is how far inside its table a cell may lie and still be at its rim, in pixels.
const cellInset = 9

// ResolvePort finds the port of one end of edge e. It takes the first of some
// directions that the end's rule allows: the one that its compass names, or else one
// in which its cell lies at the rim. Failing that, it faces the first direction.
func (g *Graph) ResolvePort(e int32, end int, preferred ...scene.Point) Port {
	rule := &g.Edge(e).Ends[end]
	if !rule.HasPort() || rule.Group != Root {
		return Port{}
	}
	box := scene.Around(scene.Point{}, g.Boxes[g.EndNode(e, end)])
	cell := cmp.Or(rule.Cell, box)
	atRim := func(out scene.Point) bool { return OnSide(box, out).Sub(OnSide(cell, out)).Dot(out) <= cellInset }
	allowed, out := atRim, preferred[0]
	if compass := rule.Compass; compass != (scene.Point{}) {
		allowed = func(out scene.Point) bool { return out.Dot(compass) > 0 }
		out = scene.Point{X: compass.X}
		if compass.X == 0 {
			out = compass
		}
	}
	if i := slices.IndexFunc(preferred, allowed); i >= 0 {
		out = preferred[i]
	}
	at := OnSide(cell, cmp.Or(rule.Compass, out))
	if atRim(out) {
		at = at.Add(out.Scale(OnSide(box, out).Sub(at).Dot(out)))
	}
	return Port{Out: out, At: at}
}

// OnSide is the middle of the side of r, or its corner, that lies in a direction of the compass.
func OnSide(r scene.Rect, compass scene.Point) scene.Point {
	size := r.Size()
	return r.Center().Add(scene.Point{X: num.Mul(compass.X, num.Half(size.W)), Y: num.Mul(compass.Y, num.Half(size.H))})
}

// EndNode is the node at one end of edge e.
func (g *Graph) EndNode(e int32, end int) int32 {
	if end == From {
		return g.From[e]
	}
	return g.To[e]
}

// Foreign reports whether a group holds neither end of edge e.
func (g *Graph) Foreign(e, group int32) bool {
	return !g.Holds(group, g.Node(g.From[e]).Group) && !g.Holds(group, g.Node(g.To[e]).Group)
}

// Owner is the innermost group that holds both ends of edge e.
func (g *Graph) Owner(e int32) int32 {
	return g.Common(g.Node(g.From[e]).Group, g.Node(g.To[e]).Group)
}

// EdgeEnd tells which end of its edge, From or To, lies at one side of a part of it.
func EdgeEnd(side int, backward bool) int {
	if backward {
		return 1 - side
	}
	return side
}

var freePort Port

// Port is the port at one end of edge e, which must not be changed.
func (d *Diagram) Port(e int32, end int) *Port {
	if d.Ports == nil {
		return &freePort
	}
	return &d.Ports[e][end]
}

// SegmentPort is the port at one end of segment s. It is free unless that is a box.
func (d *Diagram) SegmentPort(s int32, end int) *Port {
	if d.Ports == nil || d.End(s, end).Kind != Box {
		return &freePort
	}
	return &d.Ports[d.Segments[s].Edge][EdgeEnd(end, d.Segments[s].Backward)]
}

// SegmentRule is the rule for the end of segment s's edge that lies towards one side.
func (d *Diagram) SegmentRule(s int32, side int) *EndRule {
	return &d.Edge(d.Segments[s].Edge).Ends[EdgeEnd(side, d.Segments[s].Backward)]
}
