package place

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// In a crowd of small nodes no spot is free, and a leader to the rim would be too long
// to follow. There the most important labels may lie on other nodes.
const (
	crowdNodes  = 250 // beyond which nodes are a crowd
	dotRadius   = 4.5 // of the largest node that a label may cover, in pixels
	mayCover    = 30  // labels, the most important
	coverCost   = 7   // about that of a leader of 40 pixels
	coveredCost = 0.2 // for each node under the label, up to mostCovered
	mostCovered = 10
	// RingGap is the room between such a label's node and the ring that should point it out.
	RingGap = 2
)

// spare marks the nodes of the most important labels, which none may cover.
func (o *obstacles) spare(items []item) {
	for _, it := range items[:min(len(items), mayCover)] {
		o.named = append(o.named, scene.Circle{Center: it.Anchor, Radius: it.Radius + RingGap})
	}
}

// overDots adds the spots beside a node that cover small nodes, if those are a crowd.
func (o *obstacles) overDots(list []candidate, l *Label) []candidate {
	if len(o.Discs) <= crowdNodes {
		return list
	}
	for _, s := range besideStances() {
		b := s.box(l, l.Anchor, l.Radius+RingGap+nodeGap)
		if covered, ok := o.dotsUnder(b); ok {
			c := newCandidate(b, coverCost+s.cost+num.Mul(coveredCost, float64(min(covered, mostCovered))))
			c.ringed = true
			list = append(list, c)
		}
	}
	return list
}

// dotsUnder counts the nodes under a box, if it is in the frame and covers nothing but unnamed dots.
func (o *obstacles) dotsUnder(b box) (covered int, ok bool) {
	padded := b.grown(margin)
	bounds := padded.bounds()
	if !o.Frame.Contains(bounds.Min) || !o.Frame.Contains(bounds.Max) {
		return 0, false
	}
	for _, disc := range o.named {
		if b.distance(disc.Center) < disc.Radius {
			return 0, false
		}
	}
	ok = o.grid.all(bounds, func(id int32) bool {
		switch i := int(id) - len(o.Discs); {
		case i >= len(o.Boxes): // an arrowhead, which among dots is a speck
		case i >= 0:
			return !padded.overlaps(boxOf(o.Boxes[i]))
		case b.distance(o.Discs[id].Center) < o.Discs[id].Radius:
			covered++
			return o.Discs[id].Radius <= dotRadius
		}
		return true
	})
	return covered, ok
}

// slanted adds the spots that run from a node at 45 degrees, as the names on a metro map do.
func (o *obstacles) slanted(list []candidate, l *Label) []candidate {
	const cost, side = 0.9, math.Sqrt2 / 2
	// Those that rise to the right come first, so that neighbours lie parallel.
	for i, axis := range []scene.Point{{X: side, Y: -side}, {X: -side, Y: side}, {X: side, Y: side}, {X: -side, Y: -side}} {
		half := l.half()
		b := box{l.Anchor.Add(axis.Scale(l.Radius + nodeGap + half.X)), half, axis}
		if _, ok := o.room(l, b, nodeGap); ok && !o.runsAlong(b) {
			list = append(list, newCandidate(b, cost+num.Mul(0.2, float64(i))))
		}
	}
	return list
}

// runsAlong reports whether a slanted label would lie on an edge for much of its length.
func (o *obstacles) runsAlong(b box) bool {
	const probes = 4
	hits := 0
	for k := range probes {
		at := b.center.Add(b.axis.Scale(num.Mul(b.half.X, float64(2*k+1-probes)/probes)))
		if o.ink.under(scene.Around(at, scene.Size{W: b.half.Y, H: b.half.Y})) > num.Half(b.half.Y) {
			hits++
		}
	}
	return hits > probes/2
}
