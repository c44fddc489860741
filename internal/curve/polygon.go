package curve

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Area is that of a polygon. It is negative if the corners run in the sense of falling angles.
func Area(polygon []scene.Point) float64 {
	var twice float64
	for i := 2; i < len(polygon); i++ {
		twice += polygon[i-1].Sub(polygon[0]).Cross(polygon[i].Sub(polygon[0]))
	}
	return num.Half(twice)
}

// HalfPlane gives a point's distance from a line, at any scale. It is negative outside.
type HalfPlane func(scene.Point) float64

// HalfPlanes returns the four whose common part is a rectangle.
func HalfPlanes(r scene.Rect) []HalfPlane {
	return []HalfPlane{
		func(p scene.Point) float64 { return p.X - r.Min.X }, func(p scene.Point) float64 { return r.Max.X - p.X },
		func(p scene.Point) float64 { return p.Y - r.Min.Y }, func(p scene.Point) float64 { return r.Max.Y - p.Y },
	}
}

// Crossing is where the line through a and b meets the half-plane's border.
func (within HalfPlane) Crossing(a, b scene.Point) scene.Point {
	return a.Lerp(b, within(a)/(within(a)-within(b)))
}

// Clip keeps the part of a polygon that is within all of some half-planes (Sutherland
// and Hodgman's method). If that is all of it, it returns the polygon itself.
func Clip(polygon []scene.Point, planes ...HalfPlane) []scene.Point {
	for _, within := range planes {
		if !slices.ContainsFunc(polygon, func(p scene.Point) bool { return within(p) < 0 }) {
			continue
		}
		kept, a := make([]scene.Point, 0, len(polygon)+1), polygon[len(polygon)-1]
		for _, b := range polygon {
			if min(within(a), within(b)) < 0 && max(within(a), within(b)) > 0 {
				kept = append(kept, within.Crossing(a, b))
			}
			if within(b) >= 0 {
				kept = append(kept, b)
			}
			a = b
		}
		polygon = kept
	}
	return polygon
}

// Simplify drops the points that a line would pass within a tolerance without them
// (Douglas and Peucker's method). It works on short runs, which keeps its time linear.
func Simplify(line []scene.Point, tolerance float64) []scene.Point {
	const longestRun = 256
	if len(line) < 3 {
		return line
	}
	kept := []scene.Point{line[0]}
	for from := 0; from < len(line)-1; from += longestRun {
		kept = appendCorners(kept, line[from:min(from+longestRun+1, len(line))], tolerance)
	}
	return kept
}

// appendCorners adds the points of a run that [Simplify] keeps, but for its first.
func appendCorners(kept, run []scene.Point, tolerance float64) []scene.Point {
	last := len(run) - 1
	farthest, most := 0, num.Sq(tolerance)
	for i := 1; i < last; i++ {
		if gap := GapSquared(run[i], run[0], run[last]); gap > most {
			farthest, most = i, gap
		}
	}
	if farthest == 0 {
		return append(kept, run[last])
	}
	return appendCorners(appendCorners(kept, run[:farthest+1], tolerance), run[farthest:], tolerance)
}
