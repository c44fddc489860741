// Package place finds room for labels, in pixels, the same way every time.
//
// Each label has a list of candidate spots that are clear of the fixed marks,
// with a cost for each. Labels take their cheapest free spot in order of
// importance. Ejection chains then make room for those left out and shorten
// leaders: a label takes an occupied spot if those it displaces can settle
// elsewhere. The search has a budget of steps per label, and all look-ups go
// through grids, so time grows about linearly.
package place

import (
	"context"
	"fmt"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Field is what labels are placed among.
type Field struct {
	Frame scene.Rect     // labels stay inside
	Discs []scene.Circle // nodes, which labels never touch, but for the foremost in a crowd of dots
	Boxes []scene.Rect   // other marks and fixed text, likewise
	Heads []scene.Circle // arrowheads, which labels never cover, though leaders may cross them
	Lines []scene.Line   // edges, which labels keep off where they can
	// Skipped is how many edges are left out of Lines for each that is in it.
	Skipped int
	// Slant lets labels run from their nodes at 45 degrees, in place of long leaders.
	Slant bool
}

// Label is a text that needs a spot. By default it names the node at Anchor: it
// goes beside it, nearer to it than to any other, or else farther off with a
// leader line. Leaders cross no label, box or other leader. They cross no node
// either, except as the last resort of the dozen most important labels.
type Label struct {
	Anchor   scene.Point
	Radius   float64 // of the node
	Size     scene.Size
	Priority float64 // the higher is placed first; NaN is last
	TieBreak float64 // likewise, between equal priorities; then order decides
	// Along makes it an edge's label, which is centred on or just beside the
	// first of these points that is free.
	Along []scene.Point
	// Outward, a unit vector, turns the label to run that way from the node's rim.
	Outward scene.Point
	// Poses are tried before Along, and are all the spots of a label without that. The earlier is
	// better. A single pose is kept whatever the field holds, and gives way only to other labels.
	Poses []Pose
}

// Spot is where a label went.
type Spot struct {
	Shown     bool
	Center    scene.Point
	Leader    scene.Line // from the node's rim to the label
	HasLeader bool
	// Axis is the unit vector along which a slanted label runs from its node, or zero.
	Axis scene.Point
	// Ringed is set if the label lies on other nodes, so that its own needs a ring; see [RingGap].
	Ringed bool
	// Pose is the number of the pose that it took, from 1, or 0 for none.
	Pose int
}

// Labels returns a spot for each label. None overlaps another, and a label is
// left out only if each of its candidates is taken by a more important one.
func Labels(ctx context.Context, f Field, labels []Label) ([]Spot, error) {
	if err := check(f, labels); err != nil {
		return nil, err
	}
	spots := make([]Spot, len(labels))
	if size := f.Frame.Size(); len(labels) == 0 || size.W <= 0 || size.H <= 0 {
		return spots, ctx.Err()
	}
	fixed, err := newObstacles(ctx, f)
	if err != nil {
		return nil, err
	}
	b := newBoard(fixed, labels)
	fixed.spare(b.items)
	if err := b.solve(ctx); err != nil {
		return nil, err
	}
	for i := range b.items {
		if it := &b.items[i]; it.spot != nil {
			c := it.spot
			spots[it.index] = Spot{Shown: true, Center: c.center, Leader: c.leader, HasLeader: c.hasLeader, Ringed: c.ringed, Pose: c.pose}
			if c.axis != upright && c.pose == 0 && it.Outward == (scene.Point{}) {
				spots[it.index].Axis = c.axis
			}
		}
	}
	return spots, nil
}

func check(f Field, labels []Label) error {
	if !finite(f.Frame.Min, f.Frame.Max) {
		return fmt.Errorf("cannot place labels in the frame %v", f.Frame)
	}
	for _, discs := range [...][]scene.Circle{f.Discs, f.Heads} {
		if i := slices.IndexFunc(discs, func(d scene.Circle) bool { return !finite(d.Center, scene.Point{X: d.Radius}) }); i >= 0 {
			return fmt.Errorf("cannot place labels around the node %v", discs[i])
		}
	}
	for _, b := range f.Boxes {
		if !finite(b.Min, b.Max) {
			return fmt.Errorf("cannot place labels around the box %v", b)
		}
	}
	for _, l := range f.Lines {
		if !finite(l.From, l.To) {
			return fmt.Errorf("cannot place labels around the line %v", l)
		}
	}
	for _, l := range labels {
		if slices.ContainsFunc(l.Poses, func(p Pose) bool { return !finite(p.Center, p.Axis) }) ||
			!finite(l.Anchor, l.Outward, scene.Point{X: l.Size.W, Y: l.Size.H}, scene.Point{X: l.Radius}) ||
			!finite(l.Along...) || min(l.Size.W, l.Size.H, l.Radius) < 0 {
			return fmt.Errorf("cannot place the label %+v: its numbers must be finite, and its sizes not negative", l)
		}
	}
	return nil
}

// finite reports whether the points can be squared without overflow.
func finite(points ...scene.Point) bool {
	for _, p := range points {
		if !num.Finite(p.Dot(p)) {
			return false
		}
	}
	return true
}
