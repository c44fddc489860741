package geom_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/theme"
)

func flowGraph() *graph.Graph {
	return placed("a-b b-c-d-e a-c a-f", 0, 0, 4, 1, 4, 5, 5, 5, 4, 6, 8, 2)
}

func TestLayersOfFlowsUseEachOptionOrRefuseIt(t *testing.T) {
	for _, c := range []struct {
		layout   string
		layer    constructor
		labelled bool
	}{
		{"sankey", geom.EdgeRibbon, true}, {"matrix", geom.EdgeTile, true}, {"matrix", geom.EdgePoint, true}, {"matrix", geom.NodeTab, false},
		{"hive", geom.EdgeHive, true}, {"fabric", geom.EdgeSpan, true}, {"fabric", geom.NodeRange, false},
	} {
		var base []geom.Option
		if c.labelled {
			base = []geom.Option{geom.LabelBy("text")}
		}
		draw := func(opts ...geom.Option) plot.Plot {
			return plot.Graph(flowGraph()).Layout(c.layout).Size(500, 500).Add(c.layer(append(base, opts...)...))
		}
		plain, taken := svgtest.Render(t, draw()).Source, 0
		for key, option := range everyOption() {
			var out strings.Builder
			switch _, err := draw(option).WriteTo(&out); {
			case err != nil && !strings.Contains(err.Error(), "does not use"):
				t.Errorf("%T in %s with %s: %v", c.layer(), c.layout, key, err)
			case out.String() == plain:
				t.Errorf("%T in %s takes %s, which changes nothing", c.layer(), c.layout, key)
			case err == nil:
				taken++
			}
		}
		_, err := draw().Layout("circle").WriteTo(io.Discard)
		if taken < 11 || err == nil || !strings.Contains(err.Error(), c.layout) {
			t.Errorf("%T takes %d options, and on a circle gives %v", c.layer(), taken, err)
		}
	}
}

func TestDefaultLayersOfFlowsNameEveryNodeAndTakeTheUsualOptions(t *testing.T) {
	for _, name := range []string{"sankey", "chord", "matrix", "hive", "fabric"} {
		p := plot.Graph(flowGraph()).Layout(name, layout.Params{"rotate": 90}).Theme(theme.Auto())
		seen := []string{svgtest.Render(t, p).Source}
		for _, other := range []plot.Plot{
			p.Nodes(geom.FillBy("half")), p.Nodes(geom.FillBy("n > 2")), p.Edges(geom.ColorBy("half")), p.Edges(geom.WidthBy("n")),
			p.Edges(geom.LabelBy("n")), p.Nodes(geom.OutsideBy("half")), p.Facet(plot.Facet{Edges: "half"}),
		} {
			figure := svgtest.Render(t, other)
			if slices.Contains(seen, figure.Source) {
				t.Errorf("%s: option %d changes nothing", name, len(seen))
			}
			seen = append(seen, figure.Source)
			for _, id := range strings.Fields("a b c d e f") {
				if !slices.Contains(figure.Texts("labels"), id) {
					t.Errorf("%s: option %d leaves %s without a name", name, len(seen)-1, id)
				}
			}
		}
	}
}

func TestNamesThatAMatrixHasNoRoomForAreCounted(t *testing.T) {
	var warnings []string
	p := plot.Graph(sample.Tree(100, 2)).Layout("matrix").OnWarning(func(message string) { warnings = append(warnings, message) })
	if shown := len(svgtest.Render(t, p).Texts("labels")); shown != 200 || warnings != nil {
		t.Errorf("without a size it shows %d names, and warns %q", shown, warnings)
	}
	shown := len(svgtest.Render(t, p.Size(400, 400)).Texts("labels"))
	if want := fmt.Sprint(200-shown, " of 200 labels are left out"); len(warnings) != 1 || !strings.HasPrefix(warnings[0], want) {
		t.Errorf("it warns %q, want %q", warnings, want)
	}
}

func TestParallelEdgesShareTheirCell(t *testing.T) {
	for _, layer := range []constructor{geom.EdgeTile, geom.EdgePoint} {
		p := plot.Graph(placed("a-b a-b a-b", 0, 0, 1, 1)).Layout("matrix").Add(layer(geom.TooltipBy("from")))
		var marks []string
		for line := range strings.Lines(svgtest.Render(t, p).Source) {
			if strings.Contains(line, "<title>a</title>") && !slices.Contains(marks, line) {
				marks = append(marks, line)
			}
		}
		if len(marks) != 3 {
			t.Errorf("the distinct marks are %q", marks)
		}
	}
}

func TestAnEdgeAcrossTheCutOfAMapHasTwoPiecesAndOneHead(t *testing.T) {
	p := plot.Graph(placed("a-b", 150, 10, -130, 20)).
		LayoutWith(layout.Geo{Longitude: "x", Latitude: "y", Projection: "equal_earth", Center: []float64{0}}).Edges(geom.TooltipBy("text"))
	if marks := strings.Count(svgtest.Render(t, p).Source, "<title>edge no 0</title>"); marks != 3 {
		t.Errorf("it has %d marks", marks)
	}
	drawn := geometry(t, p)
	for _, point := range drawn.Edges[0].Points {
		if point.X > drawn.Size.W/2 {
			t.Fatalf("its longer piece reaches %v, across the map", point)
		}
	}
}

// steel is the graph of the examples of flows.
func steel() *graph.Graph {
	g := graph.NewDirected()
	g.AddEdge("ore", "mill", graph.Attr("weight", 80))
	g.AddEdge("scrap", "mill", graph.Attr("weight", 20))
	g.AddEdge("mill", "cars", graph.Attr("weight", 100))
	return g
}

// printClasses prints the layers of a figure, from the bottom up.
func printClasses(p plot.Plot) {
	var svg strings.Builder
	if _, err := p.WriteTo(&svg); err != nil {
		fmt.Println(err)
	}
	var classes []string
	for _, rest := range strings.Split(svg.String(), `<g class="netfig-`)[1:] {
		classes = append(classes, rest[:strings.IndexByte(rest, '"')])
	}
	fmt.Println(slices.Compact(classes))
}

func ExampleEdgeRibbon() {
	printClasses(plot.Graph(steel()).Layout("sankey").Add(geom.EdgeRibbon(geom.FillBy("to")), geom.NodeTile(), geom.NodeText()))
	// Output: [edges nodes labels legend]
}

func ExampleEdgeTile() {
	printClasses(plot.Graph(steel()).Layout("matrix").Add(geom.EdgeTile(geom.FillBy("weight")), geom.NodeText()))
	// Output: [annotations edges labels legend]
}

func ExampleEdgePoint() {
	printClasses(plot.Graph(steel()).Layout("matrix").Add(geom.EdgePoint(geom.SizeBy("weight")), geom.NodeText()))
	// Output: [annotations edges labels legend]
}

func ExampleNodeTab() {
	printClasses(plot.Graph(steel()).Layout("matrix").Add(geom.EdgeTile(), geom.NodeTab(geom.FillBy("degree")), geom.NodeText()))
	// Output: [annotations edges nodes labels legend]
}

func ExampleEdgeHive() {
	printClasses(plot.Graph(steel()).Layout("hive").Add(geom.EdgeHive(geom.Strength(0.8)), geom.NodePoint()))
	// Output: [annotations edges nodes annotations]
}

func ExampleEdgeSpan() {
	printClasses(plot.Graph(steel()).Layout("fabric").Add(geom.NodeRange(), geom.EdgeSpan(geom.Shape("square"))))
	// Output: [nodes edges]
}

func ExampleNodeRange() {
	printClasses(plot.Graph(steel()).Layout("fabric").Add(geom.NodeRange(geom.Color("grey70")), geom.EdgeSpan(), geom.NodeText()))
	// Output: [nodes edges labels]
}
