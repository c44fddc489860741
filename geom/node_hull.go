package geom

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_hull", NodeHull)

// NodeHull draws a soft, convex outline around each group of nodes. Groups are
// the values of [GroupBy], or else of the attribute that sets fill or color; a
// node without a value is in none. With only a [Filter], the nodes that meet it
// are one group. A hull has the look of its first node.
//
// It takes group, fill, alpha (of the fill), padding and label, and color, width and
// dash for the outline. Add it before the edges and nodes, so that it lies under them.
func NodeHull(opts ...Option) Layer { return nodeHull{Apply(opts...)} }

type nodeHull struct{ set Settings }

func (l nodeHull) Declare(env Env) (Declaration, error) {
	d := Declaration{
		Name: "geom.NodeHull", Class: scene.Annotations, Per: PerNode, Settings: l.set,
		Takes:   []string{"group", "fill", "color", "alpha", "width", "dash", "padding", "label"},
		Default: Look{Fill: env.Style.Node, Alpha: 0.14, Width: 1},
		Key: func(look Look) []scene.Mark {
			return []scene.Mark{l.mark(look, scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 22, H: 16}), Radius: 7})}
		},
	}
	if d.Settings.GroupBy = cmp.Or(l.set.GroupBy, l.set.FillBy, l.set.ColorBy); d.Settings.GroupBy == "" && len(l.set.Filter) == 0 {
		return d, errors.New("it needs group_by, fill_by, color_by or a filter to tell its groups")
	}
	return d, nil
}

func (l nodeHull) Draw(_ context.Context, c *Canvas) (Drawing, error) {
	var d Drawing
	for _, members := range l.groups(c) {
		points := make([]scene.Point, len(members))
		var reach float64
		for i, v := range members {
			points[i], reach = c.Pos[v], max(reach, curve.Reach(c.NodeBodies[v].Shape))
		}
		look, distance := c.Look(members[0]), reach+or(l.set.Padding, 8)
		mark := l.mark(look, curve.Hull(points, distance))
		d.Marks = append(d.Marks, mark)
		if !blank(look.Label) {
			d.Labels = append(d.Labels, l.label(c, look, points, distance))
		}
	}
	return d, nil
}

func (l nodeHull) groups(c *Canvas) [][]int {
	var groups [][]int
	number, single := map[string]int{}, l.set.GroupBy+l.set.FillBy+l.set.ColorBy == ""
	for _, v := range c.Items {
		name := c.Look(v).Group
		if name == "" && !single {
			continue
		}
		if _, ok := number[name]; !ok {
			number[name], groups = len(groups), append(groups, nil)
		}
		groups[number[name]] = append(groups[number[name]], v)
	}
	return groups
}

func (l nodeHull) mark(look Look, shape scene.Shape) scene.Mark {
	look.Fill, look.Color = l.colors(look)
	mark := look.Mark(shape)
	if look.Width > 0 {
		mark.Style.Stroke = look.Color
	}
	return mark
}

// colors lets the fill and the outline stand in for each other.
func (l nodeHull) colors(look Look) (fill, outline scene.Color) {
	switch {
	case l.set.Color+l.set.ColorBy == "":
		return look.Fill, look.Fill.Faded(0.5)
	case l.set.Fill+l.set.FillBy == "":
		return look.Color, look.Color
	}
	return look.Fill, look.Color
}

// label names a hull just outside it, as far from the middle of the drawing as there is room.
func (l nodeHull) label(c *Canvas, look Look, points []scene.Point, distance float64) Label {
	text := c.text(Settings{Bold: true}, look.Label, c.Style.FontSize+1, scene.Point{})
	size, rim := text.Extent(), curve.NewWalk(curve.Hull(points, distance))
	inner, middle := scene.Bounds(points...).Center(), c.Project(scene.Bounds(c.Layout.Pos...).Center())
	const spots = 24
	along := make([]scene.Point, spots)
	for i := range along {
		p := rim.At(float64(i) / spots)
		along[i] = curve.Beyond(p, p.Sub(inner).Unit(), size, 2)
	}
	slices.SortStableFunc(along, func(p, q scene.Point) int { return cmp.Compare(q.Dist(middle), p.Dist(middle)) })
	text.At = along[0]
	fill, _ := l.colors(look)
	ink := fill.Over(c.Style.Paper).Readable(c.Style.Paper)
	return Label{Text: text, Style: c.Halo(ink, text.Size), Along: along, Priority: math.MaxFloat32}
}
