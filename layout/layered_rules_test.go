package layout_test

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// withColumn sets a node attribute from pairs of id and value.
func withColumn(g *graph.Graph, name string, pairs ...string) *graph.Graph {
	for pair := range slices.Chunk(pairs, 2) {
		g.AddNode(pair[0], graph.Attr(name, pair[1]))
	}
	return g
}

// drawn is a layered drawing of boxes that are 60 by 30, with lookups by id.
type drawn struct {
	*layout.Result
	g *graph.Graph
}

func drawLayered(t *testing.T, l layout.Layered, g *graph.Graph) drawn {
	t.Helper()
	return drawn{resultOf(t, l, g), g}
}

func (d drawn) at(id string) scene.Point {
	v, _ := d.g.Find(id)
	return d.Pos[v]
}

func (d drawn) ends(e int) (from, to scene.Point) {
	return d.Routes[e][0].To, d.Routes[e][len(d.Routes[e])-1].To
}

func (d drawn) box(group int) scene.Rect { return scene.Bounds(d.Groups[group].Outline...) }

func (d drawn) warns(text string) bool {
	return slices.ContainsFunc(d.Warnings, func(w string) bool { return strings.Contains(w, text) })
}

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// withEdge adds an edge with one attribute.
func withEdge[T graph.Scalar](g *graph.Graph, from, to, name string, value T) *graph.Graph {
	g.AddEdge(from, to, graph.Attr(name, value))
	return g
}

func TestWideLayersAreStaggeredInDiagramsAndWhereAsked(t *testing.T) {
	rows := func(l layout.Layered, leaves int, arrangement string) int {
		g := graph.NewDirected()
		for v := range leaves {
			g.AddEdge("root", fmt.Sprint(v))
		}
		g.SetLook(graph.Look{Arrangement: arrangement})
		levels := map[float64]bool{}
		for _, p := range drawLayered(t, l, g).Pos[1:] {
			levels[p.Y] = true
		}
		return len(levels)
	}
	for name, c := range map[string]struct{ got, want int }{
		"a wide graph":         {rows(layout.Layered{}, 40, ""), 1},
		"a wide diagram":       {rows(layout.Layered{}, 40, "layers"), 2},
		"a narrow diagram":     {rows(layout.Layered{}, 20, "layers"), 1},
		"under a lesser width": {rows(layout.Layered{StaggerWidth: 500}, 20, ""), 2},
		"under a greater one":  {rows(layout.Layered{StaggerWidth: 5000}, 40, "layers"), 1},
	} {
		if c.got != c.want {
			t.Errorf("%s: the leaves take %d rows, want %d", name, c.got, c.want)
		}
	}
}

func TestLayeredParametersWinOverTheLook(t *testing.T) {
	g := sample.Parse("a-b a-c")
	g.SetLook(graph.Look{Direction: "right", NodeGap: 40, LayerGap: 100, Routing: "orthogonal"})
	own := drawLayered(t, layout.Layered{}, g)
	if own.Flow != (scene.Point{X: 1}) || own.at("b").X-own.at("a").X != 160 || own.at("b").Y-own.at("c").Y != 70 || len(own.Routes[0]) != 4 {
		t.Errorf("the look gives the flow %v, the places %v and the route %v", own.Flow, own.Pos, own.Routes[0])
	}
	told := drawLayered(t, layout.Layered{Subtype: "down", NodeDistance: 16, LayerSeparation: 36, Routing: "curved"}, g)
	if plain := resultOf(t, layout.Layered{}, sample.Parse("a-b a-c")); !reflect.DeepEqual(told.Routes, plain.Routes) {
		t.Errorf("the defaults, given as parameters, yield %v, not %v", told.Routes, plain.Routes)
	}
	g.SetLook(graph.Look{Direction: "sideways"})
	wantRefusal(t, layout.Layered{}, g, "the graph's look")
}

func TestLayeredGroupsByAttributes(t *testing.T) {
	g := withColumn(sample.Parse("a-b-c-d-e"), "division", "a", "shop", "b", "shop", "c", "bank", "d", "bank")
	withColumn(g, "team", "a", "web", "b", "db", "c", "web")
	d := drawLayered(t, layout.Layered{Group: "division,team"}, g)
	var got []string
	for i, group := range d.Groups {
		got = append(got, fmt.Sprint(group.ID, " ", group.Label, " ", group.Outer, " ", group.Nodes))
		for v, p := range d.Pos {
			want := slices.Contains(group.Nodes, v) || slices.ContainsFunc(d.Groups, func(inner layout.Group) bool {
				return inner.Outer == i && slices.Contains(inner.Nodes, v)
			})
			if d.box(i).Contains(p) != want {
				t.Errorf("node %d is at %v, and group %s at %v", v, p, group.ID, d.box(i))
			}
		}
	}
	if want := []string{"shop shop -1 []", "shop/web web 0 [0]", "shop/db db 0 [1]", "bank bank -1 [3]", "bank/web web 3 [2]"}; !slices.Equal(got, want) {
		t.Errorf("the groups are %q", got)
	}
	wantRefusal(t, layout.Layered{Group: "division,tema"}, g, "team")
}

func TestLayeredDrawsAnEmptyGroupAndRefusesEndlessNesting(t *testing.T) {
	g := sample.Parse("a-b")
	must(t, g.AddGroup(graph.Group{ID: "0"}))
	if d := drawLayered(t, layout.Layered{}, g); len(d.Pos) != 2 || d.box(0).Size().W == 0 || d.box(0).Contains(d.at("a")) {
		t.Errorf("the nodes are at %v, and the group at %v", d.Pos, d.box(0))
	}
	for i := range 100 {
		must(t, g.AddGroup(graph.Group{ID: fmt.Sprint(i + 1), Parent: fmt.Sprint(i)}))
	}
	wantRefusal(t, layout.Layered{}, g, "nested more than 100 deep")
}

func TestLayeredGroupLabelsStayClearOfEdges(t *testing.T) {
	g := withColumn(sample.Parse("a-b"), "team", "b", "a long name")
	label := scene.Size{W: 150, H: 14}
	sizes := layout.Sizes{Nodes: slices.Repeat([]scene.Size{{W: 60, H: 30}}, 2), GroupLabel: func(graph.Group) scene.Size { return label }}
	r := resultWithSizes(t, layout.Layered{Group: "team"}, g, sizes)
	if box := scene.Around(r.Groups[0].LabelAt, label); box.Min.Y < r.Pos[1].Y+15 || box.Min.X < r.Pos[1].X && r.Pos[1].X < box.Max.X {
		t.Errorf("the label is at %v, and the edge comes down to %v", box, r.Pos[1])
	}
}

func TestLayeredRanks(t *testing.T) {
	for _, c := range []struct {
		edges string
		ranks []string
		want  string
	}{
		{"a-b-c-d a-e", []string{"c", "x", "e", "x"}, "0 1 2 3 2"},
		{"a-b-c", []string{"a", "x", "b", "x"}, "0 0 1"},
		{"a-b-c d-c", []string{"d", "first"}, "0 1 2 0"},
		{"a-b-c d-c", []string{"d", "source"}, "1 2 3 0"},
		{"a-b-c a-d", []string{"d", "last"}, "0 1 2 2"},
		{"a-b-c d", []string{"d", "sink"}, "0 1 2 3"},
		{"a-b-c", []string{"c", "source"}, "1 2 0"},
		{"a-b c-d", []string{"a", "x", "d", "x", "b", "y", "c", "y"}, "0 1 1 0"},
	} {
		d := drawLayered(t, layout.Layered{Rank: "rank"}, withColumn(sample.Parse(c.edges), "rank", c.ranks...))
		if got := nodeValues(d.Result, "layer"); got != c.want || d.Warnings != nil {
			t.Errorf("%s with %v: the layers are %s, not %s; %q", c.edges, c.ranks, got, c.want, d.Warnings)
		}
	}
}

func TestLayeredWarnsOfRanksThatPinsForbid(t *testing.T) {
	g := withColumn(sample.Parse("a-b-c"), "rank", "a", "x", "b", "x", "c", "first")
	for i, id := range []string{"a", "b", "c"} {
		g.AddNode(id, graph.Attr("stage", i))
	}
	if d := drawLayered(t, layout.Layered{Rank: "rank", Layer: "stage"}, g); !d.warns(`pinned to another: node "b"`) || !d.warns(`forbid it: node "c"`) {
		t.Errorf("the warnings are %q", d.Warnings)
	}
}

func TestLayeredFlatEdgesRunToTheRight(t *testing.T) {
	g := withColumn(sample.Parse("a b c c-b-a"), "rank", "a", "x", "b", "x", "c", "x")
	d := drawLayered(t, layout.Layered{Rank: "rank"}, g)
	if from, to := d.ends(0); d.at("c").X >= d.at("b").X || d.at("b").X >= d.at("a").X || len(d.Routes[0]) != 2 || from.Y != to.Y {
		t.Errorf("the nodes are at %v, and the first edge is %v", d.Pos, d.Routes[0])
	}
}

func TestLayeredWeightsLengthsAndUnrankedEdges(t *testing.T) {
	layers := func(l layout.Layered, g *graph.Graph) string { return nodeValues(resultOf(t, l, g), "layer") }
	for want, g := range map[string]*graph.Graph{
		"0 1 2 3 4 1": withEdge(sample.Parse("a-b-c-d-e x-e"), "a", "x", "w", 5),
		"0 1 2 3 4 3": withEdge(sample.Parse("a-b-c-d-e a-x"), "x", "e", "w", 5),
	} {
		if got := layers(layout.Layered{Weight: "w"}, g); got != want {
			t.Errorf("by weight the layers are %s, not %s", got, want)
		}
	}
	if d := drawLayered(t, layout.Layered{Weight: "w"}, withEdge(sample.Parse("a-b a-c"), "a", "d", "w", 9)); math.Abs(d.at("a").X-d.at("d").X) > 13 {
		t.Errorf("the heavy edge slants: %v", d.Pos)
	}
	if d := drawLayered(t, layout.Layered{MinLength: "n"}, withEdge(graph.New(), "a", "b", "n", 3)); d.at("a").Y-d.at("b").Y != 30+3*36 {
		t.Errorf("three layers apart, the nodes are at %v", d.Pos)
	}
	if got := layers(layout.Layered{MinLength: "n"}, withEdge(graph.New(), "a", "b", "n", 0)); got != "0 0" {
		t.Errorf("with no least length the layers are %s", got)
	}
	if got := layers(layout.Layered{Unranked: "aside"}, withEdge(sample.Parse("a-b a-c"), "b", "c", "aside", true)); got != "0 1 1" {
		t.Errorf("with an unranked edge the layers are %s", got)
	}
	wantRefusal(t, layout.Layered{Weight: "w"}, withEdge(graph.New(), "a", "b", "w", -1), "not negative")
	wantRefusal(t, layout.Layered{MinLength: "n"}, withEdge(graph.New(), "a", "b", "n", 1e9), "from 0 to 1000")
	wantRefusal(t, layout.Layered{Unranked: "u"}, withEdge(graph.New(), "a", "b", "u", "maybe"), "true or false")
}

func TestLayeredKeepsTheOrderOfEdgesAtTheCostOfACrossing(t *testing.T) {
	g := withColumn(sample.Parse("b c d a-d a-b a-c d-x c-x b-y"), "keep", "a", "out")
	if d := drawLayered(t, layout.Layered{Ordering: "keep"}, g); d.at("d").X >= d.at("b").X || d.at("b").X >= d.at("c").X {
		t.Errorf("the nodes are at %v", d.Pos)
	}
	g = withColumn(sample.Parse("a-x a-y b-y b-x"), "keep", "a", "out", "b", "out")
	d := drawLayered(t, layout.Layered{Ordering: "keep"}, g)
	if !d.warns("cross to keep their order") {
		t.Errorf("two orders that contradict each other give %q", d.Warnings)
	}
	for _, e := range []int{0, 2} {
		if first, second := d.Routes[e][0].To, d.Routes[e+1][0].To; first.X >= second.X {
			t.Errorf("edges %d and %d leave their node at %v and %v", e, e+1, first, second)
		}
	}
	wantRefusal(t, layout.Layered{Ordering: "keep"}, withColumn(g, "keep", "a", "up"), "out or in")
}

func TestLayeredKeepsTheDeclaredOrderWhereCrossingsDoNotDecide(t *testing.T) {
	// The tangle makes the search run, which must leave the five branches as they are.
	d := drawLayered(t, layout.Layered{}, sample.Parse("r-a-A r-b-B r-c-C r-d-D r-e-E r-p-x r-q-y p-y q-x"))
	for _, ids := range [][]string{{"a", "b", "c", "d", "e"}, {"A", "B", "C", "D", "E"}} {
		if !slices.IsSortedFunc(ids, func(u, v string) int { return cmp.Compare(d.at(u).X, d.at(v).X) }) {
			t.Errorf("%v are out of order in %v", ids, d.Pos)
		}
	}
}

func TestLayeredSidesAreThoseOfThePicture(t *testing.T) {
	g := graph.New()
	g.AddEdge("a", "b", graph.Attr("out", "n"), graph.Attr("in", "w"))
	for _, subtype := range []string{"down", "up", "left", "right"} {
		d := drawLayered(t, layout.Layered{Subtype: subtype, FromSide: "out", ToSide: "in"}, g)
		if from, to := d.ends(0); from.Dist(d.at("a").Add(scene.Point{Y: 15})) > 0.1 || to.Dist(d.at("b").Add(scene.Point{X: -30})) > 0.1 {
			t.Errorf("%s: the edge runs from %v to %v, between %v", subtype, from, to, d.Pos)
		}
	}
	wantRefusal(t, layout.Layered{ToSide: "in"}, withEdge(g, "a", "b", "in", "left"), "it needs n, ne")
}

func TestLayeredEndsOnTableRowsAndPlacesEndLabels(t *testing.T) {
	g := graph.New()
	g.AddEdge("a", "b", graph.Attr("key", "second"), graph.Attr("ref", "fourth"))
	g.AddEdge("a", "c", graph.Attr("key", "none"))
	label := scene.Size{W: 14, H: 12}
	sizes := layout.Sizes{
		Nodes: slices.Repeat([]scene.Size{{W: 100, H: 100}}, 3), ToLabels: []scene.Size{{}, label}, OutsideLabels: []scene.Size{{}, {}, label},
		Cell: func(_ int, port string) (scene.Rect, bool) {
			y, ok := map[string]float64{"second": 20, "fourth": -20}[port]
			return scene.Around(scene.Point{Y: y}, scene.Size{W: 100, H: 20}), ok
		},
	}
	l := layout.Layered{FromPort: "key", ToPort: "ref"}
	right := l
	right.Subtype = "right"
	for _, l := range []layout.Layout{l, right, layout.Adjust{Layout: l, Mirror: "horizontal"}, layout.Adjust{Layout: l, Rotate: 90}} {
		d := drawn{resultWithSizes(t, l, g, sizes), g}
		from, to := d.ends(0)
		from, to = from.Sub(d.at("a")), to.Sub(d.at("b"))
		if math.Abs(from.Y-20)+math.Abs(to.Y+20)+math.Abs(math.Abs(from.X)-50) > 0.2 || d.Ends[0] != [2]layout.End{layout.OnCell, layout.OnCell} {
			t.Errorf("%+v: the edge runs from %v to %v of its tables, on %v", l, from, to, d.Ends[0])
		}
		if !d.warns(`no such port: "none" of node "a"`) {
			t.Errorf("the warnings are %q", d.Warnings)
		}
		_, tip := d.ends(1)
		box := scene.Around(d.at("c"), sizes.Nodes[2])
		if d.ToLabels[1].Dist(tip) > 25 || box.Overlaps(scene.Around(d.ToLabels[1], label)) ||
			box.Overlaps(scene.Around(d.OutsideLabels[2], label)) || !box.Grow(20).Contains(d.OutsideLabels[2]) {
			t.Errorf("%+v: the labels are at %v and %v, and the edge ends at %v on %v", l, d.ToLabels[1], d.OutsideLabels[2], tip, box)
		}
	}
}

func TestLayeredEdgesEndOnGroups(t *testing.T) {
	g := withColumn(sample.Parse("b-c-z"), "team", "b", "core", "c", "core")
	g.AddEdge("a", "c", graph.Attr("into", "core"))
	g.AddEdge("b", "c", graph.Attr("into", "core"), graph.Attr("out", "core"))
	g.AddEdge("b", "c", graph.Attr("into", "core"))
	g.AddEdge("a", "z", graph.Attr("into", "core"))
	d := drawLayered(t, layout.Layered{Group: "team", FromGroup: "out", ToGroup: "into"}, g)
	if _, to := d.ends(2); math.Abs(to.Y-d.box(0).Max.Y) > 0.01 || d.Ends[2] != [2]layout.End{layout.OnNode, layout.OnGroup} {
		t.Errorf("the edge ends at %v, on %v, and the group is %v", to, d.Ends[2], d.box(0))
	}
	if from, to := d.ends(3); from.X != d.box(0).Max.X || to.X != from.X {
		t.Errorf("the loop runs from %v to %v, and the group is %v", from, to, d.box(0))
	}
	if !d.warns("holds its other end too") || !d.warns("in no such group") {
		t.Errorf("the warnings are %q", d.Warnings)
	}
}

func TestLayeredGroupsHaveTheirOwnDirectionIfClosed(t *testing.T) {
	g := withColumn(withColumn(sample.Parse("a-b"), "team", "a", "core", "b", "core"), "way", "a", "right")
	l := layout.Layered{Group: "team", GroupSubtype: "way", ToGroup: "into"}
	d := drawLayered(t, l, withEdge(g, "x", "b", "into", "core"))
	if d.at("a").Y != d.at("b").Y || d.at("a").X >= d.at("b").X || d.at("x").Y <= d.box(0).Max.Y || d.Warnings != nil {
		t.Errorf("the nodes are at %v, with the warnings %q", d.Pos, d.Warnings)
	}
	g.AddEdge("b", "y")
	if d := drawLayered(t, l, g); d.at("a").Y <= d.at("b").Y || !d.warns(`to the outside: group "core"`) {
		t.Errorf("once it is open, the nodes are at %v, with the warnings %q", d.Pos, d.Warnings)
	}
}

func TestLayeredReadsLooksAsItReadsAttributes(t *testing.T) {
	byLook, byColumn := sample.Parse("a-b-c a-d"), withColumn(sample.Parse("a-b-c a-d"), "team", "b", "core", "c", "core")
	withColumn(byColumn, "rank", "d", "last").AddEdge("a", "c", graph.Attr("w", 4), graph.Attr("n", 3), graph.Attr("side", "e"))
	byLook.AddEdge("a", "c")
	must(t, byLook.AddGroup(graph.Group{ID: "core"}, "b", "c"), byLook.SetNodeLook(3, graph.NodeLook{Rank: "last"}),
		byLook.SetEdgeLook(3, graph.EdgeLook{Weight: new(4.0), MinLength: new(3), To: graph.EndLook{Side: "e"}, Hidden: true}))
	got := resultOf(t, layout.Layered{}, byLook)
	want := resultOf(t, layout.Layered{Group: "team", Rank: "rank", Weight: "w", MinLength: "n", ToSide: "side"}, byColumn)
	if !slices.Equal(got.Pos, want.Pos) || !strings.HasSuffix(nodeValues(got, "layer"), " 3 3") {
		t.Errorf("the looks give %v in the layers %s, and the attributes %v", got.Pos, nodeValues(got, "layer"), want.Pos)
	}
}

func TestLayeredStraightEdgesBendOnlyAroundBoxes(t *testing.T) {
	d := drawLayered(t, layout.Layered{Routing: "straight"}, sample.Parse("a-b a-c a-d a-e a-f"))
	for e, route := range d.Routes {
		if len(route) != 2 {
			t.Errorf("edge %d is %v", e, route)
		}
	}
}

func TestLayeredSetsTheLevelPartsOfADiagramOneAboveAnother(t *testing.T) {
	g := sample.Parse("a-b c-d")
	g.SetLook(graph.Look{Arrangement: "layers", Direction: "right"})
	if d := drawLayered(t, layout.Layered{}, g); d.at("a").X != d.at("c").X || d.at("a").Y <= d.at("c").Y {
		t.Errorf("the nodes are at %v", d.Pos)
	}
	if d := drawLayered(t, layout.Layered{ComponentGrid: layout.ComponentGrid{GridWidth: 1500}}, g); d.at("a").Y != d.at("c").Y {
		t.Errorf("on a grid that was asked for, the nodes are at %v", d.Pos)
	}
}
