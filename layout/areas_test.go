package layout_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// sizedTree is a random tree whose leaves have a size. The first parents nodes may have
// children, and spread is the deviation of the sizes' logarithms.
func sizedTree(seed uint64, parents, leaves int, spread float64) *graph.Graph {
	random, g := rand.New(rand.NewPCG(seed, 0)), graph.NewDirected()
	g.AddNode("0")
	for v := 1; v < parents+leaves; v++ {
		parent := random.IntN(min(v, parents))
		if v >= parents {
			g.AddNode(fmt.Sprint(v), graph.Attr("size", math.Exp(spread*random.NormFloat64())))
			if v < 2*parents {
				parent = v - parents // so that each has a child
			}
		}
		g.AddEdge(fmt.Sprint(parent), fmt.Sprint(v))
	}
	return g
}

func sizedTrees() []*graph.Graph {
	graphs := []*graph.Graph{data.FlareTree(), sizedTree(1, 1, 1500, 0), sizedTree(2, 1, 1500, 2), sizedTree(3, 200, 300, 1)}
	for seed := range 30 {
		graphs = append(graphs, sizedTree(uint64(seed), 1+seed%7, 7+3*seed, float64(seed%5)))
	}
	return graphs
}

// measureOf is an area's size in square units.
func measureOf(a layout.Area) float64 {
	switch a.Form {
	case layout.Tile:
		return 4 * math.Abs(a.Across.Cross(a.Up))
	case layout.Disc:
		return math.Pi * a.Radius * a.Radius
	case layout.ArcBar:
		return (a.To - a.From) / 2 * (a.Radius*a.Radius - a.Inner*a.Inner)
	}
	return 0
}

func sunburst() layout.Partition { return layout.Partition{Posture: layout.Posture{Circular: true}} }

func TestLeavesHaveAreasTrueToTheirWeights(t *testing.T) {
	for _, l := range []layout.Layout{
		layout.Treemap{}, layout.Treemap{Header: new(40.0), Padding: new(8.0)}, layout.CirclePack{}, layout.Partition{}, sunburst(),
		layout.CactusTree{ScaleFactor: 0.5}, layout.Adjust{Layout: layout.Treemap{}, Rotate: 33, Mirror: "vertical"},
	} {
		for i, g := range sizedTrees() {
			r, least, most := resultOf(t, l, g), math.Inf(1), 0.0
			for v, a := range r.Areas {
				if trait.Of(r).Leaf[v] {
					scale := measureOf(a) / g.NodeAttrs().Column("size").At(v).Float()
					least, most = min(least, scale), max(most, scale)
				}
			}
			if !(most/least < 1+1e-4) {
				t.Errorf("%s, tree %d: a unit of weight has from %v to %v of area", r.Name, i, least, most)
			}
		}
	}
}

// eachPair calls f with each child and its parent, and with each two siblings.
func eachPair(r *layout.Result, f func(a, b layout.Area, siblings bool)) {
	families := map[int32][]layout.Area{}
	for v, p := range trait.Of(r).Tree.Parent {
		if p >= 0 {
			f(r.Areas[v], r.Areas[p], false)
		}
		for _, sibling := range families[p] {
			f(r.Areas[v], sibling, true)
		}
		families[p] = append(families[p], r.Areas[v])
	}
}

func TestChildrenLieApartWithinTheirParents(t *testing.T) {
	const slack = 1e-5
	byID := layout.Sorting{SortBy: "id"}
	for i, g := range sizedTrees() {
		for _, l := range []layout.Layout{layout.Treemap{}, layout.Treemap{Sorting: byID}, layout.CirclePack{}, layout.CirclePack{Sorting: byID}, layout.Partition{}, sunburst()} {
			r, faults := resultOf(t, l, g), 0
			eachPair(r, func(a, b layout.Area, siblings bool) {
				var ok bool
				switch {
				case a.Form == layout.Disc && siblings:
					ok = a.Center.Dist(b.Center) > a.Radius+b.Radius-slack
				case a.Form == layout.Disc:
					ok = a.Center.Dist(b.Center)+a.Radius < b.Radius+slack
				case a.Form == layout.ArcBar && siblings:
					ok = a.To < b.From+slack || b.To < a.From+slack
				case a.Form == layout.ArcBar:
					ok = a.From > b.From-slack && a.To < b.To+slack && a.Inner == b.Radius
				case siblings:
					ok = !a.Bounds().Grow(-slack).Overlaps(b.Bounds())
				default:
					child, room := a.Bounds(), b.Bounds().Grow(slack)
					room.Max.Y -= b.Header
					if r.Name == "partition" {
						room = room.Move(scene.Point{Y: -b.Bounds().Size().H})
					}
					ok = room.Contains(child.Min) && room.Contains(child.Max)
				}
				if !ok {
					faults++
				}
			})
			if faults > 0 {
				t.Errorf("%+v, tree %d: %d pairs overlap or stick out", l, i, faults)
			}
		}
	}
}

func TestFlareHasSquareTilesAndFullCircles(t *testing.T) {
	g := data.FlareTree()
	tiles, circles := resultOf(t, layout.Treemap{}, g), resultOf(t, layout.CirclePack{}, g)
	var aspects, filled, leaves float64
	for v, leaf := range trait.Of(tiles).Leaf {
		if size := tiles.Areas[v].Bounds().Size(); leaf {
			aspects, filled, leaves = aspects+max(size.W/size.H, size.H/size.W), filled+measureOf(circles.Areas[v]), leaves+1
		}
	}
	aspect, fill := aspects/leaves, filled/measureOf(circles.Areas[0])
	t.Logf("mean aspect ratio %.3f, fill %.1f%%", aspect, 100*fill)
	if aspect > 1.7 || fill < 0.39 {
		t.Error("want a ratio of at most 1.7, and at least 39%")
	}
}

func TestOnlyAParentAndItsBudOverlap(t *testing.T) {
	graphs := sizedTrees()[3:]
	for _, g := range graphs[:9] {
		graphs = append(graphs, g.Subgraph(func(v int) bool { return v > 0 }, nil)) // a forest
	}
	for i, g := range graphs {
		overlap := []float64{0, 0.5, 2}[i%3]
		r := resultOf(t, layout.CactusTree{Overlap: &overlap, Upright: i%2 == 0}, g)
		parent := trait.Of(r).Tree.Parent
		for v, a := range r.Areas {
			for u, b := range r.Areas {
				switch d := a.Center.Dist(b.Center); {
				case int(parent[v]) == u:
					if math.Abs(d-b.Radius-overlap*a.Radius) > 1e-9*d {
						t.Fatalf("tree %d: %d is not on its parent's rim", i, v)
					}
				case u != v && int(parent[u]) != v && d < (a.Radius+b.Radius)*(1-1e-9):
					t.Fatalf("tree %d, overlap %v: %d and %d overlap", i, overlap, u, v)
				}
			}
		}
	}
}

func TestEveryParameterOfTheHierarchiesHasAnEffect(t *testing.T) {
	g := sizedTree(5, 6, 40, 1)
	g.AddNode("1", graph.Attr("size", 500.0))
	filled(g.NodeAttrs(), g.NumNodes(), "n", func(v int) int { return 1 + v*7%5 })
	filled(g.EdgeAttrs(), g.NumEdges(), "km", func(e int) int { return 1 + e%3 })
	common := "weight=1 parent_weight=own parent_weight=ignore root=2 mode=all,root=2 tree_edge=km>1 "
	for base, changes := range map[string]string{
		"treemap":                 common + "sort_by=n header=0 padding=9 width=3 height=3",
		"circlepack":              common + "sort_by=n padding=0",
		"partition":               common + "sort_by=n circular=true flip_y=false height=n",
		"partition circular=true": "offset=0 const_area=false",
		"treemap sort_by=n":       "descending=true",
		"cactustree":              common + "scale_factor=0.5 overlap=1 upright=true",
		"unrooted":                "length=km daylight=false tolerance=3 rotation_mod=0.5 maxiter=1 tree_edge=km>1",
		"htree":                   "root=2 sort_by=n tree_edge=km>1",
	} {
		name, given, _ := strings.Cut(base, " ")
		place := func(pairs string) []scene.Point {
			params := layout.Params{}
			for pair := range strings.FieldsFuncSeq(given+","+pairs, func(r rune) bool { return r == ',' }) {
				key, value, _ := strings.Cut(pair, "=")
				params[key] = value
			}
			l, err := layout.Named(name, params)
			if err != nil {
				t.Fatal(err)
			}
			return resultOf(t, l, g).Pos
		}
		for change := range strings.FieldsSeq(changes) {
			if reflect.DeepEqual(place(""), place(change)) {
				t.Errorf("%s: %s changes nothing", base, change)
			}
		}
	}
}

func TestWeightsOfParentsAndBadWeights(t *testing.T) {
	nan := math.NaN()
	sized := func(sizes ...float64) *graph.Graph {
		g := sample.Parse("r-a r-b")
		filled(g.NodeAttrs(), 3, "size", func(v int) float64 { return sizes[v] })
		return g
	}
	for _, c := range []struct {
		g                *graph.Graph
		reading, warning string
		total            float64
	}{
		{sized(nan, 1, 3), "", "", 4}, {sized(0, 1, 3), "", "", 4}, {sized(10, 1, 3), "", "", 10}, {sized(3.9, 1, 3), "", "", 4},
		{sized(10, 1, 3), "own", "", 14}, {sized(10, 1, 3), "ignore", "", 4}, {sized(nan, 0, 3), "", "", 3},
		{sized(2, 1, 3), "", `node "r" has size = 2, less than its children`, 6},
		{sized(2, 1, 3), "total", `node "r" has size = 2, less than its children`, 4},
		{sized(nan, nan, 3), "", `node "a" has no "size"`, 3},
	} {
		r := resultOf(t, layout.Partition{Weighting: layout.Weighting{ParentWeight: c.reading}}, c.g)
		if share := measureOf(r.Areas[2]) / measureOf(r.Areas[0]); math.Abs(share-3/c.total) > 1e-9 {
			t.Errorf("%+v: b has %v of the root", c, share)
		}
		if got := strings.Join(r.Warnings, "\n"); !strings.Contains(got, c.warning) || (got == "") != (c.warning == "") {
			t.Errorf("%+v: it warns %q", c, got)
		}
	}
	for _, l := range []layout.Layout{layout.Treemap{}, layout.CirclePack{}, layout.Partition{}, layout.CactusTree{}} {
		wantRefusal(t, l, sized(nan, -1, 3), `node "a" has size = -1`)
		wantRefusal(t, l, sized(nan, 1, math.Inf(1)), `node "b"`)
		wantRefusal(t, l, sized(0, 0, 0), "adds up to 0")
		wantRefusal(t, l, sized(nan, math.MaxFloat64, math.MaxFloat64), "finite sum")
		resultOf(t, l, sized(nan, 1e-150, 1e150))
		resultOf(t, l, sized(nan, 1e-300, 1e300))
	}
	wantRefusal(t, layout.Treemap{Weighting: layout.Weighting{Weight: "id"}}, sized(1, 1, 1), `"id"`)
	wantRefusal(t, layout.Partition{Offset: new(1.0)}, sized(1, 1, 1), "needs circular")
}

func hierarchies() []layout.Layout {
	return []layout.Layout{layout.Treemap{}, layout.CirclePack{}, layout.Partition{}, layout.CactusTree{}, layout.Unrooted{}, layout.HTree{}}
}

func TestAHierarchyNamesTheEdgeThatMakesItNoTree(t *testing.T) {
	g := sample.Parse("a-b-c-a")
	g.SetDirected(true)
	for _, l := range hierarchies() {
		if r := resultOf(t, l, g); len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], "no tree: edge ") {
			t.Errorf("%s warns %q", r.Name, r.Warnings)
		}
	}
}

func TestLinksDoNotShapeATree(t *testing.T) {
	plain := sample.Parse("r-a-x a-y r-b-z")
	linked := plain.Clone()
	linked.AddEdge("r", "z")
	linked.AddEdge("x", "b")
	filled(linked.EdgeAttrs(), linked.NumEdges(), "tree_edge", func(e int) bool { return e < plain.NumEdges() })
	for _, l := range append(hierarchies(), layout.Tree{}, layout.Dendrogram{}, layout.DiagramTree{}) {
		if r := resultOf(t, l, linked); !slices.Equal(r.Pos, resultOf(t, l, plain).Pos) || r.Warnings != nil {
			t.Errorf("%s moves nodes for links, or warns %q", r.Name, r.Warnings)
		}
	}
	wantRefusal(t, layout.Tree{Rooting: layout.Rooting{TreeEdge: "from"}}, linked, "give a condition")
}

func TestDeepHierarchiesStayFinite(t *testing.T) {
	const depth = 3000
	caterpillar := sample.Build(2*depth, func(link func(u, v int)) {
		for v := 2; v < 2*depth; v += 2 {
			link(v-2, v)
			link(v-2, v-1)
		}
	})
	for _, l := range hierarchies() {
		resultOf(t, l, sample.Grid(depth, 1))
		resultOf(t, l, caterpillar)
	}
}

func TestAreasTurnAndMirror(t *testing.T) {
	g := sizedTree(1, 3, 9, 1)
	for _, l := range []layout.Layout{layout.Treemap{}, layout.CirclePack{}, sunburst()} {
		plain, moved := resultOf(t, l, g), resultOf(t, layout.Adjust{Layout: l, Rotate: 30, Mirror: "horizontal"}, g)
		inner := func(a layout.Area) scene.Point { // a point that is off all its axes
			return a.Center.Add(a.Across).Add(a.Up.Scale(0.5)).Add(scene.Polar(a.Inner, (a.From+a.To)/2))
		}
		for v, a := range plain.Areas {
			want := inner(a).Turn(scene.Polar(1, math.Pi/6))
			if want.Y = -want.Y; inner(moved.Areas[v]).Dist(want) > 1e-6 || math.Abs(measureOf(a)-measureOf(moved.Areas[v])) > 1e-6 {
				t.Errorf("%s: %+v became %+v", plain.Name, a, moved.Areas[v])
			}
		}
	}
	if size := resultOf(t, layout.Adjust{Layout: layout.Treemap{}, Rotate: 90}, g).Areas[0].Bounds().Size(); size != (scene.Size{W: 800, H: 600}) {
		t.Errorf("turned on its side, a treemap is %v and not the panel's size", size)
	}
}

func BenchmarkAreas(b *testing.B) {
	for _, l := range hierarchies() {
		for _, shape := range []string{"nested", "flat"} {
			for _, leaves := range []int{10_000, 100_000} {
				b.Run(fmt.Sprintf("%s/%s/%d", reflect.TypeOf(l).Name(), shape, leaves), func(b *testing.B) {
					g := sizedTree(1, map[string]int{"nested": leaves / 10, "flat": 1}[shape], leaves, 1.5)
					for b.Loop() {
						if _, err := layout.Run(context.Background(), l, layout.Input{Graph: g}); err != nil {
							b.Fatal(err)
						}
					}
				})
			}
		}
	}
}
