package sample

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Furnish gives a graph what the layouts with a required attribute read: distinct
// positions in x and y, lvl of 1 or 2, and on its edges a time of 1 or 2.
func Furnish(g *graph.Graph) *graph.Graph {
	const goldenAngle = 2.399963229728653
	for v := range g.NumNodes() {
		p := scene.Polar(num.Pow(float64(v+1), 0.5), num.Mul(float64(v), goldenAngle))
		g.AddNode(g.ID(v), graph.Attr("x", p.X), graph.Attr("y", p.Y), graph.Attr("lvl", 1+v%2))
	}
	_ = g.EdgeAttrs().SetColumn(graph.ColumnFunc("time", g.NumEdges(), func(e int) graph.Value { return graph.ValueOf(1 + e%2) }))
	return g
}

// Required is the parameters without which a layout does not run on a furnished graph.
func Required(layout string) map[string]any {
	if layout == "constrained_stress" || layout == "constrained_stress3d" {
		return map[string]any{"coord": "lvl"}
	}
	if layout == "geo" {
		return map[string]any{"longitude": "x", "latitude": "y"}
	}
	return map[string]any{}
}
