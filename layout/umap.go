package layout

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/layout/internal/umap"
	"github.com/netfig/netfig/scene"
)

var _ = define("umap", UMAP{}, "clusters of nodes that are alike in their distances to the rest")

// UMAP draws together the nodes that have similar distances to all others
// (McInnes, Healy and Melville, 2018). Without pivots it takes components of up
// to 10,000 nodes.
type UMAP struct {
	Pivots     int      `param:"pivots" min:"0" doc:"compare nodes by their distances to this many pivots; to all nodes if 0"`
	NNeighbors int      `param:"n_neighbors" default:"15" min:"2" doc:"nodes in a neighbourhood, with its centre; fewer show finer clusters"`
	MinDist    *float64 `param:"min_dist" default:"0.25" min:"0" doc:"distance below which neighbours stop drawing closer; at most spread"`
	Spread     float64  `param:"spread" default:"1" above:"0" doc:"distance over which the likeness of drawn nodes fades"`
	Epochs     int      `param:"epochs" min:"0" doc:"passes of gradient descent; if 0, 500 up to 10,000 nodes and 200 beyond"`
	Weights    string   `param:"weights" doc:"edge attribute with lengths; every edge is 1 long if empty"`
	Seed       int      `param:"seed" doc:"seed of the random choices"`
}

// Place implements [Layout].
func (l UMAP) Place(ctx context.Context, in Input) (*Result, error) {
	if *l.MinDist > l.Spread {
		return nil, fault.Inf("min_dist", "%v is more than spread, %v; lower the one or raise the other", *l.MinDist, l.Spread)
	}
	g, err := in.simple(ctx, l.Weights)
	if err != nil {
		return nil, err
	}
	if l.Pivots == 0 {
		if err := umap.CheckAllPairs(g); err != nil {
			return nil, err
		}
	}
	o := umap.Options{
		Pivots: l.Pivots, Neighbours: l.NNeighbors, Epochs: l.epochs(g.N()),
		Seed: uint64(l.Seed), Curve: umap.NewCurve(*l.MinDist / l.Spread),
	}
	pos, err := in.apart(ctx, g, 0, byEdges(func(ctx context.Context, g *adj.Graph) ([]scene.Point, error) {
		return umap.Layout(ctx, g, o)
	}))
	if err != nil {
		return nil, err
	}
	for v, p := range pos {
		pos[v] = p.Scale(l.Spread)
	}
	return &Result{Pos: pos}, nil
}

func (l UMAP) epochs(nodes int) int {
	switch {
	case l.Epochs > 0:
		return l.Epochs
	case nodes > 10000:
		return 200
	}
	return 500
}
