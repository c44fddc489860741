package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// partition is an icicle plot, turned so that its labels are level.
func partition() plot.Plot {
	return plot.Graph(data.FlareTree()).
		Layout("partition", layout.Params{"weight": "size", "rotate": 90, "mirror": "horizontal"}).
		Size(760, 900).
		Title("The packages of Flare, by size").
		Alt("Five columns of bars, from the whole library at the left to single classes at the right.")
}
