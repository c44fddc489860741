package layout

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/measure"
	"github.com/netfig/netfig/layout/internal/seriate"
)

// Seriation is an order of the nodes that shows their groups. Without any of its parameters
// the groups are the graph's communities, and within each, nodes stand near their neighbours.
type Seriation struct {
	Group      string `param:"group" doc:"node attribute whose values stay together; if empty, the communities, unless sort_by or keep_order is set"`
	SortBy     string `param:"sort_by" doc:"node attribute to sort by, within each group; if empty, nodes go near their neighbours"`
	Descending bool   `param:"descending" doc:"start with the greatest value of sort_by"`
	KeepOrder  bool   `param:"keep_order" doc:"keep the graph's order of nodes, within each group"`
}

// series is the nodes in their order, and the runs of it that are groups.
type series struct {
	order []int
	// group is each node's, or nil. Their numbers ascend along the order.
	group []int32
	// names are those of the groups, if they come from an attribute.
	names []string
}

// seriate orders the nodes. ties are the strengths of the edges, from 0.
func (s Seriation) seriate(ctx context.Context, in Input, ties []float64) (out series, err error) {
	nw := measure.Network{N: in.Graph.NumNodes(), Weight: ties}
	nw.From, nw.To = in.ends()
	given := s.SortBy != "" || s.KeepOrder
	out.order, err = Sorting{s.SortBy, s.Descending}.order(ctx, in)
	switch {
	case err != nil:
	case s.Group != "":
		out.group, out.names, err = in.classes(ctx, "group", s.Group)
	case !given:
		out.group, err = measure.Communities(ctx, nw)
		if err == nil {
			out.group, err = seriate.Groups(ctx, nw, out.group)
		}
	}
	switch {
	case err != nil:
	case !given:
		out.order, err = seriate.Line(ctx, nw, out.group)
	case out.group != nil:
		slices.SortStableFunc(out.order, func(u, v int) int { return cmp.Compare(out.group[u], out.group[v]) })
	}
	return out, err
}

// classes numbers the values of a node attribute in their order, and names them. The nodes without one come last.
func (in Input) classes(ctx context.Context, parameter, attr string) (class []int32, names []string, err error) {
	c, err := in.column(ctx, parameter, attr)
	if err != nil {
		return nil, nil, err
	}
	levels := c.Levels()
	for _, level := range levels {
		names = append(names, c.Spelling(level))
	}
	for _, rank := range ranks(c, in.Graph.NumNodes(), append(levels[:len(levels):len(levels)], graph.Value{})) {
		class = append(class, int32(rank))
	}
	if slices.Contains(class, int32(len(levels))) {
		names = append(names, "no "+attr)
	}
	return class, names, nil
}

// places is each node's place in an order.
func places(order []int) []int {
	place := index.UpTo[int](len(order))
	for i, v := range order {
		place[v] = i
	}
	return place
}

// runs lists where in the order each group starts, and then where the last one ends.
func (s series) runs() []int {
	runs := []int{0}
	for i := 1; i < len(s.order) && s.group != nil; i++ {
		if s.group[s.order[i]] != s.group[s.order[i-1]] {
			runs = append(runs, i)
		}
	}
	return append(runs, len(s.order))
}
