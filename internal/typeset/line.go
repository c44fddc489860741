package typeset

import (
	"cmp"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeface"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// run is a measured stretch of a line in one font.
type run struct {
	text  scene.Text
	font  graph.Font
	width float64
}

// line is a measured line.
type line struct {
	runs  []run
	align string
	width float64
	size  float64 // of its largest font
}

func (l line) height() float64 { return num.Mul(l.size, scene.LineHeight) }

func (l *line) add(r run) {
	r.width = r.text.Extent().W
	l.runs, l.width, l.size = append(l.runs, r), l.width+r.width, max(l.size, r.text.Size)
}

// Face is the typeface of a font. The theme's stands for "sans".
func Face(f graph.Font, t *theme.Style) *scene.Font {
	regular, bold := t.Font, t.BoldFont
	switch f.Family {
	case "serif":
		regular, bold = scene.Serif(), scene.SerifBold()
	case "mono":
		regular, bold = scene.Mono(), scene.MonoBold()
	}
	if f.Bold {
		regular = bold
	}
	if f.Family == "serif" || f.Family == "mono" {
		regular = (*scene.Font)((*typeface.Font)(t.Font).Lend((*typeface.Font)(regular)))
	}
	if f.Italic {
		return regular.InItalics()
	}
	return regular
}

// resolve fills in what a font leaves open.
func (s Style) resolve(f graph.Font) graph.Font {
	f.Family, f.Size = cmp.Or(s.Force.Family, f.Family, s.Font.Family), cmp.Or(s.Force.Size, f.Size, s.Font.Size)
	f.Bold, f.Italic = f.Bold || s.Font.Bold, f.Italic || s.Font.Italic
	return f
}

// setLine measures a line. It becomes several at line breaks within its spans, or if it wraps.
func setLine(given graph.Line, style Style, wrap bool) []line {
	lines := []line{{align: given.Align}}
	for _, span := range given.Spans {
		font := style.resolve(span.Font)
		text := scene.Text{Content: span.Text, Font: Face(font, style.Theme), Size: font.Size}
		if wrap && len(given.Spans) == 1 {
			text = text.WrappedAtSpaces(style.Wrap)
		}
		for i, content := range text.Lines() {
			if i > 0 {
				lines = append(lines, line{align: given.Align})
			}
			text.Content = content
			lines[len(lines)-1].add(run{text: text, font: font})
		}
	}
	switch {
	case len(given.Spans) == 0:
		lines[0].size = style.resolve(graph.Font{}).Size
	case wrap && len(given.Spans) > 1 && len(lines) == 1 && style.Wrap > 0:
		return lines[0].wrapped(style.Wrap)
	}
	return lines
}

// wrapped breaks a line of several fonts at spaces, filling each line in turn.
func (l line) wrapped(width float64) []line {
	lines, afterSpace := []line{{align: l.align}}, false
	for _, r := range l.runs {
		piece := r
		piece.text.Content = ""
		for word := range strings.SplitAfterSeq(r.text.Content, " ") {
			longer := piece.text
			longer.Content = strings.TrimRight(longer.Content+word, " ")
			if last := &lines[len(lines)-1]; afterSpace && word != "" && last.width+longer.Extent().W > width {
				piece.text.Content = strings.TrimRight(piece.text.Content, " ")
				last.add(piece)
				lines, piece.text.Content = append(lines, line{align: l.align}), ""
			}
			piece.text.Content += word
			afterSpace = strings.HasSuffix(word, " ") || word == "" && afterSpace
		}
		lines[len(lines)-1].add(piece)
	}
	return lines
}

// start is where something begins that leaves spare room in a stretch.
func start(from, spare float64, align string) float64 {
	switch align {
	case "left", "top":
		return from
	case "right", "bottom":
		return from + spare
	}
	return from + num.Half(spare)
}

func (l line) draw(d *Drawing, in scene.Rect, top float64, paint Paint) {
	x := start(in.Min.X, in.Size().W-l.width, l.align)
	baseline := top + num.Half(l.height()) + scene.Text{Size: l.size}.Baseline(0)
	for _, r := range l.runs {
		text, ink := r.text, paint.ink(r.font.Color)
		text.At, text.Align = scene.Point{X: x, Y: baseline - text.Baseline(0)}, scene.Left
		// A line in one font is anchored as it is aligned, so that it stays so in a font of other widths.
		if len(l.runs) == 1 && l.align == "right" {
			text.At.X, text.Align = x+r.width, scene.Right
		} else if len(l.runs) == 1 && l.align != "left" {
			text.At.X, text.Align = x+num.Half(r.width), scene.Center
		}
		if strings.TrimSpace(text.Content) != "" {
			style := scene.Style{Fill: ink}
			if paint.Halo > 0 {
				style.Stroke, style.Width = paint.Ground, paint.Halo
			}
			d.Texts = append(d.Texts, scene.Mark{Shape: text, Style: style, Tooltip: paint.Tooltip, Link: paint.Link, Owner: paint.Owner})
		}
		const underline, strike = 0.14, -0.28 // below the baseline, in ems
		if r.font.Underline {
			r.score(d, scene.Point{X: x, Y: baseline + num.Mul(text.Size, underline)}, ink)
		}
		if r.font.Strike {
			r.score(d, scene.Point{X: x, Y: baseline + num.Mul(text.Size, strike)}, ink)
		}
		x += r.width
	}
}

// score draws a line along the run.
func (r run) score(d *Drawing, from scene.Point, ink scene.Color) {
	along := scene.Line{From: from, To: from.Add(scene.Point{X: r.width})}
	d.Texts = append(d.Texts, scene.Mark{Shape: along, Style: scene.Style{Stroke: ink, Width: r.text.Size / 14}})
}
