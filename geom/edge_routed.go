package geom

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("edge_hive", EdgeHive)
	_ = catalog.Add("edge_span", EdgeSpan)
)

// EdgeHive draws each edge round the centre, along the route that the layout hive gives it.
// Strength multiplies the bend, and at 0 edges are straight. See [EdgeLink] for its options.
func EdgeHive(opts ...Option) Layer {
	l := edgeHive{edgeLayer: alongRoutes("geom.EdgeHive", opts)}
	l.strength, l.set.Strength = l.set.Strength, nil
	return l
}

// alongRoutes is a layer that follows the layout's routes, and is straight where there is none.
func alongRoutes(name string, opts []Option) edgeLayer {
	return edgeLayer{name: name, per: PerEdge, set: Apply(opts...), alwaysRouted: true, course: func(*Canvas) func(span) scene.Path {
		return func(s span) scene.Path { return scene.Polyline(s.from, s.to) }
	}}
}

type edgeHive struct {
	edgeLayer
	strength *float64
}

func (l edgeHive) Declare(env Env) (Declaration, error) {
	d, err := l.edgeLayer.Declare(env)
	d.Settings.Strength = l.strength
	return d, cmp.Or(err, env.needs(env.Graph.NumEdges(), len(env.Layout.Routes), "routes, as hive does"))
}

func (l edgeHive) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if l.strength == nil {
		return l.edgeLayer.Draw(ctx, c)
	}
	routes := slices.Clone(c.Layout.Routes)
	for e, route := range routes {
		if len(route) < 2 {
			continue
		}
		from, along := route[0].To, curve.End(route).Sub(route[0].To).Unit()
		routes[e] = route.Map(func(p scene.Point) scene.Point {
			return p.Add(along.Perp().Scale(num.Mul(along.Cross(p.Sub(from)), *l.strength-1)))
		})
		routes[e][len(route)-1].To = curve.End(route)
	}
	return l.edgeLayer.Draw(ctx, c.withRoutes(routes))
}

// withRoutes is the canvas with other routes in its layout.
func (c *Canvas) withRoutes(routes []scene.Path) *Canvas {
	other := *c
	other.Layout = new(*c.Layout)
	other.Layout.Routes = routes
	return &other
}

// EdgeSpan draws each edge as the upright line that the layout fabric gives it, and again, paler,
// where it has a shadow. Without a colour, the edges of a wedge have that of its node.
// It takes the options of [EdgeLink] but strength, and size and shape for the marks at its ends.
func EdgeSpan(opts ...Option) Layer { return edgeSpan{alongRoutes("geom.EdgeSpan", opts)} }

type edgeSpan struct{ edgeLayer }

func (l edgeSpan) Declare(env Env) (Declaration, error) {
	d, err := l.edgeLayer.Declare(env)
	columns := max(len(env.Layout.Routes)+len(env.Layout.TwinRoutes), 1)
	pitch := min(env.Panel.W/float64(columns), env.nominalCell()) // about, in pixels
	width := rounded(num.Clamp(num.Mul(pitch, 0.4), 0.3, 1.6), 10)
	d.Takes = append(slices.DeleteFunc(d.Takes, func(option string) bool { return option == "strength" }), "size", "shape")
	d.Default.Alpha, d.Default.Width, d.Widths = 1, width, [2]float64{num.Half(width), max(num.Mul(pitch, 0.9), width+width)}
	d.Default.Size, d.Default.LabelSize = rounded(min(num.Mul(pitch, 0.45), 3), 10), env.Style.FontSize-1
	if l.set.LabelSizeBy == "" {
		d.Sizes = [2]float64{}
	}
	return d, cmp.Or(err, env.needs(env.Graph.NumEdges(), len(env.Layout.Ranges), "nodes as lines, as fabric does"))
}

func (l edgeSpan) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if len(c.Layout.Ranges) == 0 {
		return Drawing{}, nil
	}
	const shadow = 0.35 // its opacity
	main := *c
	main.Look = func(e int) Look {
		look := c.Look(e)
		if !look.colored(l.set) && look.Color == c.Style.Edge {
			look.Color = c.hue(c.traits().EdgeHue, e, look.Color)
		}
		if l.set.ColorTo+l.set.ColorToBy == "" {
			look.ColorTo = look.Color
		}
		return look
	}
	d, err := l.edgeLayer.Draw(ctx, &main)
	if err != nil {
		return d, err
	}
	for i, e := range c.Items {
		look := main.Look(e)
		if twins := c.Layout.TwinRoutes; len(twins) > 0 && twins[e] != nil {
			paler := look
			paler.Alpha = num.Mul(look.Alpha, shadow)
			d.Marks = append(d.Marks, paler.Mark(curve.Simplest(twins[e].Map(c.Project))))
		}
		d.Marks = appendEnds(d.Marks, d.Bodies[i], look)
	}
	return d, ctx.Err()
}

// appendEnds adds a symbol at each end of an edge that has no arrowhead there, unless the line would hide it.
func appendEnds(marks []scene.Mark, body Body, look Look) []scene.Mark {
	line := curve.Stroke(body.Shape)
	if line == nil || look.Size < 1 {
		return marks
	}
	look.Width, look.Fill = 0, look.Color
	if body.FromHead == 0 {
		marks = append(marks, look.Mark(look.Symbol(line[0].To)))
	}
	if body.ToHead == 0 {
		look.Fill = look.ColorTo
		marks = append(marks, look.Mark(look.Symbol(curve.End(line))))
	}
	return marks
}
