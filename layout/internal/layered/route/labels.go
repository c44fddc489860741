package layered

import (
	"cmp"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Lengths in pixels.
const (
	labelGap  = 5 // between a label and its edge
	labelSway = 6 // how far an edge may stray from its lane as it passes its label
)

// reserveLabels keeps room for each label beside its lane: on the outer side of
// the fan that its edge belongs to, so that it does not force the fan apart.
func (d *diagram) reserveLabels() {
	var bias [2][]int // how far right of the middle each segment is, among those at an end
	for end := range bias {
		bias[end] = make([]int, len(d.segments))
		for v := range d.Boxes {
			fan := d.vertices[v].sides[1-end]
			for i, s := range fan {
				bias[end][s] = 2*i + 1 - len(fan)
			}
		}
	}
	for _, strand := range d.strands {
		for s := strand.first; s < strand.limit; s++ {
			v := d.end(s, bottom)
			if v.kind != label {
				continue
			}
			v.left, v.right = labelSway, labelSway+labelGap+d.Labels[v.edge].W
			if cmp.Or(bias[top][strand.first], bias[bottom][strand.limit-1]) < 0 {
				v.left, v.right = v.right, v.left
			}
		}
	}
}

// easeLabels moves the label of each short edge towards the straight line between
// its boxes, and lets the edge slant past it, as far as its neighbours leave
// room. Else the edge would make two bends around it.
func (d *diagram) easeLabels() {
	for id := range d.vertices {
		v := &d.vertices[id]
		if v.kind != label {
			continue
		}
		above, below, row := v.sides[top][0], v.sides[bottom][0], &d.rows[v.row]
		from := scene.Point{X: d.portX(above, top), Y: d.rows[v.row-1].y[bottom]}
		to := scene.Point{X: d.portX(below, bottom), Y: d.rows[v.row+1].y[top]}
		slope := (to.X - from.X) / max(to.Y-from.Y, flat)
		lo, hi := d.leeway(int32(id), anyVertex)
		if lo > hi || d.end(above, top).kind != box || d.end(below, bottom).kind != box {
			continue
		}
		// The edge leaves and meets its boxes steeply, so it may pass twice as flat.
		wanted := num.Mul(math.Abs(slope), row.y[bottom]-row.y[top]+num.Mul(2, row.margin[top]))
		v.slack = num.Clamp(wanted-labelSway, 0, num.Half(hi-lo))
		v.x += num.Clamp(from.X+num.Mul(slope, row.middle()-from.Y)-v.x, lo+v.slack, hi-v.slack)
		v.left, v.right = v.left+v.slack, v.right+v.slack
	}
}

// placeLabels moves each label up to its edge, given the x that an end of a
// segment has come to have.
func (d *diagram) placeLabels(x func(s int32, end int) float64) {
	for i := range d.vertices {
		v := &d.vertices[i]
		if v.kind != label {
			continue
		}
		above, below := x(v.sides[top][0], bottom), x(v.sides[bottom][0], top)
		away := labelGap + num.Half(d.Labels[v.edge].W)
		if v.left > v.right {
			v.labelX = min(above, below) - away - v.x
		} else {
			v.labelX = max(above, below) + away - v.x
		}
	}
}

// labelRect is the label that a vertex holds.
func (d *diagram) labelRect(v *vertex) scene.Rect {
	size, row := d.Labels[v.edge], &d.rows[v.row]
	center := scene.Point{X: v.x + v.labelX, Y: row.middle()}
	if v.kind == apex {
		center.Y = row.y[top] + v.height - num.Half(size.H)
	}
	return scene.Around(center, size)
}
