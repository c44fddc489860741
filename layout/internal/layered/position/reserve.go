package position

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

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
		if group := d.Edge(int32(e)).GroupLoop(); group != model.Root {
			d.Frames[group].Loops = append(d.Frames[group].Loops, int32(e))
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
		room, labels := d.Petals(loops, d.Boxes[v].H)
		d.Vertices[v].Right += room.W + labels
		d.Vertices[v].Height = max(d.Vertices[v].Height, room.H)
	}
}
