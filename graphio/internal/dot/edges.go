package dot

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
)

// operand is one side of an edge: a list of nodes, or a subgraph.
type operand struct {
	nodes    []endpoint
	subgraph *subgraph
}

func (p *parser) atSubgraph() bool { return p.tok.kind == '{' || p.tok.is("subgraph") }

func (p *parser) operand(s *scope) operand {
	if !p.atSubgraph() {
		return p.nodeList(s, p.id("a node or subgraph"))
	}
	var g *subgraph
	if p.tok.is("subgraph") {
		if p.advance(); p.tok.isID() {
			g = p.child(s.subgraph, p.text(p.advance()))
		}
	}
	if g == nil {
		g = p.newSubgraph(s.subgraph, "")
	}
	start := len(p.mentions)
	if p.tok.kind == '{' || g.name == "" {
		p.body(&scope{g, s.depth + 1, p.merged(s.nodeDefaults, g.nodes), p.merged(s.edgeDefaults, g.edges)})
	}
	if len(p.mentions) > start {
		g.spans = append(g.spans, [2]int{start, len(p.mentions)})
	}
	return operand{subgraph: g}
}

func (p *parser) newSubgraph(parent *subgraph, name string) *subgraph {
	g := &subgraph{name: name, parent: parent, isCluster: isClusterName(name), styling: parent.styling}
	p.subgraphs = append(p.subgraphs, g)
	return g
}

func isClusterName(name string) bool { return strings.HasPrefix(strings.ToLower(name), "cluster") }

// child returns the subgraph of g that has a name.
func (p *parser) child(g *subgraph, name string) *subgraph {
	if g.children == nil {
		g.children = map[string]*subgraph{}
	}
	if g.children[name] == nil {
		g.children[name] = p.newSubgraph(g, name)
	}
	return g.children[name]
}

func (p *parser) nodeList(s *scope, name token) operand {
	var o operand
	for {
		known := p.b.NumNodes()
		e := endpoint{node: p.b.Node(p.text(name))}
		if e.node == known {
			set(&p.b.Nodes, e.node, s.nodeDefaults)
		}
		if s.depth > 0 {
			p.mentions, p.homes = append(p.mentions, e.node), append(p.homes, s.subgraph)
		}
		if p.accept(':') {
			if e.port = p.id("a port").text; p.accept(':') {
				e.port += ":" + p.id("a compass point").text
			}
		}
		if o.nodes = append(o.nodes, e); !p.accept(',') {
			return o
		}
		name = p.id("a node")
	}
}

func set(table *build.Attrs, row int, attrs []attr) {
	for _, a := range attrs {
		table.Set(row, a.name, graph.ValueOf(a.value))
	}
}

// chain reads the rest of a node or edge statement.
func (p *parser) chain(s *scope, first operand) {
	operands := append(make([]operand, 0, 2), first)
	for p.tok.kind == edgeOp {
		if p.b.Directed && p.tok.text != "->" {
			p.b.Fail(p.tok.at, `the edges of a digraph are written "->"`)
		} else if !p.b.Directed && p.tok.text != "--" {
			p.b.Fail(p.tok.at, `the edges of a graph are written "--"; for "->", start with "digraph"`)
		}
		p.advance()
		operands = append(operands, p.operand(s))
	}
	attrs := p.attrLists()
	if len(operands) == 1 {
		for _, e := range first.nodes {
			set(&p.b.Nodes, e.node, attrs)
		}
		return
	}
	tails := p.members(first)
	for _, o := range operands[1:] {
		heads := p.members(o)
		pairs := int64(len(tails)) * int64(len(heads))
		p.b.CheckSize(0, int64(p.b.NumEdges())+pairs)
		p.b.Spend(int(pairs))
		for _, tail := range tails {
			for _, head := range heads {
				p.edge(s, tail, head, attrs)
			}
		}
		tails = heads
	}
}

// members lists an operand's nodes; a subgraph's in the order of their creation.
func (p *parser) members(o operand) []endpoint {
	if o.subgraph == nil {
		return o.nodes
	}
	var nodes []int
	for _, span := range o.subgraph.spans {
		nodes = append(nodes, p.mentions[span[0]:span[1]]...)
	}
	p.b.Spend(len(nodes))
	slices.Sort(nodes)
	var members []endpoint
	for _, v := range slices.Compact(nodes) {
		members = append(members, endpoint{node: v})
	}
	return members
}

// edge adds an edge, unless the graph is strict or a key names an earlier one.
func (p *parser) edge(s *scope, tail, head endpoint, attrs []attr) {
	k := edgeKey{from: tail.node, to: head.node}
	if !p.b.Directed && k.from > k.to {
		k.from, k.to = k.to, k.from
	}
	if i := slices.IndexFunc(attrs, func(a attr) bool { return a.name == "key" }); i >= 0 && !p.strict {
		k.key = attrs[i].value
	}
	e, exists := p.keyed[k]
	if !exists {
		e = p.b.Edge(tail.node, head.node)
		set(&p.b.Edges, e, s.edgeDefaults)
		if p.strict || k.key != "" {
			p.keyed[k] = e
		}
	}
	p.b.Edges.SetText(e, "tailport", tail.port)
	p.b.Edges.SetText(e, "headport", head.port)
	set(&p.b.Edges, e, attrs)
}
