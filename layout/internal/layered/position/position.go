// Package position is the fourth phase of a layered drawing. It turns the ordered
// ranks into rows of vertices with widths, gives each edge its ports, and assigns x.
package position

import (
	"context"

	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

const (
	top, bottom = model.Top, model.Bottom
	snap        = model.Snap
)

// placer holds the steps of this phase.
type placer struct {
	*model.Diagram
	// lateral is the hand on which an end passes its box, by edge and end, where it has the choice.
	lateral map[[2]int32]scene.Point
	// besideGroup is the room for flat edges that leave a group's right side, by group and layer.
	besideGroup map[[2]int32]float64
}

// AssignX sets the vertices, segments and rows of a diagram, and every x. Two things
// can be settled only once the nodes have places, and are then followed by a new
// placement: on which hand an edge leaves a table, and whether a group must be
// wider for its label to stay clear of the edges.
func AssignX(ctx context.Context, diagram *model.Diagram) error {
	d := placer{diagram, map[[2]int32]scene.Point{}, map[[2]int32]float64{}}
	if err := d.buildAndPlace(ctx); err != nil {
		return err
	}
	if d.Ports != nil && d.chooseHands() {
		if err := d.buildAndPlace(ctx); err != nil {
			return err
		}
	}
	const mostWidenings = 4
	for round := 0; round < mostWidenings && d.widenFrames(); round++ {
		if err := d.place(ctx); err != nil {
			return err
		}
	}
	for g := 1; g < len(d.Frames); g++ {
		d.placeFrameLabel(int32(g))
	}
	return nil
}

func (d placer) buildAndPlace(ctx context.Context) error {
	if err := d.build(ctx); err != nil {
		return err
	}
	return d.place(ctx)
}

// place sets the ports and the x of every vertex.
func (d placer) place(ctx context.Context) error {
	d.spreadPorts()
	if d.Routing != model.Orthogonal {
		d.gatherArrows()
	}
	place := d.placeBlocks
	if d.Tree != nil && !d.Staggered {
		place = d.placeTree
	}
	if err := place(ctx); err != nil {
		return err
	}
	d.fitFrames()
	d.slidePorts()
	return nil
}
