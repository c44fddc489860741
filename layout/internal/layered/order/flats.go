package order

import (
	"cmp"

	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// flat joins two nodes of one row. It runs straight if there is no box between
// them, and otherwise along the upper or lower side of the row.
type flat struct {
	part
	ends     [2]int32
	side     int // up or down if that is settled, or anySide
	leftward int // the price of its first end being on the right
}

const anySide = -1

// leftwardCost is the price of a flat edge pointing to the left. One that is
// hidden can have no other purpose than to give the order.
func leftwardCost(rule *model.EdgeRule) int {
	switch {
	case rule.Unranked || rule.Weight == 0:
		return 0
	case rule.Hidden:
		return disorderCost
	}
	return leftwardFlatCost
}

func (p *problem) addFlat(f flat) {
	r := p.Row[f.ends[0]]
	p.flats, p.flatsIn[r] = append(p.flats, f), append(p.flatsIn[r], int32(len(p.flats)))
	p.fix(f.ends[0])
	p.fix(f.ends[1])
}

// passage is the price of running a flat past some vertices, along each side of their row.
type passage struct {
	cost      [2]int
	trespass  [2]bool // it runs through a foreign group
	obstacles int     // the boxes of nodes and foreign groups
}

// pass adds the vertex v of row r to the passage of flat f.
func (s *state) pass(p *passage, f *flat, r, v int32) {
	if s.isBorder(v) && !s.Foreign(f.edge, s.group[v]) {
		return
	}
	if v < s.n {
		p.obstacles++
	}
	for side := range p.cost {
		if !s.isBorder(v) {
			p.cost[side] += crossingCost * len(s.neighbours(side, v))
		} else if s.spans[s.group[v]][side] != r {
			p.cost[side], p.trespass[side] = p.cost[side]+trespassCost, true
		}
	}
}

// least is the price along the better side that a flat may take.
func (p *passage) least(f *flat) int {
	cost := min(p.cost[up], p.cost[down])
	if f.side != anySide {
		cost = p.cost[f.side]
	}
	return cost + obstacleCost*p.obstacles
}

// passageOf is that of a flat as its ends now lie.
func (s *searcher) passageOf(f *flat) (p passage) {
	r, a, b := s.row[f.ends[0]], s.pos[f.ends[0]], s.pos[f.ends[1]]
	for _, v := range s.rows[r][min(a, b)+1 : max(a, b)] {
		s.pass(&p, f, r, v)
	}
	s.work += 2 * int(max(a-b, b-a))
	return p
}

// flatPenalty is the price of all flats.
func (s *searcher) flatPenalty() (sum int) {
	for i := range s.flats {
		f := &s.flats[i]
		p := s.passageOf(f)
		sum += p.least(f)
		if (s.pos[f.ends[0]] > s.pos[f.ends[1]]) != s.mirrored {
			sum += f.leftward
		}
	}
	return sum
}

// addFlatCosts adds to each gap of row r what the flats there would cost with a
// vertex in it. That is node v, or a dummy if v is absent.
func addFlatCosts[T int | int32](s *searcher, cost []T, r, v int32) {
	between := T(crossingCost)
	if v != absent {
		between = T(obstacleCost + crossingCost*min(len(s.links(up, v)), len(s.links(down, v))))
	}
	for _, i := range s.flatsIn[r] {
		f := &s.flats[i]
		a, b := s.pos[f.ends[0]], s.pos[f.ends[1]]
		switch {
		case a != absent && b != absent:
			for gap := min(a, b) + 1; gap <= max(a, b); gap++ {
				cost[gap] += between
			}
			s.work += int(max(a-b, b-a))
		case f.ends[0] == v && b != absent:
			addFlatEndCosts(s, cost, f, 1)
		case f.ends[1] == v && a != absent:
			addFlatEndCosts(s, cost, f, 0)
		}
	}
}

// addFlatEndCosts adds to each gap the price of flat f, if it ran there from one of its ends.
func addFlatEndCosts[T int | int32](s *searcher, cost []T, f *flat, from int) {
	r, at := s.row[f.ends[from]], int(s.pos[f.ends[from]])
	row := s.rows[r]
	var leftward [2]int // for the gaps on the left, and on the right
	if (from == 0) != s.mirrored {
		leftward[0] = f.leftward
	} else {
		leftward[1] = f.leftward
	}
	var left, right passage
	for gap := at; gap >= 0; gap-- {
		cost[gap] += T(left.least(f) + leftward[0])
		if gap > 0 {
			s.pass(&left, f, r, row[gap-1])
		}
	}
	for gap := at + 1; gap <= len(row); gap++ {
		cost[gap] += T(right.least(f) + leftward[1])
		if gap < len(row) {
			s.pass(&right, f, r, row[gap])
		}
	}
	s.work += 2 * len(row)
}

// flatSides chooses the way of each flat. Where both sides cost the same, those
// that point forward run above the row and the others below.
func (s *searcher) flatSides() []int {
	sides := make([]int, len(s.flats))
	for _, inRow := range s.flatsIn {
		for k, i := range inRow {
			f := &s.flats[i]
			p := s.passageOf(f)
			const compared = 64
			for _, j := range inRow[max(0, k-compared):k] {
				if sides[j] != model.Direct && s.interleave(f, &s.flats[j]) {
					p.cost[sides[j]] += crossingCost
				}
			}
			switch wanted := s.portSide(f); {
			case f.side != anySide:
				sides[i] = f.side
			case wanted != anySide && !p.trespass[wanted]:
				sides[i] = wanted
			case p.obstacles == 0:
				sides[i] = model.Direct
			case p.trespass[up] != p.trespass[down]:
				sides[i] = sideIf(p.trespass[up])
			default:
				sides[i] = sideIf(p.cost[down] < p.cost[up] || p.cost[down] == p.cost[up] && s.pos[f.ends[0]] > s.pos[f.ends[1]])
			}
		}
	}
	return sides
}

func sideIf(below bool) int {
	if below {
		return down
	}
	return up
}

// interleave reports whether two flats of a row must cross if they take the same side.
func (s *state) interleave(f, g *flat) bool {
	ends := func(f *flat) (left, right int32) {
		return min(s.pos[f.ends[0]], s.pos[f.ends[1]]), max(s.pos[f.ends[0]], s.pos[f.ends[1]])
	}
	a, b := ends(f)
	c, d := ends(g)
	return a < c && c < b && b < d || c < a && a < d && d < b
}

// portSide is the side of the row that a flat's ports ask for, or anySide if they
// face each other or are free.
func (s *state) portSide(f *flat) int {
	for i, v := range f.ends {
		facing := scene.Point{X: float64(cmp.Compare(s.pos[f.ends[1-i]], s.pos[v]))}
		port := s.ResolvePort(f.edge, model.EdgeEnd(i, f.backward), facing, model.Outward(down), model.Outward(up))
		if port.Fixed() && port.Out != facing {
			return sideIf(port.Out.Y >= 0)
		}
	}
	return anySide
}
