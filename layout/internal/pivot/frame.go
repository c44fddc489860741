package pivot

import (
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/paths"
)

// shortest is the least edge length, as a share of the mean, that float32
// coordinates can show.
const shortest = 1e-6

// Frame is a connected graph made ready for many passes in float32. Its mean
// edge length is 1, and its nodes are numbered breadth first, so that neighbours
// lie near each other in memory. That can halve the time of a search.
type Frame struct {
	*adj.Graph
	Unit  float64 // the original length that is now 1
	order []int32 // each node's original number
}

// NewFrame prepares g, which has at least one node.
func NewFrame(g *adj.Graph) Frame {
	n := g.N()
	f := Frame{
		Graph: &adj.Graph{Start: make([]int32, n+1), To: make([]int32, len(g.To))},
		Unit:  g.MeanLength(),
		order: paths.NewSearch(&adj.Graph{Start: g.Start, To: g.To}).From(0, make([]float64, n)),
	}
	if g.Len != nil {
		f.Len = make([]float64, len(g.Len))
	}
	next := make([]int32, n) // by original number, the next free entry of a node's list
	for u, old := range f.order {
		next[old], f.Start[u+1] = f.Start[u], f.Start[u]+int32(g.Degree(int(old)))
	}
	for u, old := range f.order {
		for k := g.Start[old]; k < g.Start[old+1]; k++ {
			at := next[g.To[k]]
			f.To[at], next[g.To[k]] = int32(u), at+1
			if g.Len != nil {
				f.Len[at] = max(g.Len[k]/f.Unit, shortest)
			}
		}
	}
	return f
}

// Hops is the frame with every edge 1 long.
func (f Frame) Hops() Frame { return Frame{&adj.Graph{Start: f.Start, To: f.To}, 1, f.order} }

// Restore returns the values of a frame's nodes in the nodes' original order.
func Restore[T any](f Frame, values []T) []T {
	out := make([]T, len(values))
	for u, old := range f.order {
		out[old] = values[u]
	}
	return out
}
