package order

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/rng"
)

// keepOrder lays all links, and reports whether it found a way to do so with
// no crossing and no node moved.
func (s *searcher) keepOrder(ctx context.Context) bool {
	var long []int32
	span := func(e int32) int { return int(s.row[s.Links[e][down]] - s.row[s.Links[e][up]]) }
	for e := range int32(len(s.Links)) {
		if span(e) == 1 {
			s.lay(e)
		} else {
			long = append(long, e)
		}
	}
	if s.grouped() {
		return s.keepGroupedOrder(ctx, long)
	}
	hopeful := s.crossings() == 0
	slices.SortStableFunc(long, func(a, b int32) int { return span(a) - span(b) })
	for i, e := range long {
		if i >= 32 && i&(i-1) == 0 { // now and then, see whether it is a lost cause
			hopeful = hopeful && s.crossings() < i/2
		}
		hopeful = hopeful && s.work < mostWork && ctx.Err() == nil
		if hopeful {
			s.reroute(e)
		} else {
			s.lay(e)
		}
	}
	return hopeful && s.ripUpAndReroute(ctx, long)
}

// keepGroupedOrder is the rest of keepOrder where there are groups. Each stands at
// the mean place of its nodes.
func (s *searcher) keepGroupedOrder(ctx context.Context, long []int32) bool {
	for _, e := range long {
		s.lay(e)
	}
	s.gather()
	for _, e := range long {
		if s.work >= s.budget() || ctx.Err() != nil {
			break
		}
		s.reroute(e)
	}
	s.price()
	return s.flawless()
}

// ripUpAndReroute lays some of the long links anew, again and again, since one may have
// taken the only way open to another. It reports whether it got rid of all
// crossings, which it may fail to do where that is possible.
func (s *searcher) ripUpAndReroute(ctx context.Context, long []int32) bool {
	patience := 4 * len(long) * len(long) // tries without gain at one crossing; fewer at more
	s.wander = true
	s.price()
	best, limit := new(state).set(&s.state), s.work+s.budget()+s.scaled(rerouteWork)
	for idle := 0; !s.flawless() && idle < patience/max(1, s.crossed) && s.work < limit; idle++ {
		rng.Shuffle(s.rand, long)
		some := long[:1+s.rand.IntN(len(long))]
		for _, e := range some {
			s.unlay(e)
		}
		s.close(0, int32(len(s.rows)-1))
		for _, e := range some {
			if ctx.Err() != nil {
				return false
			}
			s.reroute(e)
		}
		s.price()
		if s.cost > best.cost {
			s.set(best)
			continue
		}
		if s.cost < best.cost {
			idle = 0
		}
		best.set(&s.state)
	}
	return s.flawless()
}
