package graph_test

import (
	"context"
	"fmt"
	"log"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
)

type (
	teamName string
	tier     int
)

func (t tier) String() string { return []string{"free", "paid"}[t] }

func TestAttrOf(t *testing.T) {
	noon := time.Date(2024, 3, 1, 12, 0, 0, 5e8, time.FixedZone("", 3600))
	for _, c := range []struct {
		attr graph.Attribute
		want string
	}{
		{graph.AttrOf("", teamName("ops")), "text ops"},
		{graph.AttrOf("", tier(1)), "text paid"},
		{graph.AttrOf("", int8(-3)), "int -3"},
		{graph.AttrOf("", uint32(7)), "int 7"},
		{graph.AttrOf("", uint64(math.MaxUint64)), "text 18446744073709551615"},
		{graph.AttrOf("", float32(0.1)), "float 0.1"},
		{graph.AttrOf("", math.NaN()), "missing "},
		{graph.AttrOf("", true), "bool true"},
		{graph.AttrOf("", 90*time.Minute), "text 1h30m0s"},
		{graph.AttrOf("", noon), "text 2024-03-01T12:00:00.5+01:00"},
		{graph.AttrOf("", noon.UTC().Truncate(24*time.Hour)), "text 2024-03-01"},
		{graph.AttrOf("", time.Time{}), "missing "},
	} {
		if got := fmt.Sprint(c.attr.Value.Kind(), " ", c.attr.Value); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestGoTimesAreQuantities(t *testing.T) {
	g := sample.Parse("a b c")
	graph.SetAttr(g.NodeAttrs(), "wait", func(v int) time.Duration { return []time.Duration{0, 1500 * time.Nanosecond, -26 * time.Hour}[v] })
	graph.SetAttr(g.NodeAttrs(), "at", func(v int) time.Time { return time.Unix(int64(v)*43200, 0).UTC() })
	wantColumns(t, graph.NewLookup(g), map[string]string{"number(wait)": "float: 0 0.0000015 -93600", "number(at)": "float: 0 43200 86400"})
}

func TestStructs(t *testing.T) {
	type (
		Meta    struct{ HTTPPort int }
		Secrets struct{ Token string }
		service struct {
			*Meta
			Secrets `graph:"-"`
			Key     int `graph:"id"`
			Name    string
			Load    *float64
			Tags    []string
		}
	)
	g := graph.New()
	if err := graph.AddNodes(g, []*service{{Key: 7, Name: "api", Meta: &Meta{80}}, {Key: 8, Name: "db", Load: new(0.5)}}); err != nil {
		t.Fatal(err)
	}
	wantColumns(t, graph.NewLookup(g), map[string]string{"id": "text: 7 8", "http_port": "int: 80 _", "name": "text: api db", "load": "float: _ 0.5"})
	if w := g.Warnings(); len(g.NodeAttrs().Columns()) != 3 || len(w) != 1 || !strings.Contains(w[0], "Tags") {
		t.Errorf("%d columns, and the warnings %q", len(g.NodeAttrs().Columns()), w)
	}
	wantError(t, graph.AddNodes(g, []int{1}), "slice of structs")
	wantError(t, graph.AddNodes(g, []*service{nil}), "element 0 is nil")
	wantError(t, graph.AddEdges(g, []service{}), `graph:"from"`)
	wantError(t, graph.AddEdges(g, []struct{ Source, Target string }{{"a", "b"}, {"a", ""}}), "element 1 has no target")
	if g.NumNodes() != 2 {
		t.Errorf("a call that failed added nodes")
	}
}

func TestStackKeepsLooksAndGroups(t *testing.T) {
	plain, styled := sample.Parse("a-b"), sample.Parse("a-b-c")
	plain.SetLook(graph.Look{Direction: "left"})
	for _, err := range []error{
		styled.AddGroup(graph.Group{ID: "outer"}), styled.AddGroup(graph.Group{ID: "inner", Parent: "outer"}, "c"),
		styled.SetNodeLook(1, graph.NodeLook{Shape: "diamond"}), styled.SetEdgeLook(1, graph.EdgeLook{To: graph.EndLook{Group: "inner"}}),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	g, err := graph.Stack([]*graph.Graph{plain, styled, styled})
	if err != nil {
		t.Fatal(err)
	}
	group, _ := g.GroupOf(7)
	if g.Look().Direction != "left" || g.NodeLook(1).Shape != "" || g.NodeLook(3).Shape != "diamond" || g.NodeLook(6).Shape != "diamond" ||
		g.EdgeLook(4).To.Group != "inner@3" || g.Groups()[group].ID != "inner@3" || g.Groups()[group].Parent != "outer@3" {
		t.Errorf("the groups are %+v, and the last edge's look %+v", g.Groups(), g.EdgeLook(4))
	}
}

func ExampleAddEdges() {
	type service struct {
		Name  string
		Since time.Time
	}
	type call struct {
		From, To string
		Wait     time.Duration `graph:"p99"`
	}
	g := graph.NewDirected()
	if err := graph.AddNodes(g, []service{{"api", time.Date(2021, 5, 6, 0, 0, 0, 0, time.UTC)}}); err != nil {
		log.Fatal(err)
	}
	if err := graph.AddEdges(g, []call{{"shop", "api", 80 * time.Millisecond}, {"api", "db", 2 * time.Second}}); err != nil {
		log.Fatal(err)
	}
	graph.SetAttr(g.NodeAttrs(), "letters", func(v int) int { return len(g.ID(v)) })

	slow, _ := graph.NewLookup(g).SelectEdges(context.Background(), "p99 > 1s and year(from.since) == 2021")
	fmt.Println(slow.Keep, g.NodeAttrs().Column("letters").At(1))
	// Output: [false true] 4
}
