package geom

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
)

// farness tells how far back the middle between two nodes lies in a projected
// layout, from 0 to 1, in a few steps so that like marks stay together. Points
// shrink and edges fade with it, unless their size or alpha is given. It is nil
// for a flat layout, and for one whose planes show the depth.
func (e Env) farness() func(u, v int) float64 {
	if !e.traits().Deep || len(e.Layout.Planes) > 0 {
		return nil
	}
	depth := e.Layout.Depth
	near, far := slices.Min(depth), slices.Max(depth)
	return func(u, v int) float64 { return rounded((num.Half(depth[u]+depth[v])-near)/(far-near), 8) }
}
