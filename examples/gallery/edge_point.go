package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// edgePoint sets a symbol in each cell of a matrix, whose rows are sorted by an attribute.
func edgePoint() plot.Plot {
	return plot.Graph(data.Flights()).
		Layout("matrix", layout.Params{"sort_by": "x"}).
		Edges(geom.SizeBy("flights", scale.Scale{Format: "comma"}), geom.FillBy("flights", scale.Scale{Format: "comma"})).
		Size(800, 0).
		Title("Flights between 50 airports, from west to east").
		Caption("Routes with at least 5,000 flights in 2008. Data: Bureau of Transportation Statistics").
		Alt("A matrix of airports with a dot for each route. The largest dots lie near the diagonal, and the hubs Chicago and Atlanta fill whole rows.")
}
