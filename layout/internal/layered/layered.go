// Package layered draws a directed graph in layers, by the method of Sugiyama,
// Tagawa and Toda ("Methods for visual understanding of hierarchical system
// structures", 1981). Its phases are the packages acyclic, rank, order, position and
// route, which work on one [model.Diagram].
//
// Each component is drawn with its layers as rows and y growing along the flow,
// and is turned to face the wanted way at the end. Lengths are pixels.
package layered

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/layered/acyclic"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/order"
	"github.com/netfig/netfig/layout/internal/layered/position"
	"github.com/netfig/netfig/layout/internal/layered/rank"
	"github.com/netfig/netfig/layout/internal/layered/route"
	"github.com/netfig/netfig/scene"
)

// Options are the look of a drawing.
type Options struct {
	Flow scene.Point // a unit vector along an axis, with y pointing up
	model.Style
	// Pack returns how far to move each component, given its bounds.
	Pack func([]scene.Rect) []scene.Point
}

func newDrawing(nodes, edges int) *model.Drawing {
	return &model.Drawing{
		Pos: make([]scene.Point, nodes), Layer: make([]int64, nodes),
		Routes: make([]scene.Path, edges), Labels: make([]scene.Point, edges),
	}
}

// maxLength keeps sums of lengths within the integers of the simplex method.
const maxLength = 1e7

// Draw lays out g.
func Draw(ctx context.Context, g model.Graph, o Options) (*model.Drawing, error) {
	for _, size := range slices.Concat(g.Boxes, g.Labels) {
		if max(size.W, size.H) > maxLength {
			return nil, fmt.Errorf("a box or label measures %g by %g pixels, and the limit is %g", size.W, size.H, maxLength)
		}
	}
	parts := split(g, o)
	drawings, err := component.Each(ctx, parts, func(ctx context.Context, p part) (*model.Drawing, error) {
		share := float64(len(p.edges)) / float64(max(1, len(g.From)))
		return runPhases(ctx, model.New(p.Graph, o.Style, share))
	})
	if err != nil {
		return nil, err
	}
	bounds := make([]scene.Rect, len(parts))
	for i := range parts {
		parts[i].drawing = drawings[i]
		bounds[i] = parts[i].bounds(o)
	}
	whole := newDrawing(len(g.Boxes), len(g.From))
	for i, shift := range o.Pack(bounds) {
		parts[i].copyTo(whole, func(p scene.Point) scene.Point { return o.face(p).Add(shift) })
	}
	return whole, nil
}

// runPhases draws one component.
func runPhases(ctx context.Context, d *model.Diagram) (*model.Drawing, error) {
	for _, phase := range []func(context.Context, *model.Diagram) error{
		acyclic.BreakCycles,
		rank.AssignLayers,
		order.ReduceCrossings,
		position.AssignX,
		route.Edges,
	} {
		if err := phase(ctx, d); err != nil {
			return nil, err
		}
	}
	return d.Drawing, nil
}
