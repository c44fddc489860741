package stress

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

// withLengths gives g's edges lengths from 1 to 8.
func withLengths(g *adj.Graph) *adj.Graph {
	g.Len = make([]float64, len(g.To))
	for u := range g.N() {
		for k := g.Start[u]; k < g.Start[u+1]; k++ {
			g.Len[k] = 1 + float64((u+int(g.To[k]))*37%100)*0.07
		}
	}
	return g
}

// scattered returns g's model, in which every fifth x is held if there are three
// axes, and a random drawing with two nodes on one spot.
func scattered(t testing.TB, g *adj.Graph, axes int) (*model, []float32) {
	t.Helper()
	r := rng.New(1)
	shared, start, err := prepare(context.Background(), g, axes, true, r)
	if err != nil {
		t.Fatal(err)
	}
	held := Free(axes, g.N())
	for _, axis := range start {
		axis[1] = axis[0]
	}
	for v := 0; axes == 3 && v < g.N(); v += 5 {
		held[0][v] = start[0][v]
	}
	m := newModel(shared, held, start)
	return m, m.drawing(start)
}

func (m *model) allRuns() (runs []run) {
	for _, t := range slices.Concat(m.rounds...) {
		runs = append(runs, t.runs...)
	}
	return runs
}

func TestVectorKernelsEqualTheirTwins(t *testing.T) {
	for _, n := range []int{2, 7, 8, 9, 17, 25, 33, 200, oneBlock + 3} {
		for axes := 2; axes <= 3; axes++ {
			m, start := scattered(t, withLengths(sample.Adj(sample.ScaleFree(n, 2, 1))), axes)
			runs := m.allRuns()
			outputs := func(k kernels) ([]float32, float64) {
				pos, gradient, weights := slices.Clone(start), make([]float32, len(start)), make([]float32, m.stride)
				stress := k.gradient(batch{pos, gradient, m.stride, m.codes, runs})
				k.relax(batch{pos, m.free, m.stride, m.codes, runs}, 2)
				k.weigh(batch{pos, weights, m.stride, m.codes, runs})
				return slices.Concat(pos, gradient, weights), stress
			}
			want, wantStress := outputs(portableKernels(axes))
			for _, k := range vectorKernels(axes) {
				got, gotStress := outputs(k)
				if gotStress != wantStress || !slices.EqualFunc(got, want, func(a, b float32) bool { return math.Float32bits(a) == math.Float32bits(b) }) {
					t.Errorf("%s, %d nodes on %d axes: the bits differ", k.name, n, axes)
				}
			}
		}
	}
}

func TestTilesHoldEachDistanceOnce(t *testing.T) {
	for _, g := range []*adj.Graph{
		sample.Adj(sample.Grid(9, 15)), sample.Adj(sample.ScaleFree(oneBlock+1, 1, 1)), withLengths(sample.Adj(sample.Grid(10, 7))),
		sample.Adj(sample.Grid(300, 2)), sample.Adj(sample.Grid(oneBlock/2+5, 2)), // more hops than a byte holds; too long for a flood
	} {
		m, _ := scattered(t, g, 2)
		want, _ := paths.AllPairs(context.Background(), g)
		node := map[int32]int{}
		for v := range g.N() {
			node[int32(m.index(0, v))] = v
		}
		pairs := 0
		for _, r := range m.allRuns() {
			for k, c := range m.codes[r.at:r.end] {
				if c == 0 {
					continue
				}
				u, v := node[r.i+int32(k)], node[r.j+int32(k)]
				if d := float64(decode(c)) * m.unit; !(math.Abs(d/float64(want[u][v])-1) <= 1.0/4000) {
					t.Fatalf("%d nodes: %v from %d to %d, want %v", g.N(), d, u, v, want[u][v])
				}
				want[u][v], want[v][u], pairs = 0, 0, pairs+1
			}
		}
		if pairs != g.N()*(g.N()-1)/2 {
			t.Errorf("%d nodes: %d pairs", g.N(), pairs)
		}
	}
}

func TestTilesOfARoundShareNoSlot(t *testing.T) {
	tiles := newTiling(9*blockSize, rng.New(1))
	for _, round := range tiles.rounds {
		owner := map[int]*tile{}
		for _, tile := range round {
			for _, r := range tile.runs {
				for _, slot := range []int32{r.i, r.j, r.i + r.end - r.at - 1, r.j + r.end - r.at - 1} {
					block := int(slot) / tiles.span
					if owner[block] != nil && owner[block] != tile {
						t.Fatalf("two tiles of a round reach into block %d", block)
					}
					owner[block] = tile
				}
			}
		}
	}
}

func TestGradientIsHalfTheSlopeOfStress(t *testing.T) {
	const step = 1.0 / 64
	for axes := 2; axes <= 3; axes++ {
		m, pos := scattered(t, sample.Adj(sample.Grid(4, 3)), axes)
		at := func(k int, by float32) *state {
			s := &state{pos: slices.Clone(pos), gradient: make([]float32, len(pos))}
			s.pos[k] += by
			_ = m.evaluate(context.Background(), s)
			return s
		}
		for a := range axes {
			k := m.index(a, 6)
			slope := (at(k, step).stress - at(k, -step).stress) / (2 * step)
			if got := 2 * float64(at(k, 0).gradient[k]); math.Abs(got-slope) > 0.02 {
				t.Errorf("axis %d of %d: got %v, want %v", a, axes, got, slope)
			}
		}
	}
}

// BenchmarkKernel reports the time for a pair, which takes a square root and a
// division. The case "bound" does only those two, and so gives the processor's limit.
func BenchmarkKernel(b *testing.B) {
	const n = 1000
	for axes := 2; axes <= 3; axes++ {
		m, pos := scattered(b, sample.Adj(sample.ScaleFree(n, 2, 1)), axes)
		all := batch{pos, slices.Clone(m.free), m.stride, m.codes, m.allRuns()}
		for _, path := range append(vectorKernels(axes), portableKernels(axes)) {
			b.Run(fmt.Sprintf("%s/relax%dD", path.name, axes), perPair(n*(n-1)/2, func() { path.relax(all, 0.1) }))
			b.Run(fmt.Sprintf("%s/gradient%dD", path.name, axes), perPair(n*(n-1)/2, func() {
				scratch := all
				scratch.aux = make([]float32, len(pos))
				path.gradient(scratch)
			}))
		}
	}
	values := slices.Repeat([]float32{3}, 4096)
	b.Run("portable/bound", perPair(len(values), func() {
		for k, x := range values {
			values[k] = 5 / root(x)
		}
	}))
}

func perPair(pairs int, work func()) func(*testing.B) {
	return func(b *testing.B) {
		for b.Loop() {
			work()
		}
		b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*pairs), "ns/pair")
	}
}
