package area

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// bisections find the radius to about a thousandth.
const bisections = 8

// tighten packs circles anew if they fit a smaller circle than outer, and returns
// the one that holds them. The front chain neither fills holes nor knows that the
// whole should be round, and what it wastes multiplies from level to level.
func tighten(circles []scene.Circle, outer scene.Circle) scene.Circle {
	order := index.UpTo[int](len(circles))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(circles[b].Radius, circles[a].Radius) })
	trial := make([]scene.Circle, len(circles))
	var squares float64
	for k, i := range order {
		trial[k].Radius, squares = circles[i].Radius, squares+num.Sq(circles[i].Radius)
	}
	low, high := max(math.Sqrt(squares), trial[0].Radius+trial[1].Radius), outer.Radius
	for step := 0; step < bisections && low < high; step++ {
		radius := num.Half(low + high)
		if !fill(trial, radius) {
			low = radius
			continue
		}
		outer = enclosing(trial)
		high = min(radius, outer.Radius)
		for k, i := range order {
			circles[i] = trial[k]
		}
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
