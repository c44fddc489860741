package plot_test

import (
	"context"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/theme"
)

// TestMain seeds rapid and keeps it quick. Its flags, such as -rapid.seed=0 for
// a random seed and -rapid.checks=5000, are parsed later and so win.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "25", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func multigraph(t *rapid.T) *graph.Graph {
	n := rapid.IntRange(0, 14).Draw(t, "nodes")
	g := sample.Build(n, func(link func(u, v int)) {
		for range rapid.IntRange(0, 2*n).Draw(t, "edges") {
			link(rapid.IntRange(0, n-1).Draw(t, "from"), rapid.IntRange(0, n-1).Draw(t, "to"))
		}
	})
	g.SetDirected(rapid.Bool().Draw(t, "directed"))
	return sample.Furnish(g)
}

func anyLayers(t *rapid.T) []geom.Layer {
	type constructor = func(...geom.Option) geom.Layer
	edges := rapid.SampledFrom([]constructor{
		geom.EdgeLink, geom.EdgeArc, geom.EdgeFan, geom.EdgeParallel, geom.EdgeElbow, geom.EdgeDiagonal, geom.EdgeBend, geom.EdgeRoute,
	}).Draw(t, "edge layer")
	edgeOption := rapid.SampledFrom([]geom.Option{
		nil, geom.LabelBy("time"), geom.AlphaTo(0.1), geom.Arrow("both"), geom.WidthBy("betweenness"), geom.Strength(0), geom.Strength(-2),
	}).Draw(t, "edge option")
	nodes := rapid.SampledFrom([][]geom.Layer{
		{geom.NodePoint(geom.SizeBy("degree"), geom.ShapeBy("lvl")), geom.NodeText()},
		{geom.NodeHull(geom.FillBy("community"), geom.LabelBy("community")), geom.NodePoint(geom.FillBy("pagerank"))},
		{geom.EdgeLoop(), geom.NodeLabel(geom.FillBy("component"))},
		{geom.NodeText(geom.Placement("outward"))},
	}).Draw(t, "node layers")
	return append([]geom.Layer{edges(edgeOption)}, nodes...)
}

// invariant holds a result to what its layout promises.
func invariant(g *graph.Graph, r *layout.Result) error {
	for _, c := range r.NodeColumns {
		for v, p := range r.Pos {
			if d := c.At(v).Float(); c.Name() == "distance" && math.Abs(p.Len()-d) > 1e-9 {
				return fmt.Errorf("node %d at distance %v has radius %v", v, d, p.Len())
			}
		}
	}
	for v, p := range r.Pos {
		attr := func(name string) float64 { return g.NodeAttrs().Column(name).At(v).Float() }
		switch {
		case (r.Name == "manual" || r.Name == "fixed_coords") && p != scene.Point{X: attr("x"), Y: attr("y")},
			strings.HasPrefix(r.Name, "constrained") && p.X != attr("lvl"):
			return fmt.Errorf("node %d was moved to %v", v, p)
		case r.Name == "circle" && math.Abs(p.Len()-r.Pos[0].Len()) > 1e-9, r.Name == "linear" && p.Y != r.Pos[0].Y:
			return fmt.Errorf("node %d is out of line at %v", v, p)
		}
	}
	return nil
}

func TestAnyGraphThroughEveryLayoutAndLayer(t *testing.T) {
	for _, d := range layout.Definitions() {
		t.Run(d.Name, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				g := multigraph(t)
				p := plot.Graph(g).Layout(d.Name, sample.Required(d.Name))
				if rapid.Bool().Draw(t, "own layers") {
					p = p.Add(anyLayers(t)...)
				}
				svgtest.Render(t, p) // the writer refuses numbers that are not finite
				result, err := p.Place(context.Background())
				if err == nil {
					err = invariant(g, result)
				}
				if err != nil {
					t.Fatal(err)
				}
				checkDrawn(t, g, p)
			})
		})
	}
}

// checkDrawn wants every edge drawn, all inside the figure, and a diagram's boxes apart.
func checkDrawn(t *rapid.T, g *graph.Graph, p plot.Plot) {
	drawn, err := p.Geometry(context.Background())
	if err != nil {
		t.Fatal(err)
	}
	tree := trait.Of(drawn.Layout).Tree
	for e := range g.NumEdges() {
		shownByAreas := len(drawn.Layout.Areas) > 0 && tree != nil && !tree.IsLink(e)
		if !shownByAreas && !slices.ContainsFunc(drawn.Edges, func(d plot.EdgeGeometry) bool { return d.Edge == e }) {
			t.Fatalf("%s is not drawn", g.EdgeName(e))
		}
	}
	page := scene.Rect{Max: scene.Point{X: drawn.Size.W, Y: drawn.Size.H}}
	for _, e := range drawn.Edges {
		if page.Union(scene.Bounds(e.Points...)) != page {
			t.Fatalf("edge %d leaves the figure", e.Edge)
		}
	}
	for i, a := range drawn.Nodes {
		box := scene.Around(a.Center, a.Size)
		if areas := drawn.Layout.Areas; len(areas) > 0 && areas[a.Node].Form == layout.ArcBar {
			box = scene.Bounds(a.Center) // which is not the middle of an arc's bounds
		}
		if a.Size.W > 0 && page.Union(box) != page {
			t.Fatalf("node %d leaves the figure", a.Node)
		}
		for _, b := range drawn.Nodes[:i] {
			if drawn.Layout.Boxes && box.Overlaps(scene.Around(b.Center, b.Size)) {
				t.Fatalf("the boxes %d and %d overlap", a.Node, b.Node)
			}
		}
	}
}

func TestAnyTextStaysText(t *testing.T) {
	pieces := []string{"<", ">", "&", `"`, "'", "]]>", "</text>", "<script>", "&amp;", "\n", "\n\n", "\x00", "\xff", " ", "{{", "%s", "é", "語", "a"}
	rapid.Check(t, func(t *rapid.T) {
		text := "x" + strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 6).Draw(t, "text"), "")
		g := graph.New()
		g.AddNode(text, graph.Attr(text, text))
		g.AddNode("other", graph.Attr(text, "other"))
		g.AddEdge(text, text, graph.Attr(text, text))
		p := plot.Graph(g).Size(900, 500).Theme(theme.Auto()).Title(text).Subtitle(text).Caption(text).Alt(text).Facet(plot.Facet{Nodes: text}).Add(
			geom.EdgeLink(geom.LabelBy(text), geom.TooltipBy(text), geom.LinkBy(text)),
			geom.NodeLabel(geom.FillBy(text, scale.Scale{Title: text})), annotate.Note(text, text),
		)
		letters := func(s string) string {
			return strings.Map(func(r rune) rune {
				if unicode.IsSpace(r) || unicode.IsControl(r) || r == unicode.ReplacementChar {
					return -1
				}
				return r
			}, s)
		}
		shown := 0
		for _, mark := range svgtest.Render(t, p).Marks {
			if mark.Tag == "text" && strings.HasSuffix(letters(mark.Text), letters(text)) {
				shown++
			}
		}
		if shown != 9 { // three titles, a panel, a box, an edge, a note, a legend and its key
			t.Fatalf("%q is shown %d times", text, shown)
		}
	})
}

func BenchmarkRender(b *testing.B) {
	for _, side := range []int{10, 224, 708} {
		g := sample.Grid(side, side)
		p := plot.Graph(g).Layout("grid").Nodes(geom.FillBy("degree"))
		b.Run(fmt.Sprint(g.NumEdges(), " edges"), func(b *testing.B) {
			for b.Loop() {
				if _, err := p.WriteTo(io.Discard); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
