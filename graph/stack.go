package graph

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// The attributes that [Stack] adds.
const (
	timeAttr       = "time"        // of nodes and edges: the graph that they came from
	originalIDAttr = "original_id" // of nodes: the id that they had there
)

// Stack joins the states of a changing graph into one graph, which the dynamic
// layout draws as a panel for each. times names the states; without it they
// are 1, 2, 3 and so on.
//
// Each node of each graph becomes a node of its own, so it may be absent or
// isolated at some times and its attributes may change. Its id is its old one,
// "@" and the graph's place in the list, from 1. The attribute "original_id"
// keeps the old id, and so does "label" where the node has none. Nodes and
// edges get the attribute "time"; one that they had becomes "original_time".
//
// Nodes and edges keep their looks, and the whole has that of the first graph.
// Each graph's groups are groups of their own, with ids made as the nodes' are.
func Stack(graphs []*Graph, times ...string) (*Graph, error) {
	if err := checkStack(graphs, times); err != nil {
		return nil, fmt.Errorf("graph.Stack: %w", err)
	}
	out := New()
	for i, g := range graphs {
		time := Attr(timeAttr, i+1)
		if len(times) > 0 {
			time = Attr(timeAttr, times[i])
		}
		out.directed = g.directed
		first, firstEdge, suffix := out.NumNodes(), out.NumEdges(), "@"+strconv.Itoa(i+1)
		for v, id := range g.ids {
			attrs := append(g.nodes.stackedRow(v), time, Attr(originalIDAttr, id))
			if c := g.nodes.Column("label"); c == nil || c.At(v).kind == Missing {
				attrs = append(attrs, Attr("label", id))
			}
			out.AddNode(id+suffix, attrs...)
		}
		for e, from := range g.from {
			out.connect(first+int(from), first+int(g.to[e]), append(g.edges.stackedRow(e), time))
		}
		out.looks.stack(g.looks, first, firstEdge, suffix)
		out.groups.stack(g.groups, first, suffix)
		out.nodes.takeDateOrders(&g.nodes)
		out.edges.takeDateOrders(&g.edges)
	}
	out.looks.whole = graphs[0].looks.whole
	return out, nil
}

// takeDateOrders passes on what [Graph.SetDayFirst] has said of another table's columns.
func (t *Table) takeDateOrders(from *Table) {
	for _, c := range from.columns {
		if own := t.Column(stackedName(c.name)); own != nil {
			own.dateOrder = cmp.Or(own.dateOrder, c.dateOrder)
		}
	}
}

// stack adds the looks of a graph whose nodes and edges start at some numbers.
func (l *looks) stack(more looks, firstNode, firstEdge int, suffix string) {
	if len(more.nodes) > 0 {
		l.nodes = append(grown(l.nodes, firstNode), more.nodes...)
	}
	for e, look := range more.edges {
		if look != nil {
			own := *look
			own.From.Group, own.To.Group = suffixed(own.From.Group, suffix), suffixed(own.To.Group, suffix)
			l.edges = append(grown(l.edges, firstEdge+e), &own)
		}
	}
}

// stack adds the groups of a graph whose nodes start at some number.
func (s *grouping) stack(more grouping, firstNode int, suffix string) {
	before := int32(len(s.list))
	for _, group := range more.list {
		if s.index == nil {
			s.index = map[string]int{}
		}
		group.ID, group.Parent = group.ID+suffix, suffixed(group.Parent, suffix)
		s.index[group.ID], s.list = len(s.list), append(s.list, group)
	}
	for v, number := range more.of {
		if number > 0 {
			s.of = append(grown(s.of, firstNode+v), before+number)
		}
	}
}

func suffixed(id, suffix string) string {
	if id == "" {
		return ""
	}
	return id + suffix
}

const originalTimeAttr = "original_" + timeAttr

// stackedName is the name that an attribute has in a stack.
func stackedName(name string) string {
	if name == timeAttr {
		return originalTimeAttr
	}
	return name
}

// stackedRow lists a row's attributes under the names that they have in a stack.
func (t *Table) stackedRow(row int) []Attribute {
	attrs := make([]Attribute, len(t.columns))
	for i, c := range t.columns {
		attrs[i] = Attribute{stackedName(c.name), c.At(row)}
	}
	return attrs
}

// checkStack refuses whatever a stack could not keep.
func checkStack(graphs []*Graph, times []string) error {
	if len(graphs) == 0 {
		return errors.New("the list of graphs is empty")
	}
	if len(times) > 0 && len(times) != len(graphs) {
		return fmt.Errorf("%d times for %d graphs; give one for each, or none", len(times), len(graphs))
	}
	for i, time := range times {
		if first := slices.Index(times, time); first < i {
			return fmt.Errorf("graphs %d and %d both have the time %q", first+1, i+1, time)
		}
	}
	clash := func(t *Table) bool { return t.Column(timeAttr) != nil && t.Column(originalTimeAttr) != nil }
	for i, g := range graphs {
		switch {
		case g == nil:
			return fmt.Errorf("graph %d is nil", i+1)
		case g.NumNodes() == 0:
			return fmt.Errorf("graph %d has no node to carry its time; leave it out", i+1)
		case g.directed != graphs[0].directed:
			return fmt.Errorf("of graphs 1 and %d only one is directed; make them agree with SetDirected", i+1)
		case g.nodes.Column(originalIDAttr) != nil:
			return fmt.Errorf("graph %d has the node attribute %q already", i+1, originalIDAttr)
		case clash(&g.nodes) || clash(&g.edges):
			return fmt.Errorf("graph %d has both %q and %q, so its own times cannot be kept", i+1, timeAttr, originalTimeAttr)
		}
	}
	return nil
}
