package curve

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/scene"
)

// Hull returns the outline that keeps a distance around the convex hull of one
// or more points: its sides moved out, and joined by arcs.
func Hull(points []scene.Point, distance float64) scene.Path {
	corners := ConvexHull(points)
	if len(corners) == 1 {
		return Arc(scene.Polyline(corners[0].Add(scene.Point{X: distance})), corners[0], 2*math.Pi).Closed()
	}
	outward := func(i int) scene.Point {
		return corners[i%len(corners)].Sub(corners[(i+1)%len(corners)]).Unit().Perp()
	}
	p := scene.Polyline(corners[0].Add(outward(0).Scale(distance)))
	for i := range corners {
		next, before, after := corners[(i+1)%len(corners)], outward(i), outward(i+1)
		turn := scene.Point{X: before.Dot(after), Y: math.Abs(before.Cross(after))}.Angle()
		p = Arc(p.LineTo(next.Add(before.Scale(distance))), next, turn)
	}
	return p.Closed()
}

// ConvexHull is Andrew's monotone chain. Corners follow in the sense of rising angles.
func ConvexHull(points []scene.Point) []scene.Point {
	points = slices.Clone(points)
	slices.SortFunc(points, func(a, b scene.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	if points = slices.Compact(points); len(points) < 3 {
		return points
	}
	var hull []scene.Point
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for n := len(hull); n >= start+2 && hull[n-1].Sub(hull[n-2]).Cross(p.Sub(hull[n-1])) <= 0; n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points)
	}
	return hull
}
