package area

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// mostPivots is far more than the ten or so that the search takes.
const mostPivots = 64

// enclosing is the least circle that holds some others. It rests on at most three of
// them, and the search swaps in whichever sticks out most. Whatever rounding does
// to the centre, the radius holds all.
func enclosing(circles []scene.Circle) scene.Circle {
	outer, basis := circles[0], []scene.Circle{circles[0]}
	for pivot := 0; ; pivot++ {
		radius, farthest := reach(outer.Center, circles)
		if radius <= outer.Radius*(1+touch) || pivot == mostPivots {
			return scene.Circle{Center: outer.Center, Radius: radius}
		}
		outer, basis = extend(basis, farthest)
	}
}

// reach is the radius about a centre that holds the circles, and the one that needs it.
func reach(center scene.Point, circles []scene.Circle) (radius float64, farthest scene.Circle) {
	for _, c := range circles {
		if d := center.Dist(c.Center) + c.Radius; !(d <= radius) {
			radius, farthest = d, c
		}
	}
	return radius, farthest
}

// extend returns the least circle around a basis and c, and those that it rests on.
func extend(basis []scene.Circle, c scene.Circle) (outer scene.Circle, support []scene.Circle) {
	all := append(slices.Clip(basis), c)
	outer.Radius = math.Inf(1)
	try := func(center scene.Point, on ...scene.Circle) {
		if radius, _ := reach(center, all); radius < outer.Radius {
			outer, support = scene.Circle{Center: center, Radius: radius}, append(support[:0], on...)
		}
	}
	try(c.Center, c)
	for i, a := range basis {
		way := a.Center.Sub(c.Center)
		try(c.Center.Add(way.Unit().Scale(num.Half(way.Len()+a.Radius-c.Radius))), a, c)
		for _, b := range basis[:i] {
			for _, center := range apollonius(c, a, b) {
				try(center, a, b, c)
			}
		}
	}
	return outer, support
}

// apollonius returns the two candidates for the centre of a circle that three
// others touch from inside. They are not finite if the three are in a line.
func apollonius(c, a, b scene.Circle) [2]scene.Point {
	// With c shrunk to a point at the origin, the centre p at the distance s from it has
	// p·u = (u·u - ru²)/2 + s·ru, and likewise for v. So p = fixed + s·moving, with |p| = s.
	u, v := a.Center.Sub(c.Center), b.Center.Sub(c.Center)
	ru, rv := a.Radius-c.Radius, b.Radius-c.Radius
	solve := func(alongU, alongV float64) scene.Point {
		return u.Perp().Scale(alongV).Sub(v.Perp().Scale(alongU)).Scale(1 / u.Cross(v))
	}
	fixed, moving := solve(num.Half(u.Dot(u)-num.Sq(ru)), num.Half(v.Dot(v)-num.Sq(rv))), solve(ru, rv)
	quadratic, halfLinear, constant := moving.Dot(moving)-1, fixed.Dot(moving), fixed.Dot(fixed)
	q := -halfLinear - math.Copysign(math.Sqrt(num.Sq(halfLinear)-num.Mul(quadratic, constant)), halfLinear)
	origin := c.Center.Add(fixed)
	return [2]scene.Point{origin.Add(moving.Scale(q / quadratic)), origin.Add(moving.Scale(constant / q))}
}
