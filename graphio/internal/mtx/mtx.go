// Package mtx reads the Matrix Market exchange format (Boisvert, Pozo and
// Remington, 1996). Each stored entry is an edge from its row to its column.
package mtx

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

type reader struct {
	b             *build.Builder
	lines         *source.Lines
	rows, columns int
	firstColumn   int      // its node
	values        []string // the attributes that an entry's numbers give
	kind          graph.Kind
	symmetry      string
}

// Detect reports whether a source starts with the format's banner.
func Detect(src *source.Source) bool { return len(banner(src)) > 0 }

// banner returns the words after "%%MatrixMarket", in lower case.
func banner(src *source.Source) []string {
	line, _, _ := strings.Cut(strings.TrimSpace(src.Text[:min(len(src.Text), 1024)]), "\n")
	words := strings.Fields(strings.ToLower(strings.TrimLeft(line, "%")))
	if len(words) == 0 || words[0] != "matrixmarket" {
		return nil
	}
	return words[1:]
}

// Read reads a square matrix as a graph, directed unless it is declared
// symmetric, and any other as a two-mode graph.
func Read(b *build.Builder) {
	r := reader{b: b, lines: b.Lines(), kind: graph.Float}
	dense := r.readBanner()
	if !r.lines.Next() {
		b.Expected(len(b.Text), "the numbers of rows and columns")
	}
	b.At = r.lines.Words[0].At
	rows, columns, entries := r.lines.Count(0, "the number of rows"), r.lines.Count(1, "the number of columns"), int64(0)
	if !dense {
		entries = r.lines.Count(2, "the number of entries")
	}
	b.CheckSize(max(rows, columns), entries)
	r.rows, r.columns = int(rows), int(columns)
	switch {
	case rows == columns:
		b.Directed = r.symmetry == "general"
		b.Numbered("", rows)
	case r.symmetry != "general":
		b.Fail(b.At, "a %s matrix must be square", r.symmetry)
	default:
		b.CheckDeclared(rows + columns)
		b.Numbered("r", rows)
		b.Numbered("c", columns)
		b.MarkModes(r.rows)
		r.firstColumn = r.rows
	}
	if dense {
		r.readArray()
	} else {
		r.readCoordinates(int(entries))
	}
	if r.lines.Next() {
		b.Fail(r.lines.Words[0].At, "there are more entries than the header declares")
	}
}

func (r *reader) readBanner() (dense bool) {
	words := banner(r.b.Source)
	if len(words) != 4 || words[0] != "matrix" {
		r.b.Fail(0, `expected a first line such as "%%%%MatrixMarket matrix coordinate real general"`)
	}
	for i, choices := range [][]string{
		{"coordinate", "array"}, {"real", "double", "integer", "unsigned-integer", "complex", "pattern"},
		{"general", "symmetric", "skew-symmetric", "hermitian"},
	} {
		if !slices.Contains(choices, words[i+1]) {
			r.b.Fail(0, "expected one of %s in the first line, found %s", strings.Join(choices, ", "), source.Quote(words[i+1]))
		}
	}
	r.values, r.symmetry = []string{"weight"}, words[3]
	switch words[2] {
	case "integer", "unsigned-integer":
		r.kind = graph.Int
	case "complex":
		r.values = []string{"weight", "imaginary"}
	case "pattern":
		r.values = nil
	}
	return words[1] == "array"
}

func (r *reader) readCoordinates(entries int) {
	r.b.ExpectEdges(entries)
	for k := range entries {
		if !r.lines.Next() {
			r.b.Fail(len(r.b.Text), "the file ends after %d of its %d entries", k, entries)
		}
		i, j := r.lines.Index(0, "a row", r.rows), r.lines.Index(1, "a column", r.columns)
		if r.values == nil && len(r.lines.Words) == 3 && k == 0 {
			r.values = []string{"weight"} // some collections call every matrix a pattern
		}
		if r.values != nil && len(r.lines.Words) == 2 && k == 0 {
			r.values = nil
			r.b.Warn(r.lines.Words[0].At, "the first line declares values, but the entries have none, so the edges have no weight")
		}
		r.add(i, j, r.numbers(2))
	}
}

// readArray reads every cell by column; of a symmetric matrix, the lower triangle.
func (r *reader) readArray() {
	for j := range r.columns {
		first := j
		switch r.symmetry {
		case "general":
			first = 0
		case "skew-symmetric":
			first++
		}
		for i := first; i < r.rows; i++ {
			if !r.lines.Next() {
				r.b.Fail(len(r.b.Text), "the file ends before row %d of column %d", i+1, j+1)
			}
			if numbers := r.numbers(0); numbers[0].Float() != 0 || len(r.values) > 1 && numbers[1].Float() != 0 {
				r.add(i, j, numbers)
			}
		}
	}
}

// numbers reads the values of an entry, which start at a word of the line.
func (r *reader) numbers(first int) (numbers [2]graph.Value) {
	words := r.lines.Words
	if r.b.At = words[0].At; len(words) != first+len(r.values) {
		r.b.Fail(r.b.At, "expected %d numbers on this line, found %d", first+len(r.values), len(words))
	}
	for k, name := range r.values {
		w := words[first+k]
		numbers[k] = r.b.Declared(w.At, name, strings.Replace(w.Text, "D", "e", 1), r.kind) // Fortran's 1.5D3
	}
	return numbers
}

func (r *reader) add(i, j int, numbers [2]graph.Value) {
	e := r.b.Edge(i, r.firstColumn+j)
	for k, name := range r.values {
		r.b.Edges.Set(e, name, numbers[k])
	}
}
