// Package delaunay triangulates points, for their Voronoi cells and their concave hull.
//
// It divides and conquers after Guibas and Stolfi, in O(n log n) whatever the points.
// They are first rounded to a fine grid, on which both predicates are exact in
// integers. That is why no library does this job: a predicate in floating point
// changes its sign where the compiler fuses its products, just on the rows, grids and
// circles that layouts make, and the figure would differ by processor. gonum has no
// triangulation.
package delaunay

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// gridSide is the number of steps along the longer side of the points' bounds.
// Squared distances then fit 64 bits, and their products 128.
const gridSide = 1 << 28

// site is a point on the grid.
type site struct{ x, y int64 }

func (a site) sub(b site) site    { return site{a.x - b.x, a.y - b.y} }
func (a site) cross(b site) int64 { return a.x*b.y - a.y*b.x }
func (a site) squared() int64     { return a.x*a.x + a.y*a.y }
func (a site) point() scene.Point { return scene.Point{X: float64(a.x), Y: float64(a.y)} }

// edge is a directed edge. Its twin, which runs the other way, differs in the lowest bit.
type edge int32

func (e edge) twin() edge { return e ^ 1 }

// mesh is a triangulation. Counterclockwise is the sense of rising angles.
type mesh struct {
	sites  []site // by point
	corner scene.Point
	step   float64 // of the grid
	// distinct lists the first of the points on each site, from left to right.
	distinct []int32

	origin     []int32 // by edge; -1 once it is deleted
	next, prev []edge  // counterclockwise and clockwise about the origin
	hull       edge    // an edge of the convex hull, with the inside on its left
}

// triangulate takes one or more finite points.
func triangulate(ctx context.Context, points []scene.Point) (*mesh, error) {
	bounds := scene.Bounds(points...)
	m := &mesh{sites: make([]site, len(points)), corner: bounds.Min, step: cmp.Or(max(bounds.Size().W, bounds.Size().H)/gridSide, 1)}
	for i, p := range points {
		m.sites[i] = site{int64(math.Round((p.X - m.corner.X) / m.step)), int64(math.Round((p.Y - m.corner.Y) / m.step))}
	}
	order := index.UpTo[int32](len(points))
	err := progress.Sort(ctx, order, func(i, j int32) int {
		return cmp.Or(cmp.Compare(m.sites[i].x, m.sites[j].x), cmp.Compare(m.sites[i].y, m.sites[j].y), cmp.Compare(i, j))
	})
	if err != nil {
		return nil, err
	}
	m.distinct = slices.CompactFunc(order, func(i, j int32) bool { return m.sites[i] == m.sites[j] })
	if len(m.distinct) > 1 {
		m.hull, _, err = m.divide(ctx, m.distinct)
	}
	return m, err
}

// divide triangulates two or more sorted points. It returns the edges of their hull
// that leave the first counterclockwise and the last clockwise.
func (m *mesh) divide(ctx context.Context, points []int32) (first, last edge, err error) {
	const checkFrom = 1024 // points
	switch n := len(points); {
	case n == 2:
		a := m.add(points[0], points[1])
		return a, a.twin(), nil
	case n == 3:
		a, b := m.add(points[0], points[1]), m.add(points[1], points[2])
		m.splice(a.twin(), b)
		side := m.side(a, points[2])
		if side == 0 {
			return a, b.twin(), nil
		}
		c := m.connect(b, a)
		if side < 0 {
			return c.twin(), c, nil
		}
		return a, b.twin(), nil
	case n >= checkFrom && ctx.Err() != nil:
		return 0, 0, ctx.Err()
	}
	first, left, err := m.divide(ctx, points[:len(points)/2])
	if err != nil {
		return 0, 0, err
	}
	right, last, err := m.divide(ctx, points[len(points)/2:])
	if err != nil {
		return 0, 0, err
	}
	base := m.lowerTangent(left, right)
	if m.dest(base) == m.origin[first] {
		first = base.twin()
	}
	if m.origin[base] == m.origin[last] {
		last = base
	}
	m.merge(base)
	return first, last, nil
}

// lowerTangent joins two hulls below, from right to left, given an edge of each that faces the other.
func (m *mesh) lowerTangent(left, right edge) edge {
	for {
		switch {
		case m.side(left, m.origin[right]) > 0:
			left = m.leftNext(left)
		case m.side(right, m.origin[left]) < 0:
			right = m.next[right.twin()]
		default:
			return m.connect(right.twin(), left)
		}
	}
}

// merge stitches two triangulations together from their lower tangent upward.
func (m *mesh) merge(base edge) {
	for {
		left, leftValid := m.candidate(base, m.next[base.twin()], m.next)
		right, rightValid := m.candidate(base, m.prev[base], m.prev)
		switch {
		case !leftValid && !rightValid:
			return
		case !leftValid || rightValid && m.inCircle(m.dest(left), m.origin[left], m.origin[right], m.dest(right)):
			base = m.connect(right, base.twin())
		default:
			base = m.connect(base.twin(), left.twin())
		}
	}
}

// candidate deletes the edges from e on, in a sense of turning, that fail the circle test
// with base. It returns the first that passes, and whether that ends above base.
func (m *mesh) candidate(base, e edge, turn []edge) (_ edge, valid bool) {
	if m.side(base, m.dest(e)) >= 0 {
		return e, false
	}
	for m.inCircle(m.dest(base), m.origin[base], m.dest(e), m.dest(turn[e])) {
		failed := e
		e = turn[e]
		m.delete(failed)
	}
	return e, m.side(base, m.dest(e)) < 0
}

func (m *mesh) dest(e edge) int32 { return m.origin[e.twin()] }

// leftNext is the edge after e around the face on its left.
func (m *mesh) leftNext(e edge) edge { return m.prev[e.twin()] }

func (m *mesh) add(from, to int32) edge {
	e := edge(len(m.origin))
	m.origin, m.next, m.prev = append(m.origin, from, to), append(m.next, e, e.twin()), append(m.prev, e, e.twin())
	return e
}

// splice joins the rings of edges about the origins of a and b, or parts them if they are one.
func (m *mesh) splice(a, b edge) {
	m.next[a], m.next[b] = m.next[b], m.next[a]
	m.prev[m.next[a]], m.prev[m.next[b]] = a, b
}

// connect adds an edge from the end of a to the start of b, across the face on their left.
func (m *mesh) connect(a, b edge) edge {
	e := m.add(m.dest(a), m.origin[b])
	m.splice(e, m.leftNext(a))
	m.splice(e.twin(), b)
	return e
}

func (m *mesh) delete(e edge) {
	m.splice(e, m.prev[e])
	m.splice(e.twin(), m.prev[e.twin()])
	m.origin[e], m.origin[e.twin()] = -1, -1
}

func (m *mesh) vector(e edge) site { return m.sites[m.dest(e)].sub(m.sites[m.origin[e]]) }

func (m *mesh) length(e edge) float64 { return m.vector(e).point().Scale(m.step).Len() }

// side is positive if point p lies to the left of e, and negative to its right.
func (m *mesh) side(e edge, p int32) int64 {
	return m.vector(e).cross(m.sites[p].sub(m.sites[m.origin[e]]))
}

// inCircle reports whether p lies strictly within the circle through the counterclockwise triangle ijk.
func (m *mesh) inCircle(i, j, k, p int32) bool {
	a, b, c := m.sites[i].sub(m.sites[p]), m.sites[j].sub(m.sites[p]), m.sites[k].sub(m.sites[p])
	var high, low uint64 // the determinant, in two's complement
	for _, term := range [...][2]int64{{a.squared(), b.cross(c)}, {b.squared(), c.cross(a)}, {c.squared(), a.cross(b)}} {
		termHigh, termLow := bits.Mul64(uint64(term[0]), uint64(term[1]))
		if term[1] < 0 {
			termHigh -= uint64(term[0])
		}
		var carry uint64
		low, carry = bits.Add64(low, termLow, 0)
		high += termHigh + carry
	}
	return int64(high) > 0 || high == 0 && low > 0
}
