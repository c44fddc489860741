package geo

import (
	"math"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// GreatCircle is the shortest way from a to b on the map, to within a tolerance. Where it crosses
// the cut, it leaves at one side of the map and goes on, after a move, from the other.
// bow bends it to the left at its middle, by that share of its length.
func (p Projection) GreatCircle(a, b Place, bow, tolerance float64) scene.Path {
	a.Lon, b.Lon = wrap(a.Lon-p.Center.Lon), wrap(b.Lon-p.Center.Lon)
	way := newWay(a.vector(), b.vector(), bow)
	// at is the place at a share of the way, with its longitude running on past the cut.
	at := func(t float64) Place {
		q := way(t)
		switch t { // the ends are exact
		case 0:
			q = a
		case 1:
			q = b
		}
		return Place{a.Lon + wrap(q.Lon-a.Lon), q.Lat}
	}
	piece := func(path scene.Path, from, to, shift float64) scene.Path {
		point := func(t float64) scene.Point {
			q := at(t)
			if p.Kind != Azimuthal {
				q.Lon = num.Clamp(q.Lon+shift, -180, 180)
			}
			return p.fromCenter(q)
		}
		return trace(path.MoveTo(point(from)), point, from, to, tolerance, deepest)
	}
	end := at(1).Lon
	if p.Kind == Azimuthal || math.Abs(end) <= 180 {
		return piece(nil, 0, 1, 0)
	}
	const halvings = 40
	inside, outside := 0.0, 1.0
	for range halvings {
		if t := num.Half(inside + outside); math.Abs(at(t).Lon) > 180 {
			outside = t
		} else {
			inside = t
		}
	}
	return piece(piece(nil, 0, inside, 0), outside, 1, -math.Copysign(360, end))
}

// newWay returns the place at each share of the way between two unit vectors.
// Between antipodes, where any great circle would do, it sets out eastward.
func newWay(from, to vector, bow float64) func(t float64) Place {
	const parallel = 1e-12
	angle, normal := from.angleTo(to), from.cross(to)
	if normal.length() < parallel {
		start := from.place()
		normal = from.cross(Place{start.Lon + 90, 0}.vector())
	}
	normal = normal.unit()
	ahead := normal.cross(from)
	return func(t float64) Place {
		sin, cos := num.Sincos(num.Mul(t, angle))
		return vector{}.plus(cos, from).plus(sin, ahead).plus(4*t*(1-t)*bow*angle, normal).place()
	}
}

// deepest is how often a curve is halved at most, as where it passes a pole.
const deepest = 12

// trace continues a path along a curve between two values of its parameter, by the cubic
// through four of its points, or by two such if that strays.
func trace(path scene.Path, point func(t float64) scene.Point, from, to, tolerance float64, depth int) scene.Path {
	at := func(share float64) scene.Point { return point(num.Lerp(from, to, share)) }
	start, first, second, end := curve.End(path), at(1./3), at(2./3), point(to)
	if max(curve.GapSquared(first, start, end), curve.GapSquared(second, start, end)) <= num.Sq(tolerance) {
		return path.LineTo(end)
	}
	u, v := first.Sub(start.Lerp(end, 1./3)), second.Sub(start.Lerp(end, 2./3))
	cubic := scene.Segment{
		Op: scene.Curve, To: end,
		C1: start.Lerp(end, 1./3).Add(u.Scale(3)).Sub(v.Scale(1.5)), C2: start.Lerp(end, 2./3).Add(v.Scale(3)).Sub(u.Scale(1.5)),
	}
	for _, share := range [...]float64{1. / 6, 0.5, 5. / 6} {
		if head, _ := cubic.Split(start, share); depth > 0 && head.To.Dist(at(share)) > tolerance {
			middle := num.Half(from + to)
			return trace(trace(path, point, from, middle, tolerance, depth-1), point, middle, to, tolerance, depth-1)
		}
	}
	return append(path, cubic)
}
