package geom

import (
	"context"
	"fmt"
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/delaunay"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_voronoi", NodeVoronoi)

// NodeVoronoi gives each node the ground that is nearer to it than to any other, up to
// [MaxRadius] away and within [Padding] of the nodes' bounds. By default the radius
// follows the nodes' spacing, so that the cells make a land with a coast. Nodes that
// a filter leaves out keep their ground, which stays blank.
//
// It takes fill, alpha, max_radius, padding, tooltip and link, and color, width and dash
// for the borders. Add it before the edges and nodes, so that it lies under them.
func NodeVoronoi(opts ...Option) Layer { return nodeVoronoi{Apply(opts...)} }

// MaxRadius sets how far a cell of [NodeVoronoi] reaches from its node, in pixels. With a large one, the cells fill a rectangle.
func MaxRadius(px float64) Option { return func(s *Settings) { s.MaxRadius = &px } }

type nodeVoronoi struct{ set Settings }

// cellTint pales the cells' colours, so that edges and labels show on them.
const cellTint = 0.62

// widestCoast is the most that cells reach beyond the nodes by default, in pixels.
const widestCoast = 80

func (l nodeVoronoi) Declare(env Env) (Declaration, error) {
	return Declaration{
		Name: "geom.NodeVoronoi", Class: scene.Annotations, Per: PerNode, Settings: l.set, Tint: cellTint,
		Takes:   []string{"fill", "color", "alpha", "width", "dash", "max_radius", "padding", "tooltip", "link"},
		Default: Look{Fill: env.Style.Node.Mix(env.Style.Paper, 0.8), Color: env.Style.Paper, Width: rounded(env.pointRadius()/4, 10)},
		Widths:  [2]float64{0.5, 3},
		Key: func(look Look) []scene.Mark {
			return []scene.Mark{look.Mark(scene.Box{Rect: scene.Around(scene.Point{}, scene.Size{W: 22, H: 18}), Radius: 4})}
		},
	}, nil
}

func (l nodeVoronoi) Draw(ctx context.Context, c *Canvas) (d Drawing, err error) {
	if len(c.Items) == 0 {
		return d, nil
	}
	sites := index.Pick(c.Pos, c.Nodes)
	bounds := scene.Bounds(sites...)
	radius := or(l.set.MaxRadius, usualRadius(bounds.Size(), len(sites)))
	cells, err := delaunay.Cells(ctx, sites, bounds.Grow(or(l.set.Padding, min(radius, widestCoast))))
	if err != nil {
		return d, err
	}
	byNode := make([][]scene.Point, len(c.Pos))
	for i, v := range c.Nodes {
		byNode[v] = cells[i]
	}
	var without []int
	err = progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		v := c.Items[i]
		if len(byNode[v]) < 3 {
			without = append(without, v)
			return
		}
		d.Marks = append(d.Marks, c.Look(v).Mark(withinDisc(byNode[v], scene.Circle{Center: c.Pos[v], Radius: radius})))
	})
	if len(without) > 0 {
		d.Warnings = []string{fmt.Sprintf("%d nodes have no ground of their own, such as %q", len(without), c.Graph.ID(without[0]))}
	}
	return d, err
}

// usualRadius is a little less than the distance between so many nodes, were they spread evenly over a room.
func usualRadius(room scene.Size, nodes int) float64 {
	const share, least = 0.7, 12 // the latter in pixels
	spacing := max(math.Sqrt(room.W*room.H/float64(nodes)), max(room.W, room.H)/float64(nodes))
	return num.Clamp(num.Mul(spacing, share), least, widestCoast)
}

// withinDisc is the part of a convex polygon that lies in a disc, whose centre is in it.
func withinDisc(polygon []scene.Point, disc scene.Circle) scene.Shape {
	var path scene.Path
	followRim := func(to scene.Point) {
		const unseen = 1e-6 // pixels; a smaller gap may be rounding, and run the wrong way
		if curve.End(path).Dist(to) < unseen {
			return
		}
		a, b := curve.End(path).Sub(disc.Center), to.Sub(disc.Center)
		path = curve.Arc(path, disc.Center, math.Pi-num.Atan2(a.Cross(b), -a.Dot(b)))
	}
	for i, p := range polygon {
		side := polygon[(i+1)%len(polygon)].Sub(p)
		along, toCenter := side.Unit(), disc.Center.Sub(p)
		halfChord := math.Sqrt(max(0, num.Sq(disc.Radius)-num.Sq(along.Cross(toCenter))))
		enter, leave := max(0, along.Dot(toCenter)-halfChord), min(side.Len(), along.Dot(toCenter)+halfChord)
		if enter >= leave {
			continue
		}
		if path == nil {
			path = path.MoveTo(p.Add(along.Scale(enter)))
		}
		followRim(p.Add(along.Scale(enter)))
		path = path.LineTo(p.Add(along.Scale(leave)))
	}
	if path == nil {
		return disc
	}
	followRim(path[0].To)
	return path.Closed()
}
