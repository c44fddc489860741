package transform

import (
	"errors"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/measure"
)

func networkOf(g *graph.Graph) measure.Network {
	from, to := adj.Ends(g)
	return measure.Network{N: g.NumNodes(), From: from, To: to, Directed: g.Directed()}
}

// draft is a graph that is made from another.
type draft struct {
	source   *graph.Graph
	ids      []string
	from, to []int32

	nodeColumns, edgeColumns []*graph.Column
	// Each function may be nil, for no looks or groups. A group is a number of the source's.
	nodeLook func(v int) graph.NodeLook
	edgeLook func(e int) graph.EdgeLook
	group    func(v int) (group int, ok bool)
	warnings []string
}

// withNodesOf returns the draft of a graph that has g's nodes as they are, and no edges yet.
func withNodesOf(g *graph.Graph) draft {
	d := draft{source: g, ids: make([]string, g.NumNodes()), nodeColumns: g.NodeAttrs().Columns(), nodeLook: g.NodeLook, group: g.GroupOf}
	for v := range d.ids {
		d.ids[v] = g.ID(v)
	}
	return d
}

// graph makes the graph, with the source's direction, look and warnings.
func (d draft) graph() (*graph.Graph, error) {
	g, err := graph.FromEnds(d.ids, d.from, d.to)
	if err != nil {
		return nil, err
	}
	g.SetDirected(d.source.Directed())
	g.SetLook(d.source.Look())
	for _, warning := range append(d.source.Warnings(), d.warnings...) {
		g.AddWarning(warning)
	}
	for _, c := range d.nodeColumns {
		err = errors.Join(err, g.NodeAttrs().SetColumn(c))
	}
	for _, c := range d.edgeColumns {
		err = errors.Join(err, g.EdgeAttrs().SetColumn(c))
	}
	nodeLooks, edgeLooks := d.source.HasLooks()
	for v := 0; v < g.NumNodes() && nodeLooks && d.nodeLook != nil; v++ {
		err = errors.Join(err, g.SetNodeLook(v, d.nodeLook(v)))
	}
	for e := 0; e < g.NumEdges() && edgeLooks && d.edgeLook != nil; e++ {
		err = errors.Join(err, g.SetEdgeLook(e, d.edgeLook(e)))
	}
	return g, errors.Join(err, d.addGroups(g))
}

// addGroups leaves out the groups that have lost all their nodes.
func (d draft) addGroups(g *graph.Graph) (err error) {
	groups := d.source.Groups()
	if d.group == nil || len(groups) == 0 {
		return nil
	}
	parents := parentsOf(d.source)
	members, lost := make([][]string, len(groups)), make([]bool, len(groups))
	markUpward := func(group int, isLost bool) {
		for ; group >= 0 && lost[group] != isLost; group = parents[group] {
			lost[group] = isLost
		}
	}
	for v := range d.source.NumNodes() {
		if group, ok := d.source.GroupOf(v); ok {
			markUpward(group, true)
		}
	}
	for v, id := range d.ids {
		if group, ok := d.group(v); ok {
			members[group] = append(members[group], id)
			markUpward(group, false)
		}
	}
	for i, group := range groups {
		lost[i] = lost[i] || parents[i] >= 0 && lost[parents[i]]
		if !lost[i] {
			err = errors.Join(err, g.AddGroup(group, members[i]...))
		}
	}
	return err
}

// parentsOf gives the number of each group's parent, which is less than its own, or -1.
func parentsOf(g *graph.Graph) []int {
	var parents []int
	for _, group := range g.Groups() {
		parent := -1
		if group.Parent != "" {
			parent, _ = g.FindGroup(group.Parent)
		}
		parents = append(parents, parent)
	}
	return parents
}
