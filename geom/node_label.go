package geom

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_label", NodeLabel)

// NodeLabel draws each node as a box that fits its label. It takes label, fill,
// size, alpha, wrap, padding, bold, tooltip and link, and color, width and dash
// for the outline. The text takes a colour that can be read on the fill.
//
// The diagram layouts make room for the boxes. Any other does with Separate
// set in [layout.Adjust].
func NodeLabel(opts ...Option) Layer { return nodeLabel{Apply(opts...)} }

type nodeLabel struct{ set Settings }

func (l nodeLabel) Declare(env Env) (Declaration, error) {
	return Declaration{
		Name: "geom.NodeLabel", Class: scene.Nodes, Per: PerNode, Settings: env.named(l.set),
		Takes:   []string{"label", "fill", "color", "alpha", "size", "width", "dash", "wrap", "padding", "bold", "tooltip", "link"},
		Default: Look{Fill: env.Style.Box, Color: env.Style.Node, Size: env.Style.FontSize + 1, Width: 1},
		Sizes:   env.fontSizes(), Widths: [2]float64{0.75, 3}, Tint: 0.68,
		Key: func(look Look) []scene.Mark {
			if l.set.SizeBy != "" {
				return l.marks(env, look, "a", scene.Point{}, new(boxInk))
			}
			return []scene.Mark{l.box(env, look, scene.Around(scene.Point{}, scene.Size{W: 18, H: 12}))}
		},
	}, nil
}

func (l nodeLabel) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	// All boxes come before all texts, which keeps like marks together in the
	// SVG, unless boxes may overlap and so have to hide each other's text.
	d := Drawing{Marks: make([]scene.Mark, 0, 2*len(c.Items)), Bodies: make([]Body, 0, len(c.Items))}
	texts := make([]scene.Mark, 0, len(c.Items))
	var ink boxInk
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		v := c.Items[i]
		look := c.Look(v)
		marks := l.marks(c.Env, look, c.nodeName(l.set, v, look), c.Pos[v], &ink)
		d.Bodies = append(d.Bodies, Body{marks[0].Shape, marks[0].Style.Fill})
		if c.Layout.Pixels {
			marks, texts = marks[:1], append(texts, marks[1:]...)
		}
		d.Marks = append(d.Marks, marks...)
	})
	d.Marks = append(d.Marks, texts...)
	return d, err
}

// boxInk remembers the colour of text on the last fill, which is mostly the next one too.
type boxInk struct{ on, color scene.Color }

// marks returns the box, and its text if it has any.
func (l nodeLabel) marks(env Env, look Look, label string, at scene.Point, ink *boxInk) []scene.Mark {
	text := env.text(l.set, label, look.Size, at)
	extent, padding := text.Extent(), or(l.set.Padding, num.Mul(look.Size, 0.55))
	size := scene.Size{W: math.Ceil(extent.W + num.Mul(padding, 3)), H: math.Ceil(extent.H + num.Mul(padding, 2))}
	narrowest := scene.LineHeight
	if env.Layout.Boxes { // a diagram has the room to give boxes of a few letters one width
		narrowest = 2.1
	}
	size.W = max(size.W, math.Ceil(num.Mul(look.Size, narrowest)+num.Mul(padding, 3)))
	box := l.box(env, look, scene.Around(at, size))
	if blank(label) {
		return []scene.Mark{box}
	}
	if box.Style.Fill != ink.on || ink.color == (scene.Color{}) {
		*ink = boxInk{box.Style.Fill, env.Style.Ink.Readable(box.Style.Fill.Over(env.Style.Paper))}
	}
	return []scene.Mark{box, {Shape: text, Style: scene.Style{Fill: ink.color}, Tooltip: look.Tooltip, Link: look.Link}}
}

func (l nodeLabel) box(env Env, look Look, r scene.Rect) scene.Mark {
	if l.set.Color+l.set.ColorBy == "" && l.set.Fill+l.set.FillBy != "" {
		look.Color = look.Fill.Over(env.Style.Paper).Mix(env.Style.Ink, 0.45)
	}
	return look.Mark(scene.Box{Rect: r, Radius: min(4, r.Size().H/4)})
}
