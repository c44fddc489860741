package geom_test

import (
	"context"
	"fmt"
	"log"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

func ExampleGroupBox() {
	g := graph.NewDirected()
	g.AddNode("gateway", graph.Attr("zone", "public"))
	g.AddNode("orders", graph.Attr("zone", "private"))
	g.AddNode("ledger", graph.Attr("zone", "private"))
	g.AddEdge("gateway", "orders")
	g.AddEdge("orders", "ledger")

	drawn, err := plot.Graph(g).
		Layout("layered", layout.Params{"group": "zone"}).
		Add(geom.GroupBox(geom.FillBy("zone"), geom.Dash("dashed"))).
		Geometry(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	for _, group := range drawn.Groups {
		fmt.Println(drawn.Layout.Groups[group.Group].Label, "holds orders:", group.Box.Contains(drawn.Nodes[1].Center))
	}
	// Output:
	// public holds orders: false
	// private holds orders: true
}

func ExampleNodeLabel() {
	g := graph.NewDirected()
	g.AddEdge("in stock?", "ship")

	drawn, err := plot.Graph(g).Layout("layered").Add(geom.EdgeLink(), geom.NodeLabel(geom.Shape("circle"))).Geometry(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(drawn.Nodes[0].Size, drawn.Nodes[1].Size)
	// Output: {60 60} {37 37}
}

func ExampleRowsBy() {
	g := graph.NewDirected()
	g.AddNode("users", graph.Attr("columns", "id | uuid; email | text"))
	g.AddNode("orders", graph.Attr("columns", "id | uuid; user_id | uuid; total | numeric"))
	g.AddEdge("orders", "users")

	drawn, err := plot.Graph(g).Layout("layered").
		Nodes(geom.RowsBy("columns")).
		Edges(geom.HeadFrom("crow+open_dot"), geom.Head("tee+tee")).
		Geometry(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(drawn.Nodes[0].Size, drawn.Edges[0].Heads)
	// Output: {81 65} both
}
