package layered

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"runtime"
	"slices"
	"sort"
	"strings"
	"testing"

	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/layered/acyclic"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/rank"
	"github.com/netfig/netfig/layout/internal/pack"
	"github.com/netfig/netfig/scene"
)

func options(flow scene.Point, routing model.Routing) Options {
	return Options{Flow: flow, Style: model.Style{Routing: routing, NodeDistance: 16, LayerSeparation: 36}, Pack: func(boxes []scene.Rect) []scene.Point {
		return pack.Rows(boxes, 1500, scene.Size{W: 50, H: 50})
	}}
}

var downward = options(scene.Point{Y: -1}, model.Curved)

// plain has n equal boxes and the edges whose ends are listed in turn.
func plain(n int, ends ...int32) model.Graph {
	g := model.Graph{Boxes: slices.Repeat([]scene.Size{{W: 40, H: 28}}, n)}
	g.Pins = slices.Repeat([]int64{model.Free}, n)
	for pair := range slices.Chunk(ends, 2) {
		g.From, g.To, g.Labels = append(g.From, pair[0]), append(g.To, pair[1]), append(g.Labels, scene.Size{})
	}
	return g
}

func randomDAG(r *rng.Rand, n, m int) model.Graph {
	var ends []int32
	for range m {
		u, v := int32(r.IntN(n-1)), int32(r.IntN(n-1))
		ends = append(ends, min(u, v), max(u, v)+1)
	}
	return plain(n, ends...)
}

func randomTree(r *rng.Rand, n int) model.Graph {
	var ends []int32
	for v := 1; v < n; v++ {
		ends = append(ends, int32(r.IntN(v)), int32(v))
	}
	return plain(n, ends...)
}

// unruly has boxes of all sizes, loops, cycles and parallel edges, and may have
// labels and pins.
func unruly(r *rng.Rand) model.Graph {
	n := 1 + r.IntN(14)
	ends := make([]int32, 2*r.IntN(2*n))
	for i := range ends {
		ends[i] = int32(r.IntN(n))
	}
	g, labelled, pinned := plain(n, ends...), r.IntN(2) == 0, r.IntN(3) == 0
	for v := range n {
		g.Boxes[v] = scene.Size{W: r.Between(40, 130), H: 28 + 16*float64(r.IntN(5)/3*r.IntN(4))}
		if pinned && r.IntN(2) == 0 {
			g.Pins[v] = int64(r.IntN(4))
		}
	}
	for e := range g.Labels {
		if labelled && r.IntN(3) > 0 {
			g.Labels[e] = scene.Size{W: r.Between(8, 80), H: 13 * float64(1+r.IntN(2))}
		}
	}
	return g
}

func draw(t testing.TB, g model.Graph, o Options) *model.Drawing {
	t.Helper()
	d, err := Draw(t.Context(), g, o)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestUnrulyGraphsAreDrawnCleanly(t *testing.T) {
	for seed := range uint64(360) {
		g, o := unruly(rng.New(seed)), everyStyle(seed)
		if err := inspect(g, o, draw(t, g, o)); err != nil {
			t.Errorf("seed %d, %s towards %v: %v", seed, o.Routing, o.Flow, err)
		}
	}
}

func TestDenseGraphsAreDrawnCleanly(t *testing.T) {
	for i, routing := range []model.Routing{model.Curved, model.Polyline, model.Orthogonal} {
		g, o := randomDAG(rng.New(uint64(i)), 30, 110), options(scene.Point{Y: -1}, routing)
		if err := inspect(g, o, draw(t, g, o)); err != nil {
			t.Errorf("%s: %v", routing, err)
		}
	}
}

func TestExtremeLengthsGiveFiniteRoutes(t *testing.T) {
	for seed := range uint64(150) {
		r := rng.New(seed)
		length := func() float64 { return []float64{1e-6, 1, 30, 1e5}[r.IntN(4)] }
		g, o := unruly(r), options(scene.Point{Y: -1}, []model.Routing{model.Curved, model.Polyline, model.Orthogonal}[seed%3])
		o.NodeDistance, o.LayerSeparation = length(), length()
		for v := range g.Boxes {
			g.Boxes[v] = scene.Size{W: length() * float64(r.IntN(2)), H: length() * float64(r.IntN(2))}
		}
		d := draw(t, g, o)
		if text := fmt.Sprint(*d); strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
			t.Errorf("seed %d: %s", seed, text)
		}
	}
}

func TestTreesAreTidy(t *testing.T) {
	for seed := range uint64(10) {
		r := rng.New(seed)
		g := randomTree(r, 60)
		for v := range g.Boxes {
			g.Boxes[v].W = r.Between(40, 120)
		}
		parent, child := g.From, g.To
		if seed%2 == 1 {
			g.From, g.To = g.To, g.From
		}
		d := draw(t, g, downward)
		if err := inspect(g, downward, d); err != nil || crossings(g, d) > 0 {
			t.Errorf("seed %d: %d crossings, %v", seed, crossings(g, d), err)
		}
		below := map[int32][]float64{}
		for e, p := range parent {
			below[p] = append(below[p], d.Pos[child[e]].X)
		}
		for p, xs := range below {
			if math.Abs(slices.Min(xs)+slices.Max(xs)-2*d.Pos[p].X) > 1e-6 {
				t.Errorf("seed %d: node %d is at %v, and its children at %v", seed, p, d.Pos[p].X, xs)
			}
		}
	}
}

func TestLeavesAreTuckedInOnlyIfTheGivenOrderCrosses(t *testing.T) {
	// The root has two broad subtrees and then five leaves.
	broom := func(parentOf func(i int32) int32) float64 {
		var ends []int32
		for v := range int32(7) {
			ends = append(ends, 0, v+1)
		}
		for i := range int32(12) {
			ends = append(ends, parentOf(i), 8+i)
		}
		return scene.Bounds(draw(t, plain(20, ends...), downward).Pos...).Size().W / 56
	}
	if kept, tucked := broom(func(i int32) int32 { return 1 + i/6 }), broom(func(i int32) int32 { return 1 + i%2 }); kept != 13.5 || tucked != 11 {
		t.Errorf("the tree is %v boxes wide in order and %v out of order", kept, tucked)
	}
}

func TestADiamondIsSymmetric(t *testing.T) {
	p := draw(t, plain(5, 0, 1, 0, 2, 1, 3, 2, 3, 3, 4), downward).Pos
	for _, v := range []int{0, 3, 4} {
		if middle := (p[1].X + p[2].X) / 2; math.Abs(p[v].X-middle) > 0.5 {
			t.Errorf("node %d is at %v, not %v", v, p[v].X, middle)
		}
	}
}

func TestALongEdgeRunsStraight(t *testing.T) {
	g := plain(7, 0, 6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6)
	g.Boxes[3].W = 150
	d := draw(t, g, options(scene.Point{Y: -1}, model.Orthogonal))
	if corners := len(d.Routes[0]) - 2; corners > 4 {
		t.Errorf("it has %d corners", corners)
	}
}

func TestArrowheadsAreApartOrShared(t *testing.T) {
	for _, n := range []int32{4, 15} {
		var ends []int32
		for v := range n {
			ends = append(ends, v, n)
		}
		var tips []float64
		for _, route := range draw(t, plain(int(n)+1, ends...), downward).Routes {
			tips = append(tips, route[len(route)-1].To.X)
		}
		slices.Sort(tips)
		tips = slices.Compact(tips)
		if len(tips) < 4 {
			t.Errorf("%d edges use only the ports %v", n, tips)
		}
		for i := range tips[1:] {
			if tips[i+1]-tips[i] < model.ArrowWidth {
				t.Errorf("%d arrowheads overlap: %v", n, tips)
			}
		}
	}
}

func TestTheOrderOfEdgesHardlyMatters(t *testing.T) {
	r := rng.New(1)
	g := randomDAG(r, 50, 90)
	var counts []int
	for range 4 {
		name := r.Perm(50)
		var ends []int32
		for _, e := range r.Perm(90) {
			ends = append(ends, name[g.From[e]], name[g.To[e]])
		}
		shuffled := plain(50, ends...)
		counts = append(counts, crossings(shuffled, draw(t, shuffled, downward)))
	}
	if 3*slices.Max(counts) > 4*slices.Min(counts) {
		t.Errorf("crossings range over %v", counts)
	}
}

func TestTheNumberOfCoresDoesNotMatter(t *testing.T) {
	g := randomDAG(rng.New(2), 80, 90)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	alone := draw(t, g, downward)
	runtime.GOMAXPROCS(4)
	if !reflect.DeepEqual(alone, draw(t, g, downward)) {
		t.Error("the drawings differ")
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := Draw(progress.With(ctx, func(string, int, int) { cancel() }), randomDAG(rng.New(3), 40, 90), downward)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestALongThinGraphIsContractedAndDrawnCleanly(t *testing.T) {
	const n = 620
	r := rng.New(1)
	g := chainWithShortcuts(r, n)
	for v := range g.Boxes {
		g.Boxes[v] = scene.Size{W: r.Between(20, 90), H: r.Between(20, 40)}
	}
	ranked := model.New(g, downward.Style, 1)
	if err := run(t.Context(), ranked, acyclic.BreakCycles, rank.AssignLayers); err != nil {
		t.Fatal(err)
	}
	if short := contractPaths(ranked); short == nil || 2*len(short.Boxes) > n {
		t.Fatal("it is not contracted to half its layers")
	}
	d := draw(t, g, downward)
	for e, route := range d.Routes {
		for end, p := range [2]scene.Point{route[0].To, route[len(route)-1].To} {
			if err := inspectEnd(g, d, int32(e), end, p); err != nil {
				t.Fatalf("edge %d: %v", e, err)
			}
		}
		for p := range along(route) { // the nodes lie in order from the top down
			v := sort.Search(n-1, func(v int) bool { return d.Pos[v].Y-g.Boxes[v].H/2 < p.Y })
			if scene.Around(d.Pos[v], g.Boxes[v]).Grow(-0.2).Contains(p) {
				t.Fatalf("edge %d runs through node %d", e, v)
			}
		}
	}
	if !slices.Equal(d.Layer, ranked.Layer) {
		t.Errorf("the layers are %v", d.Layer)
	}
}

func TestTooManyDummiesAndGiantBoxesAreRefused(t *testing.T) {
	const n = 3000
	var ends []int32
	for v := range int32(n - 1) {
		ends = append(ends, v, v+1, 0, v+1)
	}
	giant := plain(1)
	giant.Boxes[0].W = 1e300
	for _, g := range []model.Graph{plain(n, ends...), giant} {
		if _, err := Draw(t.Context(), g, downward); err == nil || !strings.Contains(err.Error(), "limit") {
			t.Errorf("got %v", err)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	run := func(name string, g model.Graph) {
		b.Run(fmt.Sprint(name, len(g.Boxes)), func(b *testing.B) {
			for b.Loop() {
				draw(b, g, downward)
			}
		})
	}
	for _, n := range []int{10_000, 100_000} {
		run("tree", randomTree(rng.New(1), n))
	}
	for _, n := range []int{300, 3000} {
		run("chain", chainWithShortcuts(rng.New(1), n))
	}
	for _, n := range []int{30, 300} {
		r := rng.New(1)
		run("nested", nested(r, randomDAG(r, n, 3*n/2)))
	}
	for _, n := range []int{50, 1000, 10_000} {
		run("dag", randomDAG(rng.New(1), n, 3*n/2))
	}
}

// chainWithShortcuts is a path of n nodes with n/5 edges that jump ahead by chance.
func chainWithShortcuts(r *rng.Rand, n int) model.Graph {
	var ends []int32
	for v := range int32(n - 1) {
		ends = append(ends, v, v+1)
	}
	jumps := randomDAG(r, n, n/5)
	for e, u := range jumps.From {
		ends = append(ends, u, jumps.To[e])
	}
	return plain(n, ends...)
}
