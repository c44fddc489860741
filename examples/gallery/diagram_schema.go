package main

import (
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// diagramSchema draws tables as nodes, with edges from row to row and crow's feet.
func diagramSchema() plot.Plot {
	g := graph.NewDirected()
	table := func(name, area, columns string) {
		g.AddNode(name, graph.Attr("area", area), graph.Attr("columns", columns))
	}
	table("order_lines", "sales", "order_id | uuid; product_id | uuid; quantity | integer")
	table("payments", "sales", "id | uuid; order_id | uuid; amount | numeric")
	table("orders", "sales", "id | uuid; account_id | uuid; placed_at | timestamp; status | text")
	table("products", "catalog", "id | uuid; category_id | integer; title | text; price | numeric")
	table("accounts", "identity", "id | uuid; email | text; created_at | timestamp")
	table("categories", "catalog", "id | integer; name | text")

	references := func(from, column, to, rows string) {
		g.AddEdge(from, to, graph.Attr("column", column), graph.Attr("key", "id"), graph.Attr("rows", rows), graph.Attr("parent", "one"))
	}
	references("order_lines", "order_id", "orders", "one or more")
	references("order_lines", "product_id", "products", "any number")
	references("payments", "order_id", "orders", "at most one")
	references("orders", "account_id", "accounts", "any number")
	references("products", "category_id", "categories", "any number")

	feet := scale.Scale{
		Title: "rows", Order: []string{"one", "at most one", "one or more", "any number"},
		Values: map[string]string{"one": "tee+tee", "at most one": "tee+open_dot", "one or more": "crow+tee", "any number": "crow+open_dot"},
	}
	return plot.Graph(g).
		Layout("layered", layout.Params{"subtype": "right", "routing": "orthogonal", "layer_separation": 90, "from_port": "column", "to_port": "key"}).
		Nodes(geom.RowsBy("columns"), geom.FillBy("area")).
		Edges(geom.HeadFromBy("rows"), geom.HeadBy("parent", feet)).
		Title("The tables of a web shop").
		Alt("Six tables with their columns. Each foreign key is joined to the id that it refers to.")
}
