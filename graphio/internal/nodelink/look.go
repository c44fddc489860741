package nodelink

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/richtext"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/graphio/internal/viz"
)

// readLooks makes looks of the color and size that Gephi exports for sigma and
// graphology, or of the styles of Cytoscape.js. sheet is its style sheet, if any.
func (r reader) readLooks(sheet value) {
	b := r.b
	nodes, edges := r.styles(&b.Nodes, "node", sheet), r.styles(&b.Edges, "edge", sheet)
	nodes.id = b.ID
	switch {
	case nodes.exist():
		viz.Nodes(b, func(v int) viz.Mark {
			return viz.Mark{
				Color: nodes.get(v, "background-color"), Outline: nodes.get(v, "border-color"),
				Size: nodes.pixels(v, "width") / 2, Shape: viz.PointShape(b, nodes.get(v, "shape")),
			}
		})
	case holdsColors(&b.Nodes, b.NumNodes()):
		viz.Nodes(b, func(v int) viz.Mark { return gephiMark(&b.Nodes, v) })
	}
	switch {
	case edges.exist():
		viz.Edges(b, func(e int) viz.Mark {
			return viz.Mark{Color: edges.get(e, "line-color"), Size: edges.pixels(e, "width"), Dash: viz.Dash(edges.get(e, "line-style"))}
		})
	case holdsColors(&b.Edges, b.NumEdges()): // whose size is a copy of the weight
		viz.Edges(b, func(e int) viz.Mark { return viz.Mark{Color: gephiMark(&b.Edges, e).Color} })
	}
}

func gephiMark(table *build.Attrs, row int) viz.Mark {
	return viz.Mark{Color: table.Get(row, "color").String(), Size: viz.Number(table, row, "size")}
}

// holdsColors reports whether the attribute color is as programs write it. Words
// such as "red" may as well be data.
func holdsColors(table *build.Attrs, rows int) bool {
	for row := 0; row < rows && table.Has("color"); row++ {
		text := table.Get(row, "color").String()
		if text != "" && (!strings.ContainsAny(text, "#(") || richtext.Color(text) == "") {
			return false
		}
	}
	return table.Has("color")
}

// styles is what Cytoscape.js knows of the look of the nodes, or of the edges.
type styles struct {
	b     *build.Builder
	table *build.Attrs
	id    func(row int) string // nil if it is an attribute
	rules []rule
}

// rule is an entry of a style sheet. It holds for the rows that meet all its tests.
type rule struct {
	tests      []string // each ".class", "#id" or "[name=value"
	properties value
}

func (r reader) styles(table *build.Attrs, element string, sheet value) styles {
	s := styles{b: r.b, table: table}
	for entry := range sheet.items() {
		for selector := range strings.SplitSeq(entry.get("selector").text(), ",") {
			if tests, ok := s.tests(strings.TrimSpace(selector), element); ok {
				s.rules = append(s.rules, rule{tests, entry.get("style", "css")})
			}
		}
	}
	return s
}

// tests splits a selector. It is not ok if that is for another element or a state such as :selected.
func (s styles) tests(selector, element string) (tests []string, ok bool) {
	rest := strings.TrimPrefix(selector, element)
	for rest != "" {
		var test string
		switch rest[0] {
		case '[':
			test, rest, _ = strings.Cut(rest, "]")
			if strings.ContainsAny(test, "<>!?^$*@") || !strings.Contains(test, "=") {
				s.b.NotDrawn("the style of " + source.Quote(selector))
				return nil, false
			}
		case '.', '#':
			length := 1 + strings.IndexAny(rest[1:]+":", ".#[: ")
			test, rest = rest[:length], rest[length:]
		default:
			return nil, false
		}
		tests = append(tests, test)
	}
	return tests, selector != ""
}

func (s styles) exist() bool {
	return len(s.rules) > 0 || slices.ContainsFunc(s.table.Names(), func(name string) bool { return strings.HasPrefix(name, "style.") })
}

func (s styles) fails(row int, test string) bool {
	s.b.Spend(1)
	switch name, want, _ := strings.Cut(test[1:], "="); {
	case test[0] == '.':
		return !slices.Contains(strings.Fields(s.table.Get(row, "classes").String()), name)
	case test[0] == '[' && (strings.TrimSpace(name) != "id" || s.id == nil):
		return s.table.Get(row, strings.TrimSpace(name)).String() != strings.Trim(want, ` "'`)
	case test[0] == '[':
		return s.id(row) != strings.Trim(want, ` "'`)
	case s.id != nil:
		return s.id(row) != name
	default:
		return s.table.Get(row, "id").String() != name
	}
}

// get returns a property of a row: its own, or that of the last rule for it.
func (s styles) get(row int, property string) string {
	text := s.table.Get(row, "style."+property).String()
	s.b.Spend(len(s.rules) / 8)
	for _, rule := range slices.Backward(s.rules) {
		if text != "" {
			break
		}
		stated := rule.properties.get(property)
		if stated.exists() && !slices.ContainsFunc(rule.tests, func(test string) bool { return s.fails(row, test) }) {
			text = stated.text()
		}
	}
	if name, ok := strings.CutPrefix(text, "data("); ok {
		return s.table.Get(row, strings.TrimSuffix(name, ")")).String()
	}
	if strings.HasPrefix(text, "mapData(") {
		s.b.NotDrawn("styles by mapData")
		return ""
	}
	return text
}

func (s styles) pixels(row int, property string) float64 {
	length, _ := richtext.Length(s.get(row, property), 0)
	return length
}
