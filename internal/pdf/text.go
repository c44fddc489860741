package pdf

import (
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/scene"
)

// unitsPerEm is the scale of glyphs, their widths and the moves between them.
const unitsPerEm = 1000

func inUnits(ems float64) int { return int(math.Round(num.Mul(ems, unitsPerEm))) }

// placed is a glyph of an embedded font, at so many units along its line.
type placed struct {
	*glyph
	x int
}

// textLine is a line's glyphs, and where its baseline starts on the page.
type textLine struct {
	origin scene.Point
	glyphs []placed
}

func (w *writer) text(m *scene.Mark, t scene.Text) {
	t.Content = w.faults.Clean(t.Content)
	set := w.faults.Set(t)
	if num.Mul(t.Size, float64(fine)) < 1 {
		return
	}
	if w.outlines {
		w.outlinedText(m, t)
		return
	}
	sin, cos := num.SincosDegrees(t.Angle)
	along := scene.Point{X: cos, Y: sin}
	lines := make([]textLine, len(set))
	for i, line := range set {
		start := scene.Point{X: -num.Mul(num.Mul(line.Width, t.Size), shareBefore(t.Align)), Y: t.Baseline(i)}
		lines[i].origin = t.At.Add(start.Turn(along))
		for _, c := range line.Clusters {
			for _, piece := range divide(c) {
				lines[i].glyphs = append(lines[i].glyphs, placed{w.fonts.glyph(piece), inUnits(piece.X)})
			}
		}
	}
	if figure.Stroked(m) {
		w.halo(lines, along, t.Size, m.Style)
	}
	w.setFill(m.Style)
	for _, line := range lines {
		w.show(line, along, t.Size)
	}
}

// shareBefore is how much of a line lies before the point that it lines up with.
func shareBefore(a scene.Align) float64 {
	switch a {
	case scene.Left:
		return 0
	case scene.Right:
		return 1
	default:
		return 0.5
	}
}

func (w *writer) outlinedText(m *scene.Mark, t scene.Text) {
	path, _ := t.Outline() // its faults have been noted
	if figure.Stroked(m) {
		w.setStroke(m.Style)
		w.content.paint(path, "S")
	}
	w.setFill(m.Style)
	w.content.paint(path, "f")
}

// divide cuts a cluster into the glyphs of an embedded font, each with its own text.
//
// A whole cluster is usually one glyph, so that a ligature or a syllable whose signs
// have changed places is copied as it was typed. But a reader reverses text that runs
// from right to left character by character, so there each character takes a share.
func divide(c typeface.Cluster) []typeface.Cluster {
	const mostCharacters = 32 // well within what a character map may give one glyph
	text := []rune(c.Text)
	n := (len(text) + mostCharacters - 1) / mostCharacters
	if c.RightToLeft {
		n = len(text)
		slices.Reverse(text)
	}
	if n <= 1 {
		return []typeface.Cluster{c}
	}
	pieces := make([]typeface.Cluster, n)
	for i := range pieces {
		p := c
		p.Advance = c.Advance / float64(n)
		shift := num.Mul(p.Advance, float64(i))
		p.X, p.Text = c.X+shift, string(text[i*len(text)/n:(i+1)*len(text)/n])
		p.Glyphs = slices.Clone(c.Glyphs[i*len(c.Glyphs)/n : (i+1)*len(c.Glyphs)/n])
		for k := range p.Glyphs {
			p.Glyphs[k].Offset.X -= shift
		}
		pieces[i] = p
	}
	return pieces
}

// matrix adds the operands that take a line's own space, in which y points up, to the page.
func (c *content) matrix(origin, along scene.Point) {
	c.numbers(finest, along.X, along.Y, along.Y, -along.X)
	c.numbers(fine, origin.X, origin.Y)
}

func (w *writer) show(line textLine, along scene.Point, size float64) {
	if len(line.glyphs) == 0 {
		return
	}
	c := &w.content
	c.raw("BT ")
	c.matrix(line.origin, along)
	c.raw("Tm ")
	var current *font
	pen := 0
	for _, g := range line.glyphs {
		if g.font != current {
			if current != nil {
				c.raw(">]TJ ")
			}
			current = g.font
			*c = fmt.Appendf(*c, "/F%d %s Tf[<", current.number, numbers(fine, size))
		}
		if g.x != pen {
			*c = fmt.Appendf(*c, ">%d<", pen-g.x)
		}
		*c = fmt.Appendf(*c, "%04X", g.cid)
		pen = g.x + g.width
	}
	c.raw(">]TJ ET\n")
}

// halo strokes the glyphs as forms and not as text, which would then be found and copied twice.
func (w *writer) halo(lines []textLine, along scene.Point, size float64, style scene.Style) {
	const reduction = 1.0 / unitsPerEm
	unitsPerPixel := unitsPerEm / size
	style.Width = num.Mul(style.Width, unitsPerPixel)
	for i, length := range style.Dash {
		style.Dash[i] = num.Mul(length, unitsPerPixel)
	}
	w.setStroke(style)
	c := &w.content
	for _, line := range lines {
		c.raw("q ")
		c.matrix(line.origin, along.Scale(num.Mul(size, reduction)))
		c.raw("cm\n")
		pen := 0
		for _, g := range line.glyphs {
			if len(g.outline) > 0 {
				g.halo = max(g.halo, style.Width)
				*c = fmt.Appendf(*c, "1 0 0 1 %d 0 cm/H%d_%d Do\n", g.x-pen, g.font.number, g.cid)
				pen = g.x
			}
		}
		c.raw("Q\n")
	}
}
