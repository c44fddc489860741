package layout

import (
	"context"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

// eachTree draws each tree of the forest by itself, and packs the drawings to the
// panel's shape, about a mean branch apart.
func (h hierarchy) eachTree(ctx context.Context, in Input, draw func(tree.Part) ([]scene.Point, error)) ([]scene.Point, error) {
	parts := h.Split()
	drawings := make([][]scene.Point, len(parts))
	var length float64
	for i, part := range parts {
		drawing, err := draw(part)
		if err == nil {
			err = ctx.Err()
		}
		if err != nil {
			return nil, err
		}
		for k, p := range part.Parent[1:] {
			length += drawing[k+1].Dist(drawing[p])
		}
		drawings[i] = drawing
	}
	unit, shifts := length/float64(h.N()-len(parts)), make([]scene.Point, len(parts))
	if !(unit > 0 && num.Finite(unit)) {
		unit = 1
	}
	if len(parts) > 1 {
		corners := make([][]scene.Point, len(parts))
		for i, drawing := range drawings {
			bounds := scene.Bounds(drawing...)
			corners[i] = []scene.Point{bounds.Min.Scale(1 / unit), bounds.Max.Scale(1 / unit)}
		}
		shifts = pack.Spaced(corners, in.Panel.W/in.Panel.H)
	}
	pos := make([]scene.Point, h.N())
	for i, part := range parts {
		for k, v := range part.Nodes {
			pos[v] = drawings[i][k].Add(shifts[i].Scale(unit))
		}
	}
	return pos, nil
}
