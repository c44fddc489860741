package plot

import (
	"context"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/scene"
)

// ghost is the layer of [Facet.Context]: the whole graph as faint lines and dots.
type ghost struct{}

func (ghost) Declare(geom.Env) (geom.Declaration, error) {
	return geom.Declaration{Name: "plot.Facet", Class: scene.Annotations}, nil
}

func (ghost) Draw(_ context.Context, c *geom.Canvas) (d geom.Drawing, _ error) {
	line := scene.Style{Stroke: c.Style.Edge.Mix(c.Style.Paper, 0.62), Width: 0.8}
	for e := range c.Graph.NumEdges() {
		if u, v := c.Graph.Ends(e); u != v && !c.Graph.EdgeLook(e).Hidden {
			d.Marks = append(d.Marks, scene.Mark{Shape: scene.Line{From: c.Pos[u], To: c.Pos[v]}, Style: line})
		}
	}
	if !slices.ContainsFunc(c.NodeBodies, func(b geom.Body) bool { return b.Shape != nil }) && len(d.Marks) > 0 {
		return d, nil // the figure draws no nodes
	}
	dot := scene.Style{Fill: c.Style.Edge.Mix(c.Style.Paper, 0.6)}
	for v, p := range c.Pos {
		if !c.Graph.NodeLook(v).Hidden {
			d.Marks = append(d.Marks, scene.Mark{Shape: scene.Circle{Center: p, Radius: 1.5}, Style: dot})
		}
	}
	return d, nil
}
