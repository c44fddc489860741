package plot_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
	"github.com/netfig/netfig/internal/svgtest"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
)

func nodeBounds(t *testing.T, p plot.Plot) scene.Rect {
	t.Helper()
	var centres []scene.Point
	for _, node := range geometry(t, p).Nodes {
		centres = append(centres, node.Center)
	}
	return scene.Bounds(centres...)
}

func TestAFlatNetworkGetsAWiderFigure(t *testing.T) {
	g := sample.Islands(2, 30, 0.4, 0.002, 1)
	flat, usual := nodeBounds(t, plot.Graph(g).Layout("tfdp")).Size(), nodeBounds(t, plot.Graph(g).Layout("stress")).Size()
	if flat.W < 2*flat.H || flat.W < 1.2*usual.W {
		t.Errorf("two groups take %v, and %v under stress", flat, usual)
	}
	if given := nodeBounds(t, plot.Graph(g).Layout("tfdp").Size(500, 0)).Size(); given.W > 500 {
		t.Errorf("in a figure of 500 pixels they take %v", given)
	}
}

func TestLabelsStayOnTheMap(t *testing.T) {
	for letters := 2; letters <= 12; letters++ {
		// The edges of the westernmost node lead east, so its name would rather lie over the border.
		g, west := graph.New(), strings.Repeat("w", letters)
		g.AddNode(west, graph.Attr("lon", 0), graph.Attr("lat", 41))
		for i, name := range []string{"North", "East", "South"} {
			g.AddNode(name, graph.Attr("lon", 10+50*(i%2)), graph.Attr("lat", 50-10*i))
			g.AddEdge(west, name)
		}
		p := plot.Graph(g).Layout("geo")
		nodes := nodeBounds(t, p)
		border := nodes.Min.X - 0.06*nodes.Size().W
		labels := svgtest.Render(t, p).Find("labels", "text")
		if i := slices.IndexFunc(labels, func(e svgtest.Element) bool { return e.Text == west }); i < 0 {
			t.Errorf("%q is left out", west)
		} else if left := textBounds(labels[i]).Min.X; left < border-1 {
			t.Errorf("%q starts at %v, and the map at %v", west, left, border)
		}
	}
}

func TestARingOfArrowheadsKeepsNoLabelFromItsNode(t *testing.T) {
	const spokes = 24
	g := graph.NewDirected()
	g.AddNode("Hub", graph.Attr("x", 0), graph.Attr("y", 0))
	for i := range spokes {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / spokes)
		g.AddNode(fmt.Sprint(i), graph.Attr("x", cos), graph.Attr("y", sin))
		g.AddEdge(fmt.Sprint(i), "Hub")
	}
	f := svgtest.Render(t, plot.Graph(g))
	named := slices.ContainsFunc(f.Find("labels", "text"), func(e svgtest.Element) bool { return e.Text == "Hub" })
	if leader := strings.Contains(f.Source, "stroke-dasharray"); !named || leader {
		t.Errorf("the hub has a name: %v; and a leader: %v", named, leader)
	}
}

func TestAFigureGrowsIfThatSparesItsLabelsTheirLeaders(t *testing.T) {
	grid := sample.Grid(9, 7)
	width := func(letters int) float64 {
		_ = grid.NodeAttrs().SetColumn(graph.NewColumn("label", slices.Repeat([]string{strings.Repeat("n", letters)}, grid.NumNodes())))
		return nodeBounds(t, plot.Graph(grid).Layout("stress")).Size().W
	}
	// Names of 18 to 24 letters all fit the usual figure, but only on leaders.
	usual, grown := width(2), 0
	for letters := 18; letters <= 24; letters++ {
		if width(letters) > usual {
			grown++
		}
	}
	if grown == 0 || width(10) > usual {
		t.Errorf("the figure grows for %d of the long names, and from %v to %v for a short one", grown, usual, width(10))
	}
}
