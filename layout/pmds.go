package layout

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/pivot"
	"github.com/netfig/netfig/layout/internal/procrustes"
	"github.com/netfig/netfig/layout/internal/stress"
)

var _ = define("pmds", PMDS{}, "pivot MDS: the quickest overview of a large graph")

// PMDS is classical scaling from the distances to a few pivots (Brandes and
// Pich, 2006). Nodes with the same distances to all of them share a spot.
type PMDS struct {
	Pivots  int      `param:"pivots" default:"100" min:"2" doc:"pivots in each component; all its nodes if there are no more"`
	Weights string   `param:"weights" doc:"edge attribute with lengths; every edge is 1 long if empty"`
	D       []string `param:"d" doc:"node attributes with the distances from one pivot each, in place of pivots and weights"`
	Dim     int      `param:"dim" default:"2" min:"1" max:"1000" doc:"dimensions; the third is z, and later ones are the node attributes dim4, dim5 and so on"`
	Seed    int      `param:"seed" doc:"seed of the choice of pivots"`
}

// Place implements [Layout].
func (l PMDS) Place(ctx context.Context, in Input) (*Result, error) {
	if err := l.check(); err != nil {
		return nil, err
	}
	g, err := in.simple(ctx, l.Weights)
	if err != nil {
		return nil, err
	}
	given, complete, err := l.given(ctx, in)
	if err != nil {
		return nil, err
	}
	if complete {
		axes, err := pivot.Scale(ctx, given, l.Dim)
		if err != nil {
			return nil, err
		}
		return l.result(levelled(axes)), nil
	}
	parts := g.Split()
	drawings, err := component.Each(ctx, parts, func(ctx context.Context, part adj.Part) (stress.Coords, error) {
		axes, err := l.component(ctx, in, part, given)
		if err != nil {
			return nil, err
		}
		return levelled(axes), nil
	})
	if err != nil {
		return nil, err
	}
	if len(parts) == 1 {
		return l.result(drawings[0]), nil
	}
	return l.result(l.view().floor(stress.Free(3, 0)).pack(in, max(2, l.Dim), parts, drawings, 0)), nil
}

func (l PMDS) check() error {
	switch {
	case len(l.D) > 0 && l.Weights != "":
		return fault.Inf("weights", "%q has no effect on the distances given in d; set only one of them", l.Weights)
	case len(l.D) > 0 && len(l.D) <= l.Dim:
		return fault.Inf("d", "%d dimensions take at least %d attributes, not %d", l.Dim, l.Dim+1, len(l.D))
	case len(l.D) == 0 && l.Pivots <= l.Dim:
		return fault.Inf("pivots", "%d dimensions take at least %d, not %d", l.Dim, l.Dim+1, l.Pivots)
	}
	return nil
}

// given reads the distances in D, with NaN for a missing one. If they are
// complete they relate all nodes, whatever the edges.
func (l PMDS) given(ctx context.Context, in Input) (dist [][]float64, complete bool, err error) {
	complete = len(l.D) > 0
	for _, attr := range l.D {
		row, err := in.numbers(ctx, "d", attr, true)
		if err != nil {
			return nil, false, err
		}
		if v := slices.IndexFunc(row, func(d float64) bool { return d < 0 }); v >= 0 {
			return nil, false, fault.Inf("d", "node %q has %s = %v; a distance cannot be negative", in.Graph.ID(v), attr, row[v])
		}
		dist, complete = append(dist, row), complete && !slices.ContainsFunc(row, math.IsNaN)
	}
	return dist, complete, ctx.Err()
}

// component places a component by the given pivots that reach it, if any are given.
func (l PMDS) component(ctx context.Context, in Input, part adj.Part, given [][]float64) ([][]float64, error) {
	if len(given) == 0 || part.N() == 1 {
		return pivot.Layout(ctx, part.Graph, l.Pivots, l.Dim, uint64(l.Seed))
	}
	var dist [][]float64
	for p, all := range given {
		row := index.Pick(all, part.Nodes)
		switch gap := slices.IndexFunc(row, math.IsNaN); {
		case gap < 0:
			dist = append(dist, row)
		case slices.ContainsFunc(row, func(d float64) bool { return d >= 0 }):
			return nil, fault.Inf("d", "node %q has no %q, though others of its component have", in.Graph.ID(int(part.Nodes[gap])), l.D[p])
		}
	}
	if len(dist) < 2 {
		return nil, fault.Inf("d", "the component of node %q has distances from %d pivots; it needs at least 2",
			in.Graph.ID(int(part.Nodes[0])), len(dist))
	}
	return pivot.Scale(ctx, dist, l.Dim)
}

// levelled gives a drawing at least two axes, and turns it in their plane: where
// they tie, as a square's do, they lie at any angle.
func levelled(axes stress.Coords) stress.Coords {
	if len(axes) == 1 {
		return append(axes, make([]float64, len(axes[0])))
	}
	points := axes.Points()
	procrustes.Level(points)
	copy(axes, stress.FromPoints(points))
	return axes
}

func (l PMDS) view() View {
	if l.Dim < 3 {
		return View{}
	}
	return View{Alpha: 35, Beta: 45}
}

func (l PMDS) result(axes stress.Coords) *Result {
	r := &Result{Pos: axes.Points(), View: l.view()}
	if l.Dim >= 3 {
		r.Z = axes[2]
	}
	for a := 3; a < l.Dim; a++ {
		r.NodeColumns = append(r.NodeColumns, graph.NewColumn(fmt.Sprintf("dim%d", a+1), axes[a]))
	}
	return r
}
