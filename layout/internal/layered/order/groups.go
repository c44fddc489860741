package order

import (
	"iter"
	"math"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// A group is a run of each of its rows, between two borders. Every state keeps
// these runs nested as the groups are, the groups that share rows in one order,
// each node in its group, and each dummy in a group that holds an end of its edge.
// What is left to the search is a segment that crosses a foreign group from side
// to side, which is called a trespass.

// forbidden is the cost of a gap in which a dummy may not be.
const forbidden = 1 << 28

// borders returns the left and right border of a group in row r.
func (s *state) borders(group, r int32) [2]int32 {
	v := s.firstBorder[group] + 2*(r-s.spans[group][up])
	if s.pos[v] > s.pos[v+1] {
		return [2]int32{v + 1, v}
	}
	return [2]int32{v, v + 1}
}

// occupiedRows is the span of each group's nodes as they now lie.
func (s *state) occupiedRows() []span {
	if s.rules == nil {
		return nil
	}
	return s.groupSpans(s.row)
}

// regions yields the runs of gaps of row r that lie directly in one group: the
// group, and its first gap and the one after its last.
func (s *state) regions(r int32) iter.Seq2[int32, [2]int] {
	return func(yield func(int32, [2]int) bool) {
		group, first := int32(model.Root), 0
		for i, v := range s.rows[r] {
			if !s.isBorder(v) {
				continue
			}
			if !yield(group, [2]int{first, i + 1}) {
				return
			}
			first = i + 1
			if s.group[v] == group {
				group = s.Groups[group].Parent
			} else {
				group = s.group[v]
			}
		}
		yield(group, [2]int{first, len(s.rows[r]) + 1})
	}
}

// foreign reports whether a group holds neither end of link e.
func (p *problem) foreign(e, group int32) bool {
	return !p.Holds(group, p.group[p.Links[e][up]]) && !p.Holds(group, p.group[p.Links[e][down]])
}

// owner is the innermost group that holds both ends of link e.
func (p *problem) owner(e int32) int32 {
	return p.Common(p.group[p.Links[e][up]], p.group[p.Links[e][down]])
}

// borderCost is the price of link e crossing a side of a group.
func (p *problem) borderCost(e, group int32) int32 {
	if p.foreign(e, group) {
		return trespassCost
	}
	return ownBorderCost
}

// addDummyCosts adds to each gap of row r what the rules charge for a dummy of link e.
func addDummyCosts[T int | int32](s *searcher, cost []T, r, e int32) {
	addFlatCosts(s, cost, r, absent)
	if !s.Grouped() {
		return
	}
	owner := s.owner(e)
	for group, gaps := range s.regions(r) {
		if s.foreign(e, group) || !s.Holds(owner, group) {
			for gap := gaps[0]; gap < gaps[1]; gap++ {
				cost[gap] = forbidden
			}
		}
	}
	s.work += len(cost)
}

// addNodeCosts adds to each gap of row r what the rules charge for node v.
func (s *searcher) addNodeCosts(cost []int, r, v int32) {
	addFlatCosts(s, cost, r, v)
	if !s.Grouped() {
		return
	}
	for group, gaps := range s.regions(r) {
		for gap := gaps[0]; gap < gaps[1] && group != s.group[v]; gap++ {
			cost[gap] = math.MaxInt >> 1
		}
	}
	s.work += len(cost)
}

// borderCrossings calls f for each link and each side of a group that it crosses
// below a row.
func (s *searcher) borderCrossings(f func(e, group, r int32)) {
	// before counts the borders to the left of each vertex that go on to each side.
	before, descending := &s.bordersBefore, s.descending[:0]
	firstBelow := make([]int32, len(s.rows))
	for side := range before {
		before[side] = zeroed(before[side], len(s.pos))
	}
	for r, row := range s.rows {
		firstBelow[r] = int32(len(descending))
		var above, below int32
		for _, v := range row {
			before[up][v], before[down][v] = above, below
			if s.isBorder(v) {
				above += int32(len(s.links(up, v)))
				if len(s.links(down, v)) > 0 {
					below, descending = below+1, append(descending, s.group[v])
				}
			}
		}
	}
	s.descending = descending
	for e, l := range s.Links {
		for u := l[up]; u != l[down] && !s.isBorder(u); {
			v := s.next[down][s.slotAt(int32(e), down, u)]
			a, b := before[down][u], before[up][v]
			for _, group := range descending[firstBelow[s.row[u]]:][min(a, b):max(a, b)] {
				f(int32(e), group, s.row[u])
				s.work += 2
			}
			u = v
		}
	}
	s.work += 3 * len(s.pos)
}

// borderPenalty is what the crossings of borders cost, beyond the price of any crossing.
func (s *searcher) borderPenalty() (crossings, cost int) {
	s.borderCrossings(func(e, group, _ int32) {
		crossings++
		cost += int(s.borderCost(e, group))
	})
	return crossings, cost
}

// trespassers lists the edges that run through a foreign group, ascending.
func (s *searcher) trespassers() (edges []int32) {
	if !s.Grouped() {
		return nil
	}
	occupied := s.occupiedRows()
	s.borderCrossings(func(e, group, r int32) {
		if s.foreign(e, group) && occupied[group].has(r) && occupied[group].has(r+1) {
			edges = append(edges, s.Parts[e].edge)
		}
	})
	for i := range s.flats {
		f := &s.flats[i]
		blocked := s.passageOf(f).trespass
		if blocked[up] && blocked[down] || f.side != anySide && blocked[f.side] {
			edges = append(edges, f.edge)
		}
	}
	slices.Sort(edges)
	return slices.Compact(edges)
}
