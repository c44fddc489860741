package transform_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
)

// directed is g for gonum, as a simple graph.
func directed(g *graph.Graph) *simple.DirectedGraph {
	out := simple.NewDirectedGraph()
	for v := range g.NumNodes() {
		out.AddNode(simple.Node(v))
	}
	for e := range g.NumEdges() {
		if u, v := g.Ends(e); u != v {
			out.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
		}
	}
	return out
}

func wantNodes(t *testing.T, got, g *graph.Graph, want []gonum.Node) {
	t.Helper()
	in := make([]bool, g.NumNodes())
	for _, node := range want {
		in[node.ID()] = true
	}
	if describe(got) != describe(g.Subgraph(func(v int) bool { return in[v] }, nil)) || len(want) < 2 || len(want) == g.NumNodes() {
		t.Errorf("got %d nodes, and gonum %d of %d", got.NumNodes(), len(want), g.NumNodes())
	}
}

func longest(lists [][]gonum.Node) []gonum.Node {
	return slices.MaxFunc(lists, func(a, b []gonum.Node) int { return len(a) - len(b) })
}

// weights lists the weight of each pair of ids.
func weights(g *graph.Graph) map[[2]string]float64 {
	all := map[[2]string]float64{}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		all[[2]string{g.ID(u), g.ID(v)}] += g.EdgeAttrs().Column("weight").At(e).Float()
	}
	return all
}

func TestPartsAgreeWithGonum(t *testing.T) {
	g := mustRun(t, data.HighSchool(), "keep_edges=year == 1957")
	peer := directed(g)
	wantNodes(t, mustRun(t, g, "largest_component"), g, longest(topo.ConnectedComponents(gonum.Undirect{G: peer})))
	wantNodes(t, mustRun(t, g, "largest_component=strong=true"), g, longest(topo.TarjanSCC(peer)))
	for mode, walked := range map[string]traverse.Graph{"all": gonum.Undirect{G: peer}, "out": peer, "in": directed(mustRun(t, g, "reverse"))} {
		var near []gonum.Node
		(&traverse.BreadthFirst{}).Walk(walked, simple.Node(4), func(n gonum.Node, hops int) bool {
			if hops <= 2 {
				near = append(near, n)
			}
			return hops > 2
		})
		wantNodes(t, mustRun(t, g, "ego=hops=2, mode="+mode+", node="+g.ID(4)), g, near)
	}
}

func TestContractAgreesWithGonum(t *testing.T) {
	g := mustRun(t, data.LesMiserables(), "set_nodes=part = community")
	peer, _ := g.Gonum().(gonum.Undirected)
	parts := map[string][]gonum.Node{}
	for v := range g.NumNodes() {
		part := g.NodeAttrs().Column("part").At(v).String()
		parts[part] = append(parts[part], simple.Node(v))
	}
	want := community.Q(peer, slices.Collect(maps.Values(parts)), 1)

	// The modularity of a partition can be read from its contraction alone.
	contracted := mustRun(t, g, "contract=part")
	var total, within, expected float64
	volume := map[string]float64{}
	for ends, w := range weights(contracted) {
		total += w
		volume[ends[0]] += w
		volume[ends[1]] += w
		if ends[0] == ends[1] {
			within += w
		}
	}
	for v := range contracted.NumNodes() {
		id := contracted.ID(v)
		expected += volume[id] * volume[id] / (4 * total * total)
		if count := contracted.NodeAttrs().Column("count").At(v).Float(); int(count) != len(parts[id]) {
			t.Errorf("%s counts %v nodes of %d", id, count, len(parts[id]))
		}
	}
	if got := within/total - expected; fmt.Sprintf("%.9f", got) != fmt.Sprintf("%.9f", want) {
		t.Errorf("the modularity is %v, and gonum's %v", got, want)
	}
}

func TestMergeEdgesAgreesWithGonum(t *testing.T) {
	g := mustRun(t, data.HighSchool(), "undirected ; set_edges=weight = year - 1950")
	peer := g.Gonum() // a multigraph, which sums parallel lines
	merged := mustRun(t, g, "merge_edges")
	for e := range merged.NumEdges() {
		u, v := merged.Ends(e)
		if want, _ := peer.Weight(int64(u), int64(v)); merged.EdgeAttrs().Column("weight").At(e).Float() != want {
			t.Errorf("%s: gonum has the weight %v", merged.EdgeName(e), want)
		}
	}
	if want := directed(merged).Edges().Len(); merged.NumEdges() != want || want == g.NumEdges() {
		t.Errorf("%d of %d edges are left, of which %d differ", merged.NumEdges(), g.NumEdges(), want)
	}
}

func TestProjectAgreesWithGonum(t *testing.T) {
	g := data.SouthernWomen()
	peer, projected := gonum.Undirect{G: directed(g)}, mustRun(t, g, "project")
	want := map[[2]string]float64{}
	for v := range projected.NumNodes() {
		for u := range v {
			a, _ := g.Index(projected.ID(u))
			b, _ := g.Index(projected.ID(v))
			for _, event := range gonum.NodesOf(peer.From(int64(a))) {
				if peer.HasEdgeBetween(event.ID(), int64(b)) {
					want[[2]string{g.ID(a), g.ID(b)}]++
				}
			}
		}
	}
	if got := weights(projected); !maps.Equal(got, want) || len(got) != projected.NumEdges() || len(got) != 139 {
		t.Errorf("got %d edges, and gonum %d", len(got), len(want))
	}
}

func TestReduceAgreesWithGonum(t *testing.T) {
	r := rng.New(1)
	const nodes = 4500 // three blocks of targets
	large := sample.Build(nodes, func(link func(u, v int)) {
		for range 2 * nodes {
			u := r.IntN(nodes - 1)
			link(u, min(nodes-1, u+1+r.IntN(1+r.IntN(20))))
		}
	})
	large.SetDirected(true)
	for step, g := range map[int]*graph.Graph{3: data.GoImports(), 61: large} {
		g = mustRun(t, g, "merge_edges")
		peer, kept := directed(g), directed(mustRun(t, g, "reduce"))
		for e := 0; e < g.NumEdges(); e += step {
			u, v := g.Ends(e)
			edge := peer.Edge(int64(u), int64(v))
			peer.RemoveEdge(int64(u), int64(v))
			if implied := topo.PathExistsIn(peer, edge.From(), edge.To()); implied == kept.HasEdgeFromTo(int64(u), int64(v)) {
				t.Fatalf("%s: implied is %t", g.EdgeName(e), implied)
			}
			peer.SetEdge(edge)
		}
	}
}
