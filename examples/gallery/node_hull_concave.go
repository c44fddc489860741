package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// nodeHullConcave lets outlines follow their nodes, where convex ones would take in others.
func nodeHullConcave() plot.Plot {
	return plot.Graph(data.States()).
		Layout("manual", layout.Params{"coords": "longitude * 0.78, latitude"}).
		Add(
			geom.NodeHull(geom.FillBy("region"), geom.Concavity(0.8)),
			geom.EdgeLink(geom.Alpha(0.5)),
			geom.NodePoint(geom.FillBy("region"), geom.Size(4)),
		).
		Size(860, 0).
		Title("The capitals of the four census regions").
		Alt("The states at their capitals, with an outline around each region that follows its shape.")
}
