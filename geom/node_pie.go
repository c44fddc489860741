package geom

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("node_pie", NodePie, "slices_by")

// NodePie draws each node as a pie chart of [SlicesBy], clockwise from the top. It also
// takes size, alpha, tooltip and link, and color and width for the lines around the slices.
// A node with nothing to share out is a neutral disc, and a warning counts those.
func NodePie(opts ...Option) Layer { return nodePie{Apply(opts...)} }

// Pie is the slices of one node, none of them empty.
type Pie []Slice

// Slice is a part of a [Pie].
type Slice struct {
	Fill  scene.Color
	Share float64 // those of a pie add up to 1
}

type nodePie struct{ set Settings }

func (l nodePie) Declare(env Env) (Declaration, error) {
	radius := rounded(num.Mul(env.pointRadius(), 1.7), 10) // slices need more room than one colour
	d := Declaration{
		Name: "geom.NodePie", Class: scene.Nodes, Per: PerNode, Settings: l.set,
		Takes:   []string{"slices", "size", "color", "alpha", "width", "tooltip", "link"},
		Default: Look{Fill: env.Style.Edge, Color: env.Style.Paper, Size: radius, Width: rounded(min(radius/12, 1), 10)},
		Sizes:   [2]float64{num.Mul(radius, 0.55), num.Mul(radius, 2)}, Widths: [2]float64{0.5, 3},
		Key: func(look Look) []scene.Mark {
			if l.set.SizeBy == "" || look.Size == radius {
				look.Size = 7
			}
			return []scene.Mark{look.Mark(scene.Circle{Radius: look.Size})}
		},
	}
	if l.set.SlicesBy == "" {
		return d, errors.New("it needs slices_by")
	}
	return d, nil
}

func (l nodePie) Draw(ctx context.Context, c *Canvas) (Drawing, error) {
	d := Drawing{Bodies: make([]Body, len(c.Items))}
	var empty []int
	shrink := c.ownSizeFactor()
	err := progress.Loop(ctx, "draw", len(c.Items), func(i int) {
		v := c.Items[i]
		look := c.Look(v)
		if look.Own.Size {
			look.Size = num.Mul(look.Size, shrink)
		}
		disc, pie := scene.Circle{Center: c.Pos[v], Radius: look.Size}, Pie{{Fill: c.Style.Missing, Share: 1}}
		if look.Pie != nil {
			pie = *look.Pie
		} else {
			empty = append(empty, v)
		}
		start := -math.Pi / 2
		for _, slice := range pie {
			look.Fill = slice.Fill
			if len(pie) == 1 {
				d.Marks = append(d.Marks, look.Mark(disc))
				break
			}
			sweep := num.Mul(slice.Share, 2*math.Pi)
			spoke := scene.Polyline(disc.Center, disc.Center.Add(scene.Polar(disc.Radius, start)))
			d.Marks, start = append(d.Marks, look.Mark(curve.Arc(spoke, disc.Center, sweep).Closed())), start+sweep
		}
		d.Bodies[i] = Body{Shape: disc, Fill: look.Fill.Faded(look.Alpha)}
	})
	if len(empty) > 0 {
		d.Warnings = []string{fmt.Sprintf("%d nodes have no slices, such as %q, and get a neutral look", len(empty), c.Graph.ID(empty[0]))}
	}
	return d, err
}
