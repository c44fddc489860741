package outline

import (
	"math"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// polygons are the shapes with straight sides that are no boxes.
func polygons() []Shape {
	triangle := convex("triangle", polygon(0, -1, 1, 1, -1, 1), 2.3, atFoot)
	house := convex("house", polygon(0, -1, 1, -0.3, 1, 1, -1, 1, -1, -0.3), 1.7, atFoot)
	house.Symbol = "pentagon"
	heptagon := convex("heptagon", regular(7, 1), 1.7, 0.1)
	heptagon.Symbol = "hexagon"
	parallelogram := slanted("parallelogram", 1.4, func(x, y, d float64) scene.Path { return polygon(d-x, -y, x, -y, x-d, y, -x, y) })
	trapezium := slanted("trapezium", 1.4, func(x, y, d float64) scene.Path { return polygon(d-x, -y, x-d, -y, x, y, -x, y) })
	arrow := slanted("arrow_right", 1, func(x, y, d float64) scene.Path { return polygon(-x, -y, x-d, -y, x, 0, x-d, y, -x, y) })
	hexagon := slanted("hexagon", 1.2, func(x, y, d float64) scene.Path { return polygon(-x, 0, d-x, -y, x-d, -y, x, 0, x-d, y, d-x, y) })
	hexagon.Symbol = "hexagon"
	octagon := slanted("octagon", 0.6, func(x, y, d float64) scene.Path {
		c := num.Mul(d, 0.85)
		return polygon(c-x, -y, x-c, -y, x, c-y, x, y-c, x-c, y, c-x, y, -x, y-c, -x, c-y)
	})
	octagon.Symbol = "hexagon"
	flag := slanted("flag", 1.6, func(x, y, d float64) scene.Path { return polygon(-x, -y, x, -y, x, y, -x, y, d-x, 0) })
	down := mirrored("triangle_down", triangle, pt(1, -1))
	down.Symbol = "triangle_down"
	return []Shape{
		convex("diamond", polygon(0, -1, 1, 0, 0, 1, -1, 0), 2, 0),
		hexagon, convex("pentagon", regular(5, 1), 1.8, 0.2), heptagon, octagon,
		triangle, down, house, mirrored("house_down", house, pt(1, -1)),
		parallelogram, mirrored("parallelogram_left", parallelogram, pt(-1, 1)),
		trapezium, mirrored("trapezium_down", trapezium, pt(1, -1)),
		arrow, mirrored("arrow_left", arrow, pt(-1, 1)), flag,
		spiky("star", regular(10, 0.5), 0.1), spiky("plus", plus(), 0),
		spiky("cross", plus().Map(func(p scene.Point) scene.Point { return p.Turn(pt(1, 1).Unit()) }), 0),
	}
}

// atFoot puts a text as low in a shape as it goes.
const atFoot = 1

// convex is a polygon that is stretched about its text. It is tall times as high as
// the text, and more if that is long. The text lies at the share low of its half height.
func convex(name string, unit scene.Path, tall, low float64) Shape {
	unit = stretched(unit, 1, 1)
	if low == atFoot {
		low = 0.94 - 1/tall
	}
	return Shape{
		Name: name, Symbol: name,
		size: func(r Room) scene.Size {
			h := max(num.Mul(r.Tight.H, tall)+num.Mul(r.Tight.W, (tall-1.5)*0.25), r.Padded.H+4)
			reach := r.Tight.H / h
			return scene.Size{W: max(r.Tight.W/min(halfWidth(unit, low-reach), halfWidth(unit, low+reach)), r.Padded.W), H: h}
		},
		draw: func(x, y float64) Figure { return Figure{Body: stretched(unit, x, y), Text: pt(0, num.Mul(y, low))} },
	}
}

// halfWidth is how far to the right a polygon reaches at the height y.
func halfWidth(p scene.Path, y float64) (x float64) {
	for i := 1; i < len(p); i++ {
		if a, b := p[i-1].To, p[i].To; a.Y != b.Y && min(a.Y, b.Y) <= y && y <= max(a.Y, b.Y) {
			x = max(x, a.Lerp(b, (y-a.Y)/(b.Y-a.Y)).X)
		}
	}
	return x
}

// slanted is a box whose ends slope by their depth d, and is wider by so many depths.
func slanted(name string, depths float64, outline func(x, y, d float64) scene.Path) Shape {
	return Shape{Name: name, size: widened(depths), draw: func(x, y float64) Figure {
		return Figure{Body: outline(x, y, min(depth(y), num.Mul(x, 0.7)))}
	}}
}

// mirrored is a polygon with its coordinates multiplied by signs.
func mirrored(name string, s Shape, signs scene.Point) Shape {
	flip, draw := func(p scene.Point) scene.Point { return pt(num.Mul(p.X, signs.X), num.Mul(p.Y, signs.Y)) }, s.draw
	s.Name, s.draw = name, func(x, y float64) Figure {
		f := draw(x, y)
		return Figure{Body: curve.Stroke(f.Body).Map(flip), Text: flip(f.Text)}
	}
	return s
}

// spiky is a polygon that keeps its proportions, with the text in the circle that
// touches its inner corners. That lies at the share low of its half height.
func spiky(name string, unit scene.Path, low float64) Shape {
	inner, bounds := math.Inf(1), unit.Bounds().Size()
	for _, corner := range unit {
		inner = min(inner, corner.To.Len())
	}
	return Shape{
		Name: name, Symbol: name, Regular: true,
		size: func(r Room) scene.Size { return scaled(bounds, num.Half(num.Hypot(r.Tight.W, r.Tight.H))/inner) },
		draw: func(x, y float64) Figure { return Figure{Body: stretched(unit, x, y), Text: pt(0, num.Mul(y, low))} },
	}
}

// regular has n corners about the origin, the first at the top, and every second at the radius dent.
func regular(n int, dent float64) scene.Path {
	corners := make([]scene.Point, n)
	for i := range corners {
		corners[i] = scene.Polar([2]float64{1, dent}[i%2], 2*math.Pi*float64(i)/float64(n)-math.Pi/2)
	}
	return scene.Polyline(corners...).Closed()
}

func plus() scene.Path {
	const a = 0.42 // half the width of an arm
	return polygon(-a, -1, a, -1, a, -a, 1, -a, 1, a, a, a, a, 1, -a, 1, -a, a, -1, a, -1, -a, -a, -a)
}
