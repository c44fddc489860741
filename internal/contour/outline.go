package contour

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Outline returns the ring that keeps a positive distance around a polygon, which may be
// concave or flat. It rounds off the inner corners, and bridges bays too narrow to enter.
func Outline(polygon []scene.Point, distance float64) []scene.Point {
	const (
		stepsPerDistance = 4
		mostSteps        = 600 // along a side of the grid
		reach            = 4   // of the field around each side, in distances
	)
	bounds := scene.Bounds(polygon...)
	step := max(distance/stepsPerDistance, max(bounds.Size().W, bounds.Size().H)/mostSteps)
	distance = max(distance, step) // a thinner band would fall apart
	top := num.Mul(reach, distance)
	f := NewField(bounds.Grow(top), step)
	for i, p := range polygon {
		f.addRidge(p, polygon[(i+1)%len(polygon)], top)
	}
	// A blur raises the field in inner corners, and lowers it around outer ones, where it must not.
	sharp := slices.Clone(f.values)
	f.Blur(distance)
	for i, value := range sharp {
		f.values[i] = max(f.values[i], value)
	}
	return slices.MaxFunc(f.Rings(top-distance), func(a, b []scene.Point) int { return cmp.Compare(curve.Area(a), curve.Area(b)) })
}

// addRidge raises the field to a height along a line, from which it falls by the distance.
func (f *Field) addRidge(from, to scene.Point, height float64) {
	bounds := scene.Bounds(from, to).Grow(height)
	first, last := f.inSteps(bounds.Min), f.inSteps(bounds.Max)
	for y := int(first.Y); y <= int(last.Y); y++ {
		for i := y*f.columns + int(first.X); i <= y*f.columns+int(last.X); i++ {
			f.values[i] = max(f.values[i], height-math.Sqrt(curve.GapSquared(f.at(i), from, to)))
		}
	}
}

// Path joins rings into one shape, without the corners that stray less than a tolerance from it.
func Path(rings [][]scene.Point, tolerance float64) (path scene.Path) {
	for _, ring := range rings {
		closed := append(slices.Clip(ring), ring[0])
		if kept := curve.Simplify(closed, tolerance); len(kept) > 3 {
			path = append(path, scene.Polyline(kept[:len(kept)-1]...).Closed()...)
		}
	}
	return path
}
