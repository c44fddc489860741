package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// treemap starts from a table of paths and sizes. A package's size is that of its own files.
func treemap() plot.Plot {
	return plot.Graph(data.GoSizes()).
		Transform(transform.Hierarchy{}).
		Layout("treemap", layout.Params{"weight": "bytes", "parent_weight": "own", "width": 16, "height": 10}).
		Size(960, 0).
		Title("Go's standard library, by bytes of source").
		Caption("The pale part of a folder is the package of its own name.").
		Alt("Tiles for 176 packages within their folders. The largest are runtime, net, time and go.")
}
