package rank

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
)

// breakCycles turns a few edges around, so that no cycle is left.
//
// It puts each strong component in a line and turns the edges that point back.
// Two lines are tried, each improved by sifting: depth-first order, which keeps
// a flow chart's entry first and wins ties, and falling surplus of outgoing
// edges, which is better on dense graphs. Readers look for a state machine's
// start at the top, so where the winner has moved it, the depth-first order
// stays as it is if that turns at most two edges more.
func breakCycles(ctx context.Context, n int, edges []Edge) error {
	out, in := successors(n, edges)
	if err := ctx.Err(); err != nil {
		return err
	}
	line := depthFirst(out, in)
	if err := ctx.Err(); err != nil {
		return err
	}
	component := strongComponents(in, line)
	ties := make([][]tie, n)
	surplus := make([]int, n)
	cyclic := false
	for _, e := range edges {
		if component[e.From] == component[e.To] {
			ties[e.From], ties[e.To] = append(ties[e.From], tie{e.To, 1}), append(ties[e.To], tie{e.From, -1})
			surplus[e.From]++
			surplus[e.To]--
			cyclic = true
		}
	}
	if !cyclic || ctx.Err() != nil {
		return ctx.Err()
	}
	bySurplus := slices.Clone(line)
	slices.SortStableFunc(bySurplus, func(u, v int32) int { return surplus[v] - surplus[u] })
	plain := make([]float64, n)
	for i, v := range line {
		plain[v] = float64(i)
	}
	places := [3][]float64{sift(ctx, line, ties, false), sift(ctx, bySurplus, ties, true), plain}
	tallies := make([][3]tally, n) // by component, which goes by its entry
	for _, e := range edges {
		for k, place := range places {
			if c := component[e.From]; c == component[e.To] {
				tallies[c][k].add(place[e.From] > place[e.To], place[e.From] < place[c])
			}
		}
	}
	for i, e := range edges {
		c := component[e.From]
		if place := places[choose(tallies[c])]; c == component[e.To] && place[e.From] > place[e.To] {
			edges[i] = Edge{e.To, e.From}
		}
	}
	return ctx.Err()
}

// tally is how a line does on one strong component.
type tally struct {
	edges, turned int32
	entryMoved    bool
}

func (t *tally) add(turned, beforeEntry bool) {
	if t.edges++; turned {
		t.turned++
	}
	t.entryMoved = t.entryMoved || beforeEntry
}

// choose picks among the two sifted lines and the plain one. The plain one must
// leave most edges with the flow.
func choose(t [3]tally) int {
	best := 0
	if t[1].turned < t[0].turned {
		best = 1
	}
	if t[best].entryMoved && t[2].turned <= t[best].turned+2 && 2*t[2].turned <= t[2].edges {
		return 2
	}
	return best
}

// tie is an edge seen from one end: sign is 1 if it leaves and -1 if it arrives.
type tie struct{ other, sign int32 }

// sift moves one node after another to where fewest of its edges point back,
// and returns each node's place in the line. With drift, a node also moves where
// that gains nothing, to the front and back by turns, which opens new gains.
func sift(ctx context.Context, line []int32, ties [][]tie, drift bool) []float64 {
	const rounds = 24
	place := make([]float64, len(line))
	for round, moved := 0, true; ; round++ {
		for i, v := range line {
			place[v] = float64(i)
		}
		if !moved || round == rounds || ctx.Err() != nil {
			return place
		}
		moved = false
		for _, v := range slices.Backward(line) {
			if len(ties[v]) == 0 {
				continue
			}
			if best, gain := bestPlaces(place[v], ties[v], place); gain > 0 || drift {
				place[v], moved = best[round%2], true
			}
		}
		slices.SortStableFunc(line, func(u, v int32) int { return cmp.Compare(place[u], place[v]) })
	}
}

// bestPlaces finds the first and last place from which fewest ties point back,
// and how many fewer that is than from at. Neither is the place of a neighbour.
func bestPlaces(at float64, ties []tie, place []float64) (best [2]float64, gain int32) {
	slices.SortFunc(ties, func(a, b tie) int { return cmp.Compare(place[a.other], place[b.other]) })
	var back, here, least int32 // compared with the front of the line
	front := place[ties[0].other] - 0.5
	best = [2]float64{front, front}
	for i, t := range ties {
		back += t.sign
		passed := place[t.other]
		if passed < at {
			here = back
		}
		next := passed + 1
		if i+1 < len(ties) {
			next = place[ties[i+1].other]
		}
		if between := num.Half(passed + next); back <= least && passed < between && between < next {
			if best[1] = between; back < least {
				least, best[0] = back, between
			}
		}
	}
	return best, here - least
}

// depthFirst lists the nodes in reverse postorder of a search that starts at
// the sources. Only edges on cycles point back in it.
func depthFirst(out, in *adj.Graph) []int32 {
	n := out.N()
	line, seen, next := make([]int32, 0, n), make([]bool, n), slices.Clone(out.Start)
	var stack []int32
	for i := range 2 * n {
		root := i % n
		if seen[root] || i < n && in.Degree(root) > 0 {
			continue
		}
		seen[root], stack = true, append(stack, int32(root))
		for len(stack) > 0 {
			u := stack[len(stack)-1]
			if next[u] == out.Start[u+1] {
				line, stack = append(line, u), stack[:len(stack)-1]
				continue
			}
			if v := out.To[next[u]]; !seen[v] {
				seen[v], stack = true, append(stack, v)
			}
			next[u]++
		}
	}
	slices.Reverse(line)
	return line
}

// strongComponents labels each node with one node of its strong component,
// given the reverse postorder (Kosaraju's method).
func strongComponents(in *adj.Graph, line []int32) []int32 {
	component := slices.Repeat([]int32{-1}, in.N())
	var queue []int32
	for _, root := range line {
		if component[root] >= 0 {
			continue
		}
		component[root], queue = root, append(queue[:0], root)
		for i := 0; i < len(queue); i++ {
			for _, v := range in.Neighbours(int(queue[i])) {
				if component[v] < 0 {
					component[v], queue = root, append(queue, v)
				}
			}
		}
	}
	return component
}
