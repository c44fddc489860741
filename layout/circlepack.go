package layout

import (
	"context"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/area"
	"github.com/netfig/netfig/scene"
)

var _ = define("circlepack", CirclePack{}, "a hierarchy as nested circles, with the leaves' areas true to a weight")

// CirclePack draws a tree as circles within circles. The leaves' areas are true to
// their weights, and a parent is as large as its children need. Sorted siblings wind
// outward from the middle; others go wherever they pack best. It computes the node
// attributes depth, leaf, total and top.
type CirclePack struct {
	Rooting
	Weighting
	Sorting
	Padding *float64 `param:"padding" default:"1.5" min:"0" max:"1000" doc:"about the room between a parent and its children, in pixels; at most 6% of its radius"`
}

// Place implements [Layout].
func (l CirclePack) Place(ctx context.Context, in Input) (*Result, error) {
	h, t, err := divide(ctx, in, l.Rooting, l.Weighting, l.Sorting)
	if err != nil {
		return nil, err
	}
	radius := num.Half(min(in.Panel.W, in.Panel.H))
	circles, err := area.Pack(ctx, t, *l.Padding/radius, l.SortBy != "")
	if err != nil {
		return nil, err
	}
	r := h.itemResult(t, func(item int) (Area, scene.Point) {
		a := Area{Form: Disc, Center: circles[item].Center.Scale(radius), Radius: num.Mul(circles[item].Radius, radius)}
		return a, a.Center
	})
	trait.Of(r).Tree.Nested = true
	return r, nil
}
