package tfdp

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/progress"
)

// separate removes the overlaps that contact forces have left. It sets the nodes
// down one by one, each at the first free spot on a spiral about its position. It
// returns the least distance between two nodes.
func separate(ctx context.Context, pos []vec, least float32) (float64, error) {
	const (
		firstRadius = 0.1  // of the spiral, in least distances
		growth      = 1.06 // of its radius with each try, so that a crowd of k costs log k tries
	)
	goldenTurn := vec{-0.7373689, 0.6754903}
	taken := newOccupancy(newLattice(boundsOf(pos), least, len(pos)))
	arm := vec{mul(firstRadius, least), 0}
	err := progress.Loop(ctx, "overlaps", len(pos), func(v int) {
		home, offset := pos[v], arm
		for other, blocked := taken.within(home, least); blocked; other, blocked = taken.within(pos[v], least) {
			for touch(pos[v], other, least) { // the first tries mostly fail on the same node
				pos[v], offset = home.add(offset), offset.turn(goldenTurn).scale(growth)
			}
		}
		taken.add(pos[v])
	})
	return nearestPair(pos, least), err
}

// turn multiplies two vectors as complex numbers.
func (a vec) turn(b vec) vec {
	return vec{mul(a.x, b.x) - mul(a.y, b.y), mul(a.x, b.y) + mul(a.y, b.x)}
}

// nearestPair is the least distance between the points of a small drawing, which
// may be well above the bound. In a large one some pair is at the bound.
func nearestPair(pos []vec, bound float32) float64 {
	const small = 200
	if len(pos) > small {
		return float64(bound)
	}
	nearest := float32(math.MaxFloat32)
	for v, p := range pos {
		for _, q := range pos[:v] {
			nearest = min(nearest, p.sub(q).square())
		}
	}
	return math.Sqrt(float64(nearest))
}

// occupancy is the nodes that have been set down, as a linked list for each cell.
// Each cell's latest node lies in the cell itself, which saves a cache miss.
type occupancy struct {
	lattice
	cells   []occupant
	earlier []occupant // from index 1 on
}

type occupant struct {
	at   vec
	next int32 // an index of earlier; 0 in an empty cell, or noOther
}

const noOther = -1

func newOccupancy(l lattice) *occupancy {
	return &occupancy{l, make([]occupant, l.width*l.height), make([]occupant, 1)}
}

func (o *occupancy) add(p vec) {
	cell, next := &o.cells[o.cellOf(p)], int32(noOther)
	if cell.next != 0 {
		next, o.earlier = int32(len(o.earlier)), append(o.earlier, *cell)
	}
	*cell = occupant{p, next}
}

// within returns a node that is nearer to p than reach, which is at most a cell's side.
func (o *occupancy) within(p vec, reach float32) (at vec, found bool) {
	cell, w := o.cellOf(p), o.width
	for _, offset := range [...]int{0, -1, 1, -w, w, -w - 1, -w + 1, w - 1, w + 1} {
		for other := &o.cells[cell+offset]; other.next != 0; other = &o.earlier[other.next] {
			if touch(p, other.at, reach) {
				return other.at, true
			}
			if other.next == noOther {
				break
			}
		}
	}
	return vec{}, false
}

func touch(p, q vec, reach float32) bool { return p.sub(q).square() < mul(reach, reach) }
