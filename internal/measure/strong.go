package measure

import "slices"

// StrongComponents labels each node with its strongly connected component. Every
// edge between two components runs from the higher label to the lower (Tarjan,
// "Depth-first search and linear graph algorithms", 1972).
func StrongComponents(nw Network) (label []int32, count int) {
	g := nw.arcs()
	label = slices.Repeat([]int32{-1}, nw.N)
	visit, low := make([]int32, nw.N), make([]int32, nw.N) // from 1
	next := slices.Clone(g.Start)                          // each node's first entry that is yet to be followed
	var path, open []int32
	var visited int32
	enter := func(v int32) {
		visited++
		visit[v], low[v], path, open = visited, visited, append(path, v), append(open, v)
	}
	for root := range int32(nw.N) {
		if visit[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			u := path[len(path)-1]
			if next[u] < g.Start[u+1] {
				switch v := g.To[next[u]]; {
				case visit[v] == 0:
					enter(v) // and look at this entry again on the way back
					continue
				case label[v] < 0:
					low[u] = min(low[u], low[v])
				}
				next[u]++
				continue
			}
			path = path[:len(path)-1]
			if low[u] == visit[u] {
				for label[u] < 0 {
					label[open[len(open)-1]], open = int32(count), open[:len(open)-1]
				}
				count++
			}
		}
	}
	return label, count
}
