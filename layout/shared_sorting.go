package layout

import (
	"context"
	"errors"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/param"
)

// Sorting is the order of the nodes, for the layouts that set them one after
// another. Equal nodes keep the graph's order, and missing values come first.
type Sorting struct {
	SortBy     string `param:"sort_by" doc:"node attribute to sort by; the graph's order if empty"`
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
	c, err := in.column(ctx, "sort_by", s.SortBy)
	if err != nil {
		return nil, err
	}
	if s.Descending {
		return c.Sorted(n, graph.Descending), nil
	}
	return c.Sorted(n, graph.Ascending), nil
}
