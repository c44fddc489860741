package order

import (
	"cmp"
	"slices"
)

// layProbes lays the links from one side to v, which will stand in a gap.
func (s *searcher) layProbes(side int, v, gap int32) {
	probes, step := s.probes[side], -toward(side)
	for i := range probes {
		p := &probes[i]
		for k, at := s.tableOf(p, s.row[v]), gap; k > 0; k-- {
			at = p.tables[k].via[at]
			p.tables[k-1].gap = at
		}
	}
	for r := s.farthest(side, s.row[v]-step) + step; r != s.row[v]; r += step {
		s.arrivals = s.arrivals[:0]
		for i := range probes {
			if p := &probes[i]; s.row[p.tip] == r-step {
				dummy, far := s.newDummy(r), s.Links[p.link][side]
				gap := p.tables[(r-s.row[far])*step-1].gap
				if s.x != nil {
					x, _ := s.straightX(p, r)
					s.mark(dummy, r, gap, x)
				}
				s.arrivals = append(s.arrivals, arrival{dummy, gap, s.pos[p.tip]})
				s.connect(p.link, 1-side, p.tip, dummy)
				p.tip = dummy
			}
		}
		s.admit(r)
	}
	for _, p := range probes {
		s.connect(p.link, 1-side, p.tip, v)
	}
}

// admit merges the arrivals into row r.
func (s *searcher) admit(r int32) {
	slices.SortStableFunc(s.arrivals, func(a, b arrival) int { return int(cmp.Or(a.gap-b.gap, a.rank-b.rank)) })
	end := len(s.rows[r])
	row := slices.Grow(s.rows[r], len(s.arrivals))[:end+len(s.arrivals)]
	for k, a := range slices.Backward(s.arrivals) {
		gap := int(a.gap)
		copy(row[gap+k+1:], row[gap:end])
		row[gap+k], end = a.vertex, gap
	}
	s.rows[r] = row
	s.number(row)
}

// arrival is a vertex to put in a gap. Within a gap they go in order of rank.
type arrival struct{ vertex, gap, rank int32 }
