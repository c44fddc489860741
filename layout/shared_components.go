package layout

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/scene"
)

// apart lays out each component of g with place, which may run concurrently,
// and packs the drawings: in rows of width bbox, or to the panel's shape if
// bbox is zero. The gap between them is about one drawn edge.
func (in Input) apart(
	ctx context.Context, g *adj.Graph, bbox float64, place func(context.Context, adj.Part) ([]scene.Point, error),
) ([]scene.Point, error) {
	parts := g.Split()
	drawings, err := component.Each(ctx, parts, place)
	if err != nil {
		return nil, err
	}
	if len(parts) == 1 {
		return drawings[0], nil
	}
	return gather(g.N(), parts, drawings, pack.Components(parts, drawings, in.Panel.W/in.Panel.H, bbox)), nil
}

// gather moves each part's drawing by its shift, and returns them as one of n nodes.
func gather(n int, parts []adj.Part, drawings [][]scene.Point, shifts []scene.Point) []scene.Point {
	pos := make([]scene.Point, n)
	for i, shift := range shifts {
		for k, v := range parts[i].Nodes {
			pos[v] = drawings[i][k].Add(shift)
		}
	}
	return pos
}

// byEdges adapts a method that needs only a component's edges, and runs it once
// for all components that are alike.
func byEdges(draw func(context.Context, *adj.Graph) ([]scene.Point, error)) func(context.Context, adj.Part) ([]scene.Point, error) {
	var memo component.Memo[[]scene.Point]
	return func(ctx context.Context, part adj.Part) ([]scene.Point, error) {
		return memo.Draw(part.Graph, nil, func() ([]scene.Point, error) { return draw(ctx, part.Graph) })
	}
}
