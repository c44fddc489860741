package layout_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// randomTree has n nodes, deep or bushy by the seed, and edges from parent to child.
func randomTree(seed uint64, n int) *graph.Graph {
	r := rng.New(seed)
	reach := []int{2, 6, 20, n}[r.IntN(4)]
	return sample.Build(n, func(link func(u, v int)) {
		for v := 1; v < n; v++ {
			if seed%3 == 0 && r.IntN(2) == 0 {
				link(r.IntN(min(v, 4)), v) // a few hubs
			} else {
				link(v-1-r.IntN(min(v, reach)), v)
			}
		}
	})
}

func arrows(text string) *graph.Graph {
	g := sample.Parse(text)
	g.SetDirected(true)
	return g
}

// nodeValues prints a column that a layout computed.
func nodeValues(r *layout.Result, name string) string {
	c := r.NodeColumns[slices.IndexFunc(r.NodeColumns, func(c *graph.Column) bool { return c.Name() == name })]
	values := make([]string, len(r.Pos))
	for v := range values {
		values[v] = c.At(v).String()
	}
	return strings.Join(values, " ")
}

// asDrawn is each edge's route, or the line between its ends, as points.
func asDrawn(g *graph.Graph, r *layout.Result) [][]scene.Point {
	lines := make([][]scene.Point, g.NumEdges())
	for e := range lines {
		u, v := g.Ends(e)
		if lines[e] = []scene.Point{r.Pos[u], r.Pos[v]}; r.Routes != nil && r.Routes[e] != nil {
			lines[e] = r.Routes[e].Flatten(0.01)
		}
	}
	return lines
}

func linesCross(p, q []scene.Point) bool {
	if !scene.Bounds(p...).Grow(1e-9).Overlaps(scene.Bounds(q...)) {
		return false
	}
	straddles := func(a, b, c, d scene.Point) bool { return b.Sub(a).Cross(c.Sub(a))*b.Sub(a).Cross(d.Sub(a)) < -1e-12 }
	for i := range p[1:] {
		for j := range q[1:] {
			if straddles(p[i], p[i+1], q[j], q[j+1]) && straddles(q[j], q[j+1], p[i], p[i+1]) {
				return true
			}
		}
	}
	return false
}

// crossingPairs counts the pairs of edges that have no end in common and cross.
func crossingPairs(g *graph.Graph, r *layout.Result) (count int) {
	lines := asDrawn(g, r)
	for e := range lines {
		a, b := g.Ends(e)
		for f := range e {
			if c, d := g.Ends(f); a != c && a != d && b != c && b != d && linesCross(lines[e], lines[f]) {
				count++
			}
		}
	}
	return count
}

func TestTreeRoots(t *testing.T) {
	for _, c := range []struct {
		name    string
		g       *graph.Graph
		rooting layout.Rooting
		depths  string
		warns   bool
	}{
		{"the source", arrows("b-c a-b b-d"), layout.Rooting{}, "1 2 0 2", false},
		{"edges that point at the root", arrows("a-c b-c c-d"), layout.Rooting{}, "2 1 2 0", false},
		{"out against them", arrows("a-c b-c c-d"), layout.Rooting{Mode: "out"}, "0 1 2 2", true},
		{"in", arrows("a-b-c"), layout.Rooting{Mode: "in"}, "2 1 0", false},
		{"all finds the centre", arrows("a-b-c-d-e"), layout.Rooting{Mode: "all"}, "2 1 0 1 2", false},
		{"a list from parent to child", sample.Parse("a-b-c-d-e"), layout.Rooting{}, "0 1 2 3 4", false},
		{"a list from child to parent", sample.Parse("a-b-c-d x-b"), layout.Rooting{}, "3 2 1 0 3", false},
		{"a list in no order", sample.Parse("a-b c-b c-d e-d"), layout.Rooting{}, "2 1 0 1 2", false},
		{"a cycle above the rest", arrows("x-y a-b-a b-x"), layout.Rooting{}, "2 3 0 1", false},
		{"out goes round a cycle", arrows("a-b-c-d-a"), layout.Rooting{Root: []string{"b"}, Mode: "out"}, "3 0 1 2", false},
		{"in goes back round it", arrows("a-b-c-d-a"), layout.Rooting{Root: []string{"b"}, Mode: "in"}, "1 0 3 2", false},
		{"all goes both ways", arrows("a-b-c-d-a"), layout.Rooting{Root: []string{"b"}, Mode: "all"}, "1 0 1 2", false},
		{"two roots in a component, none in another", sample.Parse("a-b-c-d x-y"), layout.Rooting{Root: []string{"d", "a"}}, "0 1 1 0 0 1", false},
	} {
		r := resultOf(t, layout.Tree{Rooting: c.rooting}, c.g)
		if got := nodeValues(r, "depth"); got != c.depths || (len(r.Warnings) > 0) != c.warns {
			t.Errorf("%s: depths %s, want %s; warnings %q", c.name, got, c.depths, r.Warnings)
		}
	}
}

func TestTreeRootLevelsAndFlip(t *testing.T) {
	g := sample.Parse("a-b x-y")
	l := layout.Tree{Rooting: layout.Rooting{Root: []string{"x", "a"}}, RootLevel: []int{0, 1}}
	r := resultOf(t, l, g)
	a, x, y := r.Pos[0], r.Pos[2], r.Pos[3]
	if a.Y != y.Y || x.Y <= y.Y || x.X >= a.X || r.Flow.Y != -1 || nodeValues(r, "leaf") != "false true false true" {
		t.Errorf("got %v, flow %v, leaves %s", r.Pos, r.Flow, nodeValues(r, "leaf"))
	}
	l.FlipY = new(false)
	if r := resultOf(t, l, g); r.Pos[3] != (scene.Point{X: y.X, Y: -y.Y}) || r.Flow.Y != 1 {
		t.Errorf("without flip_y: %v, flow %v", r.Pos, r.Flow)
	}
	wantRefusal(t, layout.Tree{RootLevel: []int{1}}, g, "rootlevel")
	wantRefusal(t, layout.Tree{Rooting: layout.Rooting{Root: []string{"a", "a"}}}, g, "twice")
	wantRefusal(t, layout.Tree{Rooting: layout.Rooting{Root: []string{"q"}}}, g, `"q"`)
}

func TestTreesHaveNoCrossings(t *testing.T) {
	round := layout.Posture{Circular: true}
	for seed := range uint64(60) {
		g := randomTree(seed, 3+2*int(seed))
		if seed%5 == 0 { // a forest
			g = g.Subgraph(nil, func(e int) bool { return e%9 != 1 })
		}
		for _, l := range []layout.Layout{layout.Tree{}, layout.Tree{Posture: round}, layout.Dendrogram{}, layout.Dendrogram{Posture: round}} {
			if r := resultOf(t, l, g); crossingPairs(g, r) > 0 || leastGap(r.Pos) < 1e-3 {
				t.Fatalf("seed %d, %+v: %d crossings, nodes %g apart", seed, l, crossingPairs(g, r), leastGap(r.Pos))
			}
		}
	}
}

func TestCircularTreeHasARingForEachLevel(t *testing.T) {
	r := resultOf(t, layout.Tree{Posture: layout.Posture{Circular: true}}, sample.Tree(7, 2))
	wantRadii(t, r, 0, 1, 1, 2, 2, 2, 2)
	if !r.Radial || math.Abs(r.Pos[1].Dist(r.Pos[3])-r.Pos[1].Dist(r.Pos[4])) > 1e-9 {
		t.Errorf("node 1 is not centred on its children, or Radial is unset: %v", r.Pos)
	}
}

func TestEqualSubtreesAreDrawnEqually(t *testing.T) {
	twig, g := randomTree(4, 25), randomTree(5, 60)
	for _, host := range []string{"3", "41"} {
		g.AddEdge(host, host+"/0")
		for e := range twig.NumEdges() {
			u, v := twig.Ends(e)
			g.AddEdge(fmt.Sprint(host, "/", u), fmt.Sprint(host, "/", v))
		}
	}
	pos := resultOf(t, layout.Tree{}, g).Pos
	for v := range 25 {
		if a, b := pos[60+v].Sub(pos[60]), pos[85+v].Sub(pos[85]); a.Dist(b) > 1e-9 {
			t.Errorf("node %d is at %v in one copy and %v in the other", v, a, b)
		}
	}
}

func TestTreesSuitThePanel(t *testing.T) {
	for _, l := range []layout.Layout{layout.Tree{}, layout.Dendrogram{}, layout.Grid{}} {
		for _, panel := range []scene.Size{{W: 900, H: 300}, {W: 400, H: 800}} {
			r, err := layout.Run(t.Context(), l, layout.Input{Graph: sample.Tree(600, 6), Panel: panel})
			if err != nil {
				t.Fatal(err)
			}
			if s := scene.Bounds(r.Pos...).Size(); math.Abs(s.W/s.H*panel.H/panel.W-1) > 0.15 {
				t.Errorf("%T is %v in a panel of %v", l, s, panel)
			}
		}
	}
}

func TestDendrogramHeights(t *testing.T) {
	g := sample.Parse("r-a r-m-b m-c")
	if p := resultOf(t, layout.Dendrogram{}, g).Pos; p[1].Y != 0 || p[3].Y != 0 || p[4] != (scene.Point{X: 2}) || p[0].Y != 2*p[2].Y || p[2].X != 1.5 {
		t.Errorf("got %v", p)
	}
	l := layout.Dendrogram{Height: "h"}
	g.AddNode("r", graph.Attr("h", 10))
	wantRefusal(t, l, g, `node "m"`)
	g.AddNode("m", graph.Attr("h", 2.5))
	if r := resultOf(t, l, g); r.Pos[0].Y != 4*r.Pos[2].Y || r.Axes[0].Unit.Y*10 != r.Pos[0].Y || r.Warnings != nil {
		t.Errorf("got %v on the axis %v, with warnings %q", r.Pos, r.Axes, r.Warnings)
	}
	l.Circular = true
	wantRadii(t, resultOf(t, l, g), 0, 1, 0.75, 1, 1)
	g.AddNode("m", graph.Attr("h", 11))
	if r := resultOf(t, l, g); len(r.Warnings) != 1 {
		t.Errorf("a child above its parent gave the warnings %q", r.Warnings)
	}
}

func BenchmarkTrees(b *testing.B) {
	for _, name := range append([]string{"tree"}, treeSubtypes...) {
		var l layout.Layout = layout.DiagramTree{Subtype: name}
		if name == "tree" {
			l = layout.Tree{}
		}
		for _, children := range []int{1, 3, 1000} {
			for _, n := range []int{10_000, 100_000} {
				b.Run(fmt.Sprintf("%s/children=%d/n=%d", name, children, n), func(b *testing.B) {
					g := sample.Tree(n, children)
					for b.Loop() {
						resultOf(b, l, g)
					}
				})
			}
		}
	}
}
