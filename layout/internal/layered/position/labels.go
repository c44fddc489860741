package position

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// A link has its label in a slot: a layer that it passes, or the room above a layer.
// Slot 2l is that above layer l, and slot 2l+1 the layer.

const noSlot = -1

// chooseSlots gives each labelled link its slot. That is the middle one, unless
// another keeps the drawing narrower. The widest labels choose first.
func (b *builder) chooseSlots() {
	// offCentreCost is the width, in pixels, that is worth a label being one slot from the middle.
	// Next to an end it costs more, since the edge then has to turn sharply to get there.
	const offCentreCost, nearEndCost = 8, 120
	b.slot = slices.Repeat([]int32{noSlot}, len(b.Links))
	sizes := make([]scene.Size, 2*len(b.Order)) // of each slot so far
	for l, items := range b.Order {
		for _, item := range items {
			size := scene.Size{W: b.Gap(model.Dummy, model.Dummy)}
			if item.Kind == model.Box {
				v := &b.Vertices[item.Index]
				size = scene.Size{W: v.Left + v.Right + b.NodeDistance, H: v.Height}
			}
			sizes[2*l+1] = scene.Size{W: sizes[2*l+1].W + size.W, H: max(sizes[2*l+1].H, size.H)}
		}
	}
	var links []int32
	for k, l := range b.Links {
		if b.Labels[l.Edge] != (scene.Size{}) && !b.turning[l.Edge] {
			links = append(links, int32(k))
		}
	}
	slots := func(k int32) (first, last int32) {
		l := &b.Links[k]
		first, last = 2*b.layerOf[l.Ends[top]]+2, 2*b.layerOf[l.Ends[bottom]]
		onGroup := func(side int) bool { return b.Edge(l.Edge).Ends[model.EdgeEnd(side, l.Backward)].Group != model.Root }
		switch { // the part within a group is cut off
		case onGroup(bottom) && !onGroup(top):
			return first, first
		case onGroup(top) && !onGroup(bottom):
			return last, last
		}
		return first, last
	}
	choices := func(k int32) int32 { first, last := slots(k); return min(1, last-first) }
	slices.SortStableFunc(links, func(j, k int32) int {
		return cmp.Or(cmp.Compare(choices(j), choices(k)), cmp.Compare(b.Labels[b.Links[k].Edge].W, b.Labels[b.Links[j].Edge].W))
	})
	for _, k := range links {
		size, least := b.Labels[b.Links[k].Edge], math.Inf(1)
		first, last := slots(k)
		for slot := first; slot <= last; slot++ {
			if slot%2 == 1 && b.covered[k] {
				continue
			}
			// A taller row widens nothing, but adds its height all across the drawing.
			taller := max(0, size.H-sizes[slot].H)
			cost := sizes[slot].W + num.Mul(tallerCost, taller) + num.Mul(offCentreCost, math.Abs(float64(slot-(first+last)/2)))
			if last > first && (slot == first || slot == last) {
				cost += nearEndCost
			}
			if cost < least {
				b.slot[k], least = slot, cost
			}
		}
		chosen := &sizes[b.slot[k]]
		*chosen = scene.Size{W: chosen.W + size.W + b.NodeDistance, H: max(chosen.H, size.H)}
	}
}

// tallerCost is the width that is worth one pixel more in a row's height.
const tallerCost = 12

// reserveLabels keeps room for each label beside its dummy: on the outer side of
// the fan that its edge belongs to, so that it does not force the fan apart.
func (d placer) reserveLabels() {
	var bias [2][]int // how far right of the middle each segment is, among those at an end
	for end := range bias {
		bias[end] = make([]int, len(d.Segments))
		for v := range d.Boxes {
			fan := d.Vertices[v].Sides[1-end]
			for i, s := range fan {
				bias[end][s] = 2*i + 1 - len(fan)
			}
		}
	}
	usual := 1 // on the right of an upright edge, and above a level one
	if d.Sideways {
		usual = -1
	}
	for _, chain := range d.Chains {
		for s := chain.First; s < chain.Limit; s++ {
			v := d.End(s, bottom)
			if v.Kind != model.Label {
				continue
			}
			v.Left, v.Right = model.LabelSway, model.LabelSway+model.LabelGap+d.Labels[v.Edge].W
			if cmp.Or(bias[top][chain.First], bias[bottom][chain.Limit-1], usual) < 0 {
				v.Left, v.Right = v.Right, v.Left
			}
		}
	}
}
