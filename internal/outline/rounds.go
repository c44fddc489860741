package outline

import (
	"math"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// RingGap is the distance between outlines that lie one around the other.
const RingGap = 4

// rim is half the short axis of a cylinder's end.
const rim = 5

// rounds are the shapes with curved sides.
func rounds() []Shape {
	return []Shape{
		{Name: "ellipse", Symbol: "circle", Round: true, size: ellipseSize, draw: func(x, y float64) Figure { return Figure{Body: ellipse(x, y)} }},
		{Name: "circle", Symbol: "circle", Round: true, Regular: true, size: circleSize(0), draw: func(x, y float64) Figure {
			return Figure{Body: ellipse(x, y)}
		}},
		{Name: "double_circle", Symbol: "circle", Round: true, Regular: true, Ring: RingGap, size: circleSize(RingGap), draw: doubleCircle},
		{Name: "egg", Symbol: "circle", Round: true, draw: egg, size: func(r Room) scene.Size { return scaled(ellipseSize(r), 1.1) }},
		{Name: "stadium", Symbol: "circle", size: roundEnds(2), draw: func(x, y float64) Figure { return Figure{Body: box(x, y, min(x, y))} }},
		{Name: "delay", size: roundEnds(1), draw: func(x, y float64) Figure {
			r := min(x, y)
			return Figure{Body: bulge(through(-x, y, -x, -y, x-r, -y), pt(r, 0), pt(x-r, y)).Closed(), Text: pt(-r/8, 0)}
		}},
		{Name: "display", size: widened(2), draw: func(x, y float64) Figure {
			d := min(depth(y), x)
			return Figure{Body: bulge(through(d-x, y, -x, 0, d-x, -y, x-d, -y), pt(d, 0), pt(x-d, y)).Closed()}
		}},
		{Name: "stored_data", size: padded(3*rim, 0), draw: func(x, y float64) Figure {
			const dent = rim + 2
			right := bulge(through(dent-x, -y, x, -y), pt(-dent, 0), pt(x, y))
			return Figure{Body: bulge(right.LineTo(pt(dent-x, y)), pt(-dent, 0), pt(dent-x, -y)).Closed(), Text: pt(-2, 0)}
		}},
		{Name: "cylinder", size: padded(0, 3*rim-2), draw: func(x, y float64) Figure {
			f := cylinder(x, y)
			f.Text = pt(0, rim-1)
			return f
		}},
		{Name: "cylinder_horizontal", size: padded(3*rim, 0), draw: func(x, y float64) Figure {
			upright := cylinder(y, x)
			body, _ := upright.Body.(scene.Path)
			return Figure{Body: body.Map(scene.Point.Perp), Details: upright.Details.Map(scene.Point.Perp), Text: pt(1-rim, 0)}
		}},
		{Name: "cloud", Symbol: "circle", draw: cloud, size: func(r Room) scene.Size {
			size := ellipseSize(r)
			return scene.Size{W: size.W + 2*puff, H: size.H + 2*puff}
		}},
	}
}

// ellipseSize is flatter than the least ellipse about the text, which would make a row of nodes tall.
func ellipseSize(r Room) scene.Size {
	h := max(r.Padded.H+4, num.Mul(r.Tight.H, 1.45))
	return scene.Size{W: max(r.Tight.W/math.Sqrt(1-num.Sq(r.Tight.H/h)), r.Padded.W) + 4, H: h}
}

func circleSize(margin float64) func(Room) scene.Size {
	return func(r Room) scene.Size {
		diameter := max(num.Hypot(r.Tight.W, r.Tight.H)+2, r.Padded.H+4) + margin + margin
		return scene.Size{W: diameter, H: diameter}
	}
}

// roundEnds sizes a box of which one or two ends are half circles.
func roundEnds(ends float64) func(Room) scene.Size {
	return func(r Room) scene.Size {
		radius := num.Half(r.Padded.H)
		lost := radius - math.Sqrt(max(0, num.Sq(radius)-num.Sq(num.Half(r.Tight.H))))
		return scene.Size{W: max(r.Padded.W+num.Mul(ends, lost+1), r.Padded.H), H: r.Padded.H}
	}
}

func oval(x, y float64) scene.Path {
	return bulge(bulge(through(-x, 0), pt(0, -y), pt(x, 0)), pt(0, y), pt(-x, 0)).Closed()
}

func ellipse(x, y float64) scene.Shape {
	if x == y {
		return scene.Circle{Radius: x}
	}
	return oval(x, y)
}

func doubleCircle(x, y float64) Figure {
	innerX, innerY := max(x-RingGap, 0), max(y-RingGap, 0)
	return Figure{Body: ellipse(x, y), Core: ellipse(innerX, innerY), Details: oval(innerX, innerY)}
}

func egg(x, y float64) Figure {
	waist := num.Mul(y, 0.25)
	return Figure{Body: bulge(bulge(through(-x, waist), pt(0, -y-waist), pt(x, waist)), pt(0, y-waist), pt(-x, waist)).Closed(), Text: pt(0, y/10)}
}

func cylinder(x, y float64) Figure {
	r := min(rim, y/3)
	top := bulge(through(-x, r-y), pt(0, -r), pt(x, r-y))
	return Figure{
		Body:    bulge(top.LineTo(pt(x, y-r)), pt(0, r), pt(-x, y-r)).Closed(),
		Details: bulge(through(-x, r-y), pt(0, r), pt(x, r-y)),
	}
}

// puff is how far a cloud's bumps stand out from the ellipse within.
const puff = 7

func cloud(x, y float64) Figure {
	const pitch, fewest, most = 24, 7, 40 // of the bumps
	within := curve.NewWalk(oval(max(x-puff, 1), max(y-puff, 1)))
	bumps := int(num.Clamp(within.Len()/pitch, fewest, most))
	on := func(i int) scene.Point { return within.At((float64(i%bumps) + 0.5) / float64(bumps)) }
	p := scene.Polyline(on(0))
	for i := range bumps {
		from, to := on(i), on(i+1)
		out := from.Sub(to).Unit().Perp().Scale(min(num.Mul(from.Dist(to), 0.55), 2*puff))
		p = p.CurveTo(from.Add(out), to.Add(out), to)
	}
	return Figure{Body: stretched(p.Closed(), x, y)}
}

// stretched maps a path's bounds onto those with half the width x and half the height y.
func stretched(p scene.Path, x, y float64) scene.Path {
	bounds := p.Bounds()
	center, size := bounds.Center(), bounds.Size()
	return p.Map(func(q scene.Point) scene.Point {
		return pt((q.X-center.X)*(x+x)/size.W, (q.Y-center.Y)*(y+y)/size.H)
	})
}
