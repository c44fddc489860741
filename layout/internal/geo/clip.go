package geo

import (
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/scene"
)

// clipRing keeps the part of a polygon within a rectangle.
func clipRing(ring []scene.Point, r scene.Rect) []scene.Point {
	if !scene.Bounds(ring...).Overlaps(r) {
		return nil
	}
	return curve.Clip(ring, curve.HalfPlanes(r)...)
}

// clipLine returns the stretches of a line within a rectangle.
func clipLine(line []scene.Point, r scene.Rect) (stretches [][]scene.Point) {
	borders := curve.HalfPlanes(r)
	for i := 1; i < len(line); i++ {
		a, b, visible := line[i-1], line[i], true
		for _, within := range borders {
			switch {
			case within(a) < 0 && within(b) < 0:
				visible = false
			case within(a) < 0:
				a = within.Crossing(a, b)
			case within(b) < 0:
				b = within.Crossing(a, b)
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
