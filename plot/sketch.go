package plot

import (
	"context"
	"fmt"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// sketch is what the layers make of one panel at one scale. The middle of the
// layout is at the origin.
type sketch struct {
	label    string
	canvas   geom.Canvas
	drawings []geom.Drawing // by layer
	placed   [][]scene.Mark // each layer's labels and leaders, once placed
	content  extent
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
	for turn := range turns {
		for i, l := range r.bound {
			if l.turn() != turn {
				continue
			}
			if err := s.draw(ctx, i, l); err != nil {
				return nil, fmt.Errorf("%s: %w", l.Name, err)
			}
		}
	}
	return s, ctx.Err()
}

const turns = 4

// turn is when a layer is run; see the bodies of [geom.Canvas].
func (l *layer) turn() int {
	switch {
	case l.isBody() && l.Class == scene.Nodes:
		return 0
	case l.isBody():
		return 1
	case l.ofEdges():
		return 2
	}
	return turns - 1
}

// draw runs layer i. A node that several layers draw has the largest of their bodies.
func (s *sketch) draw(ctx context.Context, i int, l *layer) error {
	c := s.canvas
	c.Items, c.Look = l.items(c.Nodes, c.Edges), l.look
	d, err := l.source.Draw(ctx, &c)
	if err != nil {
		return err
	}
	if len(d.Bodies) > 0 && len(d.Bodies) != len(c.Items) {
		return fmt.Errorf("it gave %d bodies for %d items", len(d.Bodies), len(c.Items))
	}
	for k, body := range d.Bodies {
		switch item := c.Items[k]; {
		case body.Shape == nil:
		case l.ofEdges():
			c.EdgeBodies[item] = body
		case c.NodeBodies[item].Shape == nil || curve.Reach(body.Shape) > curve.Reach(c.NodeBodies[item].Shape):
			c.NodeBodies[item] = body
		}
	}
	d.Bodies = nil
	s.drawings[i] = d
	s.content.addMarks(d.Marks)
	return nil
}

// wanted is the content with the room that the labels would like.
func (s *sketch) wanted() extent {
	e := s.content
	for _, d := range s.drawings {
		for _, label := range d.Labels {
			e.add(roomFor(label, s.canvas.Panel))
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
	size := text.Extent()
	return scene.Around(text.At, scene.Size{
		W: min(size.W, num.Mul(panel.W, 0.14)),
		H: min(num.Mul(2, label.Clearance+size.H), num.Mul(panel.H, 0.14)),
	}).Grow(slack)
}

// block is the sketch cropped to a rectangle, with all labels over all marks.
func (s *sketch) block(layers []*layer, crop scene.Rect) block {
	shift := crop.Min.Scale(-1)
	b := block{crop.Size(), []piece{{sketch: s, shift: shift}}}
	for i, l := range layers {
		b.pieces = append(b.pieces, piece{group: figure.Group{Class: l.Class, Marks: s.drawings[i].Marks}, shift: shift})
	}
	for i, l := range layers {
		class := scene.Labels
		if l.Class == scene.Annotations {
			class = l.Class
		}
		b.pieces = append(b.pieces, piece{group: figure.Group{Class: class, Marks: s.placed[i]}, shift: shift})
	}
	return b
}
