package geom_test

import (
	"fmt"
	"io"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot"
)

// clusters is a few services of two teams, with their traffic.
func clusters() *graph.Graph {
	g := graph.New()
	g.SetDirected(true)
	g.AddNode("web", graph.Attr("team", "front"), graph.Attr("reads", 90), graph.Attr("writes", 10))
	g.AddNode("api", graph.Attr("team", "front"), graph.Attr("reads", 60), graph.Attr("writes", 40))
	g.AddNode("db", graph.Attr("team", "data"), graph.Attr("reads", 30), graph.Attr("writes", 70))
	g.AddNode("backup", graph.Attr("team", "data"), graph.Attr("reads", 0), graph.Attr("writes", 0))
	g.AddEdge("web", "api", graph.Attr("calls", 120))
	g.AddEdge("api", "db", graph.Attr("calls", 80))
	g.AddEdge("db", "backup", graph.Attr("calls", 1))
	return g
}

func ExampleNodePie() {
	_, err := plot.Graph(clusters()).
		Add(geom.EdgeLink(), geom.NodePie(geom.SlicesBy("reads, writes")), geom.NodeText()).
		OnWarning(func(message string) { fmt.Println(message) }).
		WriteTo(io.Discard)
	fmt.Println(err)
	// Output:
	// geom.NodePie: 1 nodes have no slices, such as "backup", and get a neutral look
	// <nil>
}

func ExampleNodeVoronoi() {
	p := plot.Graph(clusters()).Add(geom.NodeVoronoi(geom.FillBy("team"), geom.MaxRadius(60)))
	fmt.Println(len(inLayer(p, "annotations", `(<path)`)), "cells")
	// Output: 4 cells
}

func ExampleEdgeDensity() {
	p := plot.Graph(clusters()).Add(geom.EdgeDensity(geom.WeightBy("calls"), geom.Bands(3)))
	fmt.Println(len(inLayer(p, "annotations", `(<path)`)), "bands")
	// Output: 3 bands
}

func ExampleConcavity() {
	_, err := plot.Graph(clusters()).Add(geom.NodeHull(geom.FillBy("team"), geom.Concavity(0.8))).WriteTo(io.Discard)
	fmt.Println(err)
	// Output: <nil>
}

func ExampleAlong() {
	_, err := plot.Graph(clusters()).Add(
		geom.EdgeLink(geom.LabelBy("calls"), geom.Along(), geom.Alpha(0.2), geom.AlphaTo(1)),
		geom.NodePoint(),
		geom.NodeText(geom.Nudge(0, 18), geom.Font("serif")),
	).WriteTo(io.Discard)
	fmt.Println(err)
	// Output: <nil>
}
