package graph_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
)

func grouped(t *testing.T) *graph.Graph {
	t.Helper()
	g := graph.NewDirected()
	g.AddEdge("user", "web", graph.Attr("n", 1))
	g.AddEdge("web", "db", graph.Attr("n", 2))
	for _, err := range []error{
		g.AddGroup(graph.Group{ID: "cloud"}),
		g.AddGroup(graph.Group{ID: "front", Parent: "cloud"}, "web"),
		g.AddGroup(graph.Group{ID: "back", Parent: "cloud"}, "db"),
		g.SetNodeLook(2, graph.NodeLook{Shape: "cylinder"}),
		g.SetEdgeLook(1, graph.EdgeLook{Arrow: "both"}),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	return g
}

func TestGroupsAndLooksGoWithTheirNodesAndEdges(t *testing.T) {
	g := grouped(t)
	sub := g.Subgraph(func(v int) bool { return g.ID(v) != "web" }, nil)
	groups := sub.Groups()
	if inner, ok := sub.GroupOf(1); len(groups) != 2 || !ok || groups[inner].ID != "back" || sub.NodeLook(1).Shape != "cylinder" {
		t.Errorf("without web, db has the look %+v and is in %d of %+v", sub.NodeLook(1), inner, groups)
	}
	if _, ok := sub.GroupOf(0); ok {
		t.Error("user is in a group")
	}
	sorted, err := graph.ReorderEdges(g, "n")
	if err != nil || sorted.EdgeLook(0).Arrow != "both" || sorted.EdgeLook(1).Arrow != "" {
		t.Errorf("sorted, the edges have each other's looks; %v", err)
	}
}

func TestACloneKeepsItsGroupsAndLooks(t *testing.T) {
	g := grouped(t)
	clone := g.Clone()
	if g.AddGroup(graph.Group{ID: "later"}, "db") != nil || g.SetNodeLook(2, graph.NodeLook{}) != nil {
		t.Fatal("the graph refuses a change")
	}
	if inner, _ := clone.GroupOf(2); len(clone.Groups()) != 3 || inner != 2 || clone.NodeLook(2).Shape != "cylinder" {
		t.Error("the clone changed with the graph")
	}
}

func TestBadGroupsAndLooksAreRefused(t *testing.T) {
	g := grouped(t)
	for want, err := range map[string]error{
		"needs an id":          g.AddGroup(graph.Group{}),
		`the id "back"`:        g.AddGroup(graph.Group{ID: "back"}),
		`did you mean "cloud"`: g.AddGroup(graph.Group{ID: "x", Parent: "clod"}),
		"no node 3":            g.SetNodeLook(3, graph.NodeLook{}),
		"no edge -1":           g.SetEdgeLook(-1, graph.EdgeLook{}),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
