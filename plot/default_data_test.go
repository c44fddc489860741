package plot_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

func weighted[T graph.Scalar](weights ...T) *graph.Graph {
	g := sample.Grid(len(weights)+1, 1)
	_ = g.EdgeAttrs().SetColumn(graph.NewColumn("weight", weights))
	return g
}

// distinct lists the different values that the lines of a figure's edges have for an attribute.
func distinct(f svgtest.Figure, attr string) []string {
	values := f.Values("edges", "path", attr)
	slices.Sort(values)
	return slices.Compact(values)
}

func TestDefaultEdgesShowTheirWeight(t *testing.T) {
	hinted := weighted(1, 5, 9)
	hinted.SetLook(graph.Look{Arrangement: "distances"})
	for name, c := range map[string]struct {
		p              plot.Plot
		widths, dashes int
		legend         string
	}{
		"weights":            {plot.Graph(weighted(1, 5, 9)), 3, 1, "weight"},
		"signed weights":     {plot.Graph(weighted(-0.8, 0.2, 0.8)), 2, 2, "negative"},
		"money":              {plot.Graph(weighted("$100", "$500", "$900")), 3, 1, "$400"},
		"equal weights":      {plot.Graph(weighted(2, 2)), 1, 1, ""},
		"text":               {plot.Graph(weighted("light", "heavy")), 1, 1, ""},
		"a width of its own": {plot.Graph(weighted(1, 5, 9)).Edges(geom.Width(2)), 1, 1, ""},
		"a layer of its own": {plot.Graph(weighted(1, 5, 9)).Add(geom.EdgeLink()), 1, 1, ""},
		"a diagram's hints":  {plot.Graph(hinted), 1, 1, ""},
	} {
		f := svgtest.Render(t, c.p)
		widths, dashes, legend := distinct(f, "stroke-width"), distinct(f, "stroke-dasharray"), f.Texts("legend")
		if len(widths) != c.widths || len(dashes) != c.dashes || (c.legend == "") != (legend == nil) || legend != nil && !slices.Contains(legend, c.legend) {
			t.Errorf("%s: the widths are %q, the dashes %q and the legend %q", name, widths, dashes, legend)
		}
	}
}

func TestAHeapOfParallelEdgesIsDrawnAsOne(t *testing.T) {
	g := sample.Parse(strings.Repeat("a-b b-a ", 6) + "b-c b-c c-a")
	_ = g.EdgeAttrs().SetColumn(graph.ColumnFunc("kind", 15, func(e int) graph.Value { return graph.ValueOf(e < 9) }))
	p := plot.Graph(g)
	f, warnings := warned(t, p)
	if lines := f.Find("edges", "path"); len(lines) != 3 || len(distinct(f, "stroke-width")) != 3 || !strings.Contains(warnings, `14 parallel edges, such as the 12 between "a" and "b"`) {
		t.Errorf("there are %d lines of the widths %q; warnings %q", len(lines), distinct(f, "stroke-width"), warnings)
	}
	drawn := geometry(t, p)
	for _, edge := range drawn.Edges {
		if from, _ := g.Ends(edge.Edge); len(edge.Points) != 2 || edge.Points[0].Dist(drawn.Nodes[from].Center) > 10 || len(drawn.Edges) != 15 {
			t.Errorf("of %d edges, number %d runs along %v", len(drawn.Edges), edge.Edge, edge.Points)
		}
	}
	if lines := svgtest.Render(t, p.Facet(plot.Facet{Edges: "kind"})).Find("edges", "path"); len(lines) != 4 {
		t.Errorf("two panels have %d lines, want 1 and 3", len(lines))
	}
	for name, p := range map[string]plot.Plot{
		"a layer": p.Add(geom.EdgeLink()), "a mapping": p.Edges(geom.ColorBy("kind")), "a width": p.Edges(geom.Width(1)),
		"a few": plot.Graph(sample.Parse(strings.Repeat("a-b b-c c-a ", 5))),
	} {
		if f, warnings := warned(t, p); len(f.Find("edges", "path")) != 15 || warnings != "" {
			t.Errorf("with %s there are %d lines; warnings %q", name, len(f.Find("edges", "path")), warnings)
		}
	}
}

func TestDefaultNodesShowTwoModes(t *testing.T) {
	typed := func(sides ...int) *graph.Graph {
		g := sample.Grid(len(sides), 1)
		_ = g.NodeAttrs().SetColumn(graph.NewColumn("bipartite", sides))
		return g
	}
	table := graph.New()
	for i := range 12 {
		table.AddEdge(fmt.Sprint("service ", i/3), fmt.Sprint("host ", i%3))
	}
	for name, c := range map[string]struct {
		g       *graph.Graph
		circles int
		legend  []string
	}{
		"an attribute":          {typed(0, 1, 0), 2, []string{"bipartite", "0", "1"}},
		"an edge within a side": {typed(0, 1, 1), 3, nil},
		"two columns":           {table, 4, []string{"side", "from", "to"}},
		"a mere grid":           {sample.Grid(4, 4), 16, nil},
	} {
		f := svgtest.Render(t, plot.Graph(c.g))
		if circles := len(f.Find("nodes", "circle")); circles != c.circles || !slices.Equal(f.Texts("legend"), c.legend) {
			t.Errorf("%s: there are %d circles and the legend %q", name, circles, f.Texts("legend"))
		}
	}
}

func TestTheHubsOfALargeGraphAreNamed(t *testing.T) {
	numbered, named := sample.ScaleFree(1500, 4, 1), sample.ScaleFree(1500, 4, 1)
	_ = named.NodeAttrs().SetColumn(graph.ColumnFunc("name", 1500, func(v int) graph.Value { return graph.ValueOf(fmt.Sprint("host ", v)) }))
	simple, hub := sample.Adj(numbered), 0
	for v := range simple.N() {
		if simple.Degree(v) > simple.Degree(hub) {
			hub = v
		}
	}
	for _, c := range []struct {
		g     *graph.Graph
		name  string
		count int
	}{{numbered, fmt.Sprint(hub), 10}, {named, fmt.Sprint("host ", hub), 30}} {
		p := plot.Graph(c.g).Layout("tfdp", map[string]any{"iter": 40})
		labels := svgtest.Render(t, p).Find("labels", "text")
		i := slices.IndexFunc(labels, func(e svgtest.Element) bool { return e.Text == c.name })
		if i < 0 || len(labels) > c.count || len(labels) < c.count*4/5 {
			t.Fatalf("%d nodes are named, want about %d with %q", len(labels), c.count, c.name)
		}
		if away := geometry(t, p).Nodes[hub].Center.Dist(scene.Point{X: labels[i].Num("x"), Y: labels[i].Num("y")}); away > 50 {
			t.Errorf("the hub's name is %.0f pixels from it", away)
		}
	}
	if labels := svgtest.Render(t, plot.Graph(sample.Grid(20, 20))).Texts("labels"); labels != nil {
		t.Errorf("a mesh of numbers has the labels %q", labels)
	}
}

func TestInkFollowsWhatAPanelHolds(t *testing.T) {
	g := sample.Complete(50)
	_ = g.EdgeAttrs().SetColumn(graph.ColumnFunc("rare", g.NumEdges(), func(e int) graph.Value { return graph.ValueOf(e%100 == 0) }))
	opacities := distinct(svgtest.Render(t, plot.Graph(g).Layout("circle").Facet(plot.Facet{Edges: "rare"})), "stroke-opacity")
	if len(opacities) != 2 || opacities[0] != "" {
		t.Errorf("a sparse and a dense panel have the opacities %q; want the first opaque", opacities)
	}
}

func TestTreesOfPointsNeedNoArrowheads(t *testing.T) {
	for text, want := range map[string]string{"a-b-c a-d": "none", "c-b-a d-a": "none", "a-b-c a-d d-c": "to"} {
		g := sample.Parse(text)
		g.SetDirected(true)
		p := plot.Graph(g).Layout("tree")
		if got, asked := geometry(t, p).Edges[0].Heads, geometry(t, p.Edges(geom.Arrow("to"))).Edges[0].Heads; got != want || asked != "to" {
			t.Errorf("%s: the heads are %q, and %q if asked for; want %q", text, got, asked, want)
		}
	}
}

func TestALoopGrowsWithItsWidth(t *testing.T) {
	span := func(width float64) float64 {
		return scene.Bounds(geometry(t, plot.Graph(sample.Parse("a-a")).Edges(geom.Width(width))).Edges[0].Points...).Size().W
	}
	if thin, wide := span(1), span(8); wide < thin+2*8 {
		t.Errorf("a loop spans %.0f pixels at the width 1, and %.0f at 8", thin, wide)
	}
}

func TestAMetroMapSlantsItsCrowdedNames(t *testing.T) {
	g := graph.New()
	for i := range 40 {
		g.AddNode(fmt.Sprint("Long station name ", i), graph.Attr("x", i), graph.Attr("y", 0))
		if i > 0 {
			g.AddEdge(g.ID(i-1), g.ID(i))
		}
	}
	g.AddNode("Spur", graph.Attr("x", 0), graph.Attr("y", 1))
	g.AddEdge("Spur", g.ID(0))
	f, warnings := warned(t, plot.Graph(g).Layout("metro"))
	if slanted := strings.Count(f.Source, "rotate(-45"); slanted < 20 || strings.Contains(warnings, "left out") {
		t.Errorf("%d of 41 names are slanted; warnings %q", slanted, warnings)
	}
}

func TestLayersKeepRoomForTheNamesOfPoints(t *testing.T) {
	g := readDOT(t, "digraph { gateway -> {search recs cart auth}; {search recs cart} -> catalog; {cart auth} -> redis; auth -> postgres; catalog -> postgres }")
	for _, subtype := range []string{"down", "right"} {
		p := plot.Graph(g).Layout("layered", map[string]any{"subtype": subtype}).Add(geom.EdgeLink(), geom.NodePoint(), geom.NodeText())
		labels := svgtest.Render(t, p).Find("labels", "text")
		for _, edge := range geometry(t, p).Edges {
			for _, label := range labels {
				if slices.ContainsFunc(edge.Points, textBounds(label).Grow(-1).Contains) || len(labels) != g.NumNodes() {
					t.Errorf("%s: edge %d runs through %q, one of %d names", subtype, edge.Edge, label.Text, len(labels))
				}
			}
		}
	}
}

func TestTheLegendsOfBoxesAreSmall(t *testing.T) {
	g := valued(0, 400, 900)
	_ = g.NodeAttrs().SetColumn(graph.NewColumn("team", []string{"web", "api", "db"}))
	keys := svgtest.Render(t, plot.Graph(g).Layout("layered").Nodes(geom.FillBy("team"), geom.SizeBy("v"))).Find("legend", "rect")
	if len(keys) != 3 || slices.ContainsFunc(keys, func(key svgtest.Element) bool { return key.Num("height") > 14 }) {
		t.Errorf("the boxes in the legends are %v, want a small one for each team", keys)
	}
}
