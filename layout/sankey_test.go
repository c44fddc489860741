package layout_test

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// flowsOf builds a directed graph from words such as "a-b", with a weight for each edge in turn.
func flowsOf(text string, weights ...float64) *graph.Graph {
	g := madeDirected(sample.Parse(text))
	filled(g.EdgeAttrs(), g.NumEdges(), "weight", func(e int) float64 { return weights[e] })
	return g
}

// randomFlows has n nodes in some stages, and two flows a node that skip up to two stages. A share of them lead back.
func randomFlows(seed uint64, n, stages int, back float64) *graph.Graph {
	random, per := rng.New(seed), n/stages
	g := madeDirected(sample.Build(n, func(link func(u, v int)) {
		for range 2 * n {
			stage := random.IntN(stages - 1)
			u, v := stage*per+random.IntN(per), min(stage+1+random.IntN(5)/2, stages-1)*per+random.IntN(per)
			if random.Float64() < back {
				u, v = v, []int{u, v}[random.IntN(4)/3]
			}
			link(u, v)
		}
	}))
	filled(g.EdgeAttrs(), g.NumEdges(), "weight", func(int) float64 { return math.Exp(5 * random.Float64()) })
	return g
}

func edgeValues(r *layout.Result, name string) string {
	c := r.EdgeColumns[slices.IndexFunc(r.EdgeColumns, func(c *graph.Column) bool { return c.Name() == name })]
	var values []string
	for e := range r.Routes {
		values = append(values, c.At(e).String())
	}
	return strings.Join(values, " ")
}

// wantEachToDiffer wants a result of its own from each layout.
func wantEachToDiffer(t *testing.T, g *graph.Graph, layouts ...layout.Layout) {
	t.Helper()
	var seen []string
	for _, l := range layouts {
		r := resultOf(t, l, g)
		geometry := fmt.Sprint(r.Pos, r.Routes, r.TwinRoutes, r.Areas, r.TwinCells, r.Backdrop)
		if i := slices.Index(seen, geometry); i >= 0 {
			t.Errorf("%+v draws the same as %+v", l, layouts[i])
		}
		seen = append(seen, geometry)
	}
}

// sankeyFault is the first way in which a drawing is untrue to its flows.
func sankeyFault(g *graph.Graph, r *layout.Result) string {
	const slack = 1e-6
	weight := func(e int) float64 { return g.EdgeAttrs().Column("weight").At(e).Float() }
	scale, ports := r.Ribbons[0].Width/weight(0), map[[2]int][][2]float64{}
	for e, ribbon := range r.Ribbons {
		if math.Abs(ribbon.Width-scale*weight(e)) > slack {
			return fmt.Sprintf("%s is %v wide", g.EdgeName(e), ribbon.Width)
		}
		u, v := g.Ends(e)
		for side, end := range []scene.Point{r.Routes[e][0].To, curve.End(r.Routes[e])} {
			node := []int{u, v}[side]
			bar, low, high := r.Areas[node].Bounds(), end.Y-ribbon.Width/2, end.Y+ribbon.Width/2
			if math.Abs(end.X-[]float64{bar.Max.X, bar.Min.X}[side]) > slack || low < bar.Min.Y-slack || high > bar.Max.Y+slack {
				return g.EdgeName(e) + " misses its bar"
			}
			for _, y := range []float64{low, high} {
				if !slices.ContainsFunc(ribbon.Outline, func(s scene.Segment) bool { return s.To.Dist(scene.Point{X: end.X, Y: y}) < slack }) {
					return "the outline of " + g.EdgeName(e) + " is not as wide as its weight"
				}
			}
			key := [2]int{node, side}
			if slices.ContainsFunc(ports[key], func(p [2]float64) bool { return min(p[1], high)-max(p[0], low) > slack }) {
				return g.EdgeName(e) + " lies on another at its bar"
			}
			ports[key] = append(ports[key], [2]float64{low, high})
		}
		inside, border := curve.Inside(ribbon.Outline), ribbon.Outline.Flatten(0.1)
		for w, area := range r.Areas {
			bar := area.Bounds().Grow(-1e-3)
			if ribbon.Outline.Bounds().Overlaps(bar) && (inside(area.Center) || slices.ContainsFunc(border, bar.Contains)) {
				return g.EdgeName(e) + " runs through " + g.ID(w)
			}
		}
	}
	var bars []scene.Rect
	for _, area := range r.Areas {
		bars = append(bars, area.Bounds())
	}
	if overlappingPairs(bars) > 0 {
		return "bars overlap"
	}
	return ""
}

func TestSankeyIsTrueToItsFlows(t *testing.T) {
	for seed := range uint64(16) {
		g := randomFlows(seed, 12+2*int(seed), 3+int(seed%5), float64(seed%2)*0.2)
		l := layout.Sankey{Align: []string{"justify", "left", "right", "center"}[seed/2%4]}
		if seed%3 == 0 {
			l.SortBy = "id"
		}
		if fault := sankeyFault(g, resultOf(t, l, g)); fault != "" {
			t.Errorf("seed %d: %s", seed, fault)
		}
	}
}

func TestSankeyKeepsARibbonsWidthOnASlope(t *testing.T) {
	g := flowsOf("a-d b-c a-c b-d", 1, 1, 3, 3)
	r, err := layout.Run(t.Context(), layout.Sankey{SortBy: "id"}, layout.Input{Graph: g, Panel: scene.Size{W: 500, H: 600}})
	if err != nil {
		t.Fatal(err)
	}
	middle, border, least := curve.NewWalk(r.Routes[0]).At(0.5), r.Ribbons[0].Outline.Flatten(0.01), math.Inf(1)
	for i := 1; i < len(border); i++ {
		least = min(least, math.Sqrt(curve.GapSquared(middle, border[i-1], border[i])))
	}
	if share := 2 * least / r.Ribbons[0].Width; math.Abs(share-1) > 0.05 {
		t.Errorf("at its middle it has %.2f of its width", share)
	}
}

func TestSankeyTurnsTheLightestFlowOfACycleAndNoOther(t *testing.T) {
	g := flowsOf("in-a a-b b-c c-a c-x x-y y-x y-y", 1, 50, 2, 40, 0.1, 9, 3, 1)
	if got := edgeValues(resultOf(t, layout.Sankey{}, g), "reversed"); got != "false false true false false false true true" {
		t.Errorf("reversed is %s", got)
	}
}

func TestSankeyOfAStateMachineTurnsOnlyTheWayBackToItsStart(t *testing.T) {
	g := madeDirected(sample.Parse("start-a-b-c-end a-c b-x-end b-y-end end-start"))
	if got := edgeValues(resultOf(t, layout.Sankey{}, g), "reversed"); got != strings.Repeat("false ", 9)+"true" {
		t.Errorf("reversed is %s", got)
	}
}

func TestSankeyUntanglesATree(t *testing.T) {
	g := madeDirected(randomTree(3, 30))
	if count := crossingPairs(g, resultOf(t, layout.Sankey{}, g)); count > 0 {
		t.Errorf("%d pairs cross", count)
	}
}

func TestSankeyOfEnergyCrossesLessThanD3(t *testing.T) {
	const d3 = 131
	g, err := graphio.ReadFile(sample.Shared(t, "files/json/d3-sankey-energy.json"))
	if err != nil {
		t.Fatal(err)
	}
	if count := crossingPairs(g, resultOf(t, layout.Sankey{}, g)); count > d3 {
		t.Errorf("%d pairs cross", count)
	}
}

func TestSankeyParameters(t *testing.T) {
	g := flowsOf("a-b-c-d a-e f-c g-h-d", 5, 4, 6, 1, 2, 1, 3)
	for align, want := range map[string]string{"justify": "0 1 2 3 3 0 0 1", "left": "0 1 2 3 1 0 0 1", "right": "0 1 2 3 3 1 1 2", "center": "0 1 2 3 1 1 1 2"} {
		if got := nodeValues(resultOf(t, layout.Sankey{Align: align}, g), "layer"); got != want {
			t.Errorf("%s gives the columns %s, want %s", align, got, want)
		}
	}
	wantEachToDiffer(t, g, layout.Sankey{}, layout.Sankey{Weight: "1"}, layout.Sankey{Weight: "weight * weight"}, layout.Sankey{Layer: "degree"},
		layout.Sankey{NodeWidth: 30}, layout.Sankey{NodeDistance: 30}, layout.Sankey{SortBy: "id"}, layout.Sankey{SortBy: "id", Descending: true})
	if r := resultOf(t, layout.Sankey{SortBy: "id", Descending: true}, g); r.Pos[6].Y < r.Pos[5].Y || r.Pos[5].Y < r.Pos[0].Y {
		t.Error("g, f and a are not in that order from the top")
	}
	wantRefusal(t, layout.Sankey{Layer: "degree", Align: "left"}, g, "align: it has no effect with layer")
}

func TestRibbonsNameTheRowOfABadWeight(t *testing.T) {
	texts := func(weights ...string) *graph.Graph {
		g := madeDirected(sample.Parse("a-b-c"))
		_ = g.EdgeAttrs().SetColumn(graph.ParseColumn("Value", weights))
		return g
	}
	for _, l := range []layout.Layout{layout.Sankey{}, layout.Chord{}} {
		wantRefusal(t, l, flowsOf("a-b-c", 1, -2), `edge 2 ("b" -> "c") has weight = -2`)
		wantRefusal(t, l, flowsOf("a-b-c", 1, math.Inf(1)), `edge 2 ("b" -> "c")`)
		wantRefusal(t, l, texts("3", "lots"), `edge 2 ("b" -> "c") has Value = "lots"`)
		wantRefusal(t, l, flowsOf("a-b-c", 0, 0), "adds up to 0")
		r := resultOf(t, l, flowsOf("a-b-c", 1, math.NaN()))
		if len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], `edge 2 ("b" -> "c") has no "weight"`) || r.Ribbons[1].Width != 0 {
			t.Errorf("a missing weight gives %q and the width %v", r.Warnings, r.Ribbons[1].Width)
		}
		for _, g := range []*graph.Graph{texts("$1,000", "$3,000"), flowsOf("a-b-c", 1e-300, 3e-300), flowsOf("a-b-c", 1e300, 3e300)} {
			if r := resultOf(t, l, g); math.Abs(r.Ribbons[1].Width/r.Ribbons[0].Width-3) > 1e-9 {
				t.Errorf("the widths are %v and %v", r.Ribbons[0].Width, r.Ribbons[1].Width)
			}
		}
		if r := resultOf(t, l, withLengths(sample.Parse("a-b"), func(int) float64 { return 2 })); !reflect.DeepEqual(r.Warnings,
			[]string{`each edge counts as 1; set weight to an attribute such as "length", or to 1`}) {
			t.Errorf("an unused number gives %q", r.Warnings)
		}
	}
}

func ExampleSankey() {
	g := graph.NewDirected()
	g.AddEdge("ore", "mill", graph.Attr("weight", 80))
	g.AddEdge("mill", "cars", graph.Attr("weight", 100))
	g.AddEdge("cars", "mill", graph.Attr("weight", 20)) // as scrap

	r, err := layout.Run(context.Background(), layout.Sankey{}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	for e, ribbon := range r.Ribbons {
		fmt.Printf("%s: %.2f of the first, reversed %v\n", g.EdgeName(e), ribbon.Width/r.Ribbons[0].Width, r.EdgeColumns[0].At(e))
	}
	// Output:
	// edge 1 ("ore" -> "mill"): 1.00 of the first, reversed false
	// edge 2 ("mill" -> "cars"): 1.25 of the first, reversed false
	// edge 3 ("cars" -> "mill"): 0.25 of the first, reversed true
}

// BenchmarkFlowLayouts runs each at one size and at ten times that.
func BenchmarkFlowLayouts(b *testing.B) {
	for _, name := range []string{"matrix", "sankey", "chord", "hive", "fabric", "geo"} {
		for _, n := range []int{3_000, 30_000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				g, random := randomFlows(1, n, 6, 0), rng.New(1)
				filled(g.NodeAttrs(), n, "lon", func(int) float64 { return random.Between(-180, 180) })
				filled(g.NodeAttrs(), n, "lat", func(int) float64 { return random.Between(-60, 70) })
				l, _ := layout.Named(name)
				for b.Loop() {
					resultOf(b, l, g)
				}
			})
		}
	}
}
