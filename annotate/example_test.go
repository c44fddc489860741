package annotate_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// chain plots four services in a row, as points without labels.
func chain() plot.Plot {
	g := graph.New()
	g.AddNode("web", graph.Attr("team", "front"), graph.Attr("since", 10))
	g.AddNode("api", graph.Attr("team", "front"), graph.Attr("since", 11))
	g.AddNode("db", graph.Attr("team", "data"), graph.Attr("since", 12))
	g.AddNode("backup", graph.Attr("team", "data"), graph.Attr("since", 13))
	g.AddEdge("web", "api")
	g.AddEdge("api", "db")
	g.AddEdge("db", "backup")
	return plot.Graph(g).Add(geom.EdgeLink(), geom.NodePoint())
}

// annotationsOf is the SVG of a figure's first layer of annotations.
func annotationsOf(p plot.Plot) string {
	var svg strings.Builder
	if _, err := p.WriteTo(&svg); err != nil {
		log.Fatal(err)
	}
	_, rest, _ := strings.Cut(svg.String(), `<g class="netfig-annotations"`)
	layer, _, _ := strings.Cut(rest, `<g class="netfig-`)
	return layer
}

func ExampleDrawCircle() {
	p := chain().LayoutWith(layout.Focus{Node: "web"}).Add(annotate.DrawCircle(annotate.MaxCircle(2)))
	fmt.Println(strings.Count(annotationsOf(p), "<circle"), "rings")
	// Output: 2 rings
}

func ExampleCircle() {
	printTexts(chain().LayoutWith(layout.Focus{Node: "web"}).Add(annotate.DrawCircle(), annotate.Circle(annotate.Format("%.1f"))))
	// Output: distance 3.0 2.0 1.0
}

func ExampleSectors() {
	printTexts(chain().LayoutWith(layout.FocusGroup{Node: "api", Group: "team"}).Add(annotate.Sectors()))
	// Output: data front
}

func ExamplePlanes() {
	printTexts(chain().LayoutWith(layout.Multilevel{Level: "team"}).Add(annotate.Planes()))
	// Output: data front
}

func ExampleAxis() {
	printTexts(chain().LayoutWith(layout.ConstrainedStress{Coord: "since"}).Add(annotate.Axis()))
	// Output: 10 12 since
}

func ExampleNote() {
	printTexts(chain().Add(annotate.Note("db", "Nearly full")))
	// Output: Nearly full
}

func ExamplePath() {
	p := chain().Add(annotate.Path("web", "backup"))
	fmt.Println(strings.Count(annotationsOf(p), "<circle"), "nodes are ringed")
	// Output: 4 nodes are ringed
}

func ExampleNeighbors() {
	p := chain().Add(annotate.Neighbors("web", annotate.Hops(2)))
	fmt.Println(strings.Count(annotationsOf(p), "<circle"), "nodes are ringed")
	// Output: 3 nodes are ringed
}
