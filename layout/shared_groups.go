package layout

import (
	"context"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
)

// noGroup is the group of a node that is in none, and the parent of an outermost group.
const noGroup = -1

// groups returns the groups without their regions, each after its parent, and the
// innermost group of each node. They come from the node attributes that a parameter
// lists, outermost first, or from the graph if it lists none.
func (in Input) groups(ctx context.Context, parameter, attrs string) (groups []Group, groupOf []int, err error) {
	if attrs == "" {
		groups, groupOf = ownGroups(in.Graph)
	} else {
		var columns []*graph.Column
		for _, attr := range param.Split(attrs) {
			c, err := in.column(ctx, parameter, attr)
			if err != nil {
				return nil, nil, err
			}
			columns = append(columns, c)
		}
		groups, groupOf = groupsByValue(in.Graph.NumNodes(), columns)
	}
	for v, i := range groupOf {
		if i != noGroup {
			groups[i].Nodes = append(groups[i].Nodes, v)
		}
	}
	return groups, groupOf, nil
}

func ownGroups(g *graph.Graph) (groups []Group, groupOf []int) {
	index := map[string]int{"": noGroup}
	for i, group := range g.Groups() {
		groups, index[group.ID] = append(groups, Group{Group: group, Outer: index[group.Parent]}), i
	}
	groupOf = slices.Repeat([]int{noGroup}, g.NumNodes())
	for v := range groupOf {
		if i, ok := g.GroupOf(v); ok {
			groupOf[v] = i
		}
	}
	return groups, groupOf
}

// groupsByValue makes a group for each value of the first column, within it one
// for each value of the second, and so on. A node skips a column where it has no
// value. A group's label is its value, its id the values that lead to it joined
// by "/", and its attributes are those values.
func groupsByValue(n int, columns []*graph.Column) (groups []Group, groupOf []int) {
	type key struct {
		outer, level int
		value        graph.Value
	}
	index, taken := map[key]int{}, map[string]bool{}
	groupOf = make([]int, n)
	for v := range groupOf {
		inner := noGroup
		for level, c := range columns {
			k := key{inner, level, c.At(v)}
			label := c.Spelling(k.value)
			if k.value.Kind() == graph.Missing || label == "" {
				continue
			}
			if _, known := index[k]; !known {
				group := graph.Group{ID: label, Label: label}
				if inner != noGroup {
					parent := groups[inner]
					group.ID, group.Parent, group.Attrs = parent.ID+"/"+label, parent.ID, slices.Clone(parent.Attrs)
				}
				for taken[group.ID] {
					group.ID += "'"
				}
				group.Attrs = append(group.Attrs, graph.Attribute{Name: c.Name(), Value: k.value})
				index[k], taken[group.ID] = len(groups), true
				groups = append(groups, Group{Group: group, Outer: inner})
			}
			inner = index[k]
		}
		groupOf[v] = inner
	}
	return groups, groupOf
}
