package layout

import (
	"cmp"
	"context"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/area"
	"github.com/netfig/netfig/scene"
)

var _ = define("treemap", Treemap{}, "a hierarchy as nested tiles, with areas true to a weight")

// Treemap draws a tree as tiles within tiles, each as nearly square as it can be
// (Bruls, Huizing and van Wijk, "Squarified treemaps", 2000). A parent that has room
// gets a header for its label. Headers and padding come on top of the weights, so
// leaves of one weight have one area at any depth. Siblings go heaviest first unless
// they are sorted. It computes the node attributes depth, leaf, total and top.
type Treemap struct {
	Rooting
	Weighting
	Sorting
	Header  *float64 `param:"header" default:"17" min:"0" max:"1000" doc:"height of a parent's header, in pixels; 0 for none"`
	Padding *float64 `param:"padding" default:"2" min:"0" max:"1000" doc:"room between a parent and its children, in pixels"`
	Width   float64  `param:"width" min:"1e-6" max:"1e6" doc:"with height, the shape of the whole; that of the panel if neither is set, else 1"`
	Height  float64  `param:"height" min:"1e-6" max:"1e6" doc:"see width"`
}

// Place implements [Layout].
func (l Treemap) Place(ctx context.Context, in Input) (*Result, error) {
	h, t, err := divide(ctx, in, l.Rooting, l.Weighting, l.Sorting)
	if err != nil {
		return nil, err
	}
	size := in.frame()
	if l.Width+l.Height > 0 {
		w, h := cmp.Or(l.Width, 1), cmp.Or(l.Height, 1)
		scale := min(size.W/w, size.H/h)
		size = scene.Size{W: num.Mul(w, scale), H: num.Mul(h, scale)}
	}
	tiles, err := area.Treemap(ctx, t, size, area.Frame{Header: *l.Header, Padding: *l.Padding})
	if err != nil {
		return nil, err
	}
	r := h.itemResult(t, func(item int) (Area, scene.Point) {
		a := TileOf(tiles[item].Rect)
		a.Header = max(tiles[item].HeaderDepth(), 0)
		return a, a.Center
	})
	trait.Of(r).Tree.Nested = true
	return r, nil
}
