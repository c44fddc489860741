// Package bundle finds the courses along which edges run together. Each method gives
// an edge a control polygon, from its first end to its second, and [Spline] smooths that.
package bundle

import (
	"slices"

	"github.com/netfig/netfig/scene"
)

// Edge is the numbers of an edge's two nodes.
type Edge struct{ From, To int }

// Hierarchy leads an edge up a forest to the lowest common ancestor of its ends, and
// down again (Holten, "Hierarchical edge bundles", 2006). A root's parent is negative,
// and the trees meet at hub.
func Hierarchy(e Edge, parent, depth []int32, pos []scene.Point, hub scene.Point) []scene.Point {
	var up, down []scene.Point
	u, v := int32(e.From), int32(e.To)
	for u != v {
		if v < 0 || u >= 0 && depth[u] >= depth[v] {
			up, u = append(up, pos[u]), parent[u]
		} else {
			down, v = append(down, pos[v]), parent[v]
		}
	}
	// Through the ancestor itself, all bundles below it would meet in one knot.
	if len(up) < 2 || len(down) < 2 {
		if u >= 0 {
			hub = pos[u]
		}
		up = append(up, hub)
	}
	slices.Reverse(down)
	return append(up, down...)
}

// Spline is the uniform cubic B-spline from the first of two or more points to the
// last, after the others have been moved towards the straight line by 1 - tension.
func Spline(points []scene.Point, tension float64) scene.Path {
	last := len(points) - 1
	if last == 1 || tension == 0 {
		return scene.Polyline(points[0], points[last])
	}
	at := func(i int) scene.Point {
		if i == last {
			return points[last]
		}
		return points[0].Lerp(points[last], float64(i)/float64(last)).Lerp(points[i], tension)
	}
	path := make(scene.Path, 0, len(points)).MoveTo(points[0])
	for i := range last {
		a, b := at(i), at(i+1)
		end := b
		if i+1 < last {
			end = a.Lerp(b, 2./3).Lerp(b.Lerp(at(i+2), 1./3), 0.5)
		}
		path = path.CurveTo(a.Lerp(b, 1./3), a.Lerp(b, 2./3), end)
	}
	return path
}
