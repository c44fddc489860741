package outline

import (
	"math"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Around is the outline that runs a distance outside a body. It moves each side of a
// path's control polygon outward, which is exact for polygons and close for gentle curves.
func Around(body scene.Shape, distance float64) scene.Shape {
	switch s := body.(type) {
	case scene.Circle:
		s.Radius += distance
		return s
	case scene.Box:
		if s.Radius > 0 {
			s.Radius += distance
		}
		s.Rect = s.Rect.Grow(distance)
		return s
	}
	var ring []scene.Point
	for _, s := range curve.Stroke(body) {
		if s.Op == scene.Curve {
			ring = append(ring, s.C1, s.C2)
		}
		if len(ring) == 0 || s.To != ring[0] {
			ring = append(ring, s.To)
		}
	}
	outward := math.Copysign(distance, curve.Area(ring))
	const sharpest = 0.12 // bounds the mitre of a spike
	moved := map[scene.Point]scene.Point{}
	for i, p := range ring {
		before, after := p.Sub(ring[(i+len(ring)-1)%len(ring)]).Unit(), ring[(i+1)%len(ring)].Sub(p).Unit()
		mitre := before.Add(after).Perp().Scale(1 / max(1+before.Dot(after), sharpest))
		moved[p] = p.Sub(mitre.Scale(outward))
	}
	return curve.Stroke(body).Map(func(p scene.Point) scene.Point { return moved[p] })
}

// Parts cuts a body of the shape into n equal upright bands, or wedges if it is round.
func (s *Shape) Parts(body scene.Shape, n int) []scene.Path {
	corners, bounds := cornersOf(body), body.Bounds()
	parts := make([]scene.Path, n)
	for i := range parts {
		from, to := float64(i)/float64(n), float64(i+1)/float64(n)
		part := clipped(clipped(corners, bounds.Min.Lerp(bounds.Max, from), pt(0, -1)), bounds.Min.Lerp(bounds.Max, to), pt(0, 1))
		if s.Round && n > 1 {
			part = clipped(corners, bounds.Center(), scene.Polar(1, num.Mul(from, 2*math.Pi)))
			part = clipped(part, bounds.Center(), scene.Polar(-1, num.Mul(to, 2*math.Pi)))
		}
		parts[i] = scene.Polyline(part...).Closed()
	}
	return parts
}

// cornersOf is a polygon that follows a body.
func cornersOf(body scene.Shape) []scene.Point {
	const tolerance = 0.1
	switch s := body.(type) {
	case scene.Circle:
		return oval(s.Radius, s.Radius).Map(s.Center.Add).Flatten(tolerance)
	case scene.Box:
		a, z, r := s.Rect.Min, s.Rect.Max, s.Radius
		p := turn(through(a.X, a.Y+r), a, pt(a.X+r, a.Y)).LineTo(pt(z.X-r, a.Y))
		p = turn(p, pt(z.X, a.Y), pt(z.X, a.Y+r)).LineTo(pt(z.X, z.Y-r))
		p = turn(p, z, pt(z.X-r, z.Y)).LineTo(pt(a.X+r, z.Y))
		return turn(p, pt(a.X, z.Y), pt(a.X, z.Y-r)).Flatten(tolerance)
	}
	return curve.Stroke(body).Flatten(tolerance)
}

// Band is the part of a body above the height y.
func Band(body scene.Shape, y float64) scene.Path {
	return scene.Polyline(clipped(cornersOf(body), pt(0, y), pt(-1, 0))...).Closed()
}

// clipped is the part of a polygon on the side of a line that along.Perp points to.
func clipped(corners []scene.Point, on, along scene.Point) []scene.Point {
	return curve.Clip(corners, func(p scene.Point) float64 { return along.Cross(p.Sub(on)) })
}
