package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// titleRows is how far down a header is looked for.
const titleRows = 20

// findHeader returns the first row that names the ends of edges, or -1.
func findHeader(rows []row, o Options) int {
	return slices.IndexFunc(rows[:min(len(rows), titleRows)], func(r row) bool {
		if _, byNumber := strconv.Atoi(o.From); o.From != "" && byNumber != nil {
			return column(r.cells, o.From) >= 0 && len(r.cells) > 1
		}
		if len(r.cells) < 2 || isNumber(r.cells[0]) {
			return false
		}
		// A title such as "Mail from Ann to Bob" is wider than its table.
		from, to, ok := knownEnds(r.cells)
		return ok && (len(rows) == 1 || slices.ContainsFunc(rows, func(other row) bool { return other.at(0) != r.at(0) && len(other.starts) > max(from, to) }))
	})
}

// skipTitle drops what stands above the table: rows above a known header, and
// else rows of one cell. It reports whether the header is a known one.
func (t *table) skipTitle() (known bool) {
	first := findHeader(t.rows, t.Options)
	// Among words, "from,to" can be an edge like any other.
	known = first >= 0 && !t.denied() && (first == 0 || !t.recurs(t.rows[first-1]))
	width := usualWidth(t.rows)
	if !known {
		first = slices.IndexFunc(t.rows, func(r row) bool { return !t.isTitle(r, width) })
	}
	if first <= 0 {
		return known
	}
	for _, r := range t.rows[:first] {
		if mayBeData := !known || r.filled() >= len(t.rows[first].cells); mayBeData && !t.marked(r) {
			t.b.Warn(r.at(0), "%s is skipped as a title", source.Quote(strings.Join(r.cells, " ")))
		}
	}
	t.drop(first)
	return known
}

func (t *table) isTitle(r row, width int) bool {
	switch {
	case t.marked(r):
		return t.scan.delimiter == blanks || len(r.cells) != width
	case t.Shape == Adjacency || width < 2 || t.denied():
		return false
	case t.scan.delimiter == blanks && len(r.cells) > width && len(t.rows) > 2:
		last := t.rows[len(t.rows)-1]
		return !slices.ContainsFunc(r.cells[:2], isNumber) && all(last.cells, isNumber) && !all(t.rows[1].cells[1:], isZeroOrOne)
	}
	return r.filled() == 1
}

// denied reports whether the options say that there is no header.
func (t *table) denied() bool { return t.Header != nil && !*t.Header }

// drop moves the start of the table down by n rows.
func (t *table) drop(n int) {
	for r := (row{}); n > 0; n-- {
		t.scan.next(&r)
	}
	t.rows = t.scan.sample(sampleRows)
}

// takeHeader makes the first row the header.
func (t *table) takeHeader() {
	t.header = t.rows[0]
	t.drop(1)
	t.names = slices.Clone(t.header.cells)
	if len(t.names[0]) > 1 && isCommentMark(t.names[0][0]) {
		t.names[0] = t.names[0][1:]
	}
	// R writes no header over its row names.
	if len(t.rows) > 0 && all(t.rows, func(r row) bool { return len(r.starts) == len(t.header.starts)+1 }) && isIndex(t.rows, 0) &&
		slices.ContainsFunc(t.rows, func(r row) bool { return len(r.cells) > len(t.names) }) {
		t.names = slices.Insert(t.names, 0, "")
	}
}

// startsWithHeader decides whether a first row of unknown names is a header.
func (t *table) startsWithHeader() bool {
	if t.Header != nil {
		return *t.Header
	}
	first, body := t.rows[0], t.rows[1:]
	_, stem := numberedEnds(first.cells)
	letters := slices.Contains([]string{"u v", "i j"}, strings.ToLower(first.cell(0)+" "+first.cell(1)))
	switch {
	case len(body) == 0:
		return all(first.cells, isColumnWord)
	case first.cell(t.indent()) == "" && isIndex(body, t.indent()):
		return true
	case slices.ContainsFunc(first.cells, isNumber):
		return false
	case t.headsNumbers(t.indent()+2) && (slices.ContainsFunc(first.cells, isColumnWord) || !t.recursInSample(first)),
		all(first.cells[t.indent():], isColumnWord) && !t.recursInSample(first):
		return true
	case t.recurs(first):
		return false
	case t.headsNumbers(0), slices.ContainsFunc(first.cells, isColumnWord), slices.ContainsFunc(first.cells, endsInID):
		return true
	case letters && !t.sameShape(first, body):
		return true
	case stem != "":
		return !slices.ContainsFunc(body, func(r row) bool { return strings.HasPrefix(key(r.cell(t.indent())), stem) })
	case t.sameShape(first, body) && !letters:
		return false
	case letters, t.scan.delimiter == blanks: // letters among letters may be ids, and such lists seldom have a header
		t.b.Warn(first.at(0), "this row is read as an edge; if it is a header, %s", source.Set("header", "true"))
		return false
	}
	t.b.Fail(first.at(0), "cannot tell whether %s is a header or an edge; %s or (--header=false)",
		source.Quote(strings.Join(first.cells, ", ")), source.Set("header", "true"))
	return false
}

// headsNumbers reports whether the first row has a word above a column of
// numbers or dates, in column from or later.
func (t *table) headsNumbers(from int) bool {
	for i := from; i < len(t.rows[0].cells); i++ {
		if _, kind := build.Scalar(t.rows[0].cells[i]); kind != graph.Text {
			continue
		}
		numbers := 0
		for _, r := range t.rows[1:] {
			if c := r.cell(i); isNumber(c) || isTime(c) && !isTime(t.rows[0].cells[i]) {
				numbers++
			} else if !isMissing(c) {
				numbers = -len(t.rows)
			}
		}
		if numbers > 0 {
			return true
		}
	}
	return false
}

// recurs reports whether another row has one of r's ends as an end, or one of
// its other cells in the same column, as no header would.
func (t *table) recurs(r row) bool {
	shares := t.sharesWith(r)
	for s, other := t.scan, (row{}); s.next(&other); {
		if shares(other) {
			return true
		}
	}
	return false
}

func (t *table) recursInSample(r row) bool { return slices.ContainsFunc(t.rows, t.sharesWith(r)) }

func (t *table) sharesWith(r row) func(other row) bool {
	ends := [2]int{t.indent(), t.indent() + 1}
	for i, option := range [...]string{t.From, t.To} {
		if n, err := strconv.Atoi(option); err == nil && n > 0 {
			ends[i] = n - 1
		}
	}
	return func(other row) bool {
		for i, c := range other.cells {
			if c != "" && (c == r.cell(i) || (i == ends[0] || i == ends[1]) && (c == r.cell(ends[0]) || c == r.cell(ends[1]))) {
				return !slices.Equal(other.cells, r.cells)
			}
		}
		return false
	}
}

// sameShape reports whether a row is built like those below it, in a way that
// plain words are not: single letters, or with digits or symbols.
func (t *table) sameShape(first row, body []row) bool {
	for i := t.indent(); i < t.indent()+2; i++ {
		cell := first.cell(i)
		like := func(r row) bool { return shape(r.cell(i)) == shape(cell) }
		if shape(cell) == "word" || !slices.ContainsFunc(body, like) {
			return false
		}
	}
	return true
}

func shape(cell string) string {
	switch {
	case len([]rune(cell)) == 1 && cell == strings.ToUpper(cell):
		return "capital"
	case len([]rune(cell)) == 1:
		return "letter"
	case strings.ContainsAny(cell, "@/:#"):
		return "address"
	case strings.ContainsFunc(cell, unicode.IsDigit):
		return "code"
	}
	return "word"
}

// indent counts the empty columns to the left of the table.
func (t *table) indent() int {
	n := 0
	for len(t.rows) > 0 && t.name(n) == "" && all(t.rows, func(r row) bool { return r.cell(n) == "" }) {
		n++
	}
	return n
}

// isIndex reports whether a column numbers the rows in ascending order, as
// pandas and R do.
func isIndex(rows []row, column int) bool {
	last := -1
	return all(rows, func(r row) bool {
		n, err := strconv.Atoi(r.cell(column))
		ascends := err == nil && n > last
		last = n
		return ascends
	})
}
