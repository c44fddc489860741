package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// facetGrid crosses an attribute of the edges with one of the nodes, in an order of its choice.
func facetGrid() plot.Plot {
	popularity := `if(in_degree >= 10, "often named", if(in_degree >= 5, "sometimes named", "seldom named"))`
	return plot.Graph(data.HighSchool()).
		Transform(transform.SetNodes{Columns: "popularity = " + popularity}).
		Layout("stress").
		Add(geom.EdgeLink(geom.Arrow("none"), geom.Color("#d55e00")), geom.NodePoint(geom.Size(3.5))).
		Facet(plot.Facet{Edges: "year", Nodes: "popularity", Order: "seldom named, sometimes named"}).
		Title("Friendships between boys who are about as popular").
		Caption("Data: J. S. Coleman, 1964").
		Alt("Six panels, with a row for each year and a column for each degree of popularity. The most popular name each other most.")
}
