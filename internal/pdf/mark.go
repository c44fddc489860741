package pdf

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/scene"
)

const opaque = 0xff

// state is what the page's graphics state holds, so that only changes are written.
type state struct {
	fill, stroke color.NRGBA
	width        float64
	dash         [4]float64
}

func (w *writer) mark(m *scene.Mark) {
	if text, ok := m.Shape.(scene.Text); ok {
		w.text(m, text)
		w.link(m, nil)
		return
	}
	w.path = figure.AppendPath(w.path[:0], m.Shape)
	if len(w.path) == 0 {
		return
	}
	w.link(m, w.path)
	filled, stroked := figure.Filled(m), figure.Stroked(m)
	if filled {
		w.setFill(m.Style)
	}
	if stroked {
		w.setStroke(m.Style)
	}
	if filled && stroked && w.state.stroke.A == opaque { // a translucent one would knock the fill out
		w.content.paint(w.path, "B")
		return
	}
	if filled {
		w.content.paint(w.path, "f")
	}
	if stroked {
		w.content.paint(w.path, "S")
	}
}

// paint adds a path and the operator that paints it.
func (c *content) paint(path scene.Path, operator string) {
	if len(path) == 0 {
		return
	}
	for _, s := range path {
		switch s.Op {
		case scene.Move:
			c.numbers(fine, s.To.X, s.To.Y)
			c.raw("m ")
		case scene.Draw:
			c.numbers(fine, s.To.X, s.To.Y)
			c.raw("l ")
		case scene.Curve:
			c.numbers(fine, s.C1.X, s.C1.Y, s.C2.X, s.C2.Y, s.To.X, s.To.Y)
			c.raw("c ")
		case scene.Close:
			c.raw("h ")
		}
	}
	c.raw(operator)
	c.raw("\n")
}

func (w *writer) setFill(s scene.Style) { w.setColor(&w.state.fill, s.Fill.Light, "rg ", "ca") }

func (w *writer) setStroke(s scene.Style) {
	w.setColor(&w.state.stroke, s.Stroke.Light, "RG ", "CA")
	// A width of 0 would mean the thinnest line that a device can draw.
	if width := max(s.Width, 1/float64(fine)); width != w.state.width {
		w.state.width = width
		w.content.numbers(fine, width)
		w.content.raw("w ")
	}
	if s.Dash != w.state.dash {
		w.state.dash = s.Dash
		w.content.raw("[" + numbers(fine, figure.Dashes(s)...) + "] 0 d ")
	}
}

// setColor changes the colour of fills or of strokes, by the operator and the key of
// its opacity. A graphics state is named by that key and its value out of 255.
func (w *writer) setColor(current *color.NRGBA, c color.NRGBA, operator, key string) {
	if c.R != current.R || c.G != current.G || c.B != current.B {
		w.content.numbers(finer, float64(c.R)/opaque, float64(c.G)/opaque, float64(c.B)/opaque)
		w.content.raw(operator)
	}
	if c.A != current.A {
		name := key + strconv.Itoa(int(c.A))
		if at, found := slices.BinarySearch(w.opacities, name); !found {
			w.opacities = slices.Insert(w.opacities, at, name)
		}
		w.content.raw("/" + name + " gs ")
	}
	*current = c
}

// opacityState defines a graphics state that setColor has named.
func opacityState(name string) string {
	alpha, _ := strconv.Atoi(name[2:])
	return fmt.Sprintf("/%s<</%s %s>>", name, name[:2], numbers(finer, float64(alpha)/opaque))
}
