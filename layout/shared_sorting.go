package layout

import (
	"context"
	"errors"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/param"
)

// Sorting is the order of the nodes, for the layouts that set them one after
// another. Equal nodes keep the graph's order, and missing values come first.
type Sorting struct {
	SortBy     string `param:"sort_by" list:"true" doc:"node attributes to sort by, of which each later one breaks ties, such as team, desc(degree); the graph's order if empty"`
	Descending bool   `param:"descending" doc:"start with the greatest value of sort_by"`
}

// order lists the nodes in their order.
func (s Sorting) order(ctx context.Context, in Input) ([]int, error) {
	n := in.Graph.NumNodes()
	if s.SortBy == "" {
		if s.Descending {
			return nil, param.Under("descending", errors.New("it needs sort_by"))
		}
		return index.UpTo[int](n), nil
	}
	keys := param.Split(s.SortBy)
	if in.Graph.NodeAttrs().Column(s.SortBy) != nil { // a name may hold a comma
		keys = []string{s.SortBy}
	}
	direction := graph.Ascending
	if s.Descending {
		direction = graph.Descending
	}
	nodes := index.UpTo[int](n)
	for _, key := range slices.Backward(keys) { // each sort is stable
		c, err := in.column(ctx, "sort_by", key)
		if err != nil {
			return nil, err
		}
		in.checkOrder("sort_by", c)
		nodes = index.Pick(nodes, c.Pick(nodes).Sorted(n, direction))
	}
	return nodes, nil
}
