package geom_test

import (
	"fmt"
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
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

func TestSymbolsDifferAndHaveOneArea(t *testing.T) {
	seen := map[string]bool{}
	for _, shape := range geom.Shapes()[1:] {
		corners, _ := geom.Look{Shape: shape, Size: 10}.Symbol(scene.Point{}).(scene.Path)
		var area float64
		for i := 1; i < len(corners); i++ {
			area += corners[i-1].To.Cross(corners[i].To) / 2
		}
		if key := fmt.Sprint(corners); math.Abs(area-100*math.Pi) > 1e-6 || seen[key] {
			t.Errorf("%s has area %v, or is drawn like another", shape, area)
		} else {
			seen[key] = true
		}
	}
}

func awkwardTexts() []string {
	return []string{
		strings.Repeat("a long label ", 12), strings.Repeat("W", 18), "two\nlines", "日本語のとても長いラベルがここに入ります", "שלום עולם", "🙂🎉", "x",
	}
}

func TestBoxesHoldTheirText(t *testing.T) {
	g := sample.Tree(len(awkwardTexts()), 2)
	if err := g.NodeAttrs().SetColumn(graph.NewColumn("label", awkwardTexts())); err != nil {
		t.Fatal(err)
	}
	p := plot.Graph(g).Layout("diagram_tree")
	texts, drawn := svgtest.Render(t, p).Texts("nodes"), geometry(t, p)
	for v, node := range drawn.Nodes {
		extent := scene.Text{Content: texts[v], Size: 12}.Extent()
		box, page := scene.Around(node.Center, node.Size), scene.Rect{Max: scene.Point{X: drawn.Size.W, Y: drawn.Size.H}}
		if extent.W+10 > node.Size.W || extent.H+6 > node.Size.H || node.Size.W > 240 || page.Union(box) != page {
			t.Errorf("%q takes %v in a box of %v", texts[v], extent, node.Size)
		}
		if got, want := strings.Join(strings.Fields(texts[v]), ""), strings.Join(strings.Fields(awkwardTexts()[v]), ""); got != want {
			t.Errorf("the label %q became %q", want, got)
		}
	}
}

func TestTextCanBeReadOnAnyFill(t *testing.T) {
	g := sample.Grid(12, 1)
	for _, th := range []theme.Theme{theme.Light(), theme.Dark(), theme.Print()} {
		ramp := geom.FillBy("id", scale.Scale{Palette: "magma"})
		for tag, layers := range map[string][]geom.Layer{
			"rect":   {geom.NodeLabel(ramp)},
			"circle": {geom.NodePoint(ramp, geom.Size(14)), geom.NodeText(geom.Placement("center"))},
		} {
			f := svgtest.Render(t, plot.Graph(g).Layout("circle").Theme(th).Add(layers...))
			inks := append(f.Values("nodes", "text", "fill"), f.Values("labels", "text", "fill")...)
			for i, fill := range f.Values("nodes", tag, "fill") {
				ink, _ := scene.ParseColor(inks[i])
				if ground, _ := scene.ParseColor(fill); ink.Readable(ground) != ink {
					t.Errorf("%s on a %s of %s", inks[i], tag, fill)
				}
			}
		}
	}
}

func TestCrowdedLabelsGiveWayByImportance(t *testing.T) {
	g := sample.Grid(30, 1)
	for v := range 30 {
		g.AddNode(g.ID(v), graph.Attr("label", fmt.Sprint("name number ", v)), graph.Attr("rank", v))
	}
	var warnings []string
	p := plot.Graph(g).Layout("grid").Size(260, 140).Add(geom.NodePoint(geom.Size(2)), geom.NodeText(geom.PriorityBy("rank")))
	shown := svgtest.Render(t, p.OnWarning(func(m string) { warnings = append(warnings, m) })).Texts("labels")
	want := fmt.Sprintf("%d of 30 labels are left out", 30-len(shown))
	if len(warnings) != 1 || !strings.HasPrefix(warnings[0], want) {
		t.Errorf("warnings %q, want %q", warnings, want)
	}
	if !slices.Contains(shown, "name number 29") || !slices.Contains(shown, "name number 28") {
		t.Errorf("the most important are not among %q", shown)
	}
}

func TestLabelsTurnOutwardAndStayUpright(t *testing.T) {
	p := plot.Graph(sample.Grid(40, 1)).LayoutWith(layout.Circle{}).Add(geom.NodePoint(), geom.NodeText())
	labels, drawn := svgtest.Render(t, p).Find("labels", "text"), geometry(t, p)
	center := drawn.Nodes[0].Center.Lerp(drawn.Nodes[20].Center, 0.5)
	for v, label := range labels {
		var degrees float64
		_, _ = fmt.Sscanf(label.Attr["transform"], "rotate(%g", &degrees)
		out := drawn.Nodes[v].Center.Sub(center).Unit()
		if math.Abs(degrees) > 90.01 || math.Abs(scene.Polar(1, degrees*math.Pi/180).Cross(out)) > 0.01 {
			t.Errorf("label %d is turned by %v, where outward is %v", v, degrees, out)
		}
	}
	if len(labels) != 40 {
		t.Errorf("%d labels", len(labels))
	}
}

func TestHullsAreOneAGroup(t *testing.T) {
	g := sample.Islands(3, 5, 1, 0, 1)
	g.AddNode("loner")
	f := svgtest.Render(t, plot.Graph(g).Add(geom.NodeHull(geom.FillBy("group"), geom.LabelBy("group"))).Nodes(geom.FillBy("group")))
	hulls, nodes := f.Values("annotations", "path", "fill"), slices.Compact(f.Values("nodes", "circle", "fill"))
	if !slices.Equal(hulls, nodes[:3]) || !slices.Equal(f.Texts("annotations"), []string{"g0", "g1", "g2"}) {
		t.Errorf("hulls %v named %v around nodes %v", hulls, f.Texts("annotations"), nodes)
	}
}

func TestAHullClearsItsNodes(t *testing.T) {
	p := plot.Graph(sample.Parse("a")).Add(geom.NodeHull(geom.GroupBy("id"), geom.Padding(10)), geom.NodePoint(geom.Size(30)))
	if room := geometry(t, p).Size.W - 2*theme.Light().Margin; room < 80 || room > 85 {
		t.Errorf("a hull 10 from a node of radius 30 is %v wide", room)
	}
}

func TestLabelsKeepOffOtherNodes(t *testing.T) {
	f := svgtest.Render(t, plot.Graph(sample.Complete(36)).Layout("grid").Size(300, 300).Add(geom.NodePoint(geom.Size(20)), geom.NodeText()))
	labels := f.Find("labels", "text")
	if len(labels) == 0 {
		t.Fatal("no label is shown")
	}
	for _, label := range labels {
		// A point well within the first or last digit.
		at := scene.Point{X: label.Num("x") + map[string]float64{"": 5, "start": 5, "end": -5}[label.Attr["text-anchor"]], Y: label.Num("y") - 4}
		for _, node := range f.Find("nodes", "circle") {
			if at.Dist(scene.Point{X: node.Num("cx"), Y: node.Num("cy")}) < node.Num("r") {
				t.Errorf("%s lies on a node", label.Text)
			}
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = `<b>&nbsp;"]]>`
	g := graph.New()
	g.AddNode("a", graph.Attr("label", hostile), graph.Attr("url", "https://example.com/?a=1&b=\"2\""))
	g.AddNode("b", graph.Attr("label", "bell\a"), graph.Attr("url", " JavaScript:alert(1)"))
	var warnings string
	f := svgtest.Render(t, plot.Graph(g).Add(geom.NodePoint(geom.TooltipBy("label"), geom.LinkBy("url")), geom.NodeText()).
		OnWarning(func(m string) { warnings += m + "\n" }))
	nodes := f.Find("nodes", "circle")
	if f.Texts("labels")[0] != hostile || nodes[0].Tooltip != hostile || !strings.HasPrefix(nodes[0].Attr["href"], "https://example.com/?a=1&b=") {
		t.Errorf("labels %q, and the first node is %+v", f.Texts("labels"), nodes[0])
	}
	if strings.Contains(f.Source, "alert") || !strings.Contains(warnings, "1 links are left out") || !strings.Contains(warnings, "control characters") {
		t.Errorf("warnings %q for %s", warnings, f.Source)
	}
}
