package geo

import (
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// border is one side of a rectangle, as how far within it a point lies.
type border func(p scene.Point) float64

func bordersOf(r scene.Rect) [4]border {
	return [4]border{
		func(p scene.Point) float64 { return p.X - r.Min.X }, func(p scene.Point) float64 { return r.Max.X - p.X },
		func(p scene.Point) float64 { return p.Y - r.Min.Y }, func(p scene.Point) float64 { return r.Max.Y - p.Y },
	}
}

// crossing is where the segment ab meets the border.
func (within border) crossing(a, b scene.Point) scene.Point {
	return a.Lerp(b, within(a)/(within(a)-within(b)))
}

// clipRing keeps the part of a polygon within a rectangle (Sutherland and Hodgman's method).
func clipRing(ring []scene.Point, r scene.Rect) []scene.Point {
	if !scene.Bounds(ring...).Overlaps(r) {
		return nil
	}
	for _, within := range bordersOf(r) {
		kept := make([]scene.Point, 0, len(ring))
		for i, b := range ring {
			if a := ring[(i+len(ring)-1)%len(ring)]; (within(a) < 0) != (within(b) < 0) {
				kept = append(kept, within.crossing(a, b))
			}
			if within(b) >= 0 {
				kept = append(kept, b)
			}
		}
		ring = kept
	}
	return ring
}

// clipLine returns the stretches of a line within a rectangle.
func clipLine(line []scene.Point, r scene.Rect) (stretches [][]scene.Point) {
	borders := bordersOf(r)
	for i := 1; i < len(line); i++ {
		a, b, visible := line[i-1], line[i], true
		for _, within := range borders {
			switch {
			case within(a) < 0 && within(b) < 0:
				visible = false
			case within(a) < 0:
				a = within.crossing(a, b)
			case within(b) < 0:
				b = within.crossing(a, b)
			}
		}
		last := len(stretches) - 1
		switch {
		case !visible || a == b:
		case last >= 0 && stretches[last][len(stretches[last])-1] == a:
			stretches[last] = append(stretches[last], b)
		default:
			stretches = append(stretches, []scene.Point{a, b})
		}
	}
	return stretches
}

// simplified drops the points that a line passes within a tolerance without them (Douglas and
// Peucker's method). It works on short runs, which keeps its time linear.
func simplified(line []scene.Point, tolerance float64) []scene.Point {
	const longestRun = 256
	if len(line) < 3 {
		return line
	}
	kept := []scene.Point{line[0]}
	var split func(run []scene.Point)
	split = func(run []scene.Point) {
		last := len(run) - 1
		farthest, most := 0, num.Sq(tolerance)
		for i := 1; i < last; i++ {
			if gap := curve.GapSquared(run[i], run[0], run[last]); gap > most {
				farthest, most = i, gap
			}
		}
		if farthest == 0 {
			kept = append(kept, run[last])
			return
		}
		split(run[:farthest+1])
		split(run[farthest:])
	}
	for from := 0; from < len(line)-1; from += longestRun {
		split(line[from:min(from+longestRun+1, len(line))])
	}
	return kept
}

// area is twice that of a ring, and positive if it runs counterclockwise.
func area(ring []scene.Point) (sum float64) {
	for i := 2; i < len(ring); i++ {
		sum += ring[i-1].Sub(ring[0]).Cross(ring[i].Sub(ring[0]))
	}
	return sum
}
