package delaunay

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/heap"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// ConcaveHull returns the corners of a simple polygon that holds one or more points. It
// is their triangulation less the outer triangles with the longest sides, as long as
// each point stays on or in one piece: a chi-shape.
//
// A concavity of 0 keeps every side of the convex hull, and 1 opens all that are longer
// than the triangulation's median edge. No side shorter than narrowest is opened.
func ConcaveHull(ctx context.Context, points []scene.Point, concavity, narrowest float64) ([]scene.Point, error) {
	m, err := triangulate(ctx, points)
	if err != nil {
		return nil, err
	}
	first, last := m.distinct[0], m.distinct[len(m.distinct)-1]
	if first == last || m.side(m.hull, m.dest(m.next[m.hull])) == 0 { // they lie on a line
		return []scene.Point{points[first], points[last]}, nil
	}
	after := slices.Repeat([]int32{-1}, len(points)) // each corner's successor
	var sides heap.Min[edge]
	var longest float64
	addSide := func(e edge) {
		after[m.origin[e]] = m.dest(e)
		sides.Push(-m.length(e), e)
	}
	for e := m.hull; after[m.origin[e]] < 0; e = m.next[e.twin()] {
		addSide(e)
		longest = max(longest, m.length(e))
	}
	limit := max(num.Mul(longest, num.Pow(min(m.medianLength()/longest, 1), concavity)), narrowest)
	for len(sides) > 0 {
		_, e := sides.Pop()
		if m.length(e) <= limit {
			break
		}
		if inner := m.next[e]; after[m.dest(inner)] < 0 {
			addSide(inner)
			addSide(m.leftNext(e).twin())
		}
	}
	corners := []int32{first}
	for v := after[first]; v != first; v = after[v] {
		corners = append(corners, v)
	}
	return index.Pick(points, corners), ctx.Err()
}

func (m *mesh) medianLength() float64 {
	var lengths []float64
	for e := edge(0); int(e) < len(m.origin); e += 2 {
		if m.origin[e] >= 0 {
			lengths = append(lengths, m.length(e))
		}
	}
	slices.Sort(lengths)
	return lengths[len(lengths)/2]
}
