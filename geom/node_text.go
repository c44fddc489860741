package geom

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_text", NodeText)

// NodeText names each node. It takes label, outside, color, size, alpha, placement,
// align, nudge, angle, priority, wrap, font, bold, italic, tooltip and link.
//
// Texts have a halo, and avoid each other, the nodes and, where they can, the
// edges. Where not all fit, the least important give way and a warning counts
// them. By default they turn outward from the rim of a circle, from a line or two
// columns of nodes and from a tree's many leaves, and stand in for the nodes
// where no layer draws those, so that edges end at the texts. Where the layout
// gives areas, they go inside those that they fit. [Align], [Nudge] and [Angle]
// give each text one place, where it gives way only to other texts.
func NodeText(opts ...Option) Layer { return nodeText{Apply(opts...)} }

type nodeText struct{ set Settings }

func (l nodeText) Declare(env Env) (Declaration, error) {
	if l.set.Placement == "none" && l.set.LabelBy != "" {
		return Declaration{Name: "geom.NodeText"}, &param.Error{Err: fault.Aboutf("label_by", "with placement none it does not use label_by")}
	}
	return Declaration{
		Name: "geom.NodeText", Class: scene.Labels, Per: PerNode, Settings: env.named(l.set),
		Takes: []string{
			"label", "outside", "color", "alpha", "size", "placement", "align", "nudge_x", "nudge_y", "angle",
			"priority", "wrap", "font", "bold", "italic", "tooltip", "link",
		},
		Default: Look{Color: env.Style.Ink, Size: env.Style.FontSize},
		Sizes:   env.fontSizes(),
		Key: func(look Look) []scene.Mark {
			return []scene.Mark{{Shape: env.text(l.set, "a", look.Size, scene.Point{}), Style: scene.Style{Fill: l.ink(env, look)}}}
		},
	}, l.set.checkPlacement()
}

func (l nodeText) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if l.set.Placement == "none" {
		return Drawing{}, nil
	}
	free := l.set.Placement == "" && !l.set.pinned()
	if (free || l.set.Placement == "outward") && len(c.Layout.Headings) > 0 {
		return l.headed(ctx, c)
	}
	if free && len(c.Layout.Areas) > 0 {
		return l.inside(ctx, c)
	}
	d := Drawing{Bodies: make([]Body, len(c.Items))}
	if l.set.PriorityBy != "" && l.set.Placement == "center" {
		d.Warnings = []string{"priority_by has no effect, since no centred text gives way"}
	}
	outward, hangs, degree := l.outward(c), hanging(c), degrees(c)
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		v := c.Items[i]
		look, body := c.Look(v), c.NodeBodies[v]
		name := c.nodeName(l.set, v, look)
		if !blank(look.Outside) {
			d.Labels = append(d.Labels, c.outsideLabel(l.set, v, look, curve.Reach(body.Shape)))
		}
		if blank(name) {
			return
		}
		label := Label{
			Text: c.text(l.set, name, look.Size, c.Pos[v]), Style: c.Halo(l.ink(c.Env, look), look.Size),
			Tooltip: look.Tooltip, Link: look.Link, Item: v, Priority: look.Priority, Clearance: curve.Reach(body.Shape),
		}
		if len(c.GroupBodies) > 0 {
			label.Style.Stroke = c.ground(c.Pos[v])
		}
		c.restyle(&label, look.Own.Label, l.set, l.set.Size != nil || l.set.SizeBy != "", look.colored(l.set))
		if l.set.PriorityBy == "" {
			label.Priority, label.TieBreak = rounded(label.Clearance+look.Size, 100), float64(degree[v])
		}
		switch {
		case l.set.pinned():
			d.Bodies[i] = l.pin(c, &label, look)
		case l.set.Placement == "center" || l.set.Placement == "" && body.Shape == nil && c.Layout.Boxes:
			d.Bodies[i] = l.center(c, &label, body)
		case l.set.Placement == "" && c.Layout.Boxes && blank(look.Outside): // a point in a diagram, which keeps room for its name
			label.Role = OutsideLabel
			if len(c.Layout.OutsideLabels) > 0 {
				label.Text.At, label.Fixed = c.Project(c.Layout.OutsideLabels[v]), true
			}
		case outward(v) != scene.Point{}:
			label.Outward, label.Marks = outward(v), nil
			if l.set.Wrap == nil {
				label.Text.Content = name // wrapped, it would take its neighbours' room
			}
		case l.set.Placement == "" && body.Shape == nil:
			label.Along = []scene.Point{c.Pos[v]}
			d.Bodies[i] = textBody(label)
		case l.set.Placement == "" && hangs(v, label.Text):
			for _, side := range []scene.Point{c.flow(), c.flow().Perp(), c.flow().Perp().Scale(-1)} {
				label.Along = append(label.Along, curve.Beyond(c.Pos[v], side, label.Text.Extent(), label.Clearance+3))
			}
			label.Text.At = label.Along[0]
		}
		d.Labels = append(d.Labels, label)
	})
	return d, err
}

// ink keeps a colour from the theme's palettes dark enough to read.
func (l nodeText) ink(env Env, look Look) scene.Color {
	if l.set.ColorBy != "" && l.set.ColorScale == nil {
		look.Color = look.Color.Readable(env.Style.Paper)
	}
	return look.Color.Faded(look.Alpha)
}

// center fixes a label on its node. It returns the text's own body if the node has none.
func (l nodeText) center(c *Canvas, label *Label, body Body) Body {
	label.Fixed = true
	if body.Shape == nil {
		return textBody(*label)
	}
	ink := label.Bounds().Grow(-num.Mul(label.Text.Size, 0.15))
	if inside := curve.Inside(body.Shape); inside(ink.Min) && inside(ink.Max) {
		label.Style.Stroke, label.Style.Width = scene.Color{}, 0
		if l.set.Color == "" {
			label.Style.Fill = label.Style.Fill.Readable(body.Fill.Over(c.Style.Paper))
		}
	}
	return Body{}
}

// textBody is the body of a node that only its label stands for.
func textBody(label Label) Body {
	return Body{Shape: scene.Box{Rect: label.Bounds().Grow(3), Radius: 3}, Text: true}
}

// outward returns the direction in which each node's label turns, or zero.
func (l nodeText) outward(c *Canvas) func(v int) scene.Point {
	center, traits := c.Project(scene.Point{}), c.traits()
	if !c.Layout.Radial {
		center = c.Project(scene.Bounds(c.Layout.Pos...).Center())
	}
	direction := func(v int) scene.Point { return c.Pos[v].Sub(center).Unit() }
	switch {
	case traits.Tree != nil && traits.Tree.Leaves == trait.Splayed:
		direction = func(v int) scene.Point { return c.Pos[v].Sub(c.Pos[max(traits.Tree.Parent[v], 0)]).Unit() }
	case traits.TwoColumns:
		direction = func(v int) scene.Point { return scene.Point{X: math.Copysign(1, c.Pos[v].X-center.X)} }
	case traits.Row:
		direction = func(int) scene.Point { return scene.Point{Y: 1} }
	case !c.Layout.Radial && c.Layout.Flow != scene.Point{}:
		direction = func(int) scene.Point { return c.flow() }
	}
	turns := func(int) bool { return l.set.Placement == "outward" }
	if l.set.Placement == "" && !c.Layout.Boxes {
		turns = onRim(c)
	}
	return func(v int) scene.Point {
		if turns(v) {
			return direction(v)
		}
		return scene.Point{}
	}
}

// onRim finds the nodes that stand side by side at the border of the drawing,
// if they are too many for level labels: a tree's leaves, a line, a circle.
func onRim(c *Canvas) func(v int) bool {
	traits := c.traits()
	rim := func(v int) bool {
		switch {
		case traits.Tree != nil && traits.Tree.Leaves == trait.Scattered:
			return false
		case traits.Leaf != nil:
			return traits.Leaf[v]
		case traits.Rim != nil:
			return traits.Rim[v]
		}
		return traits.Row || traits.TwoColumns
	}
	const few = 12
	count := countNodes(c, rim)
	return func(v int) bool { return count > few && rim(v) }
}

// hanging finds the leaves of a tree whose level labels have room beyond them.
func hanging(c *Canvas) func(v int, text scene.Text) bool {
	leaf, tree := c.traits().Leaf, c.traits().Tree
	if leaf == nil || tree != nil && tree.Leaves != trait.AtBorder || c.Layout.Radial || c.Layout.Boxes {
		return func(int, scene.Text) bool { return false }
	}
	leaves := countNodes(c, func(v int) bool { return leaf[v] })
	room, sideways := c.Panel.W/float64(max(1, leaves)), c.flow().Y == 0
	return func(v int, text scene.Text) bool { return leaf[v] && (sideways || text.Extent().W < room) }
}

func countNodes(c *Canvas, counts func(v int) bool) (count int) {
	for _, v := range c.Nodes {
		if counts(v) {
			count++
		}
	}
	return count
}

func degrees(c *Canvas) []int32 {
	degree := make([]int32, c.Graph.NumNodes())
	for _, e := range c.Edges {
		u, v := c.Graph.Ends(e)
		degree[u]++
		degree[v]++
	}
	return degree
}
