package geom

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// edgeLayer is what all layers of edges share. They differ only in the course
// that an edge takes between two nodes.
type edgeLayer struct {
	name string
	per  Subject
	set  Settings
	// routed layers follow a diagram's routes, and alwaysRouted ones any layout's.
	routed, alwaysRouted bool
	// opaque layers have edges that share stretches, which translucent ones would darken.
	opaque bool
	// course prepares for a panel, and returns each edge's path from centre to centre.
	course func(c *Canvas) func(s span) scene.Path
}

// span is an edge between two nodes, as a course needs it.
type span struct {
	u, v     int
	from, to scene.Point
	strength float64
	// rank is the edge's place among the count edges that join the same nodes.
	rank, count int
	pitch       float64 // the least distance between them, for their widths and labels
}

// slot is the edge's rank counted from the middle, towards normal. It is 0 for
// an edge that is alone.
func (s span) slot() float64 { return float64(s.rank) - num.Half(float64(s.count-1)) }

// normal is the unit vector across the edge. It is the same for both directions.
func (s span) normal() scene.Point {
	if s.u < s.v {
		return s.to.Sub(s.from).Unit().Perp()
	}
	return s.from.Sub(s.to).Unit().Perp()
}

func (l edgeLayer) Declare(env Env) (Declaration, error) {
	width := env.lineWidth()
	look := Look{Color: env.Style.Edge, Alpha: env.lineAlpha(), Width: width, Size: env.Style.FontSize - 1}
	if l.opaque {
		look.Alpha = 1
	}
	if env.Layout.Boxes {
		look.Color = env.Style.Muted
	}
	return Declaration{
		Name: l.name, Class: scene.Edges, Per: l.per, Settings: l.set, Default: look,
		Takes: []string{
			"color", "alpha", "width", "dash", "color_to", "alpha_to", "arrow", "arrow_size", "strength",
			"label", "wrap", "tooltip", "link",
		},
		Widths: [2]float64{num.Mul(width, 0.6), num.Mul(width, 4) + 1},
	}, nil
}

func (l edgeLayer) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	d := Drawing{Marks: make([]scene.Mark, 0, len(c.Items)), Bodies: make([]Body, len(c.Items))}
	pen, siblings := newPen(c, l.set), findSiblings(c)
	course, loops := l.course(c), newLoops(c)
	far, hidden := c.farness(), 0
	for i, e := range c.Items {
		if i%32 == 0 { // routing one edge among thousands of nodes takes milliseconds
			if err := progress.Step(ctx, "draw", i, len(c.Items)); err != nil {
				return d, err
			}
		}
		look := c.Look(e)
		s, text := l.span(c, e, siblings, look)
		if far != nil && l.set.Alpha == nil && l.set.AlphaTo == nil && l.set.AlphaBy == "" {
			look.Alpha = num.Mul(look.Alpha, num.Lerp(1, 0.25, far(s.u, s.v)))
			look.AlphaTo = look.Alpha
		}
		var path scene.Path
		routed := l.followsRoute(c, e)
		switch {
		case routed:
			path = c.Layout.Routes[e].Map(c.Project)
		case s.u == s.v:
			path = loops.path(s)
		default:
			path = course(s)
		}
		body, visible := pen.stroke(&d, path, s, look)
		d.Bodies[i].Shape = body
		if !visible {
			hidden++
		}
		if text.Content != "" {
			d.Labels = append(d.Labels, edgeLabel(c, e, text, look, body, routed))
		}
	}
	d.Marks = append(d.Marks, pen.heads...)
	d.Warnings = l.idleOptions(c)
	if hidden > 0 {
		d.Warnings = append(d.Warnings, fmt.Sprintf("%d edges have no arrowhead, since their nodes overlap", hidden))
	}
	return d, nil
}

// followsRoute reports whether edge e is drawn along the layout's route.
func (l edgeLayer) followsRoute(c *Canvas, e int) bool {
	return (l.alwaysRouted || l.routed && c.Layout.Boxes) && len(c.Layout.Routes) > 0 && len(c.Layout.Routes[e]) > 1
}

// idleOptions warns of the options that the layout or another option leaves without effect.
func (l edgeLayer) idleOptions(c *Canvas) (warnings []string) {
	unrouted := func(e int) bool { return !l.followsRoute(c, e) }
	if l.set.Strength != nil && len(c.Items) > 0 && !slices.ContainsFunc(c.Items, unrouted) {
		warnings = append(warnings, fmt.Sprintf("strength has no effect, since the layout %s routes the edges", c.Layout.Name))
	}
	if l.set.ArrowSize != nil && l.set.Arrow == "none" {
		warnings = append(warnings, "arrow_size has no effect, since arrow is none")
	}
	if l.set.Wrap != nil && l.set.LabelBy == "" {
		warnings = append(warnings, "wrap has no effect without label_by")
	}
	return warnings
}

// span describes edge e, and sets its label if it has one.
func (l edgeLayer) span(c *Canvas, e int, siblings siblings, look Look) (span, scene.Text) {
	u, v := c.Graph.Ends(e)
	s := span{u: u, v: v, from: c.Pos[u], to: c.Pos[v], strength: or(l.set.Strength, 1)}
	s.rank, s.count = int(siblings.rank[e]), int(siblings.count[e])
	if s.count > 1 {
		s.pitch = siblings.widest(c, e) + 1.5
	}
	if blank(look.Label) {
		return s, scene.Text{}
	}
	s.pitch = max(s.pitch, num.Mul(look.Size, 1.7))
	return s, c.text(l.set, look.Label, look.Size, scene.Point{})
}

// edgeLabel puts a text where the layout kept room for it, or else on the edge,
// as near its middle as there is room.
func edgeLabel(c *Canvas, e int, text scene.Text, look Look, body scene.Shape, routed bool) Label {
	ink := c.Style.Muted
	if look.Color != c.Style.Edge {
		ink = look.Color.Over(c.Style.Paper).Readable(c.Style.Paper)
	}
	label := Label{Text: text, Style: c.Halo(ink, text.Size), Tooltip: look.Tooltip, Link: look.Link, Item: e, Priority: look.Width}
	if routed && len(c.Layout.EdgeLabels) > 0 {
		label.Text.At, label.Fixed = c.Project(c.Layout.EdgeLabels[e]), true
		return label
	}
	label.Style.Width = num.Mul(text.Size, 0.45) // enough to clear the edge from between words
	walk := curve.NewWalk(curve.Stroke(body))
	if u, v := c.Graph.Ends(e); u == v { // a text would hide most of a loop
		label.Along = append(label.Along, curve.Beyond(walk.At(0.5), walk.At(0.5).Sub(c.Pos[u]).Unit(), text.Extent(), 1))
	}
	for _, t := range []float64{0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74} {
		label.Along = append(label.Along, walk.At(t))
	}
	label.Text.At = label.Along[0]
	return label
}
