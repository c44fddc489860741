package area

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

const (
	// usualFill is the share of the root that leaves cover, by which its size is foreseen.
	usualFill = 0.42
	// mostPadding is as a share of the parent's radius, so that small parents keep their children visible.
	mostPadding = 0.06
	// leastRadius, as a share of the largest sibling's, is what a circle is packed as.
	// Tangents to a smaller one would be lost in rounding.
	leastRadius = 1e-5
	// A family is tightened if it has at most mostToTighten circles and at least
	// leastToTighten of the weight. It takes cubic time, and shows only in large circles.
	mostToTighten, leastToTighten = 64, 1e-3
	familiesPerTask               = 64
)

// Pack nests circles in a root of radius 1 about the origin. The leaves' areas are
// in proportion to their shares. Padding is about the gap between a parent and its
// children. If ordered, siblings wind outward in their order.
func Pack(ctx context.Context, t *Tree, padding float64, ordered bool) ([]scene.Circle, error) {
	if t.Len() == 0 {
		return nil, nil
	}
	circles := make([]scene.Circle, t.Len()) // at first each about its parent's centre
	padding /= math.Sqrt(usualFill)
	enclose := func(i int) error {
		lo, hi := t.children(i)
		if lo == hi {
			circles[i].Radius = math.Sqrt(t.Share[i])
			return nil
		}
		radius, err := packFamily(ctx, circles[lo:hi], t.Share[i], ordered)
		if t.Node[i] != tree.None {
			radius += min(padding, num.Mul(mostPadding, radius))
		}
		circles[i].Radius = radius
		return err
	}
	levels := []int{0, 1} // where each starts
	for end := 1; end < t.Len(); {
		end = t.first[end]
		levels = append(levels, end)
	}
	for k := len(levels) - 2; k >= 0; k-- {
		start, end := levels[k], levels[k+1]
		err := par.Do(ctx, (end-start+familiesPerTask-1)/familiesPerTask, func(task int) (err error) {
			from := start + task*familiesPerTask
			for i := from; i < min(from+familiesPerTask, end) && err == nil; i++ {
				err = enclose(i)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	scale := 1 / circles[0].Radius
	for i := range circles {
		circles[i].Radius *= scale
		for child, hi := t.children(i); child < hi; child++ {
			circles[child].Center = circles[i].Center.Add(circles[child].Center.Scale(scale))
		}
	}
	return circles, nil
}

// packFamily places circles of given radii about the origin, and returns the radius that holds them.
func packFamily(ctx context.Context, family []scene.Circle, share float64, ordered bool) (float64, error) {
	var largest float64
	for _, c := range family {
		largest = max(largest, c.Radius)
	}
	scaled := make([]scene.Circle, len(family))
	for i, c := range family {
		scaled[i].Radius = max(c.Radius/largest, leastRadius)
	}
	if err := frontChain(ctx, scaled); err != nil {
		return 0, err
	}
	outer := enclosing(scaled)
	if !ordered && len(scaled) > 3 && len(scaled) <= mostToTighten && share >= leastToTighten {
		outer = tighten(scaled, outer, share)
	}
	for i, c := range scaled {
		family[i].Center = c.Center.Sub(outer.Center).Scale(largest)
	}
	return num.Mul(outer.Radius, largest), nil
}

// touch is the share of a distance by which circles may overlap and still count as tangent.
const touch = 1e-9

func overlap(a, b scene.Circle) bool {
	d := a.Center.Sub(b.Center)
	return d.Dot(d) < num.Sq(a.Radius+b.Radius)*(1-touch)
}

// meet is the point at the distance da from a and db from b, on the right of the way
// from a to b. If there is none, it is on that line, and ok is false.
func meet(a, b scene.Point, da, db float64) (p scene.Point, ok bool) {
	way := b.Sub(a)
	squared := way.Dot(way)
	if squared == 0 {
		return a.Add(scene.Point{X: da}), false
	}
	along := num.Half(1 + (num.Sq(da)-num.Sq(db))/squared)
	aside := num.Sq(da)/squared - num.Sq(along)
	return a.Add(way.Scale(along)).Sub(way.Perp().Scale(math.Sqrt(max(aside, 0)))), aside >= 0
}
