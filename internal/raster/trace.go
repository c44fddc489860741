package raster

import (
	"image/color"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// tracer turns marks into polygons in the image's pixels.
type tracer struct {
	polygons
	scale  float64
	faulty []scene.Text // to warn of

	// These are reused from mark to mark.
	path     scene.Path
	contours contours
	stroker  stroker
}

func (t *tracer) trace(marks []scene.Mark) error {
	t.edges, t.fills, t.faulty = t.edges[:0], t.fills[:0], t.faulty[:0]
	for i := range marks {
		m := &marks[i]
		if err := figure.CheckMark(m); err != nil {
			return err
		}
		text, isText := m.Shape.(scene.Text)
		if isText {
			t.contours.flatten(t.glyphs(text), t.scale)
			t.stroke(m) // a halo lies behind its text
			t.fill(m)
			continue
		}
		t.path = figure.AppendPath(t.path[:0], m.Shape)
		t.contours.flatten(t.path, t.scale)
		t.fill(m)
		t.stroke(m)
	}
	return nil
}

func (t *tracer) glyphs(text scene.Text) scene.Path {
	clean, replaced := text, false
	clean.Content, replaced = figure.Clean(text.Content)
	path, ok := clean.Outline()
	if replaced || !ok {
		t.faulty = append(t.faulty, text)
	}
	return path
}

func (t *tracer) fill(m *scene.Mark) {
	if !figure.Filled(m) {
		return
	}
	for points := range t.contours.all {
		t.add(points)
	}
	t.finish(m.Style.Fill.Light)
}

func (t *tracer) stroke(m *scene.Mark) {
	if !figure.Stroked(m) {
		return
	}
	s := &t.stroker
	s.out, s.radius, s.dashes = &t.polygons, num.Half(num.Mul(m.Style.Width, t.scale)), figure.Dashes(m.Style)
	for i := range s.dashes {
		s.dashes[i] = num.Mul(s.dashes[i], t.scale)
	}
	for points, closed := range t.contours.all {
		s.stroke(points, closed)
	}
	t.finish(m.Style.Stroke.Light)
}

// polygons is areas to fill, one after another, within the height of an image.
type polygons struct {
	height float64
	edges  []edge
	fills  []fill
}

// edge is a side of a polygon that is not level.
type edge struct {
	top, bottom float64
	x, slope    float64 // at the top, and its change for each row
	winding     float64 // 1 if the side runs down, else -1
}

// fill is an area in one colour.
type fill struct {
	end         int // of its edges, which start where those of the fill before it end
	top, bottom float64
	color       color.NRGBA
}

// add adds a polygon to the area that is being made.
func (p *polygons) add(points []scene.Point) {
	for i, from := range points {
		p.addSide(from, points[(i+1)%len(points)])
	}
}

// addSide drops what lies above or below the image.
func (p *polygons) addSide(a, b scene.Point) {
	winding := 1.0
	if a.Y > b.Y {
		a, b, winding = b, a, -1
	}
	const level = 1e-9 // a rise that covers nothing, and whose slope could overflow
	top, bottom := max(a.Y, 0), min(b.Y, p.height)
	if bottom-top < level {
		return
	}
	slope := (b.X - a.X) / (b.Y - a.Y)
	p.edges = append(p.edges, edge{top, bottom, a.X + num.Mul(top-a.Y, slope), slope, winding})
}

// finish ends the area that is being made.
func (p *polygons) finish(c color.NRGBA) {
	f, start := fill{end: len(p.edges), top: p.height, color: c}, 0
	if len(p.fills) > 0 {
		start = p.fills[len(p.fills)-1].end
	}
	for _, e := range p.edges[start:] {
		f.top, f.bottom = min(f.top, e.top), max(f.bottom, e.bottom)
	}
	p.fills = append(p.fills, f)
}
