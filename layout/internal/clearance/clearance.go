// Package clearance moves nodes along one axis until no straight edge runs
// through a node that it does not end on.
//
// Stress cannot see to that: where one coordinate is given, it lines a node up
// with the edge that passes it. The search here is local. Each node in turn tries
// a few places near its own, and takes the one where it and its edges touch least.
package clearance

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

const (
	mostSweeps = 20
	// A node moves in steps of a quarter of the gap, and at most mostSteps of them from its start.
	stepsPerGap = 4
	mostSteps   = 20
	// moveCost is what a move of one gap costs, where a node right on an edge costs 1.
	moveCost = 0.002
)

// Open changes the y of the nodes so that each is a gap away from the edges of
// others, and from other nodes half as much again, as far as small moves can.
// A sweep takes time in nodes times edges.
func Open(ctx context.Context, g *adj.Graph, pos []scene.Point, gap float64) error {
	s := search{g: g, pos: pos, gap: gap, start: make([]float64, len(pos))}
	for v, p := range pos {
		s.start[v] = p.Y
	}
	for range mostSweeps {
		moved := false
		for v := range pos {
			if err := ctx.Err(); err != nil {
				return err
			}
			moved = s.improve(v) || moved
		}
		if !moved {
			break
		}
	}
	return nil
}

type search struct {
	g     *adj.Graph
	pos   []scene.Point
	start []float64 // each node's y before any move
	gap   float64
	near  []contact
}

// contact is a node and an edge that may come too near. An edge with one node
// for both ends stands for that node.
type contact struct{ node, from, to int }

// improve moves a node that touches something to its best place, and reports whether that is a new one.
func (s *search) improve(v int) bool {
	s.findContacts(v)
	own := s.pos[v].Y
	if s.overlap() == 0 {
		return false
	}
	cost := func() float64 { return s.overlap() + num.Mul(moveCost, math.Abs(s.pos[v].Y-s.start[v])/s.gap) }
	best, least := own, cost()
	for step := -mostSteps; step <= mostSteps; step++ {
		s.pos[v].Y = s.start[v] + num.Mul(float64(step)/stepsPerGap, s.gap)
		if c := cost(); c < least-1e-9 {
			best, least = s.pos[v].Y, c
		}
	}
	s.pos[v].Y = best
	return best != own
}

// findContacts lists all that a move of v could change.
func (s *search) findContacts(v int) {
	const reach = 2*mostSteps/stepsPerGap + 2 // in gaps
	s.near = s.near[:0]
	consider := func(c contact) {
		if c.node == c.from || c.node == c.to {
			return
		}
		x, a, b := s.pos[c.node].X, s.pos[c.from].X, s.pos[c.to].X
		if margin := s.gap + s.gap; x > min(a, b)-margin && x < max(a, b)+margin && s.distance(c) < num.Mul(reach, s.gap) {
			s.near = append(s.near, c)
		}
	}
	for u := range s.pos {
		consider(contact{v, u, u})
		for _, w := range s.g.Neighbours(u) {
			if int(w) > u {
				consider(contact{v, u, int(w)})
			}
		}
		for _, w := range s.g.Neighbours(v) {
			consider(contact{u, v, int(w)})
		}
	}
}

func (s *search) distance(c contact) float64 {
	return math.Sqrt(curve.GapSquared(s.pos[c.node], s.pos[c.from], s.pos[c.to]))
}

// overlap sums the squared shares of the gap by which the contacts fall short.
func (s *search) overlap() (sum float64) {
	const betweenNodes = 1.5
	for _, c := range s.near {
		gap := s.gap
		if c.from == c.to {
			gap = num.Mul(gap, betweenNodes)
		}
		sum += num.Sq(max(0, 1-s.distance(c)/gap))
	}
	return sum
}
