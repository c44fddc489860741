package graphml

import (
	"cmp"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/internal/num"
)

// drawing is what yEd and yEd Live put in a data element.
type drawing struct {
	found, styled bool // any markup; any that only sets a look
	labels        []string
	placed        bool
	x, y          float64 // the centre, with y down
	color         string

	b       *build.Builder
	classic bool // it is of the desktop yEd, whose look is read
	look    appearance
}

func (d *drawing) read(el *markup.Element) {
	d.found = true
	d.classic = d.classic || el.Name == "Geometry" || el.Name == "LineStyle" || el.Name == "NodeLabel" || el.Name == "EdgeLabel"
	d.look.read(d.b, el)
	switch el.Name {
	case "NodeLabel", "EdgeLabel", "Label.Text":
		d.addLabel(d.look.text(d.b, el))
	case "Label":
		d.addLabel(el.Attr("Text"))
	case "Geometry":
		d.place(el, "x", "y", "width", "height")
	case "RectD":
		d.place(el, "X", "Y", "Width", "Height")
	case "Fill":
		d.color = cmp.Or(d.color, el.Attr("color"))
	case "Realizers": // a group, open and closed; the first is the open one
		for first := range el.Children() {
			d.read(first)
			break
		}
		return
	}
	d.styled = d.styled || strings.Contains(el.Name, "Style") || strings.Contains(el.Name, "State")
	for child := range el.Children() {
		d.read(child)
	}
}

func (d *drawing) addLabel(text string) {
	if text = strings.TrimSpace(text); text != "" {
		d.labels = append(d.labels, text)
	}
}

func (d *drawing) place(box *markup.Element, x, y, width, height string) {
	centre := func(corner, size string) float64 {
		return graph.ParseNumber(box.Attr(corner)).Float() + num.Mul(0.5, graph.ParseNumber(cmp.Or(box.Attr(size), "0")).Float())
	}
	if !d.placed {
		d.placed, d.x, d.y = true, centre(x, width), centre(y, height)
	}
}

// store sets what was found, and reports whether that was anything.
func (d *drawing) store(attrs *build.Attrs, row int, isNode bool) bool {
	attrs.SetText(row, "label", strings.Join(d.labels, "\n"))
	if d.placed && isNode {
		attrs.Set(row, "x", graph.ValueOf(d.x))
		attrs.Set(row, "y", graph.ValueOf(-d.y))
	}
	if attrs.Get(row, "color").Kind() == graph.Missing {
		attrs.SetText(row, "color", d.color)
	}
	return d.labels != nil || d.placed
}
