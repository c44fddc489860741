package typeset

import (
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

const (
	ruleWidth   = 1
	frameRadius = 6 // of a rounded frame's corners
)

func (t *table) draw(d *Drawing, in scene.Rect, paint Paint) {
	paint = paint.within(t.Frame)
	d.fill(t.Frame, in, paint)
	xs, ys := t.starts(t.widths, in.Min.X, in.Max.X), t.starts(t.heights, in.Min.Y, in.Max.Y)
	boxes := make([]scene.Rect, len(t.cells))
	for i, c := range t.cells {
		boxes[i] = scene.Rect{
			Min: scene.Point{X: xs[c.column.first], Y: ys[c.row.first]},
			Max: scene.Point{X: xs[c.column.end] - t.Spacing, Y: ys[c.row.end] - t.Spacing},
		}
		own := paint.within(c.Frame)
		d.fill(c.Frame, boxes[i], own)
		c.content.draw(d, c.contentBox(boxes[i]), own)
	}
	// Lines come after all fills, which would cover half of each.
	var rules scene.Path
	for i, c := range t.cells {
		around := boxes[i].Grow(num.Half(t.Spacing))
		d.border(c.Frame, boxes[i], t.Spacing == 0, paint.within(c.Frame))
		if (t.RowRules || c.RuleBelow) && c.row.end < len(t.heights) {
			rules = rules.MoveTo(scene.Point{X: around.Min.X, Y: around.Max.Y}).LineTo(around.Max)
		}
		if (t.ColumnRules || c.RuleAfter) && c.column.end < len(t.widths) {
			rules = rules.MoveTo(scene.Point{X: around.Max.X, Y: around.Min.Y}).LineTo(around.Max)
		}
	}
	if rules != nil {
		d.Frames = append(d.Frames, scene.Mark{Shape: rules, Style: scene.Style{Stroke: paint.Rule, Width: ruleWidth}})
	}
	d.border(t.Frame, in, false, paint)
}

// contentBox is where a cell's label goes in its box. A table fills a cell that does not align it.
func (c cell) contentBox(box scene.Rect) scene.Rect {
	inset := scene.Point{X: c.inset.W, Y: c.inset.H}
	inner := scene.Rect{Min: box.Min.Add(inset), Max: box.Max.Sub(inset)}
	room, size := inner.Size(), c.content.Size
	if c.Align != "" {
		inner.Min.X = start(inner.Min.X, room.W-size.W, c.Align)
		inner.Max.X = inner.Min.X + size.W
	}
	if c.VAlign != "" {
		inner.Min.Y = start(inner.Min.Y, room.H-size.H, c.VAlign)
		inner.Max.Y = inner.Min.Y + size.H
	}
	return inner
}

func frameBox(f graph.Frame, r scene.Rect) scene.Box {
	if f.Rounded {
		return scene.Box{Rect: r, Radius: frameRadius}
	}
	return scene.Box{Rect: r}
}

// fill paints a frame's ground, and notes its port.
func (d *Drawing) fill(f graph.Frame, r scene.Rect, paint Paint) {
	if _, taken := d.Ports[f.Port]; f.Port != "" && !taken {
		if d.Ports == nil {
			d.Ports = map[string]scene.Rect{}
		}
		d.Ports[f.Port] = r
	}
	if f.Fill != "" {
		style := scene.Style{Fill: Color(f.Fill, scene.Color{})}
		d.Frames = append(d.Frames, scene.Mark{Shape: frameBox(f, r), Style: style, Tooltip: paint.Tooltip, Link: paint.Link, Owner: paint.Owner})
	}
}

// border strokes a frame just inside its box, or on it if neighbours share the line.
func (d *Drawing) border(f graph.Frame, r scene.Rect, shared bool, paint Paint) {
	if f.Border == 0 {
		return
	}
	if size := r.Size(); !shared {
		r = r.Grow(-num.Half(min(f.Border, size.W, size.H)))
	}
	var shape scene.Shape = frameBox(f, r)
	if f.Sides != "" {
		var sides scene.Path
		corners := [5]scene.Point{{X: r.Min.X, Y: r.Max.Y}, r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
		for i, side := range "LTRB" {
			if strings.ContainsRune(f.Sides, side) {
				sides = sides.MoveTo(corners[i]).LineTo(corners[i+1])
			}
		}
		shape = sides
	}
	d.Frames = append(d.Frames, scene.Mark{Shape: shape, Style: scene.Style{Stroke: paint.Rule, Width: f.Border, Dash: Dash(f.Dash, f.Border)}})
}

// Dash is the pattern of a name for a line of a width.
func Dash(name string, width float64) (pattern [4]float64) {
	switch name {
	case "dashed":
		pattern = [4]float64{4, 3}
	case "dotted":
		pattern = [4]float64{1, 2}
	case "dot_dash":
		pattern = [4]float64{5, 2, 1, 2}
	case "long_dash":
		pattern = [4]float64{9, 3}
	case "two_dash":
		pattern = [4]float64{7, 2, 3, 2}
	case "sparse":
		pattern = [4]float64{1, 5}
	default:
		return pattern
	}
	for i, length := range pattern {
		pattern[i] = num.Mul(length, max(width, 1))
	}
	return pattern
}
