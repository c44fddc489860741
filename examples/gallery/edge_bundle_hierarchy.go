package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// edgeBundleHierarchy has a tree's edges and a second set, which the attribute tree_edge tells apart.
func edgeBundleHierarchy() plot.Plot {
	return plot.Graph(data.FlareImports()).
		Transform(transform.KeepNodes{Where: `package == "vis"`}).
		Layout("dendrogram", layout.Params{"circular": true}).
		Size(900, 820).
		Title("Imports between the classes of Flare's package vis").
		Alt("Classes on a ring, by package. Bundles of imports lead from most packages to data.")
}
