package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// cactustree counts the leaves, since the nodes have no weight.
func cactustree() plot.Plot {
	return plot.Graph(data.Languages()).
		Layout("cactustree", layout.Params{"scale_factor": 0.6}).
		Size(820, 780).
		Title("Some Indo-European languages").
		Alt("Six branches bud from one circle, and 27 languages from those.")
}
