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
	g := in.Graph
	node := func(v int) string { return fmt.Sprintf("node %q", g.ID(v)) }
	for _, list := range []struct {
		sizes      []scene.Size
		count      int
		kind, what string
		name       func(int) string
	}{
		{sizes.Nodes, g.NumNodes(), "nodes", "", node},
		{sizes.OutsideLabels, g.NumNodes(), "nodes", "the outside label of ", node},
		{sizes.EdgeLabels, g.NumEdges(), "edges", "the label of ", g.EdgeName},
		{sizes.FromLabels, g.NumEdges(), "edges", "an end label of ", g.EdgeName},
		{sizes.ToLabels, g.NumEdges(), "edges", "an end label of ", g.EdgeName},
	} {
		if list.sizes != nil && len(list.sizes) != list.count {
			return Sizes{}, fmt.Errorf("Input.Sizes gave %d label sizes for %d %s", len(list.sizes), list.count, list.kind)
		}
		for i, s := range list.sizes {
			if !validSize(s) {
				return Sizes{}, sizeError(list.what+list.name(i), s)
			}
		}
	}
	return sizes, nil
}

func validSize(s scene.Size) bool { return s.W >= 0 && s.H >= 0 && num.Finite(s.W+s.H) }

func sizeError(what string, s scene.Size) error {
	return fmt.Errorf("%s measures %g by %g; a size must be finite and not negative", what, s.W, s.H)
}

// groupLabels measures the label of each group.
func (s Sizes) groupLabels(groups []Group) ([]scene.Size, error) {
	labels := make([]scene.Size, len(groups))
	if s.GroupLabel == nil {
		return labels, nil
	}
	for i, group := range groups {
		labels[i] = s.GroupLabel(group.Group)
		if !validSize(labels[i]) {
			return nil, sizeError(fmt.Sprintf("the label of group %q", group.ID), labels[i])
		}
	}
	return labels, nil
}
