package layout_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// hiveGraph has three teams of different sizes, and an age and a half for each node.
func hiveGraph() *graph.Graph {
	g := sample.ScaleFree(24, 2, 1)
	filled(g.NodeAttrs(), 24, "team", func(v int) string { return []string{"a", "b", "c", "c"}[v%4] })
	filled(g.NodeAttrs(), 24, "age", func(v int) int { return v * v % 29 })
	filled(g.NodeAttrs(), 24, "half", func(v int) string { return []string{"early", "late"}[v/12] })
	return g
}

func TestHiveKeepsNodesOnTheirAxesAndEdgesBetweenThem(t *testing.T) {
	g := hiveGraph()
	team, age := g.NodeAttrs().Column("team"), g.NodeAttrs().Column("age")
	for _, split := range []string{"loops", "all", "none"} {
		r := resultOf(t, layout.Hive{Axis: "team", SortBy: "age", SplitAxes: split}, g)
		for v, p := range r.Pos {
			axis := r.Backdrop[slices.IndexFunc(r.Backdrop, func(f layout.Feature) bool { return strings.HasSuffix(f.Label, team.At(v).String()) })].Path
			if curve.GapSquared(p, axis[0].To, axis[1].To) > 1e-18 {
				t.Fatalf("%s: node %d is off its axis", split, v)
			}
			for u, q := range r.Pos {
				if team.At(u) == team.At(v) && age.At(u).Float() < age.At(v).Float() && q.Len() >= p.Len() {
					t.Fatalf("%s: node %d is not nearer the centre than %d", split, u, v)
				}
			}
		}
		for e, route := range r.Routes {
			u, v := g.Ends(e)
			for side, end := range []scene.Point{route[0].To, curve.End(route)} {
				places := r.Pos
				if r.Ends[e][side] == layout.OnTwin {
					places = r.Twins
				}
				if end.Dist(places[[]int{u, v}[side]]) > 1e-9 {
					t.Fatalf("%s: %s misses its node", split, g.EdgeName(e))
				}
			}
			inner := curve.NewWalk(route).Between(0.02, 0.98).Flatten(1e-4)
			for _, axis := range r.Backdrop {
				for i := 0; i < len(axis.Path); i += 2 {
					if linesCross(inner, []scene.Point{axis.Path[i].To, axis.Path[i+1].To}) {
						t.Fatalf("%s: %s crosses the axis %s", split, g.EdgeName(e), axis.Label)
					}
				}
			}
		}
	}
}

func TestHivePlacesByValue(t *testing.T) {
	g := hiveGraph()
	r := resultOf(t, layout.Hive{Axis: "team", SortBy: "age", UseNumeric: true, Normalize: new(false), CenterSize: new(0.25)}, g)
	for v, p := range r.Pos {
		if want := 0.25 + g.NodeAttrs().Column("age").At(v).Float()/28; math.Abs(p.Len()-want) > 1e-9 {
			t.Errorf("node %d has the radius %v, want %v", v, p.Len(), want)
		}
	}
}

func TestHiveParameters(t *testing.T) {
	g := hiveGraph()
	layouts := []layout.Layout{layout.Hive{}}
	for _, params := range []layout.Params{
		{}, {"axis_pos": "1,1,2"}, {"sort_by": "age"}, {"descending": true}, {"use_numeric": true}, {"use_numeric": true, "descending": true},
		{"normalize": false}, {"divide_by": "half"}, {"divide_by": "half", "divide_order": "late"}, {"divide_by": "half", "divide_size": 0.3},
		{"center_size": 0}, {"offset": 0}, {"split_axes": "none"}, {"split_angle": 0.2},
	} {
		l, err := layout.Named("hive", layout.Params{"axis": "team"}, params)
		if err != nil {
			t.Fatal(err)
		}
		layouts = append(layouts, l)
	}
	wantEachToDiffer(t, g, layouts...)
	wantEachToDiffer(t, sample.Parse("a-b-c"), layout.Hive{}, layout.Hive{SplitAxes: "all"})
	wantRefusal(t, layout.Hive{Axis: "team", AxisPos: []float64{1, 2}}, g, "each of the 3 axes")
	wantRefusal(t, layout.Hive{Axis: "team", SplitAngle: 3}, g, "split_angle")
	wantRefusal(t, layout.Hive{DivideBy: "half", DivideOrder: []string{"lat"}}, g, `did you mean "late"`)
	wantRefusal(t, layout.Hive{Axis: "id"}, sample.Tree(100, 2), "100 axes")
}

func ExampleHive() {
	g := graph.NewDirected()
	g.AddEdge("web", "api")
	g.AddEdge("api", "db")

	r, err := layout.Run(context.Background(), layout.Hive{}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	for v, p := range r.Pos {
		fmt.Printf("%s is among the %v, at %.0f degrees\n", g.ID(v), r.NodeColumns[0].At(v), p.Angle()*180/math.Pi)
	}
	// Output:
	// web is among the sources, at 90 degrees
	// api is among the relays, at -30 degrees
	// db is among the sinks, at -150 degrees
}
