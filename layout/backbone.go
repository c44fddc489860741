package layout

import (
	"context"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/backbone"
	"github.com/netfig/netfig/layout/internal/sparse"
	"github.com/netfig/netfig/layout/internal/stress"
	"github.com/netfig/netfig/scene"
)

var _ = define("backbone", Backbone{}, "groups of a dense network, drawn by its most embedded edges")

// Backbone untangles a dense network by laying out only the edges that lie
// deepest within its groups, and enough others to keep it connected (Nocaj,
// Ortmann and Brandes, 2015). The edge attribute "backbone" tells which they are.
type Backbone struct {
	Keep     *float64 `param:"keep" default:"0.2" min:"0" max:"1" doc:"share of the edges to keep, beside those that keep the graph connected"`
	Backbone *bool    `param:"backbone" default:"true" doc:"give the edge attribute backbone"`
}

// backboneFullStress is the largest component that is worth all pairs.
const backboneFullStress = 5000

// Place implements [Layout].
func (l Backbone) Place(ctx context.Context, in Input) (*Result, error) {
	kept, err := backbone.Extract(ctx, in.hops(), *l.Keep)
	if err != nil {
		return nil, err
	}
	batch := &stress.Batch{Nodes: kept.N(), Options: stress.Usual()}
	pos, err := in.apart(ctx, kept, 0, func(ctx context.Context, part adj.Part) ([]scene.Point, error) {
		if part.N() > backboneFullStress {
			return sparse.Layout(ctx, part.Graph, sparse.Options{Pivots: 200, Iter: 500})
		}
		return batch.Layout(ctx, part.Graph)
	})
	if err != nil {
		return nil, err
	}
	r := &Result{Pos: pos}
	if *l.Backbone {
		r.EdgeColumns = []*graph.Column{graph.ColumnFunc("backbone", in.Graph.NumEdges(), func(e int) graph.Value {
			u, v := in.Graph.Ends(e)
			_, found := slices.BinarySearch(kept.Neighbours(u), int32(v))
			return graph.ValueOf(found)
		})}
		trait.Of(r).Backbone = r.EdgeColumns[0]
	}
	return r, nil
}
