package plot_test

import (
	"strings"
	"testing"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

func TestTheMiddleOfADivergingRampIsPaleInCellsAndDarkenedForLines(t *testing.T) {
	g := graph.New()
	g.AddEdge("a", "b", graph.Attr("r", -1.0))
	g.AddEdge("b", "c", graph.Attr("r", 0.0))
	g.AddEdge("c", "a", graph.Attr("r", 1.0))
	const middle = "#f7f7f7" // of ColorBrewer's RdBu
	ramp := scale.Scale{Kind: scale.Diverging, Palette: "RdBu", NoLegend: true}
	if cells := svgtest.Render(t, plot.Graph(g).Layout("matrix").Edges(geom.FillBy("r", ramp))); !strings.Contains(cells.Source, middle) {
		t.Errorf("no cell is %s", middle)
	}
	if lines := svgtest.Render(t, plot.Graph(g).Edges(geom.ColorBy("r", ramp))); strings.Contains(lines.Source, middle) {
		t.Errorf("a line is %s, and lost on white", middle)
	}
}
