package graph

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/netfig/netfig/internal/suggest"
)

// Group is a set of nodes that belong together, such as a cluster of a diagram.
// Groups nest, and a node is directly in at most one.
type Group struct {
	ID     string
	Label  string // none is drawn if it is empty
	Parent string // the id of the group that holds it, if any
	Attrs  []Attribute
	Look   GroupLook
}

// grouping is a graph's groups and their members.
type grouping struct {
	list  []Group
	index map[string]int
	of    []int32 // each node's group, counted from 1; 0 and rows past the last mean none
}

// AddGroup adds a group, whose parent must have been added before, and moves the
// nodes with the given ids into it. Nodes that are new are added.
func (g *Graph) AddGroup(group Group, nodes ...string) error {
	if group.ID == "" {
		return errors.New("graph: a group needs an id")
	}
	if _, taken := g.groups.index[group.ID]; taken {
		return fmt.Errorf("graph: two groups have the id %q", group.ID)
	}
	if group.Parent != "" {
		if _, err := g.FindGroup(group.Parent); err != nil {
			return fmt.Errorf("graph: the parent of group %q: %w", group.ID, err)
		}
	}
	if g.groups.index == nil {
		g.groups.index = map[string]int{}
	}
	group.Attrs = slices.Clone(group.Attrs)
	g.groups.index[group.ID] = len(g.groups.list)
	g.groups.list = append(g.groups.list, group)
	for _, id := range nodes {
		v := g.AddNode(id)
		g.groups.of = grown(g.groups.of, v+1)
		g.groups.of[v] = int32(len(g.groups.list))
	}
	return nil
}

// Groups lists the groups in the order in which they were added, and so each
// after its parent. A group's number is its place in this list.
func (g *Graph) Groups() []Group {
	groups := slices.Clone(g.groups.list)
	for i := range groups {
		groups[i].Attrs = slices.Clone(groups[i].Attrs)
	}
	return groups
}

// FindGroup returns the number of the group with an id, or an error that suggests the nearest.
func (g *Graph) FindGroup(id string) (int, error) {
	if i, ok := g.groups.index[id]; ok {
		return i, nil
	}
	return 0, suggest.Unknown("group", id, slices.Sorted(maps.Keys(g.groups.index)))
}

// GroupOf returns the number of the innermost group that holds node v, if any does.
func (g *Graph) GroupOf(v int) (group int, ok bool) {
	number := rowOf(g.groups.of, v)
	return max(int(number)-1, 0), number > 0
}

func (s grouping) clone() grouping {
	return grouping{slices.Clip(s.list), maps.Clone(s.index), slices.Clone(s.of)}
}

// pick returns the grouping of the given nodes. A group that loses all its nodes is left out.
func (s grouping) pick(nodes []int) grouping {
	if len(s.list) == 0 {
		return grouping{}
	}
	out := grouping{index: map[string]int{}, of: pickRows(s.of, nodes)}
	had, has := s.occupied(s.of), s.occupied(out.of)
	number := make([]int32, len(s.list)+1)
	for i, group := range s.list {
		_, parentKept := out.index[group.Parent]
		if (has[i] || !had[i]) && (parentKept || group.Parent == "") {
			out.index[group.ID] = len(out.list)
			out.list = append(out.list, group)
			number[i+1] = int32(len(out.list))
		}
	}
	for v, old := range out.of {
		out.of[v] = number[old]
	}
	return out
}

// occupied tells which groups hold a node, directly or in a group of theirs.
func (s grouping) occupied(of []int32) []bool {
	holds := make([]bool, len(s.list))
	for _, number := range of {
		if number > 0 {
			holds[number-1] = true
		}
	}
	for i, group := range slices.Backward(s.list) {
		if holds[i] && group.Parent != "" {
			holds[s.index[group.Parent]] = true
		}
	}
	return holds
}

// rowOf reads a list whose rows past the last are zero.
func rowOf[T any](list []T, i int) (row T) {
	if i >= 0 && i < len(list) {
		return list[i]
	}
	return row
}

// pickRows returns some rows of such a list.
func pickRows[T any](list []T, rows []int) []T {
	if len(list) == 0 {
		return nil
	}
	picked := make([]T, len(rows))
	for i, row := range rows {
		picked[i] = rowOf(list, row)
	}
	return picked
}
