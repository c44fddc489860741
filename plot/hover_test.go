package plot_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// broughtOut counts the marks of a layer that pointing at a node keeps strong.
func broughtOut(f svgtest.Figure, layer, node string) (count int) {
	for _, m := range f.Marks {
		if m.Layer == layer && slices.Contains(strings.Fields(m.Attr["class"]), "nf-a"+node) {
			count++
		}
	}
	return count
}

func TestHoverBringsOutANodesEdgesAndNeighbours(t *testing.T) {
	p := plot.Graph(sample.Parse("a-b-c-d b-e")).Add(geom.EdgeLink(), geom.NodePoint()).Hover()
	f := svgtest.Render(t, p)
	for node, want := range map[string][3]int{"0": {1, 2, 2}, "1": {3, 4, 2}} { // a name is a text on its plate
		if got := [3]int{broughtOut(f, "edges", node), broughtOut(f, "nodes", node), broughtOut(f, "labels", node)}; got != want {
			t.Errorf("node %s brings out %v edges, nodes and labels, want %v", node, got, want)
		}
	}
	for _, m := range f.Marks {
		if m.Layer == "labels" && m.Attr["visibility"] != "hidden" {
			t.Errorf("the name %q shows at rest", m.Text)
		}
	}
	if stops := strings.Count(f.Source, `tabindex="0"`); stops != 5 {
		t.Errorf("the keyboard stops %d times for 5 nodes", stops)
	}
	if f := svgtest.Render(t, plot.Compose(2, p, p)); broughtOut(f, "edges", "1") != 3 || broughtOut(f, "edges", "6") != 3 {
		t.Error("the parts of a composed plot answer each other's nodes")
	}
}

func TestEveryMarkOfEveryLayoutsNodesAndEdgesAnswersThePointer(t *testing.T) {
	g := sample.Furnish(sample.Parse("a-b-c b-d-e d-f"))
	g.SetDirected(true)
	for _, d := range layout.Definitions() {
		f := svgtest.Render(t, plot.Graph(g).Layout(d.Name, sample.Required(d.Name)).Hover())
		for _, m := range f.Marks {
			if (m.Layer == "nodes" || m.Layer == "edges") && !strings.Contains(m.Attr["class"], "nf-a") {
				t.Errorf("%s: a %s among the %s belongs to no node", d.Name, m.Tag, m.Layer)
				break
			}
		}
	}
}

func TestHoverIsLeftOutOfALargeFigure(t *testing.T) {
	f, warnings := warned(t, plot.Graph(sample.Tree(1001, 3)).Layout("circle").Add(geom.NodePoint()).Hover())
	if !strings.Contains(warnings, "hover is left out") || strings.Contains(f.Source, "nf-h") {
		t.Errorf("the warnings are %q", warnings)
	}
}

func changing(t *testing.T) *graph.Graph {
	t.Helper()
	g, err := graph.Stack([]*graph.Graph{sample.Parse("a-b-c-d-gone"), sample.Parse("a-b-c-d-a d-new")})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestAnAnimationHasOnePlaceAndATrueStill(t *testing.T) {
	base := plot.Graph(changing(t)).Layout("dynamic")
	f := svgtest.Render(t, base.Animate(1.5))
	still, motion, found := strings.Cut(f.Source, `class="nf-motion" display="none"`)
	if !found || !strings.Contains(still, ">new<") || strings.Contains(still, ">gone<") || strings.Contains(still, "<animate") {
		t.Errorf("the still is not the last frame at rest:\n%s", still)
	}
	for _, want := range []string{">gone<", ">new<", `dur="3s"`, `attributeName="d"`, `type="translate"`, `values="0;0;1;1;0;0"`, "prefers-reduced-motion"} {
		if !strings.Contains(motion, want) {
			t.Errorf("the motion lacks %s", want)
		}
	}
	first, second := geometry(t, base.Animate(0)).Nodes[1], geometry(t, base.Animate(0)).Nodes[6]
	apart := geometry(t, base).Nodes[6].Center.Dist(geometry(t, base).Nodes[1].Center)
	if first.Panel == second.Panel || first.Center.Dist(second.Center) > apart/2 {
		t.Errorf("b is at %+v and then at %+v, which is not one place", first, second)
	}
}

func TestANodeGlidesToWhereTheNextFrameHasIt(t *testing.T) {
	p := plot.Graph(changing(t)).Layout("dynamic").Add(geom.NodePoint()).Animate(0)
	nodes := geometry(t, p).Nodes
	shifts := regexp.MustCompile(`values="0 0;0 0;(\S+) (\S+);`).FindAllStringSubmatch(svgtest.Render(t, p).Source, -1)
	if len(shifts) != 4 {
		t.Fatalf("%d nodes move, want the 4 that last", len(shifts))
	}
	for i, shift := range shifts {
		want := nodes[5+i].Center.Sub(nodes[i].Center)
		want.X, want.Y = want.X-graph.ParseNumber(shift[1]).Float(), want.Y-graph.ParseNumber(shift[2]).Float()
		if want.Len() > 0.1 {
			t.Errorf("node %d misses its next place by %v", i, want)
		}
	}
}

func TestAnimateSaysWhenItCannot(t *testing.T) {
	if _, warnings := warned(t, plot.Graph(sample.Parse("a-b")).Animate(0)); !strings.Contains(warnings, "nothing to animate") {
		t.Errorf("the warnings are %q", warnings)
	}
	if _, err := plot.Graph(changing(t)).Animate(-1).HTML(t.Context()); err == nil || !strings.Contains(err.Error(), "seconds") {
		t.Errorf("a negative time gives %v", err)
	}
}
