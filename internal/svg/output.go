package svg

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	svgo "github.com/ajstarks/svgo/float"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/scene"
)

const flushSize = 64 << 10

// output buffers the document and keeps the first error, which svgo would drop.
type output struct {
	dst    io.Writer
	buf    []byte
	canvas *svgo.SVG // writes to buf
	err    error
	faults figure.TextFaults
}

func newOutput(dst io.Writer) *output {
	o := &output{dst: dst}
	o.canvas = svgo.New(o)
	return o
}

// Write takes what svgo prints, and escapes the braces that it leaves in text.
func (o *output) Write(p []byte) (int, error) {
	o.raw(strings.ReplaceAll(string(p), "{", brace))
	return len(p), nil
}

func (o *output) raw(s string) { o.buf = append(o.buf, s...) }

func (o *output) fail(err error) {
	if o.err == nil {
		o.err = err
	}
}

func (o *output) flush() {
	if o.err == nil {
		n, err := o.dst.Write(o.buf)
		if o.err = err; err == nil && n < len(o.buf) {
			o.err = io.ErrShortWrite
		}
	}
	o.buf = o.buf[:0]
}

// precision is how many steps a unit is cut into.
type precision int64

const (
	coarse precision = 10   // positions
	fine   precision = 100  // widths, radii, font sizes, angles and glyph outlines
	finest precision = 1000 // opacities
)

// largest is the greatest magnitude that is written.
const largest = 1e12

// round returns x in steps.
func (o *output) round(x float64, p precision) int64 {
	if !(math.Abs(x) <= largest) {
		o.fail(fmt.Errorf("cannot draw the number %v: positions and sizes must be finite and within ±%v", x, largest))
		return 0
	}
	return int64(math.Round(float64(x * float64(p))))
}

// length is round for what cannot be negative.
func (o *output) length(x float64, p precision) int64 {
	steps := o.round(x, p)
	if steps < 0 {
		o.fail(fmt.Errorf("cannot draw the size %v: it is negative", x))
		return 0
	}
	return steps
}

// appendSteps prints a number without an exponent, trailing zeros or a negative zero.
func appendSteps(b []byte, steps int64, p precision) []byte {
	if steps < 0 {
		b, steps = append(b, '-'), -steps
	}
	unit := int64(p)
	whole, part := steps/unit, steps%unit
	b = strconv.AppendInt(b, whole, 10)
	if part != 0 {
		b = append(b, '.')
	}
	for part != 0 {
		part *= 10
		b = append(b, byte('0'+part/unit))
		part %= unit
	}
	return b
}

func (o *output) number(x float64, p precision) { o.buf = appendSteps(o.buf, o.round(x, p), p) }

func (o *output) pair(p scene.Point) {
	o.number(p.X, coarse)
	o.raw(" ")
	o.number(p.Y, coarse)
}

// attr writes a position as an attribute.
func (o *output) attr(name string, x float64) { o.stepsAttr(name, o.round(x, coarse), coarse) }

func (o *output) stepsAttr(name string, steps int64, p precision) {
	o.buf = append(append(append(o.buf, ' '), name...), '=', '"')
	o.buf = append(appendSteps(o.buf, steps, p), '"')
}

// brace stands for "{", which would open an action if the figure were pasted into a template.
const brace = "&#123;"

// appendEscaped adds clean text so that it stays text, and on one line, in an
// element or an attribute.
func appendEscaped(b []byte, text string) []byte {
	for i := range len(text) {
		switch c := text[i]; c {
		case '&':
			b = append(b, "&amp;"...)
		case '<':
			b = append(b, "&lt;"...)
		case '>':
			b = append(b, "&gt;"...)
		case '"':
			b = append(b, "&quot;"...)
		case '{':
			b = append(b, brace...)
		case '\n':
			b = append(b, "&#10;"...)
		case '\t':
			b = append(b, ' ')
		default:
			b = append(b, c)
		}
	}
	return b
}

func (o *output) escaped(text string) { o.buf = appendEscaped(o.buf, text) }

// clean replaces what XML or HTML cannot hold, and notes that it did.
func (o *output) clean(text string) string { return o.faults.Clean(text) }
