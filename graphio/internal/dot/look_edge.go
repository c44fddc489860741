package dot

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/num"
)

const (
	// arrowLength is that of a head whose arrowsize is 1, in pixels.
	arrowLength = 10
	// groupWeight multiplies the weight of an edge between nodes that have one value of group.
	groupWeight = 100
	// longestEdge is the most layers that minlen may ask for.
	longestEdge = 100
	// largestDiagram is in edges. Beyond it a file is a network, whose weights are not worth a look each.
	largestDiagram = 20_000
)

func (t *translator) edgeLooks() {
	styling := slices.DeleteFunc(t.b.Edges.Names(), func(name string) bool {
		return !isStyling(name) || name == "label" || name == "weight" && !t.weighs()
	})
	grouped := t.weighs() && t.b.Nodes.Has("group")
	d := t.defaults(&t.b.Edges)
	for e := range t.b.NumEdges() {
		raw := ""
		if t.edgeLabels != nil {
			raw = t.edgeLabels[e].String()
		}
		if raw == "" && !grouped && len(styling) > 0 && t.repeats(e, styling) {
			t.b.RepeatEdgeLook(e)
			continue
		}
		if len(styling) == 0 && !grouped && (raw == "" || isLiteral(raw) && !t.b.Verbatim) {
			continue
		}
		if look := t.edgeLook(e, raw, d); !reflect.ValueOf(look).IsZero() {
			*t.b.EdgeLook(e) = look
		}
	}
}

// repeats reports whether an edge without a label looks as the one before it, as
// most in a large network do. Escapes, ports and clusters depend on its ends.
func (t *translator) repeats(e int, styling []string) bool {
	if e == 0 || t.edgeLabels != nil && t.edgeLabels[e-1] != t.edgeLabels[e] || t.b.Verbatim {
		return false
	}
	for _, name := range styling {
		value := t.b.Edges.Get(e, name)
		text := t.spent(value.String())
		ofEnds := strings.Contains(text, `\`) || text != "" && (strings.HasSuffix(name, "port") || name == "lhead" || name == "ltail")
		if ofEnds || value != t.b.Edges.Get(e-1, name) {
			return false
		}
	}
	return true
}

func (t *translator) edgeLook(e int, rawLabel string, d defaults) graph.EdgeLook {
	a := t.rowAttrs(&t.b.Edges, e)
	tail, head := t.b.Ends(e)
	style := t.style(a("style"))
	look := graph.EdgeLook{Paint: t.line(a, style), Hidden: style.hidden}
	if t.graphAttrs(&t.root).word("splines") == "none" {
		look.Hidden = true
	}
	look.Color, look.Stripes = t.colorList(a("color"), a("colorscheme"))
	look.Fill = t.flatColor(a("fillcolor"), a("colorscheme"))
	look.From, look.To = t.end(a, "tail", tail, head), t.end(a, "head", head, tail)
	t.arrows(a, &look)
	t.constraints(a, tail, head, &look)
	if a.first("samehead", "sametail") != "" {
		t.b.NotDrawn("the joining of ends by samehead and sametail")
	}
	if a.flag("decorate") {
		t.b.NotDrawn("the lines from labels to their edges")
	}

	from, to := t.b.ID(tail), t.b.ID(head)
	s := t.setting(a, look.Color, escapes{'T': from, 'H': to, 'E': t.spent(from + edgeOperator(t.b.Directed) + to), 'G': t.root.name})
	s.font.Size = cmp.Or(s.font.Size, d.fontSize)
	label := t.ownLabel(a, t.joined(t.styled(rawLabel, s), t.styled(a("xlabel"), s)))
	look.Label = richtext.UnlessPlain(label, t.labelText(&t.b.Edges, "edge.", e))
	s.names['L'] = label.Text()
	s.font = t.font(s.font, a, s.scheme, "labelfontname", "labelfontsize", "labelfontcolor")
	look.From.Label, look.To.Label = t.styled(a("taillabel"), s), t.styled(a("headlabel"), s)
	look.Link, look.Tooltip = t.anchor(a, s.names,
		[]string{"URL", "href", "edgeURL", "edgehref", "labelURL", "labelhref", "headURL", "headhref", "tailURL", "tailhref"},
		[]string{"tooltip", "edgetooltip", "labeltooltip"})
	return look
}

// end reads the "tail" or "head" of an edge, which is at node v.
func (t *translator) end(a attrs, which string, v, other int) graph.EndLook {
	end := graph.EndLook{Head: cmp.Or(t.ownName(a, which), t.head(a.word("arrow"+which)))}
	end.Port, end.Side = t.port(v, a(which+"port"))
	if name := a("l" + which); name != "" && t.graphAttrs(&t.root).flag("compound") {
		// Graphviz lets an edge end on a cluster only if it comes from outside.
		switch g := t.clusterNamed[name]; {
		case g == nil || !t.clusters[v].within(g):
			t.b.NotDrawn("an edge's end on " + source.Quote(name) + ", which is no cluster of its node")
		case t.b.Verbatim || !t.clusters[other].within(g):
			end.Group = g.id
		}
	}
	return end
}

// port reads "port", "side" or "port:side".
func (t *translator) port(v int, text string) (port, side string) {
	find := func(name string) string {
		return cmp.Or(t.ports[nodePort{v, name}], t.ports[nodePort{v, strings.ToLower(name)}])
	}
	port = find(text)
	if port != "" || text == "" {
		return port, ""
	}
	name, side := text, ""
	if cut := strings.LastIndexByte(text, ':'); isCompassPoint(text[cut+1:]) {
		name, side = text[:max(cut, 0)], text[cut+1:]
	}
	port = find(name)
	if port == "" && name != "" {
		t.b.NotDrawn("the port " + source.Quote(name) + ", which " + source.Quote(t.b.ID(v)) + " does not have")
	}
	if side == "c" || side == "_" {
		side = ""
	}
	return port, side
}

func isCompassPoint(name string) bool {
	return slices.Contains([]string{"n", "ne", "e", "se", "s", "sw", "w", "nw", "c", "_"}, name)
}

// arrows settles which ends have heads. It states nothing where the graph's direction says as much.
func (t *translator) arrows(a attrs, look *graph.EdgeLook) {
	to, from := t.b.Directed, false
	switch dir := a.word("dir"); dir {
	case "forward", "back", "both", "none":
		to, from = dir == "forward" || dir == "both", dir == "back" || dir == "both"
	}
	scale := a.numberOr("arrowsize", 1)
	to, from = to && look.To.Head != "none" && scale > 0, from && look.From.Head != "none" && scale > 0
	switch {
	case to == t.b.Directed && !from && (!t.b.Verbatim || a("dir") == ""):
	case to && from:
		look.Arrow = "both"
	case to:
		look.Arrow = "to"
	case from:
		look.Arrow = "from"
	default:
		look.Arrow = "none"
	}
	if !to {
		look.To.Head = ""
	}
	if !from {
		look.From.Head = ""
	}
	if scale != 1 || t.b.Verbatim && a("arrowsize") != "" {
		look.ArrowSize = min(num.Mul(scale, arrowLength), largest/arrowLength)
	}
}

// weighs reports whether weights are meant for a layout in layers, and are not only data.
func (t *translator) weighs() bool {
	if t.b.Verbatim {
		_, isData := t.types["edge.weight"]
		return !isData
	}
	return t.b.Look.Arrangement == "layers" && t.b.NumEdges() <= largestDiagram
}

// constraints reads what an edge asks of a layout in layers.
func (t *translator) constraints(a attrs, tail, head int, look *graph.EdgeLook) {
	look.Unranked = a("constraint") != "" && !a.flag("constraint")
	if layers, ok := a.number("minlen"); ok {
		if layers > longestEdge {
			t.b.NotDrawn("a minlen above " + strconv.Itoa(longestEdge))
		}
		look.MinLength = new(min(int(layers), longestEdge))
	}
	if !t.weighs() {
		return
	}
	look.Weight = a.optional("weight")
	if group := t.b.Nodes.Get(tail, "group"); group.String() != "" && group == t.b.Nodes.Get(head, "group") && tail != head {
		look.Weight = new(min(a.numberOr("weight", 1)*groupWeight, largest))
	}
}
