package layout

import (
	"fmt"
	"slices"

	"github.com/netfig/netfig/scene"
)

// subject is what a list in a [Result] has an entry for.
type subject uint8

const (
	ofDrawing subject = iota // any number of entries
	ofNodes
	ofEdges
)

// site says where a piece of geometry stands in a [Result], for messages.
type site struct {
	field string
	of    subject
	entry string // what one entry is to its node or edge, such as "route"
}

func perNode(field, entry string) site { return site{field, ofNodes, entry} }
func perEdge(field, entry string) site { return site{field, ofEdges, entry} }
func nth(field string, i int) site     { return site{field: fmt.Sprintf("%s[%d]", field, i)} }

// visitor is told of the geometry of a [Result], by kind. A nil function skips its kind.
type visitor struct {
	// writes has each list copied before it is visited, so that the visitor may
	// change what it is given without changing another result.
	writes bool

	// points are positions. z is nil for those that never have a third coordinate.
	points func(at site, points []scene.Point, z *[]float64)
	// paths are replaced if they are to change, never changed in place.
	paths func(at site, paths []scene.Path)
	// vector has a length in the layout's units, and direction has none.
	vector, direction func(at site, v *scene.Point)
	// radius is that of a circle about the origin.
	radius func(at site, radius *float64)
	// arc runs counterclockwise about the origin, in radians.
	arc func(at site, from, to *float64)
	// areas are regions, each with points, lengths and angles of its own.
	areas func(at site, areas []Area)
	// numbers are those that no turning or scaling in the plane changes.
	numbers func(at site, numbers ...float64)
	// guides are those of one kind: what a node's place says by them, and a way to leave them out.
	guides func(name string, guides []guide, drop func())
}

// guide tells how far a move takes a node from what a ring, axis, sector or plane says of it.
type guide func(from, to scene.Point) float64

// visit walks all geometry of r. Checking, turning, scaling, projecting and
// separating go through it, so a new field of [Result] is added here alone.
func (r *Result) visit(v visitor) {
	v = v.complete()
	v.points(perNode("Pos", "position"), own(v, &r.Pos), &r.Z)
	v.numbers(perNode("Depth", "depth"), r.Depth...)
	v.areas(perNode("Areas", "area"), own(v, &r.Areas))
	v.numbers(site{field: "View"}, r.View.Alpha, r.View.Beta)
	v.paths(perEdge("Routes", "route"), own(v, &r.Routes))
	v.points(perEdge("EdgeLabels", "label"), own(v, &r.EdgeLabels), nil)
	v.points(perEdge("FromLabels", "first end's label"), own(v, &r.FromLabels), nil)
	v.points(perEdge("ToLabels", "second end's label"), own(v, &r.ToLabels), nil)
	v.points(perNode("OutsideLabels", "outside label"), own(v, &r.OutsideLabels), nil)
	for i := range own(v, &r.Groups) {
		v.points(nth("Groups", i), own(v, &r.Groups[i].Outline), nil)
		v.point(nth("Groups", i), &r.Groups[i].LabelAt)
	}
	v.paths(perNode("Ranges", "line"), own(v, &r.Ranges))
	v.points(perNode("Twins", "second place"), own(v, &r.Twins), nil)
	for i := range own(v, &r.Headings) {
		h, at := &r.Headings[i], site{field: "Headings"}
		v.point(at, &h.At)
		v.direction(at, &h.Outward)
		v.length(at, &h.Breadth)
	}
	for e := range own(v, &r.Ribbons) {
		v.path(site{field: "Ribbons"}, &r.Ribbons[e].Outline)
		v.length(site{field: "Ribbons"}, &r.Ribbons[e].Width)
	}
	v.paths(perEdge("TwinRoutes", "second route"), own(v, &r.TwinRoutes))
	v.points(perEdge("Cells", "cell"), own(v, &r.Cells), nil)
	v.points(perEdge("TwinCells", "second cell"), own(v, &r.TwinCells), nil)
	v.vector(site{field: "CellSide"}, &r.CellSide)
	for i := range own(v, &r.Backdrop) {
		f, at := &r.Backdrop[i], nth("Backdrop", i)
		v.path(at, &f.Path)
		v.point(at, &f.At)
		v.direction(at, &f.Outward)
	}
	v.direction(site{field: "Flow"}, &r.Flow)
	for i := range own(v, &r.Frames) {
		v.points(nth("Frames", i), own(v, &r.Frames[i].Pos), nil)
	}

	for i := range own(v, &r.Rings.At) {
		v.radius(nth("Rings.At", i), &r.Rings.At[i].Radius)
	}
	v.guides("rings", guidesOf(r.Rings.At[:min(len(r.Rings.At), 1)]), func() { r.Rings = Rings{} }) // one stands for all
	for i := range own(v, &r.Axes) {
		v.vector(nth("Axes", i), &r.Axes[i].Unit)
		v.numbers(nth("Axes", i), r.Axes[i].Min, r.Axes[i].Max)
	}
	v.guides("axes", guidesOf(r.Axes), func() { r.Axes = nil })
	for i := range own(v, &r.Sectors) {
		v.arc(nth("Sectors", i), &r.Sectors[i].From, &r.Sectors[i].To)
	}
	v.guides("sectors", guidesOf(r.Sectors), func() { r.Sectors = nil })
	for i := range own(v, &r.Planes) {
		v.points(nth("Planes", i), own(v, &r.Planes[i].Corners), &r.Planes[i].Z)
	}
	v.guides("planes", guidesOf(r.Planes), func() { r.Planes = nil })
}

// own returns a list, after putting a copy in its place if the visitor writes.
func own[T any](v visitor, list *[]T) []T {
	if v.writes {
		*list = slices.Clone(*list)
	}
	return *list
}

func guidesOf[T interface {
	strays(from, to scene.Point) float64
}](list []T) []guide {
	guides := make([]guide, len(list))
	for i, g := range list {
		guides[i] = g.strays
	}
	return guides
}

// complete returns the visitor with a function that does nothing for each that is nil.
func (v visitor) complete() visitor {
	if v.points == nil {
		v.points = func(site, []scene.Point, *[]float64) {}
	}
	if v.paths == nil {
		v.paths = func(site, []scene.Path) {}
	}
	if v.vector == nil {
		v.vector = func(site, *scene.Point) {}
	}
	if v.direction == nil {
		v.direction = func(site, *scene.Point) {}
	}
	if v.radius == nil {
		v.radius = func(site, *float64) {}
	}
	if v.arc == nil {
		v.arc = func(site, *float64, *float64) {}
	}
	if v.areas == nil {
		v.areas = func(site, []Area) {}
	}
	if v.numbers == nil {
		v.numbers = func(site, ...float64) {}
	}
	if v.guides == nil {
		v.guides = func(string, []guide, func()) {}
	}
	return v
}

// visited returns a copy of r as a visitor that writes leaves it.
func (r *Result) visited(v visitor) *Result {
	out := *r
	v.writes = true
	out.visit(v)
	return &out
}

// mapped returns r turned or mirrored about the origin by f.
func (r *Result) mapped(f func(scene.Point) scene.Point) *Result { return r.visited(moving(f)) }

// scaled returns r enlarged about the origin.
func (r *Result) scaled(factor float64) *Result {
	v := moving(func(p scene.Point) scene.Point { return p.Scale(factor) })
	v.direction = nil
	v.radius = func(_ site, radius *float64) { *radius *= factor }
	return r.visited(v)
}

// moving is the visitor that passes geometry through f, a linear map that keeps angles.
func moving(f func(scene.Point) scene.Point) visitor {
	move := func(_ site, p *scene.Point) { *p = f(*p) }
	mirrored := f(scene.Point{X: 1}).Cross(f(scene.Point{Y: 1})) < 0
	v := visitor{
		vector: move, direction: move,
		points: func(_ site, points []scene.Point, _ *[]float64) {
			for i, p := range points {
				points[i] = f(p)
			}
		},
		paths: func(_ site, paths []scene.Path) {
			for i, path := range paths {
				paths[i] = path.Map(f)
			}
		},
		arc: func(_ site, from, to *float64) {
			start, sweep := *from, *to-*from
			if mirrored {
				start = *to
			}
			*from = f(scene.Polar(1, start)).Angle()
			*to = *from + sweep
		},
	}
	v.areas = func(at site, areas []Area) {
		stretch := f(scene.Point{X: 1}).Len()
		for i := range areas {
			areas[i].move(at, v, stretch)
		}
	}
	return v
}
