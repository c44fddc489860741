package outline

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// signs are the shapes that show no text.
func signs() []Shape {
	of := func(w, h float64) func(Room) scene.Size {
		return func(Room) scene.Size { return scene.Size{W: w, H: h} }
	}
	shapes := []Shape{
		{Name: "point", Solid: true, Regular: true, size: of(5, 5), draw: func(x, y float64) Figure { return Figure{Body: ellipse(x, y)} }},
		{Name: "bullseye", Solid: true, Regular: true, size: of(14, 14), draw: func(x, y float64) Figure {
			return Figure{Body: ellipse(x, y), Core: ellipse(num.Mul(x, 0.58), num.Mul(y, 0.58))}
		}},
		{Name: "bar", Solid: true, size: of(70, 8), draw: func(x, y float64) Figure { return Figure{Body: box(x, y, min(x, y, 2))} }},
		{Name: "crossed_circle", Regular: true, size: of(30, 30), draw: func(x, y float64) Figure {
			dx, dy := x/math.Sqrt2, y/math.Sqrt2
			return Figure{Body: ellipse(x, y), Details: slices.Concat(through(-dx, -dy, dx, dy), through(dx, -dy, -dx, dy))}
		}},
		{Name: "hourglass", size: of(30, 30), draw: func(x, y float64) Figure {
			const neck = 0.3 // which keeps the centre inside
			return Figure{Body: polygon(-x, -y, x, -y, neck, 0, x, y, -x, y, -neck, 0)}
		}},
		{Name: "bolt", size: of(24, 36), draw: func(x, y float64) Figure {
			return Figure{Body: stretched(polygon(0.7, -1, 0.25, -0.2, 1, -0.2, -0.7, 1, -0.25, 0.2, -1, 0.2), x, y)}
		}},
	}
	for i := range shapes {
		shapes[i].Textless, shapes[i].Symbol = true, "circle"
	}
	return shapes
}
