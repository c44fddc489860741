package geo

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
)

// regional is the radius in degrees up to which the azimuthal projection distorts
// shapes little: at 60 degrees from its centre, one direction shrinks by 13%.
const regional = 60

// Fit picks a projection for one or more places and the links between them, by index.
// If kind is empty, that is [Azimuthal] for a region and [EqualEarth] for the world.
func Fit(kind string, places []Place, links [][2]int) Projection {
	if kind == "" || kind == Azimuthal {
		if center, radius := enclosingCap(places); kind == Azimuthal || radius <= regional {
			return Projection{Azimuthal, center}
		}
	}
	return Projection{cmp.Or(kind, EqualEarth), Place{Lon: centralMeridian(places, links)}}
}

// enclosingCap is close to the least circle around the places. Its centre steps towards
// the farthest of them by a share that falls each time.
func enclosingCap(places []Place) (center Place, radius float64) {
	const steps = 100
	vectors := make([]vector, len(places))
	for i, p := range places {
		vectors[i] = p.vector()
	}
	at, farthest := vectors[0], vectors[0]
	for step := 2.0; step <= steps; step++ {
		most := 0.0
		for _, v := range vectors {
			if d := v.plus(-1, at); d.dot(d) > most {
				farthest, most = v, d.dot(d)
			}
		}
		at = at.plus(1/step, farthest.plus(-1, at))
	}
	center = at.place()
	axis := center.vector()
	for _, v := range vectors {
		radius = max(radius, num.Degrees(v.angleTo(axis)))
	}
	return center, radius
}

// centralMeridian is opposite a gap between the places' longitudes: of the wide ones, that
// which fewest links cross. It is Greenwich's if that does as well for places all round the world.
func centralMeridian(places []Place, links [][2]int) float64 {
	const wideShare, allRound = 0.25, 120 // of the widest gap; the widest gap of such places
	lons := make([]float64, len(places))
	for i, p := range places {
		lons[i] = wrap(p.Lon)
	}
	slices.Sort(lons)
	lons = slices.Compact(lons)
	gap := func(i int) float64 { // east of lons[i]
		if i == len(lons)-1 {
			return lons[0] + 360 - lons[i]
		}
		return lons[i+1] - lons[i]
	}
	crossing := make([]int, len(lons)) // of each gap, less some constant
	for _, link := range links {
		a, b := wrap(places[link[0]].Lon), wrap(places[link[1]].Lon)
		west, _ := slices.BinarySearch(lons, min(a, b))
		east, _ := slices.BinarySearch(lons, max(a, b))
		between := 1
		if math.Abs(a-b) > 180 { // it crosses all the others
			between = -1
		}
		crossing[west], crossing[east] = crossing[west]+between, crossing[east]-between
	}
	best := len(lons) - 1
	for i := range lons {
		if i > 0 {
			crossing[i] += crossing[i-1]
		}
		if gap(i) > gap(best) {
			best = i
		}
	}
	widest := gap(best)
	for i := range lons {
		if gap(i) >= widest*wideShare && cmp.Or(cmp.Compare(crossing[i], crossing[best]), cmp.Compare(gap(best), gap(i))) < 0 {
			best = i
		}
	}
	if widest < allRound && crossing[len(lons)-1] <= crossing[best] {
		return 0
	}
	return wrap(lons[best] + num.Half(gap(best)) + 180)
}
