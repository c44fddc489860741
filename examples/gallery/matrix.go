package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// matrix shows a dense network without a line: the order alone brings out its groups.
func matrix() plot.Plot {
	return plot.Graph(data.LesMiserables()).
		Layout("matrix").
		Edges(geom.FillBy("weight", scale.Scale{Kind: scale.Sqrt, Title: "chapters"})).
		Nodes(geom.FillBy("community", scale.Scale{NoLegend: true})).
		Title("Who shares chapters in Les Misérables").
		Alt("A matrix of the novel's 77 characters, with six blocks along its diagonal. Valjean's row and column cross most of them.")
}
