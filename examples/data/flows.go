package data

import (
	_ "embed" // for the map

	"github.com/netfig/netfig/graph"
)

//go:embed land.geojson
var land string

// Land is the world's coastlines as GeoJSON, to a tenth of a degree.
func Land() string { return land }

// Overseas is the routes from the contiguous United States to Alaska, Hawaii and the
// Caribbean territories, with their number of flights in 2008, both ways together. An
// airport has its city, region, longitude and latitude.
func Overseas() *graph.Graph { return undirected("overseas.csv", "overseas-nodes.csv") }

// Strikes counts reports of aircraft that struck wildlife, from the time of day by the
// phase of flight and the animal's size to the damage.
func Strikes() *graph.Graph { return directed("strikes.csv", "") }
