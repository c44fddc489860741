package geom

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/contour"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/delaunay"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_hull", NodeHull)

// NodeHull draws a soft outline around each group of nodes, convex unless it is given a [Concavity]. Groups are
// the values of [GroupBy], or else of the attribute that sets fill or color; a
// node without a value is in none. With only a [Filter], the nodes that meet it
// are one group. A hull has the look of its first node.
//
// It takes group, fill, alpha (of the fill), padding, concavity, label and font, and color, width and
// dash for the outline. Add it before the edges and nodes, so that it lies under them.
func NodeHull(opts ...Option) Layer { return nodeHull{Apply(opts...)} }

// Concavity sets how closely a hull follows its nodes: from 0, which is convex, to 1, at which it
// enters every bay that is wider than their usual spacing. It stays in one piece, without holes.
func Concavity(concavity float64) Option { return func(s *Settings) { s.Concavity = &concavity } }

type nodeHull struct{ set Settings }

func (l nodeHull) Declare(env Env) (Declaration, error) {
	d := Declaration{
		Name: "geom.NodeHull", Class: scene.Annotations, Per: PerNode, Settings: l.set,
		Takes:   []string{"group", "fill", "color", "alpha", "width", "dash", "padding", "concavity", "label", "font"},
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

func (l nodeHull) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	var d Drawing
	for _, members := range l.groups(c) {
		points := make([]scene.Point, len(members))
		var reach float64
		for i, v := range members {
			points[i], reach = c.Pos[v], max(reach, curve.Reach(c.NodeBodies[v].Shape))
		}
		outline, err := l.outline(ctx, points, reach+or(l.set.Padding, 8))
		if err != nil {
			return d, err
		}
		look := c.Look(members[0])
		d.Marks = append(d.Marks, l.mark(look, outline))
		if !blank(look.Label) {
			d.Labels = append(d.Labels, l.label(c, look, points, outline))
		}
	}
	return d, nil
}

// outline keeps a distance around the points.
func (l nodeHull) outline(ctx context.Context, points []scene.Point, distance float64) (scene.Path, error) {
	if or(l.set.Concavity, 0) == 0 {
		return curve.Hull(points, distance), nil
	}
	const (
		narrowestBay = 3   // in distances: the outline on both sides, and some ground between
		tolerance    = 0.1 // pixels
	)
	corners, err := delaunay.ConcaveHull(ctx, points, *l.set.Concavity, num.Mul(distance, narrowestBay))
	if err != nil {
		return nil, err
	}
	return contour.Path([][]scene.Point{contour.Outline(corners, max(distance, 1))}, tolerance), nil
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
func (l nodeHull) label(c *Canvas, look Look, points []scene.Point, outline scene.Path) Label {
	text := c.text(Settings{Bold: true, Font: l.set.Font}, look.Label, c.Style.FontSize+1, scene.Point{})
	size, rim := text.Extent(), curve.NewWalk(outline)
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
