package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// nodePie shares each state out by the regions of its neighbours.
func nodePie() plot.Plot {
	return plot.Graph(data.States()).
		Layout("stress", layout.Params{"rotate": -10, "mirror": "horizontal"}).
		Add(
			geom.EdgeLink(),
			geom.NodePie(
				geom.SlicesBy("region", scale.Scale{Title: "neighbours' regions"}),
				geom.SizeBy("degree", scale.Scale{Title: "neighbours", Range: []float64{7, 17}}),
			),
			geom.NodeText(),
		).
		Title("Where the census regions meet").
		Alt("The borders between the states. Each state is a pie of its neighbours' regions, which has several colours where regions meet.")
}
