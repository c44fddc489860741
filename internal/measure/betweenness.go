package measure

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/paths"
	"github.com/netfig/netfig/internal/progress"
)

// Betweenness is the number of shortest paths through each node; a pair with
// several counts each as its share (Brandes, "A faster algorithm for betweenness
// centrality", 2001). It takes time in nodes times edges.
func Betweenness(ctx context.Context, nw Network) ([]float64, error) {
	through, err := traffic(ctx, nw.arcs(), false)
	if err != nil {
		return nil, err
	}
	if !nw.Directed {
		for v, t := range through {
			through[v] = num.Half(t)
		}
	}
	return mergeTies(through), nil
}

// EdgeBetweenness is Betweenness for edges. The shortest of parallel edges share their paths.
func EdgeBetweenness(ctx context.Context, nw Network) ([]float64, error) {
	g := nw.arcs()
	along, err := traffic(ctx, g, true)
	if err != nil {
		return nil, err
	}
	scores := make([]float64, len(nw.From))
	sharing := make([]int32, len(g.To))
	carriers := func(visit func(e int, k int32)) {
		for e, u := range nw.From {
			if v := nw.To[e]; u != v && (g.Len == nil || nw.Length[e] == g.Len[entry(g, u, v)]) {
				visit(e, entry(g, u, v))
			}
		}
	}
	carriers(func(e int, k int32) {
		sharing[k]++
		if !nw.Directed {
			sharing[entry(g, nw.To[e], nw.From[e])]++
		}
	})
	// Undirected, as many paths run one way as the other.
	carriers(func(e int, k int32) { scores[e] = along[k] / float64(sharing[k]) })
	return mergeTies(scores), nil
}

// mostLanes bounds the partial sums, each of which takes every so-manyth source.
const mostLanes = 16

// traffic sums the shortest paths of all ordered pairs, by node or by entry of g.To.
func traffic(ctx context.Context, g *adj.Graph, byEntry bool) ([]float64, error) {
	n, size := g.N(), g.N()
	if byEntry {
		size = len(g.To)
	}
	lanes := make([][]float64, min(mostLanes, 1+n/128))
	var done atomic.Int64
	err := par.With(ctx, len(lanes), func() *brandes { return newBrandes(g) }, func(b *brandes, lane int) error {
		lanes[lane] = make([]float64, size)
		for s := lane; s < n; s += len(lanes) {
			if g.Len == nil {
				b.search(int32(s))
			} else {
				b.searchByLength(s)
			}
			b.accumulate(lanes[lane], byEntry)
			if err := progress.Step(ctx, "betweenness", int(done.Add(1)), n); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	for _, lane := range lanes[1:] {
		num.AddScaled(lanes[0], 1, lane)
	}
	return lanes[0], nil
}

// brandes holds the shortest paths from one source.
type brandes struct {
	g          *adj.Graph
	depth      []int32   // -1 where not reached
	paths      []float64 // how many lead to each node
	beyond     []float64 // the paths that end at or pass through each node, per path to it
	order      []int32   // the nodes reached, nearest first
	onward     []int32   // the entries of g.To that lead one level down, grouped as order is
	firstOf    []int32   // where each node of order starts in onward
	overflowed bool

	dijkstra *paths.Search // where edges have lengths
	dist     []float64
}

func newBrandes(g *adj.Graph) *brandes {
	n := g.N()
	return &brandes{
		g: g, depth: slices.Repeat([]int32{-1}, n), paths: make([]float64, n), beyond: make([]float64, n),
		order: make([]int32, 0, n), onward: make([]int32, len(g.To)+1), firstOf: make([]int32, n+1),
	}
}

func (b *brandes) search(source int32) {
	start, to, depth, paths, onward := b.g.Start, b.g.To, b.depth, b.paths, b.onward
	for _, v := range b.order {
		depth[v], paths[v] = -1, 0
	}
	order := b.order[:1]
	order[0] = source
	depth[source], paths[source], b.overflowed = 0, 1, false
	var end int32
	for i := 0; i < len(order); i++ {
		u, first := order[i], end
		below, count := depth[u]+1, paths[u]
		// Kept free of branches, which would be taken at random.
		for k := start[u]; k < start[u+1]; k++ {
			onward[end] = k
			if uint32(depth[to[k]]) >= uint32(below) {
				end++
			}
		}
		for _, k := range onward[first:end] {
			v := to[k]
			if depth[v] < 0 {
				depth[v], order = below, append(order, v)
			}
			paths[v] += count
		}
		b.firstOf[i+1] = end
		b.overflowed = b.overflowed || count > 1e290
	}
	b.order = order
}

// searchByLength is search where edges have lengths. Paths whose lengths differ
// only by rounding are equally short, and depth is a node's place in order.
func (b *brandes) searchByLength(source int) {
	const rounding = 1e-10
	if b.dijkstra == nil {
		b.dijkstra, b.dist = paths.NewSearch(b.g), make([]float64, b.g.N())
	}
	b.order = b.dijkstra.From(source, b.dist)
	for i, v := range b.order {
		b.depth[v], b.paths[v] = int32(i), 0
	}
	b.paths[source], b.overflowed = 1, false
	var end int32
	for i, u := range b.order {
		for k := b.g.Start[u]; k < b.g.Start[u+1]; k++ {
			if v := b.g.To[k]; b.depth[v] > int32(i) && b.dist[u]+b.g.Len[k] <= num.Mul(b.dist[v], 1+rounding) {
				b.onward[end], end = k, end+1
				b.paths[v] += b.paths[u]
			}
		}
		b.firstOf[i+1] = end
		b.overflowed = b.overflowed || b.paths[u] > 1e290
	}
}

// successors lists the entries that lead on from the i-th node reached.
func (b *brandes) successors(i int) []int32 { return b.onward[b.firstOf[i]:b.firstOf[i+1]] }

func (b *brandes) accumulate(sums []float64, byEntry bool) {
	if b.overflowed {
		b.accumulateLogs(sums, byEntry)
		return
	}
	to, beyond := b.g.To, b.beyond
	for i, u := range slices.Backward(b.order) {
		count, sum := b.paths[u], 0.0
		for _, k := range b.successors(i) {
			sum += beyond[to[k]]
			if byEntry {
				sums[k] += num.Mul(count, beyond[to[k]])
			}
		}
		beyond[u] = sum + 1/count
		if !byEntry && i > 0 {
			sums[u] += num.Mul(count, sum)
		}
	}
}

// accumulateLogs is accumulate where there are more paths than a float64 can
// count, as along a chain of a thousand squares.
func (b *brandes) accumulateLogs(sums []float64, byEntry bool) {
	to, logs, passing := b.g.To, b.paths, b.beyond
	for _, u := range b.order {
		logs[u] = -1000
	}
	logs[b.order[0]] = 0
	for i, u := range b.order {
		for _, k := range b.successors(i) {
			lo, hi := min(logs[u], logs[to[k]]), max(logs[u], logs[to[k]])
			logs[to[k]] = hi + num.Log(1+num.Exp(lo-hi))
		}
	}
	for i, u := range slices.Backward(b.order) {
		passing[u] = 0
		for _, k := range b.successors(i) {
			flow := num.Mul(num.Exp(logs[u]-logs[to[k]]), 1+passing[to[k]])
			if passing[u] += flow; byEntry {
				sums[k] += flow
			}
		}
		if !byEntry && i > 0 {
			sums[u] += passing[u]
		}
	}
}
