// Package geo projects places, great circles and GeoJSON outlines from a sphere onto a map.
//
// Angles are degrees. On the map, a unit is a kilometre where the projection is true to
// scale, and y points north. The projections are written here because they must give the
// same bits everywhere, which those built on package math do not.
package geo

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// earthRadius is the mean one, in kilometres.
const earthRadius = 6371.0088

// Place is a point on the sphere.
type Place struct{ Lon, Lat float64 }

// vector is a point in space, with z through the north pole and x through longitude 0.
type vector struct{ x, y, z float64 }

func (p Place) vector() vector {
	sinLon, cosLon := num.SincosDegrees(p.Lon)
	sinLat, cosLat := num.SincosDegrees(p.Lat)
	return vector{num.Mul(cosLat, cosLon), num.Mul(cosLat, sinLon), sinLat}
}

func (v vector) place() Place {
	return Place{num.Degrees(num.Atan2(v.y, v.x)), num.Degrees(num.Atan2(v.z, num.Hypot(v.x, v.y)))}
}

// plus is v and k times w.
func (v vector) plus(k float64, w vector) vector {
	return vector{v.x + num.Mul(k, w.x), v.y + num.Mul(k, w.y), v.z + num.Mul(k, w.z)}
}

func (v vector) dot(w vector) float64 {
	return num.Mul(v.x, w.x) + num.Mul(v.y, w.y) + num.Mul(v.z, w.z)
}

func (v vector) cross(w vector) vector {
	return vector{num.Mul(v.y, w.z) - num.Mul(v.z, w.y), num.Mul(v.z, w.x) - num.Mul(v.x, w.z), num.Mul(v.x, w.y) - num.Mul(v.y, w.x)}
}

func (v vector) length() float64 { return math.Sqrt(v.dot(v)) }

func (v vector) unit() vector { return vector{}.plus(1/v.length(), v) }

// angleTo is in radians.
func (v vector) angleTo(w vector) float64 { return num.Atan2(v.cross(w).length(), v.dot(w)) }

// Distance is the length of the great circle between two places, in kilometres.
func Distance(a, b Place) float64 { return num.Mul(a.vector().angleTo(b.vector()), earthRadius) }

// Mean is the place nearest to the mean of one or more in space.
func Mean(places []Place) Place {
	var sum vector
	for _, p := range places {
		sum = sum.plus(1, p.vector())
	}
	return sum.place()
}

// wrap brings a longitude, or a difference of two, into [-180, 180].
func wrap(lon float64) float64 {
	if math.Abs(lon) <= 180 {
		return lon
	}
	return lon - num.Mul(360, math.Round(lon/360))
}

// The kinds of projection.
const (
	Azimuthal       = "azimuthal"   // Lambert's, of equal areas
	EqualEarth      = "equal_earth" // of Šavrič, Patterson and Jenny
	Mercator        = "mercator"
	Equirectangular = "equirectangular"
)

// MercatorLimit is the latitude at which a Mercator map of the world is square.
const MercatorLimit = 85.0511

// Projection lays the sphere out about a centre. All but [Azimuthal] cut it along the opposite meridian.
type Projection struct {
	Kind   string
	Center Place
}

// Project finds a place on the map.
func (p Projection) Project(at Place) scene.Point {
	return p.fromCenter(Place{wrap(at.Lon - p.Center.Lon), at.Lat})
}

// fromCenter is Project for a longitude that counts from the central meridian.
func (p Projection) fromCenter(at Place) scene.Point {
	lon := num.Radians(at.Lon)
	var q scene.Point
	switch p.Kind {
	case Azimuthal:
		v := at.vector()
		sin, cos := num.SincosDegrees(p.Center.Lat)
		// The radius is the chord from the centre.
		q = scene.Point{X: v.y, Y: num.Mul(cos, v.z) - num.Mul(sin, v.x)}.Unit().Scale(v.plus(-1, vector{cos, 0, sin}).length())
	case EqualEarth:
		q = equalEarth(lon, at.Lat)
	case Mercator:
		sin, cos := num.SincosDegrees(num.Clamp(at.Lat, -MercatorLimit, MercatorLimit))
		q = scene.Point{X: lon, Y: num.Log((1 + sin) / cos)}
	default:
		q = scene.Point{X: lon, Y: num.Radians(at.Lat)}
	}
	return q.Scale(earthRadius)
}

// equalEarth takes the longitude in radians. y is a polynomial in a parametric latitude,
// and x follows from its derivative, so that areas are kept.
func equalEarth(lon, lat float64) scene.Point {
	const a1, a2, a3, a4 = 1.340264, -0.081106, 0.000893, 0.003796
	const halfRoot3 = 0.8660254037844386
	sinLat, _ := num.SincosDegrees(lat)
	sin := num.Mul(halfRoot3, sinLat)
	cos := math.Sqrt(1 - num.Sq(sin))
	t := num.Atan2(sin, cos)
	t2 := num.Sq(t)
	t6 := num.Mul(t2, num.Sq(t2))
	slope := a1 + num.Mul(3*a2, t2) + num.Mul(t6, 7*a3+num.Mul(9*a4, t2))
	return scene.Point{X: lon * cos / (halfRoot3 * slope), Y: num.Mul(t, a1+num.Mul(a2, t2)+num.Mul(t6, a3+num.Mul(a4, t2)))}
}
