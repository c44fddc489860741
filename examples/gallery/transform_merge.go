package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// transformMerge turns a list of who named whom into weighted ties.
func transformMerge() plot.Plot {
	return plot.Graph(data.HighSchool()).
		Transform(
			transform.SetNodes{Columns: "named = in_degree"},
			transform.Undirected{},
			transform.MergeEdges{Combine: transform.Combine{"year": "drop"}},
			transform.KeepEdges{Where: "weight >= 2"},
			transform.LargestComponent{},
		).
		Layout("stress").
		Add(geom.EdgeLink(geom.WidthBy("weight")), geom.NodePoint(geom.SizeBy("named"), geom.FillBy("community"))).
		Title("Friendships that were named more than once").
		Subtitle("Boys of one high school in 1957 and 1958; a weight of 4 is both ways in both years").
		Alt("Tight circles of friends, strung together by a few thin ties.")
}
