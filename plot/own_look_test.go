package plot_test

import (
	"io"
	"math"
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

func labelIn(text string, font graph.Font) *graph.Label {
	return &graph.Label{Lines: []graph.Line{{Spans: []graph.Span{{Text: text, Font: font}}}}}
}

// styledPair is the edge a-b, with looks for a and for the edge.
func styledPair(t *testing.T, node graph.NodeLook, edge graph.EdgeLook) *graph.Graph {
	t.Helper()
	g := sample.Parse("a-b")
	g.SetDirected(true)
	if g.SetNodeLook(0, node) != nil || g.SetEdgeLook(0, edge) != nil {
		t.Fatal("the looks are refused")
	}
	return g
}

func renderWarning(t *testing.T, p plot.Plot) (f svgtest.Figure, warnings string) {
	t.Helper()
	f = svgtest.Render(t, p.OnWarning(func(message string) { warnings += message + "\n" }))
	return f, warnings
}

func TestOptionsWinOverTheLookAndThatOverTheTheme(t *testing.T) {
	g := styledPair(t, graph.NodeLook{Paint: graph.Paint{Fill: "#123456"}, Radius: 13},
		graph.EdgeLook{Paint: graph.Paint{Color: "#abcd01", Width: new(3.0), Dash: "dashed"}})
	p := plot.Graph(g).Layout("layered")
	for name, c := range map[string]struct {
		plot             plot.Plot
		tag, fills, line string
	}{
		"default boxes":  {p, "rect", "#123456 #edf2f9", "#abcd01"},
		"default points": {p.Layout("circle"), "circle", "#123456 #33669f", "#abcd01"},
		"added":          {p.Add(geom.EdgeArc(), geom.NodePoint()), "circle", "#123456 #33669f", "#abcd01"},
		"dark":           {p.Theme(theme.Dark()), "rect", "#123456 #232c3a", "#abcd01"},
		"options":        {p.Nodes(geom.Fill("red")).Edges(geom.Color("blue")), "rect", "#ff0000 #ff0000", "#0000ff"},
		"plain":          {p.Plain(), "rect", "#edf2f9 #edf2f9", "#566170"},
		"plain parts":    {plot.Compose(1, p).Plain(), "rect", "#edf2f9 #edf2f9", "#566170"},
	} {
		f := svgtest.Render(t, c.plot)
		line, head := f.Find("edges", "path")[0], f.Find("edges", "path")[1]
		if fills := strings.Join(f.Values("nodes", c.tag, "fill"), " "); fills != c.fills || line.Attr["stroke"] != c.line || head.Attr["fill"] != c.line {
			t.Errorf("%s: the fills are %s, the line %s and its head %s", name, fills, line.Attr["stroke"], head.Attr["fill"])
		}
		if stated := !strings.HasPrefix(name, "plain"); (line.Num("stroke-width") == 3) != stated || (line.Attr["stroke-dasharray"] != "") != stated {
			t.Errorf("%s: the line has %v", name, line.Attr)
		}
		if c.tag == "circle" && f.Find("nodes", "circle")[0].Num("r") != 13 || strings.Contains(f.Source, "netfig-legend") {
			t.Errorf("%s: the radius is not the stated one, or there is a legend", name)
		}
	}
}

func TestTextReadsOnWhatLiesUnderIt(t *testing.T) {
	black, orange := labelIn("a", graph.Font{Color: "black"}), labelIn("a", graph.Font{Color: "orange"})
	for name, c := range map[string]struct {
		look  graph.NodeLook
		theme theme.Theme
		want  string
	}{
		"on a dark fill":           {graph.NodeLook{Paint: graph.Paint{Fill: "navy"}}, theme.Light(), "#ffffff"},
		"on a pale fill when dark": {graph.NodeLook{Paint: graph.Paint{Fill: "ivory"}}, theme.Dark(), "#000000"},
		"stated":                   {graph.NodeLook{Label: orange}, theme.Light(), "#ffa500"},
		"stated with its fill":     {graph.NodeLook{Paint: graph.Paint{Fill: "navy"}, Label: black}, theme.Dark(), "#000000"},
		"stated for a white page":  {graph.NodeLook{Label: black}, theme.Dark(), "#ffffff"},
	} {
		f := svgtest.Render(t, plot.Graph(styledPair(t, c.look, graph.EdgeLook{})).Layout("layered").Theme(c.theme))
		if got := f.Values("nodes", "text", "fill")[0]; got != c.want {
			t.Errorf("%s: the text is %s, want %s", name, got, c.want)
		}
	}
}

func TestTitleCaptionAndBackgroundOfTheGraph(t *testing.T) {
	g := sample.Parse("a-b")
	g.SetLook(graph.Look{Title: *labelIn("Own", graph.Font{}), Caption: *labelIn("Foot", graph.Font{Family: "mono"}), Background: "#101820"})
	f := svgtest.Render(t, plot.Graph(g).Layout("layered").Theme(theme.Auto()))
	if !slices.Equal(f.Texts("annotations"), []string{"Own", "Foot"}) || f.Marks[0].Attr["fill"] != "#101820" || !strings.Contains(f.Source, "<title>Own<") {
		t.Errorf("the texts are %q, on %s", f.Texts("annotations"), f.Marks[0].Attr["fill"])
	}
	if ink := f.Values("annotations", "text", "fill")[0]; ink != theme.Dark().Ink || strings.Contains(f.Source, "<style>") {
		t.Errorf("on a dark background the ink is %s, or changes with the page's mode", ink)
	}
	if family := f.Values("annotations", "text", "font-family")[1]; !strings.HasSuffix(family, ",monospace") {
		t.Errorf("the caption's family is %s", family)
	}
	f = svgtest.Render(t, plot.Graph(g).Title("Given").Plain())
	if !slices.Equal(f.Texts("annotations"), []string{"Given", "Foot"}) || f.Marks[0].Attr["fill"] != "#ffffff" {
		t.Errorf("plain and with a title, the texts are %q, on %s", f.Texts("annotations"), f.Marks[0].Attr["fill"])
	}
}

func TestPlainKeepsTheMeaning(t *testing.T) {
	g := styledPair(t, graph.NodeLook{Hidden: true}, graph.EdgeLook{
		Arrow: "from", Label: labelIn("middle", graph.Font{Size: 30}), To: graph.EndLook{Label: *labelIn("end", graph.Font{Color: "red"})},
	})
	p := plot.Graph(g).Layout("layered").Plain()
	f, drawn := svgtest.Render(t, p), drawnGeometry(t, p)
	if !slices.Equal(f.Texts("nodes"), []string{"b"}) || !slices.Equal(f.Texts("labels"), []string{"middle", "end"}) || drawn.Edges[0].Heads != "from" {
		t.Errorf("the texts are %q and %q, and the heads %s", f.Texts("nodes"), f.Texts("labels"), drawn.Edges[0].Heads)
	}
	if strings.Contains(f.Source, "#ff0000") || strings.Contains(f.Source, `font-size="30"`) || g.EdgeLook(0).Label.Lines[0].Spans[0].Font.Size != 30 {
		t.Error("plain kept a font, or changed the graph")
	}
}

func TestOwnTextsAreDrawnOnceUnlessAnOptionNamesOthers(t *testing.T) {
	g := styledPair(t, graph.NodeLook{Label: labelIn("Own", graph.Font{Italic: true}), Outside: *labelIn("beside", graph.Font{})},
		graph.EdgeLook{Label: labelIn("on", graph.Font{})})
	g.AddNode("a", graph.Attr("name", "Ant"))
	g.AddNode("b", graph.Attr("name", "Bee"))
	texts := func(p plot.Plot) string {
		f := svgtest.Render(t, p)
		return strings.Join(slices.Sorted(slices.Values(append(f.Texts("nodes"), f.Texts("labels")...))), " ")
	}
	p := plot.Graph(g).Layout("circle")
	if got := texts(p.Add(geom.EdgeLink(geom.Width(6)), geom.EdgeLink(), geom.NodeLabel())); got != "Bee Own beside on" {
		t.Errorf("the texts are %q", got)
	}
	if got := texts(p.Nodes(geom.LabelBy("name")).Edges(geom.LabelBy("to"))); got != "Ant Bee b beside" {
		t.Errorf("with label_by the texts are %q", got)
	}
}

func TestLinksOfALookAreChecked(t *testing.T) {
	table := &graph.Label{Grid: &graph.Grid{Rows: [][]graph.Cell{{{Frame: graph.Frame{Link: "data:x"}, Label: *labelIn("cell", graph.Font{})}}}}}
	g := styledPair(t, graph.NodeLook{Link: "a.html", Tooltip: "tip", Label: table}, graph.EdgeLook{Link: "javascript:go()"})
	f, warnings := renderWarning(t, plot.Graph(g).Layout("layered"))
	if !strings.Contains(f.Source, `href="a.html"`) || f.Find("nodes", "rect")[0].Tooltip != "tip" || strings.Contains(f.Source, "script") ||
		strings.Contains(f.Source, "data:") || !strings.Contains(warnings, "2 of the graph's links are left out") {
		t.Errorf("the warnings are %q for\n%s", warnings, f.Source)
	}
}

func TestBadValuesOfALookAreNamed(t *testing.T) {
	endless := &graph.Grid{Rows: [][]graph.Cell{{{}, {}}}}
	endless.Rows[0][0].Label.Grid, endless.Rows[0][1].Label.Grid = endless, endless
	node := func(look graph.NodeLook) *graph.Graph { return styledPair(t, look, graph.EdgeLook{}) }
	edge := func(look graph.EdgeLook) *graph.Graph { return styledPair(t, graph.NodeLook{}, look) }
	whole, grouped := sample.Parse("a"), sample.Parse("a")
	whole.SetLook(graph.Look{Arrangement: "layer"})
	if err := grouped.AddGroup(graph.Group{ID: "g", Look: graph.GroupLook{Paint: graph.Paint{Dash: "wavy"}}}, "a"); err != nil {
		t.Fatal(err)
	}
	for want, g := range map[string]*graph.Graph{
		`node "a": Fill: no colour "redd"`: node(graph.NodeLook{Paint: graph.Paint{Fill: "redd"}}),
		`did you mean "cylinder"`:          node(graph.NodeLook{Shape: "cylinders"}),
		`MinWidth: NaN is not a number`:    node(graph.NodeLook{MinWidth: math.NaN()}),
		`Label: Family: no value "Comic"`:  node(graph.NodeLook{Label: labelIn("a", graph.Font{Family: "Comic"})}),
		`tables nest more than`:            node(graph.NodeLook{Label: &graph.Label{Grid: endless}}),
		`ColSpan: -1`:                      node(graph.NodeLook{Label: &graph.Label{Grid: &graph.Grid{Rows: [][]graph.Cell{{{ColSpan: -1}}}}}}),
		`Head: no arrowhead "crows"`:       edge(graph.EdgeLook{To: graph.EndLook{Head: "dot+crows"}}),
		`Width: -1`:                        edge(graph.EdgeLook{Paint: graph.Paint{Width: new(-1.0)}}),
		`the graph's look: Arrangement`:    whole,
		`group "g": Dash: no value "wavy"`: grouped,
	} {
		if _, err := plot.Graph(g).WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q in it", err, want)
		}
	}
}

func TestAutoFollowsTheArrangementUnlessTheGraphIsANetwork(t *testing.T) {
	for arrangement, want := range map[string]string{"layers": "layered", "circle": "circle", "rings": "focus", "distances": "stress"} {
		g := sample.Parse("a-b-c-a c-d-e-f-d")
		g.SetLook(graph.Look{Arrangement: arrangement})
		picked, _ := layout.Auto{}.Pick(g)
		if drawn := drawnGeometry(t, plot.Graph(g)); picked.Name != want || drawn.Layout.Name != want || !drawn.Layout.Boxes || drawn.Edges[0].Heads != "none" {
			t.Errorf("%s is picked as %s and drawn by %s, with heads %s", arrangement, picked.Name, drawn.Layout.Name, drawn.Edges[0].Heads)
		}
	}
	for _, g := range []*graph.Graph{sample.ScaleFree(2000, 1, 1), sample.ScaleFree(100, 5, 1)} {
		g.SetLook(graph.Look{Arrangement: "layers"})
		if picked, _ := (layout.Auto{}).Pick(g); picked.Name == "layered" {
			t.Errorf("a network of %d nodes and %d edges is drawn in layers", g.NumNodes(), g.NumEdges())
		}
	}
}
