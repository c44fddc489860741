package transform

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/measure"
	"github.com/netfig/netfig/internal/par"
)

var _ = define("reduce", Reduce{}, "", "leave out each edge that a longer path implies: the transitive reduction")

// Reduce leaves out each edge whose ends a longer path joins too, so that every
// node reaches what it did. An edge runs from its first end to its second, also in
// an undirected graph. Loops stay, and parallel edges stay or go together.
//
// A cycle has no one reduction. Its nodes count as one, and the edges among them
// all stay, with a warning.
//
// The time is at most that of nodes times edges, divided by 64. The memory is 256
// bytes for each node and core.
type Reduce struct{}

func (Reduce) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	nw := networkOf(g)
	nw.Directed = true
	component, count := measure.StrongComponents(nw)
	from, to := index.Pick(component, nw.From), index.Pick(component, nw.To)
	dag := adj.Directed(count, from, to, nil)
	implied, err := impliedEntries(ctx, dag)
	if err != nil {
		return nil, err
	}
	cyclic := -1
	out := g.Subgraph(nil, func(e int) bool {
		k, found := slices.BinarySearch(dag.Neighbours(int(from[e])), to[e])
		if !found && cyclic < 0 && nw.From[e] != nw.To[e] {
			cyclic = e
		}
		return !found || !implied[int(dag.Start[from[e]])+k]
	})
	if cyclic >= 0 {
		out.AddWarning(fmt.Sprintf("reduce: the edges on cycles are all kept, such as %s", g.EdgeName(cyclic)))
	}
	return out, nil
}

// targets is a set of the nodes of one block, which bounds the memory.
type targets [blockSize / 64]uint64

const blockSize = 2048

// impliedEntries marks the entries of dag.To that a longer path implies. Every
// edge runs from a higher node to a lower one. Each task finds, for every node,
// which of one block of targets it reaches. The highest block goes first, so that
// the later ones need not follow the edges into it that are implied.
func impliedEntries(ctx context.Context, dag *adj.Graph) ([]bool, error) {
	const nodesPerCheck = 1 << 10
	n := dag.N()
	implied := make([]bool, len(dag.To))
	highest := highestParents(dag)
	finished := make([]atomic.Bool, len(highest))
	newClosure := func() closure { return closure{dag, implied, finished, make([]targets, n), make([]bool, n)} }
	err := par.With(ctx, len(highest), newClosure, func(c closure, task int) error {
		block := len(highest) - 1 - task
		for u := block * blockSize; u <= highest[block]; u++ {
			if u%nodesPerCheck == 0 && ctx.Err() != nil {
				return ctx.Err()
			}
			c.extend(u, int32(block*blockSize))
		}
		finished[block].Store(true)
		return nil
	})
	return implied, err
}

// highestParents returns, for each block, the highest node with an edge into it, or 0.
// No node above that has an edge to decide.
func highestParents(dag *adj.Graph) []int {
	highest := make([]int, (dag.N()+blockSize-1)/blockSize)
	for u := range dag.N() {
		for _, v := range dag.Neighbours(u) {
			highest[v/blockSize] = u
		}
	}
	return highest
}

// closure is what the nodes reach of one block.
type closure struct {
	dag      *adj.Graph
	implied  []bool        // shared by the tasks, each of which writes the entries that lead into its block
	finished []atomic.Bool // by block: its entries of implied may be read
	reaches  []targets
	nonEmpty []bool // an empty set is not written
}

// extend finds what node u reaches of the block that starts at node first, from what its children do.
func (c closure) extend(u int, first int32) {
	reached := &c.reaches[u]
	c.nonEmpty[u] = false
	// From the highest child down, so that each comes after all that could lead to it.
	for k := c.dag.Start[u+1] - 1; k >= c.dag.Start[u] && c.dag.To[k] >= first; k-- {
		v := c.dag.To[k]
		bit := uint32(v - first)
		if bit >= blockSize && (!c.nonEmpty[v] || c.finished[v/blockSize].Load() && c.implied[k]) {
			continue
		}
		if !c.nonEmpty[u] {
			*reached, c.nonEmpty[u] = targets{}, true
		}
		if bit < blockSize {
			word, mask := &reached[bit/64], uint64(1)<<(bit%64)
			c.implied[k] = *word&mask != 0
			*word |= mask
		}
		if c.nonEmpty[v] && (bit >= blockSize || !c.implied[k]) {
			reached.add(&c.reaches[v])
		}
	}
}

func (t *targets) add(other *targets) {
	for i := 0; i < len(t); i += 4 {
		to, from := (*[4]uint64)(t[i:]), (*[4]uint64)(other[i:])
		to[0], to[1], to[2], to[3] = to[0]|from[0], to[1]|from[1], to[2]|from[2], to[3]|from[3]
	}
}
