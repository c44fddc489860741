package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// grouped gives each group a region, and lays it out on its own.
func grouped() plot.Plot {
	return plot.Graph(data.Karate()).
		LayoutWith(layout.Grouped{Group: "club", Inner: layout.Circle{}}).
		Add(geom.GroupBox(geom.FillBy("club"))).
		Nodes(geom.FillBy("club")).
		Edges(geom.Width(1.1)).
		Legend("none").
		Title("Few friendships cross the split of a karate club").
		Caption("Data: W. W. Zachary, 1977").
		Alt("Two circles of 17 members, each in a labelled box, with most edges inside a box.")
}
