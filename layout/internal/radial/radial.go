// Package radial places nodes at given distances from the origin and picks
// their angles by stress (Brandes and Pich, "More flexible radial layout",
// 2011): from a plain stress layout, weight shifts step by step to the radii.
//
// Unlike the paper it also fits the scale of the graph's distances, since a
// radius that stands for a centrality has no unit in common with them.
package radial

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/layout/internal/component"
	"github.com/netfig/netfig/scene"
)

// Check refuses a graph with too large a component: the package keeps four bytes
// for every ordered pair.
func Check(g *adj.Graph) error {
	return component.Limit{Nodes: 10000, Method: "a radial layout", Advice: "use sparse_stress"}.Check(g)
}

// Options steer a layout.
type Options struct {
	Iter int     // most majorization steps at each stage
	Tol  float64 // the last stage ends when a step gains less than this share of the stress
	// Stages is the weight of the radii at each stage, rising from 0 to 1.
	Stages []float64
}

// Place puts each node of g at its radius, and no two on one spot as long as at
// most one radius is zero.
func Place(ctx context.Context, g *adj.Graph, radii []float64, o Options) ([]scene.Point, error) {
	parts := g.Split()
	angles, err := solveParts(ctx, parts, radii, wedges(parts, radii), o)
	if err != nil {
		return nil, err
	}
	if err := spread(ctx, g, angles, radii, make([]int, g.N()), []Arc{circle}); err != nil {
		return nil, err
	}
	return polar(radii, angles), nil
}

// PlaceInSectors is [Place] with each node kept to the sector of its group.
// Only a node at the origin may have none, which is group -1.
func PlaceInSectors(
	ctx context.Context, g *adj.Graph, radii []float64, group []int, sectors []Arc, o Options,
) ([]scene.Point, error) {
	arcs := slices.Repeat([]Arc{circle}, g.N())
	for v, i := range group {
		if i >= 0 {
			arcs[v] = sectors[i]
		}
	}
	angles, err := solveParts(ctx, g.Split(), radii, arcs, o)
	if err != nil {
		return nil, err
	}
	if err := spread(ctx, g, angles, radii, group, sectors); err != nil {
		return nil, err
	}
	pos := polar(radii, angles)
	return pos, shorten(ctx, g, pos, ringsOf(angles, radii, group))
}

// solveParts returns an angle for each node, within its arc.
func solveParts(ctx context.Context, parts []adj.Part, radii []float64, arcs []Arc, o Options) ([]float64, error) {
	local, err := component.Each(ctx, parts, func(ctx context.Context, part adj.Part) ([]float64, error) {
		return solve(ctx, part.Graph, index.Pick(radii, part.Nodes), index.Pick(arcs, part.Nodes), starts(part.N(), len(radii)), o)
	})
	if err != nil {
		return nil, err
	}
	angles := make([]float64, len(radii))
	for i, part := range parts {
		for k, v := range part.Nodes {
			angles[v] = local[i][k]
		}
	}
	return angles, nil
}

// normalized returns g with its longest edge one long and none shorter than
// float32 can tell from nothing beside it.
func normalized(g *adj.Graph) *adj.Graph {
	if len(g.Len) == 0 {
		return g
	}
	out, longest := *g, slices.Max(g.Len)
	out.Len = make([]float64, len(g.Len))
	for k, l := range g.Len {
		out.Len[k] = max(l/longest, 1e-5)
	}
	return &out
}

func polar(radii, angles []float64) []scene.Point {
	pos := make([]scene.Point, len(radii))
	for v, r := range radii {
		if r > 0 {
			pos[v] = scene.Polar(r, angles[v])
		}
	}
	return pos
}
