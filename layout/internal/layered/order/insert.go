package order

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/rng"
)

// searcher improves a state, and counts the steps that it spends.
type searcher struct {
	state
	rand   *rng.Rand
	work   int
	wander bool      // whether chance chooses among ways with equal crossings
	x      []float64 // a sketch of the drawing, while straying has a price

	channel  channel
	probes   [2][]probe // by the side of the node that they come from
	arena    []int32    // the probes' tables
	totals   []int
	scratch  []int32
	arrivals []arrival
	keys     []keyed
	counts   []int32
	nester   nester

	bordersBefore [2][]int32
	descending    []int32 // the groups of the borders that go on below each row
}

// probe is the search for a link's cheapest way from its far end.
type probe struct {
	link   int32
	tip    int32   // the far end; while the link is laid, its newest vertex
	tables []table // for each row from the far end on
}

// table has, for each gap of a row, the least cost of getting there and the
// gap of the row before that gives it. gap is the one chosen.
type table struct {
	cost, via []int32
	gap       int32
}

// reach is how many rows a node may move at once.
const reach = 2

// insert puts the lifted node v where it costs least, and lays each of its
// links along its cheapest way there.
func (s *searcher) insert(v int32) {
	lo, hi := s.freedom(v)
	s.resetProbes()
	for side := range 2 {
		for _, e := range s.links(side, v) {
			if u := s.Links[e][side]; s.pos[u] != absent {
				s.addProbe(side, e, u)
			}
		}
	}
	s.explore(up, lo, hi)
	s.explore(down, hi, lo)
	r, gap := s.cheapest(v, lo, hi)
	s.row[v] = r
	if s.x != nil {
		s.mark(v, r, gap, s.x[v])
	}
	for side := range 2 {
		s.layProbes(side, v, gap)
	}
	s.rows[r] = slices.Insert(s.rows[r], int(gap), v)
	s.number(s.rows[r])
}

// reroute lays link e anew along its cheapest way, and moves no node.
func (s *searcher) reroute(e int32) {
	u, v := s.Links[e][up], s.Links[e][down]
	last := s.row[v] - 1
	if last == s.row[u] {
		s.connect(e, down, u, v)
		return
	}
	s.unlay(e)
	s.close(s.row[u]+1, last)
	s.resetProbes()
	s.addProbe(up, e, u)
	s.addProbe(down, e, v)
	s.explore(up, last+1, last)
	s.explore(down, last, last)
	// The last dummy stands in for a node with one link on either side.
	dummy := s.newDummy(last)
	_, gap := s.cheapest(dummy, last, last)
	if s.x != nil {
		x, _ := s.straightX(&s.probes[up][0], last)
		s.mark(dummy, last, gap, x)
	}
	for side := range 2 {
		s.layProbes(side, dummy, gap)
	}
	s.rows[last] = slices.Insert(s.rows[last], int(gap), dummy)
	s.number(s.rows[last])
}

// freedom is the range of rows that v may move to.
func (s *state) freedom(v int32) (lo, hi int32) {
	lo, hi = max(s.Range[v][up], s.row[v]-reach), min(s.Range[v][down], s.row[v]+reach)
	for _, e := range s.links(up, v) {
		lo = max(lo, s.row[s.Links[e][up]]+1)
	}
	for _, e := range s.links(down, v) {
		hi = min(hi, s.row[s.Links[e][down]]-1)
	}
	return lo, hi
}

func (s *searcher) resetProbes() {
	s.arena, s.probes[up], s.probes[down] = s.arena[:0], s.probes[up][:0], s.probes[down][:0]
}

func (s *searcher) addProbe(side int, e, from int32) {
	n := len(s.probes[side])
	s.probes[side] = slices.Grow(s.probes[side], 1)[:n+1]
	p := &s.probes[side][n]
	p.link, p.tip, p.tables = e, from, p.tables[:0]
}

// allocate returns n zeros that last until the probes are reset.
func (s *searcher) allocate(n int) []int32 {
	if len(s.arena)+n > cap(s.arena) {
		s.arena = make([]int32, 0, 2*cap(s.arena)+n)
	}
	s.arena = s.arena[:len(s.arena)+n]
	return zeroed(s.arena[len(s.arena)-n:], n)
}

// farthest is the row of the probes' most distant tip, or r if there is none.
func (s *searcher) farthest(side int, r int32) int32 {
	for _, p := range s.probes[side] {
		if (s.row[p.tip]-r)*toward(side) > 0 {
			r = s.row[p.tip]
		}
	}
	return r
}

// explore fills the tables of the probes from one side, up to row last. They
// may end in any row from near on.
func (s *searcher) explore(side int, near, last int32) {
	step := -toward(side)
	for r := s.farthest(side, last) + step; r != last+step; r += step {
		var bend int32
		if (near-r)*step > 0 {
			bend = bendCost
		}
		s.channel.load(&s.state, r, side, bend)
		gaps := len(s.rows[r]) + 1
		size := gaps + len(s.channel.segments) + 8
		s.work += size
		for i := range s.probes[side] {
			p := &s.probes[side][i]
			if (r-s.row[p.tip])*step <= 0 {
				continue
			}
			t := table{cost: s.allocate(gaps)}
			if len(s.channel.borders) > 0 {
				s.channel.priceBorders(func(group int32) int32 { return s.borderCost(p.link, group) })
				s.work += 2 * len(s.channel.borders)
			}
			if len(p.tables) == 0 {
				s.channel.fan(s.pos[p.tip], t.cost)
				s.work += size / 2
				if s.rules != nil && s.ports != nil {
					s.addPortCosts(t.cost, 1-side, p.tip, p.link)
				}
			} else {
				t.via = s.allocate(gaps)
				s.channel.extend(s.passing(p, r-step), t.cost, t.via)
				s.work += size
			}
			p.tables = append(p.tables, t)
		}
	}
}

// passing is the cost of a dummy in each gap of row r, the last that p has reached.
func (s *searcher) passing(p *probe, r int32) []int32 {
	cost := p.tables[len(p.tables)-1].cost
	if s.wander {
		for gap := range cost {
			cost[gap] += int32(s.rand.IntN(crossingCost / 4))
		}
	}
	if s.x == nil && s.rules == nil {
		return cost
	}
	s.scratch = append(s.scratch[:0], cost...)
	if s.x != nil {
		x, weight := s.straightX(p, r)
		s.addStray(s.scratch, r, x, weight)
	}
	if s.rules != nil {
		addDummyCosts(s, s.scratch, r, p.link)
	}
	return s.scratch
}

// tableOf is the index of p's table for row r.
func (s *searcher) tableOf(p *probe, r int32) int32 {
	return max(r-s.row[p.tip], s.row[p.tip]-r) - 1
}

// sumCosts sets totals to the cost of vertex v in each gap of row r.
func (s *searcher) sumCosts(v, r int32) {
	s.totals = zeroed(s.totals, len(s.rows[r])+1)
	for _, probes := range s.probes {
		for i := range probes {
			p := &probes[i]
			costs := p.tables[s.tableOf(p, r)].cost
			if s.x != nil {
				s.addStray(costs, r, s.x[p.tip], endStrayWeight)
			}
			for j, cost := range costs {
				s.totals[j] += int(cost)
			}
		}
	}
	s.work += len(s.totals) / 4
	if s.rules != nil && v < s.n {
		s.addNodeCosts(s.totals, r, v)
	} else if s.rules != nil {
		addDummyCosts(s, s.totals, r, s.probes[up][0].link)
	}
}

// cheapest finds the best gap for v in rows lo to hi, at random among equals.
func (s *searcher) cheapest(v, lo, hi int32) (row, gap int32) {
	slope := dummyCost * (len(s.neighbours(up, v)) - len(s.neighbours(down, v)))
	for side := 0; side < 2 && s.rules != nil && lo < hi; side++ {
		for _, e := range s.links(side, v) {
			slope -= int(toward(side)) * s.extraLengthCost(e)
		}
	}
	least, equals := math.MaxInt, 0
	for r := lo; r <= hi; r++ {
		s.sumCosts(v, r)
		for j, total := range s.totals {
			total += slope * int(r-lo)
			if total < least {
				least, equals = total, 0
			}
			if total == least {
				equals++
				if s.rand.IntN(equals) == 0 {
					row, gap = r, int32(j)
				}
			}
		}
	}
	return row, gap
}
