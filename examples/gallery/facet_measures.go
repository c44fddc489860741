package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// facetMeasures measures each year's friendships apart.
func facetMeasures() plot.Plot {
	colors := scale.Scale{Title: "in that year", Colors: []string{"#d55e00", "#9fb3c8"}}
	return plot.Graph(data.HighSchool()).
		Layout("stress").
		Add(
			geom.EdgeLink(geom.Arrow("none")),
			geom.NodePoint(
				geom.SizeBy("in_degree", scale.Scale{Range: []float64{1.5, 9}}),
				geom.FillBy(`if(rank(-in_degree) <= 5, "most named", "others")`, colors),
			),
		).
		Facet(plot.Facet{Edges: "year", Measures: "panel", Columns: 2}).
		Size(860, 0).
		Title("Who was named as a friend, year by year").
		Alt("One network in two panels, in which different nodes are the largest.")
}
