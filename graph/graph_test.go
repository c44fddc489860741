package graph_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
)

// dump prints all that a graph holds.
func dump(g *graph.Graph) string {
	var parts []string
	for v := range g.NumNodes() {
		parts = append(parts, g.ID(v))
	}
	for _, c := range g.NodeAttrs().Columns() {
		parts = append(parts, "("+c.Name()+" "+cells(c, g.NumNodes())+")")
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		parts = append(parts, g.ID(u)+map[bool]string{true: ">", false: "-"}[g.Directed()]+g.ID(v))
	}
	for _, c := range g.EdgeAttrs().Columns() {
		parts = append(parts, "("+c.Name()+" "+cells(c, g.NumEdges())+")")
	}
	return strings.Join(parts, " ")
}

func wantGraph(t *testing.T, g *graph.Graph, want string) {
	t.Helper()
	if got := dump(g); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got %v, want an error with %s", err, want)
	}
}

const teamDump = "c a b (age int: _ 30 _) a>b b>c a>b c>c (weight int: 2 _ 5 2)"

func team() *graph.Graph {
	g := graph.NewDirected()
	g.AddNode("c")
	g.AddEdge("a", "b", graph.Attr("weight", 2))
	g.AddEdge("b", "c")
	g.AddEdge("a", "b", graph.Attr("weight", 5))
	g.AddEdge("c", "c", graph.Attr("weight", 2))
	g.AddNode("a", graph.Attr("age", 30))
	return g
}

func TestGraphKeepsOrderLoopsAndParallelEdges(t *testing.T) {
	g := team()
	wantGraph(t, g, teamDump)
	if v, ok := g.Index("b"); v != 2 || !ok {
		t.Errorf("b is %d, %v", v, ok)
	}
	if _, ok := new(graph.Graph).Index("b"); ok {
		t.Error("the zero graph has a node")
	}
}

func TestCloneSharesNothing(t *testing.T) {
	g := team()
	clone := g.Clone()
	wantGraph(t, clone, teamDump)
	clone.AddNode("a", graph.Attr("age", 31), graph.Attr("new", true))
	clone.AddEdge("d", "a", graph.Attr("weight", "heavy"))
	wantGraph(t, g, teamDump)
	if _, ok := g.Index("d"); ok || g.NodeAttrs().Column("new") != nil {
		t.Error("the original knows the clone's names")
	}
}

func TestACloneAndItsOriginalGrowApart(t *testing.T) {
	g := graph.New()
	for n := range 70 { // past several sizes of the slices and the table of ids
		clone, id := g.Clone(), fmt.Sprint("n", n)
		clone.AddEdge("other", "other")
		g.AddEdge(id, "n0")
		reordered, err := graph.ReorderEdges(g, "from")
		if _, known := clone.Index(id); known || err != nil || clone.ID(n) != "other" || reordered.NumEdges() != n+1 {
			t.Fatalf("the clone of %d nodes knows %s, or has lost its own (%v)", n, id, err)
		}
		if from, to := clone.Ends(n); from != n || to != n {
			t.Fatalf("the clone's loop at %d joins %d and %d", n, from, to)
		}
		for v := range n + 1 {
			if found, ok := g.Index(fmt.Sprint("n", v)); !ok || found != v {
				t.Fatalf("of %d nodes, n%d is at %d, %v", n+1, v, found, ok)
			}
			if from, _ := g.Ends(v); from != v {
				t.Fatalf("of %d edges, number %d starts at %d", n+1, v, from)
			}
		}
	}
}

func TestSubgraph(t *testing.T) {
	g := team()
	wantGraph(t, g.Subgraph(nil, nil), teamDump)
	wantGraph(t, g.Subgraph(func(v int) bool { return v != 1 }, nil), "c b (age int: _ _) b>c c>c (weight int: _ 2)")
	sub := g.Subgraph(func(v int) bool { return v > 0 }, func(e int) bool { return e > 0 })
	sub.AddEdge("b", "z", graph.Attr("weight", 0.5))
	wantGraph(t, sub, "a b z (age int: 30 _ _) a>b b>z (weight float: 5 0.5)")
}

func TestTables(t *testing.T) {
	g := team()
	nodes, ages := g.NodeAttrs(), graph.NewColumn("age", []string{"x", "y", "z"})
	if err := nodes.SetColumn(ages); err != nil {
		t.Fatal(err)
	}
	if err := nodes.Set(1, graph.Attr("age", 7), graph.Attr("tall", true)); err != nil {
		t.Fatal(err)
	}
	wantCells(t, nodes.Column("age"), "text: x 7 z")
	wantCells(t, ages, "text: x y z")
	wantError(t, nodes.SetColumn(nil), "nil")
	wantError(t, nodes.SetColumn(graph.NewColumn("short", []int{1})), "1 values for 3 rows")
	wantError(t, nodes.Set(3), "no row 3")
	wantError(t, nodes.Set(-1), "no row -1")

	// A column whose last rows were never set still fits a table of its size.
	other := team()
	if err := other.NodeAttrs().SetColumn(nodes.Column("tall")); err != nil {
		t.Fatal(err)
	}
	wantCells(t, other.NodeAttrs().Column("tall"), "bool: _ true _")
}

func TestReorderEdges(t *testing.T) {
	g := team()
	for want, order := range map[string][]graph.Order{
		"b>c a>b a>b c>c (weight int: _ 5 2 2)": nil,
		"b>c a>b c>c a>b (weight int: _ 2 2 5)": {graph.Ascending},
	} {
		sorted, err := graph.ReorderEdges(g, "weight", order...)
		if err != nil {
			t.Fatal(err)
		}
		wantGraph(t, sorted, "c a b (age int: _ 30 _) "+want)
	}
	wantGraph(t, g, teamDump)
	_, err := graph.ReorderEdges(g, "wieght")
	wantError(t, err, `did you mean "weight"`)
	_, err = graph.ReorderEdges(nil, "weight")
	wantError(t, err, "the graph is nil")
}
