package data_test

import (
	"testing"

	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/graph"
)

func TestNetworksAreReadWhole(t *testing.T) {
	for name, want := range map[string]struct {
		read         func() *graph.Graph
		nodes, edges int
	}{
		"LesMiserables": {data.LesMiserables, 77, 254},
		"Karate":        {data.Karate, 34, 78},
		"Florentine":    {data.Florentine, 15, 20},
		"SouthernWomen": {data.SouthernWomen, 32, 89},
		"HighSchool":    {data.HighSchool, 70, 506},
		"Multilevel":    {data.Multilevel, 170, 1442},
		"Planted":       {data.Planted, 144, 1180},
		"FlareTree":     {data.FlareTree, 252, 251},
		"FlareImports":  {data.FlareImports, 252, 251 + 764},
		"GoSizes":       {data.GoSizes, 176, 0},
		"GoImports":     {data.GoImports, 172, 1267},
		"Flights":       {data.Flights, 50, 304},
		"Overseas":      {data.Overseas, 41, 68},
		"Strikes":       {data.Strikes, 18, 60},
		"States":        {data.States, 48, 105},
		"UBahn":         {data.UBahn, 170, 194},
		"Berlin":        {data.Berlin, 2753, 3443},
		"Routes":        {data.Routes, 1281, 1296},
		"TCP":           {data.TCP, 11, 21},
		"Company":       {data.Company, 24, 23},
		"Languages":     {data.Languages, 41, 40},
	} {
		g := want.read()
		if g.NumNodes() != want.nodes || g.NumEdges() != want.edges {
			t.Errorf("%s has %d nodes and %d edges, want %d and %d", name, g.NumNodes(), g.NumEdges(), want.nodes, want.edges)
		}
		if warnings := g.Warnings(); len(warnings) > 0 {
			t.Errorf("%s: %q", name, warnings)
		}
	}
}
