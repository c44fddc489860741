package sparse

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/pivot"
)

// farApart reports whether the graph is so large and long that its edges have little
// say in where the pivots lie. In a small world they have, and placing the pivots
// first would cost a hundredth of the stress.
func farApart(pivots *pivot.Set) bool {
	const (
		fewestPivots  = 50  // which hold each other in place
		nodesPerPivot = 100 // at least
		leastDistance = 30  // between two pivots on average, in mean edge lengths
	)
	k := len(pivots.Nodes)
	if k < fewestPivots || len(pivots.Region) < nodesPerPivot*k {
		return false
	}
	var sum float64
	for _, row := range pivots.Dist {
		for _, v := range pivots.Nodes {
			sum += float64(row[v])
		}
	}
	return sum >= float64(leastDistance*k*(k-1))
}

// solveTogether moves all nodes from the first step on.
func solveTogether(ctx context.Context, m *model, at drawing, iter int) (drawing, error) {
	return m.majorize(ctx, at, iter, farPace)
}

// solvePivotsFirst lays out the pivots alone, which takes next to no time, and holds
// them while the other nodes follow. Only then do all move. That halves the steps,
// most of which would go to the slow swings of the pivots.
func solvePivotsFirst(ctx context.Context, m *model, at drawing, iter int) (drawing, error) {
	const heldSteps = 8
	pivots := make([]int32, len(m.regions))
	for p, r := range m.regions {
		pivots[p] = r.pivot
	}
	alone := drawing{index.Pick(at.x, pivots), index.Pick(at.y, pivots)}
	alone, err := m.among(pivots).majorize(progress.With(ctx, nil), alone, iter, farPace)
	if err != nil {
		return at, err
	}
	held := *m
	held.inertia = slices.Clone(m.inertia)
	for p, v := range pivots {
		at.x[v], at.y[v], held.inertia[v] = alone.x[p], alone.y[p], float32(math.Inf(1))
	}
	first := min(heldSteps, iter)
	at, err = held.majorize(progress.With(ctx, nil), at, first, nearPace)
	if err != nil {
		return at, err
	}
	return m.majorize(ctx, at, iter-first, nearPace)
}

// among is the model of the terms between the pivots, which are those of the regions in order.
func (m *model) among(pivots []int32) *model {
	k := len(pivots)
	small := &model{start: make([]int32, k+1), inertia: make([]float32, k)}
	for p, r := range m.regions {
		small.regions = append(small.regions, region{int32(p), index.Pick(r.dist, pivots), index.Pick(r.count, pivots), r.unit})
	}
	small.weigh(0, k)
	return small
}
