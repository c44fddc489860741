package paths

import (
	"context"
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/netfig/netfig/internal/adj"
)

// FloodWidth is how many sources a [Flood] takes at once.
const FloodWidth = 256

// portableReach is the hops at which a flood of full width takes
// as long as a search from each source.
const portableReach = 200

// Flood counts the hops from many sources at once. Where a [Sweep] follows a
// frontier, it updates every node at every step, which leaves the processor no
// branch to mispredict. That is several times faster unless the graph is very
// long. It is not safe for concurrent use.
type Flood struct {
	g             adj.Graph // renumbered by degree, so that like loops follow each other
	number        []int32
	reached, next []sourceSet
	// planes[b][v] has bit b of the hops from each source to v. During the search it
	// is a Gray code, of which a step changes only one bit.
	planes  [16][]sourceSet
	sources int
	depth   int // the planes in use
}

// sourceSet has a bit for each source. An array would not be kept in registers.
type sourceSet struct{ a, b, c, d uint64 }

func (s sourceSet) or(t sourceSet) sourceSet {
	return sourceSet{s.a | t.a, s.b | t.b, s.c | t.c, s.d | t.d}
}

func (s sourceSet) xor(t sourceSet) sourceSet {
	return sourceSet{s.a ^ t.a, s.b ^ t.b, s.c ^ t.c, s.d ^ t.d}
}

func (s sourceSet) not() sourceSet { return sourceSet{^s.a, ^s.b, ^s.c, ^s.d} }

func (s *sourceSet) add(i int) { *[...]*uint64{&s.a, &s.b, &s.c, &s.d}[i/64] |= 1 << (i % 64) }

// NewFlood returns a flood of g for so many sources in all, or nil if g has lengths,
// is not connected, or is too long for a flood to pay.
func NewFlood(g *adj.Graph, sources int) *Flood {
	n := g.N()
	if g.Len != nil || n < 2 || !within(g, floodReach()*float64(min(sources, FloodWidth))/FloodWidth) {
		return nil
	}
	order := byDegree(g)
	f := &Flood{g: adj.Graph{Start: make([]int32, 1, n+1), To: make([]int32, 0, len(g.To))}, number: make([]int32, n)}
	for k, v := range order {
		f.number[v] = int32(k)
	}
	for _, v := range order {
		for _, u := range g.Neighbours(int(v)) {
			f.g.To = append(f.g.To, f.number[u])
		}
		f.g.Start = append(f.g.Start, int32(len(f.g.To)))
	}
	return f
}

// within reports whether g is connected, with no two nodes much more than hops apart.
func within(g *adj.Graph, hops float64) bool {
	search, dist, n := NewSearch(g), make([]float64, g.N()), g.N()
	reached := search.From(0, dist)
	if len(reached) < n || dist[reached[n-1]] > hops {
		return false
	}
	return dist[search.From(int(reached[n-1]), dist)[n-1]] <= hops
}

// byDegree lists the nodes by degree, as far as that makes loops predictable.
func byDegree(g *adj.Graph) []int32 {
	var groups [32][]int32
	for v := range g.N() {
		k := min(g.Degree(v), len(groups)-1)
		groups[k] = append(groups[k], int32(v))
	}
	return slices.Concat(groups[:]...)
}

// Another returns a flood of the same graph for another goroutine.
func (f *Flood) Another() *Flood { return &Flood{g: f.g, number: f.number} }

// From searches from at most [FloodWidth] sources.
func (f *Flood) From(ctx context.Context, sources []int32) error {
	n := f.g.N()
	if f.reached == nil {
		f.reached, f.next = make([]sourceSet, n), make([]sourceSet, n)
	}
	var unused sourceSet
	for i := len(sources); i < FloodWidth; i++ {
		unused.add(i)
	}
	for v := range f.reached {
		f.reached[v] = unused
	}
	for i, v := range sources {
		f.reached[f.number[v]].add(i)
	}
	f.sources, f.depth = len(sources), 0
	for hops, open := uint(1), true; open; hops++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		b := bits.TrailingZeros(hops)
		if b == f.depth {
			f.planes[b], f.depth = append(f.planes[b][:0], make([]sourceSet, n)...), b+1
		}
		open = f.step(f.planes[b])
		f.reached, f.next = f.next, f.reached
	}
	for b := f.depth - 2; b >= 0; b-- {
		for v, above := range f.planes[b+1] {
			f.planes[b][v] = f.planes[b][v].xor(above)
		}
	}
	return nil
}

// portableStep counts a hop in the plane for each source that has yet to reach a node, takes
// the sources one hop further, and reports whether any has still not reached all.
func (f *Flood) portableStep(plane []sourceSet) bool {
	reached, to, k := f.reached, f.g.To, int32(0)
	next, ends := f.next[:len(reached)], f.g.Start[1:][:len(reached)]
	all := ^uint64(0)
	for v, set := range reached {
		plane[v] = plane[v].xor(set.not())
		for ; k < ends[v]; k++ {
			set = set.or(reached[to[k]])
		}
		next[v], all = set, all&set.a&set.b&set.c&set.d
	}
	return ^all != 0
}

// Far reports whether the last search took more hops than a byte holds.
func (f *Flood) Far() bool { return f.depth > 8 }

// Low sets dst, which has FloodWidth places, to the low byte of the hops from each
// source of the last search to v.
func (f *Flood) Low(v int, dst []uint8) { f.bytes(f.planes[:min(f.depth, 8)], v, dst) }

// High is [Flood.Low] for the high byte, which is zero unless the search went [Flood.Far].
func (f *Flood) High(v int, dst []uint8) { f.bytes(f.planes[8:max(f.depth, 8)], v, dst) }

func (f *Flood) bytes(planes [][]sourceSet, v int, dst []uint8) {
	var words [FloodWidth / 64][8]uint64
	for b, plane := range planes {
		set := plane[f.number[v]]
		words[0][b], words[1][b], words[2][b], words[3][b] = set.a, set.b, set.c, set.d
	}
	for w := range (f.sources + 63) / 64 {
		transposeBytes(&words[w])
		for k, square := range &words[w] {
			binary.LittleEndian.PutUint64(dst[64*w+8*k:], transposeBits(square))
		}
	}
}

// transposeBytes mirrors a square of 8 by 8 bytes.
func transposeBytes(m *[8]uint64) {
	swap := func(a, b uint64, by int, mask uint64) (uint64, uint64) {
		t := (a>>by ^ b) & mask
		return a ^ t<<by, b ^ t
	}
	quarter := func(a, b, c, d uint64) (_, _, _, _ uint64) {
		a, c = swap(a, c, 16, 0x0000ffff0000ffff)
		b, d = swap(b, d, 16, 0x0000ffff0000ffff)
		a, b = swap(a, b, 8, 0x00ff00ff00ff00ff)
		c, d = swap(c, d, 8, 0x00ff00ff00ff00ff)
		return a, b, c, d
	}
	for k := range 4 {
		m[k], m[k+4] = swap(m[k], m[k+4], 32, 0xffffffff)
	}
	m[0], m[1], m[2], m[3] = quarter(m[0], m[1], m[2], m[3])
	m[4], m[5], m[6], m[7] = quarter(m[4], m[5], m[6], m[7])
}

// transposeBits mirrors a square of 8 by 8 bits.
func transposeBits(x uint64) uint64 {
	swap := func(x uint64, by int, mask uint64) uint64 {
		t := (x ^ x>>by) & mask
		return x ^ t ^ t<<by
	}
	return swap(swap(swap(x, 7, 0x00aa00aa00aa00aa), 14, 0x0000cccc0000cccc), 28, 0x00000000f0f0f0f0)
}
