package spec

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
)

// inlineGraph builds the graph of the lists nodes and edges.
func inlineGraph(v *value, o graphio.Options) (*graph.Graph, error) {
	if idle := v.without("nodes", "edges", "directed", "time", "date_order").entries; len(idle) > 0 && o.Nodes == "" {
		return nil, idle[0].key.errorf("%s is an option for files, and this graph has none", idle[0].key.text)
	}
	g := graph.New()
	g.SetDirected(o.Directed != nil && *o.Directed)
	if nodes := v.get("nodes"); nodes != nil && nodes.kind == list {
		if err := addNodes(g, nodes); err != nil {
			return nil, err
		}
	}
	if edges := v.get("edges"); edges != nil {
		return g, addEdges(g, edges)
	}
	return g, nil
}

// addNodes adds nodes that are each an id, or a map with an id and attributes.
func addNodes(g *graph.Graph, nodes *value) error {
	var t table
	listed := map[string]*value{}
	for _, item := range nodes.items {
		item, err := item.expand("a node", "id")
		if err != nil {
			return err
		}
		id, err := item.need("a node", "id")
		if err != nil {
			return err
		}
		if first := listed[id.text]; first != nil {
			return id.errorf("the node %q is listed twice, first on line %d", id.text, first.line)
		}
		listed[id.text] = id
		if err := t.add(g.AddNode(id.text), item.without("id")); err != nil {
			return err
		}
	}
	return t.store(g.NodeAttrs(), g.NumNodes(), nodes)
}

// addEdges adds edges that are each a pair of ids, or a map with from, to and attributes.
func addEdges(g *graph.Graph, edges *value) error {
	if edges.kind != list {
		return edges.errorf("edges: want a list, got %s; a path goes under the key file", edges.kind)
	}
	var t table
	for _, item := range edges.items {
		ends, err := endsOf(item)
		if err != nil {
			return err
		}
		if err := t.add(g.AddEdge(ends[0], ends[1]), item.without("from", "to")); err != nil {
			return err
		}
	}
	return t.store(g.EdgeAttrs(), g.NumEdges(), edges)
}

func endsOf(edge *value) (ends [2]string, err error) {
	if edge.kind != mapping && len(edge.items) != 2 {
		return ends, edge.errorf("an edge is a pair such as [a, b], or a map such as {from: a, to: b, weight: 2}")
	}
	for i, key := range []string{"from", "to"} {
		var end *value
		if edge.kind == mapping {
			end, err = edge.need("an edge", key)
		} else {
			end, err = edge.items[i], edge.items[i].want(scalar, key)
		}
		if err != nil {
			return ends, err
		}
		ends[i] = end.text
	}
	return ends, nil
}

// table gathers the attributes of inline nodes or edges.
type table struct {
	names   []string
	columns map[string][]cell
	cells   int
}

type cell struct {
	row int
	*value
}

func (t *table) add(row int, attrs *value) error {
	for _, e := range attrs.entries {
		name := e.key.text
		if e.value.kind == null && e.value.text != "" { // written as null, and so not a comment by mistake
			continue
		}
		if err := e.value.want(scalar, name); err != nil {
			return err
		}
		if t.columns == nil {
			t.columns = map[string][]cell{}
		}
		if t.columns[name] == nil {
			t.names = append(t.names, name)
		}
		t.columns[name], t.cells = append(t.columns[name], cell{row, e.value}), t.cells+1
	}
	return nil
}

// store types each column as a CSV file's, but keeps as text one that names
// things or has a quoted value.
func (t *table) store(into *graph.Table, rows int, at *value) error {
	if int64(len(t.names))*int64(rows) > 16*int64(t.cells)+1_000_000 {
		return at.errorf("%d different attributes on %d rows would make a table out of proportion to the spec", len(t.names), rows)
	}
	for _, name := range t.names {
		cells := t.columns[name]
		texts, isText := make([]string, len(cells)), name == "label" || name == "name"
		for i, c := range cells {
			texts[i], isText = c.text, isText || c.quoted && c.text != ""
		}
		column := graph.NewColumn(name, texts)
		if !isText {
			column = graph.ParseColumn(name, texts)
		}
		for i, c := range cells {
			if err := into.Set(c.row, graph.Attribute{Name: name, Value: column.At(i)}); err != nil {
				return c.errorf("%w", err)
			}
		}
		if stored := into.Column(name); stored != nil {
			stored.CopySpellings(column)
		}
	}
	return nil
}
