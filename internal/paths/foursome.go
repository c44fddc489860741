package paths

import "github.com/netfig/netfig/internal/adj"

// foursome is a node's first neighbours, which take one cache miss to find where its
// list takes two. The node itself fills the spare places. If it has more than four,
// the last place holds seeList.
type foursome [4]int32

const seeList = -1

// lowDegrees reports whether nearly all nodes fit a foursome, as in maps of roads and
// meshes of squares. On other graphs a search by foursomes is slower than by lists.
func lowDegrees(g *adj.Graph) bool {
	const mostInHundred = 5
	larger := 0
	for v := range g.N() {
		if g.Degree(v) > len(foursome{}) {
			larger++
		}
	}
	return larger <= g.N()/100*mostInHundred
}

func firstNeighbours(g *adj.Graph) []foursome {
	firsts := make([]foursome, g.N())
	for v := range firsts {
		self := int32(v)
		firsts[v] = foursome{self, self, self, self}
		if copy(firsts[v][:], g.Neighbours(v)) < g.Degree(v) {
			firsts[v][3] = seeList
		}
	}
	return firsts
}

// foursomeFiller searches breadth first, a level at a time.
func foursomeFiller(g *adj.Graph, firsts []foursome) filler {
	queue, seen := make([]int32, g.N()), make([]bool, g.N())
	return func(sources []int32, rows [][]float32) {
		for i, source := range sources {
			row := rows[i]
			unreached(row)
			clear(seen)
			queue[0], seen[source] = source, true
			for head, tail, hops := 0, 1, float32(0); head < tail; hops++ {
				level := queue[head:tail]
				for _, v := range level {
					row[v] = hops
				}
				head, tail = tail, tail+nextLevel(g, firsts, level, queue[tail:], seen)
			}
		}
	}
}

// nextLevel lists the unseen neighbours of a level in next, marks them as seen, and counts them.
func nextLevel(g *adj.Graph, firsts []foursome, level, next []int32, seen []bool) (count int) {
	visit := func(v int32) {
		if !seen[v] {
			seen[v], next[count] = true, v
			count++
		}
	}
	for _, u := range level {
		first := &firsts[u]
		visit(first[0])
		visit(first[1])
		visit(first[2])
		if first[3] != seeList {
			visit(first[3])
			continue
		}
		for _, v := range g.Neighbours(int(u))[3:] {
			visit(v)
		}
	}
	return count
}
