package geom

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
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
	edge     int
	u, v     int
	from, to scene.Point
	strength float64
	// rank is the edge's place among the count edges that join the same nodes.
	rank, count int
	widest      float64 // of those edges, if there are several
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
	look := Look{Color: env.Style.Edge, Alpha: 1, Width: width, Size: env.Style.FontSize - 1}
	if env.Layout.Boxes {
		look.Color = env.Style.Muted
	}
	d := Declaration{
		Name: l.name, Class: scene.Edges, Per: l.per, Settings: l.set, Default: look,
		Takes: []string{
			"color", "alpha", "width", "dash", "color_to", "alpha_to", "arrow", "arrow_size", "strength",
			"head", "head_from", "label", "from_label", "to_label", "label_color", "label_size", "font", "italic", "wrap",
			"angle", "nudge_x", "nudge_y", "tooltip", "link",
		},
		Sizes: env.fontSizes(), Key: func(look Look) []scene.Mark { return l.key(env, look) },
		Widths: [2]float64{num.Mul(width, 0.6), num.Mul(width, 4) + 1},
	}
	if l.per != PerLoop { // a loop is too tight to write along
		d.Takes = append(d.Takes, "along")
	}
	if env.showsEnds(l.set) {
		d.Takes, d.Guide = append(d.Takes, "legend_title", "no_legend"), Guide{Title: "direction", Draw: env.directionGuide}
	}
	return d, l.set.checkAlong()
}

// key is a short line, with its heads or a letter if those are mapped.
func (l edgeLayer) key(env Env, look Look) (marks []scene.Mark) {
	line, p := scene.Polyline(scene.Point{X: -12}, scene.Point{X: 12}), newPen(&Canvas{Env: env}, l.set)
	if l.set.HeadBy+l.set.HeadFromBy+l.set.ArrowBy != "" {
		line[0].To.X, line[1].To.X, look.Width, look.ArrowSize = -20, 20, min(look.Width, 1.2), 8
		if l.set.ArrowBy == "" {
			look.Arrow, look.Head = "to", cmp.Or(look.Head, look.HeadFrom)
		}
		atFrom, atTo := p.ends(look)
		if atTo {
			line = p.head(line, look, look.Head, look.Color)
		}
		if atFrom && line != nil {
			line = p.head(line.Reversed(), look, look.HeadFrom, look.Color)
		}
	}
	if line != nil {
		marks = append(marks, look.Mark(curve.Simplest(line)))
	}
	if l.set.LabelColorBy+l.set.LabelSizeBy != "" {
		text := env.text(l.set, "a", cmp.Or(look.LabelSize, look.Size), scene.Point{})
		marks = append(marks, scene.Mark{Shape: text, Style: env.Halo(cmp.Or(look.LabelColor, env.Style.Muted).Readable(env.Style.Paper), text.Size)})
	}
	return append(marks, p.heads...)
}

func (l edgeLayer) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	d := Drawing{Marks: make([]scene.Mark, 0, len(c.Items)), Bodies: make([]Body, len(c.Items))}
	pen, siblings := newPen(c, l.set), findSiblings(c)
	if pen.arrow != "none" || l.set.Arrow != "" && l.set.Arrow != "none" { // room for a head each
		d.Marks, pen.heads = make([]scene.Mark, 0, 2*len(c.Items)), make([]scene.Mark, 0, len(c.Items))
	}
	course, loops := l.course(c), newLoops(c)
	far, hidden, alpha := c.farness(), 0, 1.0
	if !l.opaque && l.set.Alpha == nil && l.set.AlphaBy == "" {
		alpha = c.lineAlpha()
	}
	for i, e := range c.Items {
		if i%32 == 0 { // routing one edge among thousands of nodes takes milliseconds
			if err := progress.Step(ctx, "draw", i, len(c.Items)); err != nil {
				return d, err
			}
		}
		look := c.Look(e)
		s := l.span(c, e, siblings, look)
		if !look.Own.Color { // which is drawn exactly
			// In a crowd the first end fades towards the second, but not past it, which would reverse the legend.
			look.Alpha = num.Lerp(or(l.set.AlphaTo, 0), look.Alpha, alpha)
			look.AlphaTo = or(l.set.AlphaTo, num.Mul(look.AlphaTo, alpha))
		}
		if far != nil && l.set.Alpha == nil && l.set.AlphaTo == nil && l.set.AlphaBy == "" {
			look.Alpha = num.Mul(look.Alpha, num.Lerp(1, 0.25, far(s.u, s.v)))
			look.AlphaTo = look.Alpha
		}
		if c.Layout.Boxes && len(c.GroupBodies) > 0 && !look.colored(l.set) && look.ColorTo == look.Color {
			look.Color = c.lineInk(look.Color, s)
			look.ColorTo = look.Color
		}
		var path scene.Path
		routed := l.followsRoute(c, e)
		switch {
		case routed:
			path = c.Layout.Routes[e].Map(c.Project)
		case s.u == s.v:
			path = loops.path(s, look.Width)
		default:
			path = course(s)
		}
		stroke := pen.stroke
		if routed && c.entersTable(e, path) {
			stroke = pen.strokeOver
		}
		body, visible := stroke(&d, e, path, routed, look)
		d.Bodies[i] = body
		if !visible {
			hidden++
		}
		if look.Label != "" || look.FromLabel != "" || look.ToLabel != "" {
			d.Labels = edgeTexts{c, l.set, e, look, body.Shape, routed}.appendTo(d.Labels)
		}
	}
	d.Marks = append(d.Marks, pen.heads...)
	d.Warnings = l.idleOptions(c, l.set.LabelBy != "" || len(d.Labels) > 0)
	if hidden > 0 {
		d.Warnings = append(d.Warnings, fmt.Sprintf("%d edges have no arrowhead, since their nodes overlap", hidden))
	}
	return d, nil
}

// followsRoute reports whether edge e is drawn along the layout's route.
func (l *edgeLayer) followsRoute(c *Canvas, e int) bool {
	return (l.alwaysRouted || l.routed && c.Layout.Boxes) && len(c.Layout.Routes) > 0 && len(c.Layout.Routes[e]) > 1
}

// idleOptions warns of the options that the layout or another option leaves without effect.
func (l edgeLayer) idleOptions(c *Canvas, labelled bool) (warnings []string) {
	unrouted := func(e int) bool { return !l.followsRoute(c, e) }
	if l.set.Strength != nil && len(c.Items) > 0 && !slices.ContainsFunc(c.Items, unrouted) {
		warnings = append(warnings, fmt.Sprintf("strength has no effect, since the layout %s routes the edges", c.Layout.Name))
	}
	if l.set.ArrowSize != nil && l.set.Arrow == "none" {
		warnings = append(warnings, "arrow_size has no effect, since arrow is none")
	}
	if (l.set.Head+l.set.HeadBy+l.set.HeadFrom+l.set.HeadFromBy != "") && l.set.Arrow == "none" {
		warnings = append(warnings, "head has no effect, since arrow is none")
	}
	ofTexts := []string{"wrap", "label_color", "label_size", "font", "italic", "along", "angle", "nudge_x", "nudge_y"}
	for _, key := range param.Given(l.set) {
		if channel, _ := param.Channel(key); !labelled && slices.Contains(ofTexts, channel) {
			warnings = append(warnings, key+" has no effect without label_by")
		}
	}
	return warnings
}

// span describes edge e.
func (l *edgeLayer) span(c *Canvas, e int, siblings siblings, look Look) span {
	u, v := c.Graph.Ends(e)
	s := span{edge: e, u: u, v: v, from: c.Pos[u], to: c.Pos[v], strength: or(l.set.Strength, 1)}
	if _, styled := c.Graph.HasLooks(); styled && u != v {
		own := c.Graph.EdgeLook(e)
		s.from, s.to = c.aim(u, own.From), c.aim(v, own.To)
	}
	s.rank, s.count = int(siblings.rank[e]), int(siblings.count[e])
	if s.count > 1 {
		s.widest = siblings.widest(c, e)
		s.pitch = s.widest + 1.5
	}
	if !blank(look.Label) {
		s.pitch = max(s.pitch, num.Mul(cmp.Or(look.LabelSize, look.Size), 1.7))
	}
	return s
}
