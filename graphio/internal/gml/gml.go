// Package gml reads the Graph Modelling Language (Himsolt, "GML: A portable
// graph file format"), as igraph, networkx, Gephi, yEd and Graphviz write it.
package gml

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

type reader struct {
	lexer
	b      *build.Builder
	yDown  bool
	fields []field // of the current node or edge
}

// field is a value of a node or edge. One in a nested list is named "list.key".
type field struct {
	name string
	token
}

// Read reads the first graph of a file.
func Read(b *build.Builder) {
	r := reader{lexer: lexer{src: b.Source}, b: b}
	found := false
	r.list(0, func(key string, value token) {
		switch {
		case strings.EqualFold(key, "creator"):
			creator := strings.ToLower(value.text)
			r.yDown = strings.Contains(creator, "yfiles") || strings.Contains(creator, "cytoscape")
			r.skip(value, 1)
		case strings.EqualFold(key, "graph") && value.kind == open && !found:
			found = true
			r.list(1, r.graphEntry)
		case strings.EqualFold(key, "graph"):
			b.Warn(value.at, "only the first graph of the file is read")
			fallthrough
		default:
			r.skip(value, 1)
		}
	})
	if !found {
		b.Fail(source.Nowhere, `found no "graph [" in this GML file`)
	}
	b.WeighByValue()
	readLooks(b)
}

// list visits each key and value up to the end of the list. If the value opens
// a list, visit must read it.
func (r *reader) list(depth int, visit func(key string, value token)) {
	r.b.CheckDepth(r.pos, depth)
	for {
		key := r.next()
		if depth == 0 && key.kind == end || depth > 0 && key.kind == closing {
			return
		}
		if key.kind != word || !isKey(key.text) {
			r.b.Expected(key.at, `a key or "]"`)
		}
		value := r.next()
		if value.kind == end || value.kind == closing {
			r.b.Expected(value.at, "a value for "+source.Quote(key.text))
		}
		r.b.At = key.at
		visit(key.text, value)
	}
}

func (r *reader) skip(value token, depth int) {
	if value.kind == open {
		r.list(depth, func(_ string, inner token) { r.skip(inner, depth+1) })
	}
}

func (r *reader) graphEntry(key string, value token) {
	switch key = strings.ToLower(key); {
	case key == "directed":
		r.b.Directed = r.flag(value)
	case key == "node" && value.kind == open:
		r.readFields()
		r.store(&r.b.Nodes, r.b.Declare(r.takeID("node", "id")))
	case key == "edge" && value.kind == open:
		r.readFields()
		e := r.b.Edge(r.b.Node(r.takeID("edge", "source")), r.b.Node(r.takeID("edge", "target")))
		if directed, ok := r.take("directed"); ok {
			r.b.Direct(e, r.flag(directed))
		}
		r.store(&r.b.Edges, e)
	default:
		r.skip(value, 2)
	}
}

func (r *reader) flag(t token) bool {
	v, ok := build.Parse(t.text, graph.Bool)
	if !ok {
		r.b.Expected(t.at, "0 or 1")
	}
	return v.Float() == 1
}

func (r *reader) readFields() {
	at := r.b.At
	r.fields = r.fields[:0]
	r.flatten("", 2)
	r.b.At = at
}

func (r *reader) flatten(prefix string, depth int) {
	r.list(depth, func(key string, value token) {
		r.b.Spend(len(prefix) / 16)
		if value.kind == open {
			r.flatten(prefix+key+".", depth+1)
		} else if value.text != "_networkx_list_start" {
			r.fields = append(r.fields, field{prefix + key, value})
		}
	})
}

// take removes a field and returns it.
func (r *reader) take(name string) (token, bool) {
	i := slices.IndexFunc(r.fields, func(f field) bool { return strings.EqualFold(f.name, name) })
	if i < 0 {
		return token{}, false
	}
	t := r.fields[i].token
	r.fields = slices.Delete(r.fields, i, i+1)
	return t, true
}

func (r *reader) takeID(of, name string) string {
	t, ok := r.take(name)
	if !ok {
		r.b.Fail(r.b.At, "this %s has no %s", of, name)
	}
	return t.text
}

// store sets the fields as attributes. A repeated key is a list, kept as text.
func (r *reader) store(table *build.Attrs, row int) {
	var lists map[string][]string
	for _, f := range r.fields {
		name, v := f.name, f.value()
		switch {
		case name == "LabelGraphics.text":
			if table.Get(row, "label").String() == "" {
				table.Set(row, "label", v)
			}
			continue
		case strings.HasPrefix(name, "LabelGraphics."), strings.HasPrefix(name, "graphics.Line."):
			continue // the font and the bends of another drawing
		case name == "graphics.y" && r.yDown:
			name, v = "y", graph.ValueOf(-v.Float())
		case name == "graphics.x", name == "graphics.y", name == "graphics.z":
			name = strings.TrimPrefix(name, "graphics.")
		case name == "label" || name == "x" || name == "y":
		default:
			if earlier := table.Get(row, name); earlier.Kind() != graph.Missing {
				if lists == nil {
					lists = map[string][]string{}
				}
				if lists[name] == nil {
					lists[name] = []string{earlier.String()}
				}
				lists[name] = append(lists[name], v.String())
			}
		}
		table.Set(row, name, v)
	}
	for name, items := range lists { // the columns exist, so their order is set
		table.Set(row, name, graph.ValueOf(strings.Join(items, ", ")))
	}
}
