package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// edgeBundle compares the two methods that suit any layout.
func edgeBundle() plot.Plot {
	by := func(method string) plot.Plot {
		return plot.Graph(data.Flights()).
			Transform(transform.KeepEdges{Where: "flights >= 7000"}).
			Edges(geom.Bundle(method)).
			Add(geom.NodePoint(geom.Size(2.5)), geom.NodeText(geom.Filter("degree >= 14"))).
			Size(500, 350).
			Subtitle(method)
	}
	return plot.Compose(2, by("path"), by("force")).
		Title("The busiest air routes of the United States, in bundles").
		Alt("Routes drawn along chains of shorter ones, and routes that are drawn towards their like.")
}
