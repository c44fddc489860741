// Package gexf reads Gephi's Graph Exchange XML Format, versions 1.0 to 1.3.
// A dynamic graph is read as the union of its times.
package gexf

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/graphio/internal/source"
)

type attribute struct {
	title    string
	kind     graph.Kind
	fallback graph.Value
}

// class is the nodes or the edges, with the attributes declared for them.
type class struct {
	attrs     *build.Attrs
	declared  map[string]attribute
	titles    map[string]bool
	defaults  []attribute
	opacities map[int]float64 // of the colours that are not opaque, by row
}

func newClass(attrs *build.Attrs) class {
	return class{attrs: attrs, declared: map[string]attribute{}, titles: map[string]bool{}, opacities: map[int]float64{}}
}

type reader struct {
	b            *build.Builder
	nodes, edges class
}

// Read reads a file's graph.
func Read(b *build.Builder) {
	r := reader{b, newClass(&b.Nodes), newClass(&b.Edges)}
	graphs := 0
	markup.Document(b, "gexf", func(root *markup.Element) {
		for el := range root.Children() {
			if el.Name != "graph" {
				continue
			}
			if graphs++; graphs > 1 {
				b.Warn(el.At, "only the first graph of the file is read")
				continue
			}
			b.Directed = r.isDirected(el, cmp.Or(el.Attr("defaultedgetype"), "undirected"))
			for part := range el.Children() {
				r.part(part, "")
			}
		}
	})
	if graphs == 0 {
		b.Fail(source.Nowhere, "found no <graph> in this GEXF file")
	}
	for _, name := range timeAttrs {
		b.Nodes.Infer(r.nodes.unclaimed(name))
		b.Edges.Infer(r.edges.unclaimed(name))
	}
	r.settleLabels(&b.Nodes, b.NumNodes(), b.ID)
	r.settleLabels(&b.Edges, b.NumEdges(), func(int) string { return "" })
	b.DefaultWeight(nil) // Gephi leaves out a weight of 1
	r.readLooks()
}

// labelData is the name of an attribute whose title is "label", while elements have labels too.
const labelData = "data.label"

// settleLabels makes such an attribute the label, unless that would lose an
// element's own. One that only repeats the id is no loss.
func (r *reader) settleLabels(attrs *build.Attrs, rows int, id func(row int) string) {
	if !attrs.Has(labelData) {
		return
	}
	for row := range rows {
		own, data := attrs.Get(row, "label").String(), attrs.Get(row, labelData).String()
		if own != "" && data != "" && own != data && own != id(row) {
			r.b.Warn(source.Nowhere, `the attribute "label" differs from the labels, so it is called %q`, labelData)
			return
		}
	}
	for row := range rows {
		if data := attrs.Get(row, labelData); data.Kind() != graph.Missing {
			attrs.Set(row, "label", data)
		}
	}
	attrs.Remove(labelData)
}

var timeAttrs = [...]string{"start", "end", "timestamp"}

func (r *reader) isDirected(el *markup.Element, edgeType string) bool {
	switch strings.ToLower(edgeType) {
	case "directed", "dir":
		return true
	case "undirected", "mutual", "sim", "dou":
	default:
		r.b.Fail(el.At, "an edge type must be directed, undirected or mutual, not %s", source.Quote(edgeType))
	}
	return false
}

// part reads a list of attributes, nodes or edges, in the graph or in the node parent.
func (r *reader) part(list *markup.Element, parent string) {
	c := &r.nodes
	if list.Attr("class") == "edge" {
		c = &r.edges
	}
	for el := range list.Children() {
		switch r.b.At = el.At; el.Name {
		case "attribute":
			r.declare(el, c)
		case "node":
			id := el.Need("id")
			v := r.b.Declare(id)
			r.b.Nodes.SetText(v, r.nodes.unclaimed("cluster"), cmp.Or(el.Attr("pid"), parent))
			r.content(el, &r.nodes, v, id)
		case "edge":
			e := r.b.Edge(r.b.Node(el.Need("source")), r.b.Node(el.Need("target")))
			if edgeType := el.Attr("type"); edgeType != "" {
				r.b.Direct(e, r.isDirected(el, edgeType))
			}
			r.number(el, "weight", &r.edges, e, "weight")
			r.b.Edges.SetText(e, r.edges.unclaimed("kind"), el.Attr("kind"))
			r.content(el, &r.edges, e, "")
		}
	}
}

func (r *reader) declare(el *markup.Element, c *class) {
	id := el.Need("id")
	a := attribute{title: cmp.Or(el.Attr("title"), id), kind: build.KindOf(el.Attr("type"))}
	if a.title == "label" {
		a.title = labelData
	}
	for child := range el.Children() {
		if child.Name == "default" {
			a.fallback = r.b.Declared(child.At, a.title, child.Text(nil), a.kind)
			c.defaults = append(c.defaults, a)
		}
	}
	c.declared[id], c.titles[a.title] = a, true
}

// content reads what nodes and edges have in common.
func (r *reader) content(el *markup.Element, c *class, row int, id string) {
	c.attrs.SetText(row, "label", el.Attr("label"))
	for _, name := range timeAttrs {
		c.attrs.SetText(row, c.unclaimed(name), el.Attr(name))
	}
	for _, a := range c.defaults {
		c.attrs.Set(row, a.title, a.fallback)
	}
	for child := range el.Children() {
		switch child.Name {
		case "attvalues":
			r.values(child, c, row)
		case "position": // Gephi's y points up
			for _, axis := range [...]string{"x", "y", "z"} {
				r.number(child, axis, c, row, c.unclaimed(axis))
			}
		case "size", "thickness":
			r.number(child, "value", c, row, c.unclaimed(child.Name))
		case "shape":
			c.attrs.SetText(row, c.unclaimed("shape"), child.Attr("value"))
		case "color":
			c.attrs.SetText(row, c.unclaimed("color"), r.color(child))
			c.noteOpacity(child, row)
		case "nodes", "edges":
			r.part(child, id)
		case "spells", "slices":
			r.warnOfTime(child)
		case "parents":
			r.b.Warn(child.At, "lists of parents are left out")
		}
	}
}

// unclaimed is the name for one of GEXF's own values: "gexf.size" if "size" is data.
func (c *class) unclaimed(name string) string {
	if c.titles[name] {
		return "gexf." + name
	}
	return name
}

func (r *reader) number(el *markup.Element, from string, c *class, row int, name string) {
	if text, ok := el.Lookup(from); ok {
		c.attrs.Set(row, name, r.b.Declared(el.At, name, text, graph.Float))
	}
}

func (r *reader) color(el *markup.Element) string {
	if hex := el.Attr("hex"); hex != "" {
		return hex
	}
	color := "#"
	for _, channel := range [...]string{"r", "g", "b"} {
		level := graph.ParseNumber(el.Attr(channel)).Float()
		if !(0 <= level && level <= 255) {
			r.b.Warn(el.At, "colours whose r, g and b are not from 0 to 255 are left out")
			return ""
		}
		color += fmt.Sprintf("%02x", int(level))
	}
	return color
}

func (r *reader) values(list *markup.Element, c *class, row int) {
	for el := range list.Children() {
		id := cmp.Or(el.Attr("for"), el.Attr("id"))
		a, ok := c.declared[id]
		switch {
		case ok:
		case id == "weight":
			a = attribute{title: id, kind: graph.Float}
		default:
			a = attribute{title: id, kind: graph.Text}
			r.b.Warn(el.At, "attribute %s is not declared, so it is read as text", source.Quote(id))
		}
		if len(el.Attrs) > 2 {
			r.warnOfTime(el)
		}
		c.attrs.Set(row, a.title, r.b.Declared(el.At, a.title, el.Need("value"), a.kind))
	}
}

func (r *reader) warnOfTime(el *markup.Element) {
	r.b.Warn(el.At, "the graph changes over time; it is read with all its nodes and edges, and the last value of each attribute")
}
