package plot_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
)

// valued is a path whose nodes have the given values of the attribute v.
func valued[T graph.Scalar](values ...T) *graph.Graph {
	g := sample.Grid(len(values), 1)
	_ = g.NodeAttrs().SetColumn(graph.NewColumn("v", values))
	return g
}

// tied is a path whose edges have the given values of the attribute tie.
func tied[T graph.Scalar](values ...T) *graph.Graph {
	g := sample.Grid(len(values)+1, 1)
	_ = g.EdgeAttrs().SetColumn(graph.NewColumn("tie", values))
	return g
}

// leftToRight lists an attribute of a figure's points by their x.
func leftToRight(f svgtest.Figure, attr string) (values []string) {
	points := f.Find("nodes", "circle")
	slices.SortFunc(points, func(a, b svgtest.Element) int { return int(a.Num("cx") - b.Num("cx")) })
	for _, point := range points {
		values = append(values, point.Attr[attr])
	}
	return values
}

func inARow(g *graph.Graph, opts ...geom.Option) plot.Plot {
	return plot.Graph(g).Layout("linear").Nodes(opts...)
}

func TestComposedPlotsShareScalesAndLegends(t *testing.T) {
	a, b := inARow(valued("design", "ops", "sales"), geom.FillBy("v")), inARow(valued("ops", "web"), geom.FillBy("v"))
	for name, p := range map[string]plot.Plot{
		"side by side": plot.Compose(2, a, b), "nested": plot.Compose(2, a, plot.Compose(1, b)), "sized": plot.Compose(2, a, b).Size(700, 300),
	} {
		f, warnings := warned(t, p)
		fills := leftToRight(f, "fill")
		if fills[1] != fills[3] || slices.Contains(fills[:3], fills[4]) || warnings != "" {
			t.Errorf("%s: design, ops, sales, ops and web are %q; warnings %q", name, fills, warnings)
		}
		if got, want := f.Texts("legend"), []string{"v", "design", "ops", "sales", "web"}; !slices.Equal(got, want) {
			t.Errorf("%s: the legends say %q, want %q", name, got, want)
		}
	}
	for name, p := range map[string]plot.Plot{
		"told not to":     plot.Compose(2, a, b).ShareScales(false),
		"another palette": plot.Compose(2, a, b.Nodes(geom.FillBy("v", scale.Scale{Palette: "tol"}))),
	} {
		f := svgtest.Render(t, p)
		if fills := leftToRight(f, "fill"); fills[1] == fills[3] || len(f.Texts("legend")) != 7 {
			t.Errorf("%s: the fills are %q, and the legends say %q", name, fills, f.Texts("legend"))
		}
	}
	sized := svgtest.Render(t, plot.Compose(2, inARow(valued(1, 5), geom.SizeBy("v")), inARow(valued(5, 20.5, 7, 7, 7, 7), geom.SizeBy("v"))))
	if radii := leftToRight(sized, "r"); radii[1] != radii[2] || radii[0] == radii[1] {
		t.Errorf("the values 1, 5 and 5 have the radii %q", radii[:3])
	}
}

func TestAListOfCategoriesFixesTheirColours(t *testing.T) {
	fill := geom.FillBy("v", scale.Scale{Order: []string{"design", "ops", "sales"}})
	all := leftToRight(svgtest.Render(t, inARow(valued("design", "ops", "sales"), fill)), "fill")
	f, warnings := warned(t, inARow(valued("sales", "ops"), fill))
	if got := leftToRight(f, "fill"); got[0] != all[2] || got[1] != all[1] || warnings != "" || slices.Contains(f.Texts("legend"), "design") {
		t.Errorf("sales and ops are %q, and %q among all; legend %q, warnings %q", got, all, f.Texts("legend"), warnings)
	}
}

func TestColoursByName(t *testing.T) {
	for name, c := range map[string]struct {
		g    *graph.Graph
		by   scale.Scale
		want string
	}{
		"a qualitative palette":  {valued("a", "b"), scale.Scale{Palette: "Set2"}, "#66c2a5 #fc8d62"},
		"a ramp in four classes": {valued("a", "b", "c", "d"), scale.Scale{Palette: "YlOrRd"}, "#ffffb2 #fecc5c #fd8d3c #e31a1c"},
		"a whole ramp":           {valued(0.5, 9), scale.Scale{Palette: "RdBu"}, "#67001f #053061"},
		"a column of colours":    {valued("#123456", "steelblue3", "Tomato"), scale.Scale{}, "#123456 #4f94cd #ff6347"},
		"colours as categories":  {valued("red", "tan"), scale.Scale{Kind: scale.Discrete}, "#0072b2 #e69f00"},
		"one name among others":  {valued("gold", "platinum"), scale.Scale{}, "#0072b2 #e69f00"},
	} {
		if got := strings.Join(leftToRight(svgtest.Render(t, inARow(c.g, geom.FillBy("v", c.by))), "fill"), " "); got != c.want {
			t.Errorf("%s: the fills are %s, want %s", name, got, c.want)
		}
	}
	f := svgtest.Render(t, plot.Graph(tied("solid", "dashed")).Edges(geom.DashBy("tie")))
	if lines := f.Find("edges", "path"); len(f.Texts("legend")) > 0 || lines[0].Attr["stroke-dasharray"] != "" || lines[1].Attr["stroke-dasharray"] == "" {
		t.Errorf("the names of dashes give the lines %v and the legend %q", lines, f.Texts("legend"))
	}
}

func TestUnrelatedScalesGetOtherColours(t *testing.T) {
	categories, numbers := tied("kin", "work"), tied(0.5, 2)
	_ = categories.NodeAttrs().SetColumn(graph.NewColumn("v", []string{"a", "b", "a"}))
	_ = numbers.NodeAttrs().SetColumn(graph.NewColumn("v", []float64{1, 2.5, 3}))
	for _, g := range []*graph.Graph{categories, numbers} {
		nodes := inARow(g, geom.FillBy("v"))
		alone, f := leftToRight(svgtest.Render(t, nodes), "fill"), svgtest.Render(t, nodes.Edges(geom.ColorBy("tie")))
		strokes := f.Values("edges", "path", "stroke")
		if len(strokes) != 2 || !slices.Equal(leftToRight(f, "fill"), alone) || slices.Contains(alone, strokes[0]) || slices.Contains(alone, strokes[1]) {
			t.Errorf("the nodes are %q, and %q alone; the edges are %q", leftToRight(f, "fill"), alone, strokes)
		}
	}
}

func TestLinesShowAtThePaleEndOfARamp(t *testing.T) {
	for _, by := range []scale.Scale{{}, {Palette: "magma"}, {Palette: "Greens"}, {Kind: scale.Diverging}} {
		for _, stroke := range svgtest.Render(t, plot.Graph(tied(-1.0, 0, 1)).Edges(geom.ColorBy("tie", by))).Values("edges", "path", "stroke") {
			if c, _ := scene.ParseColor(stroke); min(c.Light.R, c.Light.G, c.Light.B) > 185 {
				t.Errorf("%+v gives a line of %s", by, stroke)
			}
		}
	}
}

func TestOnlyMissingValuesThatAreDrawnWarn(t *testing.T) {
	g := valued("a", "b")
	g.AddNode("lone")
	if _, warnings := warned(t, inARow(g, geom.FillBy("v"))); !strings.Contains(warnings, "1 of 3 values are missing") {
		t.Errorf("the warnings are %q", warnings)
	}
	if _, warnings := warned(t, inARow(g, geom.FillBy("v"), geom.Filter("degree > 0"))); warnings != "" {
		t.Errorf("with the node left out, the warnings are %q", warnings)
	}
}

func TestLegendsShortenMillions(t *testing.T) {
	if got := svgtest.Render(t, inARow(valued(0, 15_000_000), geom.SizeBy("v"))).Texts("legend"); !slices.Contains(got, "15M") {
		t.Errorf("the legend says %q", got)
	}
}
