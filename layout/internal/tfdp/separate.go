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
	taken := newOccupancy(newLattice(boundsOf(pos), least, len(pos)), pos)
	arm := vec{mul(firstRadius, least), 0}
	err := progress.Loop(ctx, "overlaps", len(pos), func(v int) {
		for home, offset := pos[v], arm; taken.within(pos[v], least); {
			pos[v], offset = home.add(offset), offset.turn(goldenTurn).scale(growth)
		}
		taken.add(v)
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
// Nodes are counted from 1 here, and 0 ends a list.
type occupancy struct {
	lattice
	pos         []vec
	first, next []int32
}

func newOccupancy(l lattice, pos []vec) *occupancy {
	return &occupancy{l, pos, make([]int32, l.width*l.height), make([]int32, len(pos)+1)}
}

func (o *occupancy) add(v int) {
	cell := o.cellOf(o.pos[v])
	o.next[v+1], o.first[cell] = o.first[cell], int32(v+1)
}

// within reports whether any node is nearer to p than reach, which is at most a cell's side.
func (o *occupancy) within(p vec, reach float32) bool {
	cell, w := o.cellOf(p), o.width
	for _, offset := range [...]int{0, -1, 1, -w, w, -w - 1, -w + 1, w - 1, w + 1} {
		for v := o.first[cell+offset]; v > 0; v = o.next[v] {
			if p.sub(o.pos[v-1]).square() < mul(reach, reach) {
				return true
			}
		}
	}
	return false
}
