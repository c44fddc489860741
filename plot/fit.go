package plot

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
)

// The search for a panel's scale.
const (
	overhang   = 0.985 // the share of the room that the nodes' centres get at first
	aim        = 0.995 // the share that all marks should take: just inside
	nearlyFull = 0.97  // a share that is good enough
	trials     = 7     // each costs a drawing of all layers
	leastStep  = 1e-3  // a smaller change of scale would not show
	leastGrip  = 0.05  // the share of a side that must follow the scale, for the scale to fit it
	mostChange = 4     // by which the second trial differs from the first
)

// fit draws the panels at the largest scale at which all marks fit a room, and
// returns their bounds. It measures what the layers draw, so it needs to know
// nothing of them: rings, arcs, loops and a user's own marks all get their room.
//
// Each side of the bounds is about linear in the scale, so the secant method
// takes two or three trials. A big graph is mostly done with the first.
func (r *pipeline) fit(ctx context.Context, panels []panel, room scene.Size) ([]*sketch, scene.Rect, error) {
	span := spanOf(panels)
	try := func(scale float64) (trial, error) { return r.try(ctx, panels, span.Center(), scale) }
	if r.env.Layout.Pixels {
		t, err := try(1)
		return t.sketches, t.bounds, err
	}
	first := min(room.W/span.Size().W, room.H/span.Size().H) * overhang
	if !num.Finite(first) || first == 0 {
		first = 1
	}
	now, err := try(first)
	var before, best trial
	for i := 1; err == nil; i++ {
		use := now.use(room)
		if best.sketches == nil || now.better(best, room) {
			best = now
		}
		next := now.next(before, room)
		if len(r.env.Layout.Areas) > 0 { // they must fit even if no layer draws them, since their centres may all but coincide
			next = min(next, first/overhang)
		}
		if use <= 1 && use >= nearlyFull || i == trials || math.Abs(next-now.scale) < now.scale*leastStep {
			break
		}
		before = now
		now, err = try(next)
	}
	return best.sketches, best.bounds, err
}

// trial is the panels drawn at one scale.
type trial struct {
	scale    float64
	sketches []*sketch
	bounds   scene.Rect
}

func (r *pipeline) try(ctx context.Context, panels []panel, center scene.Point, scale float64) (trial, error) {
	t := trial{scale: scale}
	var all box.Extent
	for _, p := range panels {
		s, err := r.sketch(ctx, p, center, scale)
		if err != nil {
			return t, err
		}
		all.AddExtent(s.wanted())
		t.sketches = append(t.sketches, s)
	}
	t.bounds = all.Rect
	return t, nil
}

// use is the share of the room that the trial takes, on the tighter side.
func (t trial) use(room scene.Size) float64 {
	size := t.bounds.Size()
	return max(size.W/room.W, size.H/room.H)
}

// better prefers the larger of two trials that fit. Of two that do not, it
// prefers the smaller only if that helps much.
func (t trial) better(other trial, room scene.Size) bool {
	a, b := t.use(room), other.use(room)
	if a <= 1 {
		return b > 1 || t.scale > other.scale
	}
	return a < b*nearlyFull
}

// next estimates the scale that fills the room, from this trial and the one before, if any.
func (t trial) next(before trial, room scene.Size) float64 {
	if before.sketches == nil {
		return num.Mul(t.scale, num.Clamp(aim/t.use(room), 1./mostChange, mostChange))
	}
	scale, size, earlier := math.Inf(1), t.bounds.Size(), before.bounds.Size()
	for _, side := range [][3]float64{{room.W, size.W, earlier.W}, {room.H, size.H, earlier.H}} {
		// A side that the scale hardly changes, such as that of one long label, cannot be fitted by it.
		if slope := (side[1] - side[2]) / (t.scale - before.scale); num.Mul(slope, t.scale) > side[1]*leastGrip {
			scale = min(scale, t.scale+(num.Mul(side[0], aim)-side[1])/slope)
		}
	}
	if !num.Finite(scale) {
		return t.scale
	}
	return max(scale, num.Half(t.scale))
}
