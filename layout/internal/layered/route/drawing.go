package route

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// drawing reads the places off a finished diagram, given the corners of the
// edges that have chains.
func (d router) drawing(lines [][]scene.Point) *model.Drawing {
	out := model.NewDrawing(&d.Graph)
	out.Layer = d.Layer
	for e, line := range lines {
		out.Routes[e] = scene.Polyline(line...)
	}
	for v := range int32(len(d.Boxes)) {
		out.Pos[v] = scene.Point{X: d.Vertices[v].X, Y: d.Rows[d.Vertices[v].Row].Middle()}
		if d.Loops[v] != nil {
			d.drawLoops(out, d.Loops[v], scene.Around(out.Pos[v], d.Boxes[v]))
		}
		if out.Outside != nil {
			out.Outside[v] = out.Pos[v].Add(d.Vertices[v].LabelAt)
		}
	}
	for _, c := range d.Courses {
		d.drawCourse(out, c)
	}
	for _, frame := range d.Frames {
		d.drawLoops(out, frame.Loops, frame.Rect)
	}
	for i := range d.Vertices {
		if v := &d.Vertices[i]; v.Kind == model.Label || v.Kind == model.TurnLabel {
			out.Labels[v.Edge] = d.LabelRect(v).Center()
		}
	}
	for e, u := range d.From {
		out.Backward[e] = d.Layer[u] > d.Layer[d.To[e]]
	}
	return out
}

// markMiddles puts the label point of each edge that has no label near its middle.
func (d router) markMiddles(out *model.Drawing) {
	for _, s := range d.Chains {
		if route := out.Routes[s.Edge]; d.Labels[s.Edge] == (scene.Size{}) {
			half, _ := route[len(route)/2].Split(route[len(route)/2-1].To, 0.5)
			out.Labels[s.Edge] = half.To
		}
	}
}

// drawCourse sets the route and the label of an edge that keeps to its row.
func (d router) drawCourse(out *model.Drawing, c model.Course) {
	var line []scene.Point
	for _, p := range c.Corners {
		line = append(line, out.Pos[c.Node].Add(p))
	}
	for _, p := range c.OtherCorners {
		line = append(line, out.Pos[c.Other].Add(p))
	}
	label := out.Pos[c.Node].Add(c.LabelAt)
	if left, right := &d.Vertices[c.Node], &d.Vertices[c.Other]; left.Pos+1 == right.Pos {
		label.X += num.Half(right.X - right.Left - left.X - left.Right)
	}
	if c.Node != d.From[c.Edge] {
		slices.Reverse(line)
	}
	line = corners(line)
	out.Routes[c.Edge], out.Labels[c.Edge] = scene.Polyline(line...), label
	if d.Routing == model.Curved {
		out.Routes[c.Edge] = rounded(line, func(a, b scene.Point, deep bool) bool {
			return !deep && !meets(scene.Around(out.Pos[c.Node], d.Boxes[c.Node]).Grow(-snap), a, b) && !meets(scene.Around(label, d.Labels[c.Edge]), a, b)
		})
	}
}

// joinChains returns each edge's corners, from its first end to its second.
// inside appends those between the terminals of a chain.
func (d router) joinChains(inside func(model.Chain, []scene.Point) []scene.Point) [][]scene.Point {
	lines := make([][]scene.Point, len(d.From))
	var line []scene.Point
	for _, s := range d.Chains {
		line = append(d.appendHook(line[:0], s.First, top), s.Terminals[top])
		line = append(inside(s, line), s.Terminals[bottom])
		hook := d.appendHook(nil, s.Limit-1, bottom)
		slices.Reverse(hook)
		line = append(line, hook...)
		start := d.End(s.First, top)
		if d.Segments[s.First].Backward {
			slices.Reverse(line)
			start = d.End(s.Limit-1, bottom)
		}
		if start.Kind == model.Box {
			lines[s.Edge] = slices.Insert(lines[s.Edge], 0, corners(line)...)
		} else {
			lines[s.Edge] = append(lines[s.Edge], corners(line)...)
		}
	}
	return lines
}

// appendHook appends the way from the port at one end of segment s up to its terminal, if they differ.
func (d router) appendHook(line []scene.Point, s int32, end int) []scene.Point {
	port, v := d.SegmentPort(s, end), d.End(s, end)
	if len(port.Hook) == 0 {
		return line
	}
	center := scene.Point{X: v.X, Y: d.Rows[v.Row].Middle()}
	line = append(line, center.Add(port.At))
	for _, p := range port.Hook[:len(port.Hook)-1] {
		line = append(line, center.Add(p))
	}
	return line
}

// corners drops the points of a line at which it does not turn.
func corners(line []scene.Point) []scene.Point {
	kept := line[:1]
	for i := 1; i+1 < len(line); i++ {
		from, to := kept[len(kept)-1], line[i+1]
		if chord := to.Sub(from); math.Abs(chord.Cross(line[i].Sub(from))) > num.Mul(snap, chord.Len()) {
			kept = append(kept, line[i])
		}
	}
	return append(kept, line[len(line)-1])
}
