package tfdp

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/rng"
)

const (
	mostExact = 700 // nodes up to which the sum over all pairs is about as quick as the mesh
	momentum  = 0.85
	// contactSlack is the distance at which nodes touch, in least distances. It
	// leaves room for their edges to press them together.
	contactSlack = 1.2
)

// load is the force on a node, and about how fast that force falls as the node
// gives way to it. Their ratio is a Newton step, so hubs and nodes in dense
// places, which would otherwise oscillate, need no smaller step size for all.
type load struct {
	force     vec
	stiffness float32
}

// system is the nodes in motion.
type system struct {
	g           *adj.Graph
	strength    []float32 // of each entry of g.To
	alpha, beta float32
	least       float32 // distance between nodes, once they collide

	pos, next, velocity []vec
	loads               []load

	mesh  *mesh // nil if repulsion is summed over all pairs
	cells cells
}

func newSystem(g *adj.Graph, start []vec, o Options) *system {
	n := g.N()
	s := &system{
		g: g, alpha: float32(o.Alpha), beta: float32(o.Beta), strength: strengths(g, o.Balance),
		pos: start, next: make([]vec, n), velocity: make([]vec, n), loads: make([]load, n),
	}
	if n > mostExact {
		s.mesh = &mesh{}
	}
	return s
}

// taskSize is the nodes of one parallel task: some 50 µs of work, in whole vectors.
func (s *system) taskSize() int {
	if s.mesh == nil {
		return 32 * lanes
	}
	return 2048
}

// step moves every node once. Each reads the old positions alone, so the order
// of the tasks does not matter.
func (s *system) step(ctx context.Context, p phase, r *rng.Rand) error {
	bounds := boundsOf(s.pos)
	if s.mesh != nil {
		s.mesh.solve(s.pos, bounds)
	}
	if p.hardness > 0 {
		if err := s.cells.collide(ctx, s.loads, s.pos, bounds, mul(contactSlack, s.least), p.hardness); err != nil {
			return err
		}
	}
	seed := r.Uint64()
	err := par.Chunks(ctx, len(s.pos), s.taskSize(), func(lo, hi int) {
		if s.mesh != nil {
			s.mesh.repel(s.loads[lo:hi], s.pos[lo:hi])
		} else {
			repelExactly(s.loads[lo:hi], s.pos[lo:hi], s.pos)
		}
		s.attract(lo, hi, mul(s.alpha, p.exaggeration))
		s.move(lo, hi, p.heat, rng.New(seed+uint64(lo)))
	})
	s.pos, s.next = s.next, s.pos
	return err
}

// attract adds the pull of their edges to the loads of some nodes.
//
// The neighbours' positions are fetched ahead in batches. In a large graph each is
// a cache miss, and only a loop without branches lets many misses overlap.
func (s *system) attract(lo, hi int, alpha float32) {
	var buffer [256]vec
	var fetched []vec // the positions of the entries of g.To from k on
	k, last, beta := int(s.g.Start[lo]), int(s.g.Start[hi]), s.beta
	for u := lo; u < hi; u++ {
		at := s.pos[u]
		var force vec
		var stiffness float32
		for end := int(s.g.Start[u+1]); k < end; k++ {
			if len(fetched) == 0 {
				fetched = fetch(buffer[:], s.pos, s.g.To[k:min(k+len(buffer), last)])
			}
			d := fetched[0].sub(at)
			pull := mul(1+beta/(1+d.square()), s.strength[k])
			force, stiffness, fetched = force.add(d.scale(pull)), stiffness+pull, fetched[1:]
		}
		s.loads[u].add(force.scale(alpha), mul(stiffness, alpha))
	}
}

func fetch(buffer, pos []vec, nodes []int32) []vec {
	buffer = buffer[:len(nodes)]
	for i, v := range nodes {
		buffer[i] = pos[v]
	}
	return buffer
}

func (l *load) add(force vec, stiffness float32) {
	l.force, l.stiffness = l.force.add(force), l.stiffness+stiffness
}

// move gives some nodes their next positions, and clears their loads.
func (s *system) move(lo, hi int, heat float32, r *rng.Rand) {
	for v := lo; v < hi; v++ {
		l := s.loads[v]
		s.velocity[v] = s.velocity[v].scale(momentum).add(l.force.scale(1 / l.stiffness))
		s.next[v], s.loads[v] = s.pos[v].add(s.velocity[v]), load{}
		if heat > 0 {
			bits := r.Uint64()
			noise := vec{float32(int32(bits)), float32(int32(bits >> 32))}
			s.next[v] = s.next[v].add(noise.scale(mul(heat, 0x1p-31)))
		}
	}
}
