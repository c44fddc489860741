package layout

import (
	"math"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// leastLocated is the share of the nodes that must have coordinates for a map.
const leastLocated = 0.8

// chooseByCoordinates draws a map if the nodes have longitudes and latitudes, unless
// they also have positions that say something else.
func chooseByCoordinates(g *graph.Graph) choice {
	lonAttr, latAttr, paired := coordinateAttributes(g)
	if !paired {
		return choice{}
	}
	lons, _, lonErr := g.NodeAttrs().Column(lonAttr).Numbers()
	lats, _, latErr := g.NodeAttrs().Column(latAttr).Numbers()
	if lonErr != nil || latErr != nil {
		return choice{}
	}
	var located []scene.Point
	for v := range g.NumNodes() {
		if p := (scene.Point{X: lons.At(v).Float(), Y: lats.At(v).Float()}); longitude().holds(p.X) && latitude().holds(p.Y) {
			located = append(located, p)
		}
	}
	if float64(len(located)) < leastLocated*float64(g.NumNodes()) || scene.Bounds(located...).Size() == (scene.Size{}) {
		return choice{}
	}
	if positioned(g) && (!inProportion(g, "x", lons) || !inProportion(g, "y", lats)) {
		return choice{}
	}
	return choice{Geo{lenient: true}, "the nodes have longitudes and latitudes"}
}

// inProportion reports whether a node attribute is a coordinate times some positive factor.
func inProportion(g *graph.Graph, attr string, degrees *graph.Column) bool {
	const slack = 1e-3 // degrees
	c := g.NodeAttrs().Column(attr)
	var sum, sumOfDegrees float64
	for v := range g.NumNodes() {
		sum, sumOfDegrees = sum+math.Abs(c.At(v).Float()), sumOfDegrees+math.Abs(degrees.At(v).Float())
	}
	for v := range g.NumNodes() {
		if !(math.Abs(num.Mul(c.At(v).Float(), sumOfDegrees/sum)-degrees.At(v).Float()) <= slack) {
			return false
		}
	}
	return true
}
