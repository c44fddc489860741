// Package outline is the shapes of a diagram's nodes: how large each must be to
// hold a text, and how it is drawn. Lengths are pixels, y points down, and a shape's
// bounds are centred on the origin.
package outline

import (
	"math"
	"slices"
	"sync"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/scene"
)

// Figure is a shape at one size.
type Figure struct {
	// Body is the closed outline, which is filled and on which edges end.
	Body scene.Shape
	// Details are further lines, such as a cylinder's rim.
	Details scene.Path
	// Bare is set if only the details are stroked.
	Bare bool
	// Core, if not nil, is filled in place of the body.
	Core scene.Shape
	// Text is where the middle of the text goes.
	Text scene.Point
}

// Room is what a shape must hold.
type Room struct {
	// Tight is the text with the least margin, which a slanted or curved side may touch.
	Tight scene.Size
	// Padded is the plain box that the text would get.
	Padded scene.Size
}

// Shape is one kind of outline.
type Shape struct {
	Name string
	// Textless shapes have a size of their own, and show no text.
	Textless bool
	// Solid shapes are filled with the colour of lines.
	Solid bool
	// Regular shapes keep their proportions.
	Regular bool
	// Round shapes are cut into wedges, not bands.
	Round bool
	// Ring is how far its outline lies outside the size that a graph states for it.
	Ring float64
	// Symbol is the shape of a point that is most like it; a square if empty.
	Symbol string

	size func(Room) scene.Size
	draw func(x, y float64) Figure // from half the width and half the height
}

var all = sync.OnceValue(func() []Shape {
	return slices.Concat(marked(slices.Concat(boxes(), rounds(), polygons())), papers(), signs())
})

var byName = sync.OnceValue(func() map[string]*Shape {
	shapes := map[string]*Shape{}
	for i := range all() {
		shapes[all()[i].Name] = &all()[i]
	}
	return shapes
})

// Names lists the shapes.
func Names() []string {
	names := make([]string, len(all()))
	for i, s := range all() {
		names[i] = s.Name
	}
	return names
}

// Check fails unless a shape has the name.
func Check(name string) error {
	if byName()[name] == nil {
		return suggest.Unknown("shape", name, Names())
	}
	return nil
}

// Named returns the shape of a name, or the rounded box if there is none.
func Named(name string) *Shape {
	if s := byName()[name]; s != nil {
		return s
	}
	return byName()["rounded"]
}

// Size is that of the shape about a text, in whole pixels.
func (s *Shape) Size(room Room) scene.Size {
	size := s.size(room)
	return scene.Size{W: math.Ceil(size.W), H: math.Ceil(size.H)}
}

// Draw returns the shape at a size.
func (s *Shape) Draw(size scene.Size) Figure { return s.draw(num.Half(size.W), num.Half(size.H)) }

func scaled(s scene.Size, by float64) scene.Size {
	return scene.Size{W: num.Mul(s.W, by), H: num.Mul(s.H, by)}
}

// padded sizes a shape as the plain box, with more width and height.
func padded(w, h float64) func(Room) scene.Size {
	return func(r Room) scene.Size { return scene.Size{W: r.Padded.W + w, H: r.Padded.H + h} }
}

// widened sizes a shape as the plain box, wider by a multiple of the depth of its ends.
func widened(depths float64) func(Room) scene.Size {
	return func(r Room) scene.Size {
		return scene.Size{W: r.Padded.W + num.Mul(depths, depth(num.Half(r.Padded.H))), H: r.Padded.H}
	}
}

// depth is how far a slanted or curved end reaches into a shape whose half height is y.
func depth(y float64) float64 { return min(num.Mul(y, 0.7), 18) }

func pt(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

// through is the open path through points, given as x and y in turn.
func through(xy ...float64) scene.Path {
	points := make([]scene.Point, len(xy)/2)
	for i := range points {
		points[i] = pt(xy[2*i], xy[2*i+1])
	}
	return scene.Polyline(points...)
}

func polygon(xy ...float64) scene.Path { return through(xy...).Closed() }

func box(x, y, radius float64) scene.Box {
	return scene.Box{Rect: scene.Rect{Min: pt(-x, -y), Max: pt(x, y)}, Radius: radius}
}

// kappa is the length of the handles of a Bézier curve that is a quarter of the unit circle.
const kappa = 0.5522847498

// turn continues a path by the quarter of an ellipse whose tangents meet at a corner.
func turn(p scene.Path, corner, to scene.Point) scene.Path {
	return p.CurveTo(p[len(p)-1].To.Lerp(corner, kappa), to.Lerp(corner, kappa), to)
}

// bulge continues a path by half an ellipse, whose middle lies out from the straight line.
func bulge(p scene.Path, out, to scene.Point) scene.Path {
	from := p[len(p)-1].To
	return turn(turn(p, from.Add(out), from.Lerp(to, 0.5).Add(out)), to.Add(out), to)
}
