package delaunay

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// Cells returns the part of a frame that is nearest to each of the points, which lie in
// it, as a convex polygon in the sense of rising angles. Of several points on one spot,
// all but the first get nil.
func Cells(ctx context.Context, points []scene.Point, frame scene.Rect) ([][]scene.Point, error) {
	// Four more points close every cell. They are too far to claim any of the frame.
	far := frame.Grow(frame.Min.Dist(frame.Max) + 1)
	m, err := triangulate(ctx, slices.Concat(points, []scene.Point{far.Min, far.Max, {X: far.Min.X, Y: far.Max.Y}, {X: far.Max.X, Y: far.Min.Y}}))
	if err != nil {
		return nil, err
	}
	cells, sides := make([][]scene.Point, len(points)), curve.HalfPlanes(frame)
	err = progress.Loop(ctx, "draw", len(m.origin), func(i int) {
		v := int(m.origin[i])
		if v < 0 || v >= len(points) || cells[v] != nil {
			return
		}
		cell := []scene.Point{m.circumcenter(edge(i))}
		for e := m.next[i]; e != edge(i); e = m.next[e] {
			cell = append(cell, m.circumcenter(e))
		}
		cells[v] = curve.Clip(cell, sides...)
	})
	return cells, err
}

// circumcenter is that of the triangle on the left of e.
func (m *mesh) circumcenter(e edge) scene.Point {
	a, b := m.vector(e), m.vector(m.next[e])
	offset := b.point().Scale(float64(a.squared())).Sub(a.point().Scale(float64(b.squared()))).Perp().Scale(-1 / float64(2*a.cross(b)))
	return m.corner.Add(m.sites[m.origin[e]].point().Add(offset).Scale(m.step))
}
