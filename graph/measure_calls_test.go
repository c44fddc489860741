package graph_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/graph"
)

func TestMeasuresByLengthAgreeWithGonum(t *testing.T) {
	g := data.LesMiserables()
	peer := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		peer.SetWeightedEdge(peer.NewWeightedEdge(simple.Node(u), simple.Node(v), g.EdgeAttrs().Column("weight").At(e).Float()))
	}
	paths := path.DijkstraAllPaths(peer)
	between, closeness := network.BetweennessWeighted(peer, paths), network.Closeness(peer, paths)
	source, _ := g.Index("Valjean")
	// Tenths do not add up exactly, so ties among their paths need the tolerance.
	for name, want := range map[string]func(v int64) float64{
		"betweenness(weight / 10)":    func(v int64) float64 { return between[v] / 2 }, // gonum counts both ways
		"closeness(weight)":           func(v int64) float64 { return closeness[v] * float64(g.NumNodes()-1) },
		`distance("Valjean", weight)`: func(v int64) float64 { return paths.Weight(int64(source), v) },
	} {
		c, err := graph.NewLookup(g).Node(t.Context(), name)
		if err != nil {
			t.Fatal(err)
		}
		for v := range g.NumNodes() {
			if got := c.At(v).Float(); math.Abs(got-want(int64(v))) > 1e-9*max(1, got) {
				t.Errorf("%s of %s is %v, and gonum has %v", name, g.ID(v), got, want(int64(v)))
			}
		}
	}
}

func TestWeightAsAnArgumentIsTheDefault(t *testing.T) {
	l := graph.NewLookup(data.LesMiserables())
	for _, name := range []string{"strength", "pagerank", "eigenvector", "community"} {
		s, err := l.SelectNodes(t.Context(), "count("+name+" == "+name+"(weight)) == 77 and count("+name+" != "+name+"(1)) > 0")
		if err != nil || !s.Keep[0] {
			t.Errorf("%s: %v", name, err)
		}
	}
}
