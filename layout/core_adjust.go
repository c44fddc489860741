package layout

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/scene"
)

// Adjust changes the result of another layout, in the order of its fields. By
// name, every layout takes these parameters.
type Adjust struct {
	Layout Layout  `nested:"true"` // [Auto] if nil
	Rotate float64 `param:"rotate" doc:"degrees to turn the layout, counterclockwise"`
	Mirror string  `param:"mirror" enum:"vertical,horizontal" doc:"the axis to mirror in: vertical swaps left and right"`

	Stretch   string  `param:"stretch" enum:"x,y" doc:"the axis to stretch or shrink, until the drawing has the figure's shape"`
	StretchBy float64 `param:"stretch_by" min:"0.001" max:"1000" doc:"the factor to stretch it by instead"`

	Separate    bool     `param:"separate" doc:"move overlapping nodes apart; the figure grows if they need more room"`
	SeparateGap *float64 `param:"separate_gap" min:"0" max:"1e6" doc:"least gap between nodes under separate, in pixels; 0.4 of a typical node's shorter side if unset"`
}

// Place implements [Layout].
func (l Adjust) Place(ctx context.Context, in Input) (*Result, error) {
	if l.SeparateGap != nil && !l.Separate {
		return nil, param.Under("separate_gap", errors.New("it needs separate"))
	}
	if l.StretchBy != 0 && l.Stretch == "" {
		return nil, param.Under("stretch_by", errors.New("it needs stretch"))
	}
	turn := heading(l.Rotate)
	if l.Layout == nil {
		l.Layout = Auto{}
	}
	r, err := Run(ctx, l.Layout, in.turnedBy(turn, l.Mirror))
	if err != nil {
		return nil, err
	}
	if l.Rotate != 0 {
		r = r.mapped(func(p scene.Point) scene.Point { return p.Turn(turn) })
		if r.Boxes && turn.X != 0 && turn.Y != 0 {
			r.routeToCentres(in.Graph)
		}
	}
	if l.Mirror != "" {
		r = r.mapped(func(p scene.Point) scene.Point { return mirrored(p, l.Mirror) })
	}
	if l.Stretch != "" {
		if r, err = stretchAxis(r.Projected(), l.Stretch, l.StretchBy, in.Panel); err != nil {
			return nil, err
		}
	}
	switch {
	case l.Separate && len(r.Areas) > 0:
		r.Warnings = append(slices.Clip(r.Warnings), "separate has no effect, since the nodes are areas")
	case l.Separate && !r.pointNodes():
		r.Warnings = append(slices.Clip(r.Warnings), "separate has no effect, since the nodes are not single points")
	case l.Separate:
		return separate(ctx, in, r.Projected(), l.SeparateGap)
	}
	return r, nil
}

// mirrored is p's image in an axis, or p if none is named.
func mirrored(p scene.Point, axis string) scene.Point {
	switch axis {
	case "vertical":
		return scene.Point{X: -p.X, Y: p.Y}
	case "horizontal":
		return upsideDown(p)
	}
	return p
}

func upsideDown(p scene.Point) scene.Point { return scene.Point{X: p.X, Y: -p.Y} }

// turnedBy is the input for a layout that will be turned and mirrored while its boxes
// stay upright. Each size is that of the room which, once turned, holds the box.
func (in Input) turnedBy(turn scene.Point, mirror string) Input {
	cos, sin := math.Abs(turn.X), math.Abs(turn.Y)
	room := func(sizes []scene.Size) []scene.Size {
		sizes = slices.Clone(sizes)
		for i, s := range sizes {
			sizes[i] = scene.Size{W: num.Mul(cos, s.W) + num.Mul(sin, s.H), H: num.Mul(sin, s.W) + num.Mul(cos, s.H)}
		}
		return sizes
	}
	in.sideways = in.sideways != (sin > cos)
	upright := in.Sizes
	in.Sizes = func(boxes bool) (Sizes, error) {
		sizes, err := upright(boxes)
		sizes.Nodes, sizes.EdgeLabels = room(sizes.Nodes), room(sizes.EdgeLabels)
		sizes.FromLabels, sizes.ToLabels, sizes.OutsideLabels = room(sizes.FromLabels), room(sizes.ToLabels), room(sizes.OutsideLabels)
		if label := sizes.GroupLabel; label != nil {
			sizes.GroupLabel = func(g graph.Group) scene.Size { return room([]scene.Size{label(g)})[0] }
		}
		if cell := sizes.Cell; cell != nil {
			back := func(p scene.Point) scene.Point { return mirrored(p, mirror).Turn(upsideDown(turn)) }
			sizes.Cell = func(node int, port string) (scene.Rect, bool) {
				box, ok := cell(node, port)
				return scene.Bounds(back(box.Min), back(box.Max)), ok
			}
		}
		return sizes, err
	}
	return in
}

// routeToCentres continues each route from the edge of its nodes' room to their
// centres. One that ends on a group stays there.
func (r *Result) routeToCentres(g *graph.Graph) {
	extend := func(route scene.Path, v int, on *End) scene.Path {
		if *on == OnCell {
			*on = OnNode
		}
		if *on == OnGroup || route[len(route)-1].To == r.Pos[v] {
			return route
		}
		return route.LineTo(r.Pos[v])
	}
	r.Ends = slices.Clone(r.Ends)
	for e, route := range r.Routes {
		ends := new([2]End)
		if len(r.Ends) > 0 {
			ends = &r.Ends[e]
		}
		if u, v := g.Ends(e); len(route) > 0 {
			r.Routes[e] = extend(extend(route.Reversed(), u, &ends[0]).Reversed(), v, &ends[1])
		}
	}
}
