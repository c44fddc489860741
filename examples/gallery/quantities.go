package main

import (
	"strings"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

// quantities puts times on an axis, durations on a ramp and money on sizes, all from their text.
func quantities() plot.Plot {
	g := graph.NewDirected()
	for _, row := range []string{
		"storage 09:02 3h10m $400 -", "database 09:10 2h40m $1,500 storage", "backups 09:35 4h $100 storage",
		"accounts 09:24 2h $6,000 database", "catalogue 09:40 1h20m $9,000 database", "login 09:45 1h30m $14,000 accounts",
		"search 10:05 45m $5,000 catalogue", "cart 10:20 50m $21,000 login", "mail 10:10 20m $300 accounts",
		"checkout 10:38 35m $38,000 cart", "reports 10:50 3h $700 backups", "offers 10:32 25m $2,500 catalogue",
	} {
		cell := strings.Fields(row)
		g.AddNode(cell[0], graph.Attr("failed", "2025-03-04 "+cell[1]), graph.Attr("down for", cell[2]), graph.Attr("cost", cell[3]))
		if cause := cell[4]; cause != "-" {
			g.AddEdge(cause, cell[0])
		}
	}
	return plot.Graph(g).
		LayoutWith(layout.ConstrainedStress{Coord: "failed"}).
		Add(annotate.Axis(), geom.EdgeLink(), geom.NodePoint(geom.FillBy("down for"), geom.SizeBy("cost")), geom.NodeText()).
		Size(800, 440).
		Title("How an invented outage spread").
		Alt("A tree of twelve services along a morning. Checkout failed late and briefly, but cost the most.")
}
