package annotate

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/scene"
)

var (
	_ = catalog.Add("draw_circle", DrawCircle)
	_ = catalog.Add("circle", Circle)
)

// DrawCircle draws the rings of a focus or centrality layout. The ring of the
// nodes that the focus cannot reach is dashed. It takes [Color], [Use] and [MaxCircle].
func DrawCircle(opts ...Option) geom.Layer {
	return newAnnotation("DrawCircle", "color use max_circle", opts, func(_ context.Context, s sheet) (d geom.Drawing, err error) {
		rings, err := s.rings()
		for _, ring := range rings {
			style := scene.Style{Stroke: s.color(s.Style.Guide), Width: 1}
			if math.IsInf(ring.Value, 1) {
				style.Dash = [4]float64{4, 4}
			}
			d.Marks = append(d.Marks, scene.Mark{Shape: scene.Circle{Center: s.Project(scene.Point{}), Radius: num.Mul(ring.Radius, s.Scale)}, Style: style})
		}
		return d, err
	})
}

// Circle writes each ring's value on it, clear of nodes and other labels; of many
// close rings, every second or third. The outermost also names the measure. It
// takes [Color], [TextSize], [Format], [Pos], [Cent] and [MaxCircle], and
// labels the rings that the plot's [DrawCircle] draws.
func Circle(opts ...Option) geom.Layer {
	return newAnnotation("Circle", "color text_size format pos cent max_circle", opts, drawRingLabels)
}

// follow takes over the choice of rings from the plot's DrawCircle, unless that is
// whole distances in a centrality layout, which stand for no round values.
func (s *sheet) follow() {
	for _, layer := range s.Layers {
		drawn, _ := layer.(annotation)
		if own := s.Layout.Rings; drawn.name == "annotate.DrawCircle" && (drawn.set.Use != "focus" || own.Focus || own.Measure == "") {
			s.Use, s.MaxCircle = cmp.Or(s.Use, drawn.set.Use), cmp.Or(s.MaxCircle, drawn.set.MaxCircle)
		}
	}
}

func drawRingLabels(ctx context.Context, s sheet) (d geom.Drawing, err error) {
	format, err := ticks.ParseFormat(s.Format)
	if err != nil {
		return d, fault.In("format", err)
	}
	s.follow()
	measure := s.Layout.Rings.Measure
	if s.Cent != "" && s.Cent != measure && measure == "" {
		s.Use = cmp.Or(s.Use, "cent")
	}
	rings, err := s.rings()
	unit := s.Layout.Rings.Quantity
	if err == nil && s.Cent != "" && s.Cent != measure {
		measure = s.Cent
		unit, err = s.relabel(ctx, rings)
	}
	if err != nil {
		return d, err
	}
	values := make([]float64, len(rings))
	for i, ring := range rings {
		values[i] = ring.Value
	}
	outer, named := math.Inf(1), false
	for i, text := range slices.Backward(s.labels(values, format, unit)) {
		radius := num.Mul(rings[i].Radius, s.Scale)
		if math.IsInf(values[i], 1) {
			text = "unreachable"
		} else if !named {
			text, named = strings.TrimSpace(measure+" "+text), true
		}
		label := s.label(text, scene.Point{}, s.Style.Font, s.Style.Guide.Mix(s.Style.Node, 0.8))
		label.Style.Width = num.Mul(label.Text.Size, 0.45) // enough to clear the ring from between words
		if height := label.Text.Extent().H; outer-radius >= height+2 {
			label.Along = s.alongRing(radius, height)
			if off := height + 2; num.Finite(outer) && outer-radius > 3*off { // a ring full of nodes is named just outside
				label.Along = append(label.Along, s.alongRing(radius+off, height)...)
			}
			outer = radius
			label.Text.At = label.Along[0]
			d.Labels = append(d.Labels, label)
		}
	}
	return d, nil
}

// alongRing lists spots on a ring, from its top or bottom ever farther to either side.
func (s sheet) alongRing(radius, step float64) []scene.Point {
	start, center := -math.Pi/2, s.Project(scene.Point{})
	if s.Settings.Pos == "bottom" {
		start = math.Pi / 2
	}
	spots := []scene.Point{center.Add(scene.Polar(radius, start))}
	turn := max(num.Half(step)/radius, math.Pi/90)
	for angle := turn; angle < math.Pi; angle += turn {
		spots = append(spots, center.Add(scene.Polar(radius, start+angle)), center.Add(scene.Polar(radius, start-angle)))
	}
	return spots
}

// rings returns the rings to draw, from the centre outward. None has radius 0.
func (s sheet) rings() ([]layout.Ring, error) {
	own := s.Layout.Rings
	rings := slices.DeleteFunc(slices.Clone(own.At), func(r layout.Ring) bool { return r.Radius == 0 })
	var farthest float64
	for _, p := range s.Layout.Pos {
		farthest = max(farthest, p.Len())
	}
	// Rings past that of the unreachable nodes would put a distance on them.
	extended := own.Focus && s.Use != "cent" && s.MaxCircle > len(rings) && (len(rings) == 0 || num.Finite(rings[len(rings)-1].Value))
	switch {
	case s.Use == "" && own.Measure == "" && len(own.At) == 0:
		return nil, s.lacking("rings", "use focus or centrality, or give DrawCircle the option use")
	case s.Use == "focus" && !own.Focus || extended:
		step, count := 1.0, s.MaxCircle
		if own.Focus && len(rings) > 0 {
			step = rings[0].Radius
		}
		if count == 0 {
			count = int(min(math.Ceil(farthest-1e-9), 1000))
		}
		rings = evenRings(step, count)
	case s.Use == "cent" && (own.Measure == "" || own.Focus):
		rings = evenRings(farthest/5, 5)
	}
	if s.MaxCircle > 0 {
		rings = rings[:min(len(rings), s.MaxCircle)]
	}
	return rings, nil
}

func evenRings(step float64, count int) []layout.Ring {
	rings := make([]layout.Ring, count)
	for i := range rings {
		radius := num.Mul(float64(i+1), step)
		rings[i] = layout.Ring{Radius: radius, Value: radius}
	}
	return rings
}

// relabel gives the rings their values in the attribute Cent, from the line
// through the innermost and the outermost node. The labels have to be true, so
// every other node must lie on that line.
func (s sheet) relabel(ctx context.Context, rings []layout.Ring) (unit graph.Unit, err error) {
	c, err := s.Attrs.Node(ctx, s.Cent)
	if err == nil {
		c, unit, err = c.Numbers()
	}
	if err != nil || len(s.Layout.Pos) == 0 {
		return unit, fault.In("cent", err)
	}
	radius := func(v int) float64 { return s.Layout.Pos[v].Len() }
	inner, outer := 0, 0
	for v := range s.Layout.Pos {
		if radius(v) < radius(inner) {
			inner = v
		}
		if radius(v) > radius(outer) {
			outer = v
		}
	}
	from, to, reach := c.At(inner).Float(), c.At(outer).Float(), radius(outer)-radius(inner)
	at := func(r float64) float64 {
		if reach <= 1e-9*radius(outer) {
			return from
		}
		return num.Lerp(from, to, (r-radius(inner))/reach)
	}
	for v := range s.Layout.Pos {
		if !(math.Abs(at(radius(v))-c.At(v).Float()) <= 1e-6*math.Abs(to-from)) {
			return unit, fault.Inf("cent", "the rings do not stand for %q: node %q has %q where its ring has %.4g",
				s.Cent, s.Graph.ID(v), c.At(v), at(radius(v)))
		}
	}
	for i := range rings {
		rings[i].Value = at(rings[i].Radius)
	}
	return unit, nil
}
