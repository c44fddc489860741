package geo

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Map is the part of a projection that a figure shows.
//
// An outline is clipped twice: in longitude and latitude, to the sphere as it is cut open, and
// after projecting, to the view. In between it is subdivided until its segments are straight enough.
type Map struct {
	Projection
	View      scene.Rect
	Tolerance float64 // by which an outline may stray
}

// window is the sphere, with x as the longitude from the central meridian. It stops a hair short of the cut,
// and so of the antipode, which the azimuthal projection spreads over its whole rim.
func (m Map) window() scene.Rect {
	const hair = 1e-4
	corner := scene.Point{X: 180 - hair, Y: 90}
	switch m.Kind {
	case Mercator:
		corner.Y = MercatorLimit
	case Azimuthal:
		corner.Y -= hair
	}
	return scene.Rect{Min: corner.Scale(-1), Max: corner}
}

// Sphere is the outline of as much of the sphere as is in view.
func (m Map) Sphere() scene.Path {
	w := m.window()
	return m.fill(nil, []scene.Point{w.Min, {X: w.Max.X, Y: w.Min.Y}, w.Max, {X: w.Min.X, Y: w.Max.Y}}, false)
}

// Polygon is the region within an outer ring, less its holes. It is nil if out of view.
func (m Map) Polygon(rings [][]Place) (path scene.Path) {
	for i, ring := range rings {
		line := m.unwrapped(closed(ring))
		if turn := line[len(line)-1].X - line[0].X; math.Abs(turn) > 180 {
			path = m.fill(path, clipRing(aroundPole(line, math.Copysign(360, turn)), m.window()), i > 0)
			continue
		}
		for _, turned := range copies(line) {
			path = m.fill(path, clipRing(turned, m.window()), i > 0)
		}
	}
	return path
}

// Border is a polygon's outline, without the seams at which its file has cut it open.
func (m Map) Border(rings [][]Place) (path scene.Path) {
	const near = 1e-3
	onPole := func(p Place) bool { return math.Abs(p.Lat) > 90-10*near }
	onAntimeridian := func(p Place) bool { return math.Abs(math.Abs(p.Lon)-180) < near }
	for _, ring := range rings {
		ring = closed(ring)
		start := 0
		for i := 1; i <= len(ring); i++ {
			if i == len(ring) || onPole(ring[i-1]) && onPole(ring[i]) || onAntimeridian(ring[i-1]) && onAntimeridian(ring[i]) {
				path, start = append(path, m.Line(ring[start:i])...), i
			}
		}
	}
	return path
}

// Line is what is in view of a line through places.
func (m Map) Line(places []Place) (path scene.Path) {
	for _, turned := range copies(m.unwrapped(places)) {
		for _, stretch := range clipLine(turned, m.window()) {
			for _, shown := range clipLine(m.projected(stretch), m.View) {
				path = append(path, scene.Polyline(curve.Simplify(shown, m.Tolerance)...)...)
			}
		}
	}
	return path
}

func closed(ring []Place) []Place {
	if ring[0] == ring[len(ring)-1] {
		return ring
	}
	return append(slices.Clip(ring), ring[0])
}

// unwrapped gives places their longitudes from the central meridian, without jumps: each step goes the shorter way round.
func (m Map) unwrapped(places []Place) []scene.Point {
	line, before := make([]scene.Point, len(places)), 0.0
	for i, p := range places {
		lon := p.Lon - m.Center.Lon
		before = lon - num.Mul(360, math.Round((lon-before-wrap(lon-before))/360))
		line[i] = scene.Point{X: before, Y: p.Lat}
	}
	return line
}

func shifted(line []scene.Point, by float64) []scene.Point {
	line = slices.Clone(line)
	for i := range line {
		line[i].X += by
	}
	return line
}

// copies returns a line at each whole turn at which it meets the window.
func copies(line []scene.Point) (lines [][]scene.Point) {
	const mostTurns = 8 // a line that winds on is cut short, so that time stays linear
	bounds := scene.Bounds(line...)
	first, last := math.Ceil((-180-bounds.Max.X)/360), math.Floor((180-bounds.Min.X)/360)
	for turn := max(first, -mostTurns); turn <= min(last, mostTurns); turn++ {
		lines = append(lines, shifted(line, num.Mul(turn, 360)))
	}
	return lines
}

// aroundPole turns a ring that ends a whole turn from its start into the polygon between
// it and the nearer pole. It is repeated so that it spans the window.
func aroundPole(ring []scene.Point, turn float64) []scene.Point {
	var sum float64
	for _, p := range ring {
		sum += p.Y
	}
	pole, line := math.Copysign(90, sum), slices.Concat(shifted(ring, -turn), ring, shifted(ring, turn))
	return append(line, scene.Point{X: line[len(line)-1].X, Y: pole}, scene.Point{X: line[0].X, Y: pole})
}

// fill adds a ring of the window to a path. Holes run clockwise, and all else counterclockwise.
func (m Map) fill(path scene.Path, ring []scene.Point, hole bool) scene.Path {
	if len(ring) < 3 {
		return path
	}
	ring = curve.Simplify(clipRing(m.projected(append(ring, ring[0])), m.View), m.Tolerance)
	size := curve.Area(ring)
	if math.Abs(size) < num.Half(num.Sq(m.Tolerance)) {
		return path
	}
	if (size < 0) != hole {
		slices.Reverse(ring)
	}
	return append(path, scene.Polyline(ring...).Closed()...)
}

// projected is a line of the window on the map. Its segments are straight in longitude and
// latitude, as GeoJSON's are, and so become curves.
func (m Map) projected(line []scene.Point) []scene.Point {
	const (
		longest  = 10 // degrees that a segment may span, since a longer one may bend both ways
		halvings = 28
	)
	project := func(p scene.Point) scene.Point { return m.fromCenter(Place{p.X, p.Y}) }
	out := append(make([]scene.Point, 0, len(line)), project(line[0]))
	var extend func(a, b, end scene.Point, depth int)
	extend = func(a, b, end scene.Point, depth int) {
		start, middle := out[len(out)-1], a.Lerp(b, 0.5)
		long := a.Dist(b) > longest
		if depth > 0 && (long || m.View.Grow(start.Dist(end)).Contains(start)) {
			if at := project(middle); long || curve.GapSquared(at, start, end) > num.Sq(m.Tolerance) || m.jumps(start, end) {
				extend(a, middle, at, depth-1)
				extend(middle, b, end, depth-1)
				return
			}
		}
		out = append(out, end)
	}
	for i := 1; i < len(line); i++ {
		extend(line[i-1], line[i], project(line[i]), halvings)
	}
	return out
}

// jumps reports whether a short segment is so long on the map that it must pass the antipode.
func (m Map) jumps(start, end scene.Point) bool {
	return m.Kind == Azimuthal && start.Dist(end) > earthRadius/2
}

// World is a view that holds the whole sphere in any projection.
func World() scene.Rect { return scene.Rect{}.Grow(1.01 * math.Pi * earthRadius) }
