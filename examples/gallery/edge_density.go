package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// edgeDensity shades the ground by the friendships of each year.
func edgeDensity() plot.Plot {
	return plot.Graph(data.HighSchool()).
		Layout("stress").
		Add(
			geom.EdgeDensity(geom.FillBy("year", scale.Scale{Kind: scale.Discrete, NoLegend: true})),
			geom.EdgeLink(geom.Arrow("none"), geom.Alpha(0.45), geom.Width(0.6)),
			geom.NodePoint(geom.Size(2.5), geom.Fill("grey45")),
		).
		Facet(plot.Facet{Edges: "year", Columns: 2}).
		Size(1000, 0).
		Title("Where the friendships of each year lie").
		Caption("Data: J. S. Coleman, 1964").
		Alt("The friendships at a high school, in 1957 and in 1958, over bands of colour that show where they are dense.")
}
