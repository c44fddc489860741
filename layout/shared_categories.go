package layout

import (
	"context"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
)

// complete resolves a node attribute of which every node must have a value.
func (in Input) complete(ctx context.Context, parameter, attr string) (*graph.Column, error) {
	c, err := in.column(ctx, parameter, attr)
	if err != nil {
		return nil, err
	}
	for v := range in.Graph.NumNodes() {
		if c.At(v).Kind() == graph.Missing {
			return nil, fault.Inf(parameter, "node %q has %s; every node needs one", in.Graph.ID(v), c.Describe(v))
		}
	}
	return c, nil
}

// ranks gives each of n rows the place of its value in a list, or -1.
func ranks(c *graph.Column, n int, values []graph.Value) []int {
	after := make(map[graph.Value]int, len(values))
	for i, value := range values {
		after[value] = i + 1
	}
	rank := make([]int, n)
	for row := range rank {
		rank[row] = after[c.At(row)] - 1
	}
	return rank
}

// asTheyAppear lists the distinct values of n rows.
func asTheyAppear(c *graph.Column, n int) (values []graph.Value) {
	seen := map[graph.Value]bool{}
	for row := range n {
		if value := c.At(row); !seen[value] {
			seen[value], values = true, append(values, value)
		}
	}
	return values
}
