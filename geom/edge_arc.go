package geom

import (
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("edge_arc", EdgeArc)

// EdgeArc draws each edge as a curve. Where the nodes stand in a line it is a
// half circle: above it, or below for a directed edge that points left. In a
// radial layout it is drawn in towards the centre. Anywhere else it is a gentle
// clockwise arc. Strength multiplies the bend, and a negative one turns it over.
// See [EdgeLink] for its options.
func EdgeArc(opts ...Option) Layer {
	return edgeLayer{name: "geom.EdgeArc", per: PerEdge, set: Apply(opts...), course: func(c *Canvas) func(span) scene.Path {
		if c.Layout.Radial {
			center := c.Project(scene.Point{})
			return func(s span) scene.Path { return chord(s, center) }
		}
		inLine := c.traits().Line
		return func(s span) scene.Path {
			along := s.to.Sub(s.from)
			bend := 0.22 // the height of the arc over half its chord
			if inLine {
				bend = 1
			}
			if !c.Graph.Directed() && (inLine && along.X+along.Y < 0 || !inLine && s.count > 1 && s.u > s.v) {
				bend = -bend
			}
			height := num.Mul(bend*s.strength, num.Half(along.Len()))
			return arc(s, height+math.Copysign(num.Mul(float64(s.rank), max(s.pitch, min(along.Len()/14, 9))), height))
		}
	}}
}

// arc is the part of a circle whose middle lies height to the left of the straight line.
func arc(s span, height float64) scene.Path {
	half := num.Half(s.from.Dist(s.to))
	if math.Abs(height) < 0.01 || half == 0 {
		return scene.Polyline(s.from, s.to)
	}
	left := s.from.Sub(s.to).Unit().Perp()
	radius := (num.Sq(half) + num.Sq(height)) / (height + height)
	path := curve.Arc(scene.Polyline(s.from), s.from.Lerp(s.to, 0.5).Add(left.Scale(height-radius)), num.Mul(4, num.Atan2(height, half)))
	path[len(path)-1].To = s.to
	return path
}

// chord draws an edge in towards the centre, the more so the farther its ends are apart.
func chord(s span, center scene.Point) scene.Path {
	reach := s.from.Dist(center) + s.to.Dist(center)
	if reach == 0 {
		return scene.Polyline(s.from, s.to)
	}
	pull := num.Mul(s.strength, num.Lerp(0.06, 0.66, math.Sqrt(s.from.Dist(s.to)/reach)))
	aside := s.normal().Scale(s.slot() * max(s.pitch, 6) * 1.5)
	return scene.Polyline(s.from).CurveTo(s.from.Lerp(center, pull).Add(aside), s.to.Lerp(center, pull).Add(aside), s.to)
}
