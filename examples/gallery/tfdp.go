package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
)

// tfdp keeps neighbours together. The default edges show their weight.
func tfdp() plot.Plot {
	return plot.Graph(data.LesMiserables()).
		Layout("tfdp").
		Nodes(geom.FillBy("community")).
		Title("The circles of Les Misérables").
		Caption("Data: D. E. Knuth, The Stanford GraphBase").
		Alt("The novel's 77 characters in six coloured communities, each in a part of the drawing of its own.")
}
