package acyclic

import (
	"context"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// reverseBetweenGroups orients the edges that lie on cycles so that the groups
// follow each other, rather than each stretching along the whole cycle. In each
// group it breaks the cycles among the nodes and groups directly in it. number has
// the number of each edge in the diagram.
func reverseBetweenGroups(ctx context.Context, d *model.Diagram, edges []Edge, number []int32) error {
	out, in := successors(len(d.Boxes), edges)
	component := strongComponents(in, depthFirst(out, in))

	// Units are the nodes and the groups, each group just before its first node.
	nodeUnit, groupUnit := make([]int32, len(d.Boxes)), slices.Repeat([]int32{-1}, len(d.Groups))
	var units int32
	var enter func(group int32)
	enter = func(group int32) {
		if group != model.Root && groupUnit[group] < 0 {
			enter(d.Groups[group].Parent)
			groupUnit[group] = units
			units++
		}
	}
	for v, rule := range d.Nodes {
		enter(rule.Group)
		nodeUnit[v] = units
		units++
	}
	unitIn := func(owner, v int32) int32 {
		unit := nodeUnit[v]
		for group := d.Nodes[v].Group; group != owner; group = d.Groups[group].Parent {
			unit = groupUnit[group]
		}
		return unit
	}

	var lifted []Edge
	var index []int // of each of them in edges
	for i, e := range edges {
		if component[e.From] == component[e.To] && !d.Reversed[number[i]] {
			owner := d.Common(d.Nodes[e.From].Group, d.Nodes[e.To].Group)
			lifted, index = append(lifted, Edge{unitIn(owner, e.From), unitIn(owner, e.To)}), append(index, i)
		}
	}
	given := slices.Clone(lifted)
	if err := reverseFeedback(ctx, int(units), lifted); err != nil {
		return err
	}
	for k, i := range index {
		if lifted[k] != given[k] {
			edges[i] = Edge{edges[i].To, edges[i].From}
		}
	}
	return nil
}
