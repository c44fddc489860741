// Package svgtest reads a figure back, for tests. It fails the test unless the
// SVG is well-formed and keeps the rules that let it stand in any page.
package svgtest

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// T is what both testing and rapid offer.
type T interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Figure is a parsed SVG.
type Figure struct {
	Source string
	Root   Element
	Marks  []Element // shapes and texts, in order
}

// Element is a shape or a text, with the attributes that it inherits.
type Element struct {
	Tag     string
	Layer   string // the class of its top group, without "netfig-"
	Attr    map[string]string
	Text    string // lines joined by "\n"
	Tooltip string
}

// Num is a numeric attribute, or 0.
func (e Element) Num(name string) float64 {
	x, _ := strconv.ParseFloat(e.Attr[name], 64)
	return x
}

// Render writes a figure and parses it.
func Render(t T, figure io.WriterTo) Figure {
	t.Helper()
	var b bytes.Buffer
	if _, err := figure.WriteTo(&b); err != nil {
		t.Fatalf("rendering: %v", err)
	}
	f := Figure{Source: b.String()}
	if strings.Contains(f.Source, "\n\n") {
		t.Fatalf("the SVG has a blank line")
	}
	open := []*Element{{Attr: map[string]string{}}}
	for d := xml.NewDecoder(&b); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return f
		} else if err != nil {
			t.Fatalf("the SVG is not well-formed: %v", err)
		}
		switch top := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			open = append(open, child(t, top, token))
		case xml.CharData:
			top.Text += string(token)
		case xml.EndElement:
			open = open[:len(open)-1]
			f.close(top, open[len(open)-1])
		}
	}
}

func child(t T, parent *Element, tag xml.StartElement) *Element {
	t.Helper()
	e := &Element{Tag: tag.Name.Local, Layer: parent.Layer, Attr: maps.Clone(parent.Attr), Tooltip: parent.Tooltip}
	if !slices.Contains(strings.Fields("svg g a title desc style rect circle path text tspan animate animateTransform"), e.Tag) {
		t.Fatalf("the SVG has a %s element", e.Tag)
	}
	for _, a := range tag.Attr {
		name := a.Name.Local
		if name == "id" || name == "dominant-baseline" || strings.HasPrefix(name, "on") {
			t.Fatalf("a %s element has the attribute %s", e.Tag, name)
		}
		if e.Attr[name] = a.Value; name == "class" && parent.Tag == "svg" {
			e.Layer = strings.TrimPrefix(strings.Fields(a.Value)[0], "netfig-")
		}
	}
	return e
}

func (f *Figure) close(e, parent *Element) {
	switch e.Tag {
	case "svg":
		f.Root = *e
	case "title":
		if parent.Tag != "svg" {
			parent.Tooltip = e.Text
		}
	case "tspan":
		if parent.Text != "" {
			parent.Text += "\n"
		}
		parent.Text += e.Text
	case "rect", "circle", "path", "text":
		f.Marks = append(f.Marks, *e)
	}
}

// Find lists the elements with a tag in the layers of a class, such as "nodes".
func (f Figure) Find(layer, tag string) []Element {
	return slices.DeleteFunc(slices.Clone(f.Marks), func(e Element) bool { return e.Layer != layer || e.Tag != tag })
}

// Values lists an attribute of the elements that Find gives.
func (f Figure) Values(layer, tag, attr string) (values []string) {
	for _, e := range f.Find(layer, tag) {
		values = append(values, e.Attr[attr])
	}
	return values
}

// Texts lists the texts in the layers of a class.
func (f Figure) Texts(layer string) (texts []string) {
	for _, e := range f.Find(layer, "text") {
		texts = append(texts, e.Text)
	}
	return texts
}
