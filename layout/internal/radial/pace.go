package radial

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

const (
	// overshoot lengthens each move: the majorizing function is about twice as
	// steep as the stress.
	overshoot = 1.5
	// momentum is how much of its last move a node repeats while that still
	// leads downhill. It about halves the number of sweeps.
	momentum = 0.85
)

// pace is how much further than by plain majorization the nodes move.
//
// Where the graph fits no drawing well, a node's pairs pull against each other, and
// the stress along its ring is far flatter than the majorizing function. The node
// would creep to its place over more sweeps the larger the graph is, so its stride
// along the ring doubles for as long as it keeps its direction. In a drawing that
// fits, such strides would overshoot and grow.
type pace struct {
	inertia   float64
	maxStride float64
	swung     bool
}

// motion is what a node remembers of its moves.
type motion struct {
	last   scene.Point
	stride float64
}

func newPace() pace { return pace{inertia: momentum, maxStride: 1} }

// adapt takes in the mean stress of a pair after a sweep on the rings, and whether it rose.
func (p *pace) adapt(stress float64, rose bool) {
	const fitting, illFitting, longest = 0.05, 0.23, 10
	switch {
	case rose && p.maxStride > 1:
		p.swung, p.maxStride = true, 1
	case rose:
		p.swung, p.inertia = true, num.Half(p.inertia)
	case !p.swung:
		p.maxStride = num.Lerp(1, longest, num.Clamp((stress-fitting)/(illFitting-fitting), 0, 1))
	}
}

// lengthen turns the plain move of a node at some point into the one that it makes.
func (p pace) lengthen(plain, at scene.Point, m *motion) scene.Point {
	move, onward := plain.Scale(overshoot), plain.Dot(m.last) > 0
	if p.maxStride > 1 {
		change := 0.25
		if onward {
			change = 2
		}
		m.stride = num.Clamp(num.Mul(change, max(1, m.stride)), 1, p.maxStride)
		outward := at.Unit()
		move = outward.Scale(move.Dot(outward)).Lerp(move, m.stride)
	}
	if move.Dot(m.last) > 0 {
		move = move.Add(m.last.Scale(p.inertia))
	}
	return move
}
