package mermaid

import (
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
)

// composite is a composite state that is open. Its members go into its last region.
type composite struct {
	state, region *item
	at, regions   int
}

type stateParser struct {
	*diagram
	open  []composite // the first is the diagram itself, and has no state or region
	notes []note
}

// note is the link from a state to its note, or from a note on its left.
type note struct {
	*link
	node, state *item
}

func (d *diagram) stateDiagram() {
	d.inheritsDirection = true
	p := stateParser{diagram: d, open: []composite{{}}}
	for d.nextStatement() {
		d.b.At = d.pos
		p.statement()
	}
	if len(p.open) > 1 {
		d.b.Fail(p.innermost().at, `this "{" is never closed`)
	}
	// Where the diagram runs up or down, left and right are within a layer.
	upright := d.b.Look.Direction != "left" && d.b.Look.Direction != "right"
	for _, n := range p.notes {
		n.node.parent = n.state.parent
		if upright && !n.state.isGroup {
			n.look.MinLength = new(0)
		}
	}
	for _, it := range d.items {
		if it.shape == "" && !it.isGroup {
			it.shape = "rounded"
		}
	}
}

func (p *stateParser) innermost() *composite { return &p.open[len(p.open)-1] }

func (p *stateParser) statement() {
	switch {
	case p.peek("#"), p.command("scale"), p.accept("hide empty description"):
		p.line()
	case p.accept("}"):
		if len(p.open) == 1 {
			p.b.Fail(p.b.At, `this "}" closes no state`)
		}
		p.open = p.open[:len(p.open)-1]
	case p.peek("--") && !p.peek("-->"):
		p.skip("-")
		p.divide()
	case p.command("state"):
		p.declare()
	case p.command("note"):
		p.note()
	case p.common(p.innermost().state):
	default:
		p.transition()
	}
}

// state reads the id of a state, or [*], which is the "start" or "end" of the open region.
func (p *stateParser) state(terminal string) *item {
	var it *item
	if p.accept("[*]") {
		id := "[*] " + terminal
		if c := p.innermost(); c.regions > 1 {
			id += " of " + c.region.id
		} else if c.state != nil {
			id += " of " + c.state.id
		}
		it = p.item(id)
		it.shape = "bullseye"
		if terminal == "start" {
			it.shape, it.size = "point", startSize
		}
	} else {
		it = p.item(p.stateID())
	}
	p.place(it)
	p.class(it)
	p.skipSpaces()
	return it
}

func (p *stateParser) stateID() string {
	start := p.pos
	for !p.atStatementEnd() && !p.peek("-->") && !p.peek("<<") && !p.peek("[[") && strings.IndexByte(" \t:{}", p.rest()[0]) < 0 {
		p.pos++
	}
	if p.pos == start {
		p.b.Expected(start, "the id of a state")
	}
	return p.text[start:p.pos]
}

// place puts a state in the last composite state that names it. A transition
// that is written further out does not pull it out of its own.
func (p *stateParser) place(it *item) {
	if region := p.innermost().region; region != nil && !p.within(it, region) {
		p.adopt(region, it)
	}
}

// transition reads a state alone, with a description, or with transitions.
func (p *stateParser) transition() {
	from := p.state("start")
	var last *link
	for p.accept("-->") {
		p.skip(blanks)
		last = p.addLink(link{from: from, to: p.state("end")})
		from = last.to
	}
	switch {
	case p.peek("->"):
		p.b.Expected(p.pos, `"-->"`)
	case !p.accept(":"):
	case last != nil:
		last.text = p.stateText()
	default:
		from.texts = append(from.texts, p.stateText())
	}
}

// stateText reads the rest of a line after a colon.
func (p *stateParser) stateText() text {
	raw, _, _ := strings.Cut(p.line(), "%%")
	raw = strings.TrimSpace(raw)
	if !strings.ContainsAny(raw, "#&") { // else it may end an entity
		raw = strings.TrimSuffix(raw, ";")
	}
	return text{raw: raw, markdown: true}
}

// declare reads what follows "state": ["description" as] id, and a kind, a description or a body.
func (p *stateParser) declare() {
	description, described := p.quoted()
	p.skipSpaces()
	if described && !p.keyword("as") {
		p.b.Expected(p.pos, `"as" and the id of the state`)
	}
	it := p.state("start")
	if !described && p.keyword("as") { // the order of PlantUML
		description, described = p.quoted()
		p.skipSpaces()
	}
	if described {
		it.texts = append(it.texts, text{raw: description.raw, markdown: true})
	}
	switch {
	case p.accept("<<choice>>"), p.accept("[[choice]]"):
		it.shape, it.size = "diamond", choiceSize
	case p.accept("<<fork>>"), p.accept("<<join>>"), p.accept("[[fork]]"), p.accept("[[join]]"):
		it.shape = "bar"
	case p.peek("<<"):
		p.b.Expected(p.pos, "<<choice>>, <<fork>> or <<join>>")
	case p.accept(":"):
		it.texts = append(it.texts, p.stateText())
	}
	after := p.scanner
	after.skip(blanks)
	if at := after.pos; after.accept("{") {
		p.scanner = after
		p.b.CheckDepth(at, len(p.open))
		p.group(it.id).shape = "rounded"
		p.open = append(p.open, composite{state: it, at: at})
		p.divide()
	}
}

// divide starts the next of the concurrent regions of the open state.
func (p *stateParser) divide() {
	c := p.innermost()
	if c.state == nil {
		p.b.Fail(p.b.At, `"--" divides only a composite state`)
	}
	if c.region != nil {
		c.region.dissolved = false
	}
	c.regions++
	c.region = p.group(c.state.id + " region " + strconv.Itoa(c.regions))
	c.region.parent, c.region.dissolved = c.state, c.regions == 1
	c.region.texts, c.region.style = []text{{}}, []declaration{{"stroke-dasharray", "5"}}
}

// note reads `left of id : text`, the same with lines up to "end note", or `"text" as id`.
func (p *stateParser) note() {
	if floating, ok := p.quoted(); ok {
		p.skipSpaces()
		p.keyword("as")
		it := p.state("start")
		it.shape, it.texts = "note", []text{floating}
		return
	}
	left := p.keyword("left")
	if !left && !p.keyword("right") || !p.keyword("of") {
		p.b.Expected(p.pos, `"left of" or "right of"`)
	}
	n := note{state: p.state("start"), node: p.item("note " + strconv.Itoa(len(p.notes)+1))}
	n.node.shape, n.node.texts = "note", []text{p.noteText()}
	l := link{from: n.state, to: n.node, look: graph.EdgeLook{Arrow: "none", Paint: graph.Paint{Dash: "dashed"}}}
	if left {
		l.from, l.to = l.to, l.from
	}
	n.link = p.addLink(l)
	p.notes = append(p.notes, n)
}

func (p *stateParser) noteText() text {
	if p.accept(":") {
		return p.stateText()
	}
	for start := p.pos; !p.atEnd(); p.accept("\n") {
		p.skipSpaces()
		if end := p.pos; p.keyword("end note") {
			return text{raw: p.text[start:end], markdown: true}
		}
		p.line()
	}
	p.b.Fail(p.b.At, `this note has no "end note"`)
	return text{}
}
