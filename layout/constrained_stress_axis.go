package layout

import (
	"context"
	"math"

	"github.com/netfig/netfig/layout/internal/clearance"
	"github.com/netfig/netfig/scene"
)

// What follows tidies the free axis of [ConstrainedStress], which is y.

func transpose(pos []scene.Point) {
	for v, p := range pos {
		pos[v] = scene.Point{X: p.Y, Y: p.X}
	}
}

// squeeze makes a drawing no taller than a frame's shape, so that x gets the frame's whole width.
func squeeze(pos []scene.Point, frame scene.Size) {
	size := scene.Bounds(pos...).Size()
	if factor := size.W * frame.H / frame.W / size.H; factor > 0 && factor < 1 {
		for v := range pos {
			pos[v].Y *= factor
		}
	}
}

// clearEdges moves nodes along y until they are some pixels clear of the edges that pass them.
func clearEdges(ctx context.Context, in Input, pos []scene.Point, pixels float64) error {
	const (
		roomyNodes   = 50
		mostPairs    = 300_000 // of a node and an edge, which bounds the time
		mostPerNode  = 2       // edges; with more, no place is clear of them
		filledToPart = 0.85    // of the frame, which also holds labels and the axis
	)
	g, frame, size := in.hops(), in.frame(), scene.Bounds(pos...).Size()
	nodes, edges := g.N(), len(g.To)/2
	if pixels == 0 || nodes*edges > mostPairs || edges > mostPerNode*nodes {
		return nil
	}
	unit := max(size.W/frame.W, size.H/frame.H) / filledToPart // of one pixel
	gap := pixels * unit * min(1, math.Sqrt(roomyNodes/float64(nodes)))
	if !(gap > 0 && gap < 1e100) {
		return nil
	}
	return clearance.Open(ctx, g, pos, gap)
}
