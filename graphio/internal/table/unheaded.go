package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
)

// preamble applies what the comments above the table say: KONECT's and SNAP's
// direction, and a header that is commented out.
func (t *table) preamble(isHeader func(row) bool) (commentedHeader []string) {
	for line := range strings.Lines(t.b.Text[:t.rows[0].at(0)]) {
		text := strings.TrimLeft(line, "#% \t")
		words := strings.Fields(strings.ToLower(text))
		if !isCommentMark(line[0]) || len(words) == 0 {
			continue
		}
		switch words[0] {
		case "asym", "directed":
			t.b.Directed = true
		case "bip":
			t.twoMode = line[0] == '%'
		}
		t.konect = t.konect || line[0] == '%' && slices.Contains([]string{"sym", "asym", "bip"}, words[0])
		var r row
		s := scanner{src: &source.Source{Text: text}, delimiter: t.scan.delimiter}
		if source.Try(func() { s.split(&r) }) == nil && len(r.cells) == usualWidth(t.rows) && isHeader(r) {
			commentedHeader = r.cells
		}
	}
	return commentedHeader
}

// isRequirement recognises a line of `go mod graph`.
func isRequirement(r row) bool {
	_, version, _ := strings.Cut(r.cell(1), "@")
	version = strings.TrimPrefix(strings.TrimPrefix(version, "v"), "go")
	major, _, dotted := strings.Cut(version, ".")
	return len(r.cells) == 2 && dotted && isNumber(major)
}

// checkCounts warns if the first edge may be the numbers of nodes and edges.
func (t *table) checkCounts() {
	if t.names != nil || t.b.NumEdges() < 4 {
		return
	}
	first := t.rows[0]
	nodes, err := strconv.Atoi(first.cell(0))
	if added := t.b.NumNodes() - nodes; err == nil && 0 <= added && added <= 2 && first.cell(len(first.cells)-1) == strconv.Itoa(t.b.NumEdges()-1) {
		t.b.Warn(first.at(0), "this row is read as an edge; if it counts the nodes and edges, %s to skip it", source.Set("header", "true"))
	}
}

// refuseAdjacency stops at rows of uneven length whose further cells are nodes.
func (t *table) refuseAdjacency(to int) {
	if t.konect || all(t.rows, func(r row) bool {
		return len(r.starts) == len(t.rows[0].starts) || len(r.cells) == len(t.rows[0].cells)
	}) {
		return
	}
	ends := map[string]bool{}
	for _, r := range t.rows {
		ends[r.cell(to-1)], ends[r.cell(to)] = true, true
	}
	for _, r := range t.rows {
		if c := r.cell(to + 1); c != "" && (ends[c] || t.scan.delimiter == blanks && !isNumberOrMissing(c)) {
			t.b.Fail(r.at(to+1), "rows differ in length, so %s may be a value, another neighbour, or part of a name that needs quotes; %s or %s",
				source.Quote(c), source.Set("format", "adjlist"), source.Flag("format", "edgelist"))
		}
	}
}

// checkThirdColumn stops where the nodes of the first column come again in the
// third, as in "ann knows bob", and where the first holds measurements.
func (t *table) checkThirdColumn(to int) {
	firsts := map[string]bool{}
	for _, r := range t.rows {
		firsts[r.cell(to-1)] = true
	}
	again := func(column int) bool {
		return slices.ContainsFunc(t.rows, func(r row) bool { return firsts[r.cell(column)] && !isNumberOrMissing(r.cell(column)) })
	}
	measured := func(r row) bool {
		return isNumber(r.cell(to-1)) && !isNumber(r.cell(to)) && !isNumberOrMissing(r.cell(to+1))
	}
	switch advice := source.Set("from", "NUMBER"); {
	case again(to+1) && !again(to):
		t.b.Fail(t.rows[0].at(to+1), "the nodes seem to be in columns %d and %d, not in the first two; %s and to", to, to+2, advice)
	case again(to + 1):
		t.b.Warn(t.rows[0].at(to+1), "column %d holds nodes, but is read as a value; if they are neighbours, %s", to+2, source.Set("format", "adjlist"))
	case all(t.rows, measured):
		t.b.Warn(t.rows[0].at(0), "edges are taken to run from column %d to column %d; if not, %s and to", to, to+1, advice)
	}
}

// isArrow recognises the middle of "a -> b" and "a -- b".
func isArrow(cell string) bool {
	return slices.Contains([]string{"->", "-->", "=>", "→", "--", "-", "<->"}, cell)
}

// hasArrows reports whether a column stands between the ends, and holds only arrows.
func (t *table) hasArrows(column int) bool {
	return all(t.rows, func(r row) bool { return isArrow(r.cell(column)) && len(r.cells) > column+1 })
}

// directByArrow states the direction of edge e.
func (t *table) directByArrow(e int, r *row, column int) {
	arrow := r.cell(column)
	if !isArrow(arrow) {
		t.b.Expected(r.at(column), "an arrow such as -> or --")
	}
	t.b.Direct(e, arrow[0] != '<' && !strings.HasSuffix(arrow, "-"))
}
