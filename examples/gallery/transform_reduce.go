package main

import (
	"github.com/netfig/netfig/examples/data"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/transform"
)

// transformReduce draws what a package depends on, before and after the transitive reduction.
func transformReduce() plot.Plot {
	all := plot.Graph(data.GoImports()).
		Transform(transform.Ego{Node: "bufio", Hops: 10, Mode: "out"}, transform.Reverse{}).
		LayoutWith(layout.Layered{})
	return plot.Compose(2, all.Title("Every import"), all.Transform(transform.Reduce{}).Title("Without those that others imply")).
		Title("What Go's bufio is built on").
		Alt("The same packages twice: in a tangle of arrows, and in a few clear chains.")
}
