package layout

import (
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

// carrier lets a [Result] embed its traits without exporting them.
type carrier = trait.Carrier //nolint:unused // see Result

// describe completes the traits of a checked result. A user's layout states its
// leaves or its backbone by a computed column of that name, as ours give them.
func (r *Result) describe(g *graph.Graph) {
	t := trait.Of(r)
	if leaf := columnNamed(r.NodeColumns, "leaf"); t.Leaf == nil && leaf != nil {
		t.Leaf = make([]bool, g.NumNodes())
		for v := range t.Leaf {
			t.Leaf[v] = leaf.At(v).Float() == 1
		}
	}
	if t.Backbone == nil {
		t.Backbone = columnNamed(r.EdgeColumns, "backbone")
	}
	t.SharedRoutes = len(r.Routes) > 0 && g.NumEdges() < g.NumNodes()
	r.describePositions()
}

func columnNamed(columns []*graph.Column, name string) *graph.Column {
	if i := slices.IndexFunc(columns, func(c *graph.Column) bool { return c.Name() == name }); i >= 0 {
		return columns[i]
	}
	return nil
}

// Shares of a drawing's size below which a difference is taken for rounding.
const (
	lineTolerance  = 1e-9
	depthTolerance = 1e-6
	rimTolerance   = 1e-3
)

// describePositions sets the traits that turning or projecting a drawing can change.
func (r *Result) describePositions() {
	t, bounds := trait.Of(r), scene.Bounds(r.Pos...)
	size := bounds.Size()
	t.Line = min(size.W, size.H) <= lineTolerance*max(size.W, size.H)
	t.Row = size.H == 0 && size.W > 0
	between := func(p scene.Point) bool { return p.X != bounds.Min.X && p.X != bounds.Max.X }
	t.TwoColumns = size.W > 0 && size.H > 0 && !slices.ContainsFunc(r.Pos, between)
	t.Deep = len(r.Depth) > 0 && slices.Max(r.Depth)-slices.Min(r.Depth) > depthTolerance*max(size.W, size.H)
	t.Rim = nil
	if r.Radial && len(r.Rings.At) == 0 {
		var radius float64
		for _, p := range r.Pos {
			radius = max(radius, p.Len())
		}
		t.Rim = make([]bool, len(r.Pos))
		for v, p := range r.Pos {
			t.Rim[v] = p.Len() > radius*(1-rimTolerance)
		}
	}
}
