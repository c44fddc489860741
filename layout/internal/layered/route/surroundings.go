package route

import (
	"math"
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
	ways   [][]scene.Point // of each edge
}

// stroke is a straight piece of an edge, or of a group's outline.
type stroke struct {
	from, to scene.Point
	edge     int32
}

const (
	noEdge = -1
	// flatness is how far a stroke may be from the curve that it stands for, in pixels.
	flatness = 0.4
)

func (d router) surroundings(out *model.Drawing) *surroundings {
	s := &surroundings{
		boxes: make([][]*scene.Rect, len(d.Rows)), lines: make([][]stroke, len(d.Rows)), ways: make([][]scene.Point, len(out.Routes)),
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

// view is what lies about a label.
type view struct {
	covered bool // it overlaps a box or another label
	// The distances to its own edge, to any other, and to an outline. None exceeds sight.
	own, other, outline float64
}

// sight is the distance beyond which nothing matters to a label, in pixels.
const sight = 24

// from looks about a label of an edge, which may be noEdge.
func (s *surroundings) from(label scene.Rect, edge int32) view {
	v, near := view{own: sight, other: sight, outline: sight}, label.Grow(sight)
	first, limit := s.bands(near)
	for i := first; i < limit; i++ {
		v.covered = v.covered || slices.ContainsFunc(s.boxes[i], func(r *scene.Rect) bool { return *r != scene.Rect{} && r.Overlaps(label) })
		for _, l := range s.lines[i] {
			if max(l.from.X, l.to.X) < near.Min.X || min(l.from.X, l.to.X) > near.Max.X ||
				max(l.from.Y, l.to.Y) < near.Min.Y || min(l.from.Y, l.to.Y) > near.Max.Y {
				continue
			}
			switch distance := distanceTo(label, l.from, l.to); l.edge {
			case noEdge:
				v.outline = min(v.outline, distance)
			case edge:
				v.own = min(v.own, distance)
			default:
				v.other = min(v.other, distance)
			}
		}
	}
	return v
}

// meets reports whether the line from a to b runs through a box.
func meets(r scene.Rect, a, b scene.Point) bool {
	along, size := b.Sub(a), r.Size()
	reach := num.Mul(math.Abs(along.X), size.H) + num.Mul(math.Abs(along.Y), size.W)
	return r.Overlaps(scene.Bounds(a, b)) && math.Abs(along.Cross(r.Center().Sub(a))) < num.Half(reach)
}

// distanceTo is the distance from a box to the line from a to b.
func distanceTo(r scene.Rect, a, b scene.Point) float64 {
	if meets(r, a, b) {
		return 0
	}
	least, along := math.Inf(1), b.Sub(a)
	for _, p := range [2]scene.Point{a, b} {
		least = min(least, p.Dist(scene.Point{X: num.Clamp(p.X, r.Min.X, r.Max.X), Y: num.Clamp(p.Y, r.Min.Y, r.Max.Y)}))
	}
	for _, corner := range [4]scene.Point{r.Min, r.Max, {X: r.Min.X, Y: r.Max.Y}, {X: r.Max.X, Y: r.Min.Y}} {
		t := num.Clamp(corner.Sub(a).Dot(along)/max(along.Dot(along), model.Tiny), 0, 1)
		least = min(least, corner.Dist(a.Lerp(b, t)))
	}
	return least
}
