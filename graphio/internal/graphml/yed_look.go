package graphml

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/graphio/internal/viz"
)

// appearance is the look that yEd gives a node or edge. Its defaults, which are thin
// black lines and black text in 12 points, are left to the theme.
type appearance struct {
	graph.Paint
	shape         string
	width, height float64
	label         graph.Label
	// labelled is set if it has a label, even a blank one, and beside if one stands outside its node.
	labelled, beside bool
	arrows           *[2]string // at the source and the target
}

const yEdFontSize = 12

// length reads an attribute in pixels. It is 0 if that is not set.
func length(el *markup.Element, name string) float64 {
	pixels, _ := richtext.Length(el.Attr(name), 0)
	return pixels
}

func unlessBlack(b *build.Builder, color string) string {
	if hex := viz.Color(b, color); hex != "#000000" {
		return hex
	}
	return ""
}

// read notes what an element says in its attributes.
func (a *appearance) read(b *build.Builder, el *markup.Element) {
	switch el.Name {
	case "Geometry":
		a.width, a.height = length(el, "width"), length(el, "height")
	case "Fill":
		if el.Attr("transparent") != "true" {
			a.Fill = cmp.Or(a.Fill, viz.Color(b, el.Attr("color")))
		}
	case "BorderStyle", "LineStyle":
		a.Color, a.Dash = unlessBlack(b, el.Attr("color")), viz.Dash(el.Attr("type"))
		if width := length(el, "width"); el.Attr("hasColor") == "false" {
			a.Width = new(0.0)
		} else if width > 1 {
			a.Width = &width
		}
	case "Shape":
		a.shape = shapeOf(b, el.Attr("type"))
	case "GenericNode":
		if _, name, ok := strings.Cut(el.Attr("configuration"), "com.yworks.flowchart."); ok {
			a.shape = shapeOf(b, name)
		}
	case "ImageNode", "SVGNode":
		b.NotDrawn("images")
	case "Arrows":
		a.arrows = &[2]string{el.Attr("source"), el.Attr("target")}
	}
}

// text reads a label, which is HTML if it starts with that tag, and returns it without its styles.
func (a *appearance) text(b *build.Builder, el *markup.Element) string {
	style := el.Attr("fontStyle")
	font := graph.Font{Color: unlessBlack(b, el.Attr("textColor")), Bold: strings.Contains(style, "bold"), Italic: strings.Contains(style, "italic")}
	if size := length(el, "fontSize"); size >= 1 && size != yEdFontSize {
		font.Size = size
	}
	beside := slices.Contains([]string{"sides", "corners", "sandwich", "eight_pos"}, el.Attr("modelName"))
	text := strings.TrimSpace(el.Text(nil))
	label := richtext.Plain(text, font)
	if strings.HasPrefix(strings.ToLower(text), "<html") {
		label = richtext.HTML(text, font, b.NotDrawn)
		text = label.Text()
	}
	a.label.Lines, a.beside = append(a.label.Lines, label.Lines...), a.beside || beside && text != ""
	a.labelled = true
	return text
}

func shapeOf(b *build.Builder, name string) string {
	switch name {
	case "rectangle", "process":
		return "box"
	case "roundrectangle":
		return "rounded"
	case "ellipse", "start1", "start2", "onPageReference":
		return "ellipse"
	case "diamond", "decision":
		return "diamond"
	case "hexagon", "preparation":
		return "hexagon"
	case "parallelogram", "data":
		return "parallelogram"
	case "triangle", "octagon", "document", "cloud", "card", "delay", "display":
		return name
	case "terminator":
		return "stadium"
	case "dataBase":
		return "cylinder"
	case "predefinedProcess":
		return "subroutine"
	case "rectangle3d":
		return "box3d"
	case "trapezoid":
		return "trapezium"
	case "trapezoid2", "manualOperation":
		return "trapezium_down"
	case "star5", "star6", "star8":
		return "star"
	}
	b.NotDrawn("the shape " + source.Quote(name))
	return ""
}

func (a *appearance) storeNode(b *build.Builder, v int) {
	look := b.NodeLook(v)
	look.Paint, look.Shape, look.MinWidth, look.MinHeight = a.Paint, a.shape, a.width, a.height
	look.Radius = math.Sqrt(a.width*a.height) / 2
	if a.beside {
		look.Label, look.Outside = &graph.Label{}, a.label
	} else if a.labelled {
		look.Label = richtext.UnlessPlain(a.label, cmp.Or(a.label.Text(), b.ID(v)))
	}
}

func (a *appearance) storeEdge(b *build.Builder, e int) {
	look := b.EdgeLook(e)
	look.Paint, look.Label = a.Paint, richtext.UnlessPlain(a.label, a.label.Text())
	if a.arrows == nil {
		return
	}
	from, to := a.arrows[0] != "none" && a.arrows[0] != "", a.arrows[1] != "none" && a.arrows[1] != ""
	look.Arrow = "none"
	switch {
	case from && to:
		look.Arrow = "both"
	case from:
		look.Arrow = "from"
	case to:
		look.Arrow = "to"
	}
	look.From.Head, look.To.Head = headOf(b, a.arrows[0]), headOf(b, a.arrows[1])
}

func headOf(b *build.Builder, name string) string {
	switch name {
	case "", "none", "standard", "delta", "short", "convex":
		return ""
	case "white_delta":
		return "open"
	case "plain", "concave":
		return "vee"
	case "diamond":
		return "diamond"
	case "white_diamond":
		return "open_diamond"
	case "circle":
		return "dot"
	case "transparent_circle", "crows_foot_optional":
		return "open_dot"
	case "t_shape", "dash", "crows_foot_one":
		return "tee"
	case "crows_foot_many":
		return "crow"
	case "crows_foot_one_mandatory":
		return "tee+tee"
	case "crows_foot_one_optional":
		return "tee+open_dot"
	case "crows_foot_many_mandatory":
		return "crow+tee"
	case "crows_foot_many_optional":
		return "crow+open_dot"
	}
	b.NotDrawn("the arrowhead " + source.Quote(name))
	return ""
}
