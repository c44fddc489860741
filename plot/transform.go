package plot

import (
	"context"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/transform"
)

// Transform reshapes the graph before the layout, with each transform in turn,
// after those of earlier calls. All other steps then speak of the result, wherever
// they stand in the chain.
func (p Plot) Transform(transforms ...transform.Transform) Plot {
	p.transforms = slices.Clip(p.transforms)
	for _, t := range transforms {
		p.transforms = append(p.transforms, param.Clone(t))
	}
	return p.ofGraph("Transform")
}

// Transformed returns a copy of the graph that the plot draws. The results of
// [Plot.Place] and [Plot.Geometry] number its nodes and edges.
func (p Plot) Transformed(ctx context.Context) (g *graph.Graph, err error) {
	err = p.ofGraph("Transformed").run(ctx, func(p Plot, _ warner) error {
		g = p.graph.Clone()
		return nil
	})
	return g, err
}

// reshaped returns the plot with its transforms done, and those of its parts.
func (p Plot) reshaped(ctx context.Context) (_ Plot, err error) {
	if len(p.transforms) > 0 {
		p.graph, err = transform.Apply(ctx, p.graph, p.transforms...)
		p.transforms = nil
	}
	p.parts = slices.Clone(p.parts)
	for i, part := range p.parts {
		if p.parts[i], err = part.reshaped(ctx); err != nil {
			return p, &fault.Part{Index: i, Err: err}
		}
	}
	return p, err
}
