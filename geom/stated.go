package geom

import (
	"cmp"
	"fmt"

	"github.com/netfig/netfig/scene"
)

// hue is the theme's colour for the number that a layout gives a node or edge, or another if it gives none.
// Labels name what the colours tell apart, so these may repeat and need no legend.
func (e Env) hue(hues []int, item int, otherwise scene.Color) scene.Color {
	if hues == nil || len(e.Style.Categories) == 0 {
		return otherwise
	}
	return e.Style.Categories[hues[item]%len(e.Style.Categories)]
}

// plainName is a node's name for a tooltip.
func (c *Canvas) plainName(v int) string {
	if column := c.Graph.NodeAttrs().Column(c.named(Settings{}).LabelBy); column != nil {
		return cmp.Or(column.Spelling(column.At(v)), c.Graph.ID(v))
	}
	return c.Graph.ID(v)
}

// edgeTooltip names an edge's ends, with what its mark stands for.
func (c *Canvas) edgeTooltip(e int) string {
	u, v := c.Graph.Ends(e)
	joint := " – "
	if c.Graph.Directed() || c.Layout.Flow != (scene.Point{}) {
		joint = " → "
	}
	text := c.plainName(u) + joint + c.plainName(v)
	if amount := c.traits().EdgeAmount; amount != nil {
		text += ": " + amount(e)
	}
	return text
}

// vector is one of the layout's in pixels.
func (c *Canvas) vector(v scene.Point) scene.Point {
	return scene.Point{X: v.X, Y: -v.Y}.Scale(c.Scale)
}

// needs is the error of a layer whose layout lacks what it draws. While marks are
// measured, the layout is a stand-in without a name, and that is no error.
func (e Env) needs(items, given int, what string) error {
	if e.Layout.Name == "" || items == 0 || given > 0 {
		return nil
	}
	return fmt.Errorf("it needs a layout that gives %s, and %s gives none", what, e.Layout.Name)
}
