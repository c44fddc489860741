package plot_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"html/template"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"gonum.org/v1/gonum/graph/simple"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

func islands() *graph.Graph {
	g := sample.Islands(3, 8, 0.6, 0.04, 1)
	for e := range g.NumEdges() {
		_ = g.EdgeAttrs().Set(e, graph.Attr("weight", 1+e*7%5), graph.Attr("kind", fmt.Sprint("kind ", e%2)))
	}
	return g
}

func geometry(t *testing.T, p plot.Plot) plot.Geometry {
	t.Helper()
	g, err := p.Geometry(context.Background())
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// warned renders a plot and returns its warnings too.
func warned(t *testing.T, p plot.Plot) (f svgtest.Figure, warnings string) {
	t.Helper()
	f = svgtest.Render(t, p.OnWarning(func(m string) { warnings += m + "\n" }))
	return f, warnings
}

type panicking struct{ geom.Layer }

func (panicking) Draw(context.Context, *geom.Canvas) (geom.Drawing, error) { panic("out of ink") }

func TestErrorsNameTheCause(t *testing.T) {
	p := plot.Graph(islands())
	for want, bad := range map[string]plot.Plot{
		"start with plot.Graph":                    {},
		"plot.Graph:":                              plot.Graph(nil).Layout("nonsense"),
		`no layout "stres" (did you mean "stress"`: p.Layout("stres"),
		`no parameter "itre"`:                      p.Layout("stress", layout.Params{"itre": 1}),
		`iter: want integer, got "many"`:           p.Layout("stress", layout.Params{"iter": "many"}),
		`cent: no node attribute "closenes"`:       p.LayoutWith(layout.Centrality{Cent: "closenes"}),
		"the layout is nil":                        p.LayoutWith(nil),
		"a layer is nil":                           p.Add(nil),
		`geom.NodePoint: fill_by: no node attribute "gruop" (did you mean "group"?)`: p.Add(geom.NodePoint(geom.FillBy("gruop"))),
		`attribute "group": it holds text, such as "g0"`:                             p.Nodes(geom.SizeBy("group")),
		"geom.EdgeLink: it does not use fill":                                        p.Edges(geom.Fill("red")),
		`fill: no colour "gery"`:                                                     p.Nodes(geom.Fill("gery")),
		"alpha: must be at most 1":                                                   p.Nodes(geom.Alpha(2)),
		"fill_scale needs fill_by":                                                   p.Nodes(func(s *geom.Settings) { s.FillScale = &scale.Scale{} }),
		`plot.ReorderEdges: no edge attribute "wieght"`:                              p.ReorderEdges("wieght"),
		`plot.Facet: no node attribute "kind"`:                                       p.Facet(plot.Facet{Nodes: "kind"}),
		"label_format needs label_by":                                                p.Edges(geom.LabelFormat("si")),
		"label_format has no effect":                                                 p.Nodes(geom.LabelBy("group"), geom.LabelFormat("si")),
		`no position "up"`:                                                           p.Legend("up"),
		"not -1":                                                                     p.Size(-1, 0),
		"theme:":                                                                     p.Theme(theme.Theme{}),
		"plot 2: geom.NodePoint":                                                     plot.Compose(2, p, p.Nodes(geom.Dash("blob"))),
		"composed of others":                                                         plot.Compose(1, p).Layout("circle"),
		"at least one column":                                                        plot.Compose(2),
		"out of ink":                                                                 p.Add(panicking{geom.NodePoint()}),
	} {
		var out bytes.Buffer
		if n, err := bad.WriteTo(&out); err == nil || !strings.Contains(err.Error(), want) || n != 0 || out.Len() > 0 {
			t.Errorf("error %v after %d bytes, want %q in it", err, out.Len(), want)
		}
	}
}

func TestWhatChangesNothingIsWarnedOf(t *testing.T) {
	p := plot.Graph(islands())
	for want, idle := range map[string]plot.Plot{
		`no value "g0 or g1"`: p.Nodes(geom.Filter("group == g0 or g1")),
		`no value "g7"`:       p.Nodes(geom.Filter("group in g1 | g7")),
		"there is one panel":  p.Facet(plot.Facet{Columns: 2}),
	} {
		if _, warnings := warned(t, idle); !strings.Contains(warnings, want) {
			t.Errorf("warnings %q, want %q in them", warnings, want)
		}
	}
	if svgtest.Render(t, p.Edges(geom.ArrowSize(9))).Source == svgtest.Render(t, p).Source {
		t.Error("arrow_size is ignored in an undirected graph")
	}
}

type fullDisk struct{ room int }

func (d *fullDisk) Write(b []byte) (int, error) {
	n := min(len(b), d.room)
	if d.room -= n; n < len(b) {
		return n, io.ErrShortWrite
	}
	return n, nil
}

func TestOutput(t *testing.T) {
	p, path := plot.Graph(islands()), filepath.Join(t.TempDir(), "figure.svg")
	want := svgtest.Render(t, p).Source
	if n, err := p.WriteTo(&fullDisk{100}); n != 100 || !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("a full disk gives %d, %v", n, err)
	}
	if err := p.Save(path); err != nil {
		t.Fatal(err)
	}
	if err := p.Nodes(geom.FillBy("nothing")).Save(path); err == nil {
		t.Error("a bad plot was saved")
	}
	if saved, _ := os.ReadFile(path); string(saved) != want {
		t.Error("the file does not hold the good figure")
	}
	figure, err := p.HTML(context.Background())
	var page strings.Builder
	if err := errors.Join(err, template.Must(template.New("").Parse("<p>{{.}}</p>")).Execute(&page, figure)); err != nil || page.String() != "<p>"+want+"</p>" {
		t.Errorf("the page does not hold the figure: %v", err)
	}
}

func TestAPlotIsAValue(t *testing.T) {
	g, th := islands(), theme.Light()
	sizes, l := scale.Scale{Range: []float64{2, 9}}, layout.Tree{Rooting: layout.Rooting{Root: []string{"0"}}}
	base := plot.Graph(g).LayoutWith(layout.Adjust{Layout: l}).Theme(th).Nodes(geom.FillBy("group"), geom.SizeBy("degree", sizes)).
		Add(geom.EdgeLink()).Add(geom.EdgeArc()).Add(geom.EdgeFan())
	points := base.Add(geom.NodePoint())
	want := svgtest.Render(t, points).Source
	base.Add(geom.NodeLabel()).Nodes(geom.Size(20)).ReorderEdges("weight")
	g.AddEdge("0", "new")
	th.Categories[0], sizes.Range[1], l.Root[0] = "red", 20, "5"
	if svgtest.Render(t, points).Source != want {
		t.Error("a later step changed an earlier plot")
	}
}

func TestManyRendersAtOnceOneCancelled(t *testing.T) {
	p := plot.Graph(islands()).Layout("centrality").Nodes(geom.FillBy("community"), geom.SizeBy("pagerank"))
	want := svgtest.Render(t, p).Source
	var wg sync.WaitGroup
	for i := range 8 {
		wg.Go(func() {
			ctx, cancel := context.WithCancel(context.Background())
			defer cancel()
			if i == 0 {
				ctx = layout.WithProgress(ctx, func(string, int, int) { cancel() })
			}
			var out strings.Builder
			if err := p.Render(ctx, &out); i == 0 && !errors.Is(err, context.Canceled) || i > 0 && out.String() != want {
				t.Errorf("render %d: error %v, %d bytes", i, err, out.Len())
			}
		})
	}
	wg.Wait()
}

func TestOneMoreLayerMovesAndRecoloursNothing(t *testing.T) {
	g := islands()
	g.AddEdge("far", "away")
	base := plot.Graph(g).Size(600, 400).Add(geom.EdgeLink(), geom.NodePoint(geom.FillBy("group")))
	for _, more := range []plot.Plot{
		base.Add(geom.NodeText(geom.ColorBy("id"))), base.Add(geom.NodeHull(geom.FillBy("community"))),
		base.Add(annotate.Note("3", "a note")).Title("A title"), base.ReorderEdges("weight"),
	} {
		if !slices.Equal(geometry(t, more).Layout.Pos, geometry(t, base).Layout.Pos) {
			t.Error("the layout changed")
		}
		if !slices.Equal(svgtest.Render(t, more).Values("nodes", "circle", "fill"), svgtest.Render(t, base).Values("nodes", "circle", "fill")) {
			t.Error("the colours changed")
		}
	}
}

func TestReorderEdgesSetsTheOrderOfDrawing(t *testing.T) {
	g := sample.Parse("a-b-c-d-e")
	for e, w := range []int{2, 3, 2, 1} {
		_ = g.EdgeAttrs().Set(e, graph.Attr("w", w), graph.Attr("n", e))
	}
	p := plot.Graph(g).Edges(geom.TooltipBy("n"), geom.ColorBy("n"))
	for want, p := range map[string]plot.Plot{
		"0123": p, "1023": p.ReorderEdges("w"), "3021": p.ReorderEdges("w", graph.Ascending), "1203": p.ReorderEdges("n").ReorderEdges("w"),
	} {
		var got string
		for _, e := range svgtest.Render(t, p).Find("edges", "path") {
			got += e.Tooltip
		}
		if got != want {
			t.Errorf("edges are drawn in the order %s, want %s", got, want)
		}
	}
}

func TestFarMarksComeFirst(t *testing.T) {
	drawn := geometry(t, plot.Graph(sample.Complete(6)).Layout("stress3d"))
	if !slices.IsSortedFunc(drawn.Nodes, func(a, b plot.NodeGeometry) int {
		return int(1e9 * (drawn.Layout.Depth[b.Node] - drawn.Layout.Depth[a.Node]))
	}) {
		t.Errorf("nodes are drawn in the order %v at depths %v", drawn.Nodes, drawn.Layout.Depth)
	}
}

func TestDefaultLayers(t *testing.T) {
	p, dag := plot.Graph(sample.Islands(3, 8, 0.6, 0.04, 1)), sample.Tree(7, 2)
	dag.SetDirected(true)
	for want, p := range map[string]plot.Plot{
		"edges nodes labels": p, "nodes": p.Add(geom.NodePoint()), "edges nodes": plot.Graph(dag),
		"annotations edges nodes labels":             p.Add(geom.NodeHull(geom.GroupBy("group"))),
		"annotations edges nodes annotations labels": p.Layout("focus"),
		"edges labels":       p.Edges().Add(geom.NodeText()),
		"edges nodes legend": plot.Graph(sample.Grid(20, 20)).Nodes(geom.FillBy("degree")),
	} {
		var layers []string
		for _, mark := range svgtest.Render(t, p).Marks[1:] {
			layers = append(layers, mark.Layer)
		}
		if got := strings.Join(slices.Compact(layers), " "); got != want {
			t.Errorf("the layers are %q, want %q", got, want)
		}
	}
}

func TestTakesAGonumGraph(t *testing.T) {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(7), simple.Node(3), 2.5))
	f := svgtest.Render(t, plot.Graph(g).Edges(geom.LabelBy("weight")))
	if got := f.Texts("labels"); !slices.Equal(got, []string{"2.5", "3", "7"}) {
		t.Errorf("the labels are %q", got)
	}
}

func TestReadersWarningsArePassedOn(t *testing.T) {
	g := islands()
	g.AddWarning("colours are not drawn")
	if _, warnings := warned(t, plot.Graph(g)); warnings != "colours are not drawn\n" {
		t.Errorf("the warnings are %q", warnings)
	}
}

func Example() {
	g := graph.New()
	g.AddEdge("ada", "grace")
	g.AddEdge("grace", "alan")
	g.AddNode("ada", graph.Attr("team", "core"))
	g.AddNode("grace", graph.Attr("team", "docs"))

	_, err := plot.Graph(g).
		Layout("centrality", layout.Params{"cent": "closeness"}).
		Add(annotate.DrawCircle(), geom.EdgeLink(), geom.NodePoint(geom.FillBy("team")), geom.NodeText()).
		OnWarning(func(message string) { fmt.Println(message) }).
		WriteTo(io.Discard)
	fmt.Println(err)
	// Output:
	// attribute "team": 1 of 3 values are missing, and get a neutral look
	// <nil>
}

// prepared is a layer that returns the same marks every time.
type prepared []scene.Mark

func (prepared) Declare(geom.Env) (geom.Declaration, error) { return geom.Declaration{}, nil }

func (l prepared) Draw(context.Context, *geom.Canvas) (geom.Drawing, error) {
	return geom.Drawing{Marks: l}, nil
}

func TestALayerMayKeepItsMarks(t *testing.T) {
	layer := prepared{{Shape: scene.Circle{Radius: 5}}}
	svgtest.Render(t, plot.Graph(islands()).Add(layer))
	if layer[0].Shape != (scene.Circle{Radius: 5}) {
		t.Errorf("the layer's mark became %v", layer[0].Shape)
	}
}

func TestLabelsKeepTypedNumbersAndShortenComputedOnes(t *testing.T) {
	g := graph.New()
	g.AddNode("a", graph.Attr("name", 12345.678), graph.Attr("logged in days", 4))
	g.AddNode("b", graph.Attr("name", 2.0/3), graph.Attr("logged in days", 9))
	g.AddNode("c", graph.Attr("name", 1.5), graph.Attr("logged in days", 1))
	p := plot.Graph(g).Nodes(geom.Filter(`"logged in days" > 3`))
	if got := svgtest.Render(t, p).Texts("labels"); !slices.Equal(got, []string{"12345.678", "0.6667"}) {
		t.Errorf("the labels are %q", got)
	}
}
