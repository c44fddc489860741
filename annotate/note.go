package annotate

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("note", func(opts ...Option) geom.Layer { return Note("", "", opts...) }, "node", "text")

// Note writes a text in a free spot near the node with an id, and points at the
// node. It takes [Color] and [TextSize].
func Note(node, text string, opts ...Option) geom.Layer {
	given := func(s *Settings) { s.Node, s.Text = node, text }
	return newAnnotation("Note", "node text color text_size", append([]Option{given}, opts...), drawNote).onTop()
}

func drawNote(_ context.Context, s sheet) (d geom.Drawing, err error) {
	v, err := s.find("node", s.Node)
	if err == nil && s.Text == "" {
		err = errors.New("it has no text")
	}
	if err != nil || !slices.Contains(s.Nodes, v) {
		return d, err
	}
	center, rim := s.Canvas.Pos[v], s.rim(v, 3)
	line := scene.Style{Stroke: s.color(s.Style.Accent), Width: 1.2}
	label := s.label(s.Text, center, s.Style.BoldFont, s.Style.Accent)
	label.Text = label.Text.Wrapped(num.Mul(label.Text.Size, 14))
	label.Along = s.clearings(v, label.Text)
	label.Text.At = label.Along[0]
	label.Pointer = func(text scene.Rect) []scene.Mark {
		text = text.Grow(2)
		nearest := scene.Point{X: num.Clamp(center.X, text.Min.X, text.Max.X), Y: num.Clamp(center.Y, text.Min.Y, text.Max.Y)}
		return []scene.Mark{{Shape: curve.Simplest(curve.TrimEnd(scene.Polyline(nearest, center), curve.Inside(rim))), Style: line}}
	}
	return geom.Drawing{Marks: []scene.Mark{{Shape: rim, Style: line}}, Labels: []geom.Label{label}}, nil
}

// clearings lists spots for a text around a node, the best first: near it, with
// few nodes and edges under the text.
func (s sheet) clearings(v int, text scene.Text) []scene.Point {
	const directions, most = 16, 2000
	var marks []scene.Point // a sample of the ink
	for i := 0; i < len(s.Nodes); i += 1 + len(s.Nodes)/most {
		p := s.Canvas.Pos[s.Nodes[i]]
		marks = append(marks, p, p, p, p)
	}
	for i := 0; i < len(s.Edges); i += 1 + len(s.Edges)/most {
		if path := curve.Stroke(s.EdgeBodies[s.Edges[i]].Shape); path != nil {
			walk := curve.NewWalk(path)
			count := num.Clamp(math.Ceil(walk.Len()/16), 1, 16)
			for k := 0.5; k < count; k++ {
				marks = append(marks, walk.At(k/count))
			}
		}
	}
	type spot struct {
		at   scene.Point
		cost int
	}
	var spots []spot
	center, size, drawn := s.Canvas.Pos[v], text.Extent(), scene.Bounds(s.Canvas.Pos...)
	for ring, distance := range []float64{28, 50, 80, 120, 170} {
		for i := range directions {
			out := scene.Polar(1, num.Radians(float64(i*360/directions-45)))
			c := spot{beyond(center.Add(out.Scale(distance+curve.Reach(s.NodeBodies[v].Shape))), out, text), ring * 2}
			box := scene.Around(c.at, size)
			if !drawn.Contains(box.Min) || !drawn.Contains(box.Max) {
				c.cost += 3 // the graph would have to shrink
			}
			for _, p := range marks {
				if box.Grow(14).Contains(p) {
					c.cost++
				}
			}
			spots = append(spots, c)
		}
	}
	slices.SortStableFunc(spots, func(a, b spot) int { return a.cost - b.cost })
	points := make([]scene.Point, len(spots))
	for i, c := range spots {
		points[i] = c.at
	}
	return points
}

// rim is an outline at a distance around a node.
func (s sheet) rim(v int, distance float64) scene.Shape {
	if box, ok := s.NodeBodies[v].Shape.(scene.Box); ok {
		return scene.Box{Rect: box.Rect.Grow(distance), Radius: box.Radius + distance}
	}
	return scene.Circle{Center: s.Canvas.Pos[v], Radius: curve.Reach(s.NodeBodies[v].Shape) + distance}
}
