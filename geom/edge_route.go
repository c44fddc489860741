package geom

import (
	"math"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("edge_route", EdgeRoute)

// EdgeRoute draws edges that keep off the nodes between their ends: along the
// layout's routes where it has any, and otherwise along the gentlest of a few
// curves that passes the fewest nodes. Strength multiplies the room that an edge
// leaves to a node. See [EdgeLink] for its options.
func EdgeRoute(opts ...Option) Layer {
	return edgeLayer{name: "geom.EdgeRoute", per: PerEdge, set: Apply(opts...), alwaysRouted: true, course: func(c *Canvas) func(span) scene.Path {
		var obstacles obstacles
		return func(s span) scene.Path {
			if obstacles.cells == nil {
				obstacles = newObstacles(c, num.Mul(4, math.Abs(s.strength)))
			}
			s.strength = 1
			length, apart := s.from.Dist(s.to), spread(s, 0.07, 9)
			best, fewest := 0.0, math.MaxInt
			for _, share := range []float64{0, 0.04, -0.04, 0.08, -0.08, 0.13, -0.13, 0.19, -0.19, 0.26, -0.26, 0.35, -0.35} {
				if hits := obstacles.hits(bowed(s, num.Mul(share, length)), s); hits < fewest {
					best, fewest = num.Mul(share, length), hits
				}
				if fewest == 0 {
					break
				}
			}
			return bowed(s, best+apart)
		}
	}}
}

// obstacles is a grid of square cells, each with the nodes that reach into it.
type obstacles struct {
	c     *Canvas
	side  float64
	room  float64
	cells map[scene.Point][]int
}

func newObstacles(c *Canvas, room float64) obstacles {
	o := obstacles{c: c, side: 16, room: room, cells: map[scene.Point][]int{}}
	for _, v := range c.Nodes { // a huge node must not take millions of cells
		o.side = max(o.side, curve.Reach(c.NodeBodies[v].Shape)/20)
	}
	for _, v := range c.Nodes {
		if shape := c.NodeBodies[v].Shape; shape != nil {
			box := shape.Bounds().Grow(room)
			first, last := o.cell(box.Min), o.cell(box.Max)
			for x := first.X; x <= last.X; x++ {
				for y := first.Y; y <= last.Y; y++ {
					o.cells[scene.Point{X: x, Y: y}] = append(o.cells[scene.Point{X: x, Y: y}], v)
				}
			}
		}
	}
	return o
}

func (o obstacles) cell(p scene.Point) scene.Point {
	return scene.Point{X: math.Floor(p.X / o.side), Y: math.Floor(p.Y / o.side)}
}

// hits counts the points, three pixels apart along a path, that are too near a
// node other than its ends.
func (o obstacles) hits(path scene.Path, s span) int {
	walk, count := curve.NewWalk(path), 0
	steps := math.Ceil(walk.Len() / 3)
	for i := 1.0; i < steps; i++ {
		p := walk.At(i / steps)
		for _, v := range o.cells[o.cell(p)] {
			if v != s.u && v != s.v && o.near(p, o.c.NodeBodies[v].Shape) {
				count++
			}
		}
	}
	return count
}

func (o obstacles) near(p scene.Point, shape scene.Shape) bool {
	if circle, ok := shape.(scene.Circle); ok {
		return p.Dist(circle.Center) < circle.Radius+o.room
	}
	return shape.Bounds().Grow(o.room).Contains(p)
}
