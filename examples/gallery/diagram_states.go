package main

import (
	"errors"
	"log"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/theme"
)

// diagramStates draws nested states from a graph's own groups and looks, in the dark theme.
func diagramStates() plot.Plot {
	g := graph.NewDirected()
	on := func(from, event, to string) int { return g.AddEdge(from, to, graph.Attr("label", event)) }
	on("start", "", "Idle")
	on("Idle", "open", "Loading")
	on("Loading", "ready", "Playing")
	on("Playing", "starved", "Buffering")
	on("Buffering", "filled", "Playing")
	pause := on("Playing", "pause", "Paused")
	on("Paused", "resume", "Playing")
	fail := on("Paused", "error", "Failed")
	on("Failed", "dismiss", "end")

	err := errors.Join(
		g.AddGroup(graph.Group{ID: "open", Label: "Open"}, "Loading", "Paused"),
		g.AddGroup(graph.Group{ID: "running", Label: "Running", Parent: "open"}, "Playing", "Buffering"),
		g.SetNodeLook(g.AddNode("start"), graph.NodeLook{Shape: "point", MinWidth: 14}),
		g.SetNodeLook(g.AddNode("end"), graph.NodeLook{Shape: "bullseye"}),
		// These two leave from any state of a group.
		g.SetEdgeLook(pause, graph.EdgeLook{From: graph.EndLook{Group: "running"}}),
		g.SetEdgeLook(fail, graph.EdgeLook{From: graph.EndLook{Group: "open"}, Paint: graph.Paint{Color: "#ff9248"}}),
	)
	if err != nil {
		log.Fatal(err)
	}
	return plot.Graph(g).
		LayoutWith(layout.Layered{Subtype: "right"}).
		Edges(geom.Head("vee")).
		Theme(theme.Dark()).
		Title("The states of a media player").
		Alt("From idle the player opens a stream. While open it loads, runs or is paused, and while running it plays or buffers. An error ends it.")
}
