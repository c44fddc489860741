package layout_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func TestMatrixPutsEachEdgeInItsRowAndColumn(t *testing.T) {
	g := randomFlows(1, 20, 4, 0.3)
	for _, directed := range []bool{true, false} {
		g.SetDirected(directed)
		r := resultOf(t, layout.Matrix{}, g)
		for e, cell := range r.Cells {
			u, v := g.Ends(e)
			want, across := scene.Point{X: r.Pos[v].X, Y: r.Pos[u].Y}, scene.Point{X: r.Pos[u].X, Y: r.Pos[v].Y}
			if directed && (cell != want || r.TwinCells != nil) ||
				!directed && [2]scene.Point{cell, r.TwinCells[e]} != [2]scene.Point{want, across} && [2]scene.Point{r.TwinCells[e], cell} != [2]scene.Point{want, across} {
				t.Fatalf("%s is at %v", g.EdgeName(e), cell)
			}
		}
		for _, h := range r.Headings {
			if toNode := r.Pos[h.Node].Sub(h.At); toNode.Cross(h.Outward) != 0 || toNode.Dot(h.Outward) >= 0 {
				t.Fatalf("a name of %s heads another row or column", g.ID(h.Node))
			}
		}
	}
}

// shuffled is a graph with its nodes in a random order.
func shuffled(g *graph.Graph) *graph.Graph {
	out := graph.New()
	for _, v := range rng.New(1).Perm(g.NumNodes()) {
		out.AddNode(strconv.Itoa(int(v)))
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		out.AddEdge(strconv.Itoa(u), strconv.Itoa(v))
	}
	return out
}

func TestMatrixFindsHiddenGroupsAndBands(t *testing.T) {
	const size = 15
	random := rng.New(2)
	g := shuffled(sample.Build(4*size, func(link func(u, v int)) {
		forPairs(4*size, 4*size, func(u, v int) {
			if chance := random.Float64(); u < v && (chance < 0.03 || chance < 0.6 && u/size == v/size) {
				link(u, v)
			}
		})
	}))
	groups := make([]int, g.NumNodes())
	for v, p := range resultOf(t, layout.Matrix{}, g).Pos {
		number, _ := strconv.Atoi(g.ID(v))
		groups[int(p.X)] = number / size
	}
	if runs := slices.Compact(groups); len(runs) != 4 {
		t.Errorf("the groups come as %v", runs)
	}

	path := shuffled(sample.Tree(60, 1))
	for e, cell := range resultOf(t, layout.Matrix{}, path).Cells {
		if off := math.Abs(cell.X + cell.Y); off > 1 {
			t.Errorf("%s of a path is %v from the diagonal", path.EdgeName(e), off)
		}
	}
}

func TestMatrixParameters(t *testing.T) {
	g := flowsOf("d-a-c-b-d", 9, 1, 9, -1)
	for v, team := range []string{"web", "ops", "web"} {
		g.AddNode(g.ID(v), graph.Attr("team", team))
	}
	for want, s := range map[string]layout.Seriation{
		"1 2 3 4": {KeepOrder: true}, "4 1 3 2": {SortBy: "id"}, "1 4 2 3": {SortBy: "id", Descending: true},
		"2 1 3 4": {Group: "team", KeepOrder: true}, "3 1 2 4": {Group: "team", SortBy: "id"},
	} {
		if got := nodeValues(resultOf(t, layout.Matrix{Seriation: s}, g), "row"); got != want {
			t.Errorf("%+v gives the rows %s, want %s", s, got, want)
		}
	}
	var labels []string
	for _, f := range resultOf(t, layout.Matrix{Seriation: layout.Seriation{Group: "team"}}, g).Backdrop {
		if f.Kind == layout.Divider {
			labels = append(labels, f.Label)
		}
	}
	if got := strings.Join(labels, ", "); got != "ops, web, no team" {
		t.Errorf("the blocks are %s", got)
	}
	wantEachToDiffer(t, randomFlows(1, 20, 4, 0), layout.Matrix{}, layout.Matrix{Weight: "1"}, layout.Matrix{Symmetric: new(true)})
	if r := resultOf(t, layout.Matrix{}, flowsOf("a-b-c", 1, math.NaN())); len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], "edge 2") {
		t.Errorf("a missing weight gives %q", r.Warnings)
	}
}

func TestDrawingsOfMoreThanPointsAreNotPulledApart(t *testing.T) {
	g := sample.Parse("a-b-c-a")
	for _, l := range []layout.Layout{layout.Matrix{}, layout.Fabric{}, layout.Hive{}} {
		r := resultOf(t, layout.Adjust{Layout: l, Separate: true}, g)
		if !slices.Equal(r.Pos, resultOf(t, l, g).Pos) || len(r.Warnings) != 1 {
			t.Errorf("%T: separate moves nodes, or warns %q", l, r.Warnings)
		}
		wantRefusal(t, layout.Adjust{Layout: l, Stretch: "x"}, g, "not single points")
	}
}

func ExampleMatrix() {
	g := graph.New()
	for _, pair := range [][2]string{{"a", "x"}, {"b", "y"}, {"a", "c"}, {"c", "x"}, {"b", "z"}, {"y", "z"}, {"x", "y"}} {
		g.AddEdge(pair[0], pair[1])
	}
	r, err := layout.Run(context.Background(), layout.Matrix{}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	rows := []byte(strings.Repeat("......\n", 6))
	for _, cell := range append(r.Cells, r.TwinCells...) {
		rows[7*int(-cell.Y)+int(cell.X)] = '#'
	}
	fmt.Print(string(rows))
	// Output:
	// .##...
	// #.#...
	// ##.#..
	// ..#.##
	// ...#.#
	// ...##.
}
