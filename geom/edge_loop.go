package geom

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("edge_loop", EdgeLoop)

// EdgeLoop draws the loops alone, to give them a look of their own; the other
// layers of edges then leave them out. A node's loops nest, in the widest gap
// between its edges. Strength multiplies their size. See [EdgeLink] for its options.
func EdgeLoop(opts ...Option) Layer {
	l := newEdges("geom.EdgeLoop", opts, nil)
	l.per, l.routed = PerLoop, true
	return l
}

// loops knows, for each node with a loop, the angles at which its other edges leave.
type loops struct {
	c      *Canvas
	angles map[int][]float64
	size   float64 // how far the first loop stands out from its node
}

func newLoops(c *Canvas) loops {
	l := loops{c: c, angles: map[int][]float64{}, size: num.Clamp(c.pointRadius()*2.6, 3, 18)}
	for _, e := range c.Items {
		if u, v := c.Graph.Ends(e); u == v {
			l.angles[u] = nil
		}
	}
	if len(l.angles) == 0 {
		return l
	}
	for _, e := range c.Edges {
		u, v := c.Graph.Ends(e)
		for _, ends := range [][2]int{{u, v}, {v, u}} {
			if angles, looped := l.angles[ends[0]]; looped && u != v {
				l.angles[ends[0]] = append(angles, c.Pos[ends[1]].Sub(c.Pos[ends[0]]).Angle())
			}
		}
	}
	for _, angles := range l.angles {
		slices.Sort(angles)
	}
	return l
}

// direction is the middle of the widest gap between a node's edges, or up.
func (l loops) direction(v int) scene.Point {
	angles := l.angles[v]
	best, widest := -math.Pi/2, 0.0
	for i, a := range angles {
		next := angles[0] + 2*math.Pi
		if i+1 < len(angles) {
			next = angles[i+1]
		}
		if next-a > widest {
			best, widest = num.Half(a+next), next-a
		}
	}
	return scene.Polar(1, best)
}

// path is a drop with its point at the node's centre: two tangents to a circle
// that lies just outside the node, and the arc between them. It grows with
// the line's width, so that its hole stays open beside its arrowhead.
func (l loops) path(s span, width float64) scene.Path {
	const plainWidth, growth = 1.5, 4.5 // pixels of size for each of width beyond the plain
	l.size += num.Mul(growth, max(0, max(width, s.widest)-plainWidth))
	out := l.direction(s.u)
	if s.strength < 0 {
		out = out.Scale(-1)
	}
	var rim float64
	ray := scene.Polyline(s.from.Add(out.Scale(num.Mul(curve.Reach(l.c.NodeBodies[s.u].Shape), 2)+1)), s.from)
	if outside := curve.TrimEnd(ray, curve.Inside(l.c.NodeBodies[s.u].Shape)); outside != nil {
		rim = curve.End(outside).Dist(s.from)
	}
	step := max(s.pitch, num.Mul(l.size, 0.42))
	reach := num.Mul(l.size+num.Mul(float64(s.rank), step), max(math.Abs(s.strength), 0.1))
	// Each drop opens wider than the one inside it, so that their ends stay apart.
	first := math.Min(0.6, num.Mul(l.size, 0.45)/(rim+num.Mul(l.size, 0.55)))
	half := num.Lerp(first, 1.45, float64(s.rank)/max(float64(s.count-1), 2.4))
	side := scene.Polar(1, -half)
	distance := (rim + reach) / (1 - side.Y) // to the circle's centre
	path := scene.Polyline(s.from, s.from.Add(out.Turn(side).Scale(distance*side.X)))
	return curve.Arc(path, s.from.Add(out.Scale(distance)), math.Pi+half+half).LineTo(s.from)
}
