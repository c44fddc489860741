package order

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
)

// search leaves the best state that it finds within the budget. Its first
// start follows the given order if fromGiven is set.
func (s *searcher) search(ctx context.Context, fromGiven bool) error {
	budget := s.budget()
	s.restart(ctx, fromGiven, budget)
	// Single nodes are cheaper to move than groups, while they still gain.
	for gain := s.cost; 100*gain >= s.cost && s.work < budget && !s.planar(); {
		if err := progress.Step(ctx, "crossings", s.work, budget); err != nil {
			return err
		}
		gain = s.cost
		s.mirror()
		s.sift(ctx, budget)
		gain -= s.cost
	}
	s.anneal(ctx, budget)
	s.straighten(ctx, s.work+budget/3)
	return progress.Step(ctx, "crossings", budget, budget)
}

// restart spends a third of the budget on sweeps from new starts, each
// followed by one sifting, and leaves the best.
func (s *searcher) restart(ctx context.Context, fromGiven bool, budget int) {
	best, scratch, start := new(state), new(state), new(state).set(&s.state)
	for try := 0; try == 0 || s.work < budget/3 && !best.planar() && ctx.Err() == nil; try++ {
		s.set(start)
		s.traverse(try > 0 || !fromGiven)
		s.sweeps(ctx, scratch)
		if !s.planar() {
			s.sift(ctx, budget)
		}
		if try == 0 || s.cost < best.cost {
			best.set(&s.state)
		}
	}
	s.set(best)
}

// sift lifts and inserts every node once, or until the work reaches limit.
func (s *searcher) sift(ctx context.Context, limit int) {
	for _, v := range s.rand.Perm(int(s.n)) {
		if s.work >= limit || ctx.Err() != nil {
			break
		}
		if s.light(v) {
			s.lift(v)
			s.insert(v)
		}
	}
	s.price()
}

// light reports whether the tables for inserting v stay small.
func (s *state) light(v int32) bool {
	const most = 1 << 22
	size := 0
	for side := range 2 {
		for _, e := range s.links(side, v) {
			for r := s.row[s.Links[e][up]]; r <= s.row[s.Links[e][down]]; r++ {
				size += len(s.rows[r])
			}
		}
	}
	return size < most
}

// anneal lifts and inserts groups of nodes until the budget is spent, and
// leaves the best state. At first it lets a few crossings more pass.
func (s *searcher) anneal(ctx context.Context, budget int) {
	best, accepted := new(state).set(&s.state), new(state).set(&s.state)
	const (
		firstTolerance = 4 // crossings; it falls to none as the budget is spent
		shiftEvery     = 3 // tries, of which one moves nodes to another row
		mirrorEvery    = 8
	)
	var group []int32
	for try := 0; s.work < budget && !best.planar() && ctx.Err() == nil; try++ {
		tolerance := int(firstTolerance * crossingCost * int64(budget-s.work) / int64(budget))
		side := s.rand.IntN(2)
		group = s.pickShift(group[:0], side)
		if len(group) > 1 && try%shiftEvery == 0 {
			s.reinsert(group, toward(side))
		} else {
			group = s.pickGroup(group[:0])
			s.reinsert(group, 0)
		}
		s.price()
		if s.cost < best.cost {
			best.set(&s.state)
		}
		if s.cost > accepted.cost+s.rand.IntN(1+tolerance) {
			s.set(accepted)
			continue
		}
		if try%mirrorEvery == 0 { // equal ways are taken on the right, so change sides
			s.mirror()
		}
		accepted.set(&s.state)
	}
	s.set(best)
}

// pickGroup appends a few connected nodes, chosen by chance.
func (s *searcher) pickGroup(group []int32) []int32 {
	const mostSteps = 24
	group = append(group, int32(s.rand.IntN(int(s.n))))
	for range 1 + s.rand.IntN(mostSteps) {
		v := group[s.rand.IntN(len(group))]
		above, below := s.links(up, v), s.links(down, v)
		if k := s.rand.IntN(len(above) + len(below)); k < len(above) {
			v = s.Links[above[k]][up]
		} else if len(below) > 0 {
			v = s.Links[below[k-len(above)]][down]
		}
		if !slices.Contains(group, v) {
			group = append(group, v)
		}
	}
	return slices.DeleteFunc(group, func(v int32) bool { return !s.light(v) })
}

// pickShift appends a random node and all that have to go along if it moves one
// row to a side. It appends nothing if they are many or cannot move.
func (s *searcher) pickShift(shifted []int32, side int) []int32 {
	const longest = 16
	shifted = append(shifted, int32(s.rand.IntN(int(s.n))))
	for i := 0; i < len(shifted); i++ {
		v := shifted[i]
		to := s.row[v] + toward(side)
		if s.Fixed[v] || to < 0 || int(to) == len(s.rows) || !s.light(v) {
			return shifted[:0]
		}
		for _, u := range s.neighbours(side, v) {
			if u < s.n && !slices.Contains(shifted, u) {
				shifted = append(shifted, u)
				if len(shifted) > longest {
					return shifted[:0]
				}
			}
		}
	}
	return shifted
}

// reinsert lifts all of a group, shifts it by some rows, and inserts it in
// random order, but a node that has a neighbour in place before one
// that would have to guess.
func (s *searcher) reinsert(group []int32, shift int32) {
	for _, v := range group {
		s.lift(v)
	}
	for _, v := range group {
		s.row[v] += shift
	}
	rng.Shuffle(s.rand, group)
	for len(group) > 0 {
		i := max(0, slices.IndexFunc(group, s.anchored))
		s.insert(group[i])
		group = slices.Delete(group, i, i+1)
	}
}

// anchored reports whether a neighbour of v is in place.
func (s *state) anchored(v int32) bool {
	for side := range 2 {
		for _, e := range s.links(side, v) {
			if s.pos[s.Links[e][side]] != absent {
				return true
			}
		}
	}
	return false
}
