// Package dot reads and writes Graphviz's DOT language.
//
// It has its own parser because gonum's keeps no positions for errors, builds
// the whole syntax tree before any limit can apply, and rejects parts of the
// language that Graphviz takes: strings joined by "+" and lists of nodes.
package dot

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
)

// htmlMark, which no source holds, goes before an HTML label until it is resolved.
const htmlMark = "\x00"

type attr struct{ name, value string }

// subgraph is the graph itself, or a scope in it.
type subgraph struct {
	name         string
	label        string // its own, not its parent's
	parent       *subgraph
	isCluster    bool
	children     map[string]*subgraph // the named ones, which may be opened again
	nodes, edges []attr               // its own defaults
	spans        [][2]int             // of parser.mentions
	styling      []attr               // its own, and what its parent had when it was first opened
	data         []attr               // a group's attributes, in our own files
	id           string               // of the group that it has become
}

// endpoint is a node in an edge statement.
type endpoint struct {
	node int
	port string
}

// edgeKey identifies an edge that a later statement may name again.
type edgeKey struct {
	from, to int
	key      string
}

type parser struct {
	lexer
	b            *build.Builder
	strict       bool
	root         subgraph
	mentions     []int       // the nodes named inside subgraphs, in order
	homes        []*subgraph // for each mention, where it stands
	keyed        map[edgeKey]int
	subgraphs    []*subgraph // all but the root, each after its parent
	types        map[string]graph.Kind
	labelOffsets map[string]int // of the labels that may have nested parts
}

// scope is an open subgraph, with the defaults that hold in it.
type scope struct {
	*subgraph
	depth                      int
	nodeDefaults, edgeDefaults []attr
}

// Read reads the first graph of a file.
func Read(b *build.Builder) {
	p := parser{lexer: lexer{src: b.Source}, b: b, keyed: map[edgeKey]int{}, types: map[string]graph.Kind{}, labelOffsets: map[string]int{}}
	if p.advance(); p.tok.is("strict") {
		p.strict = true
		p.advance()
	}
	if b.Directed = p.tok.is("digraph"); !b.Directed && !p.tok.is("graph") {
		b.Expected(p.tok.at, `"graph" or "digraph"`)
	}
	if p.advance(); p.tok.isID() {
		p.root.name = p.advance().text
	}
	p.body(&scope{subgraph: &p.root})
	for p.accept(';') {
	}
	switch {
	case p.tok.is("graph"), p.tok.is("digraph"), p.tok.is("strict"):
		b.Warn(p.tok.at, "only the first graph of the file is read")
	case p.tok.kind != end:
		b.Expected(p.tok.at, "the end of the file")
	}
	p.finish()
}

func (p *parser) accept(k kind) bool {
	if p.tok.kind != k {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(k kind) {
	if !p.accept(k) {
		p.b.Expected(p.tok.at, `"`+string(rune(k))+`"`)
	}
}

func (p *parser) id(what string) token {
	if !p.tok.isID() {
		p.b.Expected(p.tok.at, what)
	}
	return p.advance()
}

// text is what a token stands for outside a label.
func (p *parser) text(t token) string {
	if p.b.Verbatim && t.kind == quoted {
		return unescape(t.text, nil)
	}
	return t.text
}

func (p *parser) body(s *scope) {
	p.b.CheckDepth(p.tok.at, s.depth+1)
	for p.expect('{'); !p.accept('}'); {
		if !p.accept(';') {
			p.statement(s)
		}
	}
}

func (p *parser) statement(s *scope) {
	p.b.At = p.tok.at
	switch {
	case p.tok.is("node"):
		attrs := p.defaults()
		s.nodes, s.nodeDefaults = p.merged(s.nodes, attrs), p.merged(s.nodeDefaults, attrs)
	case p.tok.is("edge"):
		attrs := p.defaults()
		s.edges, s.edgeDefaults = p.merged(s.edges, attrs), p.merged(s.edgeDefaults, attrs)
	case p.tok.is("graph"):
		for _, a := range p.defaults() {
			p.setGraphAttr(s.subgraph, a)
		}
	case p.atSubgraph():
		p.chain(s, p.operand(s))
	default:
		first := p.id(`a statement or "}"`)
		if p.accept('=') {
			p.setGraphAttr(s.subgraph, p.value(first))
			return
		}
		p.chain(s, p.nodeList(s, first))
	}
}

func (p *parser) defaults() []attr {
	if p.advance(); p.tok.kind != '[' {
		p.b.Expected(p.tok.at, `"[", or quotes around a node that is named like a keyword`)
	}
	return p.attrLists()
}

// merged returns a copy of the defaults with more of them.
func (p *parser) merged(defaults, more []attr) []attr {
	if len(more) == 0 {
		return defaults
	}
	p.b.Spend((len(defaults) + len(more)) * len(more) / 8)
	defaults = slices.Clone(defaults)
	for _, a := range more {
		if i := slices.IndexFunc(defaults, func(d attr) bool { return d.name == a.name }); i >= 0 {
			defaults[i] = a
		} else {
			defaults = append(defaults, a)
		}
	}
	return defaults
}

func (p *parser) attrLists() []attr {
	var attrs []attr
	for p.accept('[') {
		for !p.accept(']') {
			if p.accept(',') || p.accept(';') {
				continue
			}
			name := p.id(`an attribute or "]"`)
			p.expect('=')
			attrs = append(attrs, p.value(name))
		}
	}
	return attrs
}

func (p *parser) value(name token) attr {
	t := p.id("a value")
	if name.text == build.Creator && t.text == formatVersion {
		p.b.Verbatim = true
	}
	a := attr{p.text(name), t.text}
	switch {
	case t.kind == html && isLabel(a.name):
		a.value = htmlMark + t.text
	case t.kind == html:
		a.value = htmlText(t.text)
	case !isLabel(a.name):
		a.value = p.text(t)
	}
	if isLabel(a.name) && (t.kind == html || strings.Contains(t.text, "{")) {
		p.labelOffsets[a.value] = t.at
	}
	return a
}

func (p *parser) setGraphAttr(g *subgraph, a attr) {
	switch {
	case isStyling(a.name):
		if a.name == "label" {
			g.label = a.value
		}
		g.styling = p.merged(g.styling, []attr{a})
	case a.name == "cluster":
		g.isCluster = g.isCluster || a.value == "true"
	case p.b.Verbatim && strings.HasPrefix(a.name, ownGroup):
		g.data = p.merged(g.data, []attr{{strings.TrimPrefix(a.name, ownGroup), a.value}})
	case p.b.Verbatim && strings.HasPrefix(a.name, ownPrefix):
		p.declare(strings.TrimPrefix(a.name, ownPrefix), a.value)
	}
}
