package dot

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// finish turns DOT's attributes, which are all text, into those of a graph.
func (p *parser) finish() {
	p.b.At = source.Nowhere
	if p.b.Verbatim && p.hasLook() {
		dropOmitted(&p.b.Nodes, p.b.NumNodes())
		dropOmitted(&p.b.Edges, p.b.NumEdges())
	}
	t := p.newTranslator()
	p.resolveLabels()
	p.splitPositions()
	if p.hasLook() {
		t.translate()
	}
	p.resolveOtherLabels(&p.b.Nodes, p.b.NumNodes())
	p.resolveOtherLabels(&p.b.Edges, p.b.NumEdges())
	p.applyTypes(&p.b.Nodes, "node.", p.b.NumNodes())
	p.applyTypes(&p.b.Edges, "edge.", p.b.NumEdges())
	if !p.b.Verbatim || !p.hasLook() {
		p.markClusters(t.clusters)
	}
}

// dropOmitted clears the attributes that a file of ours repeats for Graphviz alone.
func dropOmitted(table *build.Attrs, rows int) {
	for i := 0; i < rows && table.Has(ownOmit); i++ {
		for name := range strings.FieldsSeq(table.Get(i, ownOmit).String()) {
			if table.Has(name) {
				table.Set(i, name, graph.Value{})
			}
		}
	}
}

// declare notes the type that a file of ours gives to "node.NAME" or "edge.NAME".
func (p *parser) declare(column, typeName string) {
	p.types[column] = build.KindOf(typeName)
	if name, ok := strings.CutPrefix(column, "node."); ok {
		p.b.Nodes.Declare(name)
	} else if name, ok := strings.CutPrefix(column, "edge."); ok {
		p.b.Edges.Declare(name)
	}
}

func (p *parser) resolveLabels() {
	b := p.b
	named := false // whether any node shows more than its id
	for v := range b.NumNodes() {
		raw := b.Nodes.Get(v, "label")
		named = named || strings.Contains(b.ID(v), `\n`)
		if raw.String() == `\N` {
			b.Nodes.Set(v, "label", graph.Value{})
		} else if raw.Kind() != graph.Missing {
			named = true
			text := p.label(raw.String(), isRecord(b.Nodes.Get(v, "shape").String()), escapes{'N': b.ID(v), 'G': p.root.name})
			b.Nodes.Set(v, "label", graph.ValueOf(text))
		}
	}
	for v := 0; v < b.NumNodes() && named && !b.Verbatim; v++ {
		if b.Nodes.Get(v, "label").Kind() == graph.Missing {
			b.Nodes.Set(v, "label", graph.ValueOf(p.label(b.ID(v), false, nil)))
		}
	}
	op := edgeOperator(b.Directed)
	for e := range b.NumEdges() {
		if raw := b.Edges.Get(e, "label"); raw.Kind() != graph.Missing {
			u, v := b.Ends(e)
			tail, head := b.ID(u), b.ID(v)
			text := p.label(raw.String(), false, escapes{'T': tail, 'H': head, 'E': tail + op + head, 'G': p.root.name})
			if b.Edges.Set(e, "label", graph.ValueOf(text)); text == "" && !b.Verbatim {
				b.Edges.Set(e, "label", graph.Value{})
			}
		}
	}
}

func edgeOperator(directed bool) string {
	if directed {
		return "->"
	}
	return "--"
}

// splitPositions turns pos="x,y" into x and y. Graphviz's y points up already.
func (p *parser) splitPositions() {
	nodes := &p.b.Nodes
	if !nodes.Has("pos") {
		return
	}
	others := false
	for v := range p.b.NumNodes() {
		text := nodes.Get(v, "pos").String()
		coords := strings.Split(strings.Trim(text, "!()[] "), ",")
		for i := range coords {
			coords[i] = strings.TrimSpace(coords[i])
		}
		if len(coords) < 2 || len(coords) > 3 || slices.ContainsFunc(coords, func(c string) bool { return graph.ParseNumber(c).Kind() == graph.Missing }) {
			others = others || text != ""
			continue
		}
		nodes.Set(v, "pos", graph.Value{})
		for i, c := range coords {
			nodes.SetText(v, "xyz"[i:i+1], c)
		}
	}
	if _, declared := p.types["node.pos"]; !others && !declared {
		nodes.Remove("pos")
	}
}

// resolveOtherLabels turns the labels at ends and beside nodes into text.
func (p *parser) resolveOtherLabels(table *build.Attrs, rows int) {
	for _, name := range table.Names() {
		for i := 0; i < rows && isLabel(name) && name != "label"; i++ {
			raw := table.Get(i, name).String()
			if markup, ok := strings.CutPrefix(raw, htmlMark); ok {
				table.Set(i, name, graph.ValueOf(htmlText(markup)))
			} else if raw != "" {
				table.Set(i, name, graph.ValueOf(p.text(token{kind: quoted, text: raw})))
			}
		}
	}
}

// hasLook reports whether Graphviz's attributes are meant as such. In our own
// files they are data like any other, unless the file says that it has a look.
func (p *parser) hasLook() bool {
	return !p.b.Verbatim || p.graphAttrs(&p.root)(ownLook+"arrangement") != ""
}

// isRendering reports whether an attribute is part of a drawing that Graphviz
// has made, and would be wrong in any other.
func isRendering(column string) bool {
	switch column {
	case "edge.pos", "edge.lp", "edge.xlp", "edge.head_lp", "edge.tail_lp", "node.xlp", "node.rects", "node.vertices":
		return true
	}
	return strings.HasSuffix(column, "draw_")
}

func (p *parser) applyTypes(table *build.Attrs, prefix string, rows int) {
	for _, written := range table.Names() {
		name := written
		if p.b.Verbatim {
			name = strings.TrimPrefix(written, ownPrefix)
		}
		kind, declared := p.types[prefix+written]
		switch {
		case declared:
			for i := range rows {
				if text := table.Get(i, written); text.Kind() != graph.Missing {
					table.Set(i, written, p.b.Declared(source.Nowhere, name, text.String(), kind))
				}
			}
		case isRendering(prefix + written), p.b.Verbatim && p.hasLook() && isStyling(written):
			table.Remove(written)
		case name != "label":
			table.Infer(written)
		}
	}
	if p.b.Verbatim {
		table.Rename(func(written string) string { return strings.TrimPrefix(written, ownPrefix) })
	}
}

// markClusters names each node's cluster in an attribute. A cluster goes by its label if that is unique.
func (p *parser) markClusters(of []*subgraph) {
	labels, uses := map[*subgraph]string{}, map[string]int{}
	for _, g := range of {
		if _, done := labels[g]; g != nil && !done {
			labels[g] = p.label(g.label, false, escapes{'G': g.name})
			uses[labels[g]]++
		}
	}
	for v, g := range of {
		switch label := labels[g]; {
		case g == nil:
		case label != "" && uses[label] == 1:
			p.b.Nodes.SetText(v, "cluster", label)
		default:
			p.b.Nodes.SetText(v, "cluster", g.name)
		}
	}
}
