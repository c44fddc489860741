package geom

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_point", NodePoint)

// NodePoint draws each node as a symbol. It takes fill, size, shape, alpha,
// tooltip and link, and color, width and dash for the outline.
func NodePoint(opts ...Option) Layer { return nodePoint{Apply(opts...)} }

type nodePoint struct{ set Settings }

func (l nodePoint) Declare(env Env) (Declaration, error) {
	radius := env.pointRadius()
	look := Look{Fill: env.Style.Node, Color: env.Style.Paper, Size: radius}
	if radius >= 2 || l.outlined() { // an outline would swallow a smaller point
		look.Width = rounded(num.Clamp(radius/6, 0.5, 1.2), 10)
	}
	return Declaration{
		Name: "geom.NodePoint", Class: scene.Nodes, Per: PerNode, Settings: l.set, Default: look,
		Takes: []string{"fill", "color", "alpha", "size", "width", "shape", "dash", "tooltip", "link"},
		Sizes: [2]float64{num.Mul(radius, 0.55), min(num.Mul(radius, 2.3)+1.5, 17)}, Widths: [2]float64{0.5, 3},
		Key: func(look Look) []scene.Mark {
			if l.set.SizeBy == "" || look.Size == radius {
				look.Size = num.Clamp(look.Size, 5, 7)
			}
			return []scene.Mark{l.mark(env, look, scene.Point{})}
		},
	}, nil
}

func (l nodePoint) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	d := Drawing{Marks: make([]scene.Mark, len(c.Items)), Bodies: make([]Body, len(c.Items))}
	far, shrink := c.farness(), c.ownSizeFactor()
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		v := c.Items[i]
		look := c.Look(v)
		if !look.filled(l.set) && look.Fill == c.Style.Node {
			look.Fill = c.hue(c.traits().NodeHue, v, look.Fill)
		}
		if look.Own.Size {
			look.Size = num.Mul(look.Size, shrink)
		}
		if far != nil && l.set.Size == nil && l.set.SizeBy == "" && !look.Own.Size {
			look.Size = num.Mul(look.Size, num.Lerp(1.2, 0.7, far(v, v)))
		}
		d.Marks[i] = l.mark(c.Env, look, c.Pos[v])
		d.Bodies[i] = Body{Shape: d.Marks[i].Shape, Fill: d.Marks[i].Style.Fill}
	})
	d.Marks = c.withTwins(d.Marks)
	return d, err
}

func (l nodePoint) mark(env Env, look Look, at scene.Point) scene.Mark {
	colored, filled := look.colored(l.set), look.filled(l.set)
	switch {
	case colored && !filled:
		look.Fill = look.Color
	case !colored && l.outlined():
		look.Color = env.Style.Muted
	case !colored && look.Width > 0:
		// The paler the fill, the darker its outline, which lies inside so that the point looks no larger.
		if pale := paleness(look.Fill, env.Style.Paper); pale > 0 {
			look.Color = look.Fill.Over(env.Style.Paper).Mix(env.Style.Ink, num.Mul(math.Sqrt(pale), 0.55))
			if !look.Own.Size {
				look.Size = max(look.Size-look.Width, num.Half(look.Size))
			}
		}
	}
	return look.Mark(look.Symbol(at))
}

// ownSizeFactor scales the radii that the graph states. They shrink with the positions that
// came with them, and under any layout so far that the points cover a fifth of the panel.
func (c *Canvas) ownSizeFactor() float64 {
	if styled, _ := c.Graph.HasLooks(); !styled {
		return 1
	}
	const mostCover = 0.2
	var squares float64
	for v := range c.Graph.NumNodes() {
		squares += num.Sq(c.Graph.NodeLook(v).Radius)
	}
	if c.traits().Given && !c.Layout.Pixels && c.Scale < 1 {
		return max(c.Scale, min(1, c.pointRadius()/2/math.Sqrt(squares/float64(c.Graph.NumNodes()))))
	}
	return min(1, math.Sqrt(mostCover*c.Panel.W*c.Panel.H/(math.Pi*squares)))
}

// outlined reports whether the outline is meant to be seen, not just to part neighbours.
func (l nodePoint) outlined() bool {
	return l.set.Color+l.set.ColorBy+l.set.WidthBy+l.set.Dash+l.set.DashBy != ""
}

// paleness is 0 for a fill that stands out from the paper, and 1 for the paper's
// own colour. The channels count as in luma, so yellow is pale on white.
func paleness(fill, paper scene.Color) float64 {
	a, b := fill.Over(paper).Light, paper.Light
	apart := func(x, y uint8) int { return int(max(x, y) - min(x, y)) }
	const plain = 700
	return float64(max(0, plain-2*apart(a.R, b.R)-7*apart(a.G, b.G)-apart(a.B, b.B))) / plain
}
