package tfdp

import (
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
)

const (
	// fewestRenumbered is about the nodes whose positions and mesh outgrow the cache.
	fewestRenumbered = 200_000
	// renumberAt is the share of the steps after which nodes mostly stay in their area.
	renumberAt = 0.15
)

// renumber sorts the nodes by where they are, so that those which follow each other
// read the same cells of the mesh, and many of the same neighbours. It returns each
// node's new number. It must come before the first contacts.
func (s *system) renumber() (number []int32) {
	const nodesPerTile = 64
	n, bounds := len(s.pos), boundsOf(s.pos)
	tiles := newLattice(bounds, bounds.cellFor(finestPitch, 1+n/nodesPerTile), n)
	next := make([]int32, tiles.width*tiles.height+1) // each tile's next free number
	for _, p := range s.pos {
		next[tiles.cellOf(p)+1]++
	}
	for i := 1; i < len(next); i++ {
		next[i] += next[i-1]
	}
	number, order := make([]int32, n), make([]int32, n)
	g := &adj.Graph{Start: make([]int32, n+1), To: make([]int32, len(s.g.To))}
	for v, p := range s.pos {
		free := &next[tiles.cellOf(p)]
		number[v], order[*free], g.Start[*free+1] = *free, int32(v), int32(s.g.Degree(v))
		*free++
	}
	for u := range n {
		g.Start[u+1] += g.Start[u]
	}
	// Each lookup has a loop of its own, in which the cache misses overlap.
	starts, neighbours := index.Pick(g.Start, number), index.Pick(number, s.g.To)
	strength := make([]float32, len(s.strength))
	for v, start := range starts {
		for k, to := s.g.Start[v], start; k < s.g.Start[v+1]; k, to = k+1, to+1 {
			g.To[to], strength[to] = neighbours[k], s.strength[k]
		}
	}
	s.g, s.strength, s.pos, s.velocity = g, strength, index.Pick(s.pos, order), index.Pick(s.velocity, order)
	return number
}
