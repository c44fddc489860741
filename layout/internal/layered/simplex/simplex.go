// Package simplex puts points on a line so that the constraints on their differences
// cost least. Layers and the coordinates within them are both this problem (Gansner,
// Koutsofios, North and Vo, "A technique for drawing directed graphs", 1993).
//
// It is the dual of a least-cost circulation, in which a constraint's force is an
// arc's flow and a position is a node's potential. The network simplex method
// runs on that side, where a constraint that is soft needs no extra node.
package simplex

import (
	"context"
	"math"
)

// Rigid is a force that no sum of others overcomes.
const Rigid = 1 << 50

// Constraint wants To at Len past From. It costs Push for each unit that it is
// shorter and Pull for each that it is longer.
type Constraint struct {
	From, To   int32
	Len        int64
	Push, Pull int64
}

// Solve moves x, from any start, to a least-cost place. A good start saves
// time. Rigid constraints must not contradict each other. Once about budget steps
// are spent it gives up and returns false, and x may then break any constraint.
func Solve(ctx context.Context, x []int64, constraints []Constraint, budget int) (optimal bool, err error) {
	s := solver{x: x, constraints: constraints, force: make([]int64, len(constraints)), tree: tightTree(x, constraints)}
	for pivots := 1; s.work < budget; pivots++ {
		e := s.entering()
		if e < 0 {
			return true, nil
		}
		s.pivot(e)
		if pivots%32 == 0 && ctx.Err() != nil {
			return false, ctx.Err()
		}
	}
	return false, nil
}

// solver keeps the forces in balance at every point, and the constraints of its
// tree tight.
type solver struct {
	tree
	x           []int64
	constraints []Constraint
	force       []int64 // of each constraint, from -Pull to Push
	cursor      int     // where the search for an entering constraint goes on
	work        int
}

// shortfall is how much shorter a constraint is than it wants to be.
func (s *solver) shortfall(e int32) int64 {
	sp := &s.constraints[e]
	return s.x[sp.From] + sp.Len - s.x[sp.To]
}

// entering finds a constraint that is not tight and could exert more force: the
// most strained of the next block that has one. It returns -1 at the optimum.
func (s *solver) entering() int32 {
	block := 8 + int(math.Sqrt(float64(len(s.constraints))))/4
	best, most := int32(-1), int64(0)
	for seen := 0; seen < len(s.constraints) && (best < 0 || seen < block); seen++ {
		s.cursor++
		if s.cursor >= len(s.constraints) {
			s.cursor = 0
		}
		e := int32(s.cursor)
		if d := s.shortfall(e); d > most && s.force[e] < s.constraints[e].Push {
			best, most = e, d
		} else if -d > most && s.force[e] > -s.constraints[e].Pull {
			best, most = e, -d
		}
		s.work++
	}
	return best
}

// spare is how much more force constraint e can pass on from its end v.
func (s *solver) spare(e, v int32) int64 {
	if sp := &s.constraints[e]; sp.From != v {
		return s.force[e] + sp.Pull
	}
	return s.constraints[e].Push - s.force[e]
}

func (s *solver) send(e, from int32, amount int64) {
	if s.constraints[e].From != from {
		amount = -amount
	}
	s.force[e] += amount
}

// pivot sends force around the cycle that e closes, and trades e for the
// constraint that this saturates.
func (s *solver) pivot(e int32) {
	tail, head, strain := s.constraints[e].From, s.constraints[e].To, s.shortfall(e)
	if strain < 0 {
		tail, head, strain = head, tail, -strain
	}
	top := s.join(tail, head)
	amount, cut, tailSide := s.bottleneck(e, tail, head, top)
	if amount > 0 {
		s.send(e, tail, amount)
		for v := tail; v != top; v = s.nodes[v].parent {
			s.send(s.nodes[v].constraint, v, -amount)
		}
		for v := head; v != top; v = s.nodes[v].parent {
			s.send(s.nodes[v].constraint, v, amount)
		}
	}
	if cut < 0 {
		return
	}
	if tailSide {
		tail, head, strain = head, tail, -strain
	}
	s.regraft(cut, head, tail, e, top)
	s.work += s.shift(head, s.x, strain)
}

// bottleneck returns how much force the cycle top, tail, head, top can take,
// and the node below the last constraint that limits it, or -1 if that is e.
// Taking the last keeps the tree strongly feasible, so pivots cannot cycle
// (Cunningham, "A network simplex method", 1976).
func (s *solver) bottleneck(e, tail, head, top int32) (amount int64, cut int32, tailSide bool) {
	amount, cut = s.spare(e, tail), -1
	for v := tail; v != top; v = s.nodes[v].parent {
		var spare int64 // nothing flows down from the root
		if n := &s.nodes[v]; n.constraint >= 0 {
			spare = s.spare(n.constraint, n.parent)
		}
		if spare < amount {
			amount, cut, tailSide = spare, v, true
		}
		s.work++
	}
	for v := head; v != top; v = s.nodes[v].parent {
		if up := s.nodes[v].constraint; up >= 0 && s.spare(up, v) <= amount {
			amount, cut, tailSide = s.spare(up, v), v, false
		}
		s.work++
	}
	return amount, cut, tailSide
}
