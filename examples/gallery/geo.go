package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// geo draws great circles over a base map, in a projection that it fits to the nodes.
func geo() plot.Plot {
	regions := scale.Scale{Order: []string{"Mainland"}, Colors: []string{"#3d4856", "#0072b2", "#009e73", "#d55e00"}}
	return plot.Graph(data.Overseas()).
		LayoutWith(layout.Geo{Basemap: data.Land()}).
		Edges(geom.WidthBy("flights", scale.Scale{Format: "comma"}), geom.ColorBy("to.region"), geom.Alpha(0.7)).
		Nodes(geom.FillBy("region", regions), geom.Size(3.5), geom.Shape("circle")).
		Legend("bottom").
		Size(960, 0).
		Title("Flights to Alaska, Hawaii and the Caribbean, 2008").
		Caption("Routes with at least 500 flights. Data: Bureau of Transportation Statistics; Natural Earth").
		Alt("A map of North America with routes from the west coast to Hawaii and Alaska, and from the east coast to Puerto Rico and the Virgin Islands.")
}
