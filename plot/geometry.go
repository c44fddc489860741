package plot

import (
	"cmp"
	"context"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

// Place runs the plot's layout alone, for its size and with its marks measured.
// The result is of the graph that [Plot.Transformed] returns.
func (p Plot) Place(ctx context.Context) (result *layout.Result, err error) {
	err = p.ofGraph("Place").run(ctx, func(p Plot, warn warner) error {
		p, style, err := p.withOwnLook(ctx, warn)
		if err != nil {
			return err
		}
		result, err = progress.Promptly(ctx, func() (*layout.Result, error) { return p.pipeline(style, 1, warn).place(ctx) })
		return err
	})
	return result, err
}

// Geometry is where a figure has its nodes and edges, in the units of its
// viewBox: pixels from the top left corner, unless the figure is scaled down.
type Geometry struct {
	Size   scene.Size
	Nodes  []NodeGeometry
	Edges  []EdgeGeometry
	Groups []GroupGeometry
	// Graph is the one that was drawn, after any transforms, whose numbers the nodes and edges go by.
	Graph *graph.Graph
	// Layout is the result that was drawn, with its computed columns.
	Layout *layout.Result
}

// NodeGeometry is a node as one panel draws it.
type NodeGeometry struct {
	Node   int
	Panel  string // the label of its facet or frame, if any
	Center scene.Point
	Size   scene.Size // zero if no layer draws it
	Hidden bool       // it takes room but is not drawn
}

// EdgeGeometry is an edge as one panel draws it.
type EdgeGeometry struct {
	Edge   int
	Panel  string
	Points []scene.Point // from its first end to its second, with curves flattened
	Heads  string        // the ends that have an arrowhead: "none", "to", "from" or "both"
	Hidden bool          // it takes part in the layout but is not drawn
}

// GroupGeometry is a group as one panel draws it.
type GroupGeometry struct {
	Group  int // its index in the layout's Groups
	Panel  string
	Box    scene.Rect
	Hidden bool
}

// Geometry draws the figure without writing it, and returns where everything
// went: for an image map, a test, or another renderer.
func (p Plot) Geometry(ctx context.Context) (g Geometry, err error) {
	err = p.ofGraph("Geometry").run(ctx, func(p Plot, warn warner) (err error) {
		g, err = progress.Promptly(ctx, func() (Geometry, error) { return p.geometry(ctx, warn) })
		return err
	})
	return g, err
}

func (p Plot) geometry(ctx context.Context, warn warner) (Geometry, error) {
	f, err := p.sheet(ctx, warn)
	g := Geometry{Size: f.Size, Graph: p.graph.Clone()}
	for i, s := range f.sketches {
		g.add(s, f.Origins[i])
	}
	return g, err
}

func (g *Geometry) add(s *sketch, shift scene.Point) {
	c := s.canvas
	g.Layout = c.Layout
	for _, v := range c.Nodes {
		node := NodeGeometry{Node: v, Panel: s.label, Center: c.Pos[v].Add(shift), Hidden: c.Graph.NodeLook(v).Hidden}
		if shape := c.NodeBodies[v].Shape; shape != nil {
			node.Size = shape.Bounds().Size()
		}
		g.Nodes = append(g.Nodes, node)
	}
	for _, e := range c.Edges {
		if path := curve.Stroke(c.EdgeBodies[e].Shape); path != nil {
			g.Edges = append(g.Edges, EdgeGeometry{
				Edge: e, Panel: s.label, Points: path.Map(shift.Add).Flatten(0.2),
				Heads: cmp.Or(c.EdgeBodies[e].Heads, "none"), Hidden: c.EdgeBodies[e].Hidden,
			})
		}
	}
	for i, body := range c.GroupBodies {
		if body.Shape != nil {
			g.Groups = append(g.Groups, GroupGeometry{Group: i, Panel: s.label, Box: body.Shape.Bounds().Move(shift), Hidden: body.Hidden})
		}
	}
}
