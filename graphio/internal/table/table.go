// Package table reads graphs from rows of cells: CSV and its relatives, edge
// lists separated by blanks, matrices, and node tables.
//
// It does not use encoding/csv, which knows neither runs of blanks nor R's
// escapes, and copies every record; here a cell is a slice of the file's text.
package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
)

// Shape is how a table holds a graph.
type Shape uint8

// The shapes.
const (
	Any       Shape = iota // judged by the content
	Edges                  // a row for each edge
	Matrix                 // a row for each node, a column for each node
	Adjacency              // a row for each node, followed by its neighbours
	Records                // a row for each node, and no edges
)

// noComments is the Comment option under which every line is data.
const noComments = "none"

// Options settle what a table leaves open. They are those of graphio.Options.
type Options struct {
	Shape                       Shape
	From, To, ID                string
	Delimiter, Decimal, Comment string
	Missing, Split              string
	Header, Directed            *bool
}

// Ends names the columns that edges were read from, as the options from and to would.
// It is zero for a table that has no such columns.
type Ends struct{ From, To string }

// table is a file being read.
type table struct {
	Options
	b          *build.Builder
	scan       scanner  // at the first row that is not yet read
	rows       []row    // a sample from there
	header     row      // if the file has one
	names      []string // of the columns, if known
	ids        []string // the ends of edges that wait to be added in one batch
	offsets    []int    // of those edges
	strayFound bool
	konect     bool
	twoMode    bool // the two ends of an edge are numbered apart
	shown      byte // the decimal mark that the columns show, once it is needed

	guess    guess
	profiles map[int]*profile // by column
	profiled []row
	missing  map[string]bool // the ends that stand for no node
}

func newTable(b *build.Builder, o Options) *table {
	t := &table{Options: o, b: b, scan: open(b.Source, o), missing: missingEnds(o)}
	if t.drop(0); len(t.rows) == 0 {
		b.Fail(source.Nowhere, "holds no rows")
	}
	return t
}

func missingEnds(o Options) (marks map[string]bool) {
	for _, mark := range param.Split(o.Missing) {
		if marks == nil {
			marks = map[string]bool{}
		}
		marks[mark] = true
	}
	return marks
}

// Read reads an edge list, a matrix or a lone node table.
func Read(b *build.Builder, o Options) Ends {
	if o.Shape == Records {
		t := newTable(b, o)
		t.findRecordHeader()
		t.readRecords()
		return Ends{}
	}
	if list, ok := findArrows(b.Source, o); ok {
		list.read(b, o)
		return Ends{}
	}
	if isMultiline(b.Source, o) {
		readMultiline(b, o)
		return Ends{}
	}
	refuseSpacedNames(b.Source, o)
	return newTable(b, o).read()
}

func (t *table) read() Ends {
	b, o := t.b, t.Options
	if o.Shape == Adjacency {
		t.readAdjacency()
		return Ends{}
	}
	known := t.skipTitle()
	commented := t.preamble(func(r row) bool { return findHeader([]row{r}, o) == 0 })
	named := o.From != "" || o.To != ""
	switch {
	case o.Shape == Matrix:
		t.readMatrix()
		return Ends{}
	case known:
		t.takeHeader()
	case o.Shape == Any && !named && t.holdsPaths():
		t.takeHeader()
		t.readRecords()
		return Ends{}
	case commented != nil && o.Header == nil:
		t.names = commented
	case t.konect:
	case t.scan.delimiter == blanks && all(t.rows, isRequirement):
		b.Directed = true
	case o.Shape == Any && !named && t.isMatrix():
		t.readMatrix()
		return Ends{}
	case t.startsWithHeader():
		t.takeHeader()
	}
	t.guess = t.guessEnds()
	if o.Shape == Any && !named && t.isNodeTable() {
		b.Warn(t.header.at(0), "read as a table of nodes, without edges; if it holds edges, %s and to", source.Set("from", "COLUMN"))
		t.readNodes(t.idColumn())
		return Ends{}
	}
	return t.readEdges()
}

// HoldsEdges reports whether a table has a header that names the ends of edges.
func HoldsEdges(src *source.Source, o Options) bool {
	return findHeader(open(src, o).sample(sampleRows), o) >= 0
}

func (t *table) name(column int) string {
	if column < len(t.names) {
		return t.names[column]
	}
	return ""
}

// width is the number of columns. Without a header, the sample decides.
func (t *table) width() int {
	width := len(t.names)
	if t.names != nil {
		return max(width, len(t.header.starts))
	}
	for _, r := range t.rows {
		width = max(width, len(r.cells))
	}
	return width
}

// chosen returns the column that an option names, by header or by number from 1.
func (t *table) chosen(option, name string) int {
	if i := column(t.names, name); i >= 0 {
		return i
	}
	if n, err := strconv.Atoi(name); err == nil && 1 <= n && n <= t.width() {
		return n - 1
	}
	if t.names == nil {
		t.b.Fail(source.Nowhere, "%w", fault.Inf(option, "without a header, give a column's number from 1 to %d, not %q", t.width(), name))
	}
	t.b.Fail(source.Nowhere, "%w", fault.In(option, suggest.Unknown("column", name, t.names)))
	return 0
}

// marked reports whether a row starts like "#tag", which is a comment or an id.
func (t *table) marked(r row) bool {
	return t.Comment == "" && r.at(0) < len(t.b.Text) && isCommentMark(t.b.Text[r.at(0)])
}

// each calls visit with every remaining row of data, none wider than width.
// The columns that name nodes tell a row of totals from the others.
func (t *table) each(width int, nodeColumns []int, visit func(r *row)) {
	var r row
	last := len(strings.TrimRight(t.b.Text, " \t\n,;")) // in the last row
	for s := t.scan; s.next(&r); {
		t.b.At = r.starts[0]
		if first := r.cells[0]; first != "" && isCommentMark(first[0]) && t.marked(r) {
			if s.delimiter == blanks || len(r.cells) > width || len(r.starts) < min(width, 2) {
				if len(r.cells) == width {
					t.b.Warn(t.b.At, "this line is skipped as a comment; if it is data, %s", source.Set("comment", noComments))
				}
				continue
			}
			t.b.Warn(t.b.At, "%s is read as an id; if the line is a comment, %s", source.Quote(first), source.Set("comment", "'"+first[:1]+"'"))
		}
		if len(r.cells) > width {
			t.b.Fail(r.at(width), "this row has %d cells, but the table has %d columns; quote cells that hold the delimiter, or %s",
				len(r.cells), width, source.Set("delimiter", "CHARACTER"))
		}
		if t.header.cells != nil && r.cells[0] == t.header.cells[0] && slices.Equal(r.cells, t.header.cells) {
			t.b.Warn(t.b.At, "this row repeats the header, and is skipped")
			continue
		}
		if s.pos > last && t.isTotals(r, nodeColumns) {
			t.b.Warn(t.b.At, "the last row is skipped as one of totals")
			continue
		}
		visit(&r)
	}
}

func all[T any](s []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(s, func(x T) bool { return !holds(x) })
}

func count[T any](s []T, holds func(T) bool) int {
	n := 0
	for _, x := range s {
		if holds(x) {
			n++
		}
	}
	return n
}
