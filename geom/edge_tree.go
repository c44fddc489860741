package geom

import (
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("edge_elbow", EdgeElbow)
	_ = catalog.Add("edge_diagonal", EdgeDiagonal)
	_ = catalog.Add("edge_bend", EdgeBend)
)

// EdgeElbow draws each edge at right angles, as in a dendrogram: across from
// the upper node, then along the layout's flow, or around and outward in a radial
// layout. Between boxes it crosses half way. Strength 0 is a straight line. See
// [EdgeLink] for its options.
func EdgeElbow(opts ...Option) Layer {
	l := alongFlow("geom.EdgeElbow", opts, func(b branch) scene.Path {
		from, to := b.upper.Add(b.aside), b.lower.Add(b.aside)
		switch {
		case b.radial && b.strength == 1:
			return curve.Arc(scene.Polyline(from), b.center, b.turn).LineTo(to)
		case b.boxes && !b.radial:
			return scene.Polyline(from, b.bent(0.5, 0, 0.5), b.bent(0.5, 1, 0.5), to)
		}
		return scene.Polyline(from, b.bent(0, 1, 0.5), to)
	})
	l.opaque = true
	return l
}

// EdgeDiagonal draws each edge as an S that leaves and arrives along the
// layout's flow, or outward in a radial layout. Strength 0 is a straight line.
// See [EdgeLink] for its options.
func EdgeDiagonal(opts ...Option) Layer {
	return alongFlow("geom.EdgeDiagonal", opts, func(b branch) scene.Path {
		return scene.Polyline(b.upper).CurveTo(b.bent(0.5, 0, 1./3), b.bent(0.5, 1, 2./3), b.lower)
	})
}

// EdgeBend draws each edge as a rounded elbow. Strength 0 is a straight line.
// See [EdgeLink] for its options.
func EdgeBend(opts ...Option) Layer {
	return alongFlow("geom.EdgeBend", opts, func(b branch) scene.Path {
		return curve.Quadratic(scene.Polyline(b.upper), b.bent(0, 1, 0.5), b.lower)
	})
}

// branch is an edge from its upper node to its lower, in the layout's own
// directions: along the flow and across it, or outward and around.
type branch struct {
	upper, lower  scene.Point
	flow, center  scene.Point
	turn          float64 // radians about the centre from upper to lower
	radial, boxes bool
	strength      float64
	aside         scene.Point // parts an edge from its siblings
}

// at is the point that has gone the given shares of the way along and across.
func (b branch) at(along, across float64) scene.Point {
	if b.radial {
		radius := num.Lerp(b.upper.Dist(b.center), b.lower.Dist(b.center), along)
		return b.center.Add(scene.Polar(radius, b.lower.Sub(b.center).Angle()-num.Mul(b.turn, 1-across)))
	}
	way := b.lower.Sub(b.upper)
	return b.upper.Add(b.flow.Scale(way.Dot(b.flow) * along)).Add(b.flow.Perp().Scale(way.Dot(b.flow.Perp()) * across))
}

// bent is at, weakened towards the point at a share of the straight line.
func (b branch) bent(along, across, straight float64) scene.Point {
	return b.upper.Lerp(b.lower, straight).Lerp(b.at(along, across), b.strength).Add(b.aside)
}

func alongFlow(name string, opts []Option, shape func(branch) scene.Path) edgeLayer {
	return edgeLayer{name: name, per: PerEdge, set: Apply(opts...), course: func(c *Canvas) func(span) scene.Path {
		base := branch{flow: c.flow(), center: c.Project(scene.Point{}), radial: c.Layout.Radial, boxes: c.Layout.Boxes}
		return func(s span) scene.Path {
			b := base
			b.upper, b.lower, b.strength = s.from, s.to, s.strength
			b.aside = s.normal().Scale(s.slot() * max(s.pitch, 6))
			upward := s.to.Sub(s.from).Dot(b.flow) < 0
			if b.radial {
				upward = s.to.Dist(b.center) < s.from.Dist(b.center)
			}
			if upward {
				b.upper, b.lower = s.to, s.from
			}
			if from, to := b.upper.Sub(b.center), b.lower.Sub(b.center); from.Len() > 1e-6 {
				b.turn = scene.Point{X: from.Dot(to), Y: from.Cross(to)}.Angle()
			}
			if upward {
				return shape(b).Reversed()
			}
			return shape(b)
		}
	}}
}

// flow is the layout's flow in pixels, or downward if it has none.
func (c *Canvas) flow() scene.Point {
	if f := c.Layout.Flow; f != (scene.Point{}) {
		return scene.Point{X: f.X, Y: -f.Y}
	}
	return scene.Point{Y: 1}
}
