package geom

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/scene"
)

// Mark paints a shape: filled with Fill, and stroked with Color, Width and Dash.
func (l Look) Mark(shape scene.Shape) scene.Mark {
	style := scene.Style{Fill: l.Fill.Faded(l.Alpha)}
	if l.Width > 0 {
		style.Stroke, style.Width = l.Color.Faded(l.Alpha), l.Width
		style.Dash = typeset.Dash(l.Dash, l.Width)
	}
	return scene.Mark{Shape: shape, Style: style, Tooltip: l.Tooltip, Link: l.Link, Owner: l.Owner}
}

// Dashes lists the values of the channel dash, in the order in which a scale
// hands them out. The last is kept for missing values.
func Dashes() []string {
	return []string{"solid", "dashed", "dotted", "dot_dash", "long_dash", "two_dash", "sparse"}
}

// Halo is the style of a text that stays legible over whatever lies under it.
func (e Env) Halo(ink scene.Color, size float64) scene.Style {
	return scene.Style{Fill: ink, Stroke: e.Style.Paper, Width: num.Clamp(size/4, 2, 4)}
}
