package sankey

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/heap"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/progress"
)

// Columns gives each node a column, from 0, so that every flow leads to a later one but for
// a light set of returns that break the cycles. align says where the nodes go that have a choice:
//
//	left     as early as they can
//	right    as late as they can
//	justify  as left, but nodes that nothing leaves go last
//	center   as near as they can to the side with which they exchange more
func Columns(ctx context.Context, f Flows, align string) ([]int, error) {
	in, out := f.incidence()
	line, err := f.line(ctx, in, out)
	if err != nil {
		return nil, err
	}
	place := make([]int, f.N)
	for i, v := range line {
		place[v] = i
	}
	returns := func(e int32) bool { return place[f.From[e]] >= place[f.To[e]] }
	columns, last, leads := make([]int, f.N), 0, make([]bool, f.N)
	for _, v := range line {
		leads[v] = slices.ContainsFunc(out[v], func(e int32) bool { return f.To[e] != v })
		in[v], out[v] = slices.DeleteFunc(in[v], returns), slices.DeleteFunc(out[v], returns)
		for _, e := range in[v] {
			columns[v] = max(columns[v], columns[f.From[e]]+1)
		}
		last = max(last, columns[v])
	}
	for _, v := range slices.Backward(line) {
		latest := last
		for _, e := range out[v] {
			latest = min(latest, columns[f.To[e]]-1)
		}
		if align == "right" || align == "justify" && !leads[v] && len(in[v]) > 0 || align == "center" && f.sum(out[v]) > f.sum(in[v]) {
			columns[v] = latest
		}
	}
	return columns, ctx.Err()
}

// incidence lists the flows into and out of each node.
func (f Flows) incidence() (in, out [][]int32) {
	in, out = make([][]int32, f.N), make([][]int32, f.N)
	for e, u := range f.From {
		out[u], in[f.To[e]] = append(out[u], int32(e)), append(in[f.To[e]], int32(e))
	}
	return in, out
}

func (f Flows) sum(edges []int32) (total float64) {
	for _, e := range edges {
		total += f.Weight[e]
	}
	return total
}

// line orders the nodes so that little weight points backward, and none that is on no cycle.
// Within a strong component it takes next the node with the least inflow from those that are left.
func (f Flows) line(ctx context.Context, in, out [][]int32) ([]int32, error) {
	component := f.strongComponents(in, out)
	cyclic := func(e int32) bool { return f.From[e] != f.To[e] && component[f.From[e]] == component[f.To[e]] }
	inner, outer := make([]float64, f.N), make([]float64, f.N) // inflow from within the component, and from outside
	for e, v := range f.To {
		if cyclic(int32(e)) {
			inner[v] += f.Weight[e]
		} else if f.From[e] != v {
			outer[v] += f.Weight[e]
		}
	}
	nodes := index.UpTo[int32](f.N) // of equal ones, a cycle starts where most flows into it
	slices.SortStableFunc(nodes, func(u, v int32) int {
		return cmp.Or(cmp.Compare(component[u], component[v]), cmp.Compare(outer[v], outer[u]))
	})
	var queue heap.Min[int32]
	line, taken, queued := make([]int32, 0, f.N), make([]bool, f.N), 0
	err := progress.Loop(ctx, "cycles", f.N, func(i int) {
		for ; queued < f.N && component[nodes[queued]] == component[nodes[i]]; queued++ {
			queue.Push(inner[nodes[queued]], nodes[queued])
		}
		_, v := queue.Pop()
		for taken[v] {
			_, v = queue.Pop()
		}
		line, taken[v] = append(line, v), true
		for _, e := range out[v] {
			if w := f.To[e]; cyclic(e) && !taken[w] {
				inner[w] -= f.Weight[e]
				queue.Push(inner[w], w)
			}
		}
	})
	return line, err
}

// strongComponents numbers each node's so that no flow leads to a lower number (Kosaraju's method).
func (f Flows) strongComponents(in, out [][]int32) []int32 {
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
	for _, root := range slices.Backward(finished) {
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
	return component
}
