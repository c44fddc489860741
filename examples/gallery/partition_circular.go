package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// partitionCircular is a sunburst. Its outer rings are thinner, so that areas stay true.
func partitionCircular() plot.Plot {
	return plot.Graph(data.FlareTree()).
		Layout("partition", layout.Params{"weight": "size", "circular": true}).
		Size(900, 930).
		Title("The packages of Flare, by size").
		Alt("Four rings around the whole library. The package vis takes nearly half of the first.")
}
