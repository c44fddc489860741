package spec_test

import (
	"bytes"
	"context"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	_ "github.com/netfig/netfig/plot/png"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/scene"
	"github.com/netfig/netfig/spec"
	"github.com/netfig/netfig/theme"
	"github.com/netfig/netfig/transform"
)

func files() fstest.MapFS {
	return fstest.MapFS{
		"figs/links.csv":  {Data: []byte("from,to,weight\na,b,3\na,b,1\na,c,2\nb,d,5\nc,d,1\nd,e,4\ne,e,2\nc,f,1\n")},
		"figs/people.csv": {Data: []byte("id,team,lvl,age\na,core,1,30\nb,core,1,41\nc,\"web, ui\",1,25\nd,\"web, ui\",2,52\ne,ops,2,37\nf,ops,2,29\n")},
		"figs/later.csv":  {Data: []byte("from,to\na,c\nc,d\nd,g\n")},
		"figs/odd.txt":    {Data: []byte("x|y|z\n1|2|3\n2|3|4\n")},
		"figs/mono.ttf":   {Data: liberationmonoregular.TTF},
		"serif.ttf":       {Data: liberationserifbold.TTF},
	}
}

const teams = "data: {file: links.csv, nodes: people.csv}\n"

func must[T any](t T, err error) T {
	if err != nil {
		panic(err)
	}
	return t
}

func read(name string, o ...graphio.Options) *graph.Graph {
	return must(graphio.ReadFS(files(), "figs/"+name, o...))
}

func teamsPlot() plot.Plot {
	return plot.Graph(read("links.csv", graphio.Options{Nodes: "figs/people.csv"}))
}

func parse(text string) (spec.Figure, error) {
	return spec.Parse(context.Background(), []byte(text), spec.Options{Name: "figs/f.yaml", FS: files()})
}

func svgOf(t *testing.T, figure io.WriterTo) string {
	t.Helper()
	var b bytes.Buffer
	if _, err := figure.WriteTo(&b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func same(t *testing.T, text string, chain plot.Plot) {
	t.Helper()
	figure, err := parse(text)
	if err != nil {
		t.Fatalf("%s\n%v", text, err)
	}
	if svgOf(t, figure) != svgOf(t, chain) {
		t.Errorf("the chain gives other bytes than\n%s", text)
	}
	if err := validate(text); err != nil {
		t.Errorf("the schema refuses\n%s\n%v", text, err)
	}
}

// exportedLayers lists a package's functions that return a layer.
func exportedLayers(t *testing.T, dir string) (names []string) {
	for _, name := range must(filepath.Glob("../" + dir + "/*.go")) {
		for _, d := range must(parser.ParseFile(token.NewFileSet(), name, nil, 0)).Decls {
			f, ok := d.(*ast.FuncDecl)
			if !ok || f.Recv != nil || !f.Name.IsExported() || f.Type.Results.NumFields() != 1 || strings.HasSuffix(name, "_test.go") {
				continue
			}
			result := f.Type.Results.List[0].Type
			if qualified, ok := result.(*ast.SelectorExpr); ok {
				result = qualified.Sel
			}
			if id, ok := result.(*ast.Ident); ok && id.Name == "Layer" {
				names = append(names, f.Name.Name)
			}
		}
	}
	if len(names) == 0 {
		t.Fatalf("found no layers in %s", dir)
	}
	return names
}

func TestEveryLayer(t *testing.T) {
	type layerCase struct {
		keys   string
		layer  geom.Layer
		layout string
		params layout.Params
	}
	cases := map[string]layerCase{
		"EdgeLink": {
			keys:  "width_by: weight, width_scale: {range: [1, 6]}, color_by: from.team, color_to_by: to.team, label_by: weight, label_format: '%.1f km'",
			layer: geom.EdgeLink(geom.WidthBy("weight", scale.Scale{Range: []float64{1, 6}}), geom.ColorBy("from.team"), geom.ColorToBy("to.team"), geom.LabelBy("weight"), geom.LabelFormat("%.1f km")),
		},
		"EdgeFan":      {keys: "strength: 2, alpha: 0", layer: geom.EdgeFan(geom.Strength(2), geom.Alpha(0))},
		"EdgeParallel": {keys: "arrow: both, arrow_size: 9", layer: geom.EdgeParallel(geom.Arrow("both"), geom.ArrowSize(9))},
		"EdgeArc":      {keys: "dash: dotted, alpha_to: 0.1", layer: geom.EdgeArc(geom.Dash("dotted"), geom.AlphaTo(0.1))},
		"EdgeLoop":     {keys: "color: '#c00', color_to: blue", layer: geom.EdgeLoop(geom.Color("#c00"), geom.ColorTo("blue"))},
		"EdgeRoute":    {keys: "filter: [weight > 1, '!loop']", layer: geom.EdgeRoute(geom.Filter("weight > 1"), geom.Filter("!loop"))},
		"EdgeElbow":    {keys: "width: 2.5", layer: geom.EdgeElbow(geom.Width(2.5))},
		"EdgeDiagonal": {keys: "alpha_by: weight", layer: geom.EdgeDiagonal(geom.AlphaBy("weight"))},
		"EdgeBend":     {keys: "dash_by: loop", layer: geom.EdgeBend(geom.DashBy("loop"))},
		"NodePoint": {
			keys: "fill_by: team, fill_scale: {values: {core: red, 'web, ui': blue, ops: tan}, title: 007}, size_by: age, shape: star, tooltip_by: team",
			layer: geom.NodePoint(geom.FillBy("team", scale.Scale{Values: map[string]string{"core": "red", "web, ui": "blue", "ops": "tan"}, Title: "007"}),
				geom.SizeBy("age"), geom.Shape("star"), geom.TooltipBy("team")),
		},
		"NodeText":    {keys: "filter: 'team == web, ui', bold: true, placement: center", layer: geom.NodeText(geom.Filter("team == web, ui"), geom.Bold(), geom.Placement("center"))},
		"NodeLabel":   {keys: "label_by: team, wrap: 20, padding: 9, link_by: id", layer: geom.NodeLabel(geom.LabelBy("team"), geom.Wrap(20), geom.Padding(9), geom.LinkBy("id"))},
		"GroupBox":    {"fill_by: team, dash: dashed", geom.GroupBox(geom.FillBy("team"), geom.Dash("dashed")), "layered", nil},
		"EdgeBundle":  {keys: "bundle: force, tension: 0.5, compatibility_threshold: 0.1", layer: geom.EdgeBundle(geom.Bundle("force"), geom.Tension(0.5), geom.CompatibilityThreshold(0.1))},
		"NodeTile":    {"fill_by: team", geom.NodeTile(geom.FillBy("team")), "treemap", layout.Params{"weight": "age"}},
		"NodeCircle":  {"alpha: 0.5", geom.NodeCircle(geom.Alpha(0.5)), "circlepack", nil},
		"NodeArcBar":  {"color: red", geom.NodeArcBar(geom.Color("red")), "partition", layout.Params{"circular": "true"}},
		"EdgeTile":    {"fill_by: weight", geom.EdgeTile(geom.FillBy("weight")), "matrix", layout.Params{"group": "team"}},
		"EdgePoint":   {"size_by: weight, shape: square", geom.EdgePoint(geom.SizeBy("weight"), geom.Shape("square")), "matrix", nil},
		"NodeTab":     {"fill_by: team", geom.NodeTab(geom.FillBy("team")), "matrix", nil},
		"Backdrop":    {"color: red", annotate.Backdrop(annotate.Color("red")), "matrix", nil},
		"EdgeRibbon":  {"fill_by: to.team, alpha: 0.8", geom.EdgeRibbon(geom.FillBy("to.team"), geom.Alpha(0.8)), "sankey", nil},
		"EdgeHive":    {"strength: 0.5", geom.EdgeHive(geom.Strength(0.5)), "hive", layout.Params{"axis": "team"}},
		"AxisHive":    {"text_size: 15", annotate.AxisHive(annotate.TextSize(15)), "hive", nil},
		"EdgeSpan":    {"shape: square", geom.EdgeSpan(geom.Shape("square")), "fabric", layout.Params{"shadow_edges": "true"}},
		"NodeRange":   {"color_by: team", geom.NodeRange(geom.ColorBy("team")), "fabric", nil},
		"NodeHull":    {keys: "group_by: team, fill: gold", layer: geom.NodeHull(geom.GroupBy("team"), geom.Fill("gold"))},
		"NodePie":     {keys: "slices_by: [age, 'max(degree, 2)'], slices_scale: {title: parts}", layer: geom.NodePie(geom.SlicesBy("age, max(degree, 2)", scale.Scale{Title: "parts"}))},
		"NodeVoronoi": {keys: "fill_by: team, max_radius: 30", layer: geom.NodeVoronoi(geom.FillBy("team"), geom.MaxRadius(30))},
		"EdgeDensity": {keys: "bands: 4, bandwidth: 2, legend_title: traffic", layer: geom.EdgeDensity(geom.Bands(4), geom.Bandwidth(2), geom.LegendTitle("traffic"))},
		"DrawCircle":  {"max_circle: 2, use: focus", annotate.DrawCircle(annotate.MaxCircle(2), annotate.Use("focus")), "focus", layout.Params{"v": "a"}},
		"Circle":      {"pos: bottom, text_size: 15", annotate.Circle(annotate.Pos("bottom"), annotate.TextSize(15)), "centrality", nil},
		"Sectors":     {"color: red", annotate.Sectors(annotate.Color("red")), "centrality_group", layout.Params{"group": "team"}},
		"Planes":      {"color: red", annotate.Planes(annotate.Color("red")), "multilevel", nil},
		"Axis":        {"format: '%.0f y'", annotate.Axis(annotate.Format("%.0f y")), "constrained_stress", layout.Params{"coord": "age"}},
		"Note":        {keys: "node: d, text: 1.10", layer: annotate.Note("d", "1.10")},
		"Path":        {keys: "from: a, to: e, weights: weight", layer: annotate.Path("a", "e", annotate.Weights("weight"))},
		"Neighbors":   {keys: "node: f, hops: 2", layer: annotate.Neighbors("f", annotate.Hops(2))},
	}
	for _, name := range append(exportedLayers(t, "geom"), exportedLayers(t, "annotate")...) {
		t.Run(name, func(t *testing.T) {
			c, ok := cases[name]
			if !ok {
				t.Fatal("the layer needs a key in layerTypes, and a case here")
			}
			key := strings.ToLower(regexp.MustCompile(`\B[A-Z]`).ReplaceAllString(name, "_$0"))
			text, chain := teams+"layers: [{geom: "+key+", "+c.keys+"}]\n", teamsPlot().Add(c.layer)
			if c.layout != "" {
				text, chain = text+"layout:\n  name: "+c.layout+"\n", chain.Layout(c.layout, c.params)
			}
			for param, value := range c.params {
				text += "  " + param + ": " + value.(string) + "\n"
			}
			same(t, text, chain)
		})
	}
}

type spiral struct {
	Turn float64 `param:"turn" default:"1" doc:"step"`
}

func (l spiral) Place(_ context.Context, in layout.Input) (*layout.Result, error) {
	r := &layout.Result{}
	for v := range in.Graph.NumNodes() {
		r.Pos = append(r.Pos, scene.Point{X: float64(v), Y: l.Turn * float64(v%3)})
	}
	return r, nil
}

// The schema is that of netfig's own layouts, so it is taken before another is registered.
var ownSchema = spec.Schema()

func init() {
	if err := layout.Register("spiral", spiral{}, "a user's"); err != nil {
		panic(err)
	}
}

func TestEveryStep(t *testing.T) {
	p := teamsPlot()
	custom := theme.Dark()
	custom.Background, custom.FontSize, custom.Margin, custom.Categories = "navy", 14, 0, []string{"red", "#0f0", "white"}
	custom.Font, custom.BoldFont = must(scene.ParseFont(liberationmonoregular.TTF)), must(scene.ParseFont(liberationserifbold.TTF))
	twoModes := theme.Auto()
	twoModes.Node, twoModes.Dark.Node = "teal", "pink"
	cases := map[string]map[string]plot.Plot{
		"Layout": {
			"layout: circle": p.Layout("circle"),
			"layout: {name: layered, subtype: right}":     p.Layout("layered", layout.Params{"subtype": "right"}),
			"layout: {name: stress, rotate: 30, iter: 3}": p.Layout("stress", layout.Params{"rotate": 30, "iter": 3}),
		},
		"LayoutWith": {"layout: {name: spiral, turn: 2}": p.LayoutWith(spiral{Turn: 2})},
		"Add": {
			"layers: node_point": p.Add(geom.NodePoint()),
			"layers: [edge_link, &big {geom: node_point, size: 12}, {<<: *big, fill: red, size: 4}]": p.Add(
				geom.EdgeLink(), geom.NodePoint(geom.Size(12)), geom.NodePoint(geom.Fill("red"), geom.Size(4))),
		},
		"Nodes": {
			"nodes: {fill_by: team, label_by: age}": p.Nodes(geom.FillBy("team"), geom.LabelBy("age")),
			"nodes: {}\nlayers: edge_arc":           p.Nodes().Add(geom.EdgeArc()),
		},
		"Edges": {
			"edges: {alpha_by: weight}": p.Edges(geom.AlphaBy("weight")),
		},
		"ReorderEdges": {
			"reorder_edges: weight":                             p.ReorderEdges("weight"),
			"reorder_edges: [to, {by: from, order: ascending}]": p.ReorderEdges("to").ReorderEdges("from", graph.Ascending),
		},
		"Facet": {
			"facet: team": p.Facet(plot.Facet{Nodes: "team"}),
			"facet: {edges: loop, columns: 1, context: true}": p.Facet(plot.Facet{Edges: "loop", Columns: 1, Context: true}),
		},
		"Output": {"output: png": p.Output(plot.Output{Format: "png"}), "output: {format: png, dpi: 50}": p.Output(plot.Output{Format: "png", DPI: 50})},
		"Hover":  {"hover: true": p.Hover()},
		"Animate": {
			"layout: {name: dynamic, time: weight}\nanimate: true":                   p.LayoutWith(layout.Dynamic{Time: "weight"}).Animate(0),
			"layout: {name: dynamic, time: weight}\nanimate: true\nframe_seconds: 5": p.LayoutWith(layout.Dynamic{Time: "weight"}).Animate(5),
		},
		"Transform": {"transform: [drop_loops, {ego: a}]": p.Transform(transform.DropLoops{}, transform.Ego{Node: "a"})},
		"Legend":    {"legend: top\nnodes: {fill_by: team}": p.Legend("top").Nodes(geom.FillBy("team"))},
		"Size":      {"width: 500": p.Size(500, 0), "width: 3e2\nheight: 200.5": p.Size(300, 200.5)},
		"Title":     {"title: 1e3": p.Title("1e3")},
		"Subtitle":  {"subtitle: no": p.Subtitle("no")},
		"Caption":   {"caption: 2024-01-02": p.Caption("2024-01-02")},
		"Alt":       {"alt: 0x1F": p.Alt("0x1F")},
		"Theme": {
			"theme: print": p.Theme(theme.Print()),
			"theme: {node: teal, dark: {node: pink}}": p.Theme(twoModes),
			"title: T\nnodes: {fill_by: team}\ntheme: {base: dark, background: navy, font_size: 14, margin: 0, categories: [red, '#0f0', white], " +
				"font: mono.ttf, bold_font: ../serif.ttf}": p.Title("T").Nodes(geom.FillBy("team")).Theme(custom),
		},
	}
	plain := svgOf(t, p)
	for method := range reflect.TypeFor[plot.Plot]().Methods() {
		if method.Type.NumOut() != 1 || method.Type.Out(0) != reflect.TypeFor[plot.Plot]() || method.Name == "OnWarning" { // which takes code
			continue
		}
		if method.Name == "Plain" { // which needs a graph with a look
			const styled, bare = `data: {dot: "digraph { a [color=red, shape=star]; a -> b }"}`, `data: {dot: "digraph { a -> b }"}`
			if want := svgOf(t, must(parse(bare))); svgOf(t, must(parse(styled+"\nplain: true"))) != want || svgOf(t, must(parse(styled))) == want {
				t.Error("plain does not drop the look")
			}
			continue
		}
		if method.Name == "ShareScales" { // which needs a composed plot
			part := "{data: {nodes: [{id: a, team: %s}]}, nodes: {fill_by: team}}"
			both := "plots: [" + fmt.Sprintf(part, "web") + ", " + fmt.Sprintf(part, "ops") + "]"
			if shared := must(parse(both)).Plot; svgOf(t, shared) == svgOf(t, shared.ShareScales(false)) {
				t.Error("sharing has no effect, and so tests nothing")
			} else {
				same(t, both+"\nshare_scales: false", shared.ShareScales(false))
			}
			continue
		}
		t.Run(method.Name, func(t *testing.T) {
			if len(cases[method.Name]) == 0 {
				t.Fatal("the method needs a key, and a case here")
			}
			for text, chain := range cases[method.Name] {
				if same(t, teams+text, chain); svgOf(t, chain) == plain {
					t.Errorf("%s has no effect, and so tests nothing", text)
				}
			}
		})
	}
}

func TestEveryLayoutByName(t *testing.T) {
	for _, d := range layout.Definitions() {
		var want bytes.Buffer
		if _, err := teamsPlot().Layout(d.Name).WriteTo(&want); err == nil { // else it needs a parameter or other data
			same(t, teams+"layout: "+d.Name, teamsPlot().Layout(d.Name))
		}
	}
}

func TestOptionsReplaceThoseOfDefaultLayers(t *testing.T) {
	p := plot.Graph(read("later.csv")).Layout("backbone")
	same(t, "data: later.csv\nlayout: backbone\nedges: {alpha: 0.5}", p.Edges(geom.Alpha(0.5)))
	same(t, "data: later.csv\nlayout: backbone\nedges: {width: 3}", p.Edges(geom.Width(3)))
}

// A table with a row for each node and its manager has node attributes by itself.
func TestOneFileWithNodeAttributes(t *testing.T) {
	fsys := fstest.MapFS{"links.csv": {Data: []byte("id,manager,team\nada,,core\ngrace,ada,web\nalan,ada,core\n")}}
	figure := must(spec.Parse(t.Context(), []byte(`
data: links.csv            # or inline nodes and edges, or inline DOT; a node table too
layout: {name: layered, subtype: right}
layers:
  - geom: edge_link
  - geom: node_label
    fill_by: team
theme: auto
`), spec.Options{FS: fsys}))
	chain := plot.Graph(must(graphio.ReadFS(fsys, "links.csv"))).Layout("layered", layout.Params{"subtype": "right"}).
		Add(geom.EdgeLink(), geom.NodeLabel(geom.FillBy("team"))).Theme(theme.Auto())
	if svgOf(t, figure) != svgOf(t, chain) {
		t.Error("the chain gives other bytes")
	}
}

func TestComposition(t *testing.T) {
	a, b := plot.Graph(read("links.csv")), plot.Graph(read("later.csv"))
	same(t, "plots: [{data: links.csv, title: A}, {data: later.csv, theme: dark}]\ntitle: Both",
		plot.Compose(2, a.Title("A"), b.Theme(theme.Dark())).Title("Both"))
	same(t, "columns: 1\nwidth: 600\nplots:\n- &a {data: links.csv}\n- plots: [*a, {data: later.csv}]",
		plot.Compose(1, a, plot.Compose(2, a, b)).Size(600, 0))
}

func TestData(t *testing.T) {
	yes := true
	inline := graph.NewDirected()
	inline.AddNode("007", graph.Attr("age", 3), graph.Attr("label", "1.10"))
	inline.AddNode("no", graph.Attr("label", "1.20"))
	inline.AddEdge("1e3", "007")
	inline.AddEdge("no", "1.10", graph.Attr("weight", 1.5))
	const dot = "digraph { a -> b [label=x]; b -> c }"
	fromDOT := plot.Graph(must(graphio.Read(strings.NewReader(dot), "")))
	listed := read("later.csv")
	listed.AddNode("g", graph.Attr("label", "G"))
	joined := must(graphio.ReadFS(fstest.MapFS{"e": {Data: []byte("from,to\na,e\n")}, "n": files()["figs/people.csv"]}, "e", graphio.Options{Nodes: "n"}))
	for text, chain := range map[string]plot.Plot{
		"data: links.csv":                         plot.Graph(read("links.csv")),
		`{"version": 1, "data": "./links.csv"}`:   plot.Graph(read("links.csv")),
		"data: {file: links.csv, directed: true}": plot.Graph(read("links.csv", graphio.Options{Directed: &yes})),
		"data: {file: odd.txt, delimiter: '|', from: z, to: 1, header: true}": plot.Graph(
			read("odd.txt", graphio.Options{Delimiter: "|", From: "z", To: "1", Header: &yes})),
		"data:\n  directed: true\n  nodes: [{id: 007, age: 3, label: 1.10}, {id: no, age: null, label: 1.20}]\n" +
			"  edges: [[1e3, 007], {from: no, to: 1.10, weight: 1.50}]\nnodes: {size_by: age}\nedges: {width_by: weight}": plot.Graph(inline).
			Nodes(geom.SizeBy("age")).Edges(geom.WidthBy("weight")),
		"data: {file: later.csv, nodes: [{id: g, label: G}]}":               plot.Graph(listed),
		"data: {edges: [[a, e]], nodes: people.csv}\nnodes: {size_by: age}": plot.Graph(joined).Nodes(geom.SizeBy("age")),
		dot:                           fromDOT,
		"// note\n/* a\nb */ " + dot:  fromDOT,
		"data: |\n  " + dot:           fromDOT,
		"data:\n  dot: |\n    " + dot: fromDOT,
		"data: [{file: links.csv, time: 2023.10}, later.csv]\nlayout: dynamic": plot.Graph(
			must(graph.Stack([]*graph.Graph{read("links.csv"), read("later.csv")}, "2023.10", "2"))).Layout("dynamic"),
	} {
		same(t, text, chain)
	}
}
