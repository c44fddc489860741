package mermaid

import (
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
)

// Sizes of the shapes without text, in pixels.
const (
	startSize    = 14
	junctionSize = 10
	choiceSize   = 24
)

// brackets reads the text of a node, if one follows, and the shape that its brackets stand for.
func (p *flowchartParser) brackets(it *item) {
	after := p.scanner
	after.skipSpaces()
	start := after.pos
	for _, b := range [...]struct{ opener, closer, shape string }{
		{"(((", ")))", "double_circle"}, {"((", "))", "circle"}, {"([", "])", "stadium"}, {"(", ")", "rounded"},
		{"[[", "]]", "subroutine"}, {"[(", ")]", "cylinder"}, {"[", "]", "box"},
		{"{{", "}}", "hexagon"}, {"{", "}", "diamond"}, {">", "]", "flag"},
	} {
		if !after.accept(b.opener) {
			continue
		}
		p.scanner = after
		it.texts = []text{p.marked(it, start, b.closer, b.shape)}
		return
	}
}

// marked reads a node's text and sets its shape, which marks just inside the
// brackets may change, as in [/text/].
func (p *flowchartParser) marked(it *item, start int, closer, shape string) text {
	first := ""
	if shape == "box" && (p.peek("/") || p.peek(`\`)) || shape == "rounded" && p.peek("-") {
		first = p.take(1)
	}
	t := p.enclosed(start, closer)
	last := p.text[p.pos-len(closer)-1:][:1]
	switch first + last {
	case `//`:
		it.shape = "parallelogram"
	case `\\`:
		it.shape = "parallelogram_left"
	case `/\`:
		it.shape = "trapezium"
	case `\/`:
		it.shape = "trapezium_down"
	case `--`:
		it.shape = "ellipse"
	default:
		it.shape, t.raw = shape, first+t.raw
		return t
	}
	t.raw = strings.TrimSuffix(t.raw, last)
	return t
}

// enclosed reads a text and the mark that closes it. Its opening mark is at start.
func (s *scanner) enclosed(start int, closer string) text {
	opener := strings.TrimRight(s.text[start:s.pos], `/\-`)
	t, closed := s.textUntil(func() bool {
		// Mermaid allows no brackets outside quotes. Only this one is a sure sign of a missing closer.
		if opener != "|" && opener != ">" && s.peek(opener) {
			s.src.Fail(start, "this %q is not closed before the next; a text that holds brackets needs quotes", opener)
		}
		return s.accept(closer)
	})
	if !closed {
		s.src.Fail(start, "this %q is never closed", opener)
	}
	return t
}

// textUntil reads a text, which may start with a part in quotes, until atEnd has passed its end.
func (s *scanner) textUntil(atEnd func() bool) (t text, ended bool) {
	s.skip(blanks)
	t, _ = s.quoted()
	for start := s.pos; !s.atEnd(); s.pos++ {
		if end := s.pos; atEnd() {
			t.raw += s.text[start:end]
			return t, true
		}
	}
	return t, false
}

// shapeNames has a line for each of our shapes, with Mermaid's names for it. A "~"
// marks those that it only resembles.
const shapeNames = `
box: rect proc process rectangle square ~tag-rect ~tagged-rectangle ~tag-proc ~tagged-process ~datastore ~data-store ~console
rounded: rounded event ~person
stadium: stadium terminal pill
subroutine: fr-rect subprocess subproc framed-rectangle subroutine
cylinder: cyl db database cylinder ~lin-cyl ~disk ~lined-cylinder ~bucket
cylinder_horizontal: h-cyl das horizontal-cylinder
folder: folder directory
circle: circle circ
double_circle: dbl-circ double-circle doublecircle
cloud: cloud ~bang
diamond: diam decision diamond question
hexagon: hex hexagon prepare
parallelogram: lean-r lean-right in-out
parallelogram_left: lean-l lean-left out-in
trapezium: trap-b priority trapezoid-bottom trapezoid
trapezium_down: trap-t manual trapezoid-top inv-trapezoid
plain: text
note: note
card: notch-rect card notched-rectangle
lined_box: lin-rect lined-rectangle lined-process lin-proc shaded-process
point: sm-circ start small-circle f-circ junction filled-circle
bullseye: fr-circ stop framed-circle
bar: fork join
hourglass: hourglass collate
brace_left: brace comment brace-l
brace_right: brace-r
braces: braces
bolt: bolt com-link lightning-bolt
document: doc document ~tag-doc ~tagged-document ~lin-doc ~lined-document
stacked_document: docs documents st-doc stacked-document
delay: delay half-rounded-rectangle
display: curv-trap curved-trapezoid display
divided_box: div-rect div-proc divided-rectangle divided-process ~browser
triangle: tri extract triangle
triangle_down: flip-tri manual-file flipped-triangle
window_pane: win-pane internal-storage window-pane
loop_limit: notch-pent loop-limit notched-pentagon
manual_input: sl-rect manual-input sloped-rectangle
stacked_box: st-rect procs processes stacked-rectangle
stored_data: bow-rect stored-data bow-tie-rectangle
crossed_circle: cross-circ summary crossed-circle
tape: flag paper-tape
flag: odd
`

// namedShape gives a node the shape of `@{ shape: name }`.
func (d *diagram) namedShape(it *item, name string) {
	for line := range strings.Lines(shapeNames) {
		shape, names, _ := strings.Cut(strings.TrimSpace(line), ": ")
		resembles := among(names, "~"+name)
		if !resembles && !among(names, name) {
			continue
		}
		if resembles {
			d.b.NotDrawn("the details of the shape " + source.Quote(name))
		}
		it.shape, it.size = shape, 0
		if shape == "point" {
			it.size = junctionSize
			if among("sm-circ start small-circle", name) {
				it.size = startSize
			}
		}
		return
	}
	d.b.NotDrawn("the shape " + source.Quote(name))
}

// holdsText reports whether a shape has room for a text.
func holdsText(shape string) bool {
	return !among("point bullseye bar hourglass bolt crossed_circle", shape)
}
