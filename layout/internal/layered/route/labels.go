package route

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// easeLabels moves the label of each short edge towards the straight line between
// its boxes, and lets the edge slant past it, as far as its neighbours leave
// room. Else the edge would make two bends around it.
func (d router) easeLabels() {
	for id := range d.Vertices {
		v := &d.Vertices[id]
		if v.Kind != model.Label {
			continue
		}
		above, below, row := v.Sides[top][0], v.Sides[bottom][0], &d.Rows[v.Row]
		from := scene.Point{X: d.PortX(above, top), Y: d.Rows[v.Row-1].Y[bottom]}
		to := scene.Point{X: d.PortX(below, bottom), Y: d.Rows[v.Row+1].Y[top]}
		slope := (to.X - from.X) / max(to.Y-from.Y, model.Tiny)
		lo, hi := d.Leeway(int32(id), model.AnyVertex)
		if lo > hi || d.End(above, top).Kind != model.Box || d.End(below, bottom).Kind != model.Box {
			continue
		}
		// The edge leaves and meets its boxes steeply, so it may pass twice as flat.
		wanted := num.Mul(math.Abs(slope), row.Y[bottom]-row.Y[top]+num.Mul(2, row.Margin[top]))
		v.Slack = num.Clamp(wanted-model.LabelSway, 0, num.Half(hi-lo))
		v.X += num.Clamp(from.X+num.Mul(slope, row.Middle()-from.Y)-v.X, lo+v.Slack, hi-v.Slack)
		v.Left, v.Right = v.Left+v.Slack, v.Right+v.Slack
	}
}

// placeLabels moves each label up to its edge, given the x that an end of a
// segment has come to have.
func (d router) placeLabels(x func(s int32, end int) float64) {
	for i := range d.Vertices {
		v := &d.Vertices[i]
		if v.Kind != model.Label {
			continue
		}
		above, below := x(v.Sides[top][0], bottom), x(v.Sides[bottom][0], top)
		away := model.LabelGap + num.Half(d.Labels[v.Edge].W)
		if v.Left > v.Right {
			v.LabelAt.X = min(above, below) - away - v.X
		} else {
			v.LabelAt.X = max(above, below) + away - v.X
		}
	}
}
