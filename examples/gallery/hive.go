package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// hive sorts the nodes onto axes, and along them, by their degree.
func hive() plot.Plot {
	return plot.Graph(data.LesMiserables()).
		Layout("hive").
		Edges(geom.ColorBy("to.community"), geom.WidthBy("weight", scale.Scale{Title: "chapters"}), geom.Alpha(0.6)).
		Nodes(geom.FillBy("community")).
		Title("Minor and major characters of Les Misérables").
		Caption("Each axis is drawn twice, with the ties within it between its halves.").
		Alt("Three pairs of axes for characters with few, some and many ties. Those with few are tied almost only to those with many.")
}
