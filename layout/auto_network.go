package layout

import (
	"fmt"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/num"
)

// fullStress is the nodes of one component that full stress does in about a second.
const fullStress = 6000

// chooseForNetwork has a layout for any graph.
func chooseForNetwork(g *graph.Graph) choice {
	n := g.NumNodes()
	from, to := adj.Ends(g)
	var pairs float64
	for _, size := range adj.Undirected(n, from, to, nil).ComponentSizes() {
		pairs += num.Sq(float64(size))
	}
	if pairs <= fullStress*fullStress {
		return choice{Stress{}, "all distances fit in a moment's work"}
	}
	return choice{SparseStress{}, fmt.Sprintf("%d nodes are too many to take all distances quickly", n)}
}
