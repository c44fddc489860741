package bind

import (
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
)

// overGroups returns the binding of a layer of groups. Its graph has a node for each
// group, so that scales, filters and expressions treat groups as they treat nodes.
func (b binding) overGroups() binding {
	groups, table := b.Layout.Groups, graph.New()
	depths := make([]int, len(groups))
	for i, group := range groups {
		if group.Outer >= 0 {
			depths[i] = depths[group.Outer] + 1
		}
		table.AddNode(group.ID, group.Attrs...)
	}
	add := func(c *graph.Column) {
		if table.NodeAttrs().Column(c.Name()) == nil {
			_ = table.NodeAttrs().SetColumn(c) // it fails only for another length than the table's
		}
	}
	add(graph.NewColumn("depth", depths))
	add(graph.ColumnFunc("label", len(groups), func(i int) graph.Value { return graph.ValueOf(groups[i].Label) }))
	add(graph.ColumnFunc("parent", len(groups), func(i int) graph.Value {
		if groups[i].Parent == "" {
			return graph.Value{}
		}
		return graph.ValueOf(groups[i].Parent)
	}))
	for _, c := range b.Graph.NodeAttrs().Columns() {
		add(agreed(c, groups))
	}
	b.members, b.Graph, b.Attrs = b.Graph, table, graph.NewLookup(table)
	b.layer.groups = len(groups)
	return b
}

// agreed is, for each group, the value that all nodes within it have, if they have the same.
func agreed(c *graph.Column, groups []layout.Group) *graph.Column {
	values, seen := make([]graph.Value, len(groups)), make([]bool, len(groups))
	see := func(i int, v graph.Value) {
		if seen[i] && values[i] != v {
			v = graph.Value{}
		}
		values[i], seen[i] = v, true
	}
	for i, group := range slices.Backward(groups) {
		for _, v := range group.Nodes {
			see(i, c.At(v))
		}
		if group.Outer >= 0 && seen[i] {
			see(group.Outer, values[i])
		}
	}
	shared := graph.ColumnFunc(c.Name(), len(groups), func(i int) graph.Value { return values[i] })
	shared.CopySpellings(c)
	return shared
}

// membersDomain is the nodes' column for one of the groups, if it has all that one's
// values. A group then has the colour that its nodes have.
func (b binding) membersDomain(c *graph.Column) (domain, bool) {
	if b.members == nil || b.members.NodeAttrs().Column(c.Name()) == nil {
		return domain{}, false
	}
	ofNodes, has := b.members.NodeAttrs().Column(c.Name()), map[graph.Value]bool{}
	for _, level := range ofNodes.Levels() {
		has[level] = true
	}
	stranger := slices.ContainsFunc(c.Levels(), func(v graph.Value) bool { return !has[v] })
	return domain{ofNodes, b.members.NumNodes(), true}, !stranger
}
