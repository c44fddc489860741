package acyclic

import (
	"slices"

	"github.com/netfig/netfig/internal/adj"
)

// Topological lists the edges, by index, so that each comes after all that lead to
// it. They have no cycle.
func Topological(n int, edges []Edge) []int32 {
	out, in := successors(n, edges)
	next := make([]int32, n) // where each node's next edge goes
	var count int32
	for _, v := range depthFirst(out, in) {
		next[v], count = count, count+int32(out.Degree(int(v)))
	}
	sorted := make([]int32, len(edges))
	for i, e := range edges {
		sorted[next[e.From]] = int32(i)
		next[e.From]++
	}
	return sorted
}

// successors lists the nodes that each node points to, and is pointed to from, in the order of the edges.
func successors(n int, edges []Edge) (out, in *adj.Graph) {
	list := func(ends func(Edge) (int32, int32)) *adj.Graph {
		g := &adj.Graph{Start: make([]int32, n+1), To: make([]int32, len(edges))}
		for _, e := range edges {
			u, _ := ends(e)
			g.Start[u+1]++
		}
		for v := range n {
			g.Start[v+1] += g.Start[v]
		}
		next := slices.Clone(g.Start)
		for _, e := range edges {
			u, v := ends(e)
			g.To[next[u]] = v
			next[u]++
		}
		return g
	}
	return list(func(e Edge) (int32, int32) { return e.From, e.To }), list(func(e Edge) (int32, int32) { return e.To, e.From })
}

// depthFirst lists the nodes in reverse postorder of a search that starts at
// node 0, and then at the sources. Only edges on cycles point back in it.
func depthFirst(out, in *adj.Graph) []int32 {
	n := out.N()
	line, seen, next := make([]int32, 0, n), make([]bool, n), slices.Clone(out.Start)
	var stack []int32
	for i := range 2 * n {
		root := i % n
		if seen[root] || 0 < i && i < n && in.Degree(root) > 0 {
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
