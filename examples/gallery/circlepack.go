package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// circlepack has every default: a colour for each branch, and the labels that fit.
func circlepack() plot.Plot {
	return plot.Graph(data.FlareTree()).
		Layout("circlepack", layout.Params{"weight": "size"}).
		Size(900, 930).
		Title("The classes of Flare, by size").
		Alt("Circles for 220 classes within those of their packages. The package vis is the largest by far.")
}
