package dot

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/richtext"
)

// Graphviz's size of a node, in pixels.
const (
	defaultWidth  = 54
	defaultHeight = 36
)

const mostOutlines = 10

// defaults are Graphviz's, for the nodes or edges that state nothing where others
// do. If none does, the theme decides.
type defaults struct {
	shape    string
	fontSize float64
}

func (t *translator) defaults(table *build.Attrs) (d defaults) {
	if table.Has("shape") && !t.b.Verbatim {
		d.shape = "ellipse"
	}
	if table.Has("fontsize") && !t.b.Verbatim {
		d.fontSize = defaultFontSize
	}
	return d
}

// column copies an attribute. It is nil if there is none.
func column(table *build.Attrs, name string, rows int) []graph.Value {
	if !table.Has(name) {
		return nil
	}
	values := make([]graph.Value, rows)
	for i := range values {
		values[i] = table.Get(i, name)
	}
	return values
}

// labelText returns what a row's attribute label will be. prefix is "node." or "edge.".
func (t *translator) labelText(table *build.Attrs, prefix string, row int) string {
	if _, isData := t.types[prefix+"label"]; t.b.Verbatim && !isData {
		return table.Get(row, ownPrefix+"label").String()
	}
	return table.Get(row, "label").String()
}

func (t *translator) nodeLooks() {
	styled := slices.ContainsFunc(t.b.Nodes.Names(), func(name string) bool { return isStyling(name) && name != "label" })
	d := t.defaults(&t.b.Nodes)
	for v := range t.b.NumNodes() {
		raw := `\N`
		if t.nodeLabels != nil && t.nodeLabels[v].Kind() != graph.Missing {
			raw = t.nodeLabels[v].String()
		}
		if !styled && !t.b.Verbatim && (raw == `\N` && isLiteral(t.b.ID(v)) || isLiteral(raw)) {
			continue
		}
		if look := t.nodeLook(v, raw, d); !reflect.ValueOf(look).IsZero() {
			*t.b.NodeLook(v) = look
		}
	}
}

// isLiteral reports whether a label shows something, and just as it is written.
func isLiteral(raw string) bool {
	return strings.TrimSpace(raw) != "" && !strings.ContainsAny(raw, `\&`+htmlMark)
}

func (t *translator) nodeLook(v int, rawLabel string, d defaults) graph.NodeLook {
	a := t.rowAttrs(&t.b.Nodes, v)
	style := t.style(a("style"))
	look := graph.NodeLook{Shape: cmp.Or(t.ownName(a, "shape"), t.shape(a), d.shape), Hidden: style.hidden, Ordering: ordering(a)}
	switch {
	case look.Shape == "box" && style.rounded:
		look.Shape = "rounded"
	case look.Shape == "box" && a.flag("regular"):
		look.Shape = "square"
	case (look.Shape == "ellipse" || look.Shape == "") && a.flag("regular"):
		look.Shape = "circle"
	case look.Shape == "point" && a("fillcolor") != "":
		style.filled = true
	}
	look.Paint = t.paint(a, style, "fillcolor", "color")
	if look.Shape == "point" && a.first("fillcolor", "color") == "" {
		look.Fill = "" // black, as the edges are
	}
	look.Outlines = outlines(a)
	if look.Shape == "double_circle" && look.Outlines > 0 {
		look.Shape = "circle"
	}
	t.size(a, &look)
	if a.first("image", "shapefile") != "" {
		t.b.NotDrawn("images")
	}

	s := t.setting(a, look.Color, escapes{'N': t.b.ID(v), 'G': t.root.name})
	if t.b.Verbatim {
		s.names['N'] = strings.NewReplacer(`\`, `\\`, "&", "&amp;").Replace(t.b.ID(v))
	}
	s.font.Size = cmp.Or(s.font.Size, d.fontSize)
	label := t.nodeLabel(a, rawLabel, s)
	t.notePorts(v, label.Grid)
	shown := cmp.Or(t.labelText(&t.b.Nodes, "node.", v), t.b.ID(v))
	look.Label, look.Outside = richtext.UnlessPlain(label, shown), t.styled(a("xlabel"), s)
	s.names['L'] = label.Text()
	look.Link, look.Tooltip = t.anchor(a, s.names, []string{"URL", "href"}, []string{"tooltip"})
	return look
}

func (t *translator) nodeLabel(a attrs, raw string, s setting) graph.Label {
	shape := a.word("shape")
	switch {
	case shape == "point":
		return graph.Label{}
	case (shape == "record" || shape == "mrecord") && !strings.HasPrefix(raw, htmlMark):
		return t.record(raw, s, t.b.Look.Direction == "left" || t.b.Look.Direction == "right")
	}
	return t.ownLabel(a, t.styled(raw, s))
}

// outlines is 0 unless a node has several.
func outlines(a attrs) int {
	count := 0.0
	switch a.word("shape") {
	case "doubleoctagon":
		count = 2
	case "tripleoctagon":
		count = 3
	}
	count = a.numberOr("peripheries", count)
	if count < 2 {
		return 0
	}
	return min(int(count), mostOutlines)
}

func (t *translator) size(a attrs, look *graph.NodeLook) {
	width, height := a.inches("width"), a.inches("height")
	look.FixedSize = a.flag("fixedsize") || a.word("fixedsize") == "shape"
	if t.b.Verbatim {
		look.MinWidth, look.MinHeight, look.Radius = width, height, a.numberOr(ownLook+"radius", 0)
		return
	}
	switch look.Shape {
	case "point":
		if width == 0 && a("width") != "" {
			width = 1 // an author's junction of edges, which is not meant to show
		}
		width = min(cmp.Or(width, height), cmp.Or(height, width))
		height, look.FixedSize = width, false
	case "circle", "double_circle", "square", "marked_circle", "marked_square":
		width = max(width, height)
		if look.FixedSize {
			width = cmp.Or(width, defaultHeight)
		}
		height = width
	}
	if look.FixedSize {
		width, height = fixedLength(a, "width", width, defaultWidth), fixedLength(a, "height", height, defaultHeight)
	}
	look.MinWidth, look.MinHeight = width, height
}

// fixedLength is a length that cannot be 0: the least there is if the attribute says 0, and else its default.
func fixedLength(a attrs, name string, length, unset float64) float64 {
	if length == 0 && a(name) == "" {
		return unset
	}
	return max(length, 1)
}

// notePorts records the ports of a node's table, and of the tables in it.
func (t *translator) notePorts(v int, grid *graph.Grid) {
	if grid == nil {
		return
	}
	note := func(port string) {
		if port == "" {
			return
		}
		t.ports[nodePort{v, port}] = port
		if key := (nodePort{v, strings.ToLower(port)}); t.ports[key] == "" {
			t.ports[key] = port
		}
	}
	note(grid.Port)
	for _, row := range grid.Rows {
		for _, cell := range row {
			note(cell.Port)
			t.notePorts(v, cell.Label.Grid)
		}
	}
}

// joined puts the lines of one label below those of another. A table takes no more.
func (t *translator) joined(above, below graph.Label) graph.Label {
	switch {
	case richtext.IsBlank(above):
		return below
	case richtext.IsBlank(below):
	case above.Grid != nil || below.Grid != nil:
		t.b.NotDrawn("an edge's xlabel beside a table")
	default:
		above.Lines = append(above.Lines, below.Lines...)
	}
	return above
}
