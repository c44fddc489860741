package layout_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

func TestASmallFlowHasLayersWhateverAutoPicks(t *testing.T) {
	for want, located := range map[string]bool{"diagram_tree": false, "geo": true} {
		g := graph.NewDirected()
		for v := 1; v < 13; v++ {
			g.AddEdge(fmt.Sprint((v-1)/3), fmt.Sprint(v))
		}
		for v := 0; v < g.NumNodes() && located; v++ {
			g.AddNode(g.ID(v), graph.Attr("lon", v), graph.Attr("lat", v%4))
		}
		r, err := layout.Run(t.Context(), layout.Auto{}, layout.Input{Graph: g})
		if err != nil {
			t.Fatal(err)
		}
		if r.Name != want || len(r.NodeColumns) == 0 || len(r.EdgeColumns) == 0 {
			t.Fatalf("%s gives %d and %d attributes; want %s, with some", r.Name, len(r.NodeColumns), len(r.EdgeColumns), want)
		}
		layer, reversed := r.NodeColumns[0], r.EdgeColumns[0]
		got := fmt.Sprintf("%s %v %v %v, %s %v", layer.Name(), layer.At(0), layer.At(3), layer.At(12), reversed.Name(), reversed.At(0))
		if got != "layer 0 1 2, reversed false" {
			t.Errorf("%s gives %s", want, got)
		}
	}
}

// extended is a user's layout with a parameter whose name the embedded one also has.
type extended struct {
	layout.Layered
	Emphasis float64 `param:"weight"`
}

func (l extended) Place(ctx context.Context, in layout.Input) (*layout.Result, error) {
	return layout.Run(ctx, l.Layered, in)
}

func TestAUsersParameterHidesAnEmbeddedOne(t *testing.T) {
	layout.KeepRegistry(t)
	if err := layout.Register("extended", extended{}, ""); err != nil {
		t.Fatal(err)
	}
	got, err := layout.Named("extended", layout.Params{"weight": "2", "subtype": "up"})
	if want := (extended{layout.Layered{Subtype: "up"}, 2}); err != nil || got != want {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAUsersLayoutMayHaveTheNameOfALaterOne(t *testing.T) {
	layout.KeepRegistry(t)
	if err := layout.Register("sankey", spiral{Turn: 2}, ""); err != nil {
		t.Fatal(err)
	}
	if got, err := layout.Named("sankey"); err != nil || got != (spiral{Turn: 2}) {
		t.Errorf("got %+v, %v", got, err)
	}
	for _, name := range []string{"sankey", "layered"} {
		if layout.Register(name, spiral{}, "") == nil {
			t.Errorf("the name %s was taken twice", name)
		}
	}
}

// shifted is a user's layout that moves the nodes of layered, and nothing else.
type shifted float64

func (l shifted) Place(ctx context.Context, in layout.Input) (*layout.Result, error) {
	r, err := layout.Run(ctx, layout.Layered{}, in)
	if err != nil {
		return nil, err
	}
	for v := range r.Pos {
		r.Pos[v].X += float64(l)
	}
	r.Routes = nil
	return r, nil
}

func TestNothingStaysBehindTheNodesThatAUserMoves(t *testing.T) {
	g, err := graphio.Read(strings.NewReader("digraph { subgraph cluster_a { a } a -> b }"), "-")
	if err != nil {
		t.Fatal(err)
	}
	sizes := func(bool) (layout.Sizes, error) {
		boxes := []scene.Size{{W: 40, H: 20}, {W: 40, H: 20}}
		return layout.Sizes{Nodes: boxes, OutsideLabels: boxes}, nil
	}
	for shift, want := range map[shifted][2]int{0: {1, 2}, 1: {1, 0}, 500: {0, 0}} {
		r, err := layout.Run(t.Context(), shift, layout.Input{Graph: g, Sizes: sizes})
		if err != nil {
			t.Fatal(err)
		}
		if got := [2]int{len(r.Groups), len(r.OutsideLabels)}; got != want {
			t.Errorf("a shift of %v leaves %v groups and labels, want %v", shift, got, want)
		}
	}
}
