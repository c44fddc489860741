package table

import (
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// hasDictionary recognises a row of networkx's write_edgelist: a b {'weight': 2}.
func hasDictionary(r row) bool {
	last := r.cell(2)
	return len(r.cells) == 3 && !strings.HasSuffix(r.cells[1], ",") &&
		(last == "{}" || strings.HasPrefix(last, "{'") && strings.HasSuffix(last, "}"))
}

func (t *table) readDictionaries() {
	t.each(3, []int{0, 1}, func(r *row) {
		if len(r.cells) < 2 || r.cells[0] == "" || r.cells[1] == "" {
			t.loneNode(r, r.cell(0)+r.cell(1), 0)
			return
		}
		e := t.b.Edge(t.b.Node(r.cells[0]), t.b.Node(r.cells[1]))
		if len(r.cells) == 3 && !t.setDictionary(e, r.cells[2]) {
			t.b.Fail(r.at(2), "expected a Python dictionary, found %s", source.Quote(r.cells[2]))
		}
	})
}

func (t *table) setDictionary(e int, text string) bool {
	rest, ok := strings.CutPrefix(text, "{")
	for ok && rest != "}" && rest != "" {
		var name, value string
		name, rest = cutLiteral(rest)
		if rest, ok = strings.CutPrefix(rest, ":"); ok {
			value, rest = cutLiteral(rest)
			t.b.Edges.Set(e, literal(name).String(), literal(value))
			rest = strings.TrimPrefix(rest, ",")
		}
	}
	return ok && rest == "}"
}

// cutLiteral splits text after its first Python literal.
func cutLiteral(text string) (first, rest string) {
	depth, quote := 0, byte(0)
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case quote != 0 && c == '\\':
			i++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '(' || c == '[' || c == '{':
			depth++
		case depth == 0 && (c == ',' || c == ':' || c == '}'):
			return strings.TrimSpace(text[:i]), text[i:]
		case c == ')' || c == ']' || c == '}':
			depth--
		}
	}
	return text, ""
}

// literal evaluates a Python scalar. Lists and the like stay as they are written.
func literal(text string) graph.Value {
	if call, inner, ok := strings.Cut(text, "("); ok && strings.HasPrefix(call, "np.") {
		text = strings.TrimSuffix(inner, ")")
	}
	if len(text) >= 2 && (text[0] == '\'' || text[0] == '"') {
		var out strings.Builder
		for rest := text[1 : len(text)-1]; rest != ""; {
			r, _, tail, err := strconv.UnquoteChar(rest, text[0])
			if err != nil {
				return graph.ValueOf(text)
			}
			out.WriteRune(r)
			rest = tail
		}
		return graph.ValueOf(out.String())
	}
	_, kind := build.Scalar(text)
	v, _ := build.Parse(text, kind)
	return v
}
