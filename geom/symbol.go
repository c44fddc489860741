package geom

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Shapes lists the values of the channel shape, in the order in which a scale
// hands them out. The last is kept for missing values.
func Shapes() []string {
	return []string{"circle", "square", "triangle", "diamond", "triangle_down", "plus", "star", "pentagon", "hexagon", "cross"}
}

// Symbol is the look's shape about a centre, with the area of a circle of radius Size.
func (l Look) Symbol(center scene.Point) scene.Shape {
	corners := cornersOf(l.Shape)
	if corners == nil {
		return scene.Circle{Center: center, Radius: l.Size}
	}
	var twiceArea float64
	for i, p := range corners {
		twiceArea += p.Cross(corners[(i+1)%len(corners)])
	}
	scale := num.Mul(l.Size, math.Sqrt(2*math.Pi/twiceArea))
	return scene.Polyline(corners...).Map(func(p scene.Point) scene.Point { return center.Add(p.Scale(scale)) }).Closed()
}

// cornersOf returns a shape's corners at any scale, or nil for the circle.
func cornersOf(shape string) []scene.Point {
	up, arm := scene.Point{Y: -1}, []scene.Point{{X: -1, Y: -2.8}, {X: 1, Y: -2.8}, {X: 1, Y: -1}}
	switch shape {
	case "square":
		return repeated(4, scene.Point{X: 1, Y: 1})
	case "triangle":
		return repeated(3, up)
	case "triangle_down":
		return repeated(3, up.Scale(-1))
	case "diamond":
		return repeated(2, up.Scale(1.3), scene.Point{X: 1})
	case "pentagon":
		return repeated(5, up)
	case "hexagon":
		return repeated(6, scene.Point{X: 1})
	case "star":
		return repeated(5, up, up.Turn(scene.Polar(0.5, math.Pi/5)))
	case "cross":
		for i, p := range arm {
			arm[i] = p.Turn(scene.Point{X: 1, Y: 1}.Unit())
		}
		fallthrough
	case "plus":
		return repeated(4, arm...)
	}
	return nil
}

// repeated turns a motif about the origin, n times to the full circle.
func repeated(n int, motif ...scene.Point) []scene.Point {
	corners := make([]scene.Point, 0, n*len(motif))
	for i := range n {
		turn := scene.Polar(1, 2*math.Pi*float64(i)/float64(n))
		for _, p := range motif {
			corners = append(corners, p.Turn(turn))
		}
	}
	return corners
}
