package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// nodeVoronoi gives each airport the ground that is nearest to it.
func nodeVoronoi() plot.Plot {
	departures := scale.Scale{Kind: scale.Log, Format: "si"}
	return plot.Graph(data.Flights()).
		Layout("manual").
		Add(
			geom.NodeVoronoi(geom.FillBy("departures", departures), geom.MaxRadius(80), geom.TooltipBy("city")),
			geom.EdgeLink(geom.Filter("flights >= 12000")),
			geom.NodePoint(geom.Size(3.5)),
			geom.NodeText(),
		).
		Title("The nearest of 50 airports").
		Subtitle("Lines are the routes with 12,000 flights or more in 2008").
		Alt("A map in which each airport has a cell of the ground nearest to it, coloured by its departures.")
}
