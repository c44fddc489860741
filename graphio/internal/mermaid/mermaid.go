// Package mermaid reads Mermaid's flowcharts and state diagrams, as its syntax
// documentation describes them.
//
// A statement may restyle, relabel or regroup what an earlier one named, and a
// name may turn out to be a subgraph's. So the parsers first gather a diagram,
// which is then built into a graph.
package mermaid

import (
	"errors"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// item is a node or a group: a subgraph, a composite state or one of its regions.
type item struct {
	id     string
	at     int    // the offset of its first mention
	texts  []text // its label; a state's further descriptions follow
	shape  string
	size   float64 // of a shape without text, in pixels
	parent *item
	styling
	link, tooltip string

	isGroup   bool
	direction string
	collapsed bool
	timesOpen int // a subgraph that is open cannot become a member of one inside it
	// dissolved marks the only region of a state, which is no group of its own.
	dissolved bool
	built
}

// styling is the classes and the own style of an item or link.
type styling struct {
	classes []string
	style   []declaration
}

// link is an edge, whose ends may be groups.
type link struct {
	from, to *item
	at       int
	text     text
	look     graph.EdgeLook
	styling
}

// diagram is what the statements have said so far.
type diagram struct {
	scanner
	b         *build.Builder
	items     []*item // in the order of their first mention
	named     map[string]*item
	numGroups int
	links     []*link
	linkIDs   map[string]*link
	classes   map[string][]declaration
	// The styles that all nodes, groups and links start from.
	nodeStyle, groupStyle, linkStyle []declaration
	noWrap, inheritsDirection        bool
	descriptions                     []string
	// later has the statements that may name what is not yet there.
	later []func()
}

// Read reads a diagram.
func Read(b *build.Builder) {
	b.Directed, b.Look.Arrangement = true, "layers"
	d := diagram{b: b, named: map[string]*item{}, linkIDs: map[string]*link{}, classes: map[string][]declaration{}}
	p := splitPreamble(b.Text)
	d.scanner = scanner{src: b.Source, text: withoutComments(b.Text), pos: p.end}
	start := d.pos
	switch kind := d.word(); {
	case isFlowchart(kind):
		d.configure(p)
		d.flowchart()
	case isStateDiagram(kind):
		d.configure(p)
		d.stateDiagram()
	case kind == "" || !isLetter(kind[0]):
		b.Expected(start, `the kind of diagram, such as "flowchart"`)
	default:
		b.Fail(start, "%w", unsupported(kind))
	}
	d.build()
}

// unsupported is the error for a kind of diagram that is not read.
type unsupported string

func (kind unsupported) Error() string {
	return "Mermaid's " + source.Quote(string(kind)) + " cannot be read; only flowchart, graph and stateDiagram can"
}

func (unsupported) Unwrap() error { return errors.ErrUnsupported }

func isFlowchart(kind string) bool {
	return kind == "flowchart" || kind == "graph" || kind == "flowchart-elk" || kind == "flowchart-v2"
}

func isStateDiagram(kind string) bool { return kind == "stateDiagram" || kind == "stateDiagram-v2" }

// Detect reports whether a source starts as a Mermaid diagram of any kind does.
// Some kinds have common words as names, which may as well start a list of edges.
func Detect(src *source.Source) bool {
	s := scanner{src: src, text: src.Text, pos: splitPreamble(src.Text).end}
	kind := s.word()
	s.skipSpaces()
	alone := s.atStatementEnd()
	switch {
	case kind == "graph" || kind == "flowchart":
		hasLinks := strings.Contains(s.rest(), "--") || strings.Contains(s.rest(), "==") || strings.Contains(s.rest(), ".-")
		return direction(s.word()) != "" || alone && (hasLinks || kind == "flowchart")
	case kind == "pie":
		next := s.word()
		return alone || next == "showData" || next == "title"
	case among("architecture block gantt ishikawa journey kanban mindmap packet sankey timeline treemap xychart zenuml eventmodeling", kind):
		return alone && !s.peek(";")
	}
	named := isFlowchart(kind) || strings.HasSuffix(kind, "-beta") ||
		among("C4Context C4Container C4Component C4Dynamic C4Deployment classDiagram erDiagram gitGraph quadrantChart"+
			" requirementDiagram sequenceDiagram stateDiagram", strings.TrimSuffix(kind, "-v2"))
	next := s.word()
	return named && (alone || s.peek(":") || direction(next) != "" || among("direction horizontal title", next))
}

// among reports whether a word is in a list that spaces separate.
func among(list, word string) bool {
	return word != "" && !strings.Contains(word, " ") && strings.Contains(" "+list+" ", " "+word+" ")
}

// direction gives ours for one of Mermaid's, or "".
func direction(word string) string {
	switch word {
	case "TB", "TD", "v":
		return "down"
	case "BT", "^":
		return "up"
	case "LR", ">":
		return "right"
	case "RL", "<":
		return "left"
	}
	return ""
}

// item returns the item with an id, which it adds if it is new.
func (d *diagram) item(id string) *item {
	it := d.named[id]
	if it == nil {
		it = &item{id: id, at: d.b.At}
		d.items, d.named[id] = append(d.items, it), it
		d.b.CheckSize(int64(len(d.items)-d.numGroups), 0)
	}
	return it
}

// group returns the item with an id as a group, which does not count as a node.
func (d *diagram) group(id string) *item {
	if it := d.named[id]; it == nil || !it.isGroup {
		d.numGroups++
	}
	it := d.item(id)
	it.isGroup = true
	return it
}

func (d *diagram) addLink(l link) *link {
	l.at = d.b.At
	d.links = append(d.links, &l)
	d.b.CheckSize(0, int64(len(d.links)))
	return &l
}

// within reports whether an item is another, or lies inside it.
func (d *diagram) within(it, outer *item) bool {
	for ; it != nil && it != outer; it = it.parent {
		d.b.Spend(1)
	}
	return it != nil
}

// adopt moves an item into a group, unless the group lies inside it.
func (d *diagram) adopt(group, it *item) {
	if !it.isGroup || !d.within(group, it) {
		it.parent = group
	}
}
