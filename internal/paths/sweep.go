package paths

import "github.com/netfig/netfig/internal/adj"

// Width is how many sources a [Sweep] takes at once.
const Width = 64

// Sweep searches breadth first from many sources at once, with a bit for each
// (Then et al., "The more the merrier", 2014). It counts hops, whatever the
// lengths. It gains most where the sources reach a node at the same few steps:
// in a small world, or if they are near each other. It is not safe for
// concurrent use.
type Sweep struct {
	g        *adj.Graph
	state    []sourceSets
	frontier []Arrival
	touched  []int32
}

type sourceSets struct{ seen, arriving uint64 }

// Arrival says that some sources have reached a node: bit i stands for source i.
type Arrival struct {
	Node    int32
	Sources uint64
}

// NewSweep returns a sweep of g.
func NewSweep(g *adj.Graph) *Sweep {
	return &Sweep{g: g, state: make([]sourceSets, g.N()), touched: make([]int32, g.N()+1)}
}

// From searches from at most [Width] sources. For 0, 1, 2, ... hops it calls
// level with the nodes that are so far from some source, each of them once.
func (s *Sweep) From(sources []int32, level func(hops int, arrivals []Arrival)) {
	clear(s.state)
	touched := s.touched[:0]
	for i, v := range sources {
		if s.state[v].arriving == 0 {
			touched = append(touched, v)
		}
		s.state[v].arriving |= 1 << i
	}
	for hops := 0; s.arrive(touched); hops++ {
		level(hops, s.frontier)
		touched = s.spread()
	}
}

// arrive makes the frontier of the touched nodes that a source reaches for the
// first time, and reports whether there are any.
func (s *Sweep) arrive(touched []int32) bool {
	if cap(s.frontier) < len(touched) {
		s.frontier = make([]Arrival, min(2*len(touched), s.g.N()))
	}
	frontier, state, n := s.frontier[:len(touched)], s.state, 0
	for _, v := range touched {
		at := &state[v]
		fresh := at.arriving &^ at.seen
		*at = sourceSets{seen: at.seen | fresh}
		frontier[n] = Arrival{v, fresh}
		if fresh != 0 {
			n++
		}
	}
	s.frontier = frontier[:n]
	return n > 0
}

// spread passes the frontier's sources on, and returns the nodes that got any.
// Like arrive, it always writes and only sometimes counts, which needs no branch.
func (s *Sweep) spread() []int32 {
	touched, state, n := s.touched, s.state, 0
	for _, a := range s.frontier {
		for _, v := range s.g.Neighbours(int(a.Node)) {
			before := state[v].arriving
			state[v].arriving = before | a.Sources
			touched[n] = v
			if before == 0 {
				n++
			}
		}
	}
	return touched[:n]
}
