package area

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/scene"
)

const (
	bisections = 6
	// After those, a family tries other orders for a radius that is less by leastGain. One of
	// usualFamily circles with the whole weight has usualRetries. Others have them in proportion
	// to their weight, and fewer the more they cost.
	usualFamily, usualRetries, mostRetries = 10, 600, 120
	leastGain                              = 0.004
)

// tighten packs circles anew if they fit a smaller circle than outer, and returns
// the one that holds them. The front chain neither fills holes nor knows that the
// whole should be round, and what it wastes multiplies from level to level.
// Share is the family's part of the whole weight.
func tighten(circles []scene.Circle, outer scene.Circle, share float64) scene.Circle {
	order := index.UpTo[int](len(circles))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(circles[b].Radius, circles[a].Radius) })
	trial := make([]scene.Circle, len(circles))
	fits := func(radius float64) bool {
		for k, i := range order {
			trial[k].Radius = circles[i].Radius
		}
		if !fill(trial, radius) {
			return false
		}
		outer = enclosing(trial)
		for k, i := range order {
			circles[i] = trial[k]
		}
		return true
	}
	var squares float64
	for _, c := range circles {
		squares += num.Sq(c.Radius)
	}
	least := max(math.Sqrt(squares), circles[order[0]].Radius+circles[order[1]].Radius)
	for step, low := 0, least; step < bisections && low < outer.Radius; step++ {
		if radius := num.Half(low + outer.Radius); !fits(radius) {
			low = radius
		}
	}
	random, best := rng.New(1), slices.Clone(order)
	for range int(min(usualRetries*share*num.Sq(usualFamily/float64(len(order))), mostRetries)) {
		radius := num.Mul(outer.Radius, 1-leastGain)
		if radius < least {
			break
		}
		for range 2 { // swaps of circles near in size
			const nearby = 3
			k := random.IntN(len(order) - 1)
			other := min(k+1+random.IntN(nearby), len(order)-1)
			order[k], order[other] = order[other], order[k]
		}
		if fits(radius) {
			copy(best, order)
		}
		copy(order, best)
	}
	return outer
}

// fill places circles in turn within a radius about the origin, and reports whether
// all fit. Each touches two others, or one and the wall, where it comes nearest to a third.
func fill(circles []scene.Circle, radius float64) bool {
	circles[0].Center = scene.Point{X: circles[0].Radius - radius}
	for i := 1; i < len(circles); i++ {
		placed, c, least := circles[:i], circles[i], math.Inf(1)
		try := func(a, b scene.Point, da, db float64) {
			for range 2 {
				var ok bool
				if c.Center, ok = meet(a, b, da, db); !ok {
					return
				}
				if gap := thirdGap(c, placed, radius); gap < least {
					circles[i], least = c, gap
				}
				a, b, da, db = b, a, db, da
			}
		}
		for k, a := range placed {
			try(a.Center, scene.Point{}, a.Radius+c.Radius, radius-c.Radius)
			for _, b := range placed[:k] {
				if overlap(a, scene.Circle{Center: b.Center, Radius: b.Radius + c.Radius + c.Radius}) {
					try(a.Center, b.Center, a.Radius+c.Radius, b.Radius+c.Radius)
				}
			}
		}
		if math.IsInf(least, 1) {
			return false
		}
	}
	return true
}

// thirdGap is the distance from c to the third nearest of the circles and the wall,
// at most the wall's radius. It is infinite if c does not fit.
func thirdGap(c scene.Circle, placed []scene.Circle, radius float64) float64 {
	gaps := [3]float64{radius - c.Radius - c.Center.Len(), radius, radius}
	if gaps[0] < -touch*radius || slices.ContainsFunc(placed, func(p scene.Circle) bool { return overlap(c, p) }) {
		return math.Inf(1)
	}
	for _, p := range placed {
		gap := c.Center.Dist(p.Center) - c.Radius - p.Radius
		for k := range gaps {
			gaps[k], gap = min(gaps[k], gap), max(gaps[k], gap)
		}
	}
	return gaps[2]
}
