package plot

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/plot/internal/bind"
	"github.com/netfig/netfig/plot/internal/box"
	"github.com/netfig/netfig/scene"
)

// sketch is what the layers make of one panel at one scale. The middle of the
// layout is at the origin.
type sketch struct {
	label    string
	canvas   geom.Canvas
	drawings []geom.Drawing // by layer
	placed   [][]scene.Mark // each layer's labels and leaders, once placed
	content  box.Extent
}

func (r *pipeline) sketch(ctx context.Context, p panel, center scene.Point, scale float64) (*sketch, error) {
	project := func(q scene.Point) scene.Point { return scene.Point{X: q.X - center.X, Y: center.Y - q.Y}.Scale(scale) }
	s := &sketch{label: p.label, drawings: make([]geom.Drawing, len(r.bound)), canvas: geom.Canvas{
		Env: r.env, Attrs: r.attrs, Nodes: p.nodes, Edges: p.edges, Project: project, Scale: scale,
		Pos:        make([]scene.Point, len(p.pos)),
		NodeBodies: make([]geom.Body, r.graph.NumNodes()), EdgeBodies: make([]geom.Body, r.graph.NumEdges()),
		GroupBodies: make([]geom.Body, len(r.env.Layout.Groups)), Ports: map[geom.Port]scene.Rect{},
	}}
	if p.number > 0 {
		s.canvas.Attrs = r.measuredPanels[p.number-1].Attrs
	}
	for v, q := range p.pos {
		s.canvas.Pos[v] = project(q)
	}
	for pass := range passes {
		for i, l := range r.bound {
			if passOf(l) != pass {
				continue
			}
			if err := r.drawLayer(ctx, s, p, i); err != nil {
				return nil, l.Fault(err)
			}
		}
	}
	return s, ctx.Err()
}

// The passes in which layers are run, so that each sees the bodies of those before; see [geom.Canvas].
const (
	groupPass = iota
	nodePass
	nodeLabelPass
	edgePass
	lastPass
	passes
)

func passOf(l *bind.Layer) int {
	switch {
	case l.Per == geom.PerGroup:
		return groupPass
	case l.IsBody() && l.Class == scene.Nodes:
		return nodePass
	case l.IsBody():
		return nodeLabelPass
	case l.OfEdges():
		return edgePass
	}
	return lastPass
}

// drawLayer runs layer i on a sketch.
func (r *pipeline) drawLayer(ctx context.Context, s *sketch, p panel, i int) error {
	c, l := s.canvas, r.bound[i]
	if proxy := l.Source.Proxy; proxy != nil { // so that no edge bows for one that is not drawn
		c.Edges = index.Kept(c.Edges, func(e int) bool { return int(proxy[e]) == e })
	}
	inPanel := l.InPanel(p.number - 1)
	c.Items, c.Look = inPanel.Items(c.Nodes, c.Edges), r.owned(inPanel)
	layer, err := p.prepare(ctx, l, &c)
	if err != nil {
		return err
	}
	d, err := layer.Draw(ctx, &c)
	if err != nil {
		return err
	}
	if err := keepBodies(&c, l, d.Bodies); err != nil {
		return err
	}
	s.shareBodies(l.Source.Proxy)
	maps.Copy(c.Ports, d.Ports)
	d.Bodies, d.Ports = nil, nil
	s.drawings[i] = d
	s.content.AddMarks(d.Marks)
	s.content.AddMarks(d.Over)
	return s.measureHidden(ctx, inPanel)
}

// measureHidden runs a layer on the items that the graph hides, and keeps only the room that they take.
func (s *sketch) measureHidden(ctx context.Context, l *bind.Layer) error {
	c := s.canvas
	c.Items, c.Look = l.HiddenItems(c.Nodes, c.Edges), l.Look
	if len(c.Items) == 0 {
		return nil
	}
	d, err := l.Source.Draw(ctx, &c)
	if err != nil {
		return err
	}
	for k, body := range d.Bodies {
		d.Bodies[k].Hidden, d.Bodies[k].Fill = true, scene.Color{}
		if body.Shape != nil {
			s.content.Add(body.Shape.Bounds())
		}
	}
	maps.Copy(c.Ports, d.Ports)
	return keepBodies(&c, l, d.Bodies)
}

// keepBodies enters the bodies of the canvas's items. A node that several layers draw has the largest of theirs.
func keepBodies(c *geom.Canvas, l *bind.Layer, bodies []geom.Body) error {
	if len(bodies) > 0 && len(bodies) != len(c.Items) {
		return fmt.Errorf("it gave %d bodies for %d items", len(bodies), len(c.Items))
	}
	for k, body := range bodies {
		switch item := c.Items[k]; {
		case body.Shape == nil:
		case l.Per == geom.PerGroup:
			c.GroupBodies[item] = body
		case l.OfEdges():
			c.EdgeBodies[item] = body
		case c.NodeBodies[item].Shape == nil || curve.Reach(body.Shape) > curve.Reach(c.NodeBodies[item].Shape):
			c.NodeBodies[item] = body
		}
	}
	return nil
}

// prepare returns what draws a layer in the panel; see [geom.Declaration].
func (p panel) prepare(ctx context.Context, l *bind.Layer, c *geom.Canvas) (_ geom.Layer, err error) {
	if l.Prepare == nil || p.prepared == nil {
		return l.Source.Layer, nil
	}
	if p.prepared[l] == nil {
		p.prepared[l], err = l.Prepare(ctx, c)
	}
	return cmp.Or(p.prepared[l], l.Source.Layer), err
}

// shareBodies gives each edge the body of its proxy, from its own first end to its second.
func (s *sketch) shareBodies(proxy []int32) {
	if proxy == nil {
		return
	}
	c := s.canvas
	for _, e := range c.Edges {
		from, _ := c.Graph.Ends(e)
		drawnFrom, _ := c.Graph.Ends(int(proxy[e]))
		c.EdgeBodies[e] = c.EdgeBodies[proxy[e]]
		if line := curve.Stroke(c.EdgeBodies[e].Shape); from != drawnFrom && line != nil {
			c.EdgeBodies[e].Shape = line.Reversed()
		}
	}
}

// wanted is the content with the room that the labels would like.
func (s *sketch) wanted() box.Extent {
	const headRoom = 8 // by which a label that turns outward may stand off, for an arrowhead
	e := s.content
	headed := slices.ContainsFunc(s.canvas.EdgeBodies, func(b geom.Body) bool { return b.FromHead+b.ToHead > 0 })
	for _, d := range s.drawings {
		for _, label := range d.Labels {
			if label.Outward != (scene.Point{}) && headed {
				label.Clearance += headRoom
			}
			e.Add(roomFor(label, s.canvas.Panel))
		}
	}
	return e
}

// roomFor is the room that a label needs if it has but one place, and otherwise
// enough for most to find a spot beside a node at the border.
func roomFor(label geom.Label, panel scene.Size) scene.Rect {
	const slack = 4 // for the halo, and the gaps that labels keep
	text := label.Text
	switch {
	case len(label.Poses) > 0:
		return label.Poses[0].Bounds().Grow(slack)
	case label.Outward != scene.Point{}:
		text.At = text.At.Add(label.Outward.Scale(label.Clearance + slack))
		text.Angle, text.Align = curve.Upright(label.Outward)
		return text.Bounds().Grow(slack)
	case label.Fixed || label.Along != nil:
		return label.Bounds().Grow(slack)
	}
	const mostShare = 0.14 // of the panel, that a label may claim
	size := label.Extent()
	return scene.Around(text.At, scene.Size{
		W: min(size.W, num.Mul(panel.W, mostShare)),
		H: min(num.Mul(2, label.Clearance+size.H), num.Mul(panel.H, mostShare)),
	}).Grow(slack)
}

// groups is the sketch's marks, with all labels over all others.
func (s *sketch) groups(layers []*bind.Layer) []figure.Group {
	var marks, over, labels []figure.Group
	for i, l := range layers {
		class := scene.Labels
		if l.Class == scene.Annotations {
			class = l.Class
		}
		marks = append(marks, figure.Group{Class: l.Class, Marks: s.drawings[i].Marks})
		over = append(over, figure.Group{Class: l.Class, Marks: s.drawings[i].Over})
		labels = append(labels, figure.Group{Class: class, Marks: s.placed[i]})
	}
	return slices.Concat(marks, over, labels)
}
