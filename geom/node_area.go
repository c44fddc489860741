package geom

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("node_tile", NodeTile)
	_ = catalog.Add("node_circle", NodeCircle)
	_ = catalog.Add("node_arc_bar", NodeArcBar)
)

// NodeTile draws the tiles that a layout such as treemap or partition gives its
// nodes. It takes fill, alpha, tooltip and link, and color, width and dash for the
// outline. [NodeText] sets labels inside.
//
// Parents lie under their children. Without a fill, each branch of a tree's first
// fork has a colour, in shades by depth. In a tree of up to 5,000 nodes the default
// tooltip is the node's name, since not every label fits.
func NodeTile(opts ...Option) Layer {
	return nodeArea{"geom.NodeTile", layout.Tile, "tiles, as treemap and partition do", Apply(opts...)}
}

// NodeCircle draws the circles that a layout such as circlepack or cactustree gives
// its nodes. See [NodeTile] for its options.
func NodeCircle(opts ...Option) Layer {
	return nodeArea{"geom.NodeCircle", layout.Disc, "circles, as circlepack and cactustree do", Apply(opts...)}
}

// NodeArcBar draws the parts of rings that a layout such as the circular partition
// gives its nodes. See [NodeTile] for its options.
func NodeArcBar(opts ...Option) Layer {
	return nodeArea{"geom.NodeArcBar", layout.ArcBar, "arc bars, as partition does with circular", Apply(opts...)}
}

type nodeArea struct {
	name  string
	form  layout.Form
	needs string
	set   Settings
}

// mostTooltips is the number of nodes beyond which default tooltips would only swell the file.
const mostTooltips = 5000

func (l nodeArea) Declare(env Env) (Declaration, error) {
	d := Declaration{
		Name: l.name, Class: scene.Nodes, Per: PerNode, Settings: l.set,
		Takes:   []string{"fill", "color", "alpha", "width", "dash", "tooltip", "link"},
		Default: Look{Fill: env.Style.Node, Color: env.Style.Paper, Width: 1},
		Widths:  [2]float64{0.5, 3},
		Key: func(look Look) []scene.Mark {
			if l.form == layout.Disc {
				return []scene.Mark{l.mark(env, look, scene.Circle{Radius: 7})}
			}
			return []scene.Mark{l.mark(env, look, scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 14, H: 14})})}
		},
	}
	if slices.ContainsFunc(env.Layout.Areas, func(a layout.Area) bool { return a.Form == l.form }) {
		return d, nil
	}
	return d, env.needs(env.Graph.NumNodes(), 0, l.needs)
}

func (l nodeArea) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	if len(c.Layout.Areas) == 0 {
		return Drawing{}, nil
	}
	d := Drawing{Marks: make([]scene.Mark, 0, len(c.Items)), Bodies: make([]Body, len(c.Items))}
	order, tree := underFirst(c), c.traits().Tree
	var shades *branchShades
	if tree != nil {
		shades = newBranchShades(c.Env)
	}
	err := progress.Loop(ctx, "draw", len(order), func(k int) {
		v := c.Items[order[k]]
		if c.Layout.Areas[v].Form != l.form {
			return
		}
		a, look := c.area(v), c.Look(v)
		switch {
		case tree == nil && !look.filled(l.set) && look.Fill == c.Style.Node:
			look.Fill = c.hue(c.traits().NodeHue, v, look.Fill)
		case tree == nil:
		case !look.filled(l.set):
			look.Fill = shades.of(v)
		case look.Fill == c.Style.Missing && !c.traits().Leaf[v]:
			look.Fill = shades.neutral(v)
		}
		if l.set.Width == nil && l.set.WidthBy == "" && !look.colored(l.set) {
			look.Width = seamWidth(a)
		}
		if tree != nil && tree.Nested && a.Form == layout.Disc && !c.traits().Leaf[v] && !look.colored(l.set) {
			look.Color = shades.rim(look.Fill)
		}
		if (tree != nil || len(c.Layout.Ribbons) > 0) && l.set.TooltipBy+look.Tooltip == "" && c.Graph.NumNodes() <= mostTooltips {
			look.Tooltip = c.areaTooltip(v)
		}
		mark := l.mark(c.Env, look, shapeOf(a))
		d.Marks, d.Bodies[order[k]] = append(d.Marks, mark), Body{Shape: mark.Shape, Fill: mark.Style.Fill}
	})
	return d, err
}

func (l nodeArea) mark(env Env, look Look, shape scene.Shape) scene.Mark {
	if !look.colored(l.set) && l.set.WidthBy+l.set.Dash+l.set.DashBy != "" {
		look.Color = env.Style.Ink // the outline is meant to be seen, not just to part neighbours
	}
	return look.Mark(shape)
}

// underFirst orders the indices of the items so that none hides a smaller one, or its child.
func underFirst(c *Canvas) []int {
	order := index.UpTo[int](len(c.Items))
	if tree := c.traits().Tree; tree != nil {
		at := make([]int32, c.Graph.NumNodes()) // one more than the index
		for i, v := range c.Items {
			at[v] = int32(i + 1)
		}
		order = order[:0]
		for _, v := range tree.Order {
			if at[v] > 0 {
				order = append(order, int(at[v]-1))
			}
		}
		return order
	}
	sizes := make([]float64, len(order))
	for i, v := range c.Items {
		size := c.Layout.Areas[v].Bounds().Size()
		sizes[i] = size.W * size.H
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(sizes[j], sizes[i]) })
	return order
}

// area is a node's in pixels. Its angles run from the x axis towards the y axis, which points down.
func (c *Canvas) area(v int) layout.Area {
	a := c.Layout.Areas[v]
	return layout.Area{
		Form: a.Form, Center: c.Project(a.Center), Across: c.vector(a.Across), Up: c.vector(a.Up), Header: num.Mul(a.Header, c.Scale),
		Radius: num.Mul(a.Radius, c.Scale), Inner: num.Mul(a.Inner, c.Scale), From: -a.To, To: -a.From,
	}
}

// isWhole reports whether an arc bar goes all the way round.
func isWhole(a layout.Area) bool { return a.To-a.From > 2*math.Pi-1e-9 }

func shapeOf(a layout.Area) scene.Shape {
	switch {
	case a.Form == layout.Tile && (a.Across.Y == 0 && a.Up.X == 0 || a.Across.X == 0 && a.Up.Y == 0):
		return scene.Box{Rect: a.Bounds()}
	case a.Form == layout.Tile:
		top, foot := a.Center.Add(a.Up), a.Center.Sub(a.Up)
		return scene.Polyline(top.Sub(a.Across), top.Add(a.Across), foot.Add(a.Across), foot.Sub(a.Across)).Closed()
	case a.Form == layout.Disc || isWhole(a) && a.Inner == 0:
		return scene.Circle{Center: a.Center, Radius: a.Radius}
	}
	const flat = 0.02 // pixels by which an arc may bulge and be drawn straight
	sweep, from, to := a.To-a.From, scene.Polar(1, a.From), scene.Polar(1, a.To)
	at := func(direction scene.Point, radius float64) scene.Point { return a.Center.Add(direction.Scale(radius)) }
	if a.Radius*sweep*sweep < 8*flat {
		return scene.Polyline(at(from, a.Radius), at(to, a.Radius), at(to, a.Inner), at(from, a.Inner)).Closed()
	}
	p := curve.Arc(scene.Polyline(at(from, a.Radius)), a.Center, sweep)
	if isWhole(a) {
		p = p.Closed().MoveTo(at(to, a.Inner))
	} else {
		p = p.LineTo(at(to, a.Inner))
	}
	if a.Inner > 0 {
		p = curve.Arc(p, a.Center, -sweep)
	}
	return p.Closed()
}

// seamWidth is that of the line that parts an area from its neighbours without swallowing it.
func seamWidth(a layout.Area) float64 {
	across := a.Radius
	switch a.Form {
	case layout.Tile:
		across = 2 * min(a.Across.Len(), a.Up.Len())
	case layout.ArcBar:
		across = min(a.Radius-a.Inner, a.Radius*(a.To-a.From))
	}
	switch {
	case across >= 6:
		return 1
	case across >= 2:
		return 0.4
	}
	return 0
}

// areaTooltip is a node's name, with what its area stands for.
func (c *Canvas) areaTooltip(v int) string {
	name, amount := c.plainName(v), c.traits().NodeAmount
	if tree := c.traits().Tree; tree != nil {
		amount = tree.Amount
	}
	if amount != nil {
		return name + ": " + amount(v)
	}
	return name
}
