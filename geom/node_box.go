package geom

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/scene"
)

// nodeBox is one node of [NodeLabel], to be drawn.
type nodeBox struct {
	c    *Canvas
	set  Settings
	look Look
	own  graph.NodeLook // for what no channel holds
	name string
	// direction is that of the innermost group around it that has one.
	direction string
	shape     *outline.Shape
	at        scene.Point
	ground    scene.Color
	ink       *boxInk
}

// drawnBox is the marks of a node.
type drawnBox struct {
	shapes, texts []scene.Mark
	body          Body
	ports         map[string]scene.Rect
	overflow      scene.Size // that of the text, if a fixed size leaves it too little room
}

// boxInk remembers the colour of text on the last fill, which is mostly the next one too.
type boxInk struct{ on, color scene.Color }

// content is a node's measured text: plain, or a block.
type content struct {
	plain   scene.Text
	block   *typeset.Block
	size    scene.Size
	table   bool
	fills   bool // the table reaches to the shape's outline
	heading bool // the table is that of rows_by
}

func (b nodeBox) draw() (d drawnBox) {
	text := b.content()
	size := b.size(text)
	figure, look := b.shape.Draw(size), b.colors()
	if figure.Bare && !look.filled(b.set) {
		look.Fill = scene.Color{}
	}
	if text.table && !text.heading && look.Own.Fill && !look.colored(b.set) { // its rules must show on the fill
		look.Color = look.Color.Readable(look.Fill.Over(b.ground))
	}
	headingFill := look.Fill
	if text.heading {
		look.Fill = look.Fill.Mix(b.c.Style.Paper, 0.85)
	}
	d.shapes, d.body = b.outlines(figure, look)
	paint := b.paint(look)
	switch {
	case text.block != nil:
		in := scene.Around(b.at.Add(figure.Text), text.size)
		if text.fills {
			in = scene.Around(b.at, size)
		}
		set := text.block.Draw(in, paint)
		if text.heading && text.fills {
			d.shapes = append(d.shapes, b.heading(figure, look, headingFill, set.Ports[headingPort].Max.Y)...)
			b.inkHeading(set.Texts, headingFill, set.Ports[headingPort])
		}
		delete(set.Ports, headingPort)
		for name, cell := range set.Ports {
			if text.heading { // the port is the whole row
				cell.Min.X, cell.Max.X = in.Min.X, in.Max.X
				set.Ports[name] = cell
			}
		}
		d.shapes, d.texts, d.ports = append(d.shapes, set.Frames...), set.Texts, set.Ports
	case text.plain.Content != "":
		text.plain.At = b.at.Add(figure.Text)
		text.plain = aligned(text.plain, b.set.Align)
		d.texts = []scene.Mark{{Shape: text.plain, Style: scene.Style{Fill: paint.Ink}, Tooltip: look.Tooltip, Link: look.Link, Owner: look.Owner}}
	}
	if b.own.FixedSize && d.texts != nil && !text.fills && (text.size.W > size.W || text.size.H > size.H) {
		d.overflow = text.size
	}
	return d
}

func (b nodeBox) content() (text content) {
	label := b.look.Own.Label
	style := b.c.typeStyle(b.set, b.look.Size)
	switch {
	case b.shape.Textless:
		return text
	case !blank(b.look.Rows):
		label, text.heading = new(rowsTable(b.name, b.look.Rows)), true
		style.Padding = scene.Size{W: 0.6, H: 0.3}
	case label == nil || label.Grid == nil && blank(b.name):
		text.plain = b.c.text(b.set, b.name, b.look.Size, scene.Point{})
		text.size = text.plain.Extent()
		if blank(b.name) {
			text.plain.Content = ""
		}
		return text
	}
	if b.set.Size != nil || b.set.SizeBy != "" {
		style.Force.Size = b.look.Size
	}
	if label.Grid != nil && (label.Grid.ColumnRules || label.Grid.RowRules) && !text.heading { // ruled fields are each like a box
		style.Padding = scene.Size{W: 0.7, H: 0.45}
	}
	text.block = new(setStyled(withAlign(*label, b.set.Align), b.set, style))
	text.size, text.table = text.block.Size, label.Grid != nil
	if text.table {
		flush := label.Grid.Border == 0 && label.Grid.Spacing == 0
		text.fills = b.shape.Name == "plain" || flush && (b.shape.Name == "box" || b.shape.Name == "rounded")
	}
	return text
}

// colors lets the fill and the outline suit each other where only one was asked for.
func (b nodeBox) colors() Look {
	look, style := b.look, b.c.Style
	filled, colored := look.filled(b.set), look.colored(b.set)
	switch {
	case b.shape.Solid:
		if !colored {
			look.Color = style.Muted
		}
		if !filled {
			look.Fill = look.Color
		} else if !colored {
			look.Color = look.Fill
		}
	case filled && !colored:
		look.Color = look.Fill.Over(style.Paper).Mix(style.Ink, 0.45)
	case look.Own.Color && !filled:
		look.Fill = look.Color.Over(style.Paper).Mix(style.Paper, 0.95)
	}
	return look
}

// outlines draws the shape without its text.
func (b nodeBox) outlines(figure outline.Figure, look Look) (marks []scene.Mark, body Body) {
	inner := curve.Move(figure.Body, b.at)
	body = Body{Shape: inner, Fill: look.Fill.Faded(look.Alpha)}
	lines, fill := look, look
	lines.Fill, fill.Width = scene.Color{}, 0
	for ring := 1; ring < b.own.Outlines; ring++ {
		body = Body{Shape: outline.Around(inner, num.Mul(outline.RingGap, float64(ring)))}
		marks = append(marks, lines.Mark(body.Shape))
	}
	switch {
	case look.Own.Fill && len(b.own.Stripes) > 0:
		for i, part := range b.shape.Parts(inner, 1+len(b.own.Stripes)) {
			if i > 0 {
				fill.Fill = typeset.Color(b.own.Stripes[i-1], look.Fill)
			}
			marks = append(marks, fill.Mark(part))
		}
		marks = append(marks, lines.Mark(inner))
	case figure.Core != nil:
		marks, body.Fill = append(marks, lines.Mark(inner), fill.Mark(curve.Move(figure.Core, b.at))), scene.Color{}
	case !figure.Bare:
		marks = append(marks, look.Mark(inner))
	case look.filled(b.set):
		marks = append(marks, fill.Mark(inner))
	}
	if figure.Details != nil {
		marks = append(marks, lines.Mark(figure.Details.Map(b.at.Add)))
	}
	return marks, body
}

// paint is the colours of the text on a node's fill.
func (b nodeBox) paint(look Look) typeset.Paint {
	p := typeset.Paint{
		Ground: look.Fill.Faded(look.Alpha).Over(b.ground), Stated: look.Own.Fill && look.Fill.Light.A == 0xff,
		Rule: look.Color.Faded(look.Alpha), Tooltip: look.Tooltip, Link: look.Link, Owner: look.Owner,
	}
	if b.shape.Name == "plain" && !look.colored(b.set) {
		p.Rule = b.c.Style.Muted
	}
	if p.Ground != b.ink.on || b.ink.color == (scene.Color{}) {
		*b.ink = boxInk{p.Ground, typeset.Legible(b.c.Style.Ink, p.Ground)}
	}
	p.Ink = b.ink.color
	if ink, given, exact := labelInk(b.set, look); given {
		p.Ink, p.ForceInk = ink, true
		if !exact {
			p.Ink = ink.Readable(p.Ground)
		}
	}
	return p
}

// heading fills a table's first row, down to y, and strokes the outline over it again.
func (b nodeBox) heading(figure outline.Figure, look Look, fill scene.Color, y float64) []scene.Mark {
	body, band := curve.Move(figure.Body, b.at), look
	band.Fill, band.Width, look.Fill = fill, 0, scene.Color{}
	if figure.Bare {
		return []scene.Mark{band.Mark(outline.Band(body, y))}
	}
	return []scene.Mark{band.Mark(outline.Band(body, y)), look.Mark(body)}
}

// inkHeading makes the texts in a table's first row readable on its fill.
func (b nodeBox) inkHeading(texts []scene.Mark, fill scene.Color, row scene.Rect) {
	look := b.look
	look.Fill = fill
	ink := b.paint(look).Ink
	for i := range texts {
		if row.Contains(texts[i].Shape.Bounds().Center()) {
			texts[i].Style.Fill = ink
		}
	}
}
