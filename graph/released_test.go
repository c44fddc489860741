package graph_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/sample"
)

// The first release had names and one-comparison filters, but no expressions. Its
// rules are kept here, as the measure of what must still give the same.

// releasedName resolves a name of the edges, or of the nodes, to a function of the row.
func releasedName(g *graph.Graph, ofEdges bool, name string) (at func(int) graph.Value, kind graph.Kind, ok bool) {
	table := g.NodeAttrs()
	if ofEdges {
		table = g.EdgeAttrs()
	}
	if c := table.Column(name); c != nil {
		return c.At, c.Kind(), true
	}
	if end, attr, cut := strings.Cut(name, "."); cut && ofEdges && (end == "from" || end == "to") {
		inner, kind, ok := releasedName(g, false, attr)
		return func(e int) graph.Value {
			u, v := g.Ends(e)
			return inner(map[string]int{"from": u, "to": v}[end])
		}, kind, ok
	}
	if attr, cut := strings.CutPrefix(name, "1/"); cut {
		inner, kind, ok := releasedName(g, ofEdges, attr)
		return func(i int) graph.Value { return graph.ValueOf(1 / inner(i).Float()) }, min(kind*graph.Float, graph.Float), ok && kind != graph.Text
	}
	return nil, 0, false
}

func releasedUnquoted(s string) string {
	if s = strings.TrimSpace(s); len(s) >= 2 && s[0] == s[len(s)-1] && (s[0] == '"' || s[0] == '\'') {
		return s[1 : len(s)-1]
	}
	return s
}

func releasedParse(text string) (attr, operator string, operands []string, ok bool) {
	text = strings.TrimSpace(text)
	at, skip := len(text), 0
	if name := strings.TrimPrefix(text, "!"); name != "" && (name[0] == '"' || name[0] == '\'') {
		skip = len(text) - len(name) + 1 + strings.IndexByte(name[1:], name[0])
	}
	for _, op := range []string{"==", "!=", "<=", ">=", "<", ">", "=", " in "} {
		if i := strings.Index(text[skip:], op); i >= 0 && skip+i < at {
			at, operator = skip+i, op
		}
	}
	attr, rest := releasedUnquoted(text[:at]), text[at+len(operator):]
	switch operator {
	case "":
		if name, negated := strings.CutPrefix(text, "!"); negated {
			attr, operator = releasedUnquoted(name), "!"
		}
	case " in ":
		for operand := range strings.SplitSeq(rest, "|") {
			operands = append(operands, releasedUnquoted(operand))
		}
	default:
		operands = []string{releasedUnquoted(rest)}
	}
	return attr, operator, operands, attr != "" && (operands == nil || operator == " in " || strings.TrimSpace(rest) != "")
}

// releasedFilter tests the edges. It also returns the texts that they were compared with and do not hold.
func releasedFilter(g *graph.Graph, text string) (keep []bool, strangers []string, ok bool) {
	attr, operator, texts, parsed := releasedParse(text)
	at, kind, known := releasedName(g, true, attr)
	if !parsed || !known || kind == graph.Text && strings.ContainsAny(operator, "<>") {
		return nil, nil, false
	}
	var operands []graph.Value
	for _, text := range texts {
		x, notNumber := strconv.ParseFloat(text, 64)
		truth, notBool := strconv.ParseBool(text)
		switch {
		case kind.Numeric() && (notNumber != nil || math.IsNaN(x)), kind == graph.Bool && notBool != nil:
			return nil, nil, false
		case kind.Numeric():
			operands = append(operands, graph.ValueOf(x))
		case kind == graph.Bool:
			operands = append(operands, graph.ValueOf(truth))
		default:
			operands, strangers = append(operands, graph.ValueOf(text)), append(strangers, text)
		}
	}
	for e := range g.NumEdges() {
		v := at(e)
		strangers = slices.DeleteFunc(strangers, func(text string) bool { return graph.ValueOf(text) == v })
		keep = append(keep, releasedTest(v, operator, operands))
	}
	return keep, strangers, true
}

func releasedTest(v graph.Value, operator string, operands []graph.Value) bool {
	switch {
	case operands == nil:
		return (v.String() != "" && v.Float() != 0) == (operator == "")
	case !strings.ContainsAny(operator, "<>"):
		return slices.ContainsFunc(operands, func(o graph.Value) bool { return v == o || v.Float() == o.Float() }) != (operator == "!=")
	}
	x, bound, below := v.Float(), operands[0].Float(), operator[0] == '<'
	return below && x < bound || !below && x > bound || len(operator) == 2 && x == bound
}

func TestWhatWorkedInTheFirstReleaseGivesTheSame(t *testing.T) {
	names := []string{"w", "a b", "a-b", "a+w", "abs(w)", "not w", "2020", "w > 1", "x.y", "größe", "and", "true", "5%", "it's", "1/w"}
	words := []string{
		"ops", "New York", "R&D", "a, b", "w", "a-b", "to.w", "f(x)", "a and b", "x > 1", "[1]", "007", "7", "1.0", "true", "null", "May", "$5", "$5.00",
		"2023-01-15", "1/15/2023", "10%", "it's", "",
	}
	numbers := []string{"0", "1", "-1", "2.5", "1e3", "+1", "inf", "0x10", "007", "true", "F"}
	written := func(t *rapid.T, from []string) string {
		quote := rapid.SampledFrom([]string{"", "", `"`, "'"}).Draw(t, "quote")
		return quote + rapid.SampledFrom(from).Draw(t, "word") + quote
	}
	compared := 0
	rapid.Check(t, func(t *rapid.T) {
		g := sample.Parse("a-b-c-d-a-c")
		for _, name := range names {
			fillColumn(t, g.NodeAttrs(), name, g.NumNodes(), words)
			fillColumn(t, g.EdgeAttrs(), name, g.NumEdges(), words)
		}
		l := graph.NewLookup(g)
		for range 50 {
			name := rapid.SampledFrom([]string{"", "", "from.", "to.", "1/", "1/to.", "from.1/"}).Draw(t, "prefix") + rapid.SampledFrom(names).Draw(t, "name")
			if at, _, ok := releasedName(g, true, name); ok {
				c, err := l.Edge(t.Context(), name)
				for e := range g.NumEdges() {
					if err != nil || c.At(e) != at(e) {
						t.Fatalf("%q: edge %d has %v, and had %v: %v", name, e, c.At(e), at(e), err)
					}
				}
			}
			filter, values := written(t, []string{name}), slices.Concat(words, numbers, numbers)
			switch operator := rapid.SampledFrom([]string{"", "!", " in ", "==", " = ", " != ", "<", " >= "}).Draw(t, "operator"); operator {
			case "", "!":
				filter = operator + filter
			case " in ":
				filter += operator + written(t, values) + " | " + written(t, values)
			default:
				filter += operator + written(t, values)
			}
			want, strangers, ok := releasedFilter(g, filter)
			// A value that no row has got a warning. It may now be read as an attribute, an expression or a quantity.
			rereadable := func(text string) bool {
				return !slices.Contains([]string{"ops", "New York", "R&D", "a, b", "it's"}, text)
			}
			if !ok || !slices.Contains(want, true) || slices.ContainsFunc(strangers, rereadable) {
				continue
			}
			compared++
			if got, err := l.SelectEdges(t.Context(), filter); err != nil || !slices.Equal(got.Keep, want) {
				t.Fatalf("%q selects %v, and selected %v: %v", filter, got.Keep, want, err)
			}
		}
	})
	if compared < 500 {
		t.Errorf("only %d filters were compared", compared)
	}
}

// fillColumn gives a table a column of a random kind, with some values missing.
func fillColumn(t *rapid.T, table *graph.Table, name string, rows int, words []string) {
	pool := rapid.SampledFrom([][]string{words, words, {"0", "1", "7", ""}, {"2.5", "-1", "Inf", ""}, {"true", "false", ""}, {""}}).Draw(t, "kind")
	if err := table.SetColumn(graph.ParseColumn(name, rapid.SliceOfN(rapid.SampledFrom(pool), rows, rows).Draw(t, name))); err != nil {
		t.Fatal(err)
	}
}
