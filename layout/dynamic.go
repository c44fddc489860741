package layout

import (
	"context"
	"fmt"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/dynamic"
	"github.com/netfig/netfig/layout/internal/stress"
	"github.com/netfig/netfig/scene"
)

var _ = define("dynamic", Dynamic{}, "a panel for each moment of a changing graph, with nodes kept near one place")

// Dynamic lays out each moment of a changing graph between its own stress layout
// and a reference, which is that of all moments together (Brandes, Indlekofer
// and Mader, 2012). The result has a [Frame] for each moment, and the reference
// in Pos.
//
// The graph has a time on each edge, or is a list of graphs joined by
// [github.com/netfig/netfig/graph.Stack].
type Dynamic struct {
	Time     string   `param:"time" default:"time" doc:"attribute with the times: of the edges, or of the nodes where they have an identity"`
	Bin      string   `param:"bin" doc:"the span of one panel: hour, day, week, month, quarter or year for dates, or a width such as 10 for numbers; by default each time has its own"`
	Identity string   `param:"identity" doc:"node attribute that is equal for the copies of one node at different times; by default original_id if the graph has it"`
	Weights  string   `param:"weights" doc:"edge attribute with lengths; hops if empty"`
	Alpha    *float64 `param:"alpha" default:"0.5" min:"0" max:"1" doc:"weight of the reference: 1 gives all moments one layout, 0 each its own"`
	Iter     int      `param:"iter" default:"500" min:"1" doc:"most majorization steps"`
	Tol      float64  `param:"tol" default:"1e-4" above:"0" doc:"stop when a step gains less than this share of the stress"`
}

// Place implements [Layout].
func (l Dynamic) Place(ctx context.Context, in Input) (*Result, error) {
	lengths, err := in.lengths(ctx, l.Weights)
	if err != nil {
		return nil, err
	}
	h, err := in.history(ctx, l.Time, l.Bin, l.Identity)
	if err != nil {
		return nil, err
	}
	union := h.union(in, lengths)
	if err := stress.Check(union); err != nil {
		return nil, err
	}
	batch := &stress.Batch{Nodes: union.N(), Options: stress.Options{Iter: l.Iter, Tol: l.Tol}}
	o := dynamic.Options{Alpha: *l.Alpha, Edge: union.MeanLength(), Stress: batch}
	reference, err := in.apart(ctx, union, 0, byStress(batch))
	if err != nil {
		return nil, err
	}
	r := &Result{Pos: make([]scene.Point, len(h.actor)), Frames: h.frames, Warnings: h.warnings}
	trait.Of(r).Actor = h.actor
	for v, actor := range h.actor {
		r.Pos[v] = reference[actor]
	}
	moments := make([]moment, len(r.Frames))
	for i, f := range r.Frames {
		moments[i] = moment(f)
	}
	drawings, err := component.Each(ctx, moments, func(ctx context.Context, m moment) ([]scene.Point, error) {
		pos, err := dynamic.Place(ctx, in.moment(Frame(m), lengths), index.Pick(r.Pos, m.Nodes), o)
		if err != nil {
			return nil, fmt.Errorf("time %s: %w", m.Label, err)
		}
		return pos, nil
	})
	for i, pos := range drawings {
		r.Frames[i].Pos = pos
	}
	return r, err
}

// moment is a frame as a part to draw.
type moment Frame

func (m moment) N() int { return len(m.Nodes) }
