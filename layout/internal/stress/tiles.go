package stress

import "github.com/netfig/netfig/internal/rng"

const (
	// A graph of up to oneBlock nodes is one block: its rounds would be too short
	// to pay for waking another core. Larger ones have blocks of up to blockSize.
	oneBlock  = 1400
	blockSize = 700
)

// tiling cuts the pairs of nodes into work for the vector unit and the cores.
//
// The nodes, numbered at random, are cut into blocks. The pairs within a block
// make a triangular tile, and those between two blocks a square one. A tile is
// stored by diagonal, because both ends of a diagonal's pairs are contiguous in
// the arrays of coordinates.
type tiling struct {
	blocks int
	size   int // nodes in a block; the last may have fewer
	span   int // slots of a block: a run's last vector may reach past its nodes
	cells  int
	// rounds hold each tile once. The tiles of a round share no block, so they
	// can be worked on at once. The first round has the triangles, by block.
	rounds [][]*tile
}

// tile is the pairs of two blocks a <= b.
type tile struct {
	a, b int
	runs []run // in the order of storage, which is random
}

// run is a diagonal of a tile: the pairs of slots (i, j), (i+1, j+1), ... in the
// cells from at to end. Empty cells fill up the last vector.
type run = struct{ i, j, at, end int32 }

func newTiling(n int, r *rng.Rand) tiling {
	t := tiling{blocks: 1}
	if n > oneBlock {
		t.blocks = 4 * ceilDiv(n, 4*blockSize) // an even number of squares to a round
	}
	t.size = ceilDiv(n, t.blocks)
	t.span = (ceilDiv(t.size, lanes) + 1) * lanes
	triangles := make([]*tile, t.blocks)
	for a := range triangles {
		triangles[a] = t.newTile(a, a, r)
	}
	t.rounds = append(t.rounds, triangles)
	// A round-robin tournament: the last block stays, and the others circle.
	last := t.blocks - 1
	for turn := range last {
		squares := []*tile{t.newTile(turn, last, r)}
		for k := 1; k < t.blocks/2; k++ {
			a, b := (turn+k)%last, (turn+last-k)%last
			squares = append(squares, t.newTile(min(a, b), max(a, b), r))
		}
		t.rounds = append(t.rounds, squares)
	}
	return t
}

func (t *tiling) newTile(a, b int, r *rng.Rand) *tile {
	first := 1 - t.size
	if a == b {
		first = 1
	}
	runs := make([]run, t.size-first)
	for n, k := range r.Perm(len(runs)) {
		diagonal := first + int(k)
		i, j := max(0, -diagonal), max(0, diagonal)
		at := t.cells
		t.cells += ceilDiv(t.size-i-j, lanes) * lanes
		runs[n] = run{int32(a*t.span + i), int32(b*t.span + j), int32(at), int32(t.cells)}
	}
	return &tile{a, b, runs}
}

// slot is where the values of the node numbered k are on an axis.
func (t *tiling) slot(k int) int { return k/t.size*t.span + k%t.size }

func ceilDiv(a, b int) int { return (a + b - 1) / b }
