package route

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// drawLoops sets the routes and labels of the loops on the right side of a box.
func (d router) drawLoops(out *model.Drawing, loops []int32, box scene.Rect) {
	room, _ := d.Petals(loops, box.Size().H)
	side := scene.Point{X: box.Max.X, Y: box.Center().Y}
	// The ports are the petals' ends, squeezed to fit the box.
	squeeze := min(1, num.Mul(box.Size().H, 0.85)/room.H)
	y := -num.Half(room.H)
	for _, e := range loops {
		height := d.PetalHeight(e)
		// A petal is rounder if its label leaves it the room, but does not grow with that.
		middle, own := y+num.Half(height), min(height, 2*model.LoopHeight)
		half, shoulder := num.Mul(own, 0.4), num.Mul(room.W, 2.0/3)
		y += height
		port := func(dy float64) scene.Point {
			return side.Add(scene.Point{Y: num.Mul(middle+dy, squeeze)})
		}
		tip := func(dx, dy float64) scene.Point { return side.Add(scene.Point{X: room.W + dx, Y: middle + dy}) }
		open := num.Mul(own, 0.27)
		from, to := port(-open), port(open)
		switch d.Routing {
		case model.Orthogonal:
			out.Routes[e] = scene.Polyline(from, from.Add(scene.Point{X: room.W}), to.Add(scene.Point{X: room.W}), to)
		case model.Polyline, model.Straight:
			out.Routes[e] = scene.Polyline(from, tip(0, -half), tip(0, half), to)
		default:
			out.Routes[e] = scene.Path{}.MoveTo(from).
				CurveTo(tip(-shoulder, -half), tip(0, -half-2), tip(0, 0)).CurveTo(tip(0, half+2), tip(-shoulder, half), to)
		}
		out.Labels[e] = tip(0, 0)
		if w := d.Labels[e].W; w > 0 {
			out.Labels[e] = tip(model.LabelGap+num.Half(w), 0)
		}
	}
}
