package layout

import (
	"fmt"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// measure calls in.Sizes, which may be a user's, and checks its answer.
func (in Input) measure(boxes bool) (Sizes, error) {
	sizes, err := in.Sizes(boxes)
	if err != nil {
		return Sizes{}, err
	}
	if n := in.Graph.NumNodes(); len(sizes.Nodes) != n {
		return Sizes{}, fmt.Errorf("Input.Sizes gave %d sizes for %d nodes", len(sizes.Nodes), n)
	}
	if m := in.Graph.NumEdges(); sizes.EdgeLabels != nil && len(sizes.EdgeLabels) != m {
		return Sizes{}, fmt.Errorf("Input.Sizes gave %d label sizes for %d edges", len(sizes.EdgeLabels), m)
	}
	valid := func(s scene.Size) bool { return s.W >= 0 && s.H >= 0 && num.Finite(s.W+s.H) }
	for v, s := range sizes.Nodes {
		if !valid(s) {
			return Sizes{}, fmt.Errorf("node %q measures %g by %g; a size must be finite and not negative", in.Graph.ID(v), s.W, s.H)
		}
	}
	for e, s := range sizes.EdgeLabels {
		if !valid(s) {
			return Sizes{}, fmt.Errorf("the label of %s measures %g by %g; a size must be finite and not negative", in.Graph.EdgeName(e), s.W, s.H)
		}
	}
	return sizes, nil
}
