package layout

import (
	"context"
	"errors"
	"math"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout/internal/area"
	"github.com/netfig/netfig/scene"
)

var _ = define("partition", Partition{}, "a hierarchy as an icicle or a sunburst, with areas true to a weight")

// Partition draws each node as a bar that its children divide among them on the next
// level: an icicle plot or, if circular, a sunburst. Siblings go heaviest first unless
// they are sorted. It computes the node attributes depth, leaf, total and top.
type Partition struct {
	Rooting
	Weighting
	Sorting
	Posture
	Height    string   `param:"height" doc:"node attribute with the thickness of each node's bar; 1 if empty"`
	Offset    *float64 `param:"offset" min:"-100" max:"100" doc:"under circular, the angle in radians from which siblings run clockwise; twelve o'clock if unset"`
	ConstArea *bool    `param:"const_area" doc:"under circular, make outer rings thinner so that areas are true, as is the default; false keeps only the angles true"`
}

// hubHeight is that of a sunburst's only root under const_area. It stands for the whole
// at any size, and at full height would take the room of the rings.
const hubHeight = 0.2

// Place implements [Layout].
func (l Partition) Place(ctx context.Context, in Input) (*Result, error) {
	switch {
	case !l.Circular && l.Offset != nil:
		return nil, param.Under("offset", errors.New("it needs circular"))
	case !l.Circular && l.ConstArea != nil:
		return nil, param.Under("const_area", errors.New("it needs circular"))
	}
	h, t, err := divide(ctx, in, l.Rooting, l.Weighting, l.Sorting)
	if err != nil {
		return nil, err
	}
	height, err := l.heights(ctx, in, t)
	if err != nil {
		return nil, err
	}
	bands, reach := area.Partition(t, height)
	if t.Len() > 0 && !(reach > 0 && num.Finite(reach)) {
		return nil, fault.Inf("height", "attribute %q adds up to %v; bars need a finite sum above 0", l.Height, reach)
	}
	size := in.frame()
	return l.pose(h.itemResult(t, func(item int) (Area, scene.Point) {
		b := bands[item]
		b.Near, b.Far = b.Near/reach, b.Far/reach
		if l.Circular {
			return l.arcBar(b, num.Half(min(size.W, size.H)))
		}
		a := TileOf(scene.Rect{
			Min: scene.Point{X: num.Mul(b.From, size.W), Y: -num.Mul(b.Far, size.H)},
			Max: scene.Point{X: num.Mul(b.To, size.W), Y: -num.Mul(b.Near, size.H)},
		})
		return a, a.Center
	})), nil
}

func (l Partition) keepsAreas() bool { return l.Circular && (l.ConstArea == nil || *l.ConstArea) }

func (l Partition) heights(ctx context.Context, in Input, t *area.Tree) (func(node int32) float64, error) {
	if l.Height == "" {
		return func(v int32) float64 {
			if v == t.Node[0] && l.keepsAreas() {
				return hubHeight
			}
			return 1
		}, nil
	}
	heights, err := in.numbers(ctx, "height", l.Height, false)
	for v, height := range heights {
		if height < 0 {
			return nil, fault.Inf("height", "node %q has %s = %v; it must not be negative", in.Graph.ID(v), l.Height, height)
		}
	}
	return func(v int32) float64 { return heights[v] }, err
}

// arcBar bends a band of a partition one deep into a disc, and gives its middle.
func (l Partition) arcBar(b area.Band, radius float64) (Area, scene.Point) {
	if l.keepsAreas() {
		b.Near, b.Far = math.Sqrt(b.Near), math.Sqrt(b.Far)
	}
	start := math.Pi / 2
	if l.Offset != nil {
		start = *l.Offset
	}
	a := Area{
		Form: ArcBar, Inner: num.Mul(b.Near, radius), Radius: num.Mul(b.Far, radius),
		From: start - num.Mul(b.To, 2*math.Pi), To: start - num.Mul(b.From, 2*math.Pi),
	}
	if b.Near == 0 && b.To-b.From == 1 {
		return a, scene.Point{}
	}
	return a, scene.Polar(num.Half(a.Inner+a.Radius), num.Half(a.From+a.To))
}
