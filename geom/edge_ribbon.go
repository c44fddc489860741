package geom

import (
	"cmp"
	"context"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("edge_ribbon", EdgeRibbon)

// EdgeRibbon draws the ribbons that the layout sankey or chord gives its edges, whose widths
// are the layout's. It takes fill, alpha, label, tooltip and link, and color, width and dash
// for the outline. Color also fills a ribbon that has no fill of its own.
//
// Without either, a ribbon has the colour of its source. One that is too thin to see is drawn as a hairline.
func EdgeRibbon(opts ...Option) Layer { return edgeRibbon{Apply(opts...)} }

type edgeRibbon struct{ set Settings }

// hairline is the least width of a ribbon, in pixels.
const hairline = 0.5

// mostEdgeTooltips is the number of edges beyond which default tooltips would only swell the file.
const mostEdgeTooltips = 1000

// filledEdgeOptions are those of the layers whose edges are filled shapes.
func filledEdgeOptions(more ...string) []string {
	return append([]string{"fill", "color", "alpha", "width", "dash", "label", "label_color", "label_size", "font", "italic", "wrap", "tooltip", "link"}, more...)
}

func (l edgeRibbon) Declare(env Env) (Declaration, error) {
	const alpha = 0.45
	return Declaration{
		Name: "geom.EdgeRibbon", Class: scene.Edges, Per: PerEdge, Settings: l.set, Takes: filledEdgeOptions(),
		Default: Look{Fill: env.Style.Edge, Color: env.Style.Muted, Alpha: alpha, Size: env.Style.FontSize - 1},
		Sizes:   env.fontSizes(), Widths: [2]float64{0.5, 3},
		Key: func(look Look) []scene.Mark {
			look.Alpha = min(look.Alpha, 0.6)
			return []scene.Mark{painted(l.set, look).Mark(scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 22, H: 10})})}
		},
	}, env.needs(env.Graph.NumEdges(), len(env.Layout.Ribbons), "ribbons, as sankey and chord do")
}

// painted settles the look of a filled edge. Its colour is its fill unless it has both, and it has an outline only if asked.
func painted(s Settings, look Look) Look {
	colored, filled := look.colored(s), look.filled(s)
	if colored && !filled {
		look.Fill = look.Color
	}
	switch {
	case s.Width != nil || s.WidthBy != "":
	case colored && filled || s.Dash+s.DashBy != "":
		look.Width = 1
	default:
		look.Width = 0
	}
	return look
}

func (l edgeRibbon) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if len(c.Layout.Ribbons) == 0 {
		return Drawing{}, nil
	}
	d := Drawing{Bodies: make([]Body, len(c.Items)), Warnings: idleLabelOptions(l.set)}
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		e := c.Items[i]
		look, ribbon := c.Look(e), c.Layout.Ribbons[e]
		if !look.filled(l.set) && look.Fill == c.Style.Edge {
			look.Fill = c.hue(c.traits().EdgeHue, e, look.Fill)
		}
		look = c.withTooltip(l.set, e, painted(l.set, look))
		middle := ribbon.Outline.Map(c.Project)
		mark := look.Mark(middle)
		if len(c.Layout.Routes) > 0 && len(c.Layout.Routes[e]) > 1 {
			middle = c.Layout.Routes[e].Map(c.Project)
		}
		if len(middle) < 2 {
			return
		}
		d.Bodies[i] = Body{Shape: middle, Heads: "none"}
		if num.Mul(ribbon.Width, c.Scale) < hairline {
			mark.Shape, mark.Style = middle, scene.Style{Stroke: mark.Style.Fill, Width: hairline}
		}
		if ribbon.Width > 0 {
			d.Marks = append(d.Marks, mark)
		}
		if !blank(look.Label) {
			label := c.filledEdgeLabel(l.set, e, look, scene.Color{})
			label.Along, label.Priority = edgeTexts{c: c, e: e}.alongMiddle(curve.NewWalk(middle), label.Extent()), ribbon.Width
			label.Text.At = label.Along[0]
			d.Labels = append(d.Labels, label)
		}
	})
	return d, err
}

// withTooltip gives a filled edge its default tooltip, since its ends may be hard to tell.
func (c *Canvas) withTooltip(s Settings, e int, look Look) Look {
	if s.TooltipBy+look.Tooltip == "" && c.Graph.NumEdges() <= mostEdgeTooltips {
		look.Tooltip = c.edgeTooltip(e)
	}
	return look
}

// filledEdgeLabel is an edge's label at the origin. It lies on an opaque fill, or else has a halo.
func (c *Canvas) filledEdgeLabel(s Settings, e int, look Look, fill scene.Color) Label {
	label := Label{Text: c.text(s, look.Label, cmp.Or(look.LabelSize, look.Size), scene.Point{}), Item: e, Tooltip: look.Tooltip, Link: look.Link}
	ink, given, exact := labelInk(s, look)
	if !given {
		ink = c.Style.Ink
	}
	c.haloed(&label, ink, exact)
	if fill != (scene.Color{}) {
		label.Style = scene.Style{Fill: ink}
		if !exact {
			label.Style.Fill = ink.Readable(fill.Over(c.Style.Paper))
		}
	}
	return label
}

// idleLabelOptions warns of the options for a label that an edge does not have.
func idleLabelOptions(s Settings) []string {
	return edgeLayer{set: s}.idleOptions(&Canvas{}, s.LabelBy != "")
}
