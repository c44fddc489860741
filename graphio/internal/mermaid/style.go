package mermaid

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// declaration is a property of CSS with its value, in lower case.
type declaration struct{ property, value string }

// declarations reads the rest of a statement as `property:value, ...`. A value may hold commas.
func (s *scanner) declarations() []declaration {
	var list []declaration
	start := s.pos // of the last value
	for more := true; more; more = s.accept(",") || s.semicolonInStyle() {
		at := s.pos
		part, _, commented := strings.Cut(s.until(",;\n"), "%%")
		if property, _, ok := strings.Cut(part, ":"); ok {
			list, start = append(list, declaration{property: strings.ToLower(strings.TrimSpace(property))}), at+len(property)+1
		}
		if len(list) > 0 {
			list[len(list)-1].value = s.text[start : at+len(part)]
		}
		if commented {
			s.line()
		}
	}
	for i, d := range list {
		value := strings.ToLower(strings.ReplaceAll(d.value, `\,`, ","))
		list[i].value = strings.Trim(strings.ReplaceAll(value, "!important", ""), spaces+",")
	}
	return list
}

// semicolonInStyle passes a semicolon if another declaration follows, as in CSS.
func (s *scanner) semicolonInStyle() bool {
	after := *s
	if !after.accept(";") {
		return false
	}
	after.skipSpaces()
	after.word()
	return after.peek(":") && !after.peek(":::") && s.accept(";")
}

// extended returns a style with more declarations, which replace those of their properties.
func (d *diagram) extended(style, more []declaration) []declaration {
	d.b.Spend(len(more) * (1 + (len(style)+len(more))/8))
	style = slices.Clone(style)
	for _, m := range more {
		d.b.Spend(len(m.value) / 8)
		style = slices.DeleteFunc(style, func(old declaration) bool { return old.property == m.property })
		style = append(style, m)
	}
	return style
}

// style is what some declarations come to.
type style struct {
	graph.Paint
	font            graph.Font
	align           string
	width, height   float64
	hidden, rounded bool
}

// resolve applies to a base the classes of something, and then its own style.
func (d *diagram) resolve(paint graph.Paint, base []declaration, own styling) style {
	all := d.extended(nil, base)
	for _, name := range own.classes {
		all = d.extended(all, d.classes[name])
	}
	s := style{Paint: paint}
	fillOpacity, strokeOpacity := 1.0, 1.0
	for _, c := range d.extended(all, own.style) {
		length, isLength := richtext.Length(c.value, 1)
		switch {
		case c.property == "opacity" && isLength:
			fillOpacity, strokeOpacity, s.hidden = length, length, s.hidden || length == 0
		case c.property == "fill-opacity" && isLength:
			fillOpacity = length
		case c.property == "stroke-opacity" && isLength:
			strokeOpacity = length
		case !s.apply(c):
			d.b.NotDrawn("the style " + source.Quote(c.property+":"+c.value))
		}
	}
	s.Fill, s.Color = richtext.Faded(s.Fill, fillOpacity), richtext.Faded(s.Color, strokeOpacity)
	return s
}

// apply reports whether it has understood a declaration.
func (s *style) apply(c declaration) bool {
	length, isLength := richtext.Length(c.value, 1)
	switch c.property {
	case "fill":
		s.Fill = richtext.Color(c.value)
		return s.Fill != ""
	case "stroke":
		s.Color = richtext.Color(c.value)
		return s.Color != ""
	case "stroke-width":
		if isLength {
			s.Width = &length
		}
		return isLength
	case "stroke-dasharray":
		s.Dash = dash(c.value)
	case "rx", "ry":
		s.rounded = length > 0
	case "width", "min-width":
		s.width = pixels(c.value)
	case "height", "min-height":
		s.height = pixels(c.value)
	case "text-align":
		if among("left right", c.value) {
			s.align = c.value
		}
	case "display", "visibility":
		s.hidden = c.value == "none" || c.value == "hidden"
	case "padding", "margin", "white-space", "line-height", "cursor", "stroke-dashoffset", "stroke-linecap", "stroke-linejoin":
		// They tune Mermaid's own drawing.
	default:
		return richtext.Restyle(&s.font, c.property, c.value)
	}
	return true
}

// pixels reads a length that is not relative. Any other is 0.
func pixels(value string) float64 {
	length, _ := richtext.Length(value, 0)
	return length
}

// dash finds the nearest of our dashes to the lengths of an SVG dash array.
func dash(array string) string {
	const longestDot = 2
	lengths := strings.Fields(strings.ReplaceAll(array, ",", " "))
	switch {
	case len(lengths) == 0 || pixels(lengths[0]) == 0:
		return "solid"
	case len(lengths) > 2 && lengths[0] != lengths[2]:
		return "dot_dash"
	case pixels(lengths[0]) <= longestDot:
		return "dotted"
	}
	return "dashed"
}
