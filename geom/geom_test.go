package geom_test

import (
	"context"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

type constructor = func(...geom.Option) geom.Layer

func edgeLayers() map[string]constructor {
	return map[string]constructor{
		"link": geom.EdgeLink, "arc": geom.EdgeArc, "fan": geom.EdgeFan, "parallel": geom.EdgeParallel,
		"elbow": geom.EdgeElbow, "diagonal": geom.EdgeDiagonal, "bend": geom.EdgeBend, "route": geom.EdgeRoute,
	}
}

// placed builds a directed graph from words such as "a-b", with nodes at x and y in turn.
func placed(edges string, coordinates ...float64) *graph.Graph {
	g := sample.Parse(edges)
	g.SetDirected(true)
	for v := range g.NumNodes() {
		id := g.ID(v)
		g.AddNode(id, graph.Attr("x", coordinates[2*v]), graph.Attr("y", coordinates[2*v+1]),
			graph.Attr("n", v), graph.Attr("half", fmt.Sprint("h", v%2)), graph.Attr("text", "a few words about "+id))
	}
	for e := range g.NumEdges() {
		_ = g.EdgeAttrs().Set(e, graph.Attr("n", e), graph.Attr("half", fmt.Sprint("h", e%2)), graph.Attr("text", fmt.Sprint("edge no ", e)))
	}
	return g
}

func geometry(t *testing.T, p plot.Plot) plot.Geometry {
	t.Helper()
	g, err := p.Geometry(context.Background())
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// everyOption has a value for each key of Settings that no default has.
func everyOption() map[string]geom.Option {
	return map[string]geom.Option{
		"fill": geom.Fill("red"), "fill_by": geom.FillBy("half"), "color": geom.Color("red"), "color_by": geom.ColorBy("half"),
		"alpha": geom.Alpha(0.3), "alpha_by": geom.AlphaBy("n"), "size": geom.Size(17), "size_by": geom.SizeBy("n"),
		"width": geom.Width(3), "width_by": geom.WidthBy("n"), "shape": geom.Shape("star"), "shape_by": geom.ShapeBy("half"),
		"dash": geom.Dash("dotted"), "dash_by": geom.DashBy("half"),
		"color_to": geom.ColorTo("red"), "color_to_by": geom.ColorToBy("half"), "alpha_to": geom.AlphaTo(0.1),
		"label_by": geom.LabelBy("half"), "label_format": func(s *geom.Settings) { geom.LabelBy("n")(s); geom.LabelFormat("%.2f")(s) },
		"tooltip_by": geom.TooltipBy("text"), "link_by": geom.LinkBy("half"), "group_by": geom.GroupBy("n"),
		"priority_by": geom.PriorityBy("1/n"), "filter": geom.Filter("n < 2"),
		"arrow": geom.Arrow("both"), "arrow_size": geom.ArrowSize(20), "strength": geom.Strength(0.4),
		"placement": geom.Placement("center"), "wrap": geom.Wrap(20), "padding": geom.Padding(20), "bold": geom.Bold(),
		"italic": geom.Italic(), "font": geom.Font("mono"), "rows_by": geom.RowsBy("text"), "outside_by": geom.OutsideBy("half"),
		"label_color": geom.LabelColor("red"), "label_color_by": geom.LabelColorBy("half"),
		"label_size": geom.LabelSize(17), "label_size_by": geom.LabelSizeBy("n"),
		"from_label_by": geom.FromLabelBy("half"), "to_label_by": geom.ToLabelBy("half"), "arrow_by": geom.ArrowBy("half"),
		"head": geom.Head("dot"), "head_by": geom.HeadBy("half"), "head_from": geom.HeadFrom("tee"), "head_from_by": geom.HeadFromBy("half"),
		"bundle": geom.Bundle("force"), "tension": geom.Tension(0.3), "max_distortion": geom.MaxDistortion(1), "compatibility_threshold": geom.CompatibilityThreshold(0),
		"align": geom.Align("left"), "nudge_x": func(s *geom.Settings) { s.NudgeX = new(9.) }, "nudge_y": func(s *geom.Settings) { s.NudgeY = new(9.) },
		"angle": geom.Angle(30), "angle_by": geom.AngleBy("n * 10"), "along": geom.Along(),
		"legend_title": geom.LegendTitle("other"), "no_legend": geom.NoLegend(),
		"slices_by": geom.SlicesBy("n, degree"), "concavity": geom.Concavity(1), "max_radius": geom.MaxRadius(20),
		"weight_by": geom.WeightBy("n"), "bands": geom.Bands(3), "bandwidth": geom.Bandwidth(2),
	}
}

func TestEveryOptionHasAnEffectOrIsRefused(t *testing.T) {
	options := everyOption()
	for _, key := range param.Names(param.Fields(reflect.TypeFor[geom.Settings]())) {
		if options[key] == nil && !strings.HasSuffix(key, "_scale") {
			t.Errorf("no option sets %s", key)
		}
	}
	layers := edgeLayers()
	maps.Copy(layers, map[string]constructor{
		"loop": geom.EdgeLoop, "point": geom.NodePoint, "text": geom.NodeText, "label": geom.NodeLabel, "hull": geom.NodeHull,
		"pie": geom.NodePie, "voronoi": geom.NodeVoronoi, "density": geom.EdgeDensity,
	})
	g := placed("a-a a-b b-a b-c-d-e e-e e-e a-f", 0, 0, 4, 1, 4.1, 5, 4.2, 5, 4.1, 5.1, 8, 2.2)
	delete(options, "priority_by") // it shows only in a crowd, which has its own test
	for name, layer := range layers {
		base := []geom.Option{geom.LabelBy("text")}
		switch name {
		case "point", "voronoi", "density":
			base = nil
		case "pie":
			base = []geom.Option{geom.SlicesBy("half")}
		case "hull":
			base = append(base, geom.GroupBy("half"))
		}
		draw := func(opts ...geom.Option) plot.Plot {
			return plot.Graph(g).Size(400, 300).Add(geom.NodePoint(geom.Size(4)), layer(append(base, opts...)...))
		}
		plain, taken := svgtest.Render(t, draw()).Source, 0
		for key, option := range options {
			var out strings.Builder
			switch _, err := draw(option).WriteTo(&out); {
			case err != nil && !strings.Contains(err.Error(), "does not use"):
				t.Errorf("%s with %s: %v", name, key, err)
			case out.String() == plain:
				t.Errorf("%s takes %s, which changes nothing", name, key)
			case err == nil:
				taken++
			}
		}
		if taken < 9 || taken == len(options) {
			t.Errorf("%s takes %d of %d options", name, taken, len(options))
		}
	}
}

func TestListsMatchTheSettings(t *testing.T) {
	shapes := append(geom.Shapes(), slices.DeleteFunc(geom.BoxShapes(), func(name string) bool { return slices.Contains(geom.Shapes(), name) })...)
	for _, f := range param.Fields(reflect.TypeFor[geom.Settings]()) {
		if want, ok := map[string][]string{"shape": shapes, "dash": geom.Dashes()}[f.Name]; ok && !slices.Equal(f.Enum, want) {
			t.Errorf("%s allows %v, want %v", f.Name, f.Enum, want)
		}
	}
}

func TestFilters(t *testing.T) {
	g := sample.Parse("a-b-c-d e")
	for v, team := range []string{"red wing", "blue", "", "blue"} {
		if g.AddNode(g.ID(v), graph.Attr("on", v%2 == 0), graph.Attr("w", float64(v)/2)); team != "" {
			g.AddNode(g.ID(v), graph.Attr("team", team))
		}
	}
	for filter, want := range map[string]string{
		"w > 0.5": "cd", "w>=0.5": "bcd", "w < 0.5": "a", "w <= 0.5": "ab", "w == 1": "c", "w != 1": "abde", "degree = 2": "bc",
		"on": "ac", "!on": "bde", "on == false": "bd", "w": "bcd", "team": "abd", `team == "red wing"`: "a", "id in a | e": "ae",
		"w > heavy": `"heavy" is none`, "team > 1": "holds text", "tema": `did you mean "team"`, "w >": "must follow", "> 1": "at character 1: want a value",
	} {
		p := plot.Graph(g).Layout("circle").Add(geom.NodeText(geom.Filter(filter)))
		if _, err := p.WriteTo(io.Discard); err != nil {
			if len(want) < 5 || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: error %v, want %q", filter, err, want)
			}
		} else if got := strings.Join(slices.Sorted(slices.Values(svgtest.Render(t, p).Texts("labels"))), ""); got != want {
			t.Errorf("%s keeps %q, want %q", filter, got, want)
		}
	}
}

func TestDefaultsFollowDensity(t *testing.T) {
	look := func(layer geom.Layer, g *graph.Graph) geom.Look {
		result, err := layout.Run(context.Background(), layout.Circle{}, layout.Input{Graph: g})
		if err != nil {
			t.Fatal(err)
		}
		d, _ := layer.Declare(geom.Env{Graph: g, Layout: result, Panel: scene.Size{W: 800, H: 600}})
		return d.Default
	}
	few, many := sample.ScaleFree(10, 2, 1), sample.ScaleFree(10_000, 2, 1)
	if a, b := look(geom.NodePoint(), few), look(geom.NodePoint(), many); a.Size < 6 || b.Size > 1.5 || b.Width != 0 {
		t.Errorf("points have radius %v and %v", a.Size, b.Size)
	}
	if a, b := look(geom.EdgeLink(), few), look(geom.EdgeLink(), many); b.Width > a.Width/2 {
		t.Errorf("edges have width %v and %v", a.Width, b.Width)
	}
}

func Example() {
	g := graph.New()
	g.AddEdge("ada", "grace", graph.Attr("letters", 12))
	g.AddEdge("grace", "alan", graph.Attr("letters", 3))

	_, err := plot.Graph(g).Add(
		geom.EdgeLink(geom.WidthBy("letters")),
		geom.NodePoint(geom.SizeBy("degre")),
	).WriteTo(io.Discard)
	fmt.Println(err)
	// Output: geom.NodePoint: size_by: no node attribute "degre" (did you mean "degree"?)
}
