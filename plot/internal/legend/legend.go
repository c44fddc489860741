// Package legend explains the layers' scales, and sets the legends beside the panels.
package legend

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// Distances in and around legends, in pixels.
const (
	graphGap     = 22 // from the panels, and between columns of legends
	besideGap    = 30 // between legends in a row
	belowGap     = 18 // between legends in a column
	rowGap       = 8  // between rows of legends
	titleGap     = 5  // below a title
	keyGap       = 6  // between a key and its label
	keyRowGap    = 3
	keyColumnGap = 14
)

// wrapEms is the width at which a legend's texts break, in multiples of their size.
const wrapEms = 14

// leastShare is how much of a fixed side the panels keep, however large the legends are.
const leastShare = 0.4

// Set is the legends of one plot.
type Set struct {
	// Position is "left", "top", "bottom" or "none"; anything else is right.
	Position string
	Layers   []*bind.Layer
	// Explains tells the mappings of the layers that belong in these legends.
	Explains func(*bind.Mapping) bool
	// Guides says whether the legends that layers have without a scale do.
	Guides bool
	Style  theme.Style
}

// horizontal reports whether the legends run across the page.
func (s Set) horizontal() bool { return s.Position == "top" || s.Position == "bottom" }

// Draw sets all legends along one side of a room.
func (s Set) Draw(room scene.Size) box.Block {
	if s.Position == "none" {
		return box.Block{}
	}
	var legends, runs []box.Block
	for _, g := range s.gather() {
		if entries := s.entries(g); len(entries) > 0 {
			legends = append(legends, s.drawOne(g, entries, room))
		}
	}
	legends = append(legends, s.guides()...)
	if s.horizontal() {
		for _, run := range box.BreakAt(room.W, besideGap, box.Block.Width, legends) {
			runs = append(runs, box.Row(besideGap, box.AtMiddle, run...))
		}
		return box.Column(rowGap, box.AtMiddle, runs...)
	}
	for _, run := range box.BreakAt(room.H, belowGap, box.Block.Height, legends) {
		runs = append(runs, box.Column(belowGap, box.AtStart, run...))
	}
	return box.Row(graphGap, box.AtStart, runs...)
}

// Remainder takes the drawn legends' share from the sides of space that room fixes.
func (s Set) Remainder(space, room scene.Size, legends box.Block) scene.Size {
	switch {
	case legends.Empty():
	case s.horizontal() && room.H > 0:
		space.H = max(space.H-legends.Size.H-graphGap, num.Mul(space.H, leastShare))
	case !s.horizontal() && room.W > 0:
		space.W = max(space.W-legends.Size.W-graphGap, num.Mul(space.W, leastShare))
	}
	return space
}

// Attach sets the drawn legends beside the panels.
func (s Set) Attach(panels, legends box.Block) box.Block {
	both := []box.Block{panels, legends}
	if s.Position == "left" || s.Position == "top" {
		slices.Reverse(both)
	}
	if s.horizontal() {
		return box.Column(graphGap, box.AtMiddle, both...)
	}
	return box.Row(graphGap, box.AtMiddle, both...)
}

func (s Set) drawOne(g *legend, entries []entry, room scene.Size) box.Block {
	title := s.text(g.lead.Title, s.Style.BoldFont)
	var bar box.Block
	if g.lead.Ramp != nil {
		samples := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return e.Neutral })
		bar, entries = s.colorBar(g.lead.Ramp, samples), entries[len(samples):]
	}
	keys := s.keys(entries)
	var runs []box.Block
	if s.horizontal() {
		for _, run := range box.BreakAt(room.W-title.Size.W-keyColumnGap, keyColumnGap, box.Block.Width, keys) {
			runs = append(runs, box.Row(keyColumnGap, box.AtMiddle, run...))
		}
		align := box.AtMiddle
		if g.lead.Ramp != nil { // the title is level with the bar, not with its numbers
			align = box.AtStart
		}
		return box.Row(2*titleGap, align, title, bar, box.Column(keyRowGap, box.AtStart, runs...))
	}
	for _, run := range evenRuns(room.H-title.Size.H-bar.Size.H-keyGap, keys) {
		runs = append(runs, box.Column(keyRowGap, box.AtStart, run...))
	}
	return box.Column(titleGap, box.AtStart, title, bar, box.Row(keyColumnGap, box.AtStart, runs...))
}

func (s Set) text(content string, font *scene.Font) box.Block {
	return box.Text(scene.Legend, scene.Text{Content: content, Font: font, Size: s.Style.FontSize}, s.Style.Ink, num.Mul(s.Style.FontSize, wrapEms))
}

// evenRuns cuts keys into as few columns as a height allows, of about one length.
func evenRuns(limit float64, keys []box.Block) [][]box.Block {
	runs := box.BreakAt(limit, keyRowGap, box.Block.Height, keys)
	const step = 8 // pixels
	for shorter := limit - step; shorter > 0 && len(runs) > 1; shorter -= step {
		even := box.BreakAt(shorter, keyRowGap, box.Block.Height, keys)
		if len(even) > len(runs) {
			break
		}
		runs = even
	}
	return runs
}

// keys sets each glyph beside its label. In a column, the labels line up.
func (s Set) keys(entries []entry) []box.Block {
	glyphs := make([]box.Block, len(entries))
	var widest float64
	for i, e := range entries {
		glyphs[i] = box.Of(scene.Legend, e.glyph...)
		widest = max(widest, glyphs[i].Size.W)
	}
	keys := make([]box.Block, len(entries))
	for i, e := range entries {
		var cell box.Block
		if !s.horizontal() {
			cell.Size.W = widest
		}
		cell.Put(glyphs[i], scene.Point{X: num.Half(max(0, cell.Size.W-glyphs[i].Size.W))})
		keys[i] = box.Row(keyGap, box.AtMiddle, cell, s.text(e.Label, s.Style.Font))
	}
	return keys
}

// colorBar draws a ramp as thin overlapping boxes, since a gradient would need an
// id. It rises upward or to the right. A label that would touch the last is left out.
func (s Set) colorBar(ramp []scene.Color, samples []entry) box.Block {
	const thickness, tick = 11, 3
	style, length, apart := s.Style, num.Mul(s.Style.FontSize, 10), 0.0
	at := func(along, across float64) scene.Point { return scene.Point{X: across, Y: -along} }
	if s.horizontal() {
		length, apart = num.Mul(style.FontSize, 170)/11, 5 // numbers side by side would read as one
		at = func(along, across float64) scene.Point { return scene.Point{X: along, Y: across} }
	}
	var marks, labels []scene.Mark
	step := length / float64(len(ramp))
	for i, c := range ramp {
		from := num.Mul(float64(i), step)
		to := math.Min(length, from+step+1)
		marks = append(marks, scene.Mark{Shape: scene.Box{Rect: scene.Bounds(at(from, 0), at(to, thickness))}, Style: scene.Style{Fill: c}})
	}
	for _, e := range samples {
		along := num.Mul(e.At, length)
		text := scene.Text{Content: e.Label, At: at(along, thickness+tick+3), Align: scene.Left, Font: style.Font, Size: style.FontSize}
		if s.horizontal() {
			text.At.Y, text.Align = text.At.Y+num.Half(style.FontSize), scene.Center
		}
		if n := len(labels); n > 0 && labels[n-1].Shape.Bounds().Grow(apart).Overlaps(text.Bounds()) {
			continue
		}
		labels = append(labels, scene.Mark{Shape: text, Style: scene.Style{Fill: style.Ink}})
		marks = append(marks, scene.Mark{
			Shape: scene.Line{From: at(along, thickness), To: at(along, thickness+tick)},
			Style: scene.Style{Stroke: style.Muted, Width: 0.75},
		})
	}
	return box.Of(scene.Legend, append(marks, labels...)...)
}
