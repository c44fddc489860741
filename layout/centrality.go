package layout

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout/internal/radial"
)

var _ = define("centrality", Centrality{}, "rings of equal centrality, the highest in the middle")

// Centrality puts each node the nearer to the origin the higher its score
// (Brandes and Pich, "More flexible radial layout", 2011). Nodes that tie for
// the highest score share a small ring.
type Centrality struct {
	Cent  string    `param:"cent" default:"degree" doc:"node attribute or measure with the scores"`
	Scale *bool     `param:"scale" default:"true" doc:"radii run from 0 to 100; if false a radius is the highest score less the node's"`
	Iter  int       `param:"iter" default:"500" min:"1" doc:"most majorization steps at each stage"`
	Tol   float64   `param:"tol" default:"1e-4" above:"0" doc:"stop when a step gains less than this share of the stress"`
	Tseq  []float64 `param:"tseq" default:"0,0.2,0.4,0.6,0.8,1" min:"0" max:"1" doc:"weight of the radii against plain stress at each stage, rising from 0; a last stage at 1 is added if it is lacking"`
}

// Place implements [Layout].
func (l Centrality) Place(ctx context.Context, in Input) (*Result, error) {
	c, err := l.circles(ctx, in)
	if err != nil {
		return nil, err
	}
	return c.place(ctx)
}

func (l Centrality) circles(ctx context.Context, in Input) (circles, error) {
	stages := l.Tseq
	if len(stages) == 0 || stages[0] != 0 || !slices.IsSorted(stages) {
		return circles{}, param.Under("tseq", fmt.Errorf("%v must start at 0 and increase, as 0,0.5,1 does", stages))
	}
	if stages[len(stages)-1] != 1 { // else the nodes would lie beside the rings that the figure shows
		stages = append(slices.Clip(stages), 1)
	}
	g := in.hops()
	if err := radial.Check(g); err != nil {
		return circles{}, err
	}
	scores, unit, err := in.quantities(ctx, "cent", l.Cent, false)
	if err != nil {
		return circles{}, err
	}
	radii, rings, err := radial.ByScore(scores, *l.Scale)
	if err != nil {
		return circles{}, fault.In("cent", err)
	}
	return circles{
		g: g, radii: radii,
		options: radial.Options{Iter: l.Iter, Tol: l.Tol, Stages: stages},
		result:  Result{Rings: Rings{Measure: l.Cent, At: roundIn(unit, ringsAt(rings), scores), Quantity: unit}},
	}, nil
}

// roundIn moves rings to values that are round in a unit, such as firsts of months.
func roundIn(unit graph.Unit, rings []Ring, scores []float64) []Ring {
	if unit == (graph.Unit{}) || len(rings) < 2 {
		return rings
	}
	a, b := rings[len(rings)-2], rings[len(rings)-1]
	var moved []Ring
	for _, value := range slices.Backward(unit.Ticks(slices.Min(scores), slices.Max(scores), len(rings))) {
		moved = append(moved, Ring{Radius: max(0, num.Lerp(a.Radius, b.Radius, (value-a.Value)/(b.Value-a.Value))), Value: value})
	}
	return moved
}
