// Package typeset measures and draws a [graph.Label]: lines in several fonts, and
// tables. Lengths are pixels, and y points down.
package typeset

import (
	"image/color"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// Style is how a label is set where it states nothing.
type Style struct {
	Theme *theme.Style
	// Font is the default. Those of its fields that Force has too win over the label's.
	Font, Force graph.Font
	// Wrap is the width at which the lines of a label that allows it are broken.
	Wrap float64
	// Padding is the room about the text of a cell, in multiples of its font size.
	Padding scene.Size
}

// Block is a measured label.
type Block struct {
	Size scene.Size
	// Em is the mean font size of its lines, or else the default one.
	Em    float64
	lines []line
	table *table
}

// Set measures a label.
func Set(label graph.Label, style Style) Block {
	if label.Grid != nil {
		t := newTable(label.Grid, style)
		return Block{Size: t.size, Em: style.resolve(graph.Font{}).Size, table: t}
	}
	b := Block{Em: style.resolve(graph.Font{}).Size}
	for _, l := range label.Lines {
		b.lines = append(b.lines, setLine(l, style, label.Wrap)...)
	}
	for _, l := range b.lines {
		b.Size = scene.Size{W: max(b.Size.W, l.width), H: b.Size.H + l.height()}
		b.Em = b.Size.H / scene.LineHeight / float64(len(b.lines))
	}
	return b
}

// Paint is the colours in which a label is drawn where it states none.
type Paint struct {
	Ink scene.Color
	// ForceInk is set if Ink is exact, and wins over the label's colours.
	ForceInk bool
	// Ground is the opaque colour under the label. Stated is set if the label's author chose it.
	Ground scene.Color
	Stated bool
	// Rule is for the borders and rules of tables.
	Rule scene.Color
	// Halo is the width of the ground's colour about the letters.
	Halo          float64
	Tooltip, Link string
	Owner         scene.Owner
}

// Drawing is a label in its place.
type Drawing struct {
	// Frames are the fills and borders of tables, which lie under the Texts.
	Frames, Texts []scene.Mark
	// Ports are the cells that have a name; nil if none has.
	Ports map[string]scene.Rect
}

// Draw sets the block in a rectangle. A table fills it. Lines are aligned within
// its width, and centred in its height.
func (b Block) Draw(in scene.Rect, paint Paint) (d Drawing) {
	b.draw(&d, in, paint)
	return d
}

func (b Block) draw(d *Drawing, in scene.Rect, paint Paint) {
	if b.table != nil {
		b.table.draw(d, in, paint)
		return
	}
	top := scene.Around(in.Center(), b.Size).Min.Y
	for _, l := range b.lines {
		l.draw(d, in, top, paint)
		top += l.height()
	}
}

// Color reads a colour that has been checked, or returns another if there is none.
func Color(text string, otherwise scene.Color) scene.Color {
	if text == "" {
		return otherwise
	}
	c, _ := scene.ParseColor(text)
	return c
}

// within is the paint inside a frame.
func (p Paint) within(f graph.Frame) Paint {
	if fill := Color(f.Fill, scene.Color{}); fill.Light.A > 0 {
		p.Ground, p.Stated = fill.Over(p.Ground), true
	}
	p.Rule, p.Halo = Color(f.Color, p.Rule), 0
	if f.Tooltip != "" {
		p.Tooltip = f.Tooltip
	}
	if f.Link != "" && figure.CheckLink(f.Link) == nil {
		p.Link = f.Link
	}
	return p
}

// ink is the colour of a text that states one, or none. A stated colour is exact,
// unless it would be lost on a ground that its author did not choose: a dark theme's, say.
func (p Paint) ink(stated string) scene.Color {
	if p.ForceInk {
		return p.Ink
	}
	if stated == "" {
		return Legible(p.Ink, p.Ground)
	}
	c := Color(stated, p.Ink)
	if p.Stated || c.Light.A == 0 {
		return c
	}
	readable := c.Readable(p.Ground)
	if lost(luma(c.Light), luma(p.Ground.Light)) {
		c.Light = readable.Light
	}
	if lost(luma(c.Dark), luma(p.Ground.Dark)) {
		c.Dark = readable.Dark
	}
	return c
}

// Legible is ink if that reads on a ground, and otherwise black or white, in each mode.
// A grey that only just reads would look disabled.
func Legible(ink, ground scene.Color) scene.Color {
	readable := ink.Readable(ground)
	pole := func(ink, readable, ground color.NRGBA) color.NRGBA {
		switch {
		case readable == ink:
			return ink
		case luma(readable) > luma(ground):
			return color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
		}
		return color.NRGBA{A: 0xff}
	}
	return scene.Color{Light: pole(ink.Light, readable.Light, ground.Light), Dark: pole(ink.Dark, readable.Dark, ground.Dark)}
}

// lost reports whether ink needs help on a ground, both by their luma. Authors choose
// their colours on white, so on a pale ground only one that all but vanishes does.
func lost(ink, ground int) bool {
	const pale, faint = 200, 20
	return ground < pale || ground-ink < faint
}

// luma is a colour's lightness from 0 to 255, by the weights of Rec. 709.
func luma(c color.NRGBA) int { return (21*int(c.R) + 72*int(c.G) + 7*int(c.B)) / 100 }
