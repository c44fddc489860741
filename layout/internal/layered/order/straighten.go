package order

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
)

// Lengths in a sketch, where a dummy is 1 wide.
const (
	nodeWidth      = 8
	strayCost      = 1.5 // for each unit off the straight line
	farthestStray  = 100 // beyond which it costs no more
	endStrayWeight = 0.5 // of a node being off from each of its neighbours
)

// straighten chooses, among the many orders with about as few crossings, one
// whose links are short and make no detours. It sifts with a price on straying
// from the straight line, measured in a rough sketch of the drawing.
func (s *searcher) straighten(ctx context.Context, limit int) {
	const rounds = 3
	before := new(state)
	for round := 0; round < rounds && s.work < limit; round++ {
		before.set(&s.state)
		s.sketch()
		s.sift(ctx, limit)
		if s.faults > before.faults+before.crossed/10*crossingCost {
			s.set(before)
		}
	}
	s.x = nil
}

// sketch gives every vertex an x near the mean of its neighbours'.
func (s *searcher) sketch() {
	const sweeps = 12
	s.x = make([]float64, len(s.pos))
	var offset []float64
	var pools []pool
	for i := range sweeps * len(s.rows) {
		r := i % len(s.rows)
		if i/len(s.rows)%2 == 1 {
			r = len(s.rows) - 1 - r
		}
		offset, pools = offset[:0], pools[:0]
		var edge float64
		for _, v := range s.rows[r] {
			width := 1.0
			if v < s.n {
				width = nodeWidth
			}
			offset, edge = append(offset, edge+num.Half(width)), edge+width
			pools = mergePools(pools, s.pull(v, offset[len(offset)-1]))
		}
		k := 0
		for _, p := range pools {
			for range p.size {
				s.x[s.rows[r][k]] = p.sum/p.weight + offset[k]
				k++
			}
		}
	}
	s.work += sweeps * len(s.pos)
}

// pool is a run of vertices that touch, and where their neighbours want its row to start.
type pool struct {
	sum, weight float64
	size        int
}

// pull is the pool of vertex v alone, which is offset from the start of its row.
func (s *searcher) pull(v int32, offset float64) pool {
	p := pool{s.x[v] - offset, 1, 1}
	for side := range 2 {
		for _, u := range s.neighbours(side, v) {
			p.sum, p.weight = p.sum+(s.x[u]-offset), p.weight+1
		}
	}
	return p
}

// mergePools appends p and merges the pools that would overlap (isotonic regression).
func mergePools(pools []pool, p pool) []pool {
	for _, last := range slices.Backward(pools) {
		if last.sum/last.weight < p.sum/p.weight {
			break
		}
		p, pools = pool{p.sum + last.sum, p.weight + last.weight, p.size + last.size}, pools[:len(pools)-1]
	}
	return append(pools, p)
}

// nearest is the x in a gap of row r that is closest to the wanted one.
func (s *searcher) nearest(r, gap int32, wanted float64) float64 {
	row := s.rows[r]
	if gap > 0 {
		wanted = max(wanted, s.x[row[gap-1]]+0.5)
	}
	if int(gap) < len(row) {
		wanted = min(wanted, s.x[row[gap]]-0.5)
	}
	return wanted
}

// addStray adds to each gap of row r a price for its distance from the wanted x.
func (s *searcher) addStray(cost []int32, r int32, wanted, weight float64) {
	for gap := range cost {
		stray := min(math.Abs(s.nearest(r, int32(gap), wanted)-wanted), farthestStray)
		cost[gap] += int32(num.Mul(stray, weight*strayCost))
	}
	s.work += len(cost)
}

// straightX is the x at which the straight line between the ends of a probe's
// link passes row r, and the weight of straying from it there.
func (s *searcher) straightX(p *probe, r int32) (x, weight float64) {
	u, v := s.Links[p.link][up], s.Links[p.link][down]
	span := float64(s.row[v] - s.row[u])
	return num.Lerp(s.x[u], s.x[v], min(1, max(0, float64(r-s.row[u])/span))), 1 / math.Sqrt(span)
}

// mark notes the x of a vertex that is about to take a gap of row r.
func (s *searcher) mark(v, r, gap int32, wanted float64) {
	for int(v) >= len(s.x) {
		s.x = append(s.x, 0)
	}
	s.x[v] = s.nearest(r, gap, wanted)
}
