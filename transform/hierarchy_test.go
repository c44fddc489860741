package transform_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/transform"
)

// outline lists a graph's tree edges as "parent>child" by their labels, and its other edges with "-".
func outline(g *graph.Graph) string {
	label, own := g.NodeAttrs().Column("label"), g.EdgeAttrs().Column("tree_edge")
	var edges []string
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		edges = append(edges, label.At(u).String()+map[float64]string{0: "-", 1: ">"}[own.At(e).Float()]+label.At(v).String())
	}
	return strings.Join(edges, " ")
}

func nodeTable(t *testing.T, rows string) *graph.Graph {
	t.Helper()
	g, err := graphio.Read(strings.NewReader(strings.ReplaceAll(rows, " ", "\n")), "t.csv", graphio.Options{Format: "nodes", Header: new(true), Delimiter: ","})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestHierarchyOfPathsAndLevels(t *testing.T) {
	for _, c := range []struct{ rows, path, separator, want, warning string }{
		{rows: "path a/b/c a/d a/b", want: "a>b b>c a>d"},
		{rows: "id a/x b/x", want: "a>x b>x"},
		{rows: "path /usr/lib/a /usr/lib//b/", want: "/usr/lib>a /usr/lib>b"},
		{rows: "path /bin / /lib", want: "/>bin />lib"},
		{rows: `path C:\a C:\b\c`, want: "C:>a C:>b b>c"},
		{rows: "name a.b a.c", path: "name", separator: ".", want: "a>b a>c"},
		{rows: "path,name a/b,Bee a/c,", want: "a>Bee a>c"},
		{rows: "genre,band rock,AC/DC rock,Yes folk,", path: "genre,band", want: "rock>AC/DC rock>Yes"},
		{rows: "id,team api,web ui,web db,db", path: "team", want: "web>api web>ui db>db"},
		{rows: "id,team api,web db,ops", path: "team,id", want: "web>api ops>db"},
		{rows: "path a/b a/b a/c a/d a/e", want: "a>b a>c a>d a>e b>1 b>2", warning: `node "1" shares its path "a/b"`},
		{rows: "id,path x,a/b y,a/c z,", want: "a>b a>c", warning: `node "z" has no path`},
		{rows: "id a.b a.c", warning: "set path or separator"},
	} {
		g, err := transform.Apply(t.Context(), nodeTable(t, c.rows), transform.Hierarchy{Path: c.path, Separator: c.separator})
		if err != nil {
			t.Errorf("%s: %v", c.rows, err)
			continue
		}
		if got := outline(g); got != c.want {
			t.Errorf("%s gives %q, want %q", c.rows, got, c.want)
		}
		if warnings := strings.Join(g.Warnings(), "\n"); !strings.Contains(warnings, c.warning) || (warnings == "") != (c.warning == "") {
			t.Errorf("%s warns %q, want %q", c.rows, warnings, c.warning)
		}
	}
}

func TestHierarchyGivesParentsTheirLevels(t *testing.T) {
	g, err := transform.Apply(t.Context(), nodeTable(t, "zone,rack,host eu,r1,a eu,r2,b us,r1,c"), transform.Hierarchy{Path: "zone,rack,host"})
	if err != nil {
		t.Fatal(err)
	}
	for id, want := range map[string][]string{"eu": {"eu", "", ""}, "us/r1": {"us", "r1", ""}, "2": {"eu", "r2", "b"}} {
		v, _ := g.Index(id)
		var got []string
		for _, level := range []string{"zone", "rack", "host"} {
			got = append(got, g.NodeAttrs().Column(level).At(v).String())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has %q, want %q", id, got, want)
		}
	}
	if _, err := transform.Apply(t.Context(), g, transform.Hierarchy{}); err == nil || !strings.Contains(err.Error(), "already") {
		t.Errorf("a second hierarchy gives the error %v", err)
	}
}

func ExampleHierarchy() {
	g := graph.NewDirected()
	g.AddEdge("net/http", "net/url")
	g.AddEdge("net/http", "io/fs")

	g, err := transform.Apply(context.Background(), g, transform.Hierarchy{})
	if err != nil {
		fmt.Println(err)
		return
	}
	for e := range g.NumEdges() {
		from, to := g.Ends(e)
		fmt.Println(g.ID(from), g.ID(to), g.EdgeAttrs().Column("tree_edge").At(e))
	}
	// Output:
	// net/http net/url false
	// net/http io/fs false
	// net net/http true
	// net net/url true
	// io io/fs true
}
