package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
)

// unrooted turns each leaf's label along its branch.
func unrooted() plot.Plot {
	return plot.Graph(data.Languages()).
		Layout("unrooted").
		Edges(geom.Arrow("none"), geom.ColorBy("to.branch"), geom.Width(2)).
		Add(geom.NodePoint(geom.Size(3)), geom.NodeText(geom.Filter("leaf"))).
		Size(760, 620).
		Title("Some Indo-European languages").
		Alt("A tree of 27 languages whose six branches spread in all directions.")
}
