package layered

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// A node's loops fan out from its right side like petals, each with its label
// beyond it. These are a petal's lengths in pixels.
const (
	loopReach  = 24
	loopHeight = 20
)

// petalHeight is the room that loop e takes along its node's side.
func (d *diagram) petalHeight(e int32) float64 { return max(loopHeight, d.Labels[e].H+labelGap) }

// petals is the room that all the loops of node v take, without the width of
// their labels. A wider fan reaches further, so that its petals stay open.
func (d *diagram) petals(v int32) scene.Size {
	var height float64
	for _, e := range d.loops[v] {
		height += d.petalHeight(e)
	}
	return scene.Size{W: loopReach + num.Mul(max(0, height-d.Boxes[v].H), 0.25), H: height}
}

// reserveLoops finds the loops and makes room for them.
func (d *diagram) reserveLoops() {
	for e, v := range d.From {
		if v == d.To[e] {
			if d.loops == nil {
				d.loops = map[int32][]int32{}
			}
			d.loops[v] = append(d.loops[v], int32(e))
		}
	}
	for v, loops := range d.loops { // nodes do not affect each other, so any order will do
		var widest float64
		for _, e := range loops {
			if w := d.Labels[e].W; w > 0 {
				widest = max(widest, labelGap+w)
			}
		}
		room := d.petals(v)
		d.vertices[v].right += room.W + widest
		d.vertices[v].height = max(d.vertices[v].height, room.H)
	}
}

// drawLoops sets the routes and labels of the loops of node v.
func (d *diagram) drawLoops(out *Drawing, v int32) {
	room, loops := d.petals(v), d.loops[v]
	side := out.Pos[v].Add(scene.Point{X: num.Half(d.Boxes[v].W)})
	// The ports are the petals' ends, squeezed to fit the box.
	squeeze := min(1, num.Mul(d.Boxes[v].H, 0.85)/room.H)
	y := -num.Half(room.H)
	for _, e := range loops {
		height := d.petalHeight(e)
		middle, half := y+num.Half(height), num.Mul(loopHeight, 0.4)
		y += height
		port := func(dy float64) scene.Point {
			return side.Add(scene.Point{Y: num.Mul(middle+dy, squeeze)})
		}
		tip := func(dx, dy float64) scene.Point { return side.Add(scene.Point{X: room.W + dx, Y: middle + dy}) }
		open := num.Mul(height, 0.27)
		from, to := port(-open), port(open)
		switch d.Routing {
		case Orthogonal:
			out.Routes[e] = scene.Polyline(from, from.Add(scene.Point{X: room.W}), to.Add(scene.Point{X: room.W}), to)
		case Polyline:
			out.Routes[e] = scene.Polyline(from, tip(0, -half), tip(0, half), to)
		default:
			out.Routes[e] = scene.Path{}.MoveTo(from).
				CurveTo(tip(-half-half, -half), tip(0, -half-2), tip(0, 0)).CurveTo(tip(0, half+2), tip(-half-half, half), to)
		}
		out.Labels[e] = tip(0, 0)
		if w := d.Labels[e].W; w > 0 {
			out.Labels[e] = tip(labelGap+num.Half(w), 0)
		}
	}
}
