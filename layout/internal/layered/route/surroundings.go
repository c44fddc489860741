package route

import (
	"slices"
	"sort"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// surroundings is a finished drawing as a label sees it: what it must not cover,
// and the edges that it might be taken for. Things are filed by the rows that they
// reach, so that a search looks only at those nearby.
type surroundings struct {
	limits []float64 // the y at which each row's band ends
	boxes  [][]*scene.Rect
	lines  [][]stroke
	labels [][]*scene.Rect // the boxes that are labels of edges
	ways   [][]scene.Point // of each edge
}

// stroke is a straight piece of an edge, or of a group's outline.
type stroke struct {
	from, to scene.Point
	edge     int32
}

// air is how far a shortcut or a curve keeps from the stroke.
func (l stroke) air() float64 {
	if l.edge == noEdge {
		return outlineAir
	}
	return strokeAir
}

const (
	noEdge = -1
	// flatness is how far a stroke may be from the curve that it stands for, in pixels.
	flatness = 0.4
)

// searchable reports whether the diagram is small enough for each edge to look at
// all that shares its rows, within about a tenth of a second. If not, edges keep
// their steps and labels the room that was kept for them.
func (d router) searchable() bool {
	const mostPairs = 400_000
	pairs := 0
	for _, row := range d.Rows {
		count := len(row.Vertices)
		for _, v := range row.Vertices {
			count += len(d.Vertices[v].Sides[bottom])
		}
		if count > mostPairs/max(1, count) {
			return false
		}
		pairs = min(pairs+count*count, mostPairs+1)
	}
	return pairs <= mostPairs && len(d.Segments) <= mostPairs/20
}

func (d router) surroundings(out *model.Drawing) *surroundings {
	s := &surroundings{
		boxes: make([][]*scene.Rect, len(d.Rows)), lines: make([][]stroke, len(d.Rows)), ways: make([][]scene.Point, len(out.Routes)),
		labels: make([][]*scene.Rect, len(d.Rows)),
	}
	for _, row := range d.Rows[1:] {
		s.limits = append(s.limits, row.Y[top])
	}
	for v, size := range d.Boxes {
		s.addBox(scene.Around(out.Pos[v], size))
		if outside := d.Node(int32(v)).Outside; outside != (scene.Size{}) {
			s.addBox(scene.Around(out.Outside[v], outside))
		}
	}
	for e, route := range out.Routes {
		s.ways[e] = route.Flatten(flatness)
		if !d.Edge(int32(e)).Hidden {
			s.addLine(int32(e), s.ways[e]...)
		}
	}
	for g := 1; g < len(d.Frames); g++ {
		r := d.Frames[g].Rect
		s.addLine(noEdge, r.Min, scene.Point{X: r.Max.X, Y: r.Min.Y}, r.Max, scene.Point{X: r.Min.X, Y: r.Max.Y}, r.Min)
	}
	return s
}

// bands returns the first band that a box reaches, and the one after the last.
func (s *surroundings) bands(r scene.Rect) (first, limit int) {
	return sort.SearchFloat64s(s.limits, r.Min.Y), sort.SearchFloat64s(s.limits, r.Max.Y) + 1
}

// addBox files a box. The caller takes it out again by emptying the result.
func (s *surroundings) addBox(r scene.Rect) *scene.Rect {
	first, limit := s.bands(r)
	for i := first; i < limit; i++ {
		s.boxes[i] = append(s.boxes[i], &r)
	}
	return &r
}

func (s *surroundings) addLine(edge int32, points ...scene.Point) {
	for k := 1; k < len(points); k++ {
		first, limit := s.bands(scene.Bounds(points[k-1], points[k]))
		for i := first; i < limit; i++ {
			s.lines[i] = append(s.lines[i], stroke{points[k-1], points[k], edge})
		}
	}
}

// replaceLine gives an edge a new way.
func (s *surroundings) replaceLine(e int32, way []scene.Point) {
	first, limit := s.bands(scene.Bounds(s.ways[e]...))
	for i := first; i < limit; i++ {
		s.lines[i] = slices.DeleteFunc(s.lines[i], func(l stroke) bool { return l.edge == e })
	}
	s.ways[e] = way
	s.addLine(e, way...)
}

// addLabels files the labels of the edges, and returns their boxes.
func (s *surroundings) addLabels(sizes []scene.Size, centres []scene.Point) []*scene.Rect {
	rooms := make([]*scene.Rect, len(sizes))
	for e, size := range sizes {
		if size != (scene.Size{}) {
			rooms[e] = s.addLabel(scene.Around(centres[e], size))
		}
	}
	return rooms
}

// addLabel is addBox for the label of an edge.
func (s *surroundings) addLabel(r scene.Rect) *scene.Rect {
	room := s.addBox(r)
	first, limit := s.bands(r)
	for i := first; i < limit; i++ {
		s.labels[i] = append(s.labels[i], room)
	}
	return room
}

// view is what lies about a label. No distance exceeds what is in sight.
type view struct {
	covered, cramped bool // it overlaps a box or another label; it nearly does
	// The distances from its box to its own edge, to any other, and to an outline.
	own, other, outline float64
	// The distances from its centre to its own edge and to any other.
	ownFromCentre, otherFromCentre float64
	// aloof is the distance to its own edge from the nearest middle of a side. It is
	// large where only a corner is near the edge, which a text seldom fills.
	aloof float64
}

// sight is the distance from a label beyond which nothing matters to it, in pixels.
const sight = 24

// from looks about a label of an edge, which may be noEdge.
func (s *surroundings) from(label scene.Rect, edge int32) view {
	near, centre, size := label.Grow(sight), label.Center(), label.Size()
	far := sight + num.Half(max(size.W, size.H))
	v := view{own: sight, other: sight, outline: sight, ownFromCentre: far, otherFromCentre: far + sight, aloof: 2 * sight}
	first, limit := s.bands(near)
	touched := label.Grow(closeGap)
	for i := first; i < limit; i++ {
		v.covered = v.covered || slices.ContainsFunc(s.boxes[i], func(r *scene.Rect) bool { return *r != scene.Rect{} && r.Overlaps(label) })
		v.cramped = v.cramped || slices.ContainsFunc(s.boxes[i], func(r *scene.Rect) bool { return *r != scene.Rect{} && r.Overlaps(touched) })
		for _, l := range s.lines[i] {
			if max(l.from.X, l.to.X) < near.Min.X || min(l.from.X, l.to.X) > near.Max.X ||
				max(l.from.Y, l.to.Y) < near.Min.Y || min(l.from.Y, l.to.Y) > near.Max.Y {
				continue
			}
			switch distance := distanceTo(label, l.from, l.to); l.edge {
			case noEdge:
				v.outline = min(v.outline, distance)
			case edge:
				v.own, v.ownFromCentre = min(v.own, distance), min(v.ownFromCentre, distanceToLine(centre, l.from, l.to))
				for _, side := range [4]scene.Point{{X: -1}, {X: 1}, {Y: -1}, {Y: 1}} {
					v.aloof = min(v.aloof, distanceToLine(model.OnSide(label, side), l.from, l.to))
				}
			default:
				v.other, v.otherFromCentre = min(v.other, distance), min(v.otherFromCentre, distanceToLine(centre, l.from, l.to))
			}
		}
	}
	return v
}
