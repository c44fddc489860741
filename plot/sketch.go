package plot

import (
	"cmp"
	"context"
	"fmt"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/figure"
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
	}}
	for v, q := range p.pos {
		s.canvas.Pos[v] = project(q)
	}
	for pass := range passes {
		for i, l := range r.bound {
			if passOf(l) != pass {
				continue
			}
			if err := s.draw(ctx, p, i, l); err != nil {
				return nil, l.Fault(err)
			}
		}
	}
	return s, ctx.Err()
}

// The passes in which layers are run, so that each sees the bodies of those before; see [geom.Canvas].
const (
	nodePass = iota
	nodeLabelPass
	edgePass
	lastPass
	passes
)

func passOf(l *bind.Layer) int {
	switch {
	case l.IsBody() && l.Class == scene.Nodes:
		return nodePass
	case l.IsBody():
		return nodeLabelPass
	case l.OfEdges():
		return edgePass
	}
	return lastPass
}

// draw runs layer i. A node that several layers draw has the largest of their bodies.
func (s *sketch) draw(ctx context.Context, p panel, i int, l *bind.Layer) error {
	c := s.canvas
	c.Items, c.Look = l.Items(c.Nodes, c.Edges), l.Look
	layer, err := p.prepare(ctx, l, &c)
	if err != nil {
		return err
	}
	d, err := layer.Draw(ctx, &c)
	if err != nil {
		return err
	}
	if len(d.Bodies) > 0 && len(d.Bodies) != len(c.Items) {
		return fmt.Errorf("it gave %d bodies for %d items", len(d.Bodies), len(c.Items))
	}
	for k, body := range d.Bodies {
		switch item := c.Items[k]; {
		case body.Shape == nil:
		case l.OfEdges():
			c.EdgeBodies[item] = body
		case c.NodeBodies[item].Shape == nil || curve.Reach(body.Shape) > curve.Reach(c.NodeBodies[item].Shape):
			c.NodeBodies[item] = body
		}
	}
	d.Bodies = nil
	s.drawings[i] = d
	s.content.AddMarks(d.Marks)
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

// wanted is the content with the room that the labels would like.
func (s *sketch) wanted() box.Extent {
	e := s.content
	for _, d := range s.drawings {
		for _, label := range d.Labels {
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
	case label.Outward != scene.Point{}:
		text.At = text.At.Add(label.Outward.Scale(label.Clearance + slack))
		text.Angle, text.Align = curve.Upright(label.Outward)
		fallthrough
	case label.Fixed || label.Along != nil:
		return text.Bounds().Grow(slack)
	}
	const mostShare = 0.14 // of the panel, that a label may claim
	size := text.Extent()
	return scene.Around(text.At, scene.Size{
		W: min(size.W, num.Mul(panel.W, mostShare)),
		H: min(num.Mul(2, label.Clearance+size.H), num.Mul(panel.H, mostShare)),
	}).Grow(slack)
}

// cropped is the sketch within a rectangle, with all labels over all marks.
func (s *sketch) cropped(layers []*bind.Layer, crop scene.Rect) box.Block {
	var marks, labels []figure.Group
	for i, l := range layers {
		class := scene.Labels
		if l.Class == scene.Annotations {
			class = l.Class
		}
		marks = append(marks, figure.Group{Class: l.Class, Marks: s.drawings[i].Marks})
		labels = append(labels, figure.Group{Class: class, Marks: s.placed[i]})
	}
	return box.Panel(crop, append(marks, labels...))
}
