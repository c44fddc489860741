// Package nodelink reads graphs from JSON: the lists of nodes and links of d3,
// networkx, Cytoscape, sigma, graphology, vis and the JSON Graph Format, and d3's
// trees. It writes the form that d3 and networkx share.
//
// It has its own parser because encoding/json keeps neither positions nor the
// order of keys, and rejects the NaN and Infinity that Python writes.
package nodelink

import (
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// Options name the keys of ids and ends, where they are not the usual ones.
type Options struct{ ID, From, To string }

type reader struct {
	Options
	b *build.Builder
}

// Read reads a graph in any of the forms.
func Read(b *build.Builder, o Options) {
	r, root := reader{o, b}, parse(b)
	b.Verbatim = root.get("graph").get("creator").text() == build.Creator
	switch g := r.unwrap(root); {
	case g.isList():
		r.readList(g)
	case g.get("nodes", "vertices").exists() || edgesOf(g).isList():
		r.readGraph(g)
	case g.get("children").isList():
		r.readTrees([]value{g})
	case isNeighbourMap(g):
		r.readNeighbourMap(g)
	default:
		b.Fail(root.at(), `found no graph in this JSON: expected "nodes" and "links" or "edges", "elements", "children", or a list of edges`)
	}
	b.WeighByValue()
	if !b.Verbatim {
		r.readLooks(root.get("style"))
	}
}

func edgesOf(g value) value {
	var empty value
	for _, key := range [...]string{"links", "edges", "relationships", "connections"} {
		if list := g.get(key); list.isObject() || list.head().exists() {
			return list
		} else if list.exists() {
			empty = list
		}
	}
	return empty
}

// unwrap descends to the graph, and notes on the way what is said of direction.
func (r reader) unwrap(v value) value {
	for {
		r.noteDirection(v)
		if v.get("nodes", "vertices", "children").exists() || edgesOf(v).exists() {
			return v
		}
		inner := v.get("elements", "graph", "graphs", "network", "data")
		switch {
		case !inner.isObject() && !inner.head().isObject():
			return v
		case inner == v.get("graphs") && inner.isList():
			if len(slices.Collect(inner.items())) > 1 {
				r.b.Warn(inner.at(), "only the first graph of the file is read")
			}
			inner = inner.head()
		}
		if isJGF(v, inner) && !v.get("directed").exists() {
			r.b.Directed = true // the format's default
		}
		v = inner
	}
}

// isJGF recognises a graph of the JSON Graph Format. In version 2 its nodes are
// an object; in version 1 they are a list, beside "edges" and under "graph".
func isJGF(outer, inner value) bool {
	nodes := inner.get("nodes")
	return nodes.isObject() || nodes.isList() && inner.get("edges").exists() && outer.get("graph", "graphs").exists() &&
		!nodes.head().get("data").exists() // Cytoscape's
}

func (r reader) noteDirection(v value) {
	for _, holder := range [...]value{v.get("options"), v} {
		if directed := holder.get("directed"); directed.exists() {
			r.b.Directed = r.flag(directed)
		}
	}
	switch v.get("options").get("type").text() { // graphology
	case "directed", "mixed":
		r.b.Directed = true
	}
}

func (r reader) flag(v value) bool {
	flag, ok := build.Parse(v.text(), graph.Bool)
	if !ok {
		r.b.Expected(v.at(), "true or false")
	}
	return flag.Float() == 1
}

func (r reader) readGraph(g value) {
	list, links := g.get("nodes", "vertices"), edgesOf(g)
	if list.exists() && !list.isList() && !list.isObject() {
		r.b.Expected(list.at(), "a list of nodes")
	}
	var nodes []node
	for item := range list.items() {
		nodes = append(nodes, node{item: item})
	}
	for id, item := range list.members() {
		nodes = append(nodes, node{item: item, id: id, keyed: true})
	}
	var edges []edge
	for item := range links.items() {
		edges = append(edges, r.edge(item))
	}
	for _, item := range links.members() {
		edges = append(edges, r.edge(item))
	}
	r.add(nodes, edges)
	if adjacency := g.get("adjacency"); adjacency.isList() {
		r.readAdjacency(adjacency)
	} else if !links.isList() && !links.isObject() {
		r.b.Warn(g.at(), `found no list of "links" or "edges", so the graph has none`)
	}
}

// readList reads Cytoscape's elements, a list of edges, trees, or the rows of a
// hierarchy.
func (r reader) readList(list value) {
	var nodes []node
	var edges []edge
	items := slices.Collect(list.items())
	if slices.ContainsFunc(items, func(v value) bool { return v.get("children").isList() }) {
		r.readTrees(items)
		return
	}
	r.refuseMatrix(items)
	for _, item := range items {
		if from, to := r.ends(item); item.isList() || from.exists() && to.exists() {
			edges = append(edges, r.edge(item))
		} else if item.isObject() {
			nodes = append(nodes, node{item: item})
		} else {
			r.b.Expected(item.at(), "a node or an edge")
		}
	}
	if len(edges) == 0 {
		for _, n := range nodes {
			if parent := n.item.get("parent", "parentId", "parent_id"); parent.isID() && parent.text() != "" {
				r.b.Directed = true
				edges = append(edges, edge{from: parent, to: n.item.get(r.idKeys()...)})
			}
		}
	}
	if len(edges) == 0 && len(nodes) > 0 {
		r.b.Warn(list.at(), "read as a list of nodes, without edges; if it holds edges, %s and to", source.Set("from", "KEY"))
	}
	if slices.ContainsFunc(edges, func(e edge) bool { return !e.to.exists() }) {
		r.b.Fail(list.at(), "some nodes have a parent but no id; %s", source.Set("id", "KEY"))
	}
	r.add(nodes, edges)
}

// refuseMatrix stops at rows of 0 and 1 that would pass for three weighted edges.
func (r reader) refuseMatrix(items []value) {
	cells := 0
	for _, item := range items[:min(len(items), 4)] {
		for cell := range item.items() {
			if text := cell.raw(); text == "0" || text == "1" {
				cells++
			}
		}
	}
	if len(items) == 3 && cells == 9 {
		r.b.Fail(items[0].at(), "this looks like a matrix, which is not read from JSON; save it as CSV")
	}
}

// readAdjacency reads networkx's lists of neighbours, which hold an undirected
// edge at both its ends.
func (r reader) readAdjacency(lists value) {
	u, listed := 0, r.b.NumNodes()
	for list := range lists.items() {
		if u >= listed {
			r.b.Fail(list.at(), "there are more lists of neighbours than nodes")
		}
		for item := range list.items() {
			id := item.get("id")
			if !id.isID() && !id.isTuple() {
				r.b.Expected(item.at(), "a neighbour with an id")
			}
			if v := r.b.Node(id.id()); r.b.Directed || u <= v {
				r.store(&r.b.Edges, r.b.Edge(u, v), item, id)
			}
		}
		u++
	}
}

// isNeighbourMap recognises {"a": ["b", "c"], "b": []}.
func isNeighbourMap(g value) bool {
	for _, list := range g.members() {
		if !list.isList() || slices.ContainsFunc(slices.Collect(list.items()), func(v value) bool { return !v.isID() }) {
			return false
		}
	}
	return g.isObject() && g.last() > g.i+1 && !g.get("source", "from").exists()
}

func (r reader) readNeighbourMap(g value) {
	r.b.Directed = true
	for id, list := range g.members() {
		u := r.b.Node(id)
		for item := range list.items() {
			r.b.Edge(u, r.b.Node(item.text()))
		}
	}
}

// readTrees reads nested nodes. Those that lack distinct ids or names are
// numbered from 0, in the file's order.
func (r reader) readTrees(roots []value) {
	var nodes []node
	var parents []int
	var visit func(v value, parent int)
	visit = func(v value, parent int) {
		self := len(nodes)
		nodes, parents = append(nodes, node{item: v, children: v.get("children")}), append(parents, parent)
		if !v.isObject() && !v.isID() {
			r.b.Expected(v.at(), "a node")
		}
		for child := range v.get("children").items() {
			visit(child, self)
		}
	}
	for _, root := range roots {
		visit(root, -1)
	}
	r.b.Directed = true
	r.addNodes(nodes, r.distinctKey(nodes))
	for v, parent := range parents {
		if parent >= 0 {
			r.b.Edge(nodes[parent].number, nodes[v].number)
		}
	}
}
