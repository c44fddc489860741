package geom_test

import (
	"context"
	"fmt"
	"log"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scene"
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

// steps is a layer whose edges run level and then upright.
type steps struct{}

func (steps) Declare(env geom.Env) (geom.Declaration, error) {
	look := geom.Look{Color: env.Style.Edge, Width: 1.5, Head: "diamond"}
	return geom.Declaration{Name: "steps", Class: scene.Edges, Per: geom.PerEdge, Default: look}, nil
}

func (steps) Draw(_ context.Context, c *geom.Canvas) (d geom.Drawing, _ error) {
	for _, e := range c.Items {
		u, v := c.Graph.Ends(e)
		path := scene.Polyline(c.Pos[u], scene.Point{X: c.Pos[v].X, Y: c.Pos[u].Y}, c.Pos[v])
		marks, body := c.Stroke(e, path, c.Look(e))
		d.Marks, d.Bodies = append(d.Marks, marks...), append(d.Bodies, body)
	}
	return d, nil
}

func ExampleCanvas_Stroke() {
	g := graph.NewDirected()
	g.AddNode("wheel", graph.Attr("x", 0), graph.Attr("y", 0))
	g.AddNode("car", graph.Attr("x", 1), graph.Attr("y", 1))
	g.AddEdge("wheel", "car")

	drawn, err := plot.Graph(g).Add(steps{}, geom.NodeLabel()).Geometry(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	edge, car := drawn.Edges[0], drawn.Nodes[1]
	fmt.Printf("heads: %s; it ends %.0f below the centre of a box %.0f high\n", edge.Heads, edge.Points[2].Y-car.Center.Y, car.Size.H)
	// Output: heads: to; it ends 14 below the centre of a box 28 high
}
