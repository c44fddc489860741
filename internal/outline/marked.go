package outline

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// marked adds to some shapes the variants that have their corners cut off by lines, which
// mark the start and the end of a flow.
func marked(shapes []Shape) []Shape {
	const cut = 7 // pixels along each side of a corner
	variant := func(base string, margin float64, marks func(x, y float64) scene.Path) Shape {
		s := shapes[slices.IndexFunc(shapes, func(s Shape) bool { return s.Name == base })]
		size, draw := s.size, s.draw
		s.Name = "marked_" + base
		s.size = func(r Room) scene.Size { return scene.Size{W: size(r).W + margin, H: size(r).H + margin} }
		s.draw = func(x, y float64) Figure {
			f := draw(x, y)
			f.Details = marks(x, y)
			return f
		}
		return s
	}
	return append(shapes,
		variant("diamond", cut, func(x, y float64) scene.Path { return cutCorners(cut+2, pt(0, -y), pt(x, 0), pt(0, y), pt(-x, 0)) }),
		variant("square", 0, func(x, y float64) scene.Path { return cutCorners(cut, pt(-x, -y), pt(x, -y), pt(x, y), pt(-x, y)) }),
		variant("circle", cut, func(x, y float64) scene.Path {
			const height = 0.75 // of the chords, in radii
			w, h := num.Mul(x, math.Sqrt(1-height*height)), num.Mul(y, height)
			return slices.Concat(through(-w, -h, w, -h), through(-w, h, w, h))
		}),
	)
}

// cutCorners draws a line across each corner of a polygon, from a length along one side to the same along the other.
func cutCorners(length float64, corners ...scene.Point) (lines scene.Path) {
	for i, corner := range corners {
		toward := func(k int) scene.Point {
			side := corners[k%len(corners)].Sub(corner)
			return corner.Add(side.Unit().Scale(min(length, side.Len()/3)))
		}
		lines = append(lines, scene.Polyline(toward(i+1), toward(i+len(corners)-1))...)
	}
	return lines
}
