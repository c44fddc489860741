package geom

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/scene"
)

// Role is which of its item's texts a [Label] is.
type Role uint8

// The roles.
const (
	MainLabel    Role = iota
	FromLabel         // at an edge's first end
	ToLabel           // at its second
	OutsideLabel      // beside a node that has another
)

// Extent is the size of the label before it is turned.
func (l Label) Extent() scene.Size {
	if l.Marks != nil {
		return l.Size
	}
	return l.Text.Extent()
}

// Bounds is the room that the label takes at Text.At.
func (l Label) Bounds() scene.Rect {
	if l.Marks != nil {
		return scene.Around(l.Text.At, l.Size)
	}
	return l.Text.Bounds()
}

// typeStyle is how a layer sets a styled label, whose font has a size unless it states one.
func (e *Env) typeStyle(s Settings, size float64) typeset.Style {
	return typeset.Style{
		Theme: &e.Style, Font: graph.Font{Size: size, Bold: s.Bold, Italic: s.Italic}, Force: graph.Font{Family: s.Font},
		Wrap: or(s.Wrap, num.Mul(size, wrapEms)), Padding: scene.Size{W: 0.45, H: 0.22},
	}
}

// setStyled measures a styled label. Its lines break at the layer's wrap, if that is given.
func setStyled(label graph.Label, s Settings, style typeset.Style) typeset.Block {
	label.Wrap = label.Wrap || s.Wrap != nil
	return typeset.Set(label, style)
}

// restyle sets a label, which has its plain text, as the graph styles that. The label's
// ink and halo are kept where the graph states no colour, or if forceInk is set.
func (c *Canvas) restyle(label *Label, styled *graph.Label, s Settings, forceSize, forceInk bool) {
	if styled == nil {
		return
	}
	style := c.typeStyle(s, label.Text.Size)
	if forceSize {
		style.Force.Size = label.Text.Size
	}
	block, ground := setStyled(*styled, s, style), c.ground(label.Text.At)
	d := block.Draw(scene.Around(scene.Point{}, block.Size), typeset.Paint{
		Ink: label.Style.Fill, ForceInk: forceInk, Ground: ground, Rule: c.Style.Muted, Halo: label.Style.Width,
		Tooltip: label.Tooltip, Link: label.Link,
	})
	marks := slices.Concat(d.Frames, d.Texts)
	if len(marks) == 1 && len(styled.Lines) == 1 {
		if text, ok := marks[0].Shape.(scene.Text); ok {
			text.At, text.Align = label.Text.At, scene.Center
			label.Text, label.Style = text, marks[0].Style
			return
		}
	}
	label.Marks, label.Size = marks, block.Size
}

// ground is the opaque colour under a point: the paper, and the groups that lie on it there.
func (c *Canvas) ground(p scene.Point) scene.Color {
	ground := c.Style.Paper
	for _, body := range c.GroupBodies {
		if body.Shape != nil && !body.Hidden && curve.Inside(body.Shape)(p) {
			ground = body.Fill.Over(ground)
		}
	}
	return ground
}

// lineInk is a line's default colour, shaded so that it shows on the groups that it runs over.
// One that crosses both a dark and a pale ground takes the theme's middle grey.
func (c *Canvas) lineInk(color scene.Color, s span) scene.Color {
	grounds := []scene.Color{c.ground(s.from), c.ground(s.from.Lerp(s.to, 0.5)), c.ground(s.to)}
	switch {
	case !slices.ContainsFunc(grounds, func(ground scene.Color) bool { return color.Readable(ground) == color }):
		return color.Readable(grounds[1])
	case slices.ContainsFunc(grounds, func(ground scene.Color) bool { return c.Style.Ink.Readable(ground) != c.Style.Ink }):
		return c.Style.Edge
	}
	return color
}

// haloed gives a label an ink that reads where it is, and a halo of the ground there.
func (c *Canvas) haloed(label *Label, ink scene.Color, exact bool) {
	ground := c.ground(label.Text.At)
	if !exact {
		ink = ink.Readable(ground)
	}
	label.Style = c.Halo(ink, label.Text.Size)
	label.Style.Stroke = ground
}

// labelInk is the colour that the options give a text, if they do. One from the theme's palettes may be too pale as it is.
func labelInk(s Settings, look Look) (ink scene.Color, given, exact bool) {
	exact = s.LabelColor != "" || s.LabelColorBy != "" && s.LabelColorScale != nil
	return look.LabelColor, s.LabelColor != "" || s.LabelColorBy != "", exact
}

// outsideLabel is the second text of node v, where the layout kept room for it or else beside the node.
func (c *Canvas) outsideLabel(s Settings, v int, look Look, clearance float64) Label {
	label := Label{
		Text: c.text(s, look.Outside, c.Style.FontSize, c.Pos[v]), Role: OutsideLabel, Item: v, Clearance: clearance,
		Tooltip: look.Tooltip, Link: look.Link,
	}
	if len(c.Layout.OutsideLabels) > 0 {
		label.Text.At, label.Fixed = c.Project(c.Layout.OutsideLabels[v]), true
	}
	c.haloed(&label, c.Style.Muted, false)
	c.restyle(&label, look.Own.Outside, s, false, false)
	return label
}

// plainLabel is a text as a label without styles.
func plainLabel(text string, font graph.Font) (label graph.Label) {
	for line := range strings.Lines(text) {
		label.Lines = append(label.Lines, graph.Line{Spans: []graph.Span{{Text: strings.TrimRight(line, "\r\n"), Font: font}}})
	}
	return label
}
