package layout

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

var _ = define("star", Star{}, "one node at the centre of a circle of the others")

// Star puts one node at the origin and spaces the others evenly on the unit
// circle, clockwise from the top.
type Star struct {
	Center string `param:"center" doc:"id of the node at the centre; the first with the most neighbours if empty"`
	Sorting
}

// Place implements [Layout].
func (l Star) Place(ctx context.Context, in Input) (*Result, error) {
	center, err := l.center(in)
	if err != nil {
		return nil, err
	}
	order, err := l.order(ctx, in)
	if err != nil {
		return nil, err
	}
	pos := make([]scene.Point, len(order))
	setOnCircle(pos, slices.DeleteFunc(order, func(v int) bool { return v == center }))
	r := &Result{Pos: pos, Radial: true}
	trait.Of(r).Lattice = true // the centre lies between opposite nodes
	return r, nil
}

func (l Star) center(in Input) (int, error) {
	if l.Center != "" {
		return in.node("center", l.Center)
	}
	g, hub := in.hops(), 0
	for v := range g.N() {
		if g.Degree(v) > g.Degree(hub) {
			hub = v
		}
	}
	return hub, nil
}
