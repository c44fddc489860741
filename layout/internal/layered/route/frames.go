package route

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// alignWithin is how far short of its row's side a group's contents may end, in
// pixels, for the group to be drawn to that side. Then like groups are level.
const alignWithin = 14

// overhangs returns how far each group reaches beyond the top of its first row and
// the bottom of its last. That is negative if its boxes are lower than the row.
func (d router) overhangs() [][2]float64 {
	overhang := make([][2]float64, len(d.Frames))
	for g := int32(len(d.Frames)) - 1; g > model.Root; g-- {
		group := &d.Groups[g]
		for side := range 2 {
			row := &d.Rows[d.FrameRow(g, side)]
			content := -num.Half(row.Height)
			for _, id := range d.Rim(g, side) {
				if v := &d.Vertices[id]; v.Kind.IsBorder() && v.Group != g {
					content = max(content, overhang[v.Group][side])
				} else {
					content = max(content, num.Half(v.Height-row.Height))
				}
			}
			if -alignWithin < content && content < 0 {
				content = 0
			}
			overhang[g][side] = content + model.GroupPadding
			if group.LabelSide == model.Outward(side) && group.Label.H > 0 {
				overhang[g][side] = content + group.Label.H + 2*model.GroupLabelGap + labelLift
			}
		}
		loops, _ := d.Petals(d.Frames[g].Loops, 0)
		needed := loops.H
		if group.LabelSide.X != 0 {
			needed = max(needed, group.Label.H+2*model.GroupPadding)
		}
		length := overhang[g][top] + overhang[g][bottom] + d.leastLength(d.FrameRow(g, top), d.FrameRow(g, bottom))
		missing := num.Half(max(0, needed-length))
		overhang[g] = [2]float64{overhang[g][top] + missing, overhang[g][bottom] + missing}
	}
	return overhang
}

// labelLift is added between a group's label and its contents, in pixels.
const labelLift = 2

// leastLength is the least distance from the top of one row to the bottom of another.
func (d router) leastLength(first, last int32) float64 {
	length := d.Rows[first].Height
	for r := first + 1; r <= last; r++ {
		length += d.leastGap(int(r)) + d.Rows[r].Height
	}
	return length
}

// placeFrames sets the box of each group, and the y of a label at its top or bottom.
func (d router) placeFrames(overhang [][2]float64) {
	for g := int32(1); int(g) < len(d.Frames); g++ {
		frame, group := &d.Frames[g], &d.Groups[g]
		frame.Rect = scene.Rect{
			Min: scene.Point{X: d.Vertices[frame.Borders[0][0]].X, Y: d.Rows[d.FrameRow(g, top)].Y[top] - overhang[g][top]},
			Max: scene.Point{X: d.Vertices[frame.Borders[0][1]].X, Y: d.Rows[d.FrameRow(g, bottom)].Y[bottom] + overhang[g][bottom]},
		}
		inside := scene.Point{X: num.Half(group.Label.W) + model.GroupLabelGap, Y: num.Half(group.Label.H) + model.GroupLabelGap}
		edge := model.OnSide(frame.Rect, group.LabelSide)
		if group.LabelSide.X == 0 {
			frame.LabelAt.Y = edge.Y - num.Mul(group.LabelSide.Y, inside.Y)
		} else {
			frame.LabelAt = scene.Point{X: edge.X - num.Mul(group.LabelSide.X, inside.X), Y: edge.Y}
		}
	}
}

// frameLabel is the box of a group's label.
func (d router) frameLabel(group int32) scene.Rect {
	return scene.Around(d.Frames[group].LabelAt, d.Groups[group].Label)
}

// avoidFrameLabels keeps the edges that pass the label at a group's top or bottom on their side of it.
func (d router) avoidFrameLabels(knots []knot) {
	for g := int32(1); int(g) < len(d.Frames); g++ {
		for side := range 2 {
			if d.Groups[g].LabelSide != model.Outward(side) || d.Groups[g].Label.W == 0 {
				continue
			}
			label := d.frameLabel(g).Grow(model.GroupLabelGap)
			for _, s := range d.Entering(g, side) {
				passing := []int32{2*s + int32(1-side)}
				if v := d.End(s, 1-side); v.Passes() {
					passing = append(passing, 2*v.Sides[1-side][0]+int32(side))
				}
				for _, id := range passing {
					if k := &knots[id]; d.PortX(s, 1-side) < label.Center().X {
						k.hi = max(k.X, min(k.hi, label.Min.X))
					} else {
						k.lo = min(k.X, max(k.lo, label.Max.X))
					}
				}
			}
		}
	}
}

// cutAtFrames ends each route that is to end on a group at that group's outline.
func (d router) cutAtFrames(routes []scene.Path) {
	for e, rule := range d.Edges {
		if rule.GroupLoop() != model.Root {
			continue
		}
		if group := rule.Ends[model.To].Group; group != model.Root {
			routes[e] = upTo(routes[e], d.Frames[group].Rect)
		}
		if group := rule.Ends[model.From].Group; group != model.Root {
			routes[e] = upTo(routes[e].Reversed(), d.Frames[group].Rect).Reversed()
		}
	}
}

// upTo is the part of a path before it first enters a box. It starts outside the box.
func upTo(path scene.Path, box scene.Rect) scene.Path {
	const samples, bisections = 32, 40
	for i := 1; i < len(path); i++ {
		head := func(t float64) scene.Segment {
			head, _ := path[i].Split(path[i-1].To, t)
			return head
		}
		for k := 1.0; k <= samples; k++ {
			outside, inside := num.Mul(k-1, 1.0/samples), num.Mul(k, 1.0/samples)
			if !box.Contains(head(inside).To) {
				continue
			}
			for range bisections {
				if t := num.Half(outside + inside); box.Contains(head(t).To) {
					inside = t
				} else {
					outside = t
				}
			}
			return append(path[:i:i], head(inside))
		}
	}
	return path
}
