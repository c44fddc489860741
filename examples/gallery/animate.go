package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// animate shows one year after the other, and moves the nodes between them.
func animate() plot.Plot {
	return plot.Graph(data.HighSchool()).
		LayoutWith(layout.Dynamic{Time: "year"}).
		Nodes(geom.FillBy("community", scale.Scale{NoLegend: true}), geom.Placement("none")).
		Edges(geom.Arrow("none")).
		Animate(3).
		Title("Friendships at a high school, from one year to the next").
		Caption("Colours are the communities of both years together. Data: J. S. Coleman").
		Alt("The friendships of seventy boys change from those of 1957 to those of 1958.")
}
