package plot_test

import (
	"io"
	"slices"
	"testing"

	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

func TestATreeWithLinksHasThemInBundlesByDefault(t *testing.T) {
	const leaves, nodes, branches, links = 220, 252, 251, 764
	p := plot.Graph(data.FlareImports()).OnWarning(func(w string) { t.Error(w) })
	for name, want := range map[string][2]int{"auto": {leaves, links}, "tree": {nodes, branches + links}, "circlepack": {nodes, links}} {
		drawn, err := p.Layout(name).Geometry(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		shown := slices.DeleteFunc(drawn.Nodes, func(n plot.NodeGeometry) bool { return n.Size.W == 0 })
		if got := [2]int{len(shown), len(drawn.Edges)}; got != want {
			t.Errorf("%s draws %v nodes and edges, want %v", name, got, want)
		}
	}
	if legend := svgtest.Render(t, p).Texts("legend"); len(legend) != 11 || legend[1] != "vis" {
		t.Errorf("the legend is %q, want the ten branches from the largest", legend)
	}
	if legend := svgtest.Render(t, p.Nodes(geom.Fill("black"))).Texts("legend"); legend != nil {
		t.Errorf("with a fill of the user's the legend is %q", legend)
	}
}

func TestDefaultEdgesDoNotTakeTheNodesExpressionForTheirOwn(t *testing.T) {
	for name, p := range map[string]plot.Plot{"bundles": plot.Graph(data.FlareImports()), "ribbons": plot.Graph(data.FlareTree()).Layout("sankey")} {
		for _, fill := range []string{"not degree", "degree > 5"} {
			if legend := svgtest.Render(t, p.Nodes(geom.FillBy(fill))).Texts("legend"); len(legend) == 0 || legend[0] != fill || len(legend) > 3 {
				t.Errorf("%s: the legend is %q, want that of %q alone", name, legend, fill)
			}
		}
	}
}

func TestCirclesThatTouchAtTheTopAreAllNamed(t *testing.T) {
	labels := svgtest.Render(t, plot.Graph(data.FlareTree()).Layout("circlepack").Size(900, 900)).Texts("labels")
	for _, name := range []string{"flare", "vis", "analytics", "operator", "util", "math"} {
		if !slices.Contains(labels, name) {
			t.Errorf("%s has no label", name)
		}
	}
}

// BenchmarkHierarchyFromFileToSVG times the figures of Flare that ggraph can make too.
func BenchmarkHierarchyFromFileToSVG(b *testing.B) {
	round := layout.Posture{Circular: true}
	dir := sample.Root(b) + "/examples/data/"
	for _, c := range []struct {
		name   string
		layout layout.Layout
	}{
		{"treemap", layout.Treemap{}}, {"circlepack", layout.CirclePack{}}, {"icicle", layout.Partition{}},
		{"sunburst", layout.Partition{Posture: round}}, {"unrooted", layout.Unrooted{}}, {"bundles", layout.Dendrogram{Posture: round}},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				g, err := graphio.ReadFile(dir+"flare-tree.csv", graphio.Options{Nodes: dir + "flare-nodes.csv"})
				if c.name == "bundles" {
					g = data.FlareImports()
				}
				if err == nil {
					_, err = plot.Graph(g).LayoutWith(c.layout).Size(800, 600).WriteTo(io.Discard)
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
