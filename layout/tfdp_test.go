package layout_test

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// neighboursKept is the mean Jaccard index of a node's k neighbours and the k nodes nearest to it.
func neighboursKept(g *graph.Graph, pos []scene.Point) (kept float64) {
	simple := sample.Adj(g)
	for v, p := range pos {
		nearest := index.UpTo[int32](len(pos))
		slices.SortFunc(nearest, func(a, b int32) int { return cmp.Compare(p.Dist(pos[a]), p.Dist(pos[b])) })
		k, both := simple.Degree(v), 0
		for _, u := range nearest[1 : k+1] {
			if slices.Contains(simple.Neighbours(v), u) {
				both++
			}
		}
		kept += float64(both) / float64(max(1, 2*k-both))
	}
	return kept / float64(len(pos))
}

func TestTFDPKeepsNeighboursTogether(t *testing.T) {
	g := sample.Islands(10, 14, 0.6, 0.02, 1)
	forces, stress := neighboursKept(g, resultOf(t, layout.TFDP{}, g).Pos), neighboursKept(g, resultOf(t, layout.Stress{}, g).Pos)
	if forces < 1.3*stress {
		t.Errorf("it keeps %.2f of the neighbours, and stress %.2f", forces, stress)
	}
}

func TestTFDPKeepsMoreNeighboursThanForceAtlas2(t *testing.T) {
	var logs []float64
	for name, peer := range map[string]float64{
		"football": 0.472, "polbooks": 0.394, "got": 0.318, "french-mps": 0.292, "netscience": 0.558, "erdos": 0.166, "celegans": 0.149,
	} {
		g := sample.SharedGraph(t, "social/"+name+".csv")
		logs = append(logs, math.Log(neighboursKept(g, resultOf(t, layout.Auto{}, g).Pos)/peer))
	}
	var mean float64
	for _, ratio := range logs {
		mean += ratio / float64(len(logs))
	}
	if math.Exp(mean) < 1.25 {
		t.Errorf("it keeps %.2f times as many", math.Exp(mean))
	}
}

func TestTFDPDrawsHeavyEdgesShort(t *testing.T) {
	alternating := func(name string, heavy float64) *graph.Graph {
		g := sample.Parse("a-b-c-d-e-f-g-h-a")
		filled(g.EdgeAttrs(), g.NumEdges(), name, func(e int) float64 { return []float64{heavy, 1}[e%2] })
		return g
	}
	repeated := sample.Parse("a-b-c-d-e-f-g-h-a a-b-a-b-a c-d-c-d-c e-f-e-f-e g-h-g-h-g")
	filled(repeated.EdgeAttrs(), repeated.NumEdges(), "weight", func(int) float64 { return 2 })
	for title, c := range map[string]struct {
		l     layout.TFDP
		g     *graph.Graph
		short bool
	}{
		"weight":             {layout.TFDP{}, alternating("weight", 9), true},
		"huge weights":       {layout.TFDP{}, alternating("weight", 1e308), true},
		"a named attribute":  {layout.TFDP{Weight: "calls"}, alternating("calls", 9), true},
		"parallel edges":     {layout.TFDP{}, repeated, true},
		"told not to":        {layout.TFDP{Weight: "1"}, alternating("weight", 9), false},
		"another attribute":  {layout.TFDP{}, alternating("calls", 9), false},
		"weights with signs": {layout.TFDP{}, alternating("weight", -9), false},
	} {
		pos := resultOf(t, c.l, c.g).Pos
		if ratio := pos[0].Dist(pos[1]) / pos[1].Dist(pos[2]); (ratio < 0.85) != c.short {
			t.Errorf("%s: a heavy edge is %.2f times as long as a light one", title, ratio)
		}
	}
	wantRefusal(t, layout.TFDP{Weight: "calls"}, alternating("calls", 0), `edge 1 ("a" -- "b")`)
}

func TestEachParameterOfTFDPHasItsEffect(t *testing.T) {
	g := sample.Islands(4, 15, 0.6, 0.02, 1)
	width := func(l layout.TFDP) float64 { return scene.Bounds(resultOf(t, l, g).Pos...).Size().W } // in least distances
	if tight, even := width(layout.TFDP{Spacing: 0.1}), width(layout.TFDP{Spacing: 0.5}); tight < 1.5*even {
		t.Errorf("the drawing is %.0f wide with little spacing, and %.0f with much", tight, even)
	}
	if with, without := width(layout.TFDP{Spacing: 0.01}), width(layout.TFDP{Spacing: 0.01, Beta: new(0.0)}); with < 1.2*without {
		t.Errorf("the drawing is %.0f wide with beta, and %.0f without", with, without)
	}
	hubs := sample.ScaleFree(120, 2, 1)
	if with, without := neighboursKept(hubs, resultOf(t, layout.TFDP{}, hubs).Pos), neighboursKept(hubs, resultOf(t, layout.TFDP{Balance: new(0.0)}, hubs).Pos); with < without {
		t.Errorf("it keeps %.2f of the neighbours with balance, and %.2f without", with, without)
	}
	usual := resultOf(t, layout.TFDP{}, g).Pos
	for _, l := range []layout.TFDP{{Alpha: 0.001}, {Alpha: 10, Beta: new(100.0)}, {Balance: new(0.0)}, {Iter: 1}, {Seed: 1}} {
		if slices.Equal(resultOf(t, l, g).Pos, usual) {
			t.Errorf("%+v changes nothing", l)
		}
	}
}

func TestTFDPGivesSmallComponentsLittleRoom(t *testing.T) {
	const main = 200
	g := sample.Islands(10, main/10, 0.4, 0.004, 2)
	for i := range 60 {
		g.AddNode(fmt.Sprint("lone", i))
		g.AddEdge(fmt.Sprint("hub", i), fmt.Sprint("left", i))
		g.AddEdge(fmt.Sprint("hub", i), fmt.Sprint("right", i))
	}
	pos := resultOf(t, layout.TFDP{}, g).Pos
	part, whole := scene.Bounds(pos[:main]...).Size(), scene.Bounds(pos...).Size()
	if share := part.W * part.H / (whole.W * whole.H); share < 0.55 {
		t.Errorf("the main component has %.2f of the drawing", share)
	}
}

func ExampleTFDP() {
	g := graph.New()
	g.AddEdge("web", "api", graph.Attr("weight", 50))
	g.AddEdge("api", "mail", graph.Attr("weight", 1))
	g.AddEdge("mail", "queue", graph.Attr("weight", 50))

	r, err := layout.Run(context.Background(), layout.TFDP{}, layout.Input{Graph: g})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println("api is nearer to web than to mail:", r.Pos[1].Dist(r.Pos[0]) < r.Pos[1].Dist(r.Pos[2]))
	// Output:
	// api is nearer to web than to mail: true
}
