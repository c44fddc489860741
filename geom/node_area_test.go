package geom_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

func sunburst() layout.Layout { return layout.Partition{Posture: layout.Posture{Circular: true}} }

func warningsIn(t *testing.T, p plot.Plot) (warnings []string) {
	t.Helper()
	if _, err := p.OnWarning(func(w string) { warnings = append(warnings, w) }).WriteTo(io.Discard); err != nil {
		t.Fatal(err)
	}
	return warnings
}

// watched is a layer that shows each of its drawings to a test.
type watched struct {
	geom.Layer
	see func(*geom.Canvas, geom.Drawing)
}

func (l watched) Draw(ctx context.Context, c *geom.Canvas) (geom.Drawing, error) {
	d, err := l.Layer.Draw(ctx, c)
	l.see(c, d)
	return d, err
}

func TestAreasAreDrawnAsTheLayoutGivesThem(t *testing.T) {
	g := data.FlareTree()
	for _, inner := range []layout.Layout{layout.Treemap{}, layout.CirclePack{}, layout.Partition{}, sunburst(), layout.CactusTree{}} {
		for _, degrees := range []float64{0, 25} {
			drawn := geometry(t, plot.Graph(g).LayoutWith(layout.Adjust{Layout: inner, Rotate: degrees, Mirror: "vertical"}).Size(800, 600))
			scale := drawn.Nodes[0].Size.W / drawn.Layout.Areas[0].Bounds().Size().W
			for _, node := range drawn.Nodes {
				want := drawn.Layout.Areas[node.Node].Bounds().Size()
				if math.Abs(node.Size.W-scale*want.W)+math.Abs(node.Size.H-scale*want.H) > 0.5 {
					t.Fatalf("%T at %v°: node %d is %v, want %v times %v", inner, degrees, node.Node, node.Size, want, scale)
				}
			}
			if len(drawn.Nodes) != g.NumNodes() || len(drawn.Edges) > 0 {
				t.Errorf("%T draws %d nodes and %d edges", inner, len(drawn.Nodes), len(drawn.Edges))
			}
		}
	}
}

func TestLabelsLieInsideTheirAreas(t *testing.T) {
	for _, c := range []struct {
		layout layout.Layout
		layer  constructor
		least  int
	}{
		{layout.Treemap{}, geom.NodeTile, 100}, {layout.Adjust{Layout: layout.Treemap{}, Rotate: 30}, geom.NodeTile, 40},
		{layout.Partition{}, geom.NodeTile, 30}, {sunburst(), geom.NodeArcBar, 40}, {layout.CirclePack{}, geom.NodeCircle, 40},
	} {
		named := map[int]bool{}
		text := watched{geom.NodeText(), func(canvas *geom.Canvas, d geom.Drawing) {
			for _, label := range d.Labels {
				named[label.Item] = true
				if label.Style.Width > 0 { // a parent's, on the rim of its circle
					continue
				}
				size, turn := label.Text.Extent(), scene.Polar(1, label.Text.Angle*math.Pi/180)
				inside, middle := curve.Inside(canvas.NodeBodies[label.Item].Shape), label.Text.Bounds().Center()
				for _, corner := range []scene.Point{{X: 1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: -1, Y: -1}} {
					if ink := (scene.Point{X: corner.X * size.W / 2, Y: corner.Y * size.H / 3}); !inside(middle.Add(ink.Turn(turn))) {
						t.Errorf("%+v: %q sticks out", c.layout, label.Text.Content)
					}
				}
			}
		}}
		if geometry(t, plot.Graph(data.FlareTree()).LayoutWith(c.layout).Add(c.layer(), text)); len(named) < c.least {
			t.Errorf("%+v labels %d nodes, want at least %d", c.layout, len(named), c.least)
		}
	}
}

func TestDefaultAreasTakeTheOptionsOfNodes(t *testing.T) {
	p := plot.Graph(data.FlareTree()).Layout("treemap")
	if texts := svgtest.Render(t, p).Texts("labels"); !slices.Contains(texts, "vis") || !slices.Contains(texts, "433k") || warningsIn(t, p) != nil {
		t.Errorf("by default there is a warning, or no header with its amount among %q", texts)
	}
	if texts := svgtest.Render(t, p.Nodes(geom.Placement("none"))).Texts("labels"); texts != nil {
		t.Errorf("without labels it has %q", texts)
	}
	if w := warningsIn(t, p.Nodes(geom.LabelBy("name"))); len(w) != 1 || !strings.Contains(w[0], "do not fit") {
		t.Errorf("labels that were asked for are left out with the warnings %q", w)
	}
	byPackage := p.Nodes(geom.FillBy("package"))
	if keys := svgtest.Render(t, byPackage).Texts("legend"); len(keys) != 11 || warningsIn(t, byPackage) != nil {
		t.Errorf("the root has no package, and the legend is %q", keys)
	}
	if _, err := p.Add(geom.NodeCircle()).WriteTo(io.Discard); err == nil || !strings.Contains(err.Error(), "treemap gives none") {
		t.Errorf("circles on a treemap give the error %v", err)
	}
	if tiles := geometry(t, p.Facet(plot.Facet{Nodes: "leaf"})).Nodes; len(tiles) != 252 || tiles[0].Panel == tiles[251].Panel {
		t.Errorf("two facets have %d tiles", len(tiles))
	}
}

func TestASmallBudHasItsLabelOutside(t *testing.T) {
	g := sample.Parse("root-large root-small")
	g.AddNode("large", graph.Attr("size", 1000))
	g.AddNode("small", graph.Attr("size", 1))
	if texts := svgtest.Render(t, plot.Graph(g).Layout("cactustree")).Texts("labels"); !slices.Contains(texts, "small") {
		t.Errorf("the labels are %q", texts)
	}
}

func TestEveryOptionOfAreasHasAnEffectOrIsRefused(t *testing.T) {
	g := placed("a-b-c b-d a-e", make([]float64, 10)...)
	for name, c := range map[string]struct {
		layout layout.Layout
		layer  constructor
	}{"tile": {layout.Treemap{}, geom.NodeTile}, "circle": {layout.CirclePack{}, geom.NodeCircle}, "arc bar": {sunburst(), geom.NodeArcBar}} {
		everyOptionCounts(t, name, func(opts ...geom.Option) plot.Plot { return plot.Graph(g).LayoutWith(c.layout).Add(c.layer(opts...)) })
	}
}

// everyOptionCounts checks that each option changes a figure or is refused by name.
func everyOptionCounts(t *testing.T, name string, draw func(...geom.Option) plot.Plot) {
	t.Helper()
	plain := svgtest.Render(t, draw()).Source
	for key, option := range everyOption() {
		var out strings.Builder
		switch _, err := draw(option).WriteTo(&out); {
		case err != nil && !strings.Contains(err.Error(), "does not use") && !strings.Contains(err.Error(), "needs bundle"):
			t.Errorf("%s with %s: %v", name, key, err)
		case out.String() == plain:
			t.Errorf("%s takes %s, which changes nothing", name, key)
		}
	}
}

// nested is a user's layout, in which each node's tile holds those before it.
type nested struct{}

func (nested) Place(_ context.Context, in layout.Input) (*layout.Result, error) {
	r := &layout.Result{Pos: make([]scene.Point, in.Graph.NumNodes())}
	for v := range r.Pos {
		r.Areas = append(r.Areas, layout.TileOf(scene.Rect{}.Grow(float64(v+1))))
	}
	return r, nil
}

func TestAUsersAreasAreDrawnLargestFirst(t *testing.T) {
	tiles := svgtest.Render(t, plot.Graph(sample.Parse("a b c")).LayoutWith(nested{})).Find("nodes", "rect")
	if len(tiles) != 3 || math.Abs(tiles[0].Num("width")-3*tiles[2].Num("width")) > 0.1 {
		t.Errorf("the tiles are %v", tiles)
	}
}

// printWidths draws a folder of two files, and prints each node's width as a share of the folder's.
func printWidths(name string, params layout.Params, layer geom.Layer) {
	g := graph.NewDirected()
	g.AddEdge("src", "main.go")
	g.AddEdge("src", "util.go")
	g.AddNode("main.go", graph.Attr("size", 300))
	g.AddNode("util.go", graph.Attr("size", 100))

	drawn, err := plot.Graph(g).Layout(name, params).Add(layer, geom.NodeText()).Geometry(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for _, node := range drawn.Nodes {
		fmt.Printf("%s %.2f\n", g.ID(node.Node), node.Size.W/drawn.Nodes[0].Size.W)
	}
}

func ExampleNodeTile() {
	printWidths("partition", nil, geom.NodeTile(geom.FillBy("depth")))
	// Output:
	// src 1.00
	// main.go 0.75
	// util.go 0.25
}

func ExampleNodeCircle() {
	printWidths("circlepack", layout.Params{"padding": 0}, geom.NodeCircle(geom.Color("black")))
	// Output:
	// src 1.00
	// main.go 0.63
	// util.go 0.37
}

func ExampleNodeArcBar() {
	printWidths("partition", layout.Params{"circular": true, "const_area": false}, geom.NodeArcBar())
	// Output:
	// src 1.00
	// main.go 2.00
	// util.go 1.00
}
