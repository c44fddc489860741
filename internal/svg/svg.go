// Package svg writes a figure as SVG that works as a file, in an img element and
// inline in HTML or Markdown.
//
// The document's frame (groups, title, description, end) goes through svgo.
// Marks are appended as bytes instead: svgo formats through fmt, which would be
// most of the time of a big figure, pads numbers with zeros, and does not escape
// attributes. Its opening tag comes with an XML declaration and a comment, which
// HTML does not take.
package svg

import (
	"context"
	"fmt"
	"io"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// rsvgElements is the most elements that librsvg loads.
const rsvgElements = 1_000_000

// writer is the state of one call of [Write].
type writer struct {
	*output
	ctx      context.Context
	outlines bool
	sheet    sheet
	hovers   hovers

	done, total int // marks
	elements    int
	reordered   int // marks that were drawn in order of look
}

// Write streams s to w. The warnings say what was drawn differently than asked.
// After an error, w may hold the start of the figure.
func Write(ctx context.Context, w io.Writer, s *figure.Figure) (warnings []string, err error) {
	if !(s.Size.W > 0 && s.Size.H > 0) {
		return nil, fmt.Errorf("the figure's size is %v by %v: both must be positive", s.Size.W, s.Size.H)
	}
	doc := &writer{output: newOutput(w), ctx: ctx, outlines: s.Outlines, sheet: newSheet()}
	groups := s.Groups
	if s.Page != nil {
		groups = s.Page
	}
	for _, g := range groups {
		doc.total += len(g.Marks)
	}
	doc.open(s)
	doc.stills(groups)
	doc.motion(groups)
	doc.raw(doc.hovers.style())
	doc.raw(doc.sheet.darkStyle())
	doc.canvas.End()
	doc.fail(progress.Step(ctx, "write", doc.total, doc.total))
	if doc.flush(); doc.err != nil {
		return nil, doc.err
	}
	return doc.warnings(), nil
}

// open writes the root's tag, alone on its line so that Markdown takes what
// follows for HTML. The tag resets what text would inherit from a page, and
// turns off hinting, which would change the widths that were measured.
func (w *writer) open(s *figure.Figure) {
	w.raw(`<svg xmlns="http://www.w3.org/2000/svg" class="netfig"`)
	shown := s.Shown()
	w.attr("width", shown.W)
	w.attr("height", shown.H)
	w.raw(` viewBox="0 0 `)
	w.pair(scene.Point{X: s.Size.W, Y: s.Size.H})
	w.raw(`" role="` + role(s) + `" stroke-linejoin="round" font-weight="normal" font-style="normal"` +
		` letter-spacing="0" word-spacing="0" direction="ltr" text-rendering="geometricPrecision">` + "\n")
	if s.Title != "" {
		w.canvas.Title(w.clean(s.Title))
	}
	if s.Description != "" {
		w.canvas.Desc(w.clean(s.Description))
	}
	if visible(s.Background) {
		page := scene.Mark{
			Shape: scene.Box{Rect: scene.Rect{Max: scene.Point{X: s.Size.W, Y: s.Size.H}}},
			Style: scene.Style{Fill: s.Background},
		}
		w.mark(&page, w.attributes(w.lookOf(&page), rootLook()), "")
		w.raw("\n")
	}
}

// advance counts a mark as written, and now and then passes the output on and
// looks for cancellation. It reports whether to go on.
func (w *writer) advance() bool {
	if w.done%1024 == 0 {
		w.fail(progress.Step(w.ctx, "write", min(w.done, w.total), w.total))
	}
	w.done++
	if len(w.buf) >= flushSize {
		w.flush()
	}
	return w.err == nil
}

func (w *writer) warnings() (list []string) {
	list = w.faults.Warnings("outlines were not drawn, and the viewer's fonts are used")
	if w.reordered > 0 {
		list = append(list, fmt.Sprintf("%d marks were drawn in order of style, to keep the file within what viewers open", w.reordered))
	}
	if w.elements > rsvgElements {
		list = append(list, fmt.Sprintf("the figure has %d elements and librsvg opens at most %d: use fewer styles, texts, tooltips or links",
			w.elements, rsvgElements))
	}
	return list
}
