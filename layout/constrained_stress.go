package layout

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/layout/internal/stress"
	"github.com/netfig/netfig/scene"
)

var (
	_ = define("constrained_stress", ConstrainedStress{}, "stress with one axis given by a node attribute")
	_ = define("constrained_stress3d", ConstrainedStress3D{}, "stress in three dimensions with one axis given by a node attribute")
	_ = define("fixed_coords", FixedCoords{}, "stress around the nodes whose coordinates are given")
)

// ConstrainedStress is [Stress] with each node's x or y given. The given values
// come back exactly: dates as seconds since 1970, and other quantities as
// [github.com/netfig/netfig/graph.Column.Numbers] reads them.
type ConstrainedStress struct {
	Coord      string  `param:"coord" required:"true" doc:"node attribute with the fixed coordinate; a missing value is free"`
	FixDim     string  `param:"fixdim" default:"x" enum:"x,y" doc:"the axis that coord fixes"`
	EdgeLength float64 `param:"edge_length" quantity:"true" min:"0" doc:"an edge of length 1 in the units of coord; if 0, it is 1 unless that is far out of scale"`
	// Clearance, if not 0, has nodes moved along the free axis, in a sparse graph of up to several hundred nodes.
	Clearance *float64 `param:"clearance" default:"14" min:"0" max:"100" doc:"pixels to keep between a node's centre and the edges that pass it, in a graph of up to 50 nodes; less in larger ones"`
	Stress
}

// Place implements [Layout].
func (l ConstrainedStress) Place(ctx context.Context, in Input) (*Result, error) {
	f, err := fixAxis(ctx, in, 2, l.Coord, l.FixDim)
	if err != nil {
		return nil, err
	}
	r, err := f.place(ctx, in, l.Stress, l.EdgeLength, l.inPlane)
	if err != nil || len(f.axes) == 0 {
		return r, err
	}
	if l.FixDim == "y" { // the free axis is y from here on
		transpose(r.Pos)
		defer transpose(r.Pos)
		in.sideways = !in.sideways
	}
	if f.fitted && l.Weights == "" {
		squeeze(r.Pos, in.frame())
	}
	return r, clearEdges(ctx, in, r.Pos, *l.Clearance)
}

// ConstrainedStress3D is [Stress3D] with each node's x, y or z given. The given
// values come back exactly.
type ConstrainedStress3D struct {
	Coord      string  `param:"coord" required:"true" doc:"node attribute with the fixed coordinate; a missing value is free"`
	FixDim     string  `param:"fixdim" default:"x" enum:"x,y,z" doc:"the axis that coord fixes"`
	EdgeLength float64 `param:"edge_length" quantity:"true" min:"0" doc:"an edge of length 1 in the units of coord; if 0, it is 1 unless that is far out of scale"`
	Stress3D
}

// Place implements [Layout].
func (l ConstrainedStress3D) Place(ctx context.Context, in Input) (*Result, error) {
	f, err := fixAxis(ctx, in, 3, l.Coord, l.FixDim)
	if err != nil {
		return nil, err
	}
	r, err := f.place(ctx, in, l.Stress, l.EdgeLength, l.inSpace)
	if err != nil {
		return nil, err
	}
	r.View = l.view()
	return r, nil
}

// FixedCoords is [Stress] with any of the coordinates given. The given values
// come back exactly.
type FixedCoords struct {
	Coords     []string `param:"coords" default:"x,y" doc:"the node attributes with x and y; a missing value is free"`
	EdgeLength float64  `param:"edge_length" quantity:"true" min:"0" doc:"an edge of length 1 in the units of coords; if 0, it is 1 unless that is far out of scale"`
	Stress
}

// Place implements [Layout].
func (l FixedCoords) Place(ctx context.Context, in Input) (*Result, error) {
	points, err := in.points(ctx, "coords", l.Coords, true)
	if err != nil {
		return nil, err
	}
	f := fixing{held: stress.FromPoints(points)}
	for a, values := range f.held {
		// A few pinned nodes do not make position stand for their attribute.
		if !slices.ContainsFunc(values, math.IsNaN) {
			_, unit, _ := in.quantities(ctx, "coords", l.Coords[a], true) // which points has read
			f.addAxis(a, l.Coords[a], unit)
		}
	}
	return f.place(ctx, in, l.Stress, l.EdgeLength, l.inPlane)
}

// farOutOfScale is the fitted edge length, or its inverse, from which a warning tells of it.
const farOutOfScale = 4

// fixing is the coordinates that a layout is given, and the axes that show them.
type fixing struct {
	held stress.Coords
	axes []Axis
	// fitted is set once place has chosen another edge length than 1.
	fitted bool
}

// fixAxis holds the axis named fixdim at the values of an attribute.
func fixAxis(ctx context.Context, in Input, axes int, coord, fixdim string) (fixing, error) {
	values, unit, err := in.quantities(ctx, "coord", coord, true)
	if err != nil {
		return fixing{}, err
	}
	f, a := fixing{held: stress.Free(axes, len(values))}, strings.Index("xyz", fixdim)
	f.held[a] = values
	f.addAxis(a, coord, unit)
	return f, nil
}

// addAxis labels x or y; an [Axis] cannot point along z.
func (f *fixing) addAxis(a int, label string, quantity graph.Unit) {
	given := slices.DeleteFunc(slices.Clone(f.held[a]), math.IsNaN)
	if units := []scene.Point{{X: 1}, {Y: 1}}; a < len(units) && len(given) > 0 {
		f.axes = append(f.axes, Axis{Label: label, Unit: units[a], Min: slices.Min(given), Max: slices.Max(given), Quantity: quantity})
	}
}

func (f *fixing) place(
	ctx context.Context, in Input, l Stress, edgeLength float64,
	draw func(context.Context, Input, *adj.Graph, stress.Coords) (stress.Coords, error),
) (*Result, error) {
	g, err := l.graph(ctx, in)
	if err != nil {
		return nil, err
	}
	r := &Result{Axes: f.axes}
	if edgeLength == 0 {
		if edgeLength, err = stress.Fit(ctx, g, f.held); err != nil {
			return nil, err
		}
		f.fitted = edgeLength != 1
		// Nobody expects an edge to be a second or a dollar long.
		expected := !slices.ContainsFunc(f.axes, func(a Axis) bool { return a.Quantity != graph.Unit{} })
		if expected && (edgeLength > farOutOfScale || edgeLength < 1.0/farOutOfScale) {
			r.Warnings = append(r.Warnings, fmt.Sprintf(
				"edges are drawn %.3g times their length to suit the fixed coordinates; set edge_length to choose", edgeLength))
		}
	}
	if g, err = stretched(g, edgeLength); err != nil {
		return nil, err
	}
	c, err := draw(ctx, in, g, f.held)
	if err != nil {
		return nil, err
	}
	if r.Pos = c.Points(); len(c) > 2 {
		r.Z = c[2]
	}
	return r, nil
}

// stretched returns g with its lengths multiplied by the parameter edge_length.
func stretched(g *adj.Graph, factor float64) (*adj.Graph, error) {
	lengths := make([]float64, len(g.To))
	for k := range lengths {
		length := g.Length(int32(k))
		if lengths[k] = length * factor; !(lengths[k] > 0 && num.Finite(lengths[k])) {
			return nil, fault.Inf("edge_length", "%v times a length of %v is out of range", factor, length)
		}
	}
	return &adj.Graph{Start: g.Start, To: g.To, Len: lengths}, nil
}

// inPlane lays out g with some coordinates held, and packs the components as far
// as that leaves them free to move.
func (l Stress) inPlane(ctx context.Context, in Input, g *adj.Graph, held stress.Coords) (stress.Coords, error) {
	parts, drawings, err := l.solve(ctx, g, held)
	if err != nil {
		return nil, err
	}
	shifts := make([][3]float64, len(parts))
	if len(parts) > 1 {
		points, holds := make([][]scene.Point, len(parts)), make([]pack.Hold, len(parts))
		for i, part := range parts {
			own := held.Of(part.Nodes)
			points[i], holds[i] = drawings[i].Points(), pack.Hold{X: own.Holds(0), Y: own.Holds(1)}
		}
		for i, shift := range pack.Held(parts, points, holds, in.Panel.W/in.Panel.H, l.BBox) {
			shifts[i] = [3]float64{shift.X, shift.Y}
		}
	}
	return join(g.N(), 2, parts, drawings, shifts), nil
}
