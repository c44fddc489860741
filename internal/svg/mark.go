package svg

import (
	"fmt"
	"strings"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/scene"
)

// mark writes one mark, without ending the line. Any but a text may have an element within it.
func (w *writer) mark(m *scene.Mark, attrs, within string) {
	if m.Link != "" {
		w.fail(figure.CheckLink(m.Link))
		w.raw(`<a href="`)
		w.escaped(w.clean(m.Link))
		w.raw(`">`)
		w.elements++
	}
	if text, ok := m.Shape.(scene.Text); ok {
		w.text(text, attrs, m.Tooltip)
	} else {
		w.finish(w.geometry(m.Shape), attrs, m.Tooltip, within)
	}
	if m.Link != "" {
		w.raw("</a>")
	}
}

// geometry starts the element of a shape, and returns its name.
func (w *writer) geometry(shape scene.Shape) string {
	switch s := shape.(type) {
	case scene.Circle:
		w.raw("<circle")
		w.attr("cx", s.Center.X)
		w.attr("cy", s.Center.Y)
		w.stepsAttr("r", w.length(s.Radius, fine), fine)
		return "circle"
	case scene.Box:
		w.rect(s)
		return "rect"
	}
	w.raw(`<path d="`)
	pen := pen{output: w.output, precision: coarse}
	pen.shape(shape)
	w.raw(`"`)
	return "path"
}

// rect rounds the sides and not the size, so that boxes that touch leave no seam.
func (w *writer) rect(b scene.Box) {
	size := b.Rect.Size()
	w.length(min(size.W, size.H), coarse)
	x, y := w.round(b.Rect.Min.X, coarse), w.round(b.Rect.Min.Y, coarse)
	w.raw("<rect")
	if x != 0 || y != 0 {
		w.stepsAttr("x", x, coarse)
		w.stepsAttr("y", y, coarse)
	}
	w.stepsAttr("width", max(w.round(b.Rect.Max.X, coarse)-x, 0), coarse)
	w.stepsAttr("height", max(w.round(b.Rect.Max.Y, coarse)-y, 0), coarse)
	if r := w.length(cornerRadius(b), fine); r > 0 {
		w.stepsAttr("rx", r, fine)
	}
}

// cornerRadius is limited so that corners stay circular.
func cornerRadius(b scene.Box) float64 {
	size := b.Rect.Size()
	return min(b.Radius, num.Half(min(size.W, size.H)))
}

func unknownShape(shape scene.Shape) error {
	return fmt.Errorf("cannot draw the shape %T: a mark holds a scene.Line, Circle, Box, Path or Text", shape)
}

// finish ends an element that has no content but its tooltip and what is within.
func (w *writer) finish(element, attrs, tooltip, within string) {
	w.raw(attrs)
	w.elements++
	if tooltip == "" && within == "" {
		w.raw("/>")
		return
	}
	w.raw(">")
	if tooltip != "" {
		w.tooltip(tooltip)
	}
	w.raw(within + "</" + element + ">")
}

func (w *writer) tooltip(text string) {
	w.raw("<title>")
	w.escaped(w.clean(text))
	w.raw("</title>")
	w.elements++
}

func (w *writer) text(t scene.Text, attrs, tooltip string) {
	t.Content = w.clean(t.Content)
	if w.outlines && w.outline(t, attrs, tooltip) {
		return
	}
	if tooltip != "" { // outside the text, whose content is then the label alone
		w.raw("<g>")
		w.elements++
		w.tooltip(tooltip)
		defer w.raw("</g>")
	}
	lines := t.Lines()
	w.raw("<text")
	if len(lines) == 1 {
		w.lineStart(t, 0)
	}
	if w.round(t.Angle, fine) != 0 {
		w.raw(` transform="rotate(`)
		w.number(t.Angle, fine)
		w.raw(" ")
		w.pair(t.At)
		w.raw(`)"`)
	}
	if typeface.RightToLeft(t.Content) {
		w.raw(` direction="rtl"`)
	}
	if wouldCollapse(lines) {
		w.raw(` xml:space="preserve"`)
	}
	w.raw(attrs)
	w.raw(">")
	for i, line := range lines {
		if len(lines) == 1 {
			w.escaped(line)
		} else if line != "" {
			w.raw("<tspan")
			w.lineStart(t, i)
			w.raw(">")
			w.escaped(line)
			w.raw("</tspan>")
			w.elements++
		}
	}
	w.raw("</text>")
	w.elements++
}

func (w *writer) lineStart(t scene.Text, line int) {
	w.attr("x", t.At.X)
	w.attr("y", t.At.Y+t.Baseline(line))
}

// wouldCollapse reports whether a viewer would drop some of the white space.
func wouldCollapse(lines []string) bool {
	for _, line := range lines {
		if strings.Contains(line, "  ") || strings.Contains(line, "\t") || strings.Trim(line, " ") != line {
			return true
		}
	}
	return false
}

// outline writes text as a path, and reports whether it could.
func (w *writer) outline(t scene.Text, attrs, tooltip string) bool {
	glyphs, ok := t.Outline()
	if !ok {
		w.faults.Set(t)
		return false
	}
	w.raw(`<path role="img" aria-label="`)
	w.escaped(t.Content)
	w.raw(`" d="`)
	pen := pen{output: w.output, precision: fine}
	pen.path(glyphs)
	w.raw(`"`)
	w.finish("path", attrs, tooltip, "")
	return true
}
