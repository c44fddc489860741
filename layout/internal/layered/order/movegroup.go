package order

import (
	"slices"

	"github.com/netfig/netfig/internal/rng"
)

// moveGroup sifts a whole group. It lifts the group out with the links that leave
// it, may mirror it, and puts it back along the way down through its rows that
// crosses fewest links and suits its own best.
func (s *searcher) moveGroup(group int32) {
	rows, last := s.spans[group], int32(len(s.rows)-1)
	inside := func(v int32) bool { return s.Holds(group, s.group[v]) }
	var outer []int32
	for e, l := range s.Links {
		if inside(l[up]) != inside(l[down]) && s.light(l[up]) && s.light(l[down]) {
			outer = append(outer, int32(e))
		} else if inside(l[up]) != inside(l[down]) {
			return
		}
	}
	for _, e := range outer {
		s.unlay(e)
	}
	s.close(0, last)
	s.work += len(s.Links) + len(s.pos)

	runs, gaps := s.liftRuns(group)
	costs := s.groupCosts(group, outer)
	if better := s.cheapestRun(rows, costs); better != nil {
		gaps = better
	}
	mirror := s.rand.IntN(3) == 0
	for i, run := range runs {
		if mirror {
			slices.Reverse(run)
		}
		r := rows[up] + int32(i)
		s.rows[r] = slices.Insert(s.rows[r], int(gaps[i]), run...)
		s.number(s.rows[r])
	}

	rng.Shuffle(s.rand, outer)
	for _, e := range outer {
		s.reroute(e)
	}
	s.settle(group, outer)
}

// liftRuns takes a group's run out of each of its rows, and returns them with the gaps that they leave.
func (s *searcher) liftRuns(group int32) (runs [][]int32, gaps []int32) {
	for r := s.spans[group][up]; r <= s.spans[group][down]; r++ {
		ends := s.borders(group, r)
		first, limit := s.pos[ends[0]], s.pos[ends[1]]+1
		runs, gaps = append(runs, slices.Clone(s.rows[r][first:limit])), append(gaps, first)
		for _, v := range runs[len(runs)-1] {
			s.pos[v] = absent
		}
		s.close(r, r)
	}
	return runs, gaps
}

// groupCosts prices each gap of each row of a lifted group, by what its outer links
// and flats would cost from there. Chance adds a little, so that tries differ.
func (s *searcher) groupCosts(group int32, outer []int32) [][]int32 {
	rows := s.spans[group]
	costs := make([][]int32, rows[down]-rows[up]+1)
	for i := range costs {
		costs[i] = make([]int32, len(s.rows[rows[up]+int32(i)])+1)
	}
	for _, e := range outer {
		side := sideIf(s.pos[s.Links[e][down]] != absent)
		r := s.row[s.Links[e][1-side]]
		s.resetProbes()
		s.addProbe(side, e, s.Links[e][side])
		s.explore(side, r, r)
		tables := s.probes[side][0].tables
		for gap, cost := range tables[len(tables)-1].cost {
			costs[r-rows[up]][gap] += min(cost, 4*trespassCost)
		}
	}
	for i, cost := range costs {
		r := rows[up] + int32(i)
		for _, k := range s.flatsIn[r] {
			if f := &s.flats[k]; (s.pos[f.ends[0]] == absent) != (s.pos[f.ends[1]] == absent) {
				addFlatEndCosts(s, cost, f, sideIf(s.pos[f.ends[0]] == absent))
			}
		}
		for region, gaps := range s.regions(r) {
			noise := int32(s.rand.IntN(2 * crossingCost))
			for gap := gaps[0]; gap < gaps[1]; gap++ {
				cost[gap] += noise + int32(s.rand.IntN(crossingCost/2))
				if region != s.Groups[group].Parent {
					cost[gap] = forbidden
				}
			}
		}
	}
	return costs
}

// cheapestRun picks a gap in each of some rows, at the least sum of their costs
// and the segments crossed on the way. It is nil if that way crosses a border.
func (s *searcher) cheapestRun(rows span, costs [][]int32) []int32 {
	const borderCost = 8 * trespassCost
	reach, via := costs[0], make([][]int32, len(costs))
	for i := 1; i < len(costs); i++ {
		s.channel.load(&s.state, rows[up]+int32(i), up, 0)
		s.channel.priceBorders(func(int32) int32 { return borderCost })
		next := make([]int32, len(costs[i]))
		via[i] = make([]int32, len(next))
		s.channel.extend(reach, next, via[i])
		for gap, cost := range costs[i] {
			next[gap] = min(next[gap]+cost, forbidden)
		}
		reach = next
		s.work += 4 * (len(next) + len(s.channel.segments))
	}
	least := slices.Min(reach)
	gaps := make([]int32, len(costs))
	gap := int32(slices.Index(reach, least))
	for i := len(costs) - 1; i > 0; i-- {
		r := rows[up] + int32(i)
		gaps[i], gap = gap, via[i][gap]
		if s.bordersGoingOn(r, gaps[i], up) != s.bordersGoingOn(r-1, gap, down) {
			return nil
		}
	}
	gaps[0] = gap
	if least >= forbidden {
		return nil
	}
	return gaps
}

// bordersGoingOn counts the borders before a gap of row r that go on to a side.
func (s *state) bordersGoingOn(r, gap int32, side int) (count int) {
	for _, v := range s.rows[r][:gap] {
		if s.isBorder(v) {
			count += len(s.links(side, v))
		}
	}
	return count
}

// settle lets the surroundings of a group that has moved make way: it lays anew
// the links that now run through it, and sifts a few ends of its outer links.
func (s *searcher) settle(group int32, outer []int32) {
	const sifted = 6 // outer links
	var through []int32
	s.borderCrossings(func(e, crossed, _ int32) {
		if crossed == group && s.foreign(e, group) {
			through = append(through, e)
		}
	})
	var ends []int32
	for _, e := range slices.Compact(through) {
		s.reroute(e)
		ends = append(ends, s.Links[e][s.rand.IntN(2)])
	}
	ends = ends[:min(len(ends), sifted)]
	for _, e := range outer[:min(len(outer), sifted)] {
		ends = append(ends, s.Links[e][:]...)
	}
	for _, v := range ends {
		if s.light(v) {
			s.lift(v)
			s.insert(v)
		}
	}
}
