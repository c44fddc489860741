package plot_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/transform"
)

// table makes a graph of paths, with columns such as "node team=a|b" or "edge weight=1|2".
func table(t *testing.T, paths string, columns ...string) *graph.Graph {
	t.Helper()
	g := sample.Parse(paths)
	for _, column := range columns {
		attrs := g.NodeAttrs()
		if strings.HasPrefix(column, "edge ") {
			attrs = g.EdgeAttrs()
		}
		name, texts, _ := strings.Cut(column[len("node "):], "=")
		if err := attrs.SetColumn(graph.ParseColumn(name, strings.Split(texts, "|"))); err != nil {
			t.Fatal(err)
		}
	}
	return g
}

func widths(g plot.Geometry) (all []float64) {
	for _, node := range g.Nodes {
		all = append(all, node.Size.W)
	}
	return all
}

func panelsOf(g plot.Geometry) string {
	var labels []string
	for _, node := range g.Nodes {
		labels = append(labels, node.Panel)
	}
	return strings.Join(slices.Compact(labels), "|")
}

func TestQuantitiesOnScales(t *testing.T) {
	for _, c := range []struct {
		texts   string // in ascending order
		s       scale.Scale
		legend  string
		warning string
	}{
		{"$95|$800|$21,000", scale.Scale{}, "$5,000 $10,000 $15,000 $20,000", ""},
		{"$95|$800|$21,000", scale.Scale{Kind: scale.Log, Format: "si"}, "100 300 1k 3k 10k", ""},
		{"7%|12.5%|55%", scale.Scale{}, "10% 20% 30% 40% 50%", ""},
		{"45s|20m|2h40m", scale.Scale{}, "30m 1h 1h 30m 2h 2h 30m", ""},
		{"3/4/2019|1/15/2023|11/20/2024", scale.Scale{}, "2020 2021 2022 2023 2024", ""},
		{"2019-03-04|2020-06-01|2021-02-01", scale.Scale{Bins: 2}, "< 2020 2020 to < 2021 ≥ 2021", ""},
		{"NA|2019-01-01|2022-01-01", scale.Scale{}, "2019 2020 2021 2022 missing", "1 of 3 values are missing"},
		{"$95|$800|$21,000", scale.Scale{Palette: "tol"}, "$95 $800 $21,000", ""},
		{"Jan|Feb|Apr", scale.Scale{}, "Jan Feb Apr", ""},
		{"1/2/2023|3/4/2023|5/6/2023", scale.Scale{}, "1/2/2023 3/4/2023 5/6/2023", "--date-order"},
	} {
		g := table(t, "a b c", "node v="+c.texts)
		f, warnings := warned(t, inARow(g, geom.FillBy("v", c.s)))
		if got := strings.Join(f.Texts("legend"), " "); got != "v "+c.legend || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%s: the legend has %q, with the warnings %q", c.texts, got, warnings)
		}
		if c.warning == "" && c.s.Palette == "" {
			if w := widths(geometry(t, inARow(g, geom.SizeBy("v", c.s)))); !(w[0] < w[1] && w[1] < w[2]) {
				t.Errorf("%s: the sizes are %v", c.texts, w)
			}
		}
	}
}

func TestNumbersThatStayTextStillGiveSizes(t *testing.T) {
	g := table(t, "a b c", "node v=1.1|1.10|1.2")
	if w := widths(geometry(t, inARow(g, geom.SizeBy("v"), geom.Filter("v > 1.15")))); w[0]+w[1] > 0 || w[2] == 0 {
		t.Errorf("the sizes are %v", w)
	}
}

func TestWidthsThatSpanZeroAreWarnedOf(t *testing.T) {
	g := table(t, "a-b-c-d", "edge weight=-0.8|0.1|0.5")
	p := plot.Graph(g).Layout("linear")
	if _, warnings := warned(t, p.Add(geom.EdgeLink(geom.WidthBy("weight")))); !strings.Contains(warnings, "abs(weight)") {
		t.Errorf("the warnings are %q", warnings)
	}
	f, warnings := warned(t, p.Add(geom.EdgeLink(geom.WidthBy("abs(weight)"), geom.Filter("from == a"))))
	weakest, _ := warned(t, p.Add(geom.EdgeLink(geom.WidthBy("abs(weight)"), geom.Filter("from == b"))))
	if f.Find("edges", "path")[0].Num("stroke-width") <= weakest.Find("edges", "path")[0].Num("stroke-width") || warnings != "" {
		t.Errorf("the strongest tie is not the widest, or it warns %q", warnings)
	}
}

func TestExpressionOfBothEndsIsTheEdges(t *testing.T) {
	g := table(t, "a-b-c", "node team=x|x|y", "node n=1|2|4")
	f, _ := warned(t, plot.Graph(g).Add(geom.EdgeLink(geom.ColorBy("from.n + to.n", scale.Scale{Kind: scale.Discrete}))))
	if got := fmt.Sprint(f.Texts("legend")); got != "[from.n + to.n 3 6]" {
		t.Errorf("the legend has %s", got)
	}
	if edges := geometry(t, plot.Graph(g).Edges(geom.Filter("from.team == to.team"))).Edges; len(edges) != 1 || edges[0].Edge != 0 {
		t.Errorf("the edges within teams are %v", edges)
	}
}

func TestStubsOfEdgesAreWarnedOf(t *testing.T) {
	p := plot.Graph(sample.Tree(7, 2)).Layout("stress")
	for want, p := range map[bool]plot.Plot{
		true:  p.Nodes(geom.Filter("degree > 1")).Edges(),
		false: p.Transform(transform.KeepNodes{Where: "degree > 1"}),
	} {
		if _, warnings := warned(t, p); strings.Contains(warnings, "4 end in nothing; the transform keep_nodes") != want {
			t.Errorf("the warnings are %q", warnings)
		}
	}
	for _, quiet := range []plot.Plot{
		p.Layout("dendrogram").Add(geom.EdgeElbow(), geom.NodePoint(geom.Filter("leaf"))),
		p.Add(geom.EdgeLink(), geom.NodePoint(), geom.NodePoint(geom.Filter("degree > 1"))),
		p.Add(geom.EdgeLink(geom.Filter("to.degree > 1")), geom.NodePoint(geom.Filter("degree > 1"))),
	} {
		if _, warnings := warned(t, quiet); warnings != "" {
			t.Errorf("the warnings are %q", warnings)
		}
	}
}

func TestFacetsOverTime(t *testing.T) {
	g := table(t, "a-b-c-d-a", "edge t=3/4/2024|11/20/2023|1/15/2023|1/16/2023", "edge w=w10|w2|w1|w11", "node k=x1y|x1y|x1y|x1y")
	for f, want := range map[plot.Facet]string{
		{Edges: "t"}:                          "1/15/2023|1/16/2023|11/20/2023|3/4/2024",
		{Edges: "t", Bin: "month"}:            "2023-01|2023-11|2024-03",
		{Edges: "t", Nodes: "k", Bin: "year"}: "2023, x1y|2024, x1y",
		{Edges: "w"}:                          "w w1|w w2|w w10|w w11",
		{Edges: "day(t)", Bin: "10"}:          "day(t) 0|day(t) 10|day(t) 20",
	} {
		if got := panelsOf(geometry(t, plot.Graph(g).Facet(f))); got != want {
			t.Errorf("%+v: got %s", f, got)
		}
	}
	if got := panelsOf(geometry(t, plot.Graph(g).LayoutWith(layout.Dynamic{Time: "w"}))); got != "time w1|time w2|time w10|time w11" {
		t.Errorf("the moments are %s", got)
	}
	for f, want := range map[plot.Facet]string{
		{Edges: "w", Bin: "month"}: "holds text", {Bin: "month"}: "needs nodes or edges", {Edges: "t", Measures: "pane"}: `did you mean "panel"`,
	} {
		if err := plot.Graph(g).Facet(f).Render(t.Context(), io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v", f, err)
		}
	}
}

func TestMeasuresByPanel(t *testing.T) {
	// The hub is a in the first panel, and d in the second. In the whole graph they are equal.
	g := table(t, "a-b a-c a-d d-b d-c", "edge when=one|one|one|two|two")
	p := plot.Graph(g).Layout("circle").Add(geom.NodePoint(geom.SizeBy("degree")), geom.NodeText(geom.LabelBy("concat(id, degree)"), geom.Filter("rank(-degree) == 1")))
	whole := widths(geometry(t, p.Facet(plot.Facet{Edges: "when"})))
	if whole[0] != whole[3] || !slices.Equal(whole[:4], whole[4:]) {
		t.Errorf("of the whole graph, the sizes are %v", whole)
	}
	p = p.Facet(plot.Facet{Edges: "when", Measures: "panel"})
	// The degrees are 3 1 1 1, and then 0 1 1 2.
	if w := widths(geometry(t, p)); !(w[4] < w[1] && w[1] < w[7] && w[7] < w[0]) || fmt.Sprintf("%.3f", w[3]) != fmt.Sprintf("%.3f", w[5]) {
		t.Errorf("by panel, the sizes are %v", w)
	}
	f, warnings := warned(t, p)
	if got := fmt.Sprint(f.Texts("labels"), f.Texts("legend")); !strings.Contains(got, "a3") || !strings.Contains(got, "d2") || strings.Contains(got, "d3") ||
		!strings.HasSuffix(got, "[degree 0 1 2 3]") || warnings != "" {
		t.Errorf("the texts are %s, and the warnings %q", got, warnings)
	}
}

func TestAxisOfDates(t *testing.T) {
	g := table(t, "a-b-c", "node onset=2021-03-01|2021-03-15|2021-04-11")
	f, warnings := warned(t, plot.Graph(g).LayoutWith(layout.ConstrainedStress{Coord: "onset"}).Size(600, 0).Add(geom.NodePoint(), annotate.Axis()))
	if got := strings.Join(f.Texts("annotations"), " "); !strings.HasPrefix(got, "2021-03-01 2021-03-08 ") || warnings != "" {
		t.Errorf("the axis has %q, and the warnings are %q", got, warnings)
	}
}

func TestTransformedGraphIsTheOneDrawn(t *testing.T) {
	g, combine := table(t, "lone a-b a-b b-c", "edge n=1|2|4"), transform.Combine{"n": "sum"}
	base := plot.Graph(g).Transform(transform.MergeEdges{Combine: combine})
	p := base.Transform(transform.LargestComponent{})
	combine["n"] = "nonsense"
	drawn, err := p.Transformed(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	placed, err := p.Place(t.Context())
	where := geometry(t, p)
	if err != nil || len(placed.Pos) != 3 || len(where.Edges) != 2 || where.Graph.ID(where.Nodes[0].Node) != "a" || drawn.EdgeAttrs().Column("n").At(0).Float() != 3 {
		t.Errorf("got %v, %+v", err, where)
	}
	if g.NumEdges() != 3 || len(geometry(t, base).Nodes) != 4 {
		t.Error("a transform changed the graph or an earlier plot")
	}
	err = plot.Compose(2, p, base.Transform(transform.Ego{Node: "z"})).Render(t.Context(), io.Discard)
	if err == nil || !strings.HasPrefix(err.Error(), `plot 2: transform ego: node: no node "z"`) {
		t.Errorf("got %v", err)
	}
}
