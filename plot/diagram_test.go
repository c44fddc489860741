package plot_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

func readDOT(t *testing.T, source string) *graph.Graph {
	t.Helper()
	g, err := graphio.Read(strings.NewReader(source), "dot")
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func drawnGeometry(t *testing.T, p plot.Plot) plot.Geometry {
	t.Helper()
	drawn, err := p.Geometry(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return drawn
}

func boxesByID(g *graph.Graph, drawn plot.Geometry) map[string]scene.Rect {
	boxes := map[string]scene.Rect{}
	for _, n := range drawn.Nodes {
		boxes[g.ID(n.Node)] = scene.Around(n.Center, n.Size)
	}
	return boxes
}

// textBounds is the room of a text of one line that is not turned.
func textBounds(e svgtest.Element) scene.Rect {
	text := scene.Text{Content: e.Text, Size: e.Num("font-size"), Align: scene.Left}
	switch e.Attr["text-anchor"] {
	case "middle":
		text.Align = scene.Center
	case "end":
		text.Align = scene.Right
	}
	text.At = scene.Point{X: e.Num("x"), Y: e.Num("y") - text.Baseline(0)}
	return text.Bounds()
}

func TestInvisibleThingsTakeRoomAndArrowsPointAsStated(t *testing.T) {
	g := readDOT(t, `digraph { top -> low [style=invis, label=no]; gone [style=invis]; gone -> p
		base -> sub [dir=back]; p -> q [dir=both]; q -> r [dir=none]; go [shape=point]; go -> r }`)
	p := plot.Graph(g)
	f, drawn := svgtest.Render(t, p), drawnGeometry(t, p)
	var heads []string
	for _, e := range drawn.Edges {
		if !e.Hidden {
			heads = append(heads, e.Heads)
		}
	}
	if want := []string{"to", "from", "both", "none", "to"}; !slices.Equal(heads, want) || len(f.Find("edges", "path")) != 5+5 {
		t.Errorf("the heads are %q, want %q, in %d paths", heads, want, len(f.Find("edges", "path")))
	}
	if texts := append(f.Texts("nodes"), f.Texts("labels")...); !slices.Equal(texts, strings.Fields("top low p base sub q r")) {
		t.Errorf("the texts are %q", texts)
	}
	boxes := boxesByID(g, drawn)
	if boxes["low"].Min.Y < boxes["top"].Max.Y || !drawn.Nodes[2].Hidden || boxes["gone"].Size().W < 30 || boxes["go"].Size().W > 8 {
		t.Errorf("the nodes are %v", drawn.Nodes)
	}
	if tail := drawn.Edges[1].Points[0]; boxes["gone"].Grow(-3).Contains(tail) {
		t.Errorf("the edge from a hidden node starts within it, at %v", tail)
	}
}

func TestMappedShapesHoldTheTextOfADiagram(t *testing.T) {
	g := readDOT(t, `digraph { Begin [kind=terminal]; Ready [kind=decision]; Ship [kind=other]; Begin -> Ready -> Ship }`)
	p := plot.Graph(g).Nodes(geom.ShapeBy("kind"))
	f, boxes := svgtest.Render(t, p), boxesByID(g, drawnGeometry(t, p))
	for _, text := range f.Find("nodes", "text") {
		if box := boxes[text.Text]; box.Union(textBounds(text)) != box {
			t.Errorf("%q leaves its shape", text.Text)
		}
	}
	rects, diamonds := f.Find("nodes", "rect"), f.Find("nodes", "path")
	if len(f.Texts("nodes")) != 3 || len(diamonds) != 1 || len(rects) != 2 || rects[0].Num("rx") != rects[0].Num("height")/2 {
		t.Errorf("want a stadium, a diamond and a box, got\n%s", f.Source)
	}
	if legend := f.Texts("legend"); !slices.Equal(legend, strings.Fields("kind decision other terminal")) {
		t.Errorf("the legend is %q", legend)
	}
}

func TestPointsThatHoldTextGrowToFitIt(t *testing.T) {
	g := sample.Parse("q0-q1-Unmistakable")
	radii := func(point geom.Option) (r []float64) {
		p := plot.Graph(g).Layout("stress").Add(geom.EdgeLink(), geom.NodePoint(point), geom.NodeText(geom.Placement("center")))
		for _, n := range drawnGeometry(t, p).Nodes {
			r = append(r, math.Round(n.Size.W/2))
		}
		return r
	}
	text := scene.Text{Content: "Unmistakable", Size: 11}.Extent()
	if r := radii(geom.Size(18)); r[0] != 18 || r[2] < math.Hypot(text.W, text.H)/2 {
		t.Errorf("the radii are %v, for a text of %v", r, text)
	}
	if r := radii(geom.Size(3)); r[2] != 3 {
		t.Errorf("small dots have the radii %v", r)
	}
}

func TestNoLabelHidesAnArrowhead(t *testing.T) {
	g := sample.Parse("Gateway-Billing-Ledger Search-Billing Mailer-Billing Billing-Archive Ledger-Archive Mailer-Search Reports-Ledger")
	g.SetDirected(true)
	base := plot.Graph(g).Layout("stress").Size(330, 260)
	for _, p := range []plot.Plot{base.Add(geom.EdgeLink(), geom.NodeText()), base.Add(geom.EdgeLink(geom.ArrowSize(14)), geom.NodePoint(), geom.NodeText())} {
		texts := svgtest.Render(t, p).Find("labels", "text")
		if len(texts) != g.NumNodes() {
			t.Errorf("%d nodes are named", len(texts))
		}
		for _, e := range drawnGeometry(t, p).Edges {
			tip := e.Points[len(e.Points)-1]
			middle := tip.Add(e.Points[0].Sub(tip).Unit().Scale(5))
			for _, text := range texts {
				if textBounds(text).Grow(1).Contains(middle) {
					t.Errorf("%q hides the head of %s", text.Text, g.EdgeName(e.Edge))
				}
			}
		}
	}
}

func TestBoxesMoveApartUnlessTheirPlacesAreData(t *testing.T) {
	g := sample.ScaleFree(40, 2, 1)
	for v := range g.NumNodes() {
		g.AddNode(g.ID(v), graph.Attr("label", "a long name"), graph.Attr("x", v%20), graph.Attr("y", v/20))
	}
	p := plot.Graph(g).Add(geom.EdgeLink(), geom.NodeLabel())
	nodes := drawnGeometry(t, p.Layout("stress")).Nodes
	for i, a := range nodes {
		for _, b := range nodes[:i] {
			if scene.Around(a.Center, a.Size).Overlaps(scene.Around(b.Center, b.Size)) {
				t.Fatalf("%v covers %v", a, b)
			}
		}
	}
	_, warnings := renderWarning(t, p.Layout("manual"))
	if nodes := drawnGeometry(t, p.Layout("manual")).Nodes; !strings.Contains(warnings, "cover each other") || nodes[0].Center.Y != nodes[1].Center.Y {
		t.Errorf("given positions were changed, or the warnings are %q", warnings)
	}
}

func TestDirectionAndSameRank(t *testing.T) {
	g := readDOT(t, `digraph { rankdir=LR; splines=ortho; a -> b -> c -> d; e -> d; f -> c; {rank=same; a e f} }`)
	drawn := drawnGeometry(t, plot.Graph(g))
	boxes := boxesByID(g, drawn)
	x := func(id string) float64 { return boxes[id].Center().X }
	if math.Abs(x("a")-x("e"))+math.Abs(x("a")-x("f")) > 0.5 || x("a") >= x("b") || x("b") >= x("c") || x("c") >= x("d") {
		t.Errorf("the nodes lie at %v", boxes)
	}
	for _, e := range drawn.Edges {
		for i := 1; i < len(e.Points); i++ {
			if step := e.Points[i].Sub(e.Points[i-1]); min(math.Abs(step.X), math.Abs(step.Y)) > 0.01 && step.Len() > 8 { // corners are rounded
				t.Errorf("%s runs aslant, by %v", g.EdgeName(e.Edge), step)
			}
		}
	}
}

func TestOrderingKeepsTheOrderOfEdges(t *testing.T) {
	g := readDOT(t, `digraph { ordering=out; z; y; x; f -> x; f -> y; f -> z }`)
	boxes := boxesByID(g, drawnGeometry(t, plot.Graph(g)))
	if boxes["x"].Min.X > boxes["y"].Min.X || boxes["y"].Min.X > boxes["z"].Min.X {
		t.Errorf("the operands lie at %v", boxes)
	}
}

func TestClustersAreLabelledBoxesAroundTheirNodes(t *testing.T) {
	g := readDOT(t, `digraph { rankdir=RL; node [shape=rect]
		subgraph cluster_net { label="module.network_of_all_things"; vpc; subgraph cluster_zone { label=zone; bgcolor="#fedcba"; subnet } }
		subgraph cluster_web { label=web; server; wall }
		dns -> server -> {wall subnet}; subnet -> vpc; wall -> vpc }`)
	members := map[string]string{"cluster_net": "subnet vpc", "cluster_zone": "subnet", "cluster_web": "server wall"}
	for _, p := range []plot.Plot{plot.Graph(g), plot.Graph(g).Add(geom.EdgeLink(), geom.NodeLabel())} {
		f, drawn := svgtest.Render(t, p), drawnGeometry(t, p)
		boxes, labels := boxesByID(g, drawn), f.Find("annotations", "text")
		if len(drawn.Groups) != 3 || len(labels) != 3 || !slices.Contains(f.Values("annotations", "rect", "fill"), "#fedcba") {
			t.Fatalf("%d groups are drawn, with %d labels", len(drawn.Groups), len(labels))
		}
		for i, group := range drawn.Groups {
			var held []string
			for id, box := range boxes {
				if group.Box.Overlaps(box) {
					held = append(held, id)
				}
				if box.Overlaps(textBounds(labels[i])) {
					t.Errorf("the label %q lies on %s", labels[i].Text, id)
				}
			}
			slices.Sort(held)
			if id := drawn.Layout.Groups[group.Group].ID; strings.Join(held, " ") != members[id] || group.Box.Union(textBounds(labels[i])) != group.Box {
				t.Errorf("%s holds %q, or not its label", id, held)
			}
		}
		if boxes["dns"].Min.X < boxes["server"].Max.X {
			t.Error("the flow does not run to the left")
		}
	}
	if _, warnings := renderWarning(t, plot.Graph(g).Layout("circle")); !strings.Contains(warnings, "circle cannot show groups") {
		t.Errorf("under circle the warnings are %q", warnings)
	}
}
