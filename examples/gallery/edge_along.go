package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// edgeAlong writes each label along its edge, whose colour shows its direction.
func edgeAlong() plot.Plot {
	return plot.Graph(data.TCP()).
		Layout("stress", layout.Params{"rotate": 50, "stretch": "x"}).
		Size(900, 620).
		Add(
			geom.EdgeFan(geom.LabelBy("event"), geom.Along(), geom.Color("#f0c987"), geom.ColorTo("#1f5f9e"),
				geom.LabelColor("grey25"), geom.Width(2.5)),
			geom.NodeLabel(geom.Font("mono")),
		).
		Title("The states of a TCP connection").
		Alt("Eleven states joined by lines that turn from sand to blue towards the next state, each with its event written along it.")
}
