package layout

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout/internal/tree"
	"github.com/netfig/netfig/scene"
)

var _ = define("unrooted", Unrooted{}, "a tree without a root, with branches of given lengths")

// Unrooted spreads a tree in all directions, as phylogenies are drawn: by equal angles,
// and then by equal daylight (Felsenstein, "Inferring Phylogenies", 2004). Each branch
// has its exact length, and none cross. It computes the node attributes leaf and depth,
// which counts from the tree's centre.
type Unrooted struct {
	Length      string   `param:"length" doc:"edge attribute with the branches' lengths; 1 if empty"`
	Daylight    *bool    `param:"daylight" default:"true" doc:"even out the angles between the subtrees at each fork"`
	Tolerance   *float64 `param:"tolerance" default:"0.05" min:"0" doc:"mean turn at a fork, in radians, below which daylight stops"`
	RotationMod float64  `param:"rotation_mod" default:"1" above:"0" max:"1" doc:"share of each turn that daylight makes"`
	MaxIter     int      `param:"maxiter" default:"100" min:"1" doc:"most rounds of daylight"`
	TreeEdge    string   `param:"tree_edge" doc:"edge attribute that is true for the tree's own edges; if empty, the attribute tree_edge, or else all edges"`
}

// Place implements [Layout].
func (l Unrooted) Place(ctx context.Context, in Input) (*Result, error) {
	h, err := Rooting{Mode: "all", TreeEdge: l.TreeEdge}.spanTree(ctx, in)
	if err != nil {
		return nil, err
	}
	byEdge, err := in.Attrs.Lengths(ctx, l.Length)
	if err != nil {
		return nil, fault.In("length", err)
	}
	byNode := slices.Repeat([]float64{1}, h.N())
	for e, child := range h.children() {
		if byEdge != nil && child != tree.None {
			byNode[child] = byEdge[e]
		}
	}
	pos, err := h.eachTree(ctx, in, func(part tree.Part) ([]scene.Point, error) {
		lengths := make([]float64, part.N())
		for k, v := range part.Nodes {
			lengths[k] = byNode[v]
		}
		pos := tree.EqualAngle(part.Forest, lengths)
		var err error
		if *l.Daylight {
			err = tree.Daylight{Tolerance: *l.Tolerance, Share: l.RotationMod, Rounds: l.MaxIter}.Spread(ctx, part.Forest, pos)
		}
		turnToFit(pos, in.Panel)
		return pos, err
	})
	if err != nil {
		return nil, err
	}
	r := h.result(pos, h.Depth)
	trait.Of(r).Tree.Leaves = trait.Splayed
	return r, nil
}

// turnToFit turns points about the origin so that they can be drawn largest in a panel.
func turnToFit(pos []scene.Point, panel scene.Size) {
	const step = 5 // degrees
	hull, turned := curve.ConvexHull(pos), []scene.Point(nil)
	var best scene.Point
	var least float64
	for degrees := 0.0; degrees < 180; degrees += step {
		turn := heading(degrees)
		turned = turned[:0]
		for _, p := range hull {
			turned = append(turned, p.Turn(turn))
		}
		size := scene.Bounds(turned...).Size()
		if share := max(size.W/panel.W, size.H/panel.H); degrees == 0 || share < least {
			best, least = turn, share
		}
	}
	for v, p := range pos {
		pos[v] = p.Turn(best)
	}
}
