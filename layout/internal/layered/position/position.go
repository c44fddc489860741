// Package position is the fourth phase of a layered drawing. It turns the ordered
// ranks into rows of vertices with widths, gives each edge its ports, and assigns x.
package position

import (
	"context"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

const (
	top, bottom = model.Top, model.Bottom
	snap        = model.Snap
)

// placer holds the steps of this phase.
type placer struct{ *model.Diagram }

// AssignX sets the vertices, segments and rows of a diagram, and every x.
func AssignX(ctx context.Context, diagram *model.Diagram) error {
	d := placer{diagram}
	if err := d.build(ctx); err != nil {
		return err
	}
	d.spreadPorts()
	if d.Routing != model.Orthogonal {
		d.gatherArrows()
	}
	place := d.placeBlocks
	if d.Tree != nil {
		place = d.placeTree
	}
	if err := place(ctx); err != nil {
		return err
	}
	d.slidePorts()
	return nil
}
