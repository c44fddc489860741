package layout

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

var _ = define("dendrogram", Dendrogram{}, "a tree with its leaves level")

// Dendrogram spaces a tree's leaves evenly and joins them by brackets. It
// computes the node attributes depth and leaf.
type Dendrogram struct {
	Rooting
	Height string `param:"height" doc:"node attribute with each node's height, 0 for a leaf that has none; edges to the farthest leaf if empty"`
	Posture
}

// Place implements [Layout].
func (l Dendrogram) Place(ctx context.Context, in Input) (*Result, error) {
	h, err := l.span(ctx, in)
	if err != nil {
		return nil, err
	}
	height, err := l.heights(ctx, in, &h)
	if err != nil {
		return nil, err
	}
	var d tree.Drawing
	var axes []Axis
	if l.Circular {
		d, err = tree.RoundDendrogram(ctx, h.Forest, height)
	} else {
		var unit float64
		if d, unit, err = tree.Dendrogram(ctx, h.Forest, height, in.Panel.W/in.Panel.H); l.Height != "" && h.N() > 0 {
			axes = []Axis{{Label: l.Height, Unit: scene.Point{Y: unit}, Min: slices.Min(height), Max: slices.Max(height)}}
		}
	}
	if err != nil {
		return nil, err
	}
	r := h.result(d.Pos, h.Depth)
	r.Axes = axes
	trait.Of(r).Tree.Implied = l.Height == ""
	if r.Routes, err = h.routes(ctx, h.children(), d.Branches); err != nil {
		return nil, err
	}
	return l.pose(r), nil
}

// heights reads or counts them, and warns through h of children above their parents.
func (l Dendrogram) heights(ctx context.Context, in Input, h *hierarchy) ([]float64, error) {
	if l.Height == "" {
		return tree.Heights(h.Forest), nil
	}
	height, err := in.numbers(ctx, "height", l.Height, true)
	if err != nil {
		return nil, err
	}
	var inverted int
	for _, v := range h.Order {
		if math.IsNaN(height[v]) {
			if !h.Leaf(v) {
				return nil, fault.Inf("height", "node %q has no %q; only a leaf may lack it", in.Graph.ID(int(v)), l.Height)
			}
			height[v] = 0
		}
		if p := h.Parent[v]; p != tree.None && height[v] > height[p] {
			inverted++
		}
	}
	if inverted > 0 {
		h.warnings = append(h.warnings, fmt.Sprintf(
			"%s is greater than the parent's at %d of %d nodes, so branches may cross", l.Height, inverted, h.N()))
	}
	return height, nil
}
