package layout

import (
	"context"

	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/area"
	"github.com/netfig/netfig/scene"
)

var _ = define("cactustree", CactusTree{}, "a hierarchy as circles that bud from their parents")

// CactusTree draws each node as a circle on the rim of its parent (after Dang and
// Forbes, "CactusTree", 2017). A parent is enlarged where its children need the room,
// so no other circles overlap. It computes the node attributes depth, leaf, total and top.
type CactusTree struct {
	Rooting
	Weighting
	ScaleFactor float64  `param:"scale_factor" default:"0.75" min:"0.1" max:"1" doc:"a radius is the total weight to this power; at 0.5 the leaves' areas are true"`
	Overlap     *float64 `param:"overlap" default:"0.5" min:"0" max:"10" doc:"how far a child's centre lies beyond its parent's rim, in its own radii"`
	Upright     bool     `param:"upright" doc:"keep the root's children to its upper half"`
}

// Place implements [Layout].
func (l CactusTree) Place(ctx context.Context, in Input) (*Result, error) {
	h, t, err := divide(ctx, in, l.Rooting, l.Weighting, Sorting{})
	if err != nil {
		return nil, err
	}
	circles, err := area.Cactus{Exponent: l.ScaleFactor, Overlap: *l.Overlap, Upright: l.Upright}.Grow(ctx, t)
	if err != nil {
		return nil, err
	}
	r := h.itemResult(t, func(item int) (Area, scene.Point) {
		return Area{Form: Disc, Center: circles[item].Center, Radius: circles[item].Radius}, circles[item].Center
	})
	trait.Of(r).Tree.Leaves = trait.Splayed
	return r, nil
}
