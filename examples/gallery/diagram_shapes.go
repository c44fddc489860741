package main

import (
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
)

// diagramShapes draws every shape and every arrowhead under its name.
func diagramShapes() plot.Plot {
	const columns = 8
	g, shapes, heads := graph.NewDirected(), geom.BoxShapes(), append(geom.Heads(), "crow+open_dot")
	for i, shape := range shapes {
		g.AddNode(shape, graph.Attr("x", i%columns), graph.Attr("y", -0.62*float64(i/columns)))
	}
	for _, textless := range shapes[len(shapes)-6:] {
		g.AddNode(textless, graph.Attr("beside", textless))
	}
	arrows := graph.NewDirected()
	for i, head := range heads {
		from, to := "from "+head, head
		arrows.AddNode(from, graph.Attr("x", float64(i%4)), graph.Attr("y", -0.14*float64(i/4)), graph.Attr("shape", "point"))
		arrows.AddNode(to, graph.Attr("x", float64(i%4)+0.5), graph.Attr("y", -0.14*float64(i/4)), graph.Attr("shape", "rounded"))
		arrows.AddEdge(from, to, graph.Attr("head", head))
	}
	asIs := scale.Scale{Kind: scale.Identity}
	return plot.Compose(1,
		plot.Graph(g).LayoutWith(layout.Manual{}).Size(1180, 0).Add(geom.NodeLabel(geom.ShapeBy("id", asIs), geom.OutsideBy("beside"))),
		plot.Graph(arrows).LayoutWith(layout.Manual{}).Size(1180, 0).Add(geom.EdgeLink(geom.HeadBy("head", asIs)), geom.NodeLabel(geom.ShapeBy("shape", asIs))),
	).Alt("Sixty-three shapes of nodes and sixteen arrowheads, each with its name.")
}
