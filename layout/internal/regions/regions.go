// Package regions sets boxes side by side in a compact arrangement of a given shape,
// with those that share many edges near each other.
//
// It starts from a drawing of the graph of the boxes, removes overlaps, and then in
// turn draws the boxes to their neighbours and the middle, and parts them again.
package regions

import (
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/overlap"
	"github.com/netfig/netfig/scene"
)

// Link is the edges between two boxes.
type Link struct {
	From, To int
	Edges    float64
}

// Problem is boxes to arrange.
type Problem struct {
	Sizes  []scene.Size
	Links  []Link
	Start  []scene.Point // a drawing of the links, at any scale
	Gap    float64       // least distance between boxes
	Aspect float64       // wanted width over height
}

// Arrange returns the centres of the boxes. It tries the start at several angles if they are few.
func (p Problem) Arrange(ctx context.Context) ([]scene.Point, error) {
	const (
		mostAngles, mostRounds, fewestRounds = 8, 12, 2
		budget                               = 2400 // boxes times angles times rounds
	)
	if len(p.Sizes) < 2 {
		return make([]scene.Point, len(p.Sizes)), nil
	}
	angles := max(1, min(mostAngles, budget/mostRounds/len(p.Sizes)))
	rounds := max(fewestRounds, min(mostRounds, budget/len(p.Sizes)))
	var best []scene.Point
	least := math.Inf(1)
	for angle := range angles {
		centres := p.crowded(scene.Polar(1, math.Pi*float64(angle)/float64(angles)))
		for range rounds {
			var err error
			if centres, err = overlap.Remove(ctx, centres, p.Sizes, p.Gap); err != nil {
				return nil, err
			}
			if cost := p.cost(centres); best == nil || cost < least {
				best, least = centres, cost
			}
			centres = p.drawnIn(centres)
		}
	}
	return best, nil
}

// crowded is the start, turned, and scaled to the wanted shape and a little less than the boxes' area.
func (p Problem) crowded(turn scene.Point) []scene.Point {
	const share = 0.7
	centres := make([]scene.Point, len(p.Start))
	var area float64
	for i, size := range p.Sizes {
		centres[i], area = p.Start[i].Turn(turn), area+num.Mul(size.W+p.Gap, size.H+p.Gap)
	}
	bounds := scene.Bounds(centres...)
	span, height := bounds.Size(), math.Sqrt(share*area/p.Aspect)
	longest := max(span.W, span.H, math.SmallestNonzeroFloat32)
	for i, c := range centres {
		c = c.Sub(bounds.Center())
		centres[i] = scene.Point{X: c.X * height * p.Aspect / max(span.W, longest/4), Y: c.Y * height / max(span.H, longest/4)}
	}
	return centres
}

// drawnIn moves each box part of the way to its neighbours, and then all towards the
// middle, most along the axis on which they are too long.
func (p Problem) drawnIn(centres []scene.Point) []scene.Point {
	const toNeighbours, shrink, squeeze = 0.15, 0.85, 0.6
	sums, edges := make([]scene.Point, len(centres)), make([]float64, len(centres))
	for _, l := range p.Links {
		sums[l.From], edges[l.From] = sums[l.From].Add(centres[l.To].Scale(l.Edges)), edges[l.From]+l.Edges
		sums[l.To], edges[l.To] = sums[l.To].Add(centres[l.From].Scale(l.Edges)), edges[l.To]+l.Edges
	}
	bounds := p.Bounds(centres)
	tooWide := bounds.Size().W / bounds.Size().H / p.Aspect
	across, down := num.Clamp(shrink/tooWide, squeeze, 1), num.Clamp(shrink*tooWide, squeeze, 1)
	moved := slices.Clone(centres)
	for i, c := range centres {
		if edges[i] > 0 {
			c = c.Lerp(sums[i].Scale(1/edges[i]), toNeighbours)
		}
		c = c.Sub(bounds.Center())
		moved[i] = scene.Point{X: num.Mul(c.X, across), Y: num.Mul(c.Y, down)}
	}
	return moved
}

// cost is the area of the least rectangle of the wanted shape that holds the boxes,
// times the mean length of an edge between two.
func (p Problem) cost(centres []scene.Point) float64 {
	size := p.Bounds(centres).Size()
	area := num.Sq(max(size.W, size.H*p.Aspect))
	var length, edges float64
	for _, l := range p.Links {
		length, edges = length+num.Mul(l.Edges, centres[l.From].Dist(centres[l.To])), edges+l.Edges
	}
	if edges == 0 {
		return area
	}
	return area * length / edges
}

// Bounds is the rectangle that holds the boxes, at the given centres.
func (p Problem) Bounds(centres []scene.Point) (bounds scene.Rect) {
	for i, c := range centres {
		box := scene.Around(c, p.Sizes[i])
		if i == 0 {
			bounds = box
		}
		bounds = bounds.Union(box)
	}
	return bounds
}
