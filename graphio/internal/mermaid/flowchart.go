package mermaid

import (
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
)

// subgraph is one that is open, with the items that have been named in it.
type subgraph struct {
	group   *item
	at      int
	members []*item
}

type flowchartParser struct {
	*diagram
	open    []subgraph // the first is the diagram itself, and has no group
	unnamed int
}

func (d *diagram) flowchart() {
	d.skipSpaces()
	if !d.atStatementEnd() {
		d.b.Look.Direction = d.direction()
	}
	p := flowchartParser{diagram: d, open: []subgraph{{}}}
	for d.nextStatement() {
		d.b.At = d.pos
		p.statement()
	}
	if len(p.open) > 1 {
		d.b.Fail(p.innermost().at, `this subgraph has no "end"`)
	}
}

func (p *flowchartParser) innermost() *subgraph { return &p.open[len(p.open)-1] }

func (p *flowchartParser) statement() {
	switch {
	case p.keyword("subgraph"):
		p.openSubgraph()
	case p.keyword("end"):
		p.closeSubgraph()
	case p.command("linkStyle"):
		p.styleLinks()
	case p.common(p.innermost().group):
	default:
		p.chain()
	}
}

// openSubgraph reads `id [title]`, or a title that is the id too unless it has spaces.
func (p *flowchartParser) openSubgraph() {
	p.b.CheckDepth(p.b.At, len(p.open))
	title, quoted := p.quoted()
	if !quoted {
		title.raw, _, _ = strings.Cut(p.until("[;\n"), "%%")
	}
	id, classes, _ := strings.Cut(strings.TrimSpace(title.raw), ":::")
	title.raw = id
	p.skipSpaces()
	if start := p.pos; p.accept("[") {
		title = p.enclosed(start, "]")
	} else if strings.ContainsAny(id, blanks) {
		id = ""
	}
	for ; id == ""; p.unnamed++ {
		if name := "subGraph" + strconv.Itoa(p.unnamed); p.named[name] == nil {
			id = name
		}
	}
	group := p.group(id)
	if len(group.texts) == 0 || title.raw != id {
		group.texts = []text{title}
	}
	group.classes = append(group.classes, strings.Fields(classes)...)
	p.class(group)
	p.mention(group)
	group.timesOpen++
	p.open = append(p.open, subgraph{group: group, at: p.b.At})
}

func (p *flowchartParser) mention(it *item) {
	if s := p.innermost(); s.group != nil {
		s.members = append(s.members, it)
	}
}

// closeSubgraph gives it the members that no subgraph has taken before.
func (p *flowchartParser) closeSubgraph() {
	s := p.innermost()
	if s.group == nil {
		p.b.Fail(p.b.At, `this "end" closes no subgraph; a node of that name needs a capital`)
	}
	for _, it := range s.members {
		if it.parent == nil && it.timesOpen == 0 {
			p.adopt(s.group, it)
		}
	}
	s.group.timesOpen--
	p.open = p.open[:len(p.open)-1]
}

func (p *flowchartParser) styleLinks() {
	at := p.pos
	numbers := p.list(`the number of a link, or "default"`)
	if p.keyword("interpolate") {
		p.curve(p.word(), numbers[0] == "default")
	}
	style := p.declarations()
	for _, number := range numbers {
		switch i, err := strconv.Atoi(number); {
		case number == "default":
			p.linkStyle = p.extended(p.linkStyle, style)
		case err != nil || i < 0 || i >= len(p.links):
			p.b.Fail(at, "there is no link %s; the %d so far are numbered from 0", source.Quote(number), len(p.links))
		default:
			p.links[i].style = p.extended(p.links[i].style, style)
		}
	}
}

func (p *flowchartParser) curve(name string, ofAll bool) {
	if ofAll {
		p.b.Look.Routing = routing(name)
	} else {
		p.b.NotDrawn("the curves of single links")
	}
}

// chain reads nodes, and the links between them.
func (p *flowchartParser) chain() {
	tails := p.nodes()
	for {
		after := p.scanner
		if after.skip(blanks) > 0 && (after.peek("o") || after.peek("x")) {
			break // a link may start a line, but these are more likely nodes
		}
		id := after.linkID()
		l, ok := after.link()
		if !ok {
			break
		}
		p.scanner = after
		p.skip(blanks)
		heads := p.nodes()
		p.b.CheckSize(0, int64(len(p.links))+int64(len(tails))*int64(len(heads)))
		p.b.Spend(len(tails) * len(heads) * (linkCost + len(l.text.raw)/8))
		for _, l.from = range tails {
			for _, l.to = range heads {
				added := p.addLink(l)
				if id != "" && p.linkIDs[id] == nil {
					p.linkIDs[id] = added
				}
			}
		}
		tails = heads
	}
	if !p.atStatementEnd() {
		p.b.Expected(p.pos, `a link such as "-->", or the end of the line`)
	}
}

// linkCost is the memory of a link with its look, in attribute cells.
const linkCost = 32

// nodes reads nodes that "&" joins.
func (p *flowchartParser) nodes() []*item {
	var list []*item
	for more := true; more; more = p.accept("&") {
		if len(list) > 0 {
			p.skip(blanks)
		}
		if it := p.node(); it != nil {
			list = append(list, it)
		}
		p.skipSpaces()
	}
	return list
}

// node reads an id and what it says of its node. It returns nil for the id of a link.
func (p *flowchartParser) node() *item {
	id := p.take(idLength(p.rest(), ""))
	if id == "" {
		p.b.Expected(p.pos, "the id of a node")
	}
	if p.linkIDs[id] != nil && p.peek("@{") {
		for _, set := range p.properties() {
			if set.key == "curve" {
				p.curve(set.value, false)
			} else if strings.HasPrefix(set.key, "animat") && set.value != "false" {
				p.b.NotDrawn("animations")
			}
		}
		return nil
	}
	it := p.item(id)
	p.mention(it)
	p.brackets(it)
	p.class(it)
	if p.peek("@{") {
		p.describe(it, p.properties())
		p.class(it)
	}
	return it
}

// properties reads "@{ key: value, ... }".
func (p *flowchartParser) properties() []setting {
	start := p.pos
	p.accept("@")
	list, closed := p.settings(true)
	if !closed {
		p.b.Fail(start, `this "@{" is never closed`)
	}
	return list
}

func (p *flowchartParser) describe(it *item, properties []setting) {
	for _, set := range properties {
		switch set.key {
		case "shape":
			p.namedShape(it, set.value)
		case "label":
			it.texts = []text{{raw: strings.Trim(set.value, "`"), markdown: true}}
		case "icon":
			p.b.NotDrawn("icons")
		case "img":
			p.b.NotDrawn("images")
		case "view":
			it.collapsed = set.value == "collapsed"
		}
	}
}
