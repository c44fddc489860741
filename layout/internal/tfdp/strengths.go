package tfdp

import (
	"math"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
)

// strengths returns how strongly each entry of g.To attracts, with a mean of about 1.
//
// A node with few or light edges would drift far out, and leave the core of the
// drawing little room. So an edge's own strength is divided by the hold of
// its weaker end: the root of that node's mean strength, times a power of its degree.
func strengths(g *adj.Graph, balance float64) []float32 {
	const weakest = 0.2
	hold := make([]float64, g.N())
	for v := range hold {
		for k := g.Start[v]; k < g.Start[v+1]; k++ {
			hold[v] += g.Length(k)
		}
		hold[v] = math.Sqrt(hold[v]/float64(g.Degree(v))) * num.Pow(float64(g.Degree(v)), balance)
	}
	evened := make([]float32, len(g.To))
	var sum float64
	for u := range hold {
		for k := g.Start[u]; k < g.Start[u+1]; k++ {
			strength := g.Length(k) / min(hold[u], hold[g.To[k]])
			evened[k], sum = float32(strength), sum+strength
		}
	}
	mean := float32(sum / float64(len(evened)))
	for k, strength := range evened {
		evened[k] = max(strength/mean, weakest)
	}
	return evened
}
