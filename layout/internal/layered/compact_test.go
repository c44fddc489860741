package layered

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/layered/acyclic"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/order"
	"github.com/netfig/netfig/layout/internal/layered/rank"
	"github.com/netfig/netfig/scene"
)

func boundsOf(g model.Graph, d *model.Drawing) scene.Rect { return (&part{Graph: g}).bounds(d) }

// widened gives a graph boxes as wide as long names make them.
func widened(g model.Graph) model.Graph {
	for v := range g.Boxes {
		g.Boxes[v].W = 200
	}
	return g
}

func TestStaggeringNarrows(t *testing.T) {
	staggered := downward
	staggered.StaggerWidth = 600
	for seed := range uint64(8) {
		r := rng.New(seed)
		g := widened(randomDAG(r, 60, 70))
		if seed%2 == 1 {
			g = widened(randomTree(r, 60))
		}
		level, narrow := draw(t, g, downward), draw(t, g, staggered)
		if err := inspect(g, staggered, narrow); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
		if before, after := boundsOf(g, level).Size().W, boundsOf(g, narrow).Size().W; after > 0.8*before {
			t.Errorf("seed %d: the width went from %v to %v", seed, before, after)
		}
		if !slices.Equal(level.Layer, narrow.Layer) {
			t.Errorf("seed %d: the layers went from %v to %v", seed, level.Layer, narrow.Layer)
		}
	}
}

// crossingsInOrder counts the pairs of links that swap places from one row to the next.
func crossingsInOrder(d *model.Diagram) (count int) {
	var above map[int]int
	for _, items := range d.Order {
		here := map[int]int{} // the place of each link that ends in the row or passes it
		for i, item := range items {
			for k, l := range d.Links {
				if item.Kind == model.Dummy && int(item.Index) == k || item.Kind == model.Box && slices.Contains(l.Ends[:], item.Index) {
					here[k] = i
				}
			}
		}
		for j := range above {
			for k := range above {
				a, jGoesOn := here[j]
				if b, kGoesOn := here[k]; jGoesOn && kGoesOn && above[j] < above[k] && a > b {
					count++
				}
			}
		}
		above = here
	}
	return count
}

func TestStaggeringAddsNoCrossing(t *testing.T) {
	for seed := range uint64(8) {
		d := model.New(widened(randomDAG(rng.New(seed), 60, 80)), downward.Style, 1)
		if err := run(t.Context(), d, acyclic.BreakCycles, rank.AssignLayers, order.ReduceCrossings); err != nil {
			t.Fatal(err)
		}
		before := crossingsInOrder(d)
		d.StaggerWidth = 600
		if err := order.Stagger(t.Context(), d); err != nil || !d.Staggered || before == 0 || crossingsInOrder(d) > before {
			t.Errorf("seed %d: from %d crossings to %d; staggered: %v, %v", seed, before, crossingsInOrder(d), d.Staggered, err)
		}
	}
}

func TestStaggeringKeepsEveryRule(t *testing.T) {
	for seed := range seeds {
		r := rng.New(seed)
		g, o := demanding(r, nested(r, unruly(r))), everyStyle(seed)
		o.StaggerWidth = 1
		d := draw(t, g, o)
		if err := cmp.Or(inspect(g, o, d), inspectGroups(g, d)); err != nil {
			t.Errorf("seed %d, %s towards %v: %v", seed, o.Routing, o.Flow, err)
		}
	}
}

func TestNodesOfOneRankAreNotStaggered(t *testing.T) {
	g, o := widened(plain(5, 0, 1, 0, 2, 0, 3, 0, 4)), downward
	g.Nodes, o.StaggerWidth = []model.NodeRule{{}, {RankSet: 1}, {RankSet: 1}, {}, {}}, 300
	if p := draw(t, g, o).Pos; p[1].Y != p[2].Y {
		t.Errorf("they are at %v and %v", p[1], p[2])
	}
}

// Node 0 has a row of children, one of which leads to the end of its long edge.
func TestALongEdgeGoesAroundNoNodeThatItNeedNot(t *testing.T) {
	const children, last = 6, 7
	for via := int32(1); via <= children; via++ {
		ends := []int32{0, last, via, last}
		for v := range int32(children) {
			ends = append(ends, 0, v+1)
		}
		d := draw(t, plain(last+1, ends...), downward)
		way := scene.Bounds(d.Routes[0].Flatten(1)...)
		direct := scene.Bounds(d.Pos[0], d.Pos[via], d.Pos[last]).Grow(40) // a box and its gap
		if way.Min.X < direct.Min.X || way.Max.X > direct.Max.X {
			t.Errorf("by way of node %d, the edge takes %v, and its nodes %v", via, way, direct)
		}
	}
}

// Two of the root's children share a child, and the grandchildren are declared in an order
// that crosses. That is no reason to move the children, though another order may be narrower.
func TestChildrenKeepTheirOrderWhereItCostsLittleRoom(t *testing.T) {
	const children, graphs = 5, 40
	kept := 0
	for seed := range uint64(graphs) {
		r := rng.New(seed)
		ends := []int32{3, children + 1, 4, children + 1}
		for v := range int32(children) {
			ends = append(ends, 0, v+1)
		}
		for v := int32(children + 2); v < 14; v++ {
			ends = append(ends, int32(1+r.IntN(children)), v)
		}
		g := plain(14, ends...)
		for v := range g.Boxes {
			g.Boxes[v].W = r.Between(40, 160)
		}
		if slices.IsSortedFunc(draw(t, g, downward).Pos[1:children+1], func(p, q scene.Point) int { return cmp.Compare(p.X, q.X) }) {
			kept++
		}
	}
	if kept < 0.85*graphs {
		t.Errorf("they keep it in %d of %d graphs", kept, graphs)
	}
}

func TestANodeOnAFlatEdgeKeepsNoOtherOffCentre(t *testing.T) {
	g := plain(6, 0, 3, 1, 3, 2, 3, 3, 4, 4, 5)
	g.Boxes[5].W, g.Nodes = 200, []model.NodeRule{4: {RankSet: 1}, 5: {RankSet: 1}}
	if p := draw(t, g, downward).Pos; math.Abs(p[3].X-p[1].X) > 0.5 || math.Abs(p[4].X-p[1].X) > 0.5 {
		t.Errorf("the nodes are at %v", p)
	}
}

func TestEdgesThatCanRunStraightDo(t *testing.T) {
	longHeads := plain(3, 0, 1, 0, 2)
	longHeads.Edges = slices.Repeat([]model.EdgeRule{{Weight: 1, MinLength: 1, Heads: 24}}, 2)
	for name, d := range map[string]*model.Drawing{
		"under long heads": draw(t, longHeads, downward),
		"in a flat fan":    draw(t, plain(6, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5), options(downward.Flow, model.Polyline)),
	} {
		for e, route := range d.Routes {
			if len(route) != 2 {
				t.Errorf("%s, edge %d is %v", name, e, route)
			}
		}
	}
}

func TestASmallPartTakesAnEmptyCorner(t *testing.T) {
	o := downward
	o.Pack = nil
	g := plain(9, 1, 2, 2, 3, 2, 4, 2, 5, 2, 6, 2, 7) // a broom, between two nodes that stand alone
	d := draw(t, g, o)
	if err := inspect(g, o, d); err != nil {
		t.Error(err)
	}
	if all, broom := scene.Bounds(d.Pos...), scene.Bounds(d.Pos[1:8]...); all.Size().W > broom.Size().W+1 || d.Pos[0].X > d.Pos[1].X || d.Pos[8].X < d.Pos[1].X {
		t.Errorf("the nodes are at %v", d.Pos)
	}
}

// A second row that is nearly empty wastes room, but a single column would fit no page.
func TestManyPartsMakeNoTallStrip(t *testing.T) {
	o := downward
	o.Pack = nil
	var ends []int32
	for v := range int32(10) {
		ends = append(ends, 2*v, 2*v+1)
	}
	g := widened(plain(20, ends...))
	if size := boundsOf(g, draw(t, g, o)).Size(); size.H > size.W {
		t.Errorf("they take %v", size)
	}
}

func TestThePartsOfADiagramKeepApart(t *testing.T) {
	for seed := range seeds {
		r := rng.New(seed)
		g, o := nested(r, unruly(r)), everyStyle(seed)
		o.Pack = nil
		d := draw(t, g, o)
		if err := cmp.Or(inspect(g, o, d), inspectGroups(g, d)); err != nil {
			t.Errorf("seed %d, %s towards %v: %v", seed, o.Routing, o.Flow, err)
		}
	}
}
