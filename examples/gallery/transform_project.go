package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// transformProject draws each side of a two-mode network by itself.
func transformProject() plot.Plot {
	side := func(kind, title string) plot.Plot {
		return plot.Graph(data.SouthernWomen()).
			Transform(
				transform.Project{Onto: "kind == " + kind},
				transform.KeepEdges{Where: "weight >= 3"},
				transform.KeepNodes{Where: "degree > 0"},
			).
			Layout("stress").
			Add(geom.EdgeLink(geom.WidthBy("weight")), geom.NodePoint(), geom.NodeText(geom.LabelBy(`extract(id, "^\S+")`))).
			Title(title)
	}
	return plot.Compose(2, side("woman", "Women, by the events that they share"), side("event", "Events, by the women that they share")).
		Size(860, 0).
		Alt("Two networks. In each, two dense groups meet in the middle.")
}
