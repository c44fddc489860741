// Package acyclic is the first phase of a layered drawing. It chooses a few edges
// to reverse, a feedback arc set, so that no cycle is left.
package acyclic

import (
	"context"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// Edge runs between two different nodes.
type Edge struct{ From, To int32 }

// BreakCycles sets d.Leader and d.Reversed. The nodes that share a layer count as
// one. An edge into a pinned node is left as it is, since the pin decides its
// direction, and one into a first node or out of a last one is reversed.
func BreakCycles(ctx context.Context, d *model.Diagram) error {
	if d.Tree != nil {
		return nil
	}
	mergeRankSets(d)
	d.Reversed = make([]bool, len(d.From))
	var edges []Edge
	var number []int32 // of each of them in the graph
	for e := range int32(len(d.From)) {
		u, v := d.Leader[d.From[e]], d.Leader[d.To[e]]
		if u == v || d.Edge(e).Unranked {
			continue
		}
		if againstExtremes(d, d.From[e], d.To[e]) {
			u, v, d.Reversed[e] = v, u, true
		}
		if d.Pins[v] == model.Free {
			edges, number = append(edges, Edge{u, v}), append(number, e)
		}
	}
	given := slices.Clone(edges)
	if d.Grouped() {
		if err := reverseBetweenGroups(ctx, d, edges, number); err != nil {
			return err
		}
	}
	if err := reverseFeedback(ctx, len(d.Boxes), edges); err != nil {
		return err
	}
	for i, e := range number {
		d.Reversed[e] = d.Reversed[e] != (edges[i] != given[i])
	}
	return nil
}

// againstExtremes reports whether an edge from u to v enters a first layer or leaves a last one.
func againstExtremes(d *model.Diagram, u, v int32) bool {
	outermost := func(v, other int32, side int) bool {
		rule := d.Node(v)
		return rule.Extreme != model.Anywhere && rule.Extreme.Side() == side && d.Holds(rule.Scope, d.Node(other).Group)
	}
	return outermost(v, u, model.Top) || outermost(u, v, model.Bottom)
}

// mergeRankSets gives a leader to each set of nodes that are to share a layer: the
// first that has a pin, or else the first. A node with another pin stays apart.
func mergeRankSets(d *model.Diagram) {
	type key struct {
		set, scope int32
		side       int
	}
	d.Leader = make([]int32, len(d.Boxes))
	leaders := map[key]int32{}
	for _, pinned := range [2]bool{true, false} {
		for v := range int32(len(d.Boxes)) {
			if (d.Pins[v] != model.Free) != pinned {
				continue
			}
			d.Leader[v] = v
			rule := d.Node(v)
			k := key{set: rule.RankSet}
			if rule.Extreme != model.Anywhere {
				k = key{scope: rule.Scope, side: rule.Extreme.Side()}
			} else if rule.RankSet == 0 {
				continue
			}
			switch leader, known := leaders[k]; {
			case !known:
				leaders[k] = v
			case pinned && d.Pins[v] != d.Pins[leader]:
				d.Unmet = append(d.Unmet, model.Unmet{Rule: model.SameRank, Item: v})
			default:
				d.Leader[v] = leader
			}
		}
	}
}
