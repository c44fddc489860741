package geom

import (
	"context"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("node_range", NodeRange)
	_ = catalog.Add("node_tab", NodeTab)
)

// NodeRange draws each node as the line that the layout fabric gives it. It takes
// color, or fill in its place, and alpha, width, dash, tooltip and link.
func NodeRange(opts ...Option) Layer { return nodeRange{Apply(opts...)} }

type nodeRange struct{ set Settings }

func (l nodeRange) Declare(env Env) (Declaration, error) {
	width := rounded(num.Clamp(env.nominalCell()/6, 0.3, 2), 10)
	return Declaration{
		Name: "geom.NodeRange", Class: scene.Nodes, Per: PerNode, Settings: l.set,
		Takes:   []string{"fill", "color", "alpha", "width", "dash", "tooltip", "link"},
		Default: Look{Fill: env.Style.Edge, Width: width, Alpha: 0.5}, Widths: [2]float64{num.Half(width), num.Mul(width, 4)},
		Key: func(look Look) []scene.Mark {
			if l.set.AlphaBy+l.set.WidthBy == "" {
				look.Alpha, look.Width = 1, 3
			}
			return []scene.Mark{l.mark(look, scene.Line{From: scene.Point{X: -12}, To: scene.Point{X: 12}})}
		},
	}, env.needs(env.Graph.NumNodes(), len(env.Layout.Ranges), "nodes as lines, as fabric does")
}

func (l nodeRange) mark(look Look, line scene.Shape) scene.Mark {
	if !look.colored(l.set) {
		look.Color = look.Fill
	}
	look.Fill = scene.Color{}
	return look.Mark(line)
}

func (l nodeRange) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if len(c.Layout.Ranges) == 0 {
		return Drawing{}, nil
	}
	d := Drawing{Bodies: make([]Body, len(c.Items))}
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		v := c.Items[i]
		look, line := c.Look(v), c.Layout.Ranges[v].Map(c.Project)
		if !look.filled(l.set) && look.Fill == c.Style.Edge {
			look.Fill = c.hue(c.traits().NodeHue, v, look.Fill)
		}
		if len(line) > 1 {
			d.Marks = append(d.Marks, l.mark(look, curve.Simplest(line)))
			d.Bodies[i] = Body{Shape: scene.Box{Rect: line.Bounds().Grow(num.Half(look.Width))}}
		}
	})
	return d, err
}

// NodeTab draws a small tab at the head of each node's row and column in the layout matrix,
// to show an attribute of the nodes. It takes the options of [NodeTile].
func NodeTab(opts ...Option) Layer { return nodeTab{Apply(opts...)} }

type nodeTab struct{ set Settings }

// A tab's distance from the matrix and its depth, in pixels.
const tabGap, tabDepth = 2, 6

func (l nodeTab) Declare(env Env) (Declaration, error) {
	return Declaration{
		Name: "geom.NodeTab", Class: scene.Nodes, Per: PerNode, Settings: l.set,
		Takes:   []string{"fill", "color", "alpha", "width", "dash", "tooltip", "link"},
		Default: Look{Fill: env.Style.Node, Color: env.Style.Muted}, Widths: [2]float64{0.5, 3},
		Key: func(look Look) []scene.Mark {
			return []scene.Mark{painted(l.set, look).Mark(scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 12, H: 12})})}
		},
	}, env.needs(env.Graph.NumNodes(), len(env.Layout.Headings), "rows and columns, as matrix does")
}

func (l nodeTab) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	headings := c.headings()
	d := Drawing{Bodies: make([]Body, len(c.Items))}
	err := progress.Loop(ctx, "draw", len(headings), func(i int) {
		h := headings[i]
		shape := shapeOf(layout.Area{
			Form: layout.Tile, Center: h.At.Add(h.Outward.Scale(tabGap + tabDepth/2)),
			Across: h.Outward.Scale(tabDepth / 2), Up: h.Outward.Perp().Scale(num.Half(h.Breadth)),
		})
		d.Marks, d.Bodies[h.item] = append(d.Marks, painted(l.set, c.Look(h.Node)).Mark(shape)), Body{Shape: shape}
	})
	return d, err
}
