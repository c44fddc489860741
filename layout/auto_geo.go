package layout

import (
	"math"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/geo"
	"github.com/netfig/netfig/scene"
)

// leastLocated is the share of the nodes that must have coordinates for a map.
const leastLocated = 0.8

// chooseByCoordinates draws a map if the nodes have longitudes and latitudes, unless
// they also have positions that say something else, or the map would hide most of a small, sparse graph.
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
	if n := g.NumNodes(); fewestHeaped <= n && n <= mostNamed && g.NumEdges() <= densestHeaped*n && heaped(located) {
		return choice{}
	}
	return choice{Geo{lenient: true}, "the nodes have longitudes and latitudes"}
}

// The bounds of the graphs that read better as networks than as crowded maps: another
// layout can show each node with its name, and each edge.
const (
	fewestHeaped, mostNamed = 30, 250 // nodes
	densestHeaped           = 2       // edges a node
)

// heaped reports whether on a map most of some places would touch another, as the
// towns of two continents do. They are given as longitude and latitude.
func heaped(located []scene.Point) bool {
	const touching = 0.012 // of the map's longer side, which is about the width of a point
	places := make([]geo.Place, len(located))
	for i, p := range located {
		places[i] = geo.Place{Lon: p.X, Lat: p.Y}
	}
	projection, points := geo.Fit("", places, nil), make([]scene.Point, len(places))
	for i, place := range places {
		points[i] = projection.Project(place)
	}
	size, count := scene.Bounds(points...).Size(), 0
	for i, p := range points {
		touches := func(q scene.Point) bool { return p.Dist(q) < num.Mul(touching, max(size.W, size.H)) }
		if slices.ContainsFunc(points[:i], touches) || slices.ContainsFunc(points[i+1:], touches) {
			count++
		}
	}
	return 2*count > len(points)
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
