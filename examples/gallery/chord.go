package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// chord shows the flows among a few nodes that all exchange with each other.
func chord() plot.Plot {
	return plot.Graph(data.Flights()).
		Transform(transform.KeepNodes{Where: "rank(-departures) <= 9"}).
		Layout("chord", layout.Params{"weight": "flights", "sort_by": "x"}).
		Nodes(geom.LabelBy("city")).
		Size(700, 0).
		Title("Flights between the nine busiest airports").
		Caption("Routes with at least 5,000 flights in 2008. Data: Bureau of Transportation Statistics").
		Alt("Nine arcs on a circle, joined by ribbons as wide as the number of flights between them.")
}
