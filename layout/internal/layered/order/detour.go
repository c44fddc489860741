package order

import (
	"context"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// addDetours leads each edge that still runs through a foreign group around it,
// over its top or under its foot: from both ends to waypoints in one row, and
// between those as a flat. Along the first or the last row of the group that holds
// both ends there is always such a way. It takes the cheapest of a few.
func (s *searcher) addDetours(ctx context.Context) {
	s.wander, s.x = false, nil
	limit := s.work + detourWork
	for _, edge := range s.trespassers() {
		var best *searcher
		for _, turn := range s.turns(edge) {
			if s.work >= limit || ctx.Err() != nil {
				return
			}
			t := s.withDetour(edge, turn)
			s.work += t.work
			if _, still := slices.BinarySearch(t.trespassers(), edge); !still && (best == nil || t.cost < best.cost) {
				best = t
			}
		}
		if best != nil {
			s.state = best.state
		}
	}
}

// turn is the side of a row along which a detour runs.
type turn struct {
	row  int32
	side int
}

// turns lists where an edge's detour might run: beyond the few nearest ends of
// foreign groups on each side, and at the ends of the group that holds it.
func (s *searcher) turns(edge int32) (turns []turn) {
	const nearest = 3
	ends := s.endsOf(edge)
	rows := span{min(s.row[ends[0]], s.row[ends[1]]), max(s.row[ends[0]], s.row[ends[1]])}
	owner := s.Owner(edge)
	for side := range 2 {
		beyond := []int32{(s.spans[owner][side] - rows[side]) * toward(side)} // in rows
		for g := owner + 1; int(g) < len(s.spans); g++ {
			shared := s.spans[g].within(rows)
			if shared[up] <= shared[down] && s.Holds(owner, g) && s.Foreign(edge, g) {
				beyond = append(beyond, max(0, (s.spans[g][side]-rows[side])*toward(side)))
			}
		}
		slices.Sort(beyond)
		beyond = slices.Compact(beyond)
		for i, count := range beyond {
			if i < nearest || i == len(beyond)-1 {
				turns = append(turns, turn{rows[side] + count*toward(side), side})
			}
		}
	}
	return turns
}

// endsOf returns the nodes at the first and second end of an edge that is one link or flat.
func (s *state) endsOf(edge int32) [2]int32 {
	e := slices.IndexFunc(s.Parts, func(p part) bool { return p.edge == edge })
	if e < 0 {
		return [2]int32{s.From[edge], s.To[edge]}
	}
	return [2]int32{s.Links[e][model.EdgeEnd(model.From, s.Parts[e].backward)], s.Links[e][model.EdgeEnd(model.To, s.Parts[e].backward)]}
}

// withDetour returns the arrangement with an edge led along a turn.
func (s *searcher) withDetour(edge int32, at turn) *searcher {
	p, kept := s.without(edge)
	ends := s.endsOf(edge)
	for end, v := range ends {
		if p.Row[v] == at.row {
			continue
		}
		ends[end] = p.addNode(at.row, s.Owner(edge))
		l := link{v, ends[end]}
		if at.side == up {
			l = link{ends[end], v}
		}
		p.Links, p.Parts = append(p.Links, l), append(p.Parts, part{edge, (end == model.From) == (at.side == up)})
	}
	p.addFlat(flat{part: part{edge: edge}, ends: ends, side: at.side})
	p.findPorts()

	t := &searcher{state: *newState(newGraph(p)), rand: s.rand}
	t.copyOrder(&s.state, kept)
	for range 2 { // the first to go in does not know where the second will be
		for v := s.n; v < t.n; v++ {
			if t.pos[v] != absent {
				t.lift(v)
			}
			t.insert(v)
		}
	}
	t.price()
	t.work += 40 * len(t.pos) // for the copy, and for finding the trespassers
	return t
}

// without returns the problem less an edge, with every node fixed where it now is.
// kept has the old number of each of its links.
func (s *state) without(edge int32) (p problem, kept []int32) {
	r := *s.rules
	r.group, r.flats, r.flatsIn = slices.Clone(r.group), nil, make([][]int32, len(s.rows))
	p = problem{Row: slices.Clone(s.row[:s.n]), Range: make([]span, s.n), Share: s.Share, rules: &r}
	for v := range s.n {
		p.fix(v)
	}
	for e, l := range s.Links {
		if s.Parts[e].edge != edge {
			p.Links, p.Parts, kept = append(p.Links, l), append(p.Parts, s.Parts[e]), append(kept, int32(e))
		}
	}
	for _, f := range s.flats {
		if f.edge != edge {
			p.addFlat(f)
		}
	}
	return p, kept
}

// copyOrder gives a new state the order of an old one, whose links kept are its
// first ones. Nodes that the old one lacks are left lifted.
func (s *state) copyOrder(old *state, kept []int32) {
	for r, row := range old.rows {
		s.rows[r] = slices.Repeat([]int32{absent}, len(row))
	}
	for v := range s.n {
		s.pos[v] = absent
		if v < old.n {
			s.rows[s.row[v]][old.pos[v]] = v
		}
	}
	for e, was := range kept {
		u := s.Links[e][up]
		for v := old.next[down][old.slot[down][was]]; v >= old.n; v = old.next[down][old.dummySlot(v)] {
			dummy := s.newDummy(old.row[v])
			s.rows[old.row[v]][old.pos[v]] = dummy
			s.connect(int32(e), down, u, dummy)
			u = dummy
		}
		s.connect(int32(e), down, u, s.Links[e][down])
	}
	for r, row := range s.rows {
		s.rows[r] = slices.DeleteFunc(row, func(v int32) bool { return v == absent })
		s.number(s.rows[r])
	}
}
