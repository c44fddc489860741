package raster

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// tolerance is how far, in pixels of the image, a polygon may stray from its curve.
const tolerance = 0.04

// contours is a path as straight lines. No two points in a row are the same.
type contours struct {
	points []scene.Point
	starts []int // of each contour in points
	closed []bool
}

// flatten replaces the contours by those of a path, scaled.
func (c *contours) flatten(path scene.Path, scale float64) {
	c.points, c.starts, c.closed = c.points[:0], c.starts[:0], c.closed[:0]
	for _, s := range path {
		last := len(c.starts) - 1
		switch {
		case s.Op == scene.Move:
			c.start(s.To.Scale(scale))
			continue
		case c.closed[last]: // what follows a Close goes on from the contour's start
			c.start(c.points[c.starts[last]])
			last++
		}
		switch s.Op {
		case scene.Curve:
			c.curveTo(s.C1.Scale(scale), s.C2.Scale(scale), s.To.Scale(scale))
		case scene.Close:
			if end := len(c.points) - 1; end > c.starts[last] && coincide(c.points[end], c.points[c.starts[last]]) {
				c.points = c.points[:end]
			}
			c.closed[last] = true
		default:
			c.points = extend(c.points, s.To.Scale(scale))
		}
	}
}

func (c *contours) start(at scene.Point) {
	c.starts, c.closed, c.points = append(c.starts, len(c.points)), append(c.closed, false), append(c.points, at)
}

func (c *contours) curveTo(c1, c2, to scene.Point) {
	const mostChords = 1024
	from := c.points[len(c.points)-1]
	// A chord of 1/n of the curve strays by at most 3/4 of the second difference over n².
	bend := max(from.Sub(c1).Sub(c1.Sub(c2)).Len(), c1.Sub(c2).Sub(c2.Sub(to)).Len())
	n := min(math.Ceil(math.Sqrt(0.75*bend/tolerance)), mostChords)
	for k := 1.0; k < n; k++ {
		head, _ := scene.Segment{Op: scene.Curve, C1: c1, C2: c2, To: to}.Split(from, k/n)
		c.points = extend(c.points, head.To)
	}
	c.points = extend(c.points, to)
}

// all yields each contour, and whether it is closed.
func (c *contours) all(yield func([]scene.Point, bool) bool) {
	for i, start := range c.starts {
		end := len(c.points)
		if i+1 < len(c.starts) {
			end = c.starts[i+1]
		}
		if !yield(c.points[start:end], c.closed[i]) {
			return
		}
	}
}

// coincide reports whether two points are too close to give a direction.
func coincide(p, q scene.Point) bool { return p.Sub(q).Dot(p.Sub(q)) < 1e-12 }

func extend(points []scene.Point, to scene.Point) []scene.Point {
	if len(points) > 0 && coincide(points[len(points)-1], to) {
		return points
	}
	return append(points, to)
}

// stroker makes the outlines of strokes, with round joins and no caps. All wind the
// same way, so that where they overlap they do not cancel.
type stroker struct {
	out    *polygons
	radius float64   // half the width
	dashes []float64 // see figure.Dashes

	outline, dash []scene.Point // reused
}

func (s *stroker) stroke(points []scene.Point, closed bool) {
	if s.dashes == nil || !s.dashed(points, closed) {
		s.solid(points, closed)
	}
}

// dashed strokes a contour in dashes, unless it would take more than anyone could see.
func (s *stroker) dashed(points []scene.Point, closed bool) bool {
	const mostDashes = 1 << 17
	sides := len(points) - 1
	if closed {
		sides++
	}
	var total float64
	for i := range sides {
		total += points[(i+1)%len(points)].Sub(points[i]).Len()
	}
	if total/slices.Max(s.dashes) > mostDashes {
		return false
	}
	step, left := 0, s.dashes[0] // even steps are dashes
	s.dash = append(s.dash[:0], points[0])
	for i := range sides {
		from, to := points[i], points[(i+1)%len(points)]
		side, gone := to.Sub(from).Len(), 0.0
		for side-gone > left {
			gone += left
			cut := from.Lerp(to, gone/side)
			if step%2 == 0 {
				s.solid(extend(s.dash, cut), false)
			}
			step++
			s.dash, left = append(s.dash[:0], cut), s.dashes[step%len(s.dashes)]
		}
		s.dash, left = extend(s.dash, to), left-(side-gone)
	}
	if step%2 == 0 {
		s.solid(s.dash, false)
	}
	return true
}

// solid follows one side of a contour there, and the other side back.
func (s *stroker) solid(points []scene.Point, closed bool) {
	if len(points) < 2 {
		return
	}
	s.outline = s.outline[:0]
	for range 2 {
		s.side(points, closed)
		slices.Reverse(points)
		if closed {
			s.out.add(s.outline)
			s.outline = s.outline[:0]
		}
	}
	s.out.add(s.outline)
}

// leg is the line from one point of a contour to the next.
type leg struct {
	normal scene.Point // of length 1, towards the side that is being followed
	length float64
}

func legOf(from, to scene.Point) leg {
	along := to.Sub(from)
	size := along.Len()
	return leg{along.Perp().Scale(1 / size), size}
}

func (s *stroker) side(points []scene.Point, closed bool) {
	last := len(points) - 1
	in := legOf(points[0], points[1])
	if closed {
		s.join(points[0], legOf(points[last], points[0]), in)
	} else {
		s.offset(points[0], in.normal)
	}
	for i := 1; i < last; i++ {
		out := legOf(points[i], points[i+1])
		s.join(points[i], in, out)
		in = out
	}
	if closed {
		s.join(points[last], in, legOf(points[last], points[0]))
	} else {
		s.offset(points[last], in.normal)
	}
}

func (s *stroker) offset(p, normal scene.Point) {
	s.outline = append(s.outline, p.Add(normal.Scale(s.radius)))
}

func (s *stroker) join(at scene.Point, in, out leg) {
	sin, cos := in.normal.Cross(out.normal), in.normal.Dot(out.normal)
	inner := sin > 0
	// The two offset lines meet at a mitre, radius·tan(θ/2) from their ends.
	fits := inner && cos > -1 && num.Mul(s.radius, sin) < num.Mul(1+cos, num.Half(min(in.length, out.length)))
	slight := !inner && cos > 0 && num.Mul(s.radius, 1-cos) < 2*tolerance
	switch {
	case fits || slight:
		s.offset(at, in.normal.Add(out.normal).Scale(1/(1+cos)))
	case inner: // by way of the corner itself, so that short legs leave no hole
		s.offset(at, in.normal)
		s.outline = append(s.outline, at)
		s.offset(at, out.normal)
	default:
		s.offset(at, in.normal)
		s.arc(at, in.normal, out.normal, 0)
	}
}

// arc goes round a corner from one normal to another by halving, which needs no trigonometry.
func (s *stroker) arc(at, from, to scene.Point, depth int) {
	const deepest = 8
	// The chord's direction tells the middle even of half a turn.
	middle := to.Sub(from).Perp().Unit()
	if depth == deepest || coincide(from, to) || num.Mul(s.radius, 1-middle.Dot(from)) <= tolerance {
		s.offset(at, to)
		return
	}
	s.arc(at, from, middle, depth+1)
	s.arc(at, middle, to, depth+1)
}
