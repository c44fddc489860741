package geom_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

// inked counts the squares of three pixels that any edge runs through.
func inked(edges []plot.EdgeGeometry) int {
	cells := map[[2]int]bool{}
	for _, e := range edges {
		for i, p := range e.Points[1:] {
			for step, steps := 0.0, math.Ceil(p.Dist(e.Points[i])); step < steps; step++ {
				q := e.Points[i].Lerp(p, step/steps)
				cells[[2]int{int(q.X / 3), int(q.Y / 3)}] = true
			}
		}
	}
	return len(cells)
}

func TestBundlesSaveInkAndKeepTheirEnds(t *testing.T) {
	flights := plot.Graph(data.Flights())
	for method, p := range map[string]plot.Plot{
		"hierarchy": plot.Graph(data.FlareImports()).Layout("dendrogram", layout.Params{"circular": true}), "path": flights, "force": flights,
	} {
		draw := func(tension float64) plot.Geometry {
			return geometry(t, p.Size(800, 600).Add(geom.EdgeBundle(geom.Bundle(method), geom.Tension(tension))))
		}
		bundled, straight := draw(1), draw(0)
		if share := float64(inked(bundled.Edges)) / float64(inked(straight.Edges)); share > 0.8 {
			t.Errorf("%s takes %.2f of the ink of straight lines", method, share)
		}
		g := map[bool]*graph.Graph{true: data.FlareImports(), false: data.Flights()}[method == "hierarchy"]
		for _, e := range bundled.Edges {
			u, v := g.Ends(e.Edge)
			if e.Points[0].Dist(bundled.Nodes[u].Center)+e.Points[len(e.Points)-1].Dist(bundled.Nodes[v].Center) > 1e-6 {
				t.Fatalf("%s: %s does not join its nodes", method, g.EdgeName(e.Edge))
			}
		}
		if want := map[bool]int{true: 764, false: 304}[method == "hierarchy"]; len(bundled.Edges) != want {
			t.Errorf("%s draws %d edges, want %d", method, len(bundled.Edges), want)
		}
	}
}

// detour is an edge's length as a multiple of the distance between its ends.
func detour(points []scene.Point) (length float64) {
	for i, p := range points[1:] {
		length += p.Dist(points[i])
	}
	return length / points[0].Dist(points[len(points)-1])
}

func TestPathsKeepToTheirDistortionAndDirection(t *testing.T) {
	for _, limit := range []float64{1.1, 2} {
		drawn := geometry(t, plot.Graph(data.Flights()).Add(geom.EdgeBundle(geom.MaxDistortion(limit), geom.Tension(1))))
		var most float64
		for _, e := range drawn.Edges {
			most = max(most, detour(e.Points))
		}
		if most > limit || most < 1+(limit-1)/2 {
			t.Errorf("under a limit of %v the longest detour is %v", limit, most)
		}
	}
	for edges, bends := range map[string]bool{"a-b-c a-c": true, "a-b c-b a-c": false} {
		drawn := geometry(t, plot.Graph(placed(edges, 0, 0, 2, 1, 4, 0)).Add(geom.EdgeBundle()))
		if got := detour(drawn.Edges[2].Points); got > 1.01 != bends {
			t.Errorf("%s: the long edge has a detour of %v", edges, got)
		}
	}
}

func TestOnlyCompatibleEdgesAttractEachOther(t *testing.T) {
	g := placed("a-b d-c e-f", 0, 0, 10, 0, 10, 1, 0, 1, 5, -4, 5.5, 6)
	drawn := geometry(t, plot.Graph(g).Add(geom.EdgeBundle(geom.Bundle("force"), geom.Tension(1), geom.Arrow("none"))))
	lower, upper := scene.Bounds(drawn.Edges[0].Points...), scene.Bounds(drawn.Edges[1].Points...)
	if gap := lower.Min.Y - upper.Max.Y; gap < -0.5 || gap > (lower.Max.Y-upper.Min.Y)/4 || len(drawn.Edges[2].Points) != 2 {
		t.Errorf("opposite edges side by side span %v and %v, and one across them has %d points", lower, upper, len(drawn.Edges[2].Points))
	}
}

func TestBundlesAreFoundOnce(t *testing.T) {
	var bundlings, drawings int
	ctx := layout.WithProgress(t.Context(), func(stage string, done, _ int) {
		if stage == "bundle" && done == 0 {
			bundlings++
		}
	})
	points := watched{geom.NodePoint(geom.Size(20)), func(*geom.Canvas, geom.Drawing) { drawings++ }}
	if err := plot.Graph(data.Flights()).Add(geom.EdgeBundle(geom.Bundle("force")), points).Render(ctx, io.Discard); err != nil {
		t.Fatal(err)
	}
	if bundlings != 1 || drawings < 2 {
		t.Errorf("it bundles %d times for %d drawings", bundlings, drawings)
	}
}

func TestBundlesOfAwkwardGraphs(t *testing.T) {
	for _, text := range []string{"", "a", "a-a", "a-b a-b b-a b-b b-c c-a", "a-b c-d-e-c f"} {
		g := sample.Parse(text)
		for _, method := range []string{"path", "force"} {
			if drawn := geometry(t, plot.Graph(g).Edges(geom.Bundle(method))); len(drawn.Edges) != g.NumEdges() {
				t.Errorf("%q by %s has %d edges", text, method, len(drawn.Edges))
			}
		}
		if drawn := geometry(t, plot.Graph(g).Layout("tree").Edges(geom.Bundle("hierarchy"))); len(drawn.Edges) != g.NumEdges() {
			t.Errorf("%q along its tree has %d edges", text, len(drawn.Edges))
		}
	}
	geometry(t, plot.Graph(placed("a-b-c-a", 1, 1, 1, 1, 1, 1)).Layout("manual").Edges(geom.Bundle("force")))
	p := plot.Graph(sample.Parse("a-b-c"))
	if _, err := p.Layout("circle").Edges(geom.Bundle("hierarchy")).WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), "circle is none") {
		t.Errorf("without a tree the error is %v", err)
	}
	if w := warningsIn(t, p.Layout("tree").Add(geom.EdgeBundle())); !slices.ContainsFunc(w, func(s string) bool { return strings.Contains(s, "none to bundle") }) {
		t.Errorf("without links the warnings are %q", w)
	}
}

func TestEveryOptionOfBundlesHasAnEffectOrIsRefused(t *testing.T) {
	g := placed("a-b-c a-c d-e", 0, 0, 4, 2, 8, 0, 0, -3, 8, -9)
	everyOptionCounts(t, "bundle", func(opts ...geom.Option) plot.Plot {
		return plot.Graph(g).Add(geom.NodePoint(), geom.EdgeBundle(append([]geom.Option{geom.LabelBy("text")}, opts...)...))
	})
}

func ExampleEdgeBundle() {
	g := graph.NewDirected()
	for _, branch := range [][2]string{{"app", "web"}, {"app", "data"}, {"web", "api"}, {"web", "ui"}, {"data", "db"}} {
		g.AddEdge(branch[0], branch[1], graph.Attr("kind", "holds"))
	}
	g.AddEdge("api", "db", graph.Attr("kind", "calls"))

	drawn, err := plot.Graph(g).
		Layout("dendrogram", layout.Params{"circular": true, "tree_edge": `kind == "holds"`}).
		Add(geom.EdgeBundle(geom.Tension(0.9)), geom.NodeText(geom.Filter("leaf"))).
		Geometry(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range drawn.Edges {
		fmt.Println(g.EdgeName(e.Edge), "is curved:", len(e.Points) > 2)
	}
	// Output: edge 6 ("api" -> "db") is curved: true
}

func BenchmarkEdgeBundle(b *testing.B) {
	for _, method := range []string{"path", "force"} {
		for _, nodes := range []int{1000, 10_000} {
			b.Run(fmt.Sprintf("%s/%d edges", method, 3*nodes), func(b *testing.B) {
				p := plot.Graph(sample.ScaleFree(nodes, 3, 1)).Layout("pmds").Add(geom.EdgeBundle(geom.Bundle(method)))
				for b.Loop() {
					if _, err := p.WriteTo(io.Discard); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
