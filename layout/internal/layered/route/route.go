// Package route is the last phase of a layered drawing. It stacks the rows, with
// the room between them that the edges need, and draws the edges and their labels.
package route

import (
	"context"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

const (
	top, bottom = model.Top, model.Bottom
	snap        = model.Snap
)

// router holds the steps of this phase.
type router struct{ *model.Diagram }

// Edges sets the drawing of a diagram.
func Edges(ctx context.Context, diagram *model.Diagram) error {
	d := router{diagram}
	route := d.routeTaut
	if d.Routing == model.Orthogonal {
		route = d.routeOrthogonal
	}
	lines, err := route(ctx)
	if err != nil {
		return err
	}
	d.Drawing = d.drawing(lines)
	if d.Routing != model.Orthogonal {
		if err := d.shape(ctx, d.Drawing, lines); err != nil {
			return err
		}
	}
	d.cutAtFrames(d.Drawing.Routes)
	d.markMiddles(d.Drawing)
	return d.settleLabels(ctx, d.Drawing)
}
