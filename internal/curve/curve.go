// Package curve is the plane geometry that layers and layouts share: cutting paths at the
// rims of shapes, walking along them, arcs and hulls.
package curve

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// End is the last point of a path that is not empty.
func End(p scene.Path) scene.Point { return p[len(p)-1].To }

// Arc continues p, which ends on a circle about center, along that circle by
// sweep radians.
func Arc(p scene.Path, center scene.Point, sweep float64) scene.Path {
	pieces := math.Ceil(math.Abs(sweep) / (math.Pi / 2))
	for range int(pieces) {
		quarter := scene.Polar(1, sweep/pieces/4)
		handle := num.Mul(4./3, quarter.Y/quarter.X)
		from := End(p).Sub(center)
		to := from.Turn(scene.Polar(1, sweep/pieces))
		p = p.CurveTo(center.Add(from).Add(from.Perp().Scale(handle)), center.Add(to).Sub(to.Perp().Scale(handle)), center.Add(to))
	}
	return p
}

// Quadratic continues p by the parabola with one control point.
func Quadratic(p scene.Path, control, to scene.Point) scene.Path {
	return p.CurveTo(End(p).Lerp(control, 2./3), to.Lerp(control, 2./3), to)
}

// TrimEnd cuts off the end of p that lies inside a region. It returns nil if
// all of p does.
func TrimEnd(p scene.Path, inside func(scene.Point) bool) scene.Path {
	if len(p) == 0 || !inside(End(p)) {
		return p
	}
	for i := len(p) - 1; i > 0; i-- {
		head := func(t float64) scene.Segment {
			head, _ := p[i].Split(p[i-1].To, t)
			return head
		}
		at := func(t float64) scene.Point {
			if p[i].Op != scene.Curve { // most are lines, and this is much of a large figure's time
				return p[i-1].To.Lerp(p[i].To, t)
			}
			return head(t).To
		}
		// A curve may leave and come back, as a loop does, so it is sampled first.
		const samples, halvings = 8, 16
		for k := samples - 1.0; k >= 0; k-- {
			out, in := k/samples, (k+1)/samples
			if inside(at(out)) {
				continue
			}
			for range halvings {
				if middle := num.Half(out + in); inside(at(middle)) {
					in = middle
				} else {
					out = middle
				}
			}
			return append(p[:i:i], head(out))
		}
	}
	return nil
}

// Walk is a line through points, with the distance from its start to each.
type Walk struct {
	points []scene.Point
	along  []float64
}

// NewWalk flattens a path that is not empty.
func NewWalk(p scene.Path) Walk {
	w := Walk{points: p.Flatten(0.1)}
	w.along = make([]float64, len(w.points))
	for i := 1; i < len(w.points); i++ {
		w.along[i] = w.along[i-1] + w.points[i].Dist(w.points[i-1])
	}
	return w
}

// Len is the whole length.
func (w Walk) Len() float64 { return w.along[len(w.along)-1] }

// At is the point at the share t of the length.
func (w Walk) At(t float64) scene.Point {
	d := num.Mul(t, w.Len())
	for i := 1; i < len(w.points); i++ {
		if d < w.along[i] {
			return w.points[i-1].Lerp(w.points[i], (d-w.along[i-1])/(w.along[i]-w.along[i-1]))
		}
	}
	return w.points[len(w.points)-1]
}

// Between is the part from the share from of the length to the share to.
func (w Walk) Between(from, to float64) scene.Path {
	p := scene.Polyline(w.At(from))
	for i, d := range w.along {
		if from*w.Len() < d && d < to*w.Len() {
			p = p.LineTo(w.points[i])
		}
	}
	return p.LineTo(w.At(to))
}
