package table

import (
	"slices"
	"strconv"
	"strings"
)

// pathNames are the headers of a column of paths, as key writes them.
var pathNames = [...]string{"path", "filepath", "fullpath", "pathname", "file", "filename", "dir", "directory", "folder"}

func pathColumn(header []string) int {
	return slices.IndexFunc(keys(header), func(name string) bool { return slices.Contains(pathNames[:], name) })
}

// holdsPaths recognises a first row that heads paths and their sizes, which would else pass for edges.
func (t *table) holdsPaths() bool {
	if len(t.rows) < 2 || t.Header != nil && !*t.Header {
		return false
	}
	path, body := pathColumn(t.rows[0].cells), t.rows[1:]
	if path < 0 || path > 1 || isNumber(t.rows[0].cell(1-path)) || hasParents(t.rows[0].cells) {
		return false
	}
	if isNumberedThing(key(t.rows[0].cell(1 - path))) { // files and their issues are a two-mode network
		return false
	}
	return slices.ContainsFunc(body, func(r row) bool { return strings.ContainsAny(r.cell(path), `/\`) }) &&
		slices.ContainsFunc(body, func(r row) bool { return isNumber(r.cell(1 - path)) }) &&
		all(body, func(r row) bool { return isNumberOrMissing(r.cell(1 - path)) })
}

func hasParents(header []string) bool {
	_, _, ok := parentEnds(header)
	return ok
}

// findRecordHeader moves past the header of a table of nodes. It has one unless its
// first row holds a number or is a lone path. Without one, a column of numbers is
// called size and one of texts path, if there is just one of the kind.
func (t *table) findRecordHeader() {
	first := t.rows[0].cells
	headed := !slices.ContainsFunc(first, isNumber) && (len(first) > 1 || t.headsNodes(t.rows[0]) || pathColumn(first) == 0)
	if t.Header != nil {
		headed = *t.Header
	}
	if headed {
		t.takeHeader()
		return
	}
	names := make([]string, t.width())
	for name, numeric := range map[string]bool{"size": true, "path": false} {
		ofKind := func(cell string) bool { return isNumber(cell) == numeric }
		if count(first, ofKind) == 1 {
			names[slices.IndexFunc(first, ofKind)] = name
		}
	}
	t.names = names
}

// readRecords reads each row as a node. Its id is in the chosen column or the one
// called id; else it is its path if no two have the same, or else the row's number.
func (t *table) readRecords() {
	id := slices.Index(keys(t.names), "id")
	if t.ID != "" {
		id = t.chosen("id", t.ID)
	}
	if path := pathColumn(t.names); id < 0 && path >= 0 && t.isKey(path, "") {
		id = path
	}
	if id >= 0 {
		t.readNodes(id)
		return
	}
	fields, rows := t.fields(t.width(), 0), 0
	t.each(t.width(), []int{0}, func(r *row) {
		rows++
		t.b.Node(strconv.Itoa(rows))
		t.collect(fields, r)
	})
	for _, f := range t.typed(fields) {
		for v := range rows {
			t.b.Nodes.Set(v, f.name, f.row(v))
		}
		if rows > 0 {
			t.b.Nodes.SpellAs(f.name, f.parsed)
		}
	}
}
