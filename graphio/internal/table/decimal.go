package table

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// numbers types a column as numbers or booleans, or returns nil. The decimal
// mark is the one that is given, else the only one that fits the column, else
// the one that the table's other columns show.
func (t *table) numbers(f field, table []field) *graph.Column {
	commaLikely := t.scan.delimiter == ';'
	if t.Decimal == "." || t.Decimal == "" && !commaLikely {
		if c := t.parse(f, f.texts); c != nil {
			return c
		}
	}
	if t.Decimal != "" {
		return t.parse(f, respelled(f.texts, t.Decimal[0]))
	}
	point, comma := respelled(f.texts, '.'), respelled(f.texts, ',')
	switch {
	case comma == nil, slices.Equal(point, comma):
		return t.parse(f, point)
	case point == nil:
		return t.parse(f, comma)
	}
	if t.shown == 0 {
		t.shown = shownMark(table)
	}
	i := 0
	for point[i] == comma[i] {
		i++
	}
	switch {
	case t.shown == '.':
		return t.parse(f, point)
	case t.shown == ',', commaLikely && strings.Contains(f.texts[i], ","):
		return t.parse(f, comma)
	}
	t.b.Fail(t.locate(f.column, f.texts[i]), "%s may be %s or %s; %s or (--decimal=,)",
		source.Quote(f.texts[i]), point[i], comma[i], source.Set("decimal", "."))
	return nil
}

// parse types a field's texts, or gives nil if they stay text. Numbers such as
// 1.1 and 1.10 do, since they would merge, unless the decimal mark is given.
func (t *table) parse(f field, texts []string) *graph.Column {
	c := graph.ParseColumn(f.name, texts)
	if c.Kind() != graph.Text && c.Kind() != graph.Missing {
		return c
	}
	isValue := func(text string) bool {
		_, kind := build.Scalar(text)
		return kind.Numeric() || kind == graph.Missing
	}
	if !all(texts, isValue) || all(texts, isMissing) {
		return nil
	}
	if t.Decimal != "" {
		return graph.ColumnFunc(f.name, len(texts), func(i int) graph.Value { return graph.ParseValue(texts[i]) })
	}
	if name := key(f.name); !strings.Contains(name, "version") && !isAmong(name, "v ver release section chapter code") {
		one, other := mergingPair(f.texts, texts)
		t.b.Warn(t.locate(f.column, other), "column %s is read as text, since %s and %s would be one number; if they are, %s",
			source.Quote(f.name), one, other, source.Set("decimal", string(other[strings.LastIndexAny(other, decimalMarks)])))
	}
	return nil
}

// mergingPair finds two numbers with decimals that differ only as they are written.
func mergingPair(written, plain []string) (one, other string) {
	first := map[graph.Value]int{}
	for i, text := range plain {
		if v := graph.ParseValue(text); v.Kind() == graph.Float {
			j, seen := first[v]
			if seen && plain[j] != text {
				return written[j], written[i]
			}
			first[v] = i
		}
	}
	return "1.1", "1.10"
}

// shownMark is the decimal mark of the first column that admits only one, or '?'.
func shownMark(table []field) byte {
	for _, f := range table {
		switch point, comma := respelled(f.texts, '.') != nil, respelled(f.texts, ',') != nil; {
		case point && !comma:
			return '.'
		case comma && !point:
			return ','
		}
	}
	return '?'
}

// respelled rewrites a column's numbers as Go writes them, or returns nil if
// some text is no number under that decimal mark.
func respelled(texts []string, mark byte) []string {
	var out []string
	for i, text := range texts {
		plain, ok := regrouped(text, mark)
		if !ok {
			if _, kind := build.Scalar(text); kind != graph.Missing && kind != graph.Bool {
				return nil
			}
			plain = text
		}
		if out == nil {
			out = make([]string, len(texts))
		}
		out[i] = plain
	}
	return out
}

// regrouped rewrites a number such as "-1.234,5" or "1 234.5" as Go writes it.
func regrouped(text string, mark byte) (plain string, ok bool) {
	if rest, minus := strings.CutPrefix(text, "\u2212"); minus {
		text = "-" + rest
	}
	if text == "" || text[0] > '9' {
		return text, graph.ParseNumber(text).Kind() != graph.Missing
	}
	whole, fraction, marked := strings.Cut(text, string(rune(mark)))
	if i := strings.IndexAny(whole, ".,' \u00a0\u202f\u2019"); i >= 0 {
		separator := string([]rune(whole[i:min(i+3, len(whole))])[0])
		groups := strings.Split(whole, separator)
		lead := strings.TrimLeft(groups[0], "+-")
		if lead == "" || len(lead) > 3 || lead[0] == '0' || !all(groups[1:], isThreeDigits) {
			return "", false
		}
		whole = strings.Join(groups, "")
	}
	if plain = whole; marked {
		plain += "." + fraction
	}
	return plain, graph.ParseNumber(plain).Kind() != graph.Missing
}

func isThreeDigits(group string) bool {
	return len(group) == 3 && strings.Trim(group, "0123456789") == ""
}

// isNumber reports whether a cell is a number under either decimal mark.
func isNumber(text string) bool {
	if graph.ParseNumber(text).Kind() != graph.Missing {
		return true
	}
	_, point := regrouped(text, '.')
	_, comma := regrouped(text, ',')
	return point || comma
}
