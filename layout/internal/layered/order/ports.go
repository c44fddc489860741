package order

import (
	"cmp"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/scene"
)

// port is the place of a link among those on one side of a node. Two links whose
// ports are of one kind should leave the node in the order of their places.
type port struct {
	kind portKind
	at   float64
}

type portKind uint8

const (
	freePort    portKind = iota
	placedPort           // it is held to a place on the box
	orderedPort          // its node keeps its edges in their given order
)

// cost is the price of two links in the wrong order.
func (k portKind) cost() int32 {
	if k == orderedPort {
		return disorderCost
	}
	return crossingCost
}

// findPorts sets the ports of the links.
func (p *problem) findPorts() {
	p.ports, p.ported = make([][2]port, len(p.Links)), nil
	for e, l := range p.Links {
		for side, v := range l {
			if int(v) >= len(p.Boxes) {
				continue
			}
			p.ports[e][side] = p.portOf(p.Parts[e], side, v)
			if p.ports[e][side].kind != freePort {
				p.ported = append(p.ported, v)
			}
		}
	}
	slices.Sort(p.ported)
	p.ported = slices.Compact(p.ported)
	if len(p.ported) == 0 {
		p.ports = nil
	}
}

// portOf is the port at one side of a link, where it meets node v.
func (p *problem) portOf(of part, side int, v int32) port {
	end := model.EdgeEnd(side, of.backward)
	if p.Node(v).Ordered[end] {
		return port{orderedPort, float64(of.edge)}
	}
	facing := model.Outward(1 - side)
	left, right := p.ResolvePort(of.edge, end, facing, scene.Point{X: -1}), p.ResolvePort(of.edge, end, facing, scene.Point{X: 1})
	switch {
	case !left.Fixed() || left.Out != right.Out: // either side will do
		return port{}
	case left.Out.X != 0: // the further back it starts, the further out it passes the box
		return port{placedPort, left.At.X + num.Mul(left.Out.X, p.Boxes[v].H-num.Mul(left.At.Y, facing.Y))}
	}
	return port{placedPort, left.At.X}
}

// portOrder compares the ports of two links on a side of one node: negative if e
// should be on the left as the rows now lie, and zero if it does not matter.
func (s *state) portOrder(side int, e, f int32) int {
	a, b := s.ports[e][1-side], s.ports[f][1-side]
	if a.kind == freePort || a.kind != b.kind {
		return 0
	}
	if s.mirrored {
		a, b = b, a
	}
	return cmp.Compare(a.at, b.at)
}

// portPenalty is the price of the pairs of links that leave node v in the wrong
// order, for ports of one kind. At a hub, only links that were given near each
// other are compared.
func (s *searcher) portPenalty(v int32, kind portKind) (sum int) {
	const compared = 32
	for side := range 2 {
		links, next := s.links(side, v), s.neighbours(side, v)
		for i, e := range links {
			for j := max(0, i-compared); j < i && s.ports[e][1-side].kind == kind; j++ {
				if s.portOrder(side, e, links[j])*int(s.pos[next[i]]-s.pos[next[j]]) < 0 {
					sum += int(kind.cost())
				}
				s.work++
			}
		}
	}
	return sum
}

// addPortCosts adds to each gap of the next row the price of the links that a new
// link e from node v, towards a side, would be in the wrong order with.
func (s *searcher) addPortCosts(cost []int32, side int, v, e int32) {
	kind := s.ports[e][1-side].kind
	if kind == freePort {
		return
	}
	s.scratch = zeroed(s.scratch, len(cost))
	changes, next := s.scratch, s.neighbours(side, v)
	for i, f := range s.links(side, v) {
		if order := s.portOrder(side, e, f); next[i] != absent && order < 0 {
			changes[s.pos[next[i]]+1] += kind.cost()
		} else if next[i] != absent && order > 0 {
			changes[0] += kind.cost()
			changes[s.pos[next[i]]+1] -= kind.cost()
		}
	}
	var sum int32
	for gap, change := range changes {
		sum += change
		cost[gap] += sum
	}
	s.work += len(cost) + len(next)
}

// portShift is a fraction of a place by which link e's port, at the far end on a
// side, lies off that node's middle. It only serves to sort a node's neighbours.
func (s *state) portShift(side int, e int32) float64 {
	const scale = 1000 // pixels, or edges, for half of the greatest shift
	at := s.ports[e][side].at
	if s.mirrored {
		at = -at
	}
	return num.Half(at / (math.Abs(at) + scale))
}
