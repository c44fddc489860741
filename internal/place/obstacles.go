package place

import (
	"context"
	"math"

	"github.com/netfig/netfig/scene"
)

// obstacles is a field, indexed.
type obstacles struct {
	Field
	grid  *grid // the discs, then the boxes, then the heads
	ink   *ink
	named []scene.Circle // the nodes of the labels that may cover others
}

func newObstacles(ctx context.Context, f Field) (*obstacles, error) {
	var err error
	if f.Discs, err = thinned(ctx, f.Discs); err != nil {
		return nil, err
	}
	o := &obstacles{Field: f, grid: newGrid(f.Frame, len(f.Discs)+len(f.Boxes)+len(f.Heads), 12), ink: newInk(f.Frame, f.Lines)}
	o.ink.step *= float64(1 + f.Skipped)
	for i, d := range f.Discs {
		if i%(1<<14) == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		o.grid.add(int32(i), d.Bounds())
	}
	for i, b := range f.Boxes {
		o.grid.add(int32(len(f.Discs)+i), b)
	}
	for i, h := range f.Heads {
		o.grid.add(int32(len(f.Discs)+len(f.Boxes)+i), h.Bounds())
	}
	return o, nil
}

// thinned replaces the discs that are centred in one pixel by one that covers
// them, if there are many. That bounds a search's cost however they pile up.
func thinned(ctx context.Context, discs []scene.Circle) ([]scene.Circle, error) {
	if len(discs) <= 1000 {
		return discs, nil
	}
	var kept []scene.Circle
	byPixel := map[uint64]int{}
	whole := func(x float64) uint64 { return uint64(math.Float32bits(float32(math.Floor(x)))) }
	for n, d := range discs {
		if n%(1<<14) == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		pixel := whole(d.Center.X)<<32 | whole(d.Center.Y)
		if i, ok := byPixel[pixel]; ok {
			kept[i].Radius = max(kept[i].Radius, kept[i].Center.Dist(d.Center)+d.Radius)
		} else {
			byPixel[pixel], kept = len(kept), append(kept, d)
		}
	}
	return kept, nil
}

// room reports whether a label's box is in the frame, off the boxes, and at least
// some way from all nodes but its own. It returns the distance to the nearest of
// those, or elbowRoom if that is less.
func (o *obstacles) room(l *Label, b box, least float64) (nearest float64, ok bool) {
	padded := b.grown(margin)
	bounds := padded.bounds()
	if !o.Frame.Contains(bounds.Min) || !o.Frame.Contains(bounds.Max) {
		return 0, false
	}
	nearest = elbowRoom
	clearOf := func(id int32) bool {
		if i := int(id) - len(o.Discs) - len(o.Boxes); i >= 0 {
			return b.distance(o.Heads[i].Center) >= o.Heads[i].Radius
		}
		if i := int(id) - len(o.Discs); i >= 0 {
			return !padded.overlaps(boxOf(o.Boxes[i]))
		}
		disc := &o.Discs[id]
		gap := b.distance(disc.Center) - disc.Radius
		if gap >= nearest {
			return true
		}
		if l.names(disc) {
			return gap >= 0
		}
		nearest = gap
		return gap >= least
	}
	// In a crowd, the cell under the centre gives the answer at once.
	ok = o.grid.all(scene.Rect{Min: b.center, Max: b.center}, clearOf) && o.grid.all(bounds.Grow(elbowRoom), clearOf)
	return nearest, ok
}

// names reports whether a disc is the label's own node.
func (l *Label) names(disc *scene.Circle) bool {
	d := disc.Center.Sub(l.Anchor)
	return len(l.Along) == 0 && d.Dot(d) < 0.25
}

// way reports whether a leader misses the boxes and crosses at most so many
// nodes, and how many it does. What lies on the anchor is not in the way.
func (o *obstacles) way(l *Label, leader scene.Line, most int) (crossed int, ok bool) {
	ok = o.grid.all(leader.Bounds().Grow(leaderGap), func(id int32) bool {
		if i := int(id) - len(o.Discs); i >= 0 {
			return i >= len(o.Boxes) || o.Boxes[i].Contains(l.Anchor) || !boxOf(o.Boxes[i]).cutBy(leader)
		}
		disc := &o.Discs[id]
		if passes(leader, disc.Center, disc.Radius+leaderGap) && !l.names(disc) && disc.Center.Dist(l.Anchor) > disc.Radius {
			crossed++
		}
		return crossed <= most
	})
	return crossed, ok
}
