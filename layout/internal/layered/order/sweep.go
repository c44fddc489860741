package order

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/rng"
)

// crossings counts the pairs of laid segments that cross, with a Fenwick tree
// (Barth, Jünger and Mutzel, "Simple and efficient bilayer cross counting", 2002).
func (s *searcher) crossings() int {
	total := 0
	for r := 1; r < len(s.rows); r++ {
		width := int32(len(s.rows[r-1]))
		s.counts = zeroed(s.counts, int(width)+1)
		counts := s.counts
		for _, v := range s.rows[r] {
			above := s.neighbours(up, v)
			for _, u := range above {
				if u == absent {
					continue
				}
				for i := width - s.pos[u] - 1; i > 0; i &= i - 1 {
					total += int(counts[i])
				}
			}
			for _, u := range above {
				if u == absent {
					continue
				}
				for i := width - s.pos[u]; i <= width; i += i & -i {
					counts[i]++
				}
			}
		}
	}
	s.work += 2 * (s.dummies() + len(s.Links))
	return total
}

// price sets the state's score.
func (s *searcher) price() {
	s.crossed, s.faults = s.crossings(), 0
	s.cost = dummyCost * s.dummies()
	if s.grouped() {
		crossings, cost := s.borderPenalty()
		s.crossed -= crossings
		s.cost += ownBorderCost * crossings
		s.faults += cost - ownBorderCost*crossings
	}
	if s.rules != nil {
		for e, l := range s.Links {
			s.cost += s.extraLengthCost(int32(e)) * int(s.row[l[down]]-s.row[l[up]]-1)
		}
		s.faults += s.flatPenalty()
		for _, v := range s.ported {
			s.faults += s.portPenalty(v, placedPort) + s.portPenalty(v, orderedPort)
		}
	}
	s.faults += crossingCost * s.crossed
	s.cost += s.faults
}

// traverse orders the rows as a depth-first search meets their vertices. It
// starts at node 0 and follows the given order, or else goes by chance.
func (s *searcher) traverse(byChance bool) {
	for r := range s.rows {
		s.rows[r] = s.rows[r][:0]
	}
	for v := range s.pos {
		s.pos[v] = absent
	}
	start, first := int32(0), up
	if byChance {
		start, first = int32(s.rand.IntN(int(s.n))), s.rand.IntN(2)
	}
	var stack []int32
	for i := range s.n {
		for stack = append(stack, (start+i)%s.n); len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if s.pos[v] != absent {
				continue
			}
			r := s.row[v]
			s.pos[v], s.rows[r] = int32(len(s.rows[r])), append(s.rows[r], v)
			for _, side := range [2]int{first, 1 - first} {
				stack = append(stack, s.neighbours(side, v)...)
				added := stack[len(stack)-len(s.neighbours(side, v)):]
				slices.Reverse(added)
				if byChance {
					rng.Shuffle(s.rand, added)
				}
			}
		}
	}
	s.work += 4 * len(s.pos)
	if s.grouped() {
		s.gather()
	}
}

// keyed is a vertex and what it is sorted by.
type keyed struct {
	key         float64
	vertex, tie int32
}

func byKey(a, b keyed) int {
	if a.key != b.key {
		return cmp.Compare(a.key, b.key)
	}
	return int(a.tie - b.tie)
}

// barycentre is the mean position of the neighbours of v on a side, which it must
// have. linkOf is needed if there are ports.
func (s *state) barycentre(side int, v int32, linkOf []int32) float64 {
	others, positions := s.neighbours(side, v), 0
	for _, u := range others {
		positions += int(s.pos[u])
	}
	sum := float64(positions)
	if s.rules != nil && s.ports != nil {
		for i, u := range others {
			if u < s.n && v < s.n {
				sum += s.portShift(side, s.links(side, v)[i])
			} else if u < s.n {
				sum += s.portShift(side, linkOf[v])
			}
		}
	}
	return sum / float64(len(others))
}

// sweep sorts one row after another by the barycentres of the vertices'
// neighbours on a side (Sugiyama, Tagawa and Toda, "Methods for visual
// understanding of hierarchical system structures", 1981). A vertex with none
// keeps its place. Equal barycentres swap places if flip is set.
func (s *searcher) sweep(side int, flip bool) {
	if s.grouped() {
		s.sweepGroups(side)
		return
	}
	var linkOf []int32
	if s.rules != nil && s.ports != nil {
		linkOf = s.dummyLinks()
	}
	for i := 1; i < len(s.rows); i++ {
		row := s.rows[i]
		if side == down {
			row = s.rows[len(s.rows)-1-i]
		}
		s.keys = s.keys[:0]
		for _, v := range row {
			if len(s.neighbours(side, v)) > 0 {
				tie := s.pos[v]
				if flip {
					tie = -tie
				}
				s.keys = append(s.keys, keyed{s.barycentre(side, v, linkOf), v, tie})
			}
		}
		slices.SortFunc(s.keys, byKey)
		sorted := s.keys
		for j, v := range row {
			if len(s.neighbours(side, v)) > 0 {
				row[j], sorted = sorted[0].vertex, sorted[1:]
			}
		}
		s.number(row)
	}
	s.work += 8 * (s.dummies() + len(s.Links))
}

// sweeps goes down and up until that stops paying, and
// leaves the best state that it met. best is scratch space.
func (s *searcher) sweeps(ctx context.Context, best *state) {
	const limit, patience = 24, 4
	s.price()
	best.set(&s.state)
	for i, idle := 0, 0; i < limit && idle < patience && !best.flawless() && ctx.Err() == nil; i++ {
		s.sweep(i%2, i%4 >= 2)
		idle++
		s.price()
		if s.cost < best.cost {
			best.set(&s.state)
			idle = 0
		}
	}
	s.set(best)
}
