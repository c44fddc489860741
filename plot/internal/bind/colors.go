package bind

import (
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot/internal/visual"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// colors is the theme's palettes, paled by a tint.
func (b Binder) colors(tint float64) visual.Output {
	style := b.Style
	return visual.Output{
		Type: visual.Color, Categories: b.tinted(tint, style.Categories...), Sequential: b.tinted(tint, style.Sequential...),
		Diverging: b.tinted(tint, style.Diverging...), Missing: visual.Value{Color: b.tinted(tint, style.Missing)[0]},
	}
}

func (b Binder) tinted(tint float64, colors ...scene.Color) []scene.Color {
	out := make([]scene.Color, len(colors))
	for i, c := range colors {
		out[i] = c.Mix(b.Style.Paper, tint)
	}
	return out
}

// tint is how much paler than the theme's a channel's colours are.
func (l *Layer) tint(ch channel) float64 {
	if ch.name == "fill" {
		return l.Tint
	}
	return 0
}

// borrowedScale is the scale that the nodes' own marks have for the colours of a node column, if any.
func (b binding) borrowedScale(c *graph.Column) scale.Scale {
	for _, other := range b.all {
		switch set := other.Settings; {
		case b.layer.Class == scene.Nodes || other.Class != scene.Nodes:
		case set.FillBy == c.Name() && set.FillScale != nil:
			return *set.FillScale
		case set.ColorBy == c.Name() && set.ColorScale != nil:
			return *set.ColorScale
		}
	}
	return scale.Scale{}
}

// takesCodes reports whether a scale leaves it open that numbers stand for groups.
func takesCodes(s scale.Scale) bool {
	return s.Kind == "" && s.Values == nil && s.Limits == nil && s.Breaks == nil && s.Bins == 0 && s.Midpoint == 0
}

// isCodes reports whether a column looks like the numbers of groups; see [geom.FillBy].
func isCodes(c *graph.Column, rows int) bool {
	if !c.Kind().Numeric() {
		return false
	}
	levels := c.Levels()
	if len(levels) < 2 || 2*len(levels) > rows || levels[0].Float() != 0 && levels[0].Float() != 1 {
		return false
	}
	for i, level := range levels {
		if level.Float() != levels[0].Float()+float64(i) || level.Float() > 20 {
			return false
		}
	}
	return true
}

// partColors gives unrelated attributes different colours of the theme. Each takes
// those after the ones that are taken: first by scales that list their categories or
// are shared with other plots, then by the default nodes and edges, then by the
// added layers in order. So a layer that is added leaves the others their colours.
func (b Binder) partColors(layers []*Layer) error {
	var mappings []*Mapping
	for _, l := range layers {
		for _, m := range l.Mappings {
			if m.FromTheme != visual.NoPalette {
				mappings = append(mappings, m)
			}
		}
	}
	fixed := func(m *Mapping) bool { return m.asked.Order != nil || m.Shared != nil }
	rank := func(m *Mapping) int {
		if fixed(m) {
			return -1
		}
		steps := []string{"nodes", "edges", m.Layer.Source.Origin.Step}
		return slices.Index(steps, m.Layer.Source.Origin.Step)
	}
	slices.SortStableFunc(mappings, func(m, n *Mapping) int { return rank(m) - rank(n) })

	type claim struct {
		palette visual.Palette
		domain  string
	}
	first, taken := map[claim]int{}, map[visual.Palette]int{}
	for _, m := range mappings {
		c := claim{m.FromTheme, m.Domain}
		if _, known := first[c]; !known {
			first[c] = taken[c.palette]
			if fixed(m) {
				first[c] = 0
			}
			taken[c.palette] = max(taken[c.palette], first[c]+m.Takes)
		}
		if first[c] == 0 || fixed(m) {
			continue
		}
		if err := m.train(b.after(m, first[c])); err != nil {
			return m.Layer.Fault(err)
		}
	}
	return nil
}

// after is a mapping's output with the first so many categories put last, and with a second ramp.
func (b Binder) after(m *Mapping, taken int) visual.Output {
	out, accent := m.out, b.Style.Accent
	taken %= len(out.Categories)
	out.Categories = slices.Concat(out.Categories[taken:], out.Categories[:taken])
	out.Sequential = b.tinted(m.Layer.tint(m.into), accent.Mix(b.Style.Paper, 0.7), accent, accent.Mix(b.Style.Ink, 0.6))
	return out
}
