package geom

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/scene"
)

// size is that of the innermost outline. The size that the graph states is the least for
// a shape with a text, and otherwise exact.
func (b nodeBox) size(text content) scene.Size {
	size, stated := b.shape.Size(b.room(text)), scene.Size{W: b.own.MinWidth, H: b.own.MinHeight}
	if b.shape.Name == "bar" && b.runsSideways() {
		size = scene.Size{W: size.H, H: size.W}
	}
	if stated == (scene.Size{}) {
		return size
	}
	exact := b.own.FixedSize || text.block == nil && text.plain.Content == ""
	switch {
	case b.shape.Regular:
		sides := []float64{cmp.Or(stated.W, stated.H), cmp.Or(stated.H, stated.W)}
		if exact {
			return withWidth(size, slices.Min(sides)+b.shape.Ring+b.shape.Ring)
		}
		return withWidth(size, max(size.W, slices.Max(sides)+b.shape.Ring+b.shape.Ring))
	case exact:
		return scene.Size{W: cmp.Or(stated.W, size.W), H: cmp.Or(stated.H, size.H)}
	}
	return scene.Size{W: max(size.W, stated.W), H: max(size.H, stated.H)}
}

// withWidth scales a size to a width.
func withWidth(s scene.Size, width float64) scene.Size {
	return scene.Size{W: width, H: num.Mul(width, s.H/s.W)}
}

// runsSideways reports whether the diagram's flow is level.
func (b nodeBox) runsSideways() bool {
	if flow := b.c.Layout.Flow; flow != (scene.Point{}) && b.direction == "" {
		return math.Abs(flow.X) > math.Abs(flow.Y)
	}
	direction := cmp.Or(b.direction, b.c.Graph.Look().Direction)
	return direction == "left" || direction == "right"
}

func (b nodeBox) room(text content) outline.Room {
	if text.fills {
		return outline.Room{Tight: text.size, Padded: text.size}
	}
	em := b.look.Size
	if text.block != nil && !text.table {
		em = text.block.Em
	}
	padding := or(b.set.Padding, num.Mul(em, 0.55))
	grown := func(w, h float64) scene.Size {
		return scene.Size{W: text.size.W + num.Mul(padding, w), H: text.size.H + num.Mul(padding, h)}
	}
	room := outline.Room{Tight: grown(1.2, 0.3), Padded: grown(3, 2)}
	if b.shape.Name == "plain" {
		room.Padded = grown(1.6, 1.2)
		return room
	}
	narrowest := scene.LineHeight
	if b.c.Layout.Boxes { // a diagram has the room to give boxes of a few letters one width
		narrowest = 2.1
	}
	room.Padded.W = max(room.Padded.W, num.Mul(em, narrowest)+num.Mul(padding, 3))
	return room
}
