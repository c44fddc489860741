package position

import (
	"cmp"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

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
	for _, chain := range d.Chains {
		for s := chain.First; s < chain.Limit; s++ {
			v := d.End(s, bottom)
			if v.Kind != model.Label {
				continue
			}
			v.Left, v.Right = model.LabelSway, model.LabelSway+model.LabelGap+d.Labels[v.Edge].W
			if cmp.Or(bias[top][chain.First], bias[bottom][chain.Limit-1]) < 0 {
				v.Left, v.Right = v.Right, v.Left
			}
		}
	}
}

// reserveLoops finds the loops and makes room for them.
func (d placer) reserveLoops() {
	for e, v := range d.From {
		if v == d.To[e] {
			if d.Loops == nil {
				d.Loops = map[int32][]int32{}
			}
			d.Loops[v] = append(d.Loops[v], int32(e))
		}
	}
	for v, loops := range d.Loops { // nodes do not affect each other, so any order will do
		var widest float64
		for _, e := range loops {
			if w := d.Labels[e].W; w > 0 {
				widest = max(widest, model.LabelGap+w)
			}
		}
		room := d.Petals(v)
		d.Vertices[v].Right += room.W + widest
		d.Vertices[v].Height = max(d.Vertices[v].Height, room.H)
	}
}
