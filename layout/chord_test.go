package layout_test

import (
	"context"
	"fmt"
	"math"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func TestChordIsTrueToItsFlows(t *testing.T) {
	for seed := range uint64(6) {
		g := randomFlows(seed, 9+3*int(seed), 3, 0.3)
		g.SetDirected(seed%2 == 0)
		r := resultOf(t, layout.Chord{}, g)
		weights, filled := g.EdgeAttrs().Column("weight"), make([]float64, g.NumNodes())
		for e, ribbon := range r.Ribbons {
			if want := r.Ribbons[0].Width * weights.At(e).Float() / weights.At(0).Float(); math.Abs(ribbon.Width-want) > 1e-9 {
				t.Fatalf("%s is %v wide, want %v", g.EdgeName(e), ribbon.Width, want)
			}
			u, v := g.Ends(e)
			for side, end := range []scene.Point{r.Routes[e][0].To, curve.End(r.Routes[e])} {
				node := []int{u, v}[side]
				arc, sweep := r.Areas[node], ribbon.Width/end.Len()
				if off := math.Abs(math.Remainder(end.Angle()-(arc.From+arc.To)/2, 2*math.Pi)); off+sweep/2 > (arc.To-arc.From)/2+1e-9 {
					t.Fatalf("%s leaves the arc of %s", g.EdgeName(e), g.ID(node))
				}
				filled[node] += sweep
			}
			for f := range e {
				a, b := g.Ends(f)
				if (a == u || a == v || b == u || b == v) && linesCross(r.Routes[e].Flatten(1e-5), r.Routes[f].Flatten(1e-5)) {
					t.Fatalf("%s crosses %s", g.EdgeName(e), g.EdgeName(f))
				}
			}
		}
		for v, arc := range r.Areas {
			if math.Abs(arc.To-arc.From-filled[v]) > 1e-9 {
				t.Errorf("the ribbons fill %v of an arc of %v", filled[v], arc.To-arc.From)
			}
		}
	}
}

func TestChordParameters(t *testing.T) {
	wantEachToDiffer(t, randomFlows(1, 12, 3, 0), layout.Chord{}, layout.Chord{Weight: "1"}, layout.Chord{Padding: new(0.0)}, layout.Chord{Width: 0.2},
		layout.Chord{Seriation: layout.Seriation{KeepOrder: true}}, layout.Chord{Seriation: layout.Seriation{Group: "degree"}})
}

func ExampleChord() {
	g := graph.NewDirected()
	g.AddEdge("north", "south", graph.Attr("weight", 2))
	g.AddEdge("south", "west", graph.Attr("weight", 1))

	r, err := layout.Run(context.Background(), layout.Chord{Padding: new(0.0)}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	for v, arc := range r.Areas {
		fmt.Printf("%s takes %.0f degrees\n", g.ID(v), (arc.To-arc.From)*180/math.Pi)
	}
	// Output:
	// north takes 120 degrees
	// south takes 180 degrees
	// west takes 60 degrees
}
