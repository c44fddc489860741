package plot_test

import (
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

func TestALogOfDistinctTimesIsRefusedWithTheWayToBinThem(t *testing.T) {
	g := graph.New()
	for i := range 10_000 {
		g.AddEdge(strconv.Itoa(i%7), strconv.Itoa(i%11), graph.Attr("time", i))
	}
	p := plot.Graph(g).LayoutWith(layout.Dynamic{Iter: 1})
	if err := p.Render(t.Context(), io.Discard); err == nil || !strings.Contains(err.Error(), "10000 distinct times") || !strings.Contains(err.Error(), "bin=") {
		t.Errorf("got %v", err)
	}
	for i := range 5000 { // each is in every frame
		g.AddNode("idle" + strconv.Itoa(i))
	}
	if _, err := plot.Graph(g).LayoutWith(layout.Dynamic{}).Place(t.Context()); err == nil || !strings.Contains(err.Error(), "bin=") {
		t.Errorf("with isolated nodes, got %v", err)
	}
}
