package geom_test

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

// recording is a layer's last drawing, with the positions that it had.
type recording struct {
	geom.Drawing
	pos []scene.Point
}

// recorder passes on what a layer draws, and keeps it.
type recorder struct {
	geom.Layer
	last *recording
}

func (r recorder) Declare(env geom.Env) (geom.Declaration, error) {
	d, err := r.Layer.Declare(env)
	if prepare := d.Prepare; prepare != nil {
		d.Prepare = func(ctx context.Context, c *geom.Canvas) (geom.Layer, error) {
			prepared, err := prepare(ctx, c)
			return recorder{prepared, r.last}, err
		}
	}
	return d, err
}

func (r recorder) Draw(ctx context.Context, c *geom.Canvas) (geom.Drawing, error) {
	d, err := r.Layer.Draw(ctx, c)
	*r.last = recording{d, c.Pos}
	return d, err
}

func record(t *testing.T, g *graph.Graph, layer geom.Layer) (last recording) {
	t.Helper()
	geometry(t, plot.Graph(g).Layout("manual").Size(500, 400).OnWarning(func(string) {}).Add(recorder{layer, &last}))
	return last
}

// covering lists the marks that lie on a point.
func (r recording) covering(p scene.Point) (marks []int) {
	for i, m := range r.Marks {
		if curve.Inside(m.Shape)(p) {
			marks = append(marks, i)
		}
	}
	return marks
}

func areaOf(shape scene.Shape) (area float64) {
	if disc, ok := shape.(scene.Circle); ok {
		return math.Pi * disc.Radius * disc.Radius
	}
	corners := curve.Stroke(shape).Flatten(0.001)
	for i, p := range corners {
		area += p.Cross(corners[(i+1)%len(corners)]) / 2
	}
	return area
}

func TestSlicesAreTrueToTheirValues(t *testing.T) {
	g := placed("a-b a-c a-d a-b e", 0, 0, 1, 0, 0, 1, 1, 1, 2, 2)
	g.AddNode("a", graph.Attr("reads", 1), graph.Attr("writes", 7))
	_ = g.EdgeAttrs().Set(2, graph.Attr("half", "h2"))
	for attrs, want := range map[string][]float64{
		"reads, writes, 2 * reads": {0.1, 0.7, 0.2},
		"half":                     {0.25, 0.5, 0.25}, // of the edges, since those have it
		"degree":                   {0.5, 0.5},        // of the neighbours
	} {
		drawn := record(t, g, geom.NodePie(geom.SlicesBy(attrs), geom.Size(20), geom.Filter("id == a")))
		if len(drawn.Marks) != len(want) {
			t.Fatalf("%s: %d slices, want %d", attrs, len(drawn.Marks), len(want))
		}
		for i, m := range drawn.Marks {
			if share := areaOf(m.Shape) / (math.Pi * 400); math.Abs(share-want[i]) > 0.001 || i > 0 && m.Style.Fill == drawn.Marks[i-1].Style.Fill {
				t.Errorf("%s: slice %d has the share %v and the fill %v, want %v and one of its own", attrs, i, share, m.Style.Fill, want[i])
			}
		}
		if first := drawn.covering(drawn.pos[0].Add(scene.Point{X: 1, Y: -15})); !slices.Equal(first, []int{0}) {
			t.Errorf("%s: just past the top lie the slices %v", attrs, first)
		}
	}
	if warnings := record(t, g, geom.NodePie(geom.SlicesBy("half"))).Warnings; len(warnings) != 1 || !strings.Contains(warnings[0], `"e"`) {
		t.Errorf("a node without edges gives the warnings %q", warnings)
	}
}

func TestSlicesHaveTheColoursOfTheirEdgesAndOneLegend(t *testing.T) {
	figure := svgtest.Render(t, plot.Graph(placed("a-b-c", 0, 0, 1, 0, 1, 1)).Add(geom.EdgeLink(geom.ColorBy("half"), geom.Arrow("none")), geom.NodePie(geom.SlicesBy("half"))))
	if lines, ends := figure.Values("edges", "path", "stroke"), figure.Values("nodes", "circle", "fill"); len(lines) != 2 || !slices.Equal(lines, ends) {
		t.Errorf("the edges are %v, and the pies at their outer ends %v", lines, ends)
	}
	if texts := figure.Texts("legend"); !slices.Equal(texts, []string{"half", "h0", "h1"}) {
		t.Errorf("the legend reads %q", texts)
	}
}

func TestEachPointBelongsToTheCellOfItsNearestNode(t *testing.T) {
	const radius = 70
	g := placed("a-b-c-d-e-f-g", 0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 1.3, 0.4, 6, 3)
	drawn := record(t, g, geom.NodeVoronoi(geom.MaxRadius(radius)))
	for x := -300.3; x < 300; x += 11 {
		for y := -200.3; y < 200; y += 11 {
			p := scene.Point{X: x, Y: y}
			var want []int
			nearest := slices.MinFunc(drawn.pos, func(a, b scene.Point) int { return int(1e6 * (a.Dist(p) - b.Dist(p))) })
			if nearest.Dist(p) < radius {
				want = []int{slices.Index(drawn.pos, nearest)}
			}
			if got := drawn.covering(p); !slices.Equal(got, want) && math.Abs(nearest.Dist(p)-radius) > 0.1 {
				t.Fatalf("%v lies in the cells %v, want %v", p, got, want)
			}
		}
	}
}

func TestDensityFollowsTheEdgesAndTheirWeights(t *testing.T) {
	g := placed("a-b c-d c-d c-d c-d", 0, 0, 0, 3, 4, 0, 4, 3)
	for _, c := range []struct {
		option      geom.Option
		left, right int
	}{{nil, 2, 8}, {geom.WeightBy("if(n == 0, 8, 1)"), 8, 4}, {geom.Filter("n < 3"), 2, 4}, {geom.Bands(4), 1, 4}} {
		drawn := record(t, g, geom.EdgeDensity(c.option))
		left, right := drawn.pos[0].Lerp(drawn.pos[1], 0.5), drawn.pos[2].Lerp(drawn.pos[3], 0.5)
		got := [3]int{len(drawn.covering(left)), len(drawn.covering(left.Lerp(right, 0.5))), len(drawn.covering(right))}
		if want := [3]int{c.left, 0, c.right}; got != want {
			t.Errorf("left, between and right lie %v bands, want %v", got, want)
		}
	}
}

func TestAConcaveHullHoldsItsNodesAndLeavesOutABay(t *testing.T) {
	g := graph.New()
	for i := range 40 {
		p := scene.Polar(float64(9+i%2), float64(i)/8)
		g.AddNode(fmt.Sprint(i), graph.Attr("x", p.X), graph.Attr("y", p.Y), graph.Attr("team", "rim"))
	}
	g.AddNode("middle", graph.Attr("x", 0), graph.Attr("y", 0))
	for concavity, want := range map[float64]int{0: 1, 0.7: 0} {
		drawn := record(t, g, geom.NodeHull(geom.GroupBy("team"), geom.Concavity(concavity)))
		if got := len(drawn.covering(drawn.pos[40])); got != want {
			t.Errorf("concavity %v: %d hulls hold the middle, want %d", concavity, got, want)
		}
		for v, p := range drawn.pos[:40] {
			if len(drawn.covering(p.Add(scene.Polar(7, float64(v))))) != 1 {
				t.Errorf("concavity %v: node %d lacks its padding", concavity, v)
			}
		}
	}
}

func groundLayers() map[string]geom.Layer {
	return map[string]geom.Layer{
		"pie": geom.NodePie(geom.SlicesBy("degree, in_degree")), "voronoi": geom.NodeVoronoi(), "density": geom.EdgeDensity(),
		"hull": geom.NodeHull(geom.Filter("degree >= 0"), geom.Concavity(1), geom.Padding(0)),
	}
}

func TestPiesCellsBandsAndHullsOnAwkwardGraphs(t *testing.T) {
	for name, layer := range groundLayers() {
		for _, g := range []*graph.Graph{graph.New(), placed("a", 0, 0), placed("a-a", 0, 0), placed("a-b", 1, 1, 1, 1), placed("a-b-c", 0, 0, 1, 1, 2, 2)} {
			source := svgtest.Render(t, plot.Graph(g).OnWarning(func(string) {}).Add(layer)).Source
			if strings.Contains(source, "NaN") || strings.Contains(source, " id=") || strings.Contains(source, "<image") {
				t.Errorf("%s on %d nodes:\n%s", name, g.NumNodes(), source)
			}
		}
	}
}

func TestBadSlicesAndWeightsAreNamed(t *testing.T) {
	for want, layer := range map[string]geom.Layer{
		"needs slices_by":                       geom.NodePie(),
		`is -1 for node "a"`:                    geom.NodePie(geom.SlicesBy("n, n - 1")),
		"holds fractions":                       geom.NodePie(geom.SlicesBy("pagerank")),
		`did you mean "half"`:                   geom.NodePie(geom.SlicesBy("hlaf")),
		"holds text":                            geom.NodePie(geom.SlicesBy("n, text")),
		`from "a" to "b" has the weight -1`:     geom.EdgeDensity(geom.WeightBy("n - 1")),
		`from "b" to "c" has no finite weight,`: geom.EdgeDensity(geom.WeightBy("if(n == 0, 1)")),
	} {
		if _, err := plot.Graph(placed("a-b-c", 0, 0, 1, 0, 1, 1)).Add(layer).WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
}

// BenchmarkPiesCellsBandsAndHulls times a figure of each layer at one size and at ten times that.
func BenchmarkPiesCellsBandsAndHulls(b *testing.B) {
	for _, n := range []int{5_000, 50_000} {
		g := sample.ScaleFree(n, 2, 1)
		for name, layer := range groundLayers() {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				for b.Loop() {
					p := plot.Graph(g).Layout("grid").OnWarning(func(string) {}).Add(layer, geom.NodePoint())
					if _, err := p.WriteTo(io.Discard); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
