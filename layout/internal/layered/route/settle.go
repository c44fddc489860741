package route

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// Lengths in pixels.
const (
	// plainlyNearer is how much further than its own edge any other should be from a label.
	plainlyNearer = 6
	// nearEnough is the greatest distance at which a label is plainly beside its edge.
	nearEnough = model.LabelGap + 3
	mostAloof  = 13
	closeGap   = 3 // between a label that has been moved and its edge
	slideStep  = 6 // between the places that are tried along an edge or a group's side
)

// What is wrong with a label's place, in pixels of distance from where it should be.
const (
	coveredCost   = 10_000
	struckCost    = 3_000 // an edge runs through it
	orphanCost    = 5_000 // its edge is out of sight
	straddleCost  = 500   // an outline runs through it
	crampedCost   = 150
	ambiguousCost = 60 // for each pixel that another edge is too near
	looseCost     = 10 // for each pixel that its text as a whole is too far from its edge
)

// settleLabels places the labels that have no room of their own, at the ends of
// edges and along the sides of groups, and moves any edge's label that could be
// taken for another's.
func (d router) settleLabels(ctx context.Context, out *model.Drawing) error {
	var labelled, atEnds []int32
	for e := range int32(len(d.From)) {
		if d.Labels[e] != (scene.Size{}) {
			labelled = append(labelled, e)
		}
		if ends := &d.Edge(e).Ends; ends[model.From].Label != (scene.Size{}) || ends[model.To].Label != (scene.Size{}) {
			atEnds = append(atEnds, e)
		}
	}
	if labelled == nil && atEnds == nil && !d.Grouped() {
		return nil
	}
	s := d.surroundings(out)
	for g := int32(1); int(g) < len(d.Frames) && ctx.Err() == nil; g++ {
		if d.Groups[g].LabelSide.X != 0 {
			d.slideFrameLabel(s, g)
		}
		out.Groups[g], out.GroupLabels[g] = d.Frames[g].Rect, d.Frames[g].LabelAt
		s.addBox(d.frameLabel(g))
	}
	rooms := s.addLabels(d.Labels, out.Labels)
	for _, e := range atEnds {
		for end, rule := range d.Edge(e).Ends {
			if rule.Label != (scene.Size{}) && ctx.Err() == nil {
				out.EndLabels[e][end] = s.besideEnd(e, end, rule.Label)
				s.addBox(scene.Around(out.EndLabels[e][end], rule.Label))
			}
		}
	}
	if !d.searchable() {
		labelled = nil
	}
	for _, e := range labelled {
		if !d.Edge(e).Hidden && ctx.Err() == nil {
			*rooms[e] = scene.Rect{}
			out.Labels[e], _ = s.besideEdge(e, out.Labels[e], d.Labels[e])
			s.addBox(scene.Around(out.Labels[e], d.Labels[e]))
		}
	}
	return ctx.Err()
}

// flaws prices what is wrong with a place for an edge's label.
func (v view) flaws() (cost float64) {
	if v.covered {
		cost += coveredCost
	}
	if min(v.own, v.other) < 1 {
		cost += struckCost
	}
	if v.outline < 1 {
		cost += straddleCost
	}
	if v.own >= sight {
		cost += orphanCost
	}
	if v.cramped {
		cost += crampedCost
	}
	cost += num.Mul(ambiguousCost, max(0, v.own+plainlyNearer-v.other)+max(0, v.own-nearEnough))
	return cost + num.Mul(looseCost, max(0, v.ownFromCentre-v.otherFromCentre)+max(0, v.aloof-mostAloof))
}

// besideEdge returns where a label is, if that is plainly beside its own edge, and
// otherwise the best place along the edge; and the flaws that remain.
func (s *surroundings) besideEdge(e int32, at scene.Point, size scene.Size) (best scene.Point, flaws float64) {
	const mostPlaces = 80
	best, flaws = at, s.from(scene.Around(at, size), e).flaws()
	way, least := s.ways[e], flaws
	length := lengthOf(way)
	step, margin := max(slideStep, length/mostPlaces), min(model.ArrowRoom, num.Half(length))
	var places []scene.Point
	for distance := margin; distance <= length-margin && least > 0; distance += step {
		sides := beside(way, distance, size)
		places = append(places, sides[:]...)
		if flaws >= struckCost { // a little way off is better than under another edge
			sides = beside(way, distance, scene.Size{W: size.W + 2*model.PortPitch, H: size.H + 2*model.PortPitch})
			places = append(places, sides[:]...)
		}
	}
	slices.SortStableFunc(places, func(p, q scene.Point) int { return cmp.Compare(p.Dist(at), q.Dist(at)) })
	for _, p := range places {
		if p.Dist(at) >= least {
			break
		}
		if own := s.from(scene.Around(p, size), e).flaws(); p.Dist(at)+own < least {
			best, flaws, least = p, own, p.Dist(at)+own
		}
	}
	return best, flaws
}

// besideEnd finds the place for a label at one end of an edge: as near to it as is free.
func (s *surroundings) besideEnd(e int32, end int, size scene.Size) (best scene.Point) {
	const (
		places       = 16
		distanceCost = 20 // for each pixel, since a label far from its end is taken for the edge's own
	)
	way := slices.Clone(s.ways[e])
	if end == model.To {
		slices.Reverse(way)
	}
	least := math.Inf(1)
	reach := min(num.Half(lengthOf(way)), max(size.W, size.H)+sight)
	for k := 1.0; k <= places; k++ {
		distance := num.Mul(reach, k/places)
		for _, p := range beside(way, distance, size) {
			if cost := num.Mul(distanceCost, distance) + s.from(scene.Around(p, size).Grow(1), e).flaws(); cost < least {
				best, least = p, cost
			}
		}
	}
	return best
}

// slideFrameLabel places a label along the left or right side of a group, clear of
// the edges that cross that side if it can.
func (d router) slideFrameLabel(s *surroundings, g int32) {
	const places = 40
	frame, group := &d.Frames[g], &d.Groups[g]
	inset := model.GroupPadding + num.Half(group.Label.H)
	first, last := frame.Rect.Min.Y+inset, frame.Rect.Max.Y-inset
	wanted := num.Lerp(first, last, num.Half(group.LabelAlign.Y+1))
	least := math.Inf(1)
	for k := 0.0; k <= places; k++ {
		p := scene.Point{X: frame.LabelAt.X, Y: num.Lerp(first, last, k/places)}
		cost := math.Abs(p.Y-wanted) / max(1, last-first)
		if s.from(scene.Around(p, group.Label), noEdge).other < closeGap {
			cost += struckCost
		}
		if cost < least {
			frame.LabelAt, least = p, cost
		}
	}
}
