package layout_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
)

func TestFabricGivesEachEdgeAColumnBetweenItsNodesLines(t *testing.T) {
	g := randomFlows(1, 20, 4, 0.3)
	for _, l := range []layout.Fabric{{}, {ShadowEdges: true}, {SortBy: "id"}} {
		r, columns := resultOf(t, l, g), map[float64]bool{}
		for i, route := range slices.Concat(r.Routes, r.TwinRoutes) {
			u, v := g.Ends(i % g.NumEdges())
			if route == nil && u == v && i >= g.NumEdges() {
				continue // a loop has no shadow
			}
			from, to := route[0].To, route[1].To
			if from.X != to.X || columns[from.X] {
				t.Fatalf("%+v: route %d has no column of its own", l, i)
			}
			columns[from.X] = true
			if u != v && (!r.Ranges[u].Bounds().Contains(from) || !r.Ranges[v].Bounds().Contains(to)) {
				t.Fatalf("%+v: route %d misses its nodes", l, i)
			}
		}
		if leastGap(r.Pos) < 1 {
			t.Errorf("%+v: two nodes share a row", l)
		}
	}
}

func TestFabricParameters(t *testing.T) {
	g := sample.Parse("leaf-hub-b-c hub-d-c d-e lone")
	if got := nodeValues(resultOf(t, layout.Fabric{}, g), "row"); got != "4 1 3 5 2 6 7" {
		t.Errorf("the rows are %s", got)
	}
	wantEachToDiffer(t, g, layout.Fabric{}, layout.Fabric{ShadowEdges: true}, layout.Fabric{SortBy: "id"}, layout.Fabric{SortBy: "id", Descending: true})
}

func ExampleFabric() {
	g := graph.New()
	g.AddEdge("web", "api")
	g.AddEdge("api", "db")
	g.AddEdge("api", "cache")

	r, err := layout.Run(context.Background(), layout.Fabric{}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	for v := range r.Ranges {
		fmt.Println(g.ID(v), "is row", r.NodeColumns[0].At(v))
	}
	// Output:
	// web is row 2
	// api is row 1
	// db is row 3
	// cache is row 4
}
