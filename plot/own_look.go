package plot

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// Plain draws the graph without the colours, fonts, sizes and shapes that it states
// itself, but with all that it means; see [graph.Graph.Plain]. In a composed plot it
// holds for every part.
func (p Plot) Plain() Plot {
	p.plain, p.parts = true, slices.Clone(p.parts)
	for i, part := range p.parts {
		p.parts[i] = part.Plain()
	}
	return p
}

// withOwnLook checks the graph's own look, and returns the plot as it is drawn with that, and its style.
func (p Plot) withOwnLook(ctx context.Context, warn warner) (Plot, theme.Style, error) {
	style, err := p.style()
	if p.graph == nil || err != nil {
		return p, style, err
	}
	if err := bind.CheckLook(ctx, p.graph, warn); err != nil {
		return p, style, err
	}
	if p.plain {
		p.graph = p.graph.Plain()
	}
	look := p.graph.Look()
	p.titles.alt = cmp.Or(p.titles.alt, look.Description)
	if p.titles.title == "" {
		p.titles.ownTitle = look.Title
	}
	if p.titles.caption == "" {
		p.titles.ownCaption = look.Caption
	}
	if look.Background != "" {
		style, err = onBackground(*cmp.Or(p.theme, new(theme.Light())), look.Background)
	}
	return p, style, err
}

// onBackground is the style of a theme on another background. An opaque one is the same
// in light and dark mode, so it takes the first set of colours whose ink reads on it.
func onBackground(t theme.Theme, background string) (theme.Style, error) {
	ground := typeset.Color(background, scene.Color{})
	t.Background = background
	if ground.Light.A < 0xff {
		if t.Dark != nil {
			t.Dark = new(*t.Dark)
			t.Dark.Background = background
		}
		return t.Resolve()
	}
	choices := []*theme.Theme{&t, t.Dark, new(theme.Light()), new(theme.Dark())}
	reads := func(choice *theme.Theme) bool {
		return choice != nil && typeset.Color(choice.Ink, ground).Readable(ground) == typeset.Color(choice.Ink, ground)
	}
	colors := *choices[max(slices.IndexFunc(choices, reads), 0)]
	colors.Background, colors.Dark = background, nil
	colors.Font, colors.BoldFont, colors.FontSize, colors.Margin, colors.Outlines = t.Font, t.BoldFont, t.FontSize, t.Margin, t.Outlines
	colors.FallbackFonts = t.FallbackFonts
	style, err := colors.Resolve()
	style.Ink, style.Muted = style.Ink.Readable(ground), style.Muted.Readable(ground)
	return style, err
}

// ownText sets a title or caption of the graph's, in a font of factor times the theme's size unless it states one.
func ownText(label graph.Label, style theme.Style, bold bool, factor, width float64) box.Block {
	if label.Grid == nil && label.Text() == "" {
		return box.Block{}
	}
	label.Lines = slices.Clone(label.Lines)
	for i, line := range label.Lines { // as all titles are
		label.Lines[i].Align = cmp.Or(line.Align, "left")
	}
	label.Wrap = label.Wrap || len(label.Lines) == 1
	size := num.Mul(style.FontSize, factor)
	block := typeset.Set(label, typeset.Style{
		Theme: &style, Font: graph.Font{Size: size, Bold: bold && len(label.Lines) == 1}, Wrap: width, Padding: scene.Size{W: 0.45, H: 0.22},
	})
	d := block.Draw(scene.Around(scene.Point{}, block.Size), typeset.Paint{Ink: style.Ink, Ground: style.Paper, Rule: style.Muted})
	return box.Of(scene.Annotations, append(d.Frames, d.Texts...)...)
}

// reportUnshown warns of what the graph states and the layout has no place for.
func (r *pipeline) reportUnshown(result *layout.Result) {
	groups := slices.DeleteFunc(r.graph.Groups(), func(g graph.Group) bool { return g.Look.Hidden })
	if len(groups) > 0 && len(result.Groups) == 0 {
		r.report(fmt.Sprintf("layout %s cannot show groups, so none is drawn (the graph has %d, such as %q); layered and grouped can",
			result.Name, len(groups), cmp.Or(groups[0].Label, groups[0].ID)))
	}
}
