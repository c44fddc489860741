package sankey

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/heap"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
)

// cycles is the flows that lie on a cycle, loops aside, by the node that they enter and leave.
type cycles struct {
	Flows
	component []int32
	in, out   [][]int32
}

// line orders the nodes so that little weight points backward, and none that is on no cycle. The least
// is NP-hard to find, so it takes the better of two orders, each improved by sifting.
func (f Flows) line(ctx context.Context, in, out [][]int32) ([]int32, error) {
	component, depthFirst := f.strongComponents(in, out)
	slices.SortStableFunc(depthFirst, func(u, v int32) int { return cmp.Compare(component[u], component[v]) })
	c := cycles{f, component, make([][]int32, f.N), make([][]int32, f.N)}
	cyclic := false
	for e, u := range f.From {
		if v := f.To[e]; u != v && component[u] == component[v] {
			c.out[u], c.in[v], cyclic = append(c.out[u], int32(e)), append(c.in[v], int32(e)), true
		}
	}
	if !cyclic {
		return depthFirst, nil
	}
	greedy, err := c.byLeastInflow(ctx, depthFirst)
	if c.sift(ctx, greedy) < c.sift(ctx, depthFirst)-negligible {
		return greedy, err
	}
	return depthFirst, err
}

// byLeastInflow takes next, within each component, the node with the least inflow from those
// that are left. nodes are sorted by component.
func (c cycles) byLeastInflow(ctx context.Context, nodes []int32) ([]int32, error) {
	var queue heap.Min[int32]
	line, inflow, taken, queued := make([]int32, 0, c.N), make([]float64, c.N), make([]bool, c.N), 0
	err := progress.Loop(ctx, "cycles", c.N, func(i int) {
		for ; queued < c.N && c.component[nodes[queued]] == c.component[nodes[i]]; queued++ {
			v := nodes[queued]
			inflow[v] = c.sum(c.in[v])
			queue.Push(inflow[v], v)
		}
		_, v := queue.Pop()
		for taken[v] {
			_, v = queue.Pop()
		}
		line, taken[v] = append(line, v), true
		for _, e := range c.out[v] {
			if w := c.To[e]; !taken[w] {
				inflow[w] -= c.Weight[e]
				queue.Push(inflow[w], w)
			}
		}
	})
	return line, err
}

// sift moves each node of a line in turn to where least of its flow points backward, and returns all that still does.
func (c cycles) sift(ctx context.Context, line []int32) (backward float64) {
	place := make([]float64, c.N)
	for round := 0; round < siftRounds && ctx.Err() == nil; round++ {
		for i, v := range line {
			place[v] = float64(i)
		}
		for _, v := range line {
			place[v] = c.bestPlace(v, place)
		}
		slices.SortStableFunc(line, func(u, v int32) int {
			return cmp.Or(cmp.Compare(c.component[u], c.component[v]), cmp.Compare(place[u], place[v]))
		})
	}
	for _, edges := range c.out {
		for _, e := range edges {
			if place[c.From[e]] > place[c.To[e]] {
				backward += c.Weight[e]
			}
		}
	}
	return backward
}

// bestPlace is v's own, unless one between two of its neighbours, or beyond them all, is better.
func (c cycles) bestPlace(v int32, place []float64) float64 {
	type neighbour struct{ place, cost float64 } // of coming after it, not before
	var around []neighbour
	var least float64
	for _, e := range c.out[v] {
		around = append(around, neighbour{place[c.To[e]], c.Weight[e]})
	}
	for _, e := range c.in[v] {
		around = append(around, neighbour{place[c.From[e]], -c.Weight[e]})
	}
	slices.SortStableFunc(around, func(a, b neighbour) int { return cmp.Compare(a.place, b.place) })
	for _, n := range around {
		if n.place < place[v] {
			least += n.cost
		}
	}
	best, cost := place[v], 0.0
	if least > negligible {
		best, least = around[0].place-0.5, 0
	}
	for i, n := range around {
		next := n.place + 1
		if i+1 < len(around) {
			next = around[i+1].place
		}
		cost += n.cost
		if next > n.place && cost < least-negligible {
			best, least = num.Half(n.place+next), cost
		}
	}
	return best
}

// strongComponents numbers each node's so that no flow leads to a lower number (Kosaraju's method).
// depthFirst is the nodes in an order in which only the back edges of a depth-first search point backward.
func (f Flows) strongComponents(in, out [][]int32) (component, depthFirst []int32) {
	finished, next := make([]int32, 0, f.N), make([]int, f.N)
	seen := make([]bool, f.N)
	var stack []int32
	for root := range int32(f.N) {
		if !seen[root] {
			stack, seen[root] = append(stack, root), true
		}
		for len(stack) > 0 {
			v := stack[len(stack)-1]
			if next[v] == len(out[v]) {
				finished, stack = append(finished, v), stack[:len(stack)-1]
				continue
			}
			w := f.To[out[v][next[v]]]
			next[v]++
			if !seen[w] {
				stack, seen[w] = append(stack, w), true
			}
		}
	}
	component, count := make([]int32, f.N), int32(0)
	slices.Reverse(finished)
	for _, root := range finished {
		if component[root] == 0 {
			count++
			stack, component[root] = append(stack, root), count
		}
		for len(stack) > 0 {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, e := range in[v] {
				if u := f.From[e]; component[u] == 0 {
					stack, component[u] = append(stack, u), count
				}
			}
		}
	}
	return component, finished
}
