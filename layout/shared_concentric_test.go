package layout_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func resultOf(t testing.TB, l layout.Layout, g *graph.Graph) *layout.Result {
	t.Helper()
	r, err := layout.Run(context.Background(), l, layout.Input{Graph: g})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func wantRefusal(t *testing.T, l layout.Layout, g *graph.Graph, want string) {
	t.Helper()
	if _, err := layout.Run(context.Background(), l, layout.Input{Graph: g}); !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got %v, want an error with %s", err, want)
	}
}

// filled gives each of a table's n rows an attribute.
func filled[T graph.Scalar](table *graph.Table, n int, name string, value func(i int) T) {
	_ = table.SetColumn(graph.ColumnFunc(name, n, func(i int) graph.Value { return graph.ValueOf(value(i)) }))
}

func leastGap(pos []scene.Point) float64 {
	least := math.Inf(1)
	for v, p := range pos {
		for _, q := range pos[:v] {
			least = min(least, p.Dist(q))
		}
	}
	return least
}

func wantRadii(t *testing.T, r *layout.Result, want ...float64) {
	t.Helper()
	for v, p := range r.Pos {
		if math.Abs(p.Len()-want[v]) > 1e-12*want[v] {
			t.Errorf("node %d is at radius %v, want %v", v, p.Len(), want[v])
		}
	}
}

func TestFocusRadiiAreDistances(t *testing.T) {
	g := sample.Parse("a-b-c-d x-y a-c z")
	r := resultOf(t, layout.Focus{Node: "b"}, g)
	wantRadii(t, r, 1, 0, 1, 2, 3, 3, 3)
	if want := []layout.Ring{{1, 1}, {2, 2}, {3, math.Inf(1)}}; !slices.Equal(r.Rings.At, want) || !r.Rings.Focus || !r.Radial {
		t.Errorf("rings %v, want %v", r.Rings, want)
	}
	if c := r.NodeColumns[0]; c.Name() != "distance" || c.At(3) != graph.ValueOf(2) || c.At(4).Kind() != graph.Missing {
		t.Errorf("column %s has %v for d and %v for x", c.Name(), c.At(3), c.At(4))
	}

	g = sample.Parse("a-b-c-d a-c")
	filled(g.EdgeAttrs(), 4, "km", func(e int) float64 { return []float64{0.5, 7, 1.25, 2}[e] })
	wantRadii(t, resultOf(t, layout.Focus{Node: "b", Weights: "km"}, g), 0.5, 0, 2.5, 3.75)
}

func TestFocusDefaultsToTheMiddleOfTheLargestComponent(t *testing.T) {
	g := sample.Parse("x-y a-b-c-d-e")
	if c, _ := g.Index("c"); resultOf(t, layout.Focus{}, g).Pos[c] != (scene.Point{}) {
		t.Error("c is not at the origin")
	}
}

func TestAPathDoesNotZigzagFromItsFocus(t *testing.T) {
	pos := resultOf(t, layout.Focus{Node: "0"}, sample.Grid(26, 1)).Pos
	for v := 1; v < len(pos); v++ {
		if length := pos[v].Dist(pos[v-1]); length > 1.4 {
			t.Errorf("edge %d is %.2f long, between rings that are 1 apart", v, length)
		}
	}
}

func TestCentralityRadiiAreScores(t *testing.T) {
	for _, c := range []struct {
		scores, scaled, plain []float64
	}{
		{[]float64{-3, 5, 1, -1}, []float64{100, 0, 50, 75}, []float64{8, 0, 4, 6}},
		{[]float64{2, 2, 2, 2}, []float64{100, 100, 100, 100}, []float64{1, 1, 1, 1}},
		{[]float64{10, 10, 9.75, 0}, []float64{1.25, 1.25, 2.5, 100}, []float64{0.125, 0.125, 0.25, 10}},
	} {
		g := sample.Parse("a-b-c d")
		filled(g.NodeAttrs(), 4, "score", func(v int) float64 { return c.scores[v] })
		wantRadii(t, resultOf(t, layout.Centrality{Cent: "score"}, g), c.scaled...)
		wantRadii(t, resultOf(t, layout.Centrality{Cent: "score", Scale: new(false)}, g), c.plain...)
	}
}

func TestRingsDoNotPileNodesUp(t *testing.T) {
	for name, g := range map[string]*graph.Graph{
		"K5": sample.Complete(5), "star": sample.Tree(40, 40), "tree": sample.Tree(40, 3),
		"twins":    sample.Parse("a-x-b a-y-b a-z-b b-c"),
		"isolates": sample.Parse("a b c d-e f-g"), "islands": sample.Islands(4, 10, 0.5, 0.02, 1),
	} {
		for _, l := range []layout.Layout{layout.Focus{}, layout.Centrality{}} {
			r := resultOf(t, l, g)
			if gap := leastGap(r.Pos) / r.Rings.At[len(r.Rings.At)-1].Radius; gap < 0.025 {
				t.Errorf("%s of %s: two nodes are %.3f radii apart", r.Name, name, gap)
			}
		}
	}
}

func TestRadialStressBeatsGraphlayouts(t *testing.T) {
	for _, row := range sample.SharedRows(t, "graphs/peers.tsv") {
		l := map[string]layout.Layout{
			"graphlayouts focus": layout.Focus{Node: "0"}, "graphlayouts centrality": layout.Centrality{},
		}[row[1]]
		var peer float64
		if _, err := fmt.Sscan(row[3], &peer); l == nil || err != nil {
			continue
		}
		g := sample.SharedGraph(t, "graphs/"+row[0]+".csv")
		if got := sample.Stress(sample.Adj(g), resultOf(t, l, g).Pos); got > peer {
			t.Errorf("%s on %s has stress %v, and ours %v", row[1], row[0], peer, got)
		}
	}
}

func TestRadialSearchParametersHaveTheirEffect(t *testing.T) {
	g := sample.ScaleFree(120, 2, 1)
	stress := func(name string, p layout.Params) float64 {
		l, err := layout.Named(name, p)
		if err != nil {
			t.Fatal(err)
		}
		return sample.Stress(sample.Adj(g), resultOf(t, l, g).Pos)
	}
	for _, name := range []string{"focus", "centrality", "focus_group", "centrality_group"} {
		full := stress(name, nil)
		for _, p := range []layout.Params{{"iter": 1}, {"tol": 10}} {
			if hasty := stress(name, p); hasty <= full {
				t.Errorf("%s with %v has stress %v, and without %v", name, p, hasty, full)
			}
		}
		if strings.HasPrefix(name, "centrality") && stress(name, layout.Params{"tseq": "0,1"}) == full {
			t.Errorf("%s ignores tseq", name)
		}
	}
}

func TestTseqGetsALastStageAtOne(t *testing.T) {
	g := sample.ScaleFree(40, 2, 1)
	short, whole := layout.Centrality{Tseq: []float64{0, 0.45, 0.9}}, layout.Centrality{Tseq: []float64{0, 0.45, 0.9, 1}}
	if !slices.Equal(resultOf(t, short, g).Pos, resultOf(t, whole, g).Pos) {
		t.Error("a tseq that ends at 0.9 gives other positions than with a 1 after it")
	}
}

func TestGroupsKeepToTheirSectors(t *testing.T) {
	g := sample.Islands(6, 8, 0.5, 0.02, 3)
	g.AddNode("hermit", graph.Attr("group", "of one"))
	g.AddEdge("0", "stranger")
	for _, c := range []struct {
		grouped, plain layout.Layout
		gap            float64
		warnings       int
	}{
		{layout.FocusGroup{Node: "3"}, layout.Focus{Node: "3"}, 10, 1},
		{layout.CentralityGroup{Shrink: new(0.0)}, layout.Centrality{}, 0, 1},
		{layout.CentralityGroup{Shrink: new(25.0), Scale: new(false)}, layout.Centrality{Scale: new(false)}, 25, 1},
		{layout.FocusGroup{Shrink: new(90.0)}, layout.Focus{}, 22.5, 2},
	} {
		r := resultOf(t, c.grouped, g)
		var radii []float64
		for _, p := range resultOf(t, c.plain, g).Pos {
			radii = append(radii, p.Len())
		}
		wantRadii(t, r, radii...)
		if len(r.Sectors) != 8 || len(r.Warnings) != c.warnings || leastGap(r.Pos) < 1e-3 {
			t.Fatalf("%d sectors, warnings %q, least gap %v", len(r.Sectors), r.Warnings, leastGap(r.Pos))
		}
		for v, p := range r.Pos {
			label := g.NodeAttrs().Column("group").At(v).String()
			s := r.Sectors[slices.IndexFunc(r.Sectors, func(s layout.Sector) bool { return strings.HasSuffix(s.Label, label) })]
			if angle := math.Mod(p.Angle()+2*math.Pi, 2*math.Pi); radii[v] > 0 && (angle < s.From || angle > s.To) {
				t.Errorf("node %s is at %v, outside %v", g.ID(v), angle, s)
			}
		}
		slices.SortFunc(r.Sectors, func(a, b layout.Sector) int { return int(1e6 * (a.From - b.From)) })
		for i, s := range r.Sectors[1:] {
			if gap := (s.From - r.Sectors[i].To) * 180 / math.Pi; math.Abs(gap-c.gap) > 1e-9 {
				t.Errorf("%v degrees before %v, want %v", gap, s, c.gap)
			}
		}
	}
}

func TestSectorWidths(t *testing.T) {
	g := sample.Parse("o-a o-b o-c o-d")
	filled(g.NodeAttrs(), 5, "team", func(v int) string { return []string{"boss", "x", "x", "x", "y"}[v] })
	for sectors, want := range map[string]float64{"proportional": 255, "equal": 170} {
		r := resultOf(t, layout.FocusGroup{Group: "team", Sectors: sectors}, g)
		if got := (r.Sectors[0].To - r.Sectors[0].From) * 180 / math.Pi; len(r.Sectors) != 2 || math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: %v, want two sectors and the first %v degrees wide", sectors, r.Sectors, want)
		}
	}
}

func TestSectorsKeepEdgesShort(t *testing.T) {
	// A cycle whose nodes and groups are numbered out of order is drawn as a cycle.
	const n = 35
	g := sample.Build(n, func(link func(u, v int)) {
		for i := range n {
			link(i*11%n, (i+1)*11%n)
		}
	})
	for i := range n {
		g.AddNode(g.ID(i*11%n), graph.Attr("group", i/5*3%7))
	}
	var length float64
	r := resultOf(t, layout.CentralityGroup{}, g)
	for e := range n {
		u, v := g.Ends(e)
		length += r.Pos[u].Dist(r.Pos[v])
	}
	if length > 2*math.Pi*100 {
		t.Errorf("the edges are %v long, more than the ring", length)
	}
}

func TestRadialRefusals(t *testing.T) {
	g := sample.Parse("ada-bo")
	filled(g.NodeAttrs(), 2, "huge", func(v int) float64 { return []float64{-1e308, 1e308}[v] })
	wantRefusal(t, layout.Focus{Node: "adda"}, g, `"ada"`)
	wantRefusal(t, layout.Centrality{Cent: "id"}, g, "which is text")
	wantRefusal(t, layout.Centrality{Cent: "huge"}, g, "too far apart")
	wantRefusal(t, layout.Centrality{Tseq: []float64{0, 0.5, 0.2}}, g, "increase")
	wantRefusal(t, layout.FocusGroup{Group: "team"}, g, "group: ")
	wantRefusal(t, layout.Focus{}, sample.Grid(10001, 1), "sparse_stress")
	wantRefusal(t, layout.Centrality{}, sample.Grid(10001, 1), "sparse_stress")
}

func TestRingsTimesAndLevelsTakeAwkwardGraphs(t *testing.T) {
	for _, text := range []string{"", "a", "a b", "a-b", "a-a", "a-b-c", "a b c", "a-b-a-b c-c", "a-c b-d c-e f", "a-b-c-d-a-c b-d"} {
		g := sample.Parse(text)
		filled(g.NodeAttrs(), g.NumNodes(), "lvl", func(v int) int { return v % 2 })
		filled(g.EdgeAttrs(), g.NumEdges(), "time", func(e int) int { return e % 2 })
		filled(g.EdgeAttrs(), g.NumEdges(), "far", func(e int) float64 { return []float64{1e-6, 1e6, 5.272340994043116}[e%3] })
		layouts := []layout.Layout{
			layout.Focus{}, layout.Focus{Weights: "far"}, layout.FocusGroup{Weights: "far"}, layout.Centrality{},
			layout.CentralityGroup{Group: "lvl"}, layout.Dynamic{}, layout.Multilevel{},
		}
		if g.NumNodes() != 1 {
			layouts = append(layouts, layout.Multilevel{Type: "separate"}, layout.Multilevel{Type: "fix1"}, layout.Multilevel{Type: "fix2"})
		}
		for _, l := range layouts {
			if r := resultOf(t, l, g); leastGap(r.Pos) == 0 {
				t.Errorf("%+v puts two nodes of %q on one spot", l, text)
			}
		}
		for _, f := range resultOf(t, layout.Dynamic{Weights: "far"}, g).Frames {
			if math.IsNaN(leastGap(f.Pos)) {
				t.Errorf("%q at time %s: %v", text, f.Label, f.Pos)
			}
		}
	}
}

func BenchmarkRadial(b *testing.B) {
	g := sample.ScaleFree(1000, 2, 1)
	for _, l := range []layout.Layout{layout.Focus{}, layout.Centrality{}, layout.FocusGroup{}} {
		b.Run(fmt.Sprintf("%T", l), func(b *testing.B) {
			for b.Loop() {
				resultOf(b, l, g)
			}
		})
	}
}
