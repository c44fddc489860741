package route

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// shape smooths the edges' lines, and rounds their corners if curves are asked for.
func (d router) shape(ctx context.Context, out *model.Drawing, lines [][]scene.Point) error {
	s := &smoother{solids: d.solids(), out: out, shared: make([]bool, len(lines))}
	for _, seg := range d.Segments {
		s.shared[seg.Edge] = s.shared[seg.Edge] || seg.Shared[top] || seg.Shared[bottom]
	}
	if d.searchable() {
		s.surroundings = d.surroundings(out)
		s.rooms = s.addLabels(d.Labels, out.Labels)
		if err := s.smooth(ctx, lines); err != nil {
			return err
		}
	}
	for e, line := range lines {
		if e%256 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		switch {
		case line == nil: // it keeps to its row
		case d.Routing == model.Curved:
			out.Routes[e] = s.curve(int32(e), line)
		case d.Routing == model.Straight && s.surroundings == nil:
			out.Routes[e] = scene.Polyline(s.shortcut(int32(e), line)...)
		default:
			out.Routes[e] = scene.Polyline(line...)
		}
	}
	return nil
}

// curve rounds the corners of edge e, but keeps it straight under shared or long arrowheads.
func (s *smoother) curve(e int32, line []scene.Point) scene.Path {
	shafts := [2]float64{s.Edge(e).Shaft(model.From), s.Edge(e).Shaft(model.To)}
	if s.shared[e] {
		shafts[model.To] = max(shafts[model.To], model.ArrowLength)
	}
	labels := s.labelsNear(e, line)
	path := roundedToShafts(line, shafts, func(a, b scene.Point, deep bool) bool {
		return (!deep || s.surroundings != nil && s.open(e, a, b)) &&
			s.clear(e, a, b) && !slices.ContainsFunc(labels, func(r scene.Rect) bool { return meets(r, a, b) })
	})
	if s.surroundings != nil && len(line) > 2 && !s.Edge(e).Hidden {
		s.replaceLine(e, path.Flatten(1))
	}
	return path
}

// open reports whether the line from a to b keeps clear of all boxes, outlines and edges but e.
func (s *surroundings) open(e int32, a, b scene.Point) bool {
	near := scene.Bounds(a, b).Grow(boxAir)
	first, limit := s.bands(near)
	for band := first; band < limit; band++ {
		nearBox := func(r *scene.Rect) bool {
			return *r != scene.Rect{} && r.Overlaps(near) && distanceTo(*r, a, b) < boxAir
		}
		nearLine := func(l stroke) bool {
			return l.edge != e && scene.Bounds(l.from, l.to).Grow(l.air()).Overlaps(near) && strokeDistance(a, b, l.from, l.to) < l.air()
		}
		if slices.ContainsFunc(s.boxes[band], nearBox) || slices.ContainsFunc(s.lines[band], nearLine) {
			return false
		}
	}
	return true
}

// labelsNear returns the labels that the curve of edge e might reach, each grown by
// the air that the curve has to leave: more for another edge's label than for its
// own, and never so much that its corners could not be rounded at all.
func (s *smoother) labelsNear(e int32, line []scene.Point) (labels []scene.Rect) {
	const ownAir, otherAir, mostOfDistance = 2, 8, 0.65
	if s.surroundings == nil || len(line) < 3 {
		return nil
	}
	near := scene.Bounds(line...).Grow(otherAir)
	first, limit := s.bands(near)
	for _, band := range s.labels[first:limit] {
		for _, r := range band {
			if *r == (scene.Rect{}) || !r.Overlaps(near) {
				continue
			}
			air := float64(otherAir)
			if r == s.rooms[e] {
				air = ownAir
			}
			for k := 1; k < len(line); k++ {
				air = min(air, num.Mul(distanceTo(*r, line[k-1], line[k]), mostOfDistance))
			}
			labels = append(labels, r.Grow(air))
		}
	}
	return labels
}
