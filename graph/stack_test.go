package graph_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
)

func TestStackKeepsEverything(t *testing.T) {
	may, june := graph.NewDirected(), graph.NewDirected()
	may.AddNode("ada", graph.Attr("age", 30), graph.Attr("label", "Ada"))
	may.AddNode("ada@2") // looks like the id of a copy
	may.AddEdge("bo", "ada", graph.Attr("time", 17))
	june.AddNode("ada", graph.Attr("age", 31))
	june.AddEdge("ada", "ada", graph.Attr("weight", 2.5))
	g, err := graph.Stack([]*graph.Graph{may, june}, "May", "June")
	if err != nil {
		t.Fatal(err)
	}
	row := func(table *graph.Table, i int, names ...string) (cells string) {
		for _, name := range names {
			cells += "|" + table.Column(name).At(i).String()
		}
		return cells
	}
	var got []string
	for v := range g.NumNodes() {
		got = append(got, g.ID(v)+row(g.NodeAttrs(), v, "original_id", "time", "label", "age"))
	}
	for e := range g.NumEdges() {
		got = append(got, g.EdgeName(e)+row(g.EdgeAttrs(), e, "time", "original_time", "weight"))
	}
	want := []string{
		"ada@1|ada|May|Ada|30", "ada@2@1|ada@2|May|ada@2|", "bo@1|bo|May|bo|", "ada@2|ada|June|ada|31",
		`edge 1 ("bo@1" -> "ada@1")|May|17|`, `edge 2 ("ada@2" -> "ada@2")|June||2.5`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestStackKeepsTheOrderOfDatesThatItRenames(t *testing.T) {
	g := graph.New()
	g.AddNode("a", graph.Attr("time", "3/4/2024"))
	g.AddNode("b", graph.Attr("time", "4/3/2024"))
	g.SetDayFirst(true)
	stack, err := graph.Stack([]*graph.Graph{g})
	if err != nil {
		t.Fatal(err)
	}
	if days, _, err := stack.NodeAttrs().Column("original_time").Numbers(); err != nil || days.At(0).Float() <= days.At(1).Float() {
		t.Errorf("3 April and 4 March are %v, %v", days, err)
	}
}

func TestStackRefusesWhatItCannotKeep(t *testing.T) {
	one := func(attrs ...graph.Attribute) *graph.Graph {
		g := graph.New()
		g.AddNode("a", attrs...)
		return g
	}
	directed := one()
	directed.SetDirected(true)
	for want, c := range map[string]struct {
		graphs []*graph.Graph
		times  []string
	}{
		"is empty":             {},
		"graph 2 is nil":       {graphs: []*graph.Graph{one(), nil}},
		"graph 1 has no node":  {graphs: []*graph.Graph{graph.New()}},
		"only one is directed": {graphs: []*graph.Graph{one(), directed}},
		"2 times for 1":        {[]*graph.Graph{one()}, []string{"a", "b"}},
		`the time "a"`:         {[]*graph.Graph{one(), one()}, []string{"a", "a"}},
		`"original_id"`:        {graphs: []*graph.Graph{one(graph.Attr("original_id", 1))}},
		`"original_time"`:      {graphs: []*graph.Graph{one(graph.Attr("time", 1), graph.Attr("original_time", 1))}},
	} {
		if _, err := graph.Stack(c.graphs, c.times...); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want an error with %s", err, want)
		}
	}
}
