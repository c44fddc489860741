package figure

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// This file is for the writers that paint marks themselves, so that they paint what a
// viewer makes of the SVG: fills by the non-zero rule, strokes with round joins and
// without caps, and the colours of light mode.

// Shown is the size at which the figure is shown, in pixels of 1/96 inch.
func (f *Figure) Shown() scene.Size {
	zoom := cmp.Or(f.Zoom, 1)
	return scene.Size{W: num.Mul(f.Size.W, zoom), H: num.Mul(f.Size.H, zoom)}
}

// NumMarks counts the marks of all groups.
func (f *Figure) NumMarks() (n int) {
	for _, g := range f.Groups {
		n += len(g.Marks)
	}
	return n
}

// Filled reports whether a mark's inside is painted.
func Filled(m *scene.Mark) bool {
	_, isLine := m.Shape.(scene.Line)
	return !isLine && m.Style.Fill.Light.A > 0
}

// Stroked reports whether a mark's outline is painted.
func Stroked(m *scene.Mark) bool { return m.Style.Width > 0 && m.Style.Stroke.Light.A > 0 }

// Dashes is the lengths of a stroke's dashes and gaps in turn, or nil if it is solid.
func Dashes(s scene.Style) (lengths []float64) {
	const shortest = 0.005 // which an SVG would round to 0
	for _, length := range s.Dash {
		if length >= shortest {
			lengths = append(lengths, length)
		}
	}
	return lengths
}

// kappa is how far along its tangents the control points of a quarter circle lie.
const kappa = 0.5522847498307936

// AppendPath adds the outline of a shape that is not a text. A circle or a box starts
// where it does in SVG and runs clockwise, so that dashes fall in the same places.
func AppendPath(p scene.Path, shape scene.Shape) scene.Path {
	quarter := func(corner, to scene.Point) {
		p = p.CurveTo(p[len(p)-1].To.Lerp(corner, kappa), to.Lerp(corner, kappa), to)
	}
	switch s := shape.(type) {
	case scene.Line:
		return p.MoveTo(s.From).LineTo(s.To)
	case scene.Path:
		return append(p, s...)
	case scene.Circle:
		if s.Radius == 0 {
			return p
		}
		arm := scene.Point{X: s.Radius}
		p = p.MoveTo(s.Center.Add(arm))
		for range 4 {
			quarter(s.Center.Add(arm).Add(arm.Perp()), s.Center.Add(arm.Perp()))
			arm = arm.Perp()
		}
	case scene.Box:
		size, lo, hi := s.Rect.Size(), s.Rect.Min, s.Rect.Max
		if size.W <= 0 || size.H <= 0 {
			return p
		}
		along := scene.Point{X: min(s.Radius, num.Half(min(size.W, size.H)))}
		p = p.MoveTo(lo.Add(along))
		for _, corner := range [4]scene.Point{{X: hi.X, Y: lo.Y}, hi, {X: lo.X, Y: hi.Y}, lo} {
			p = p.LineTo(corner.Sub(along))
			if s.Radius > 0 {
				quarter(corner, corner.Add(along.Perp()))
			}
			along = along.Perp()
		}
	}
	return p.Closed()
}

// largest is the greatest magnitude that is drawn.
const largest = 1e12

// CheckMark returns an error for a mark that no format can hold.
func CheckMark(m *scene.Mark) error {
	var c checker
	c.sizes(m.Style.Width)
	c.sizes(m.Style.Dash[:]...)
	switch s := m.Shape.(type) {
	case scene.Line:
		c.points(s.From, s.To)
	case scene.Circle:
		c.points(s.Center)
		c.sizes(s.Radius)
	case scene.Box:
		c.points(s.Rect.Min, s.Rect.Max)
		c.sizes(s.Rect.Size().W, s.Rect.Size().H, s.Radius)
	case scene.Text:
		c.points(s.At, scene.Point{X: s.Angle})
		c.sizes(s.Size)
	case scene.Path:
		if len(s) > 0 && s[0].Op != scene.Move {
			return errors.New("cannot draw a path that does not start with MoveTo")
		}
		for _, segment := range s {
			c.points(segment.C1, segment.C2, segment.To)
		}
	default:
		return fmt.Errorf("cannot draw the shape %T: a mark holds a scene.Line, Circle, Box, Path or Text", s)
	}
	if c.err == nil && m.Link != "" {
		return CheckLink(m.Link)
	}
	return c.err
}

// checker keeps the first fault among some numbers.
type checker struct{ err error }

func (c *checker) number(x float64) {
	if c.err == nil && !(math.Abs(x) <= largest) {
		c.err = fmt.Errorf("cannot draw the number %v: positions and sizes must be finite and within ±%v", x, largest)
	}
}

func (c *checker) points(points ...scene.Point) {
	for _, p := range points {
		c.number(p.X)
		c.number(p.Y)
	}
}

func (c *checker) sizes(sizes ...float64) {
	const roundingError = -0.005
	for _, x := range sizes {
		c.number(x)
		if c.err == nil && x < roundingError {
			c.err = fmt.Errorf("cannot draw the size %v: it is negative", x)
		}
	}
}
