package layout_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// staffed is a graph whose divisions and teams have nothing to do with its edges. Some nodes are in none.
func staffed(n int) *graph.Graph {
	g := sample.ScaleFree(n, 2, 1)
	for v := range n {
		if v%11 > 0 {
			g.AddNode(g.ID(v), graph.Attr("division", "d"+strconv.Itoa(v%3)))
		}
		if v%11 > 1 {
			g.AddNode(g.ID(v), graph.Attr("team", "t"+strconv.Itoa(v%4)))
		}
	}
	return g
}

func regionOf(group layout.Group) scene.Rect { return scene.Bounds(group.Outline...) }

func TestGroupedKeepsEachGroupInItsOwnRegion(t *testing.T) {
	g := staffed(90)
	for _, inner := range []string{"", "circle", "grid", "tree", "stress3d", "grouped"} {
		r := resultOf(t, layout.Grouped{Group: "division,team", Layout: inner}, g)
		if len(r.Groups) != 15 {
			t.Fatalf("%q: there are %d groups, want 3 and 12", inner, len(r.Groups))
		}
		within := func(group, outer int) bool {
			for ; group >= 0 && group != outer; group = r.Groups[group].Outer {
			}
			return group == outer
		}
		groupOf := slices.Repeat([]int{-1}, g.NumNodes())
		for i, group := range r.Groups {
			for _, v := range group.Nodes {
				groupOf[v] = i
			}
		}
		for i, group := range r.Groups {
			region := regionOf(group)
			for v, p := range r.Pos {
				if region.Contains(p) != within(groupOf[v], i) {
					t.Errorf("%q: node %d is on the wrong side of the outline of %s", inner, v, group.ID)
				}
			}
			for k, other := range r.Groups[:i] {
				if nested := within(i, k); nested && regionOf(other).Union(region) != regionOf(other) || !nested && regionOf(other).Overlaps(region) {
					t.Errorf("%q: the regions of %s and %s cut each other", inner, group.ID, other.ID)
				}
			}
		}
	}
}

func TestGroupedSetsLinkedRegionsNearEachOther(t *testing.T) {
	const groups, size = 12, 6
	next := func(group int) int { return (group + 5) % groups } // a ring that is not in the groups' order
	g := sample.Islands(groups, size, 0.7, 0, 1)
	for v := range groups * size {
		g.AddEdge(g.ID(v), g.ID(next(v/size)*size+v%size))
	}
	r := resultOf(t, layout.Grouped{Group: "group"}, g)
	var linked, all float64
	for i, group := range r.Groups {
		linked += regionOf(group).Center().Dist(regionOf(r.Groups[next(i)]).Center()) / groups
		for _, other := range r.Groups {
			all += regionOf(group).Center().Dist(regionOf(other).Center()) / groups / (groups - 1)
		}
	}
	if linked > 0.65*all {
		t.Errorf("linked regions are %.0f apart, and any two %.0f", linked, all)
	}
}

func TestGroupedTakesItsInnerLayoutAndLengths(t *testing.T) {
	g := sample.Islands(3, 8, 0.5, 0.05, 1)
	typed := resultOf(t, layout.Grouped{Group: "group", Inner: layout.Adjust{Layout: layout.Circle{}, Rotate: 10}}, g)
	byName, err := layout.Named("grouped", layout.Params{"group": "group", "layout": "circle", "layout_params": map[string]any{"rotate": 10}})
	if err != nil || !slices.Equal(resultOf(t, byName, g).Pos, typed.Pos) {
		t.Errorf("by name it differs: %v", err)
	}
	ring := index.Pick(typed.Pos, typed.Groups[0].Nodes)
	for _, p := range ring {
		if centre := scene.Bounds(ring...).Center(); math.Abs(p.Dist(centre)-ring[0].Dist(centre)) > 1e-6 {
			t.Errorf("%v is off the group's circle", p)
		}
	}

	r := resultOf(t, layout.Grouped{Group: "group", Gap: new(60.0), Padding: new(40.0)}, g)
	first := regionOf(r.Groups[0])
	if first.Grow(59.9).Overlaps(regionOf(r.Groups[1])) || scene.Bounds(index.Pick(r.Pos, r.Groups[0].Nodes)...).Grow(40).Union(first) != first {
		t.Error("the gap or the padding is too narrow")
	}
	if columns := resultOf(t, layout.Grouped{Group: "group", Layout: "tree"}, g).NodeColumns; len(columns) == 0 || columns[0].Name() != "depth" {
		t.Errorf("the tree's attributes are lost: %v", columns)
	}
	if got := len(resultOf(t, layout.Grouped{}, sample.Islands(4, 8, 0.9, 0.01, 1)).Groups); got != 4 {
		t.Errorf("four communities get %d regions", got)
	}
	wantRefusal(t, layout.Grouped{Layout: "layered"}, g, "draws no plain points")
	wantRefusal(t, layout.Grouped{Layout: "cirle"}, g, "circle")
	wantRefusal(t, layout.Grouped{Layout: "circle", Inner: layout.Circle{}}, g, "not both")
	wantRefusal(t, layout.Grouped{Group: "group", Inner: layout.Focus{Node: "0"}}, g, `in the group "g1"`)
}

func TestStretchScalesOneAxis(t *testing.T) {
	g := sample.Grid(2, 9)
	sizeOf := func(l layout.Adjust) scene.Size {
		l.Layout = layout.Stress{}
		return scene.Bounds(resultOf(t, l, g).Pos...).Size()
	}
	plain := sizeOf(layout.Adjust{})
	if got := sizeOf(layout.Adjust{Stretch: "y"}); got.W != plain.W || math.Abs(got.W/got.H-800.0/600) > 1e-9 {
		t.Errorf("%v is stretched to %v, which is not the panel's shape", plain, got)
	}
	if got := sizeOf(layout.Adjust{Stretch: "x", StretchBy: 2}); got.W != 2*plain.W || got.H != plain.H {
		t.Errorf("%v is stretched to %v, not to twice its width", plain, got)
	}
	wantRefusal(t, layout.Adjust{StretchBy: 2}, g, "it needs stretch")
	wantRefusal(t, layout.Adjust{Layout: layout.Layered{}, Stretch: "x"}, g, "works in pixels")
	wantRefusal(t, layout.Adjust{Layout: layout.Focus{Node: "0"}, Stretch: "x"}, g, "untrue")
}

func ExampleGrouped() {
	g := graph.New()
	g.AddNode("web", graph.Attr("team", "front"))
	g.AddNode("api", graph.Attr("team", "core"))
	g.AddNode("db", graph.Attr("team", "core"))
	g.AddEdge("web", "api")
	g.AddEdge("api", "db")

	r, err := layout.Run(context.Background(), layout.Grouped{Group: "team", Inner: layout.Circle{}}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, group := range r.Groups {
		fmt.Println(group.Label, "holds the nodes", group.Nodes)
	}
	// Output:
	// front holds the nodes [0]
	// core holds the nodes [1 2]
}

func BenchmarkGrouped(b *testing.B) {
	for _, n := range []int{2_000, 20_000} {
		g := sample.ScaleFree(n, 2, 1)
		filled(g.NodeAttrs(), n, "team", func(v int) int { return v / 40 })
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			for b.Loop() {
				if _, err := layout.Run(b.Context(), layout.Grouped{Group: "team"}, layout.Input{Graph: g}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
