package nodelink

import (
	"slices"
	"strconv"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/fault"
)

type node struct {
	item     value
	id       string
	keyed    bool  // id is its key in an object of nodes
	children value // in a tree
	number   int   // in the builder
}

type edge struct{ item, from, to value }

// field finds a key of a node or edge, also among its data.
func field(item value, key string) value {
	if v := item.get(key); v.exists() {
		return v
	}
	return item.get("data").get(key)
}

func (r reader) idKeys() []string {
	if r.ID != "" {
		return []string{r.ID}
	}
	return []string{"id", "key", "v", "name", "label"}
}

// idUnder is the node's id if ids are under a key. It may not exist.
func (n node) idUnder(key string) value {
	if n.item.isID() {
		return n.item
	}
	if id := field(n.item, key); id.isID() || key == "id" && id.isTuple() {
		return id
	}
	return value{}
}

func (r reader) ends(item value) (from, to value) {
	for _, keys := range [...][2]string{{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"v", "w"}} {
		if r.From != "" {
			keys[0] = r.From
		}
		if r.To != "" {
			keys[1] = r.To
		}
		if from, to = field(item, keys[0]), field(item, keys[1]); from.exists() && to.exists() {
			break
		}
	}
	return from, to
}

func (r reader) edge(item value) edge {
	e := edge{item: item}
	if parts := slices.Collect(item.items()); len(parts) == 2 || len(parts) == 3 {
		e.from, e.to = parts[0], parts[1]
	} else if e.from, e.to = r.ends(item); !e.from.exists() || !e.to.exists() {
		r.b.Fail(item.at(), `this edge has no "source" and "target"; if its ends have other keys, %s and to`, source.Set("from", "KEY"))
	}
	return e
}

// add adds the nodes and edges. The ends of edges are ids, or else positions in
// the list of nodes, as in d3's older files.
func (r reader) add(nodes []node, edges []edge) {
	key, byPosition := r.idKey(nodes, edges)
	r.addNodes(nodes, key)
	resolve := func(end value) int {
		if end.isObject() { // d3's simulation puts the node itself there
			if i, ok := position(end.get("index"), len(nodes)); ok {
				return nodes[i].number
			}
			if id := end.get(r.idKeys()...); id.isID() {
				end = id
			}
		}
		if end.isTuple() { // unless it is a node, the list is the ends of a hyperedge
			if v, listed := r.b.Find(end.id()); listed {
				return v
			}
		}
		if !end.isID() {
			r.b.Expected(end.at(), "the id of a node")
		}
		if i, ok := position(end, len(nodes)); ok && byPosition {
			return nodes[i].number
		} else if end.isNumber() && byPosition {
			r.b.Fail(end.at(), "no node is at position %s; the %d nodes have no ids, and count from 0", end.raw(), len(nodes))
		}
		return r.b.Node(end.text())
	}
	r.b.ExpectEdges(len(edges))
	for _, e := range edges {
		r.b.At = e.from.at()
		i := r.b.Edge(resolve(e.from), resolve(e.to))
		var direction value
		if !r.b.Verbatim {
			direction = r.direct(i, e.item)
		}
		r.store(&r.b.Edges, i, e.item, e.from, e.to, direction)
		if parts := slices.Collect(e.item.items()); len(parts) == 3 && parts[2].isObject() {
			r.store(&r.b.Edges, i, parts[2])
		} else if len(parts) == 3 {
			r.b.Edges.Set(i, "weight", parts[2].scalar())
		}
	}
}

// direct applies what an edge says of its direction, and returns that member.
func (r reader) direct(e int, item value) value {
	for key, v := range item.members() {
		if (key == "directed" || key == "undirected") && v.scalar().Kind() == graph.Bool {
			r.b.Direct(e, r.flag(v) == (key == "directed"))
			return v
		}
	}
	return value{}
}

func position(v value, n int) (int, bool) {
	if !v.isNumber() {
		return 0, false
	}
	i, err := strconv.Atoi(v.text())
	return i, err == nil && 0 <= i && i < n
}

// idKey finds the key whose values the edges use as their ends.
func (r reader) idKey(nodes []node, edges []edge) (key string, byPosition bool) {
	if len(nodes) == 0 || nodes[0].keyed {
		return "", false
	}
	positions, numbers := 0, 0
	for _, e := range edges {
		for _, end := range [...]value{e.from, e.to} {
			if _, ok := position(end, len(nodes)); ok {
				positions++
			}
			if end.isNumber() {
				numbers++
			}
		}
	}
	most := -1
	for _, k := range r.idKeys() {
		if slices.ContainsFunc(nodes, func(n node) bool { return !n.idUnder(k).exists() }) {
			continue
		}
		// A name that is the text "3" is not what the number 3 refers to.
		if numbers > 0 && r.ID == "" && (k == "name" || k == "label") && nodes[0].idUnder(k).isString() {
			continue
		}
		if found := matches(nodes, k, edges); found > most {
			if key, most = k, found; found == 2*len(edges) {
				return key, false
			}
		}
	}
	switch {
	case key == "" && r.ID != "":
		r.b.Fail(nodes[0].item.at(), "%w", fault.Inf("id", "not every node has the key %q", r.ID))
	case most > 0 && positions == 2*len(edges):
		r.b.Warn(edges[0].item.at(), "not all ends of edges are ids, so they are read as positions in the list of nodes, from 0")
	case most > 0:
		return key, false
	case numbers == 0 && slices.ContainsFunc(edges, func(e edge) bool { return e.from.isString() }):
		r.b.Fail(nodes[0].item.at(), "the nodes have no key, such as \"id\", that holds the ends of the edges; %s", source.Set("id", "KEY"))
	}
	return r.distinctKey(nodes), true
}

// matches counts the ends of edges that are some node's value under a key.
func matches(nodes []node, key string, edges []edge) int {
	ids, found := make(map[string]bool, len(nodes)), 0
	for _, n := range nodes {
		ids[n.idUnder(key).id()] = true
	}
	for _, e := range edges {
		for _, end := range [...]value{e.from, e.to} {
			if end.isObject() {
				end = end.get(key)
			}
			if (end.isID() || end.isTuple()) && ids[end.id()] {
				found++
			}
		}
	}
	return found
}

// distinctKey finds a key under which every node has a value of its own, or "".
func (r reader) distinctKey(nodes []node) string {
	for _, key := range r.idKeys() {
		seen := make(map[string]bool, len(nodes))
		for _, n := range nodes {
			if id := n.idUnder(key); id.exists() {
				seen[id.id()] = true
			}
		}
		if len(seen) == len(nodes) {
			return key
		}
	}
	if r.ID != "" {
		r.b.Fail(nodes[0].item.at(), "%w", fault.Inf("id", "not every node has a value of its own under the key %q", r.ID))
	}
	return ""
}

// addNodes adds nodes with their ids under a key, or numbers them if it is "".
func (r reader) addNodes(nodes []node, key string) {
	for i := range nodes {
		n := &nodes[i]
		r.b.At = n.item.at()
		var used value
		switch {
		case n.keyed:
		case key == "":
			n.id = strconv.Itoa(i)
		default:
			if n.id = n.idUnder(key).id(); key != "name" && key != "label" {
				used = n.idUnder(key)
			}
		}
		if n.number = r.b.Declare(n.id); n.item.isID() && n.item.text() != n.id {
			r.b.Nodes.SetText(n.number, "label", n.item.text())
		}
		r.store(&r.b.Nodes, n.number, n.item, used, n.children)
	}
}
