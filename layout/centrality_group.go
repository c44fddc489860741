package layout

import "context"

var _ = define("centrality_group", CentralityGroup{}, "rings of equal centrality, with a sector for each group")

// CentralityGroup is [Centrality] with each group of nodes kept to a sector of its own.
type CentralityGroup struct {
	Cent    string    `param:"cent" default:"degree" doc:"node attribute or measure with the scores"`
	Group   string    `param:"group" doc:"node attribute with the groups; by default group if the graph has it, else community"`
	Shrink  *float64  `param:"shrink" default:"10" min:"0" max:"360" doc:"degrees taken from each sector and left between it and the next"`
	Sectors string    `param:"sectors" default:"proportional" enum:"proportional,equal" doc:"whether a larger group gets a wider sector"`
	Scale   *bool     `param:"scale" default:"true" doc:"radii run from 0 to 100; if false a radius is the highest score less the node's"`
	Iter    int       `param:"iter" default:"500" min:"1" doc:"most majorization steps at each stage"`
	Tol     float64   `param:"tol" default:"1e-4" above:"0" doc:"stop when a step gains less than this share of the stress"`
	Tseq    []float64 `param:"tseq" default:"0,0.2,0.4,0.6,0.8,1" min:"0" max:"1" doc:"weight of the radii against plain stress at each stage, rising from 0; a last stage at 1 is added if it is lacking"`
}

// Place implements [Layout].
func (l CentralityGroup) Place(ctx context.Context, in Input) (*Result, error) {
	c, err := Centrality{Cent: l.Cent, Scale: l.Scale, Iter: l.Iter, Tol: l.Tol, Tseq: l.Tseq}.circles(ctx, in)
	if err != nil {
		return nil, err
	}
	return c.placeGroups(ctx, in, grouping{attr: l.Group, shrink: *l.Shrink, equal: l.Sectors == "equal"})
}
