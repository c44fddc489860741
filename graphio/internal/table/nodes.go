package table

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// ReadNodes reads a node table into a builder that holds the rest of the graph,
// and puts the nodes in the table's order.
func ReadNodes(b *build.Builder, o Options) {
	t := newTable(b, Options{ID: o.ID, Decimal: o.Decimal, Comment: o.Comment, Delimiter: delimiterIfUsed(b.Source, o)})
	t.findNodeHeader()
	known := b.NumNodes()
	listed := t.readNodes(t.idColumn())
	isListed := make([]bool, b.NumNodes())
	for _, v := range listed {
		isListed[v] = true
	}
	near, isNear := t.nearMatch(listed, isListed, known)
	disjoint := known > 0 && len(listed) > 0 && !slices.Contains(isListed[:known], true)
	switch v := slices.Index(isListed, false); {
	case disjoint && isNear:
		b.Fail(source.Nowhere, "no row has the id of a node of the graph: %s", near)
	case isNear:
		b.Warn(source.Nowhere, "has no row for %d of the graph's nodes: %s", b.NumNodes()-len(listed), near)
	case disjoint:
		b.Fail(source.Nowhere, "no row has the id of a node of the graph, such as %s; %s", source.Quote(b.ID(0)), source.Set("id", "COLUMN"))
	case v >= 0:
		b.Warn(source.Nowhere, "has no row for %d of the graph's nodes, such as %s", b.NumNodes()-len(listed), source.Quote(b.ID(v)))
	}
	b.Lead(listed)
}

// findNodeHeader moves past the header of a node table. One is the rule, since
// attributes need names; only a first row that is a node shows that there is none.
func (t *table) findNodeHeader() {
	isNode := func(r row) bool {
		_, found := t.b.Find(r.cell(t.indent()))
		return found || isNumber(r.cell(t.indent()))
	}
	if t.scan.delimiter == blanks && t.Delimiter == "" && len(t.rows[0].cells) == 1 && t.headsNodes(t.rows[0]) {
		t.scan.delimiter = ',' // one column, of names with spaces
		t.drop(0)
	}
	first := slices.IndexFunc(t.rows[:min(len(t.rows), titleRows)], func(r row) bool { return t.headsNodes(r) || isNode(r) })
	if first < 0 || !t.headsNodes(t.rows[first]) {
		width := usualWidth(t.rows)
		first = slices.IndexFunc(t.rows, func(r row) bool { return isNode(r) || !t.isTitle(r, width) })
	}
	t.drop(max(first, 0))
	if commented := t.preamble(t.headsNodes); !isNode(t.rows[0]) && (commented == nil || t.headsNodes(t.rows[0])) {
		t.takeHeader()
	} else {
		t.names = commented
	}
}

// delimiterIfUsed lets a node table differ from its edge list in its delimiter.
func delimiterIfUsed(src *source.Source, o Options) string {
	if len(o.Delimiter) == 1 && !strings.Contains(src.Text[:min(len(src.Text), 4096)], o.Delimiter) {
		return ""
	}
	return o.Delimiter
}

// headsNodes reports whether a row has a header for ids.
func (t *table) headsNodes(r row) bool {
	return slices.ContainsFunc(r.cells, func(c string) bool {
		return c != "" && c == t.ID && !isNumber(c) || slices.Contains(idNames[:], key(c))
	})
}

// isNodeTable recognises a header that starts with ids and names no other nodes.
func (t *table) isNodeTable() bool {
	id := t.indent()
	if t.name(id) == "" {
		id++
	}
	_, _, hierarchy := parentEnds(t.names)
	if t.header.cells == nil || hierarchy || t.guess.named || !slices.Contains(idNames[:], key(t.name(id))) {
		return false
	}
	// Values such as q1 and q2, or valid_from and valid_to, more often tell of edges.
	_, _, ranged := knownEnds(t.names)
	if _, stem := numberedEnds(t.names); (ranged || stem != "") && !slices.Contains(idNames[:], key(t.name(id+1))) {
		return false
	}
	ids := map[string]bool{}
	for _, r := range t.rows {
		if ids[r.cell(id)] {
			return false
		}
		ids[r.cell(id)] = true
	}
	// Numbers may coincide, as ids and groups do; names do not.
	return !slices.ContainsFunc(t.rows, func(r row) bool {
		next := r.cell(id + 1)
		return ids[next] && next != r.cell(id) && (!isNumber(next) || strings.HasSuffix(key(t.name(id+1)), "id") && t.width() == id+2)
	})
}

// idColumn is the chosen column, else the one that holds the most of the graph's
// nodes. The name decides among those that hold at least half as many.
func (t *table) idColumn() int {
	if t.ID != "" {
		return t.chosen("id", t.ID)
	}
	width := t.width()
	matches, seen := make([]int, width), map[[2]int]bool{}
	for _, r := range t.scan.sample(16 * sampleRows) {
		for i, c := range r.cells[:min(width, len(r.cells))] {
			if v, ok := t.b.Find(c); ok && !seen[[2]int{i, v}] {
				seen[[2]int{i, v}] = true
				matches[i]++
			}
		}
	}
	most, names := slices.Max(matches), keys(t.names)
	for _, name := range idNames {
		if i := slices.Index(names, name); i >= 0 && 2*matches[i] >= most {
			return i
		}
	}
	first := t.indent()
	if first+1 < width && t.names != nil && t.name(first) == "" && matches[first+1] >= matches[first] {
		first++ // past the row numbers
	}
	if first < width && 2*matches[first] >= most {
		return first
	}
	best := slices.Index(matches, most)
	t.b.Warn(t.firstRow().at(best), "column %d is taken for the ids, since it holds the graph's nodes; if not, %s", best+1, source.Set("id", "COLUMN"))
	return best
}

// readNodes reads a row for each node, and returns the nodes in order.
func (t *table) readNodes(id int, skip ...int) []int {
	b, width := t.b, t.width()
	if key(t.name(id)) == "id" || t.name(id) == "" {
		skip = append(skip, id) // under any other name, the ids are an attribute too
	}
	fields := t.fields(width, 0, skip...)
	var listed []int
	rowOf := map[int]int{}
	t.each(width, []int{id}, func(r *row) {
		if r.cell(id) == "" {
			b.Fail(r.at(id), "this row has no id")
		}
		v := b.Node(r.cell(id))
		if i, again := rowOf[v]; again {
			if !all(fields, func(f field) bool { return f.texts[i] == r.cell(f.column) }) {
				b.Fail(r.at(id), "node %s has a second row, with other values; if the ids are in another column, %s",
					source.Quote(b.ID(v)), source.Set("id", "COLUMN"))
			}
			return
		}
		rowOf[v], listed = len(listed), append(listed, v)
		t.collect(fields, r)
	})
	for _, f := range t.typed(fields) {
		for i, v := range listed {
			b.Nodes.Set(v, f.name, f.row(i))
		}
		if len(listed) > 0 {
			b.Nodes.SpellAs(f.name, f.parsed)
		}
	}
	return listed
}
