package main

import (
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// diagramArchitecture draws nested groups, shapes and kinds of line, all from columns.
func diagramArchitecture() plot.Plot {
	g := graph.NewDirected()
	for _, row := range []string{
		"Browser,client,,", "Mobile app,client,,", "Payment provider,external,,",
		"CDN,service,Edge,", "API gateway,service,Edge,",
		"Catalog,service,Cluster,Browsing", "Search,service,Cluster,Browsing", "Products,database,Cluster,Browsing",
		"Orders,service,Cluster,Checkout", "Billing,service,Cluster,Checkout", "Ledger,database,Cluster,Checkout",
		"Events,queue,Cluster,",
	} {
		f := strings.Split(row, ",")
		g.AddNode(f[0], graph.Attr("kind", f[1]), graph.Attr("zone", f[2]), graph.Attr("team", f[3]))
	}
	for _, row := range []string{
		"Browser,CDN,call,", "Browser,API gateway,call,", "Mobile app,API gateway,call,",
		"API gateway,Catalog,call,", "API gateway,Search,call,", "API gateway,Orders,call,",
		"Catalog,Products,call,", "Search,Products,call,", "Orders,Billing,call,", "Billing,Ledger,call,",
		"Billing,Payment provider,call,charge", "Orders,Events,message,placed", "Events,Search,message,reindex",
	} {
		f := strings.Split(row, ",")
		g.AddEdge(f[0], f[1], graph.Attr("link", f[2]), graph.Attr("label", f[3]))
	}
	order := []string{"service", "database", "client", "queue", "external"}
	shapes := scale.Scale{Order: order, Values: map[string]string{
		"client": "stadium", "service": "rounded", "database": "cylinder", "queue": "cylinder_horizontal", "external": "cloud",
	}}
	return plot.Graph(g).
		Layout("layered", layout.Params{"group": "zone,team"}).
		Nodes(geom.ShapeBy("kind", shapes), geom.FillBy("kind", scale.Scale{Order: order})).
		Edges(geom.DashBy("link")).
		Title("A web shop").
		Alt("Two clients reach an edge zone, whose gateway calls the browsing and checkout services of a cluster, each with its database.")
}
