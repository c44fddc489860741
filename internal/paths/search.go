// Package paths finds shortest distances in a graph: from one source, from many
// at a time, and between all pairs.
//
// gonum's searches go through interfaces and maps, and would take most of a
// stress layout's time.
package paths

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/adj"
)

// Search finds the distances from one source at a time, and keeps its scratch
// space between calls. It is not safe for concurrent use.
type Search struct {
	g       *adj.Graph
	reached []int32
	heap    heap
	ended   func() error // may be nil
}

// NewSearch returns a search of g.
func NewSearch(g *adj.Graph) *Search {
	return &Search{g: g, reached: make([]int32, 0, g.N())}
}

// Until makes searches by length, which are the slow ones, stop short once ctx has
// ended. Their results are then of no use. It returns s.
func (s *Search) Until(ctx context.Context) *Search {
	s.ended = ctx.Err
	return s
}

// From sets dist, which has a place for each node, to the distances from
// source: +Inf where there is no path. It returns the nodes that it reached,
// nearest first, in a slice that the next call overwrites.
func (s *Search) From(source int, dist []float64) []int32 {
	for v := range dist {
		dist[v] = math.Inf(1)
	}
	return s.Lower(source, dist)
}

// Lower is From, except that it only lowers dist, and goes no further where it
// cannot. Called for several sources in turn it gives each node's distance from
// the nearest, and returns the nodes that source has won.
func (s *Search) Lower(source int, dist []float64) []int32 {
	dist[source] = 0
	if s.g.Len == nil {
		return breadthFirst(s.g, int32(source), dist, s.reached[:s.g.N()])
	}
	return s.dijkstra(int32(source), dist)
}

// breadthFirst lowers dist from source on, with a queue that has room for all nodes.
func breadthFirst[F float32 | float64](g *adj.Graph, source int32, dist []F, queue []int32) []int32 {
	start, to, tail := g.Start, g.To, 1
	queue[0] = source
	for head := 0; head < tail; head++ {
		u := queue[head]
		d := dist[u] + 1
		for _, v := range to[start[u]:start[u+1]] {
			if d < dist[v] {
				dist[v], queue[tail] = d, v
				tail++
			}
		}
	}
	return queue[:tail]
}

func (s *Search) dijkstra(source int32, dist []float64) []int32 {
	g, settled := s.g, s.reached[:0]
	for s.heap.push(entry{0, source}); len(s.heap) > 0; {
		nearest := s.heap.pop()
		u := nearest.node
		if nearest.dist > dist[u] {
			continue
		}
		if settled = append(settled, u); len(settled)%(1<<14) == 0 && s.ended != nil && s.ended() != nil {
			s.heap = s.heap[:0]
			break
		}
		lengths := g.Len[g.Start[u]:g.Start[u+1]]
		for k, v := range g.Neighbours(int(u)) {
			if d := nearest.dist + lengths[k]; d < dist[v] {
				dist[v] = d
				s.heap.push(entry{d, v})
			}
		}
	}
	return settled
}
