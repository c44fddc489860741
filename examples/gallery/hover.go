package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
)

// hover names only the chief characters. Opened in a browser, it names any other
// that is pointed at, and brings out its ties.
func hover() plot.Plot {
	return plot.Graph(data.LesMiserables()).
		Add(
			geom.EdgeLink(),
			geom.NodePoint(geom.FillBy("community"), geom.SizeBy("degree")),
			geom.NodeText(geom.Filter("degree >= 15")),
		).
		Hover().
		Legend("none").
		Title("Who appears with whom in Les Misérables").
		Alt("The novel's 77 characters, coloured by community. Pointing at one names it and brings out its ties.")
}
