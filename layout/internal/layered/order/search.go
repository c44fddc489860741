package order

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
)

// search leaves the best state that it finds within the budget, from one that it
// only reads. Its first start follows the given order if fromGiven is set.
func (s *searcher) search(ctx context.Context, start *state, fromGiven bool) error {
	budget := start.budget()
	s.restart(ctx, start, fromGiven, budget)
	before := new(state)
	// Single nodes are cheaper to move than several, while they still gain.
	for gain := s.cost; 100*gain >= s.cost && s.work < budget && !s.flawless(); {
		if err := progress.Step(ctx, "crossings", s.work, budget); err != nil {
			return err
		}
		gain = s.cost
		s.mirror()
		if s.rules != nil {
			before.set(&s.state)
		}
		s.sift(ctx, budget)
		if s.rules != nil && s.cost > before.cost { // sifting does not see all that the rules charge
			s.set(before)
		}
		gain -= s.cost
	}
	s.anneal(ctx, budget)
	s.straighten(ctx, s.work+budget/straightenShare)
	return progress.Step(ctx, "crossings", budget, budget)
}

// restart spends its share of the budget on sweeps from new starts, each
// followed by one sifting, and leaves the best.
func (s *searcher) restart(ctx context.Context, start *state, fromGiven bool, budget int) {
	best, scratch := new(state), new(state)
	for try := 0; try == 0 || s.work < budget/restartShare && !best.flawless() && ctx.Err() == nil; try++ {
		s.set(start)
		s.traverse(try > 0 || !fromGiven)
		if s.rules != nil {
			s.takeBetterHand()
		}
		s.sweeps(ctx, scratch)
		if !s.flawless() {
			s.sift(ctx, budget)
		}
		if try == 0 && s.work >= budget/restartShare {
			return // there is no other to compare it with
		}
		if try == 0 || s.cost < best.cost {
			best.set(&s.state)
		}
	}
	s.set(best)
}

// takeBetterHand reads the rows from the side that suits the rules better.
func (s *searcher) takeBetterHand() {
	s.price()
	cost := s.cost
	s.mirrored = !s.mirrored
	s.price()
	if s.cost >= cost {
		s.mirrored = !s.mirrored
	}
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

// light reports whether the tables for inserting v stay small. A border
// is never light, since it moves only with its group.
func (s *state) light(v int32) bool {
	const most = 1 << 22
	if s.isBorder(v) {
		return false
	}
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

// anneal lifts and inserts a few nodes, or a group, until the budget is spent, and
// leaves the best state. At first it lets a few crossings more pass.
func (s *searcher) anneal(ctx context.Context, budget int) {
	if s.work >= budget {
		return
	}
	best, accepted := new(state).set(&s.state), new(state).set(&s.state)
	const (
		firstTolerance = 8 // crossings; it falls to none as the budget is spent
		shiftEvery     = 2 // tries, of which one moves nodes to another row
		groupEvery     = 4
		mirrorEvery    = 8
	)
	var nodes []int32
	for try := 0; s.work < budget && !best.flawless() && ctx.Err() == nil; try++ {
		tolerance := int(firstTolerance * crossingCost * int64(budget-s.work) / int64(budget))
		side := s.rand.IntN(2)
		nodes = s.pickShift(nodes[:0], side)
		switch {
		case s.grouped() && try%groupEvery == 1:
			s.moveGroup(1 + int32(s.rand.IntN(len(s.Groups)-1)))
		case len(nodes) > 1 && try%shiftEvery == 0:
			s.reinsert(nodes, toward(side))
		default:
			nodes = s.pickConnected(nodes[:0])
			s.reinsert(nodes, 0)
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

// pickNode returns a node that is no border, by chance.
func (s *searcher) pickNode() int32 {
	if s.rules != nil {
		return int32(s.rand.IntN(len(s.Boxes)))
	}
	return int32(s.rand.IntN(int(s.n)))
}

// pickConnected appends a few connected nodes, chosen by chance.
func (s *searcher) pickConnected(nodes []int32) []int32 {
	const mostSteps = 12
	nodes = append(nodes, s.pickNode())
	for range 1 + s.rand.IntN(mostSteps) {
		v := nodes[s.rand.IntN(len(nodes))]
		above, below := s.links(up, v), s.links(down, v)
		if k := s.rand.IntN(len(above) + len(below)); k < len(above) {
			v = s.Links[above[k]][up]
		} else if len(below) > 0 {
			v = s.Links[below[k-len(above)]][down]
		}
		if s.rules != nil && len(s.flatsIn[s.row[v]]) > 0 && s.rand.IntN(2) == 0 {
			nodes = s.appendFlatNeighbours(nodes, v)
		}
		if !slices.Contains(nodes, v) {
			nodes = append(nodes, v)
		}
	}
	return slices.DeleteFunc(nodes, func(v int32) bool { return !s.light(v) })
}

// appendFlatNeighbours adds to a set the nodes that flats join to v.
func (s *state) appendFlatNeighbours(nodes []int32, v int32) []int32 {
	for _, i := range s.flatsIn[s.row[v]] {
		for end, u := range s.flats[i].ends {
			if s.flats[i].ends[1-end] == v && !slices.Contains(nodes, u) {
				nodes = append(nodes, u)
			}
		}
	}
	return nodes
}

// pickShift appends a random node and all that have to go along if it moves one
// row to a side. It appends nothing if they are many or cannot move.
func (s *searcher) pickShift(shifted []int32, side int) []int32 {
	const longest = 16
	shifted = append(shifted, s.pickNode())
	for i := 0; i < len(shifted); i++ {
		v := shifted[i]
		to := s.row[v] + toward(side)
		if !s.Range[v].has(to) || !s.light(v) {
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

// reinsert lifts some nodes, shifts them by some rows, and inserts them in
// random order, but a node that has a neighbour in place before one
// that would have to guess.
func (s *searcher) reinsert(nodes []int32, shift int32) {
	for _, v := range nodes {
		s.lift(v)
	}
	for _, v := range nodes {
		s.row[v] += shift
	}
	rng.Shuffle(s.rand, nodes)
	for len(nodes) > 0 {
		i := max(0, slices.IndexFunc(nodes, s.anchored))
		s.insert(nodes[i])
		nodes = slices.Delete(nodes, i, i+1)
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
