package scene

import (
	"math"
	"strings"

	"github.com/netfig/netfig/internal/num"
)

// LineHeight is the distance between baselines, as a multiple of the font's size.
const LineHeight = 1.2

// Align says how the lines of a text line up.
type Align uint8

// The alignments. The zero Align is Center.
const (
	Center Align = iota
	Left
	Right
)

// start is where something of a width begins, from the point that it lines up with.
func (a Align) start(width float64) float64 {
	switch a {
	case Left:
		return 0
	case Right:
		return -width
	}
	return -num.Half(width)
}

// Text is a block of one or more lines.
type Text struct {
	Content string // lines are separated by "\n"
	// At is half way down the block, and at its middle, left or right by Align.
	At    Point
	Align Align
	Angle float64 // degrees clockwise about At
	Font  *Font   // nil is Sans
	Size  float64 // of the font, in pixels
}

// Lines is the content, cut at "\n" and "\r\n".
func (t Text) Lines() []string {
	return strings.Split(strings.ReplaceAll(t.Content, "\r\n", "\n"), "\n")
}

// Extent is the size of the block before it is turned. Characters that the font
// and its fallbacks lack are given generous room, since the viewer chooses their font.
func (t Text) Extent() Size {
	font, lines := t.Font.inner(), t.Lines()
	var widest float64
	for _, line := range lines {
		widest = max(widest, font.Width(line))
	}
	return Size{num.Mul(widest, t.Size), num.Mul(LineHeight*float64(len(lines)), t.Size)}
}

// Baseline is how far below At the baseline of line i lies, before the block is
// turned. It puts the middle of a capital letter in the middle of its line.
func (t Text) Baseline(i int) float64 {
	fromMiddle := float64(i) - num.Half(float64(strings.Count(t.Content, "\n")))
	return num.Mul(num.Mul(fromMiddle, LineHeight)+num.Half(t.Font.inner().Face().CapHeight()), t.Size)
}

// Bounds implements [Shape].
func (t Text) Bounds() Rect {
	size, turn := t.Extent(), t.direction()
	left, half := t.Align.start(size.W), num.Half(size.H)
	corner := func(x, y float64) Point { return t.At.Add(Point{x, y}.Turn(turn)) }
	return Bounds(corner(left, -half), corner(left, half), corner(left+size.W, -half), corner(left+size.W, half))
}

// direction is the unit vector along which the lines run.
func (t Text) direction() Point {
	if t.Angle == 0 {
		return Point{X: 1}
	}
	return Polar(1, num.Mul(t.Angle, math.Pi/180))
}
