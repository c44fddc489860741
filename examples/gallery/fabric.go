package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/plot"
)

// fabric gives every node a row and every edge a column, so that nothing hides anything.
func fabric() plot.Plot {
	return plot.Graph(data.LesMiserables()).
		Layout("fabric").
		Title("Les Misérables as a fabric").
		Alt("77 level lines, joined by upright ones in wedges. Valjean's wedge, at the left, is the widest.")
}
