package layout_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// forEveryLayout runs a test on each registered layout, with more parameters if it takes them.
func forEveryLayout(t *testing.T, params layout.Params, test func(t *testing.T, name string, l layout.Layout)) {
	t.Helper()
	for _, d := range layout.Definitions() {
		l, err := layout.Named(d.Name, sample.Required(d.Name), params)
		if fault := (*param.Error)(nil); errors.As(err, &fault) && fault.Unknown || d.Name == "spiral" {
			continue
		} else if err != nil {
			t.Fatal(err)
		}
		t.Run(d.Name, func(t *testing.T) {
			t.Parallel()
			test(t, d.Name, l)
		})
	}
}

func among(name, names string) bool { return slices.Contains(strings.Fields(names), name) }

const interleaved = "a1 b1 c1 a2 b2 lone a3 b3 c2 a4 a1-a2-a3-a4-a1 b1-b2-b3 c1-c2 last"

func awkwardGraphs() map[string]*graph.Graph {
	graphs := map[string]*graph.Graph{"K4": sample.Complete(4), "K5": sample.Complete(5), "star": sample.Tree(12, 11)}
	for _, text := range []string{
		"", "a", "a-a", "a-b", "a b", "a-b-c", "a-b-c-a", "a b c d e", interleaved,
		"a-b a-b b-a b-b b-b b-c c-a",            // parallel edges and loops
		"hub-t1-end hub-t2-end hub-t3-end end-z", // twins
		"d-b-a e-b f-c-a",                        // edges that point at the root
	} {
		graphs[text], graphs["directed "+text] = sample.Parse(text), sample.Parse(text)
		graphs["directed "+text].SetDirected(true)
	}
	return graphs
}

// spots is where the nodes of each frame are, in three dimensions.
func spots(r *layout.Result) [][][3]float64 {
	frames := r.Frames
	if frames == nil {
		frames = []layout.Frame{{Pos: r.Pos}}
	}
	all := make([][][3]float64, len(frames))
	for i, f := range frames {
		for v, p := range f.Pos {
			if all[i] = append(all[i], [3]float64{p.X, p.Y}); r.Z != nil {
				all[i][v][2] = r.Z[v]
			}
		}
	}
	return all
}

func TestEveryLayoutPlacesAwkwardGraphs(t *testing.T) {
	forEveryLayout(t, nil, func(t *testing.T, name string, l layout.Layout) {
		for title, g := range awkwardGraphs() {
			before := sample.Furnish(g).Clone()
			r, err := layout.Run(context.Background(), l, layout.Input{Graph: g}) // which checks that all is finite
			if err != nil {
				t.Errorf("%q: %v", title, err)
				continue
			}
			if !reflect.DeepEqual(r.Pos, resultOf(t, l, g).Pos) || !reflect.DeepEqual(g.Clone(), before) {
				t.Errorf("%q: a second run differs, or the graph was changed", title)
			}
			size := scene.Bounds(r.Pos...).Size()
			for _, frame := range spots(r) {
				for v, p := range frame {
					u := slices.IndexFunc(frame[:v], func(q [3]float64) bool {
						return math.Abs(p[0]-q[0])+math.Abs(p[1]-q[1])+math.Abs(p[2]-q[2]) <= 1e-3*(size.W+size.H)
					})
					if u >= 0 && !among(name, "eigen pmds treemap circlepack") { // the exact mathematics, and children within parents
						t.Errorf("%q: nodes %d and %d share the spot %v", title, u, v, p)
					}
				}
			}
		}
	})
}

func TestEveryLayoutKeepsComponentsApart(t *testing.T) {
	g := sample.Furnish(sample.Parse(interleaved))
	filled(g.EdgeAttrs(), g.NumEdges(), "km", func(e int) int { return 10 + e })
	// These put each node where a coordinate, a radius, a level, a time or an order says.
	const placedByRule = "auto manual fixed_coords metro constrained_stress constrained_stress3d focus focus_group centrality centrality_group " +
		"multilevel dynamic circle linear grid star bipartite matrix sankey chord hive fabric geo treemap circlepack partition cactustree"
	for _, params := range []layout.Params{nil, {"weights": "km"}} {
		forEveryLayout(t, params, func(t *testing.T, name string, l layout.Layout) {
			r := resultOf(t, l, g).Projected()
			if among(name, placedByRule) {
				return
			}
			members := map[string][]scene.Point{}
			for v, p := range r.Pos {
				key := strings.TrimRight(g.ID(v), "1234")
				members[key] = append(members[key], p)
			}
			for a, p := range members {
				for b, q := range members {
					if a < b && scene.Bounds(p...).Grow(1e-6).Overlaps(scene.Bounds(q...).Grow(1e-6)) {
						t.Errorf("with %v, the components %s and %s overlap", params, a, b)
					}
				}
			}
		})
	}
}

func TestEveryLayoutChecksAndTakesLengths(t *testing.T) {
	withLengths := func(text string, lengths ...float64) *graph.Graph {
		g := sample.Furnish(sample.Parse(text))
		filled(g.EdgeAttrs(), g.NumEdges(), "km", func(e int) float64 { return lengths[e] })
		return g
	}
	forEveryLayout(t, layout.Params{"weights": "km"}, func(t *testing.T, _ string, l layout.Layout) {
		for _, bad := range []float64{0, -1, math.NaN(), math.Inf(1)} {
			wantRefusal(t, l, withLengths("a-b-c", 1, bad), `edge 2 ("b" -- "c")`)
		}
		resultOf(t, l, withLengths("a-b", 5.272340994043116))
		resultOf(t, l, withLengths("a-b-c-d-e-a c-f", 1e-6, 1e6, 1, 1e-6, 1e3, 1e-3))
	})
}

func TestEveryLayoutHasItsDocs(t *testing.T) {
	for _, d := range append(layout.Definitions(), layout.Definition{Name: "Adjust", Doc: "-", Layout: layout.Adjust{}}) {
		for _, f := range param.Fields(reflect.TypeOf(d.Layout)) {
			if f.Doc == "" || d.Doc == "" || f.Name != strings.ToLower(f.Name) {
				t.Errorf("%s.%s lacks its doc, or is not in lower case", d.Name, f.Name)
			}
		}
	}
}

// spiral is a user's layout.
type spiral struct {
	Turn float64 `param:"turn" default:"1" above:"0" doc:"radians from one node to the next"`
}

func (l spiral) Place(_ context.Context, in layout.Input) (*layout.Result, error) {
	pos := make([]scene.Point, in.Graph.NumNodes())
	for v := range pos {
		pos[v] = scene.Polar(float64(v), float64(v)*l.Turn)
	}
	return &layout.Result{Pos: pos}, nil
}

func ExampleRegister() {
	if err := layout.Register("spiral", spiral{}, "nodes along a spiral"); err != nil {
		fmt.Println(err)
	}
	l, err := layout.Named("spiral", layout.Params{"turn": "0.5"})
	fmt.Println(l, err)

	_, err = layout.Named("spiral", layout.Params{"turn": -1})
	fmt.Println(err)
	// Output:
	// {0.5} <nil>
	// layout spiral: turn: must be above 0, not -1
}

func ExampleRun() {
	g := graph.New()
	g.AddEdge("a", "b")
	g.AddEdge("b", "c")

	r, err := layout.Run(context.Background(), layout.Focus{Node: "a"}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	for v, p := range r.Pos {
		fmt.Printf("%s is %.3f from the centre\n", g.ID(v), p.Len())
	}
	// Output:
	// a is 0.000 from the centre
	// b is 1.000 from the centre
	// c is 2.000 from the centre
}

func TestRunHoldsAUsersLayoutToItsContract(t *testing.T) {
	g := sample.Parse("a-b")
	wantRefusal(t, readyMade{layout.Result{Pos: make([]scene.Point, 1)}}, g, "1 values in Pos, not 2")
	wantRefusal(t, readyMade{layout.Result{Pos: []scene.Point{{}, {X: math.NaN()}}}}, g, `node "b"`)
	nowhere := scene.Point{X: math.NaN()}
	for want, r := range map[string]layout.Result{
		"column that is nil":     {EdgeColumns: []*graph.Column{nil}},
		"route of edge 1":        {Routes: []scene.Path{scene.Polyline(nowhere)}},
		"label of edge 1":        {EdgeLabels: []scene.Point{nowhere}},
		"each of its 2 nodes":    {Frames: []layout.Frame{{Nodes: []int{0, 1}}}},
		"Frames[1] lists a node": {Frames: []layout.Frame{{}, {Edges: []int{1}}}},
		"radius -1":              {Rings: layout.Rings{At: []layout.Ring{{Radius: -1}}}},
		"from 1 to 0":            {Sectors: []layout.Sector{{From: 1}}},
		"each with a Z":          {Z: []float64{0, 0}, Planes: []layout.Plane{{Corners: make([]scene.Point, 4)}}},
		"Axes[0]":                {Axes: []layout.Axis{{Unit: nowhere}}},
	} {
		r.Pos = make([]scene.Point, 2)
		wantRefusal(t, readyMade{r}, g, want)
	}
	wantRefusal(t, (*layout.Stress)(nil), g, "the layout is nil")
	wantRefusal(t, &layout.Stress{Iter: -1}, g, "layout stress: iter")
	if err := layout.Register("stress", spiral{}, ""); err == nil {
		t.Error("a taken name was registered")
	}
}

func ExampleStep() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	ctx = layout.WithProgress(ctx, func(stage string, done, total int) {
		if fmt.Println(stage, done, "of", total); done == 1 {
			cancel()
		}
	})

	for round := range 10 { // a layout's main loop
		if err := layout.Step(ctx, "rounds", round, 10); err != nil {
			fmt.Println(err)
			return
		}
	}
	// Output:
	// rounds 0 of 10
	// rounds 1 of 10
	// context canceled
}
