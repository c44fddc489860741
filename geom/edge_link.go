package geom

import (
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("edge_link", EdgeLink)
	_ = catalog.Add("edge_fan", EdgeFan)
	_ = catalog.Add("edge_parallel", EdgeParallel)
)

// EdgeLink draws each edge as a straight line, or in a diagram along its
// route. Edges that join the same nodes bow apart just enough to be told
// apart, times the strength.
//
// Every layer of edges draws loops as loops, and takes color, alpha, width, dash,
// color_to, alpha_to, arrow, arrow_size, head, head_from, strength, label, from_label,
// to_label, label_color, label_size, font, italic, wrap, tooltip and link.
// Arrowheads end on the rim of whatever the node is drawn as.
func EdgeLink(opts ...Option) Layer {
	l := newEdges("geom.EdgeLink", opts, func(s span) scene.Path { return bowed(s, spread(s, 0.07, 9)) })
	l.routed = true
	return l
}

// EdgeFan draws the edges that join the same nodes as a wide fan of curves, and
// any other straight. Strength widens the fan. See [EdgeLink] for its options.
func EdgeFan(opts ...Option) Layer {
	return newEdges("geom.EdgeFan", opts, func(s span) scene.Path { return bowed(s, spread(s, 0.28, 44)) })
}

// EdgeParallel draws the edges that join the same nodes side by side, like the
// lines of a metro map. Strength widens the gaps. See [EdgeLink] for its options.
func EdgeParallel(opts ...Option) Layer {
	return edgeLayer{name: "geom.EdgeParallel", per: PerEdge, set: Apply(opts...), course: func(c *Canvas) func(span) scene.Path {
		return func(s span) scene.Path {
			pitch := s.pitch
			if c.Graph.Directed() {
				pitch += 3 // for the arrowheads
			}
			shift := s.normal().Scale(s.slot() * pitch * s.strength)
			from, to := s.from.Add(shift), s.to.Add(shift)
			if shift.Len() <= num.Mul(min(curve.Reach(c.NodeBodies[s.u].Shape), curve.Reach(c.NodeBodies[s.v].Shape)), 0.8) {
				return scene.Polyline(from, to)
			}
			// The lines would miss the nodes, so they close in on them.
			run := to.Sub(from).Unit().Scale(min(num.Mul(shift.Len(), 2)+8, from.Dist(to)/3))
			return scene.Polyline(s.from, from.Add(run), to.Sub(run), s.to)
		}
	}}
}

// newEdges makes a layer whose course needs nothing of the panel.
func newEdges(name string, opts []Option, course func(span) scene.Path) edgeLayer {
	return edgeLayer{name: name, per: PerEdge, set: Apply(opts...), course: func(*Canvas) func(span) scene.Path { return course }}
}

// spread is how far from the straight line an edge's middle lies among its
// siblings: a share of its length for each slot, up to most pixels.
func spread(s span, share, most float64) float64 {
	length := s.from.Dist(s.to)
	pitch := max(min(num.Mul(length, share), most, length/float64(s.count)), s.pitch)
	return num.Mul(s.slot()*pitch, s.strength)
}

// bowed is the parabola whose middle lies a distance from the straight line, along the normal.
func bowed(s span, distance float64) scene.Path {
	if distance == 0 {
		return scene.Polyline(s.from, s.to)
	}
	return curve.Quadratic(scene.Polyline(s.from), s.from.Lerp(s.to, 0.5).Add(s.normal().Scale(distance+distance)), s.to)
}
