package build

import (
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/source"
)

// Scalar tells what a text spells, and its value as a number: NaN if it has none.
func Scalar(text string) (float64, graph.Kind) {
	v := graph.ParseValue(text)
	return v.Float(), v.Kind()
}

// KindOf returns the kind for the name of a type in GraphML, in GEXF or of
// [graph.Kind] itself. Lists, dates and the like are Text.
func KindOf(typeName string) graph.Kind {
	switch strings.ToLower(typeName) {
	case "bool", "boolean":
		return graph.Bool
	case "int", "integer", "long", "short", "byte":
		return graph.Int
	case "float", "double", "bigdecimal":
		return graph.Float
	}
	return graph.Text
}

// Declared is Parse for a value of the named attribute, and fails at an offset
// if it is not of its kind.
func (b *Builder) Declared(offset int, name, text string, kind graph.Kind) graph.Value {
	v, ok := Parse(text, kind)
	if !ok {
		b.Fail(offset, "attribute %s is declared as %s, but this value is %s", source.Quote(name), kind, source.Quote(text))
	}
	return v
}

// Parse reads text as a value of a declared kind, and reports whether it is one.
func Parse(text string, kind graph.Kind) (graph.Value, bool) {
	if kind == graph.Text {
		return graph.ValueOf(text), true
	}
	text = strings.TrimSpace(text)
	x, spelled := Scalar(text)
	v := graph.ParseNumber(text)
	if v.Kind() == graph.Missing {
		v = parseHex(text)
	}
	switch {
	case spelled == graph.Missing:
		return graph.Value{}, true
	case kind == graph.Bool:
		return graph.ValueOf(x == 1), spelled == graph.Bool || text == "0" || text == "1"
	case kind == graph.Float:
		v = graph.ValueOf(v.Float())
	}
	return v, v.Kind() != graph.Missing
}

// parseHex reads a number as C's %a and %#x write it. Anything else is missing.
func parseHex(text string) graph.Value {
	if !strings.HasPrefix(strings.ToLower(strings.TrimLeft(text, "+-")), "0x") {
		return graph.Value{}
	}
	if n, err := strconv.ParseInt(text, 0, 64); err == nil {
		return graph.ValueOf(n)
	}
	if x, err := strconv.ParseFloat(text, 64); err == nil {
		return graph.ValueOf(x)
	}
	return graph.Value{}
}
