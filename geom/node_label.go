package geom

import (
	"cmp"
	"context"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_label", NodeLabel)

// NodeLabel draws each node as a shape that fits its label: a rounded box, or
// another of [BoxShapes]. With [RowsBy] it is a table. It takes label, rows, outside,
// shape, fill, size, alpha, label_color, font, bold, italic, wrap, align, padding, tooltip
// and link, and color, width and dash for the outline. Unless it is given one, the
// text takes a colour that can be read on the fill.
//
// The diagram layouts make room for the shapes. Under any other, those that would
// cover each other are moved apart, as by Separate in [layout.Adjust], or named in a
// warning if their positions mean something.
func NodeLabel(opts ...Option) Layer { return nodeLabel{Apply(opts...)} }

// BoxShapes lists the values of the channel shape for [NodeLabel].
func BoxShapes() []string { return outline.Names() }

type nodeLabel struct{ set Settings }

func (l nodeLabel) Declare(env Env) (Declaration, error) {
	return Declaration{
		Name: "geom.NodeLabel", Class: scene.Nodes, Per: PerNode, Settings: env.named(l.set), Boxes: true,
		Takes: []string{
			"label", "rows", "outside", "shape", "fill", "color", "alpha", "size", "width", "dash",
			"label_color", "font", "bold", "italic", "wrap", "align", "padding", "tooltip", "link",
		},
		Default: Look{Fill: env.Style.Box, Color: env.Style.Node, Size: env.boxFontSize(), Width: 1},
		Sizes:   env.fontSizes(), Widths: [2]float64{0.75, 3}, Tint: 0.68,
		Key: func(look Look) []scene.Mark { return l.key(env, look) },
	}, nil
}

func (e Env) boxFontSize() float64 { return e.Style.FontSize + 1 }

// key is a small shape, with a letter if that is what the legend may be about.
func (l nodeLabel) key(env Env, look Look) []scene.Mark {
	b := nodeBox{c: &Canvas{Env: env}, set: l.set, look: look, shape: outline.Named(look.Shape), ground: env.Style.Paper, ink: new(boxInk)}
	sized := l.set.SizeBy != "" && look.Size != env.boxFontSize() // the key is in the legend of sizes
	switch {
	case sized && l.set.SizeBy != l.set.FillBy && l.set.SizeBy != l.set.ColorBy: // a box about the letter would dwarf the graph
		return []scene.Mark{{Shape: env.text(l.set, "a", look.Size, scene.Point{}), Style: scene.Style{Fill: env.Style.Ink}}}
	case sized || l.set.LabelColorBy != "":
		b.name = "a"
	case l.set.ShapeBy == "":
		b.shape, b.own.FixedSize, b.own.MinWidth, b.own.MinHeight = outline.Named("rounded"), true, 18, 12
	case !b.shape.Textless:
		b.own.FixedSize, b.own.MinWidth, b.own.MinHeight = true, 30, 20
	}
	drawn := b.draw()
	return append(drawn.shapes, drawn.texts...)
}

func (l nodeLabel) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	// All shapes come before all texts, which keeps like marks together in the
	// SVG, unless shapes may overlap and so have to hide each other's text.
	d := Drawing{Marks: make([]scene.Mark, 0, 2*len(c.Items)), Bodies: make([]Body, 0, len(c.Items))}
	texts := make([]scene.Mark, 0, len(c.Items))
	var ink boxInk
	direction := groupDirections(c.Graph)
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		v := c.Items[i]
		look := c.Look(v)
		drawn := nodeBox{
			c: c, set: l.set, look: look, own: c.Graph.NodeLook(v), name: c.nodeName(l.set, v, look),
			shape: outline.Named(look.Shape), at: c.Pos[v], ground: c.ground(c.Pos[v]), ink: &ink, direction: direction(v),
		}.draw()
		drawn.body.Boxed = true
		d.Bodies, d.Marks = append(d.Bodies, drawn.body), append(d.Marks, drawn.shapes...)
		switch {
		case drawn.overflow != scene.Size{}:
			d.Labels = append(d.Labels, overflowing(v, c.Pos[v], drawn))
		case c.Layout.Pixels:
			texts = append(texts, drawn.texts...)
		default:
			d.Marks = append(d.Marks, drawn.texts...)
		}
		for name, box := range drawn.ports {
			if d.Ports == nil {
				d.Ports = map[Port]scene.Rect{}
			}
			d.Ports[Port{Node: v, Name: name}] = box
		}
		if !blank(look.Outside) {
			const air = 2 // pixels, since a shape's outline has no halo as a point's has
			d.Labels = append(d.Labels, c.outsideLabel(l.set, v, look, curve.Reach(drawn.body.Shape)+air))
		}
	})
	d.Marks = append(d.Marks, texts...)
	return d, err
}

// overflowing makes a label of a text that is larger than its shape, so that layouts keep room for it.
func overflowing(v int, at scene.Point, drawn drawnBox) Label {
	label := Label{Text: scene.Text{At: at}, Item: v, Fixed: true, Size: drawn.overflow, Marks: drawn.texts}
	for i, m := range label.Marks {
		label.Marks[i].Shape = curve.Move(m.Shape, at.Scale(-1))
	}
	return label
}

// groupDirections tells the direction of the innermost group around a node that has one.
func groupDirections(g *graph.Graph) func(v int) string {
	groups, byID := g.Groups(), map[string]string{}
	for _, group := range groups {
		byID[group.ID] = cmp.Or(group.Look.Direction, byID[group.Parent])
	}
	return func(v int) string {
		if i, ok := g.GroupOf(v); ok {
			return byID[groups[i].ID]
		}
		return ""
	}
}
