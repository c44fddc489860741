package annotate

import (
	"context"
	"math"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/curve"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var _ = catalog.Add("axis", Axis)

// Axis draws a scale, with faint grid lines, along each dimension that a layout
// ties to an attribute, as constrained_stress does. It takes [Color], [TextSize]
// and [Format].
func Axis(opts ...Option) geom.Layer {
	return newAnnotation("Axis", "color text_size format", opts, func(_ context.Context, s sheet) (d geom.Drawing, err error) {
		if len(s.Layout.Axes) == 0 && s.Graph.NumNodes() > 0 {
			return d, s.lacking("axis", "use constrained_stress")
		}
		format, err := ticks.ParseFormat(s.Format)
		if err != nil {
			return d, fault.In("format", err)
		}
		for _, axis := range s.Layout.Axes {
			s.drawAxis(&d, axis, format)
		}
		return d, nil
	})
}

// labels writes values in their own unit, unless a format was asked for.
func (s sheet) labels(values []float64, format ticks.Format, unit graph.Unit) []string {
	if s.Format == "" && unit != (graph.Unit{}) {
		return unit.Labels(values)
	}
	return format.Labels(values)
}

func (s sheet) drawAxis(d *geom.Drawing, axis layout.Axis, format ticks.Format) {
	along := scene.Point{X: axis.Unit.X, Y: -axis.Unit.Y}.Unit()
	out := along.Perp() // to the side of the scale: below, or else left
	if out.Y-out.X < 0 {
		out = out.Scale(-1)
	}
	near, far := math.Inf(-1), math.Inf(1)
	for v, p := range s.Canvas.Pos {
		reach := curve.Reach(s.NodeBodies[v].Shape)
		near, far = max(near, p.Dot(out)+reach), min(far, p.Dot(out)-reach)
	}
	near += num.Mul(s.Style.FontSize, 2) // room for the nodes' own labels
	at := func(value, across float64) scene.Point {
		p := s.Project(axis.Unit.Scale(value))
		return p.Add(out.Scale(across - p.Dot(out)))
	}
	length := at(axis.Min, 0).Dist(at(axis.Max, 0))
	whole := axis.Min == math.Trunc(axis.Min) && axis.Max == math.Trunc(axis.Max) && axis.Max-axis.Min > 1
	count := int(num.Clamp(length/90, 2, 10))
	values := ticks.Round(axis.Min, axis.Max, count, whole)
	if axis.Quantity != (graph.Unit{}) {
		values = axis.Quantity.Ticks(axis.Min, axis.Max, count)
	}

	line, grid := scene.Style{Stroke: s.color(s.Style.Muted), Width: 0.8}, scene.Style{Stroke: s.color(s.Style.Guide).Faded(0.6), Width: 0.8}
	strokes := scene.Polyline(at(axis.Min, near), at(axis.Max, near))
	outermost := near
	var last scene.Rect
	for i, text := range s.labels(values, format, axis.Quantity) {
		d.Marks = append(d.Marks, scene.Mark{Shape: scene.Line{From: at(values[i], far), To: at(values[i], near)}, Style: grid})
		strokes = strokes.MoveTo(at(values[i], near)).LineTo(at(values[i], near+4))
		label := s.label(text, scene.Point{}, s.Style.Font, s.Style.Muted)
		label.Text.At, label.Fixed = beyond(at(values[i], near+4), out, label.Text), true
		if box := label.Text.Bounds(); i == 0 || !box.Grow(2).Overlaps(last) {
			d.Labels, last = append(d.Labels, label), box
			outermost = max(outermost, beyond(label.Text.At, out, label.Text).Dot(out))
		}
	}
	d.Marks = append(d.Marks, scene.Mark{Shape: strokes, Style: line})

	name := s.label(axis.Label, scene.Point{}, s.Style.BoldFont, s.Style.Muted)
	name.Text.At, name.Fixed = at(num.Half(axis.Min+axis.Max), outermost+num.Half(name.Text.Extent().H)), true
	name.Text.Angle, _ = curve.Upright(along)
	d.Labels = append(d.Labels, name)
}
