package geom

import (
	"context"
	"errors"
	"math"
	"strings"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/typeset"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("group_box", GroupBox)

// GroupBox draws the groups that the layout has given a region as labelled boxes, each
// a shade deeper than the one around it. A plot draws them so by itself, under all
// else; add this layer to change their look.
//
// It takes label, fill, alpha, size, label_color, font, italic, wrap, tooltip and link,
// and color, width and dash for the outline. A group has the attributes id, label,
// parent and depth, its own, and each node attribute on which all its nodes agree.
func GroupBox(opts ...Option) Layer { return groupBox{Apply(opts...)} }

type groupBox struct{ set Settings }

const (
	groupRadius = 8    // of a box's corners, in pixels
	groupShade  = 0.06 // the opacity of the default fill, which adds up where boxes nest
)

func (l groupBox) Declare(env Env) (Declaration, error) {
	d := Declaration{
		Name: "geom.GroupBox", Class: scene.Annotations, Per: PerGroup, Settings: l.set, Tint: 0.86,
		Takes: []string{
			"label", "fill", "color", "alpha", "size", "width", "dash", "label_color", "font", "italic", "wrap", "tooltip", "link",
		},
		Default: Look{Fill: env.Style.Muted.Faded(groupShade), Color: env.Style.Edge.Mix(env.Style.Paper, 0.25), Size: env.Style.FontSize + 1, Width: 1},
		Key: func(look Look) []scene.Mark {
			return []scene.Mark{l.colors(env, look).Mark(scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 22, H: 16}), Radius: 4})}
		},
	}
	if l.set.SizeBy != "" {
		return d, &fault.Key{Name: "size_by", Err: errors.New("it does not use size_by, since the layout measures each label before it knows all groups")}
	}
	return d, nil
}

func (l groupBox) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	d := Drawing{Bodies: make([]Body, len(c.Items))}
	if len(c.Layout.Groups) == 0 {
		d.Warnings = []string{"the layout " + c.Layout.Name + " gave no groups; layered and grouped do, with their parameter group"}
	}
	grounds := map[int]scene.Color{} // within each group that is drawn
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		group, look := c.Layout.Groups[c.Items[i]], l.colors(c.Env, c.Look(c.Items[i]))
		shape := groupOutline(c, group)
		d.Marks = append(d.Marks, groupMarks(look, group, shape)...)
		d.Bodies[i] = Body{Shape: shape, Fill: look.Fill.Faded(look.Alpha)}
		under := c.Style.Paper
		for outer := group.Outer; outer >= 0; outer = c.Layout.Groups[outer].Outer {
			if ground, drawn := grounds[outer]; drawn {
				under = ground
				break
			}
		}
		grounds[c.Items[i]] = d.Bodies[i].Fill.Over(under)
		if !blank(look.Label) {
			d.Labels = append(d.Labels, l.label(c, c.Items[i], look, grounds[c.Items[i]]))
		}
	})
	return d, err
}

// colors lets the fill and the outline suit each other where only one was asked for.
func (l groupBox) colors(env Env, look Look) Look {
	switch filled, colored := look.filled(l.set), look.colored(l.set); {
	case filled && !colored:
		look.Color = look.Fill.Over(env.Style.Paper).Mix(env.Style.Ink, 0.25)
	case !filled && look.Width == 0 && l.set.Width == nil: // its author only wanted its nodes together
		look.Fill = scene.Color{}
	case !colored && look.Dash != "" && look.Dash != "solid": // dots of the usual grey would not show
		look.Color = env.Style.Muted
	case !filled && colored:
		look.Fill = look.Color.Faded(groupShade * 0.75)
	}
	return look
}

// groupOutline is a box if the group's region is an upright rectangle.
func groupOutline(c *Canvas, group layout.Group) scene.Shape {
	path := scene.Polyline(group.Outline...).Map(c.Project)
	box := scene.Box{Rect: path.Bounds()}
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-6 }
	for _, s := range path {
		if !near(s.To.X, box.Rect.Min.X) && !near(s.To.X, box.Rect.Max.X) || !near(s.To.Y, box.Rect.Min.Y) && !near(s.To.Y, box.Rect.Max.Y) {
			return path.Closed()
		}
	}
	if size := box.Rect.Size(); group.Look.Shape != "box" {
		box.Radius = min(groupRadius, num.Half(size.W), num.Half(size.H))
	}
	return box
}

func groupMarks(look Look, group layout.Group, shape scene.Shape) (marks []scene.Mark) {
	if stripes := group.Look.Stripes; look.Own.Fill && len(stripes) > 0 {
		band := look
		band.Width, look.Fill = 0, scene.Color{}
		for i, part := range outline.Named("box").Parts(shape, 1+len(stripes)) {
			if i > 0 {
				band.Fill = typeset.Color(stripes[i-1], band.Fill)
			}
			marks = append(marks, band.Mark(part))
		}
	}
	return append(marks, look.Mark(shape))
}

func (l groupBox) label(c *Canvas, i int, look Look, ground scene.Color) Label {
	// The label is set as if the group's inside were the paper.
	inside, set := *c, l.set
	inside.Style.Paper, inside.GroupBodies, set.Bold = ground, nil, true
	label := Label{
		Text: c.text(set, look.Label, look.Size, c.Project(c.Layout.Groups[i].LabelAt)), Fixed: true, Item: i,
		Tooltip: look.Tooltip, Link: look.Link,
	}
	ink, given, exact := labelInk(l.set, look)
	if !given {
		ink = typeset.Legible(c.Style.Muted, ground)
	}
	inside.haloed(&label, ink, exact)
	set.Bold = look.Own.Label != nil && look.Own.Label.Grid == nil && len(look.Own.Label.Lines) == 1
	inside.restyle(&label, look.Own.Label, set, l.set.Size != nil, given)
	if align := c.Layout.Groups[i].Look.LabelAlign; label.Marks == nil && strings.Contains(label.Text.Content, "\n") && (align == "" || align == "left") {
		label.Text.At.X, label.Text.Align = label.Bounds().Min.X, scene.Left
	}
	return label
}

// endGroup is the body of the group on which an end of an edge asks to stop, if it is drawn.
func (c *Canvas) endGroup(id string) (inside func(scene.Point) bool) {
	for i, body := range c.GroupBodies {
		if id != "" && c.Layout.Groups[i].ID == id && body.Shape != nil {
			return curve.Inside(body.Shape)
		}
	}
	return nil
}
