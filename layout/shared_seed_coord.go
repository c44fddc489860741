package layout

import (
	"context"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/scene"
)

// seedCoord is where a force layout's nodes start, or nil if that is left to chance.
type seedCoord []scene.Point

func (in Input) seedCoord(ctx context.Context, attrs []string) (seedCoord, error) {
	if len(attrs) == 0 {
		return nil, nil
	}
	return in.points(ctx, "seed_coord", attrs, false)
}

// drawer returns a function that draws a component from its share of the start.
func (s seedCoord) drawer(
	draw func(ctx context.Context, g *adj.Graph, start []scene.Point) ([]scene.Point, error),
) func(context.Context, adj.Part) ([]scene.Point, error) {
	if s == nil {
		return byEdges(func(ctx context.Context, g *adj.Graph) ([]scene.Point, error) { return draw(ctx, g, nil) })
	}
	return func(ctx context.Context, part adj.Part) ([]scene.Point, error) {
		return draw(ctx, part.Graph, index.Pick(s, part.Nodes))
	}
}
