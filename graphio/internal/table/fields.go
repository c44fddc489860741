package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/quantity"
)

// field is a column that becomes an attribute.
type field struct {
	column int
	name   string // "" if it has no header
	texts  []string
	row    func(i int) graph.Value // once it is typed
	parsed *graph.Column           // if that is as numbers or booleans
}

// fields lists the columns but the skipped ones, with room for the expected rows.
func (t *table) fields(width, expected int, skip ...int) []field {
	var fields []field
	expected = min(expected, len(t.b.Text)/(width+1))
	for i := range width {
		isRowNumber := i == 0 && t.names != nil && t.name(0) == "" && isIndex(t.rows, 0) && len(t.rows) > 0
		if !slices.Contains(skip, i) && !isRowNumber {
			fields = append(fields, field{column: i, name: t.name(i), texts: make([]string, 0, expected)})
		}
	}
	return fields
}

func (t *table) collect(fields []field, r *row) {
	t.b.Spend(len(fields))
	for i := range fields {
		fields[i].texts = append(fields[i].texts, r.cell(fields[i].column))
	}
}

// typed gives the fields their types and distinct names, and drops those that
// have neither header nor values.
func (t *table) typed(fields []field) []field {
	fields = slices.DeleteFunc(fields, func(f field) bool {
		return f.name == "" && all(f.texts, func(text string) bool { return text == "" })
	})
	taken := map[string]bool{}
	for i := range fields {
		f := &fields[i]
		if f.name == "" {
			f.name = "column" + strconv.Itoa(f.column+1)
		}
		for taken[f.name] {
			f.name += "_" + strconv.Itoa(f.column+1)
			t.b.Warn(t.firstRow().at(f.column), "two columns have one name, so this one is called %s", source.Quote(f.name))
		}
		taken[f.name] = true
		if key(f.name) != "label" {
			f.parsed = t.numbers(*f, fields)
		}
		if f.parsed != nil {
			f.row = f.parsed.At
		} else {
			f.row = t.text(*f)
		}
	}
	return fields
}

// text is a column of text, where NA is missing unless it can be a name or,
// among other two-letter codes, Namibia.
func (t *table) text(f field) func(int) graph.Value {
	t.warnOfStrayText(f)
	keepNA := key(f.name) == "label" || slices.ContainsFunc(f.texts, func(text string) bool { return text != "NA" && text != "" }) &&
		all(f.texts, func(text string) bool { return text == "" || len(text) == 2 && text == strings.ToUpper(text) })
	return func(i int) graph.Value {
		switch text := f.texts[i]; text {
		case "", "N/A", "n/a", "#N/A", "<NA>", "NaN", "NULL", "null", `\N`:
			return graph.Value{}
		default:
			if text == "NA" && !keepNA {
				return graph.Value{}
			}
			return graph.ValueOf(text)
		}
	}
}

// warnOfStrayText points at what keeps a weight, or a column of mostly numbers, text.
func (t *table) warnOfStrayText(f field) {
	if t.strayFound { // one is enough, and each costs a search of the file
		return
	}
	numbers, words, stray := 0, 0, ""
	for _, text := range f.texts[:min(len(f.texts), 1<<16)] {
		switch {
		case isNumber(text):
			numbers++
		case !isMissing(text):
			if words++; stray == "" {
				stray = text
			}
		}
	}
	if name := key(f.name); words > 0 && (numbers > 2*words && name != "label" && name != "name" || name == "weight") {
		if s, err := quantity.Read(f.texts, quantity.AnyOrder); err == nil && !s.Unit.Categorical() {
			return // such as money, which serves as numbers do
		}
		t.strayFound = true
		t.b.Warn(t.locate(f.column, stray), "column %s is read as text, since %s is not a number", source.Quote(f.name), source.Quote(stray))
	}
}

// locate returns the offset of the first cell of a column with the given text.
func (t *table) locate(column int, text string) int {
	for s, r := t.scan, (row{}); s.next(&r); {
		if r.cell(column) == text {
			return r.at(column)
		}
	}
	return source.Nowhere
}

func isMissing(text string) bool {
	_, kind := build.Scalar(text)
	return kind == graph.Missing
}

func isNumberOrMissing(text string) bool { return isMissing(text) || isNumber(text) }

func isZeroOrOne(text string) bool { return text == "0" || text == "1" }
