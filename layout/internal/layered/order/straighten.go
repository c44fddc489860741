package order

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
)

// The price of straying from the straight line, in the units of a sketch.
const (
	strayCost      = 1.5 // for each unit
	farthestStray  = 100 // beyond which it costs no more
	endStrayWeight = 0.5 // of a node being off from each of its neighbours
)

// straighten chooses, among the many orders with about as few crossings, one that is
// narrow and whose links make no detours. It sifts with a price on straying from the
// straight line, and keeps the outcome if its sketch is the better for it.
func (s *searcher) straighten(ctx context.Context, limit int) {
	const rounds = 20
	s.sketch()
	best, bestX := new(state).set(&s.state), slices.Clone(s.x)
	for round := 0; round < rounds && s.work < limit && ctx.Err() == nil; round++ {
		s.sift(ctx, limit)
		s.sketch()
		if s.total() < best.total() && s.breaches() <= best.breaches() {
			best.set(&s.state)
			bestX = append(bestX[:0], s.x...)
			continue
		}
		s.set(best)
		s.x = append(s.x[:0], bestX...)
		if round%2 == 1 { // equal ways are taken on the right, so change sides
			s.mirror()
			for v := range s.x {
				s.x[v] = -s.x[v]
			}
		}
	}
	s.set(best)
	s.x = nil
}

// cutDetours lays each long link anew, as near to the straight line as it can go at no
// cost, until the work reaches limit. No node moves.
func (s *searcher) cutDetours(ctx context.Context, limit int) {
	const rounds = 2              // one link may make way for another
	if len(s.pos) > largeSketch { // of whose links only a few could be tried
		return
	}
	s.wander = false
	s.price()
	before, xBefore := new(state), []float64(nil)
	for round := 0; round < rounds && s.work < limit && s.dummies() > 0; round++ {
		s.sketch()
		for e, l := range s.Links {
			if s.row[l[down]]-s.row[l[up]] == 1 || s.work >= limit || ctx.Err() != nil {
				continue
			}
			before.set(&s.state)
			xBefore = append(xBefore[:0], s.x...)
			s.reroute(int32(e))
			s.price()
			if s.cost > before.cost {
				s.set(before)
				copy(s.x, xBefore)
			}
		}
	}
	s.x = nil
}

// nearest is the x in a gap of row r that is closest to the wanted one.
func (s *searcher) nearest(r, gap int32, wanted float64) float64 {
	row := s.rows[r]
	if gap > 0 {
		wanted = max(wanted, s.x[row[gap-1]]+0.5)
	}
	if int(gap) < len(row) {
		wanted = min(wanted, s.x[row[gap]]-0.5)
	}
	return wanted
}

// addStray adds to each gap of row r a price for its distance from the wanted x.
func (s *searcher) addStray(cost []int32, r int32, wanted, weight float64) {
	for gap := range cost {
		stray := min(math.Abs(s.nearest(r, int32(gap), wanted)-wanted), farthestStray)
		cost[gap] += int32(num.Mul(stray, weight*strayCost))
	}
	s.work += len(cost)
}

// straightX is the x at which the straight line between the ends of a probe's
// link passes row r, and the weight of straying from it there.
func (s *searcher) straightX(p *probe, r int32) (x, weight float64) {
	u, v := s.Links[p.link][up], s.Links[p.link][down]
	span := float64(s.row[v] - s.row[u])
	return num.Lerp(s.x[u], s.x[v], min(1, max(0, float64(r-s.row[u])/span))), 1 / math.Sqrt(span)
}

// mark notes the x of a vertex that is about to take a gap of row r.
func (s *searcher) mark(v, r, gap int32, wanted float64) {
	for int(v) >= len(s.x) {
		s.x = append(s.x, 0)
	}
	s.x[v] = s.nearest(r, gap, wanted)
}
