package dot

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/internal/colors"
	"github.com/netfig/netfig/internal/num"
)

// DOT has no types, and cannot quote text that ends in a backslash. So our files
// start with the graph attribute netfig=1, after which a backslash is always an
// escape, and give each attribute's type as in "netfig.node.age"=int.
const (
	formatVersion = "1"
	ownPrefix     = build.Creator + "."
)

// A file that has a look says so by the graph attribute "netfig.look.arrangement".
// Graphviz's attributes then hold the look, and data with their names is set aside
// under our prefix. What they cannot say is in further attributes, such as
// "netfig.look.shape"=cloud. Where the look is silent, Graphviz gets the data under
// its own name too, and "netfig.look.omit" lists those names.
const (
	ownLook        = ownPrefix + "look."
	ownCaption     = ownLook + "caption"
	ownOmit        = ownLook + "omit"
	ownGroup       = ownPrefix + "group." // starts an attribute of a group, whose value is as "int:3"
	anyArrangement = "any"
)

type writer struct {
	*bufio.Writer
	plain, label, record, html *strings.Replacer
	hasLook                    bool
}

// Write writes a graph with its groups and its look, and with x and y as the pos that `neato -n` reads.
func Write(out *bufio.Writer, g *graph.Graph) {
	quotes := []string{`\`, `\\`, `"`, `\"`, "\n", `\n`}
	w := writer{
		Writer:  out,
		plain:   strings.NewReplacer(append(quotes, "\r", `\r`)...),
		label:   strings.NewReplacer(append(quotes, "\r", "&#13;", "&", "&amp;")...),
		record:  strings.NewReplacer("{", `\{`, "}", `\}`, "|", `\|`, "<", `\<`, ">", `\>`),
		html:    strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", `\`, "&#92;", "\n", "&#10;", "\r", "&#13;", "\t", "&#9;"),
		hasLook: HasLook(g),
	}
	if g.Directed() {
		w.WriteString("di")
	}
	fmt.Fprintf(w, "graph {\n\t%s=%s;\n", build.Creator, formatVersion)
	nodeLabels, edgeLabels, weights := statedByLooks(g)
	nodes := w.columns("node.", g.NodeAttrs(), nodeLabels, false)
	edges := w.columns("edge.", g.EdgeAttrs(), edgeLabels, weights)
	for v := range g.NumNodes() {
		w.WriteString("\t" + w.quote(g.ID(v)))
		look := g.NodeLook(v)
		w.list(w.data(nodes, v, position(g.NodeAttrs(), v), look.Label == nil), w.withStylingData(w.nodeLook(look), nodes, v))
	}
	for e := range g.NumEdges() {
		u, v := g.Ends(e)
		w.WriteString("\t" + w.quote(g.ID(u)) + " " + edgeOperator(g.Directed()) + " " + w.quote(g.ID(v)))
		look := g.EdgeLook(e)
		w.list(w.data(edges, e, "", look.Label == nil), w.withStylingData(w.edgeLook(look), edges, e))
	}
	if w.hasLook {
		w.groups(g)
		w.ranks(g)
		w.statements("\t", w.wholeLook(g.Look()))
	}
	w.WriteString("}\n")
}

// statedByLooks reports whether any look states what is also a conventional attribute.
func statedByLooks(g *graph.Graph) (nodeLabels, edgeLabels, weights bool) {
	for v := range g.NumNodes() {
		nodeLabels = nodeLabels || g.NodeLook(v).Label != nil
	}
	for e := range g.NumEdges() {
		look := g.EdgeLook(e)
		edgeLabels, weights = edgeLabels || look.Label != nil, weights || look.Weight != nil
	}
	return nodeLabels, edgeLabels, weights
}

func (w writer) quote(text string) string { return `"` + w.plain.Replace(text) + `"` }

// writtenColumn is an attribute with its name in the file.
type writtenColumn struct {
	*graph.Column
	written string
}

// columns names a table's attributes, and writes their types. Those that would
// move a node, merge edges or clash with the look are set aside under our prefix.
// Other programs read label and weight, so they clash only if a look states them.
func (w writer) columns(prefix string, table *graph.Table, labels, weights bool) []writtenColumn {
	var columns []writtenColumn
	for _, c := range table.Columns() {
		name := c.Name()
		clashes := w.hasLook && isStyling(name) && (name != "label" || labels) && (name != "weight" || weights)
		if clashes || name == "pos" || name == "key" || strings.HasPrefix(name, ownPrefix) {
			name = ownPrefix + name
		}
		columns = append(columns, writtenColumn{c, name})
		fmt.Fprintf(w, "\t%s=%s;\n", w.quote(ownPrefix+prefix+name), c.Kind())
	}
	return columns
}

// position is a node's pos, or "" if it has none.
func position(nodes *graph.Table, v int) string {
	x, y := nodes.Column("x"), nodes.Column("y")
	if x == nil || y == nil || !x.Kind().Numeric() || !y.Kind().Numeric() || !num.Finite(x.At(v).Float()) || !num.Finite(y.At(v).Float()) {
		return ""
	}
	return x.At(v).String() + "," + y.At(v).String()
}

// data lists the attributes of a row. Graphviz shows its label if showLabel is set.
func (w writer) data(columns []writtenColumn, row int, pos string, showLabel bool) []string {
	var list []string
	record := false
	for _, c := range columns {
		record = record || c.written == "shape" && isRecord(c.At(row).String())
	}
	for _, c := range columns {
		v, name := c.At(row), c.Name()
		if v.Kind() == graph.Missing || pos != "" && (name == "x" || name == "y") {
			continue
		}
		if name == "label" && showLabel {
			text := w.label.Replace(v.String())
			if record {
				text = w.record.Replace(text)
			}
			list = append(list, `label="`+text+`"`)
		}
		if c.written != "label" {
			list = append(list, w.quote(c.written)+"="+w.quote(v.String()))
		}
	}
	if pos != "" {
		list = append(list, `pos="`+pos+`"`)
	}
	return list
}

// withStylingData adds to a row's look those of its data that Graphviz would draw
// and the look does not state, such as an image, or a colour from a node table.
func (w writer) withStylingData(look []string, columns []writtenColumn, row int) []string {
	var names []string
	for _, c := range columns {
		name, v := c.Name(), c.At(row)
		isSetAside := c.written != name && isStyling(name) && !strings.HasPrefix(name, ownPrefix)
		if !isSetAside || v.Kind() == graph.Missing || !isDrawable(name, v.String()) {
			continue
		}
		if !slices.ContainsFunc(look, func(item string) bool { return strings.HasPrefix(item, name+"=") }) {
			look, names = append(look, name+"="+w.quote(v.String())), append(names, name)
		}
	}
	if names == nil {
		return look
	}
	return append(look, w.quote(ownOmit)+"="+w.quote(strings.Join(names, " ")))
}

// isDrawable reports whether Graphviz can take a value as that of a styling attribute.
func isDrawable(name, value string) bool {
	switch {
	case name == "label", name == "lhead", name == "ltail", name == "colorscheme": // only the look can state these
		return false
	case name == "shape":
		return ours(shapeNames, strings.ToLower(value)) != "" && !isRecord(value)
	case name == "arrowhead", name == "arrowtail":
		return ours(headNames, value) != ""
	case strings.HasSuffix(name, "color"):
		_, named := colors.X11(value)
		isHex := strings.HasPrefix(value, "#") && len(value) >= len("#rrggbb") && parseColor(value, "") != ""
		return named || isHex || hsvColor(value) != ""
	}
	return true
}

// list ends a statement with its attributes.
func (w writer) list(data, look []string) {
	if all := slices.Concat(data, look); len(all) > 0 {
		w.WriteString(" [" + strings.Join(all, ", ") + "]")
	}
	w.WriteString(";\n")
}
