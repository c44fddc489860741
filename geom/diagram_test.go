package geom_test

import (
	"context"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/outline"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

func TestEdgesEndOnTheOutlineOfEveryShape(t *testing.T) {
	g := placed("first-middle-last second-middle third-middle middle-middle", 0, 0, 5, 1, 9, 7, 2, 6, 8, -4)
	for _, shape := range geom.BoxShapes() {
		for _, l := range []layout.Layout{layout.Layered{}, layout.Manual{}} {
			drawn := geometry(t, plot.Graph(g).LayoutWith(l).Size(700, 0).Add(geom.EdgeLink(), geom.NodeLabel(geom.Shape(shape))))
			for _, e := range drawn.Edges {
				u, v := g.Ends(e.Edge)
				for k, node := range []plot.NodeGeometry{drawn.Nodes[u], drawn.Nodes[v]} {
					end, inside := e.Points[k*(len(e.Points)-1)].Sub(node.Center), curve.Inside(outline.Named(shape).Draw(node.Size).Body)
					var in int
					for i := range 16 {
						if inside(end.Add(scene.Polar(0.3, float64(i)*math.Pi/8))) {
							in++
						}
					}
					if in == 0 || in == 16 {
						t.Errorf("%s under %T: %s ends at %v, off the outline", shape, l, g.EdgeName(e.Edge), end)
					}
				}
			}
		}
	}
}

func TestAPointRefusesAShapeForTexts(t *testing.T) {
	_, err := plot.Graph(sample.Parse("a")).Add(geom.NodePoint(geom.Shape("cylinder"))).WriteTo(io.Discard)
	if err == nil || !strings.Contains(err.Error(), "node_label") {
		t.Errorf("got %v", err)
	}
}

func TestAuthorsLinesAndIdentifiersStayWhole(t *testing.T) {
	const broken, identifier = "a first line that is a good deal longer than a box is wide\nand a second", "module.network.aws_route_table_association.private_subnets"
	g := sample.Parse("a-b-c")
	if err := g.NodeAttrs().SetColumn(graph.NewColumn("label", []string{broken, identifier, strings.Repeat("word ", 15) + identifier})); err != nil {
		t.Fatal(err)
	}
	texts := svgtest.Render(t, plot.Graph(g).Layout("layered")).Texts("nodes")
	if texts[0] != broken || texts[1] != identifier || !strings.HasSuffix(texts[2], "\n"+identifier) {
		t.Errorf("the texts are %q", texts)
	}
}

func TestRowsMakeATable(t *testing.T) {
	g := graph.NewDirected()
	g.AddNode("Shape", graph.Attr("fields", "origin | Point; z | int;"), graph.Attr("methods", "Area()\nMove(by)"))
	g.AddNode("Bare")
	f := svgtest.Render(t, plot.Graph(g).Nodes(geom.RowsBy("fields", "methods")))
	texts := f.Find("nodes", "text")
	if got := strings.Join(f.Texts("nodes"), " "); got != "Shape origin Point z int Area() Move(by) Bare" {
		t.Fatalf("the texts are %q", got)
	}
	x, y := func(i int) float64 { return texts[i].Num("x") }, func(i int) float64 { return texts[i].Num("y") }
	if x(1) != x(3) || x(2) != x(4) || x(1) != x(5) || y(1) != y(2) || y(3) <= y(1) || texts[0].Attr["font-weight"] != "bold" {
		t.Errorf("the cells are not in rows and columns:\n%s", f.Source)
	}
}

func TestHeadsByEdgeAndByEnd(t *testing.T) {
	g := placed("a-b b-c", 0, 0, 1, 0, 2, 0)
	kinds := scale.Scale{Values: map[string]string{"h0": "dot", "h1": "none"}}
	for want, opts := range map[string][]geom.Option{
		"to to":     {geom.Head("crow")},
		"both both": {geom.HeadFrom("diamond")},
		"to none":   {geom.HeadBy("half", kinds)},
		"from to":   {geom.HeadBy("to.half", kinds), geom.HeadFromBy("from.half")},
		"both from": {geom.ArrowBy("half", scale.Scale{Values: map[string]string{"h0": "both", "h1": "from"}})},
	} {
		drawn := geometry(t, plot.Graph(g).Edges(opts...))
		if got := drawn.Edges[0].Heads + " " + drawn.Edges[1].Heads; got != want {
			t.Errorf("the heads are %q, want %q", got, want)
		}
	}
	if f := svgtest.Render(t, plot.Graph(g).Edges(geom.HeadBy("half", kinds))); len(f.Find("edges", "circle")) != 1 || len(f.Find("legend", "circle")) != 1 {
		t.Error("want one dot on the edges and one in the legend")
	}
	if _, err := plot.Graph(g).Edges(geom.Head("dimond")).WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), `did you mean "diamond"`) {
		t.Errorf("got %v", err)
	}
}

func TestEndLabelsStandAtTheirEnds(t *testing.T) {
	g := placed("a-b", 0, 0, 0, -1)
	for _, name := range []string{"layered", "manual"} {
		p := plot.Graph(g).Layout(name).Edges(geom.LabelBy("half"), geom.FromLabelBy("from"), geom.ToLabelBy("to"), geom.LabelSize(14), geom.LabelColor("red"))
		texts := svgtest.Render(t, p.Add(geom.NodeLabel())).Find("labels", "text")
		if len(texts) != 3 || texts[1].Num("y") >= texts[0].Num("y") || texts[0].Num("y") >= texts[2].Num("y") {
			t.Fatalf("%s: the labels are %v", name, texts)
		}
		if texts[2].Num("font-size") != 14 || texts[2].Attr["fill"] != "#ff0000" {
			t.Errorf("%s: a label has %v", name, texts[2].Attr)
		}
	}
}

// straight is a user's layer of edges.
type straight struct{}

func (straight) Declare(env geom.Env) (geom.Declaration, error) {
	return geom.Declaration{Class: scene.Edges, Per: geom.PerEdge, Default: geom.Look{Color: env.Style.Edge, Width: 2}}, nil
}

func (straight) Draw(_ context.Context, c *geom.Canvas) (d geom.Drawing, _ error) {
	for _, e := range c.Items {
		u, v := c.Graph.Ends(e)
		marks, body := c.Stroke(e, scene.Polyline(c.Pos[u], c.Pos[v]), c.Look(e))
		d.Marks, d.Bodies = append(d.Marks, marks...), append(d.Bodies, body)
	}
	return d, nil
}

func TestAUsersEdgesAreTrimmedAndHeadedLikeOurs(t *testing.T) {
	g := placed("a-b", 0, 0, 3, 1)
	if err := g.SetEdgeLook(0, graph.EdgeLook{Arrow: "both", From: graph.EndLook{Head: "open_diamond"}}); err != nil {
		t.Fatal(err)
	}
	draw := func(edges geom.Layer) string {
		return svgtest.Render(t, plot.Graph(g).Add(edges, geom.NodeLabel(geom.Shape("ellipse")))).Source
	}
	if own, ours := draw(straight{}), draw(geom.EdgeLink(geom.Width(2))); own != ours {
		t.Errorf("got\n%s\nwant\n%s", own, ours)
	}
}

func TestEdgesWithoutRoutesAimAtTheirPorts(t *testing.T) {
	g := placed("a-b a-c", 0, 0, 1, 0, 1, 0.3)
	g.AddNode("b", graph.Attr("rows", "p; q; r; s; t"))
	if err := g.SetEdgeLook(0, graph.EdgeLook{To: graph.EndLook{Port: "t", Side: "w"}}); err != nil {
		t.Fatal(err)
	}
	p := plot.Graph(g).Size(600, 0).Nodes(geom.RowsBy("rows"))
	texts, points := svgtest.Render(t, p).Find("nodes", "text"), geometry(t, p).Edges[0].Points
	row := texts[slices.IndexFunc(texts, func(e svgtest.Element) bool { return e.Text == "t" })]
	if tip := points[len(points)-1]; math.Abs(tip.Y-row.Num("y")) > 8 {
		t.Errorf("the edge ends at %v, and the row is at %v", tip, row.Attr["y"])
	}
}

func TestGroupsTakeChannelsFromTheirNodesAndNest(t *testing.T) {
	g := sample.Parse("a-b-c-d-e")
	for name, values := range map[string]string{"unit": "u u u v v", "team": "p p q r r", "tier": "gold gold gold gold tin"} {
		if err := g.NodeAttrs().SetColumn(graph.NewColumn(name, strings.Fields(values))); err != nil {
			t.Fatal(err)
		}
	}
	p := plot.Graph(g).Layout("layered", layout.Params{"group": "unit,team"})
	if f := svgtest.Render(t, p); !slices.Equal(f.Texts("annotations"), strings.Fields("u p q v r")) {
		t.Errorf("the labels are %q", f.Texts("annotations"))
	}
	f := svgtest.Render(t, p.Add(geom.GroupBox(geom.Filter("depth == 0"), geom.ColorBy("unit"), geom.LabelBy("tier"))).Nodes(geom.ColorBy("unit")))
	groups, nodes := f.Values("annotations", "rect", "stroke"), f.Values("nodes", "rect", "stroke")
	if !slices.Equal(groups, []string{nodes[0], nodes[4]}) || !slices.Equal(f.Texts("annotations"), []string{"gold"}) || len(f.Texts("legend")) != 3 {
		t.Errorf("the groups are %q with the labels %q, and the legend is %q", groups, f.Texts("annotations"), f.Texts("legend"))
	}
}

func TestAnEdgeToAnInnerCellLiesOverItsTable(t *testing.T) {
	g := placed("a-b", 0, 0, 0, 0)
	rows := [][]graph.Cell{{{}, {}, {}}, {{}, {Frame: graph.Frame{Port: "core"}}, {}}, {{}, {}, {}}}
	table := &graph.Label{Grid: &graph.Grid{Rows: rows, RowRules: true, ColumnRules: true}}
	if g.SetNodeLook(1, graph.NodeLook{Label: table}) != nil || g.SetEdgeLook(0, graph.EdgeLook{To: graph.EndLook{Port: "core"}}) != nil {
		t.Fatal("the looks are refused")
	}
	p := plot.Graph(g).Layout("layered")
	marks, drawn := svgtest.Render(t, p).Marks, geometry(t, p)
	tip, box := drawn.Edges[0].Points[len(drawn.Edges[0].Points)-1], scene.Around(drawn.Nodes[1].Center, drawn.Nodes[1].Size)
	if !box.Grow(-5).Contains(tip) || marks[len(marks)-1].Layer != "edges" {
		t.Errorf("the edge ends at %v in %v, and the last mark is of the %s", tip, box, marks[len(marks)-1].Layer)
	}
}

func TestStatedSizesAndOutlines(t *testing.T) {
	for name, c := range map[string]struct {
		look graph.NodeLook
		want scene.Size
	}{
		"a least size":  {graph.NodeLook{MinWidth: 200, MinHeight: 5}, scene.Size{W: 200, H: 28}},
		"a circle":      {graph.NodeLook{Shape: "circle", MinHeight: 200}, scene.Size{W: 200, H: 200}},
		"fixed":         {graph.NodeLook{MinWidth: 20, MinHeight: 10, FixedSize: true}, scene.Size{W: 20, H: 10}},
		"without text":  {graph.NodeLook{Shape: "diamond", Label: &graph.Label{}, MinWidth: 24, MinHeight: 24}, scene.Size{W: 24, H: 24}},
		"three borders": {graph.NodeLook{MinWidth: 200, Outlines: 3}, scene.Size{W: 216, H: 44}},
		"a bar":         {graph.NodeLook{Shape: "bar"}, scene.Size{W: 8, H: 70}},
	} {
		g := sample.Parse("something-b")
		if err := g.SetNodeLook(0, c.look); err != nil {
			t.Fatal(err)
		}
		p := plot.Graph(g).LayoutWith(layout.Layered{Subtype: "right", LayerSeparation: 10})
		nodes := geometry(t, p).Nodes
		if got := nodes[0].Size; math.Abs(got.W-c.want.W)+math.Abs(got.H-c.want.H) > 0.01 {
			t.Errorf("%s: the size is %v, want %v", name, got, c.want)
		}
		width := max(c.want.W, scene.Text{Content: "something", Size: 12}.Extent().W)
		if gap := nodes[1].Center.X - nodes[1].Size.W/2 - nodes[0].Center.X; name == "fixed" && gap < width/2 || name == "a bar" && gap > 35 {
			t.Errorf("%s: the next node is %v from its centre", name, gap)
		}
	}
}

func TestStripesAndSeveralColoursOfALine(t *testing.T) {
	g := sample.Parse("a-b")
	paint := graph.Paint{Fill: "red", Color: "red", Stripes: []string{"blue", "lime"}}
	if g.SetNodeLook(0, graph.NodeLook{Paint: paint}) != nil || g.SetEdgeLook(0, graph.EdgeLook{Paint: paint, Arrow: "none"}) != nil {
		t.Fatal("the looks are refused")
	}
	f, want := svgtest.Render(t, plot.Graph(g).Layout("layered")), []string{"#ff0000", "#0000ff", "#00ff00"}
	if bands, lines := f.Values("nodes", "path", "fill"), f.Values("edges", "path", "stroke"); !slices.Equal(bands, want) || !slices.Equal(lines, want) {
		t.Errorf("the bands are %q and the lines %q", bands, lines)
	}
}

func TestEdgesAndTheirLabelsShowOnADarkGroup(t *testing.T) {
	g := sample.Parse("a-b")
	if err := g.AddGroup(graph.Group{ID: "night", Look: graph.GroupLook{Paint: graph.Paint{Fill: "#101020"}}}, "a", "b"); err != nil {
		t.Fatal(err)
	}
	f := svgtest.Render(t, plot.Graph(g).Layout("layered").Edges(geom.LabelBy("to")))
	label := f.Find("labels", "text")[0]
	line, _ := scene.ParseColor(f.Values("edges", "path", "stroke")[0])
	ground, _ := scene.ParseColor("#101020")
	if label.Attr["fill"] != "#ffffff" || label.Attr["stroke"] != "#101020" || line.Readable(ground) != line {
		t.Errorf("the label has %v, and the line is %v", label.Attr, line)
	}
}

func TestRulesShowOnAStatedFill(t *testing.T) {
	g := sample.Parse("a")
	fields := &graph.Label{Grid: &graph.Grid{Rows: [][]graph.Cell{{{}, {}}}, ColumnRules: true}}
	if err := g.SetNodeLook(0, graph.NodeLook{Paint: graph.Paint{Fill: "red"}, Label: fields}); err != nil {
		t.Fatal(err)
	}
	rule, _ := scene.ParseColor(svgtest.Render(t, plot.Graph(g).Layout("layered")).Values("nodes", "path", "stroke")[0])
	if red, _ := scene.ParseColor("red"); rule.Readable(red) != rule {
		t.Errorf("the rule is %v on red", rule.Light)
	}
}
