// Package pdf writes a figure as one page of PDF 1.7 (ISO 32000-1), with no date or
// other trace of the run.
//
// It is our own because go-pdf/fpdf cannot do the job: it sets text only as characters,
// where shaped text is glyphs, and it cannot embed fonts with CFF outlines, as the Noto
// fonts for Chinese, Japanese and Korean have.
package pdf

import (
	"cmp"
	"context"
	"fmt"
	"image/color"
	"io"
	"math"
	"strings"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

const (
	pointsPerPixel = 72.0 / figure.PixelsPerInch
	longestSide    = 14_400 // units of a page that Acrobat opens
)

// writer is the state of one call of [Write].
type writer struct {
	*file
	content  content // of the page, until it is passed on
	outlines bool
	scale    float64    // units of the page to a pixel of the figure
	page     scene.Size // in those units

	state     state
	opacities []string // the names of the graphics states that the page uses
	fonts     fonts
	links     []link
	faults    figure.TextFaults
	path      scene.Path // reused from mark to mark
}

// Write is a [figure.Writer].
func Write(ctx context.Context, out io.Writer, f *figure.Figure, _ figure.Resolution) (warnings []string, err error) {
	shown := f.Shown()
	// A page that would be too large has larger units.
	unit := max(1, math.Ceil(num.Mul(max(shown.W, shown.H), pointsPerPixel)/longestSide))
	w := &writer{
		file: newFile(out), outlines: f.Outlines, scale: num.Mul(cmp.Or(f.Zoom, 1), pointsPerPixel) / unit,
		state: state{fill: color.NRGBA{A: opaque}, stroke: color.NRGBA{A: opaque}, width: 1},
	}
	w.page = scene.Size{W: num.Mul(f.Size.W, w.scale), H: num.Mul(f.Size.H, w.scale)}
	contents, err := w.draw(ctx, f)
	if err != nil {
		return nil, err
	}
	if err := w.finish(ctx, f, contents, unit); err != nil {
		return nil, err
	}
	return w.faults.Warnings(figure.WrongGlyphs), nil
}

// draw streams the page's content, in the figure's own pixels with y pointing down.
func (w *writer) draw(ctx context.Context, f *figure.Figure) (ref, error) {
	const marksPerFlush = 256
	stream := w.openStream()
	w.content.raw("/Figure <</MCID 0>> BDC\n")
	w.content.numbers(finest, w.scale, 0, 0, -w.scale, 0, w.page.H)
	w.content.raw("cm 1 j\n")
	w.mark(&scene.Mark{Shape: scene.Box{Rect: scene.Rect{Max: scene.Point{X: f.Size.W, Y: f.Size.H}}}, Style: scene.Style{Fill: f.Background}})
	done, total := 0, f.NumMarks()
	for _, g := range f.Groups {
		for i := range g.Marks {
			if done%marksPerFlush == 0 {
				stream.write(w.content)
				w.content = w.content[:0]
				if err := cmp.Or(w.err, progress.Step(ctx, "write", done, total)); err != nil {
					return 0, err
				}
			}
			if err := figure.CheckMark(&g.Marks[i]); err != nil {
				return 0, err
			}
			w.mark(&g.Marks[i])
			done++
		}
	}
	w.content.raw("EMC\n")
	stream.write(w.content)
	return stream.close(), progress.Step(ctx, "write", total, total)
}

// finish writes all that the content refers to, and the document around it. The page is
// tagged as one figure, which is where a screen reader finds the alt text.
func (w *writer) finish(ctx context.Context, f *figure.Figure, contents ref, unit float64) error {
	fonts, err := w.fonts.embed(ctx, w.file)
	if err != nil {
		return err
	}
	var states strings.Builder
	for _, name := range w.opacities {
		states.WriteString(opacityState(name))
	}
	pages, page, tree := w.reserve(), w.reserve(), w.reserve()
	w.define(page, "<</Type/Page/Parent %v/MediaBox[0 0 %s]/UserUnit %.0f/Contents %v/StructParents 0/Annots[%s]\n"+
		"/Group<</S/Transparency/CS/DeviceRGB>>/Resources<<%s/ExtGState<<%s>>>>>>",
		pages, numbers(finest, w.page.W, w.page.H), unit, contents, w.annotations(), fonts, &states)
	w.define(pages, "<</Type/Pages/Kids[%v]/Count 1>>", page)

	title, alt := w.faults.Clean(f.Title), w.faults.Clean(f.Description)
	element := w.add("<</Type/StructElem/S/Figure/P %v/Pg %v/K 0%s>>", tree, page, textEntry("Alt", cmp.Or(alt, title)))
	w.define(tree, "<</Type/StructTreeRoot/K %v/ParentTree<</Nums[0[%v]]>>>>", element, element)
	catalog := w.add("<</Type/Catalog/Pages %v/StructTreeRoot %v/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle %t>>>>", pages, tree, title != "")
	return w.close(catalog, w.add("<</Producer(netfig)%s%s>>", textEntry("Title", title), textEntry("Subject", alt)))
}

// textEntry is an entry of a dictionary, or nothing if the text is empty.
func textEntry(key, text string) string {
	if text == "" {
		return ""
	}
	return fmt.Sprintf("/%s<FEFF%s>", key, utf16Hex(text))
}
