package position

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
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

// reserveAroundNodes adds to each node the room for what lies beside it. From the
// box outward, that is its loops, the hooks of its ports, and then direct flat
// edges on its right and its outside label on its left.
func (d placer) reserveAroundNodes() {
	d.Loops, d.Courses, d.Ports = map[int32][]int32{}, nil, nil
	hasPort := func(rule model.EdgeRule) bool {
		return rule.Ends[model.From].HasPort() || rule.Ends[model.To].HasPort()
	}
	looped := map[int32]bool{}
	var ported []int32
	for e, v := range d.From {
		if v != d.To[e] {
			continue
		}
		looped[v] = true
		if hasPort(*d.Edge(int32(e))) {
			ported = append(ported, int32(e))
		} else {
			d.Loops[v] = append(d.Loops[v], int32(e))
		}
	}
	d.reserveLoops()
	for _, e := range ported {
		d.reservePortLoop(e)
	}
	for i, f := range d.Flats {
		loopBetween := looped[f.Ends[0]] || looped[f.Ends[1]] && d.Vertices[f.Ends[1]].Left > num.Half(d.Boxes[f.Ends[1]].W)
		if f.Side == model.Direct && loopBetween {
			d.Flats[i].Side = top
			if f.Backward {
				d.Flats[i].Side = bottom
			}
		}
	}
	if slices.ContainsFunc(d.Edges, hasPort) {
		d.Ports = make([][2]model.Port, len(d.Edges))
		d.resolvePorts()
	}
	d.reserveDirect()
	for v, rule := range d.Nodes {
		if vertex := &d.Vertices[v]; rule.Outside != (scene.Size{}) {
			vertex.LabelAt.X = -vertex.Left - model.LabelGap - num.Half(rule.Outside.W)
			vertex.Left += model.LabelGap + rule.Outside.W
			vertex.Height = max(vertex.Height, rule.Outside.H-num.Mul(2, vertex.LabelAt.Y))
		}
	}
}

// reserveLoops makes room for the loops without ports.
func (d placer) reserveLoops() {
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
