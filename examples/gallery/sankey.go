package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/plot"
)

// sankey follows counts through four stages, with every default.
func sankey() plot.Plot {
	return plot.Graph(data.Strikes()).
		Layout("sankey").
		Size(900, 0).
		Title("When aircraft strike wildlife, and what comes of it").
		Caption("9,985 reports from 1990 to 2002. Data: Federal Aviation Administration").
		Alt("Ribbons from the time of day, by the phase of flight and the animal's size, to the damage. Most strikes happen by day on approach, and do no damage.")
}
