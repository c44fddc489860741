package mermaid

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
)

// built is what building a graph finds out about an item.
type built struct {
	children []*item
	depth    int
	// shownAs is the item itself, or the outermost collapsed subgraph that holds it.
	shownAs *item
	// first and last are the node itself, or those of a group through which links enter and leave it.
	first, last *item
	node        int
	label       string // a group's
	// pierced is set if a link leads from inside a group to outside it.
	pierced bool
}

func (d *diagram) build() {
	for _, statement := range d.later {
		statement()
	}
	d.b.Look.Direction = cmp.Or(d.b.Look.Direction, "down")
	d.b.Look.Description = strings.Join(d.descriptions, "\n")
	var roots []*item
	for _, it := range d.items {
		if it.parent != nil && it.parent.dissolved {
			it.parent = it.parent.parent
		}
		switch {
		case it.dissolved:
		case it.parent == nil:
			roots = append(roots, it)
		default:
			it.parent.children = append(it.parent.children, it)
		}
	}
	for _, it := range roots {
		d.settle(it, nil, 0)
	}
	nodes := slices.DeleteFunc(slices.Clone(d.items), func(it *item) bool { return it.shownAs != it || it.isGroup })
	for _, it := range nodes {
		d.b.At = it.at
		it.node = d.b.Node(it.id)
	}
	for _, l := range d.links {
		d.addEdge(l)
	}
	for _, it := range roots {
		d.addGroup(it, d.b.Look.Direction)
	}
	// A diagram that has only the default brackets names no shape.
	shaped := slices.ContainsFunc(nodes, func(it *item) bool { return it.shape != "" && it.shape != "box" })
	for _, it := range nodes {
		it.shape = cmp.Or(it.shape, "box")
		if !shaped {
			it.shape = ""
		}
		d.describeNode(it)
	}
	d.b.At = source.Nowhere
}

// settle fills in what an item and those inside it are shown as. A group that is
// empty or collapsed becomes a node, as in Mermaid.
func (d *diagram) settle(it, collapsed *item, depth int) {
	if it.isGroup {
		d.b.CheckDepth(it.at, depth+1)
	}
	if collapsed == nil && it.collapsed {
		collapsed = it
	}
	it.depth, it.shownAs, it.first, it.last = depth, cmp.Or(collapsed, it), it, it
	it.isGroup = len(it.children) > 0 && collapsed == nil
	for _, child := range it.children {
		d.settle(child, collapsed, depth+1)
	}
	if it.isGroup {
		it.first, it.last = it.children[0].first, it.children[len(it.children)-1].last
	}
}

func (d *diagram) addEdge(l *link) {
	from, to := l.from.shownAs, l.to.shownAs
	if from == to && (from != l.from || to != l.to) {
		return // it lies within a collapsed subgraph
	}
	d.b.At = l.at
	tail, head := from.last, to.first
	if from == to {
		tail = head
	}
	e := d.b.Edge(tail.node, head.node)
	d.pierce(from, to)
	s, look := d.resolve(l.look.Paint, d.linkStyle, l.styling), l.look
	look.Paint, look.Hidden = s.Paint, look.Hidden || s.hidden
	look.Fill = "" // which Mermaid's links need to be "none"
	if from.isGroup {
		look.From.Group = from.id
	}
	if to.isGroup {
		look.To.Group = to.id
	}
	label := d.label(l.text, s)
	plain := label.Text()
	d.b.Edges.SetText(e, "label", plain)
	look.Label = richtext.UnlessPlain(label, plain)
	if !reflect.ValueOf(look).IsZero() {
		*d.b.EdgeLook(e) = look
	}
}

// pierce marks the groups whose outline a link between two items crosses.
func (d *diagram) pierce(a, b *item) {
	a, b = a.parent, b.parent
	for a != b {
		d.b.Spend(1)
		if a == nil || b != nil && b.depth > a.depth {
			a, b = b, a
		}
		a.pierced, a = true, a.parent
	}
}

// addGroup adds an item, if it is a group, and then the groups in it. around is the direction outside it.
func (d *diagram) addGroup(it *item, around string) {
	if !it.isGroup {
		return
	}
	d.b.At = it.at
	s := d.resolve(graph.Paint{}, d.groupStyle, it.styling)
	label := d.label(it.textsOrID()[0], s)
	label.Wrap, it.label = false, label.Text()
	group := graph.Group{ID: it.id, Label: it.label, Look: graph.GroupLook{
		Paint: s.Paint, Hidden: s.hidden, Label: richtext.UnlessPlain(label, it.label), Link: it.link, Tooltip: it.tooltip,
	}}
	if s.rounded || it.shape == "rounded" {
		group.Look.Shape = "rounded"
	}
	group.Look.Direction = d.directionIn(it, around)
	if it.parent != nil {
		group.Parent = it.parent.id
	}
	var members []int
	for _, child := range it.children {
		if !child.isGroup {
			members = append(members, child.node)
		}
	}
	d.b.AddGroup(group, members)
	for _, child := range it.children {
		d.addGroup(child, cmp.Or(group.Look.Direction, around))
	}
}

// directionIn is that of a group, or "" if it is the one around it. Authors have
// arranged their diagrams by Mermaid's rule: a group that a link pierces has none of
// its own, and any other subgraph that states none runs across the diagram.
func (d *diagram) directionIn(group *item, around string) string {
	switch {
	case group.pierced:
		return ""
	case group.direction != "" || d.inheritsDirection:
		return group.direction
	case around == "down":
		return "right"
	}
	return "down"
}

func (it *item) textsOrID() []text {
	if len(it.texts) == 0 {
		return []text{{raw: it.id}}
	}
	return it.texts
}

func (d *diagram) describeNode(it *item) {
	d.b.At = it.at
	base, own := d.nodeStyle, it.styling
	if among("point bullseye bar", it.shape) { // which are drawn in the ink of links
		base = nil
	} else {
		own.classes = append([]string{"default"}, own.classes...)
	}
	s := d.resolve(graph.Paint{}, base, own)
	look := graph.NodeLook{
		Paint: s.Paint, Shape: it.shape, Hidden: s.hidden, Link: it.link, Tooltip: it.tooltip,
		MinWidth: max(it.size, s.width), MinHeight: max(it.size, s.height),
	}
	if s.rounded && look.Shape == "box" {
		look.Shape = "rounded"
	}
	var label graph.Label
	if holdsText(it.shape) && it.size == 0 {
		label = d.nodeLabel(it.textsOrID(), s)
	}
	plain := label.Text()
	look.Label = richtext.UnlessPlain(label, cmp.Or(plain, it.id))
	if !reflect.ValueOf(look).IsZero() {
		*d.b.NodeLook(it.node) = look
	}
	d.b.Nodes.Set(it.node, "label", graph.ValueOf(plain))
	d.b.Nodes.SetText(it.node, "class", strings.Join(it.classes, " "))
	if it.parent != nil {
		d.b.Nodes.SetText(it.node, "cluster", cmp.Or(it.parent.label, it.parent.id))
	}
}

// nodeLabel sets a state's further descriptions below a rule.
func (d *diagram) nodeLabel(texts []text, s style) graph.Label {
	heading := d.label(texts[0], s)
	var body graph.Label
	for _, t := range texts[1:] {
		more := d.label(t, s)
		body.Lines, body.Wrap = append(body.Lines, more.Lines...), body.Wrap || more.Wrap
	}
	if richtext.IsBlank(body) {
		return heading
	}
	frame := graph.Frame{Color: s.Color}
	rows := [][]graph.Cell{{{Frame: frame, Label: heading}}, {{Frame: frame, Label: body}}}
	return graph.Label{Grid: &graph.Grid{Frame: frame, RowRules: true, Rows: rows}}
}
