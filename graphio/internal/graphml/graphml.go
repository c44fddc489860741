// Package graphml reads and writes GraphML (Brandes and others, "GraphML
// progress report", 2001), with the positions and looks that yEd and Gephi add to it.
package graphml

import (
	"cmp"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/graphio/internal/source"
)

// key is a declared attribute.
type key struct {
	name     string
	kind     graph.Kind
	fallback graph.Value
}

// domain is the nodes or the edges, with the keys for them.
type domain struct {
	attrs    *build.Attrs
	keys     map[string]*key
	defaults []*key
	untyped  map[string]bool // the attributes that no key declares
}

type reader struct {
	b            *build.Builder
	nodes, edges domain
	nesting
	framed map[int]bool // the nodes that yEd draws
}

// Read reads the first graph of a file. The nodes of a nested graph join it,
// as a group, and with the node that holds them as their cluster.
func Read(b *build.Builder) {
	r := reader{b: b, nesting: nesting{holder: map[int]int{}, holds: map[int]bool{}}, framed: map[int]bool{}}
	r.nodes = domain{attrs: &b.Nodes, keys: map[string]*key{}, untyped: map[string]bool{}}
	r.edges = domain{attrs: &b.Edges, keys: map[string]*key{}, untyped: map[string]bool{}}
	graphs := 0
	markup.Document(b, "graphml", func(root *markup.Element) {
		for el := range root.Children() {
			switch el.Name {
			case "desc":
				b.Verbatim = el.Text(nil) == description
			case "key":
				if graphs > 0 {
					b.Warn(el.At, "keys that follow the graph are ignored, so attributes go by the keys' ids")
				}
				r.key(el)
			case "graph":
				if graphs++; graphs > 1 {
					b.Warn(el.At, "only the first graph of the file is read")
					continue
				}
				b.Directed = r.isDirected(el, false)
				r.graph(el, b.Directed, noHolder)
			}
		}
	})
	if graphs == 0 {
		b.Fail(source.Nowhere, "found no <graph> in this GraphML file")
	}
	for _, d := range []domain{r.nodes, r.edges} {
		for name := range d.untyped { // each on its own, so in any order
			d.attrs.Infer(name)
		}
	}
	if !b.Verbatim {
		readGephiLooks(b)
	}
	if len(r.framed) > 0 && len(r.framed) == b.NumNodes() {
		b.Look.Arrangement = "given"
	}
	r.addGroups()
}

func (r *reader) key(el *markup.Element) {
	id := el.Need("id")
	name, named := el.Lookup("attr.name")
	k := &key{name: name, kind: build.KindOf(el.Attr("attr.type"))}
	if !named {
		k.name = id
	} else if name == "Edge Label" && !r.b.Verbatim { // Gephi
		k.name = "label"
	}
	owner := cmp.Or(el.Attr("for"), "all")
	for child := range el.Children() {
		if child.Name == "default" {
			markedUp := false
			if text := child.Text(func(*markup.Element) { markedUp = true }); !markedUp && text != "" {
				k.fallback = r.b.Declared(child.At, k.name, text, k.kind)
			}
		}
	}
	for what, d := range map[string]*domain{"node": &r.nodes, "edge": &r.edges} {
		if owner != what && owner != "all" {
			continue
		}
		if d.keys[id] = k; k.fallback.Kind() != graph.Missing {
			d.defaults = append(d.defaults, k)
		}
		if r.b.Verbatim {
			d.attrs.Declare(k.name)
		}
	}
}

func (r *reader) isDirected(g *markup.Element, otherwise bool) bool {
	switch value := g.Attr("edgedefault"); strings.ToLower(value) {
	case "directed":
		return true
	case "undirected":
		return false
	case "":
	default:
		r.b.Fail(g.At, `edgedefault must be "directed" or "undirected", not %s`, source.Quote(value))
	}
	return otherwise
}

func (r *reader) graph(g *markup.Element, directed bool, holder int) {
	b, cluster := r.b, ""
	if holder != noHolder {
		cluster = cmp.Or(b.Nodes.Get(holder, "label").String(), b.ID(holder))
	}
	for el := range g.Children() {
		switch b.At = el.At; el.Name {
		case "node":
			v := b.Declare(el.Need("id"))
			b.Nodes.SetText(v, "cluster", cluster)
			r.place(v, holder)
			r.content(el, &r.nodes, v, func(inner *markup.Element) { r.graph(inner, r.isDirected(inner, directed), v) })
		case "edge":
			e := b.Edge(b.Node(el.Need("source")), b.Node(el.Need("target")))
			if own, ok := el.Lookup("directed"); ok {
				b.Direct(e, b.Declared(el.At, "directed", own, graph.Bool).Float() == 1)
			} else if directed != b.Directed {
				b.Direct(e, directed)
			}
			r.content(el, &r.edges, e, func(inner *markup.Element) { r.graph(inner, r.isDirected(inner, directed), holder) })
		case "hyperedge":
			b.Warn(el.At, "hyperedges are left out")
		case "locator":
			b.Warn(el.At, "graphs in other files are left out")
		}
	}
}

// content reads the attributes of a node or edge, and passes on any graph in it.
func (r *reader) content(el *markup.Element, d *domain, row int, nested func(*markup.Element)) {
	for _, k := range d.defaults {
		d.attrs.Set(row, k.name, k.fallback)
	}
	for _, a := range el.Attrs {
		if !slices.Contains([]string{"id", "source", "target", "directed", "xmlns"}, a.Name) && !strings.ContainsAny(a.Name, ":.") {
			d.setUntyped(row, a.Name, a.Value)
		}
	}
	for child := range el.Children() {
		switch child.Name {
		case "data":
			r.data(child, d, row)
		case "desc":
			d.attrs.SetText(row, "description", child.Text(nil))
		case "graph":
			nested(child)
		}
	}
}

func (d *domain) setUntyped(row int, name, text string) {
	if d.attrs.SetText(row, name, text); name != "label" {
		d.untyped[name] = true
	}
}

func (r *reader) data(el *markup.Element, d *domain, row int) {
	drawn := drawing{b: r.b}
	text := el.Text(drawn.read)
	switch k := d.keys[el.Need("key")]; {
	case drawn.found:
		if drawn.classic && d == &r.nodes {
			drawn.look.storeNode(r.b, row)
			r.framed[row] = true
		} else if drawn.classic {
			drawn.look.storeEdge(r.b, row)
		}
		if !drawn.store(d.attrs, row, d == &r.nodes) && k != nil && k.name != el.Attr("key") && !drawn.styled {
			r.b.Warn(el.At, "values that hold markup, as this one of %s does, are left out", source.Quote(k.name))
		}
	case k == nil:
		d.setUntyped(row, el.Attr("key"), text)
	case text != "" || r.b.Verbatim:
		d.attrs.Set(row, k.name, r.b.Declared(el.At, k.name, text, k.kind))
	}
}
