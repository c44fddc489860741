package position

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// Lengths in pixels.
const (
	flatLabelGap = 2  // between a flat edge and its label, which has air of its own
	flatPitch    = 10 // between flat edges that join the same two nodes
	flatLead     = 14 // along which such an edge gets from its port to its level
)

// reserveDirect gives a course to each direct flat edge, and keeps its room on the
// right of its left node.
func (d placer) reserveDirect() {
	var lefts []int32
	bundles := map[int32][]model.Flat{}
	for _, f := range d.Flats {
		if f.Side != model.Direct {
			continue
		}
		if bundles[f.Ends[0]] == nil {
			lefts = append(lefts, f.Ends[0])
		}
		bundles[f.Ends[0]] = append(bundles[f.Ends[0]], f)
	}
	for _, u := range lefts {
		d.reserveBundle(bundles[u])
	}
}

// reserveBundle stacks the direct flats between two nodes about the middle of the
// row, those of the upper half with their labels above them and the others below.
func (d placer) reserveBundle(bundle []model.Flat) {
	u, v := bundle[0].Ends[0], bundle[0].Ends[1]
	levels, labelY, extent := d.flatLevels(bundle)
	var lead, room float64
	first := len(d.Courses)
	for i, f := range bundle {
		level := levels[i]
		var ports [2]scene.Point
		for end, w := range f.Ends {
			out, edgeEnd := scene.Point{X: float64(1 - 2*end)}, model.EdgeEnd(end, f.Backward)
			squeeze := min(1, num.Mul(d.Boxes[w].H, model.FlatPortShare)/max(model.Tiny, -levels[0], levels[len(levels)-1]))
			ports[end] = scene.Point{X: num.Mul(out.X, num.Half(d.Boxes[w].W)), Y: num.Mul(levels[i], squeeze)}
			if port := d.ResolvePort(f.Edge, edgeEnd, out); port.Fixed() {
				ports[end], level = port.At, port.At.Y
			}
		}
		course := model.Course{Edge: f.Edge, Node: u, Other: v, LabelAt: scene.Point{Y: labelY[i] + level - levels[i]}}
		// Outer edges step out first, so that orthogonal ones nest.
		step := flatLead + num.Mul(float64(min(i, len(bundle)-1-i)), hookPitch)
		course.Corners = d.stepTo(ports[0], num.Half(d.Boxes[u].W)+step, level)
		course.OtherCorners = d.stepTo(ports[1], -num.Half(d.Boxes[v].W)-step, level)
		slices.Reverse(course.OtherCorners)
		if len(course.Corners)+len(course.OtherCorners) > 2 {
			lead = max(lead, step)
		}
		rule := d.Edge(f.Edge)
		need := num.Mul(float64(max(0, rule.MinLength-1)), d.NodeDistance) + rule.Ends[model.From].Label.W + rule.Ends[model.To].Label.W
		if !rule.Hidden {
			need += max(model.ArrowRoom, rule.Heads) + d.Labels[f.Edge].W
		}
		if group := rule.Ends[model.EdgeEnd(0, f.Backward)].Group; group != model.Root {
			key := [2]int32{group, f.Layer}
			d.besideGroup[key], need = max(d.besideGroup[key], need), 0
		}
		room, extent = max(room, need), max(extent, math.Abs(course.LabelAt.Y)+num.Half(d.Labels[f.Edge].H))
		d.Courses = append(d.Courses, course)
	}
	vertex := &d.Vertices[u]
	room += lead + lead
	for i := range d.Courses[first:] {
		d.Courses[first+i].LabelAt.X = vertex.Right + num.Half(room)
	}
	vertex.Right += room
	vertex.Height = max(vertex.Height, extent+extent)
	if outside := d.Node(v).Outside; outside != (scene.Size{}) { // it goes above the edges
		d.Vertices[v].LabelAt.Y = levels[0] - flatLabelGap - num.Half(outside.H)
	}
}

// flatLevels gives each flat of a bundle the y of its line and of its label, and
// returns how far they reach from the middle of the row.
func (d placer) flatLevels(bundle []model.Flat) (levels, labelY []float64, extent float64) {
	n := len(bundle)
	levels, labelY = make([]float64, n), make([]float64, n)
	stack := func(i, step int, y, sign float64) {
		for ; 0 <= i && i < n; i += step {
			height := d.Labels[bundle[i].Edge].H
			levels[i], labelY[i] = num.Mul(sign, y), num.Mul(sign, y+flatLabelGap+num.Half(height))
			extent = max(extent, y+flatLabelGap+height)
			y += flatPitch + height
		}
	}
	if n%2 == 1 {
		stack(n/2, -1, 0, -1)
		stack(n/2+1, 1, flatPitch, 1)
	} else {
		stack(n/2-1, -1, flatPitch/2, -1)
		stack(n/2, 1, flatPitch/2, 1)
	}
	return levels, labelY, extent
}

// stepTo leads from a port to a level, which it reaches at x.
func (d placer) stepTo(port scene.Point, x, level float64) []scene.Point {
	switch {
	case math.Abs(port.Y-level) <= snap:
		return []scene.Point{{X: port.X, Y: level}}
	case d.Routing == model.Orthogonal:
		return []scene.Point{port, {X: x, Y: port.Y}, {X: x, Y: level}}
	}
	return []scene.Point{port, {X: x, Y: level}}
}

// reservePortLoop gives a course to a loop that has a port. It runs the shorter way
// around all that its node has so far.
func (d placer) reservePortLoop(e int32) {
	v := d.From[e]
	vertex := &d.Vertices[v]
	ring := scene.Rect{
		Min: scene.Point{X: -vertex.Left, Y: -num.Half(vertex.Height)},
		Max: scene.Point{X: vertex.Right, Y: num.Half(vertex.Height)},
	}.Grow(hookReach)
	ports := d.loopPorts(e)
	var onRing [2]scene.Point
	for end, port := range ports {
		far := port.At.Add(port.Out.Scale(ring.Size().W + ring.Size().H))
		onRing[end] = scene.Point{X: num.Clamp(far.X, ring.Min.X, ring.Max.X), Y: num.Clamp(far.Y, ring.Min.Y, ring.Max.Y)}
	}
	corners := []scene.Point{ports[model.From].At, onRing[model.From]}
	corner := func(a, b scene.Point) scene.Point { return model.OnSide(ring, a.Add(b)) }
	switch from, to := ports[model.From].Out, ports[model.To].Out; {
	case from.Dot(to) == 0:
		corners = append(corners, corner(from, to))
	case from != to:
		via := scene.Point{X: math.Abs(from.Y), Y: math.Abs(from.X)}
		if via.Dot(ports[model.From].At.Add(ports[model.To].At)) < 0 {
			via = via.Scale(-1)
		}
		corners = append(corners, corner(from, via), corner(via, to))
	}
	corners = append(corners, onRing[model.To], ports[model.To].At)

	// The label lies beyond the middle run, or beyond an upright one next to it.
	k := (len(corners) - 1) / 2
	if len(corners)%2 == 1 && corners[k].X != corners[k+1].X {
		k--
	}
	middle, size := corners[k].Lerp(corners[k+1], 0.5), d.Labels[e]
	away := scene.Point{Y: math.Copysign(flatLabelGap+num.Half(size.H), middle.Y)}
	if corners[k].X == corners[k+1].X {
		away = scene.Point{X: math.Copysign(model.LabelGap+num.Half(size.W), middle.X)}
	}
	course := model.Course{Edge: e, Node: v, Other: v, Corners: corners, LabelAt: middle.Add(away)}
	room := scene.Bounds(corners...).Union(scene.Around(course.LabelAt, size))
	vertex.Left, vertex.Right = max(vertex.Left, -room.Min.X), max(vertex.Right, room.Max.X)
	vertex.Height = max(vertex.Height, num.Mul(2, max(-room.Min.Y, room.Max.Y)))
	d.Courses = append(d.Courses, course)
}

// loopPorts finds the two ports of a loop, on one side where it can and never on one spot.
func (d placer) loopPorts(e int32) (ports [2]model.Port) {
	sides := []scene.Point{rightward, model.Outward(bottom), leftward, model.Outward(top)}
	first := model.From
	if !d.Edge(e).Ends[first].HasPort() {
		first = model.To
	}
	ports[first] = d.ResolvePort(e, first, sides...)
	out := ports[first].Out
	ports[1-first] = d.ResolvePort(e, 1-first, append([]scene.Point{out}, sides...)...)
	if !ports[1-first].Fixed() {
		ports[1-first] = model.Port{Out: out, At: model.OnSide(scene.Around(scene.Point{}, d.Boxes[d.From[e]]), out)}
	}
	from, to := &ports[model.From], &ports[model.To]
	if from.Out != to.Out || from.At.Dist(to.At) >= flatPitch/2 {
		return ports
	}
	// They move apart along the side, within their cell. A free end makes way alone.
	along := scene.Point{X: math.Abs(out.Y), Y: math.Abs(out.X)}
	box := scene.Around(scene.Point{}, d.Boxes[d.From[e]])
	for end := range ports {
		rule, other := &d.Edge(e).Ends[end], &d.Edge(e).Ends[1-end]
		step := num.Mul(float64(2*end-1), flatPitch/2)
		if !rule.HasPort() {
			step += step
		} else if !other.HasPort() {
			continue
		}
		room, at := cmp.Or(rule.Cell, box), ports[end].At.Dot(along)
		ports[end].At = ports[end].At.Add(along.Scale(num.Clamp(at+step, room.Min.Dot(along), room.Max.Dot(along)) - at))
	}
	return ports
}
