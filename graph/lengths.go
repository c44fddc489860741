package graph

import (
	"context"
	"fmt"

	"github.com/netfig/netfig/internal/num"
)

// Lengths reads a positive, finite length for each edge from an attribute. An
// error names the first edge that has none. Without an attribute it returns nil,
// which stands for one hop each.
func (l *Lookup) Lengths(ctx context.Context, attr string) ([]float64, error) {
	if attr == "" {
		return nil, nil
	}
	c, err := l.Edge(ctx, attr)
	if err != nil {
		return nil, err
	}
	return l.g.lengths(c)
}

func (g *Graph) lengths(c *Column) ([]float64, error) {
	if numbers, _, err := c.Numbers(); err == nil { // else the first text is named below
		c = numbers
	}
	lengths := make([]float64, g.NumEdges())
	for e := range lengths {
		lengths[e] = c.At(e).Float()
		if !(lengths[e] > 0 && num.Finite(lengths[e])) {
			return nil, fmt.Errorf("%s has %s; a length must be a positive, finite number", g.EdgeName(e), c.Describe(e))
		}
	}
	return lengths, nil
}
