package main

import (
	"context"
	"io"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
)

func drawing(name string, nodes int, generate func(int) *graph.Graph, steps func(plot.Plot) plot.Plot) task {
	return task{name, nodes, generate, false, func(ctx context.Context, g *graph.Graph) error {
		return steps(plot.Graph(g).OnWarning(func(string) {})).Render(ctx, io.Discard)
	}}
}

// layerTask draws a layer on a layout that takes little of the time.
func layerTask(name string, nodes int, generate func(int) *graph.Graph, layout string, layer geom.Layer) task {
	return drawing("geom "+name, nodes, generate, func(p plot.Plot) plot.Plot { return p.Layout(layout).Add(layer) })
}

// sankeyTask draws a layer on a sankey, which refuses a million nodes.
func sankeyTask(name string, layer geom.Layer) task {
	t := layerTask(name, 1000, stages, "sankey", layer)
	t.bounded = true
	return t
}

func drawingTasks() []task {
	return []task{
		drawing("drawing", 50_000, mesh, func(p plot.Plot) plot.Plot { return p }),
		drawing("labels", 500, mesh, func(p plot.Plot) plot.Plot { return p.Nodes(geom.LabelBy("id")) }),
		drawing("separate", 2000, mesh, func(p plot.Plot) plot.Plot {
			return p.LayoutWith(layout.Adjust{Separate: true}).Add(geom.NodeLabel())
		}),
		layerTask("node_pie", 2000, scaleFree, "manual", geom.NodePie(geom.SlicesBy("degree, lvl"))),
		layerTask("node_voronoi", 2000, scaleFree, "manual", geom.NodeVoronoi()),
		layerTask("node_hull", 2000, scaleFree, "manual", geom.NodeHull(geom.FillBy("lvl"), geom.Concavity(1))),
		layerTask("edge_density", 2000, scaleFree, "manual", geom.EdgeDensity()),
		layerTask("edge_bundle path", 1000, scaleFree, "pmds", geom.EdgeBundle(geom.Bundle("path"))),
		layerTask("edge_bundle force", 1000, scaleFree, "pmds", geom.EdgeBundle(geom.Bundle("force"))),
		layerTask("edge_bundle hierarchy", 2000, scaleFree, "dendrogram", geom.EdgeBundle(geom.Bundle("hierarchy"))),
		layerTask("node_tile", 2000, tree, "treemap", geom.NodeTile()),
		layerTask("node_circle", 2000, tree, "circlepack", geom.NodeCircle()),
		drawing("geom node_arc_bar", 2000, tree, func(p plot.Plot) plot.Plot {
			return p.Layout("partition", layout.Params{"circular": true}).Add(geom.NodeArcBar())
		}),
		layerTask("edge_tile", 2000, scaleFree, "matrix", geom.EdgeTile()),
		layerTask("edge_point", 2000, scaleFree, "matrix", geom.EdgePoint()),
		sankeyTask("edge_ribbon", geom.EdgeRibbon()),
		layerTask("edge_hive", 2000, scaleFree, "hive", geom.EdgeHive()),
		layerTask("edge_span", 2000, scaleFree, "fabric", geom.EdgeSpan()),
		layerTask("node_range", 2000, scaleFree, "fabric", geom.NodeRange()),
		sankeyTask("node_tab", geom.NodeTab()),
		drawing("geom group_box", 500, teams, func(p plot.Plot) plot.Plot {
			return p.Layout("grouped", layout.Params{"group": "team"}).Add(geom.GroupBox())
		}),
	}
}
