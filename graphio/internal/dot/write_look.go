package dot

import (
	"cmp"
	"reflect"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/richtext"
)

// HasLook reports whether a graph has groups, or a look of any kind.
func HasLook(g *graph.Graph) bool {
	nodes, edges := g.HasLooks()
	return nodes || edges || len(g.Groups()) > 0 || !reflect.ValueOf(g.Look()).IsZero()
}

// attrList is Graphviz's attributes for one look, each as name=value.
type attrList struct {
	w     writer
	items []string
}

// text adds an attribute, unless its value is empty.
func (l *attrList) text(name, value string) {
	if value != "" {
		l.raw(name, l.w.quote(value))
	}
}

func (l *attrList) raw(name, value string) {
	if strings.Contains(name, ".") {
		name = l.w.quote(name)
	}
	l.items = append(l.items, name+"="+value)
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'g', 8, 64) }

// number adds an attribute, unless it is 0.
func (l *attrList) number(name string, x float64) {
	if x != 0 {
		l.text(name, decimal(x))
	}
}

func (l *attrList) optional(name string, x *float64) {
	if x != nil {
		l.text(name, decimal(*x))
	}
}

// when returns a word if a condition holds, and else "".
func when(condition bool, word string) string {
	if condition {
		return word
	}
	return ""
}

// hexColors joins colours as Graphviz lists them. A name of CSS may mean another colour there.
func hexColors(first string, more ...string) string {
	list := cmp.Or(richtext.Color(first), first)
	for _, name := range more {
		list += ":" + cmp.Or(richtext.Color(name), name)
	}
	return list
}

// line adds a width, and the attribute style with its dashes and some other words.
func (l *attrList) line(paint graph.Paint, hidden bool, words ...string) {
	l.optional("penwidth", paint.Width)
	dash := paint.Dash
	if dash != "" && dash != "dashed" && dash != "dotted" {
		l.text(ownLook+"dash", dash)
		dash = when(dash != "solid", "dashed")
	}
	words = append(words, dash, when(hidden, "invis"))
	l.text("style", strings.Join(strings.Fields(strings.Join(words, " ")), ","))
}

func (l *attrList) paint(paint graph.Paint, shape string, hidden bool) {
	l.text("color", hexColors(paint.Color))
	l.text("fillcolor", hexColors(paint.Fill, paint.Stripes...))
	fill := when(paint.Fill != "", "filled")
	if len(paint.Stripes) > 0 {
		fill = cmp.Or(when(shape == "" || shape == "ellipse" || shape == "circle", "wedged"), "striped")
	}
	l.line(paint, hidden, fill, when(shape == "rounded" || shape == "stadium", "rounded"))
}

func (l *attrList) anchor(link, tooltip string) {
	l.text("URL", link)
	l.text("tooltip", tooltip)
}

// label adds a label that may be nil, for none.
func (l *attrList) label(label *graph.Label) {
	if label != nil {
		l.raw("label", l.w.styled(*label))
		l.text(ownLook+"wrap", when(label.Wrap, "true"))
	}
}

// otherLabel adds a label unless it is blank.
func (l *attrList) otherLabel(name string, label graph.Label) {
	if !richtext.IsBlank(label) {
		l.raw(name, l.w.styled(label))
	}
}

// nearestShapes leads from our shapes that Graphviz lacks to the nearest of its own, other than the box.
const nearestShapes = " bullseye=doublecircle crossed_circle=circle cylinder_horizontal=cylinder parallelogram_left=parallelogram" +
	" cloud=ellipse document=note stacked_document=note stacked_box=box3d brace_left=plain brace_right=plain braces=plain "

func (w writer) nodeLook(look graph.NodeLook) []string {
	l := attrList{w: w}
	shape := theirs(shapeNames, look.Shape)
	if shape == "" && look.Shape != "" {
		shape = cmp.Or(ours(nearestShapes, look.Shape), "box")
		l.text(ownLook+"shape", when(look.Shape != "rounded", look.Shape))
	}
	if rest, marked := strings.CutPrefix(look.Shape, "marked_"); marked { // Graphviz needs the capital
		shape = "M" + rest
	}
	l.text("shape", shape)
	l.paint(look.Paint, look.Shape, look.Hidden)
	l.number("peripheries", float64(look.Outlines))
	l.number("width", look.MinWidth/pixelsPerInch)
	l.number("height", look.MinHeight/pixelsPerInch)
	l.text("fixedsize", when(look.FixedSize, "true"))
	l.number(ownLook+"radius", look.Radius)
	l.text("ordering", look.Ordering)
	l.label(look.Label)
	l.text("margin", when(look.Label != nil && look.Label.Grid != nil, "0"))
	l.otherLabel("xlabel", look.Outside)
	l.anchor(look.Link, look.Tooltip)
	return l.items
}

func (w writer) edgeLook(look graph.EdgeLook) []string {
	l := attrList{w: w}
	l.text("color", hexColors(look.Color, look.Stripes...))
	l.text("fillcolor", hexColors(look.Fill))
	l.line(look.Paint, look.Hidden)
	l.text("dir", theirs(" forward=to back=from both none ", look.Arrow))
	l.number("arrowsize", look.ArrowSize/arrowLength)
	l.end("tail", look.From)
	l.end("head", look.To)
	l.optional("weight", look.Weight)
	if look.MinLength != nil {
		l.text("minlen", strconv.Itoa(*look.MinLength))
	}
	l.text("constraint", when(look.Unranked, "false"))
	l.label(look.Label)
	l.anchor(look.Link, look.Tooltip)
	return l.items
}

func (l *attrList) end(which string, end graph.EndLook) {
	var head strings.Builder
	exact := true
	for part := range strings.SplitSeq(end.Head, "+") {
		name := theirs(headNames, part)
		exact = exact && name != ""
		head.WriteString(cmp.Or(name, when(part != "", "tee")))
	}
	l.text("arrow"+which, head.String())
	l.text(ownLook+which, when(!exact, end.Head))
	l.text(which+"port", end.Port+when(end.Port != "" && end.Side != "", ":")+end.Side)
	l.text("l"+which, when(end.Group != "", clusterName(end.Group)))
	l.otherLabel(which+"label", end.Label)
}

// clusterName is the name of a group's subgraph. No two groups get the same.
func clusterName(id string) string {
	const prefix = "cluster:"
	if isClusterName(id) && !strings.HasPrefix(id, prefix) {
		return id
	}
	return prefix + id
}

func (w writer) groupLook(group graph.Group) []string {
	l, look := attrList{w: w}, group.Look
	l.text(ownLook+"id", when(clusterName(group.ID) != group.ID, group.ID))
	l.paint(look.Paint, cmp.Or(look.Shape, "box"), look.Hidden)
	l.text(ownLook+"shape", when(look.Shape != "rounded", look.Shape))
	l.text(ownLook+"direction", look.Direction)
	if look.Label == nil {
		l.otherLabel("label", richtext.Plain(group.Label, graph.Font{}))
	}
	l.label(look.Label)
	l.text("labeljust", look.LabelAlign)
	l.text("labelloc", when(look.LabelBelow, "b"))
	l.anchor(look.Link, look.Tooltip)
	for _, a := range group.Attrs {
		if a.Value.Kind() != graph.Missing {
			l.text(ownGroup+a.Name, a.Value.Kind().String()+":"+a.Value.String())
		}
	}
	return l.items
}

func (w writer) wholeLook(look graph.Look) []string {
	l := attrList{w: w}
	l.text(ownLook+"arrangement", cmp.Or(look.Arrangement, anyArrangement))
	l.text(ownLook+"description", look.Description)
	l.text("rankdir", theirs(directionNames, look.Direction))
	l.text("splines", theirs(routingNames, look.Routing))
	l.number("nodesep", look.NodeGap/pixelsPerInch)
	l.number("ranksep", look.LayerGap/pixelsPerInch)
	l.text("bgcolor", hexColors(look.Background))
	l.raw("compound", "true")
	l.raw("newrank", "true") // so that a rank may span clusters
	if richtext.IsBlank(look.Title) {
		l.otherLabel("label", look.Caption)
	} else {
		l.text("labelloc", "t")
		l.otherLabel("label", look.Title)
		l.otherLabel(ownCaption, look.Caption)
	}
	return l.items
}

// statements writes the attributes of a graph or subgraph. They come after its
// subgraphs, which would else inherit them.
func (w writer) statements(indent string, items []string) {
	for _, item := range items {
		w.WriteString(indent + item + ";\n")
	}
}

// groups writes each group as a cluster.
func (w writer) groups(g *graph.Graph) {
	const deepestIndent = 16
	groups := g.Groups()
	members, children := make([][]string, len(groups)), map[string][]int{}
	for v := range g.NumNodes() {
		if i, ok := g.GroupOf(v); ok {
			members[i] = append(members[i], w.quote(g.ID(v)))
		}
	}
	for i, group := range groups {
		children[group.Parent] = append(children[group.Parent], i)
	}
	var write func(parent, indent string)
	write = func(parent, indent string) {
		inner := indent + when(len(indent) < deepestIndent, "\t")
		for _, i := range children[parent] {
			w.WriteString(indent + "subgraph " + w.quote(clusterName(groups[i].ID)) + " {\n")
			w.statements(inner, members[i])
			write(groups[i].ID, inner)
			w.statements(inner, w.groupLook(groups[i]))
			w.WriteString(indent + "}\n")
		}
	}
	write("", "\t")
}

// ranks writes a subgraph for the nodes of each rank.
func (w writer) ranks(g *graph.Graph) {
	var names []string
	members := map[string][]string{}
	for v := range g.NumNodes() {
		rank := g.NodeLook(v).Rank
		if rank == "" {
			continue
		}
		if members[rank] == nil {
			names = append(names, rank)
		}
		members[rank] = append(members[rank], w.quote(g.ID(v)))
	}
	for _, rank := range names {
		w.WriteString("\t{ rank=" + cmp.Or(theirs(rankNames, rank), "same") + "; " + strings.Join(members[rank], "; ") + " }\n")
	}
}
