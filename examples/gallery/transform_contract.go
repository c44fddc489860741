package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// transformContract draws a library's classes as its packages.
func transformContract() plot.Plot {
	return plot.Graph(data.FlareImports()).
		Transform(
			transform.KeepEdges{Where: "not tree_edge"},
			transform.KeepNodes{Where: "size > 0"},
			transform.Contract{By: "package", Combine: transform.Combine{"size": "sum"}},
			transform.DropLoops{},
		).
		Layout("stress").
		Add(
			geom.EdgeFan(geom.WidthBy("weight")),
			geom.NodePoint(geom.SizeBy("count")),
			geom.NodeText(geom.LabelBy(`id + ", " + format(size / sum(size) * 100, "%.1f%%")`)),
		).
		Size(640, 0).
		Title("Imports between the packages of Flare").
		Subtitle("With each one's number of classes, and its share of the code").
		Alt("Ten packages around vis, from which the widest arrow leads to util.")
}
