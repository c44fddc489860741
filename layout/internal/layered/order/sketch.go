package order

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// A sketch is a rough drawing of a state, by which the search can tell a compact order
// from a sprawling one. In its units a dummy is 1 wide, and nodes are meanWidth on average.
const meanWidth = 8

// largeSketch is the number of vertices beyond which a sketch is rougher, to save time.
const largeSketch = 20_000

// What a sketch costs, beside crossingCost.
const (
	widthCost = 0.5  // for each unit of its width, and each row
	slantCost = 0.25 // for each unit by which a segment moves sideways
	// inversionCost is for two neighbouring nodes that are out of their given order, so
	// that a compact order replaces the author's only if it gains much.
	inversionCost = crossingCost / 4
)

// sketchWidths is the room that each node of a diagram takes in a sketch.
func sketchWidths(d *model.Diagram) []float64 {
	var sum float64
	for _, box := range d.Boxes {
		sum += box.W + d.NodeDistance
	}
	widths := make([]float64, len(d.Boxes))
	for v, box := range d.Boxes {
		widths[v] = num.Mul(float64(meanWidth*len(widths)), (box.W+d.NodeDistance)/sum)
	}
	return widths
}

// width is that of a vertex in a sketch.
func (s *state) width(v int32) float64 {
	if int(v) < len(s.Widths) {
		return s.Widths[v]
	}
	return 1
}

// sketch gives every vertex an x near the mean of its neighbours', and sets the sprawl.
func (s *searcher) sketch() {
	sweeps := 12
	if len(s.pos) > largeSketch {
		sweeps = 4
	}
	s.x = zeroed(s.x, len(s.pos))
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
			width := s.width(v)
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
	s.measureSprawl()
}

// measureSprawl prices the area of the sketch, the slants of its segments, and its inversions.
func (s *searcher) measureSprawl() {
	var left, right, slants float64
	for _, row := range s.rows {
		for _, v := range row {
			half := num.Half(s.width(v))
			left, right = min(left, s.x[v]-half), max(right, s.x[v]+half)
			for _, u := range s.neighbours(down, v) {
				slants += math.Abs(s.x[u] - s.x[v])
			}
		}
	}
	s.sprawl = int(num.Mul(slants, slantCost) + num.Mul(num.Mul(right-left, float64(len(s.rows))), widthCost))
	inOrder, inverted := s.neighbourPairs()
	s.sprawl += inversionCost * min(inOrder, inverted) // since the rows may yet be mirrored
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
