package rank

import (
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/simplex"
)

// bound is the variable for the first or the last layer of a group.
func (p *program) bound(group int32, side int) int32 { return p.zero + 1 + 2*group + int32(side) }

// addGroups keeps each group's nodes and groups within its bounds, and draws
// those together. An edge that ends on a group should come from outside them.
func (p *program) addGroups() {
	const top, bottom = model.Top, model.Bottom
	first, last := slices.Min(p.layer), slices.Max(p.layer)
	for range max(1, len(p.Groups)) {
		p.layer = append(p.layer, first, last)
	}
	within := func(group, upper, lower int32, pull int64) {
		p.atLeast(p.bound(group, top), upper, 0, simplex.Rigid, pull)
		p.atLeast(lower, p.bound(group, bottom), 0, simplex.Rigid, 0)
	}
	entered := make([]bool, len(p.Boxes))
	for e := range int32(len(p.From)) {
		upper, lower, ranked := p.ends(e)
		if !ranked {
			continue
		}
		entered[lower] = true
		rule := p.Edge(e)
		leaves, enters := rule.Ends[model.EdgeEnd(top, p.Reversed[e])].Group, rule.Ends[model.EdgeEnd(bottom, p.Reversed[e])].Group
		if leaves != model.Root {
			upper = p.bound(leaves, bottom)
		}
		if enters != model.Root {
			lower = p.bound(enters, top)
		}
		if leaves != model.Root || enters != model.Root {
			p.atLeast(upper, lower, int64(rule.MinLength), outsideForce, 0)
		}
	}
	for v, leader := range p.Leader {
		var pull int64
		if !entered[leader] {
			pull = idlePull
		}
		within(p.Node(int32(v)).Group, leader, leader, pull)
	}
	for g := int32(1); int(g) < len(p.Groups); g++ {
		within(p.Groups[g].Parent, p.bound(g, top), p.bound(g, bottom), 0)
		p.atLeast(p.bound(g, top), p.bound(g, bottom), 0, simplex.Rigid, groupPull)
	}
}

// outsideForce keeps the far end of an edge out of the layers of the group that it
// ends on. It yields to a first or last layer.
const outsideForce = firm >> 8

// addExtremes keeps nodes in the first or last layer of their scope, and other
// nodes out of the layer of a source or sink.
func (p *program) addExtremes() {
	// outward asks that inner lie at least gap from outer, away from a side.
	outward := func(v, outer, inner int32, side int, gap int64) {
		if side == model.Bottom {
			outer, inner = inner, outer
		}
		p.wishes = append(p.wishes, wish{len(p.constraints), model.Unmet{Rule: model.Outermost, Item: v}})
		p.atLeast(outer, inner, gap, firm, 0)
	}
	cleared := map[int32]bool{} // the leaders whose layer is kept free already
	for v := range int32(len(p.Nodes)) {
		rule, leader := p.Node(v), p.Leader[v]
		if rule.Extreme == model.Anywhere {
			continue
		}
		side := rule.Extreme.Side()
		outward(v, leader, p.bound(rule.Scope, side), side, 0)
		if !rule.Extreme.Alone() || cleared[leader] {
			continue
		}
		cleared[leader] = true
		for u, other := range p.Leader {
			if other != leader && p.Holds(rule.Scope, p.Nodes[u].Group) {
				outward(v, leader, other, side, 1)
			}
		}
	}
}
