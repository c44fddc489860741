package layout_test

import (
	"fmt"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func madeDirected(g *graph.Graph) *graph.Graph {
	g.SetDirected(true)
	return g
}

func wantPick(t *testing.T, title string, g *graph.Graph, want string) {
	t.Helper()
	if picked, reason := (layout.Auto{}).Pick(g); picked.Name != want {
		t.Errorf("for %s it picks %s, since %s; want %s", title, picked.Name, reason, want)
	}
}

// lattice links the points of a box that differ by at most one along each axis.
func lattice(w, h, d int) *graph.Graph {
	near := func(a, b int) bool { return a-b <= 1 && b-a <= 1 }
	return sample.Build(w*h*d, func(link func(u, v int)) {
		for v := range w * h * d {
			for u := range v {
				if near(u%w, v%w) && near(u/w%h, v/w%h) && near(u/w/h, v/w/h) {
					link(u, v)
				}
			}
		}
	})
}

// roads is a square grid that has lost a third of its edges.
func roads(side int) *graph.Graph {
	grid, r := sample.Grid(side, side), rng.New(1)
	return sample.Build(side*side, func(link func(u, v int)) {
		for e := range grid.NumEdges() {
			if r.IntN(3) > 0 {
				link(grid.Ends(e))
			}
		}
	})
}

// rewiredRing links each node to the next four, but one edge in thirty to any node.
func rewiredRing(n int) *graph.Graph {
	r := rng.New(1)
	return sample.Build(n, func(link func(u, v int)) {
		for e := range 4 * n {
			v := (e/4 + 1 + e%4) % n
			if r.IntN(30) == 0 {
				v = r.IntN(n)
			}
			link(e/4, v)
		}
	})
}

func TestAutoPicksBySizeAndShape(t *testing.T) {
	ring := sample.Grid(100, 1)
	ring.AddEdge("99", "0")
	named := sample.Tree(200, 5)
	filled(named.NodeAttrs(), 200, "name", func(v int) string { return fmt.Sprint("part ", v) })
	pairs := sample.Build(20_000, func(link func(u, v int)) {
		for v := 0; v < 20_000; v += 2 {
			link(v, v+1)
		}
	})
	for want, graphs := range map[string]map[string]*graph.Graph{
		"manual":        {"positions": sample.Furnish(sample.Grid(3, 3))},
		"sparse_stress": {"a large grid": sample.Grid(100, 100)},
		"stress": {
			"a grid": sample.Grid(10, 10), "a small, dense mesh": lattice(6, 6, 1), "a solid": lattice(9, 9, 9), "roads": roads(20),
			"pairs": pairs, "a long cycle": madeDirected(ring), "a tree of numbers": sample.Tree(341, 4), "a small clique": sample.Complete(12),
		},
		"tfdp": {
			"a ring with shortcuts": rewiredRing(400), "hubs": sample.ScaleFree(500, 2, 1), "many hubs": sample.ScaleFree(10_000, 2, 1),
			"groups": sample.Islands(8, 25, 0.4, 0.01, 1), "a dense flow": madeDirected(sample.Complete(30)),
		},
		"layered": {
			"a flow": madeDirected(sample.Grid(10, 10)), "a cycle": madeDirected(sample.Parse("a-b-c-a")),
			"a chain": madeDirected(sample.Grid(12, 1)), "a tree with a loop": madeDirected(sample.Parse("a-b a-c a-d a-e a-f a-g h-h")),
		},
		"dendrogram":   {"a hierarchy with names": madeDirected(named)},
		"diagram_tree": {"a chart": madeDirected(sample.Tree(15, 2))},
		"tree":         {"a large hierarchy": madeDirected(sample.Tree(400, 5))},
	} {
		for title, g := range graphs {
			wantPick(t, title, g, want)
		}
	}
	if fan := resultOf(t, layout.Auto{}, madeDirected(sample.Tree(41, 40))); fan.Flow != (scene.Point{X: 1}) {
		t.Errorf("forty children flow along %v, not to the right", fan.Flow)
	}
	if got := resultOf(t, layout.Adjust{Rotate: 90}, ring).Name; got != "stress" {
		t.Errorf("the result is named %q", got)
	}
}

func TestAutoPutsTheRootOfAHierarchyOnTop(t *testing.T) {
	for _, directed := range []bool{true, false} {
		for _, upward := range []bool{true, false} {
			g := graph.New()
			g.SetDirected(directed)
			for child, parent := range []int{0, 1, 2, 2, 3, 3, 4, 4} { // its centre is not its root
				from, to := fmt.Sprint("team ", parent), fmt.Sprint("team ", child+1)
				if upward {
					from, to = to, from
				}
				g.AddEdge(from, to)
			}
			r := resultOf(t, layout.Auto{}, g)
			root, _ := g.Find("team 0")
			if r.Name != "diagram_tree" || r.Pos[root].Y != scene.Bounds(r.Pos...).Max.Y {
				t.Errorf("directed %v, upward %v: %s puts the root at %v", directed, upward, r.Name, r.Pos[root])
			}
		}
	}
}

func TestAutoTellsRealMeshesFromSocialNetworks(t *testing.T) {
	for _, name := range []string{"1138_bus", "USPowerGrid", "dwt_1005", "dwt_2680", "btree9", "metro_berlin-edges"} {
		wantPick(t, name, sample.SharedGraph(t, "graphs/"+name+".csv"), "stress")
	}
	for _, name := range []string{"as20", "celegans", "erdos", "football", "french-mps", "got", "netscience", "polbooks"} {
		wantPick(t, name, sample.SharedGraph(t, "social/"+name+".csv"), "tfdp")
	}
}
