package layout

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// chooseByPositions keeps the positions that a graph brings.
func chooseByPositions(g *graph.Graph) choice {
	if !positioned(g) {
		return choice{}
	}
	return choice{Manual{}, "the nodes have positions"}
}

// positioned reports whether every node has an x and a y, and not all the same.
func positioned(g *graph.Graph) bool {
	x, y := g.NodeAttrs().Column("x"), g.NodeAttrs().Column("y")
	if x == nil || y == nil {
		return false
	}
	at := func(v int) scene.Point { return scene.Point{X: x.At(v).Float(), Y: y.At(v).Float()} }
	spread := false
	for v := range g.NumNodes() {
		if !num.Finite(at(v).X) || !num.Finite(at(v).Y) {
			return false
		}
		spread = spread || at(v) != at(0)
	}
	return spread
}
