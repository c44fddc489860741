package table

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/fault"
)

// readEdges reads a row for each edge.
func (t *table) readEdges() {
	if parent, id, ok := parentEnds(t.names); ok && t.From == "" && t.To == "" && t.isHierarchy(id) {
		t.readHierarchy(parent, id)
		return
	}
	from, to := t.ends()
	if slices.ContainsFunc(t.rows, hasDictionary) && t.names == nil {
		t.readDictionaries()
		return
	}
	b, width := t.b, max(t.width(), from+1, to+1)
	skip := []int{from, to}
	switch {
	case t.names != nil || t.From != "" || t.To != "":
	case t.hasArrows(to):
		to++
		skip = append(skip, to)
	case t.Shape == Any && !t.konect:
		t.refuseAdjacency(to)
		t.checkThirdColumn(to)
	}
	expected := strings.Count(b.Text, "\n") + 1
	b.ExpectEdges(expected)
	fields := t.fields(width, expected, skip...)
	t.each(width, func(r *row) {
		u, v := r.cell(from), r.cell(to)
		if u == "" || v == "" {
			t.loneNode(r, u+v, from)
			return
		}
		if len(skip) > 2 {
			t.directByArrow(r, to-1)
		}
		if t.twoMode {
			u, v = "r"+u, "c"+v
		}
		if t.ids, t.offsets = append(t.ids, u, v), append(t.offsets, b.At); len(t.ids) == build.Batch {
			t.flush()
		}
		t.collect(fields, r)
	})
	t.flush()
	if t.twoMode {
		for v := range b.NumNodes() {
			b.Nodes.Set(v, "type", graph.ValueOf(b.ID(v)[0] == 'c'))
		}
	}
	t.nameUnheaded(fields, to)
	fields = slices.DeleteFunc(fields, t.statesDirection)
	for _, f := range t.typed(fields) {
		b.SetEdgeColumn(f.name, f.row)
	}
	t.checkCounts()
}

// flush adds the edges that are waiting.
func (t *table) flush() {
	at := t.b.At
	t.b.Connect(t.ids, t.offsets)
	t.ids, t.offsets, t.b.At = t.ids[:0], t.offsets[:0], at
}

// ends returns the columns of the two ends.
func (t *table) ends() (from, to int) {
	from, to, known := knownEnds(t.names)
	if !known {
		from = t.indent()
		if t.names != nil && t.width() > from+2 && t.isRowNumber(from) {
			from++
		}
		if i, stem := numberedEnds(t.names); stem != "" {
			from, known = i, true
		}
		to = from + 1
	}
	switch {
	case t.From != "" && t.To != "":
		from, to = t.chosen("from", t.From), t.chosen("to", t.To)
	case t.From != "":
		from, to = otherEnd(t.chosen("from", t.From), from, to)
	case t.To != "":
		to, from = otherEnd(t.chosen("to", t.To), to, from)
	case to >= t.width():
		t.b.Fail(t.firstRow().at(0), "found one column, but an edge list has two; if it is one, %s, or else %s",
			source.Set("delimiter", "CHARACTER"), source.Set("format", "NAME"))
	case t.names != nil && !known && t.width() > to+1 && !t.onlyNumbersAfter(to):
		t.b.Warn(t.header.at(0), "edges are taken to run from %s to %s; if not, %s and to",
			source.Quote(t.name(from)), source.Quote(t.name(to)), source.Set("from", "COLUMN"))
	}
	if from == to {
		t.b.Fail(source.Nowhere, "%w", fault.Aboutf("from", "from and to are the same column"))
	}
	return from, to
}

// otherEnd pairs a chosen column with the default partner, or with the column
// that it displaced if it is that partner.
func otherEnd(chosen, displaced, partner int) (int, int) {
	if chosen == partner {
		return chosen, displaced
	}
	return chosen, partner
}

func (t *table) firstRow() row {
	if t.header.cells != nil {
		return t.header
	}
	return t.rows[0]
}

func (t *table) isRowNumber(column int) bool {
	return slices.Contains([]string{"", "id", "edgeid", "index", "unnamed0", "no"}, key(t.name(column))) && isIndex(t.rows, column)
}

// onlyNumbersAfter reports whether the columns up to to are the only ones that
// could be ends, since they alone hold text.
func (t *table) onlyNumbersAfter(to int) bool {
	if t.width() == to+2 && slices.Contains([]string{"weight", "w", "value", "count", "n", "amount", "distance", "length", "cost"}, key(t.name(to+1))) {
		return true
	}
	return all(t.rows, func(r row) bool {
		return !isNumber(r.cell(to)) && !isNumber(r.cell(to-1)) && all(r.cells[min(to+1, len(r.cells)):], isNumberOrMissing)
	})
}

func (t *table) loneNode(r *row, id string, from int) {
	if id == "" {
		t.b.Fail(r.at(from), "this row has values, but neither end of an edge")
	}
	t.b.Warn(r.at(0), "a row with only one end gives a node, here %s, but no edge or values", source.Quote(id))
	t.flush()
	t.b.Node(id)
}

// nameUnheaded names the columns that have no header: the one after the ends
// is the weight if it holds numbers.
func (t *table) nameUnheaded(fields []field, to int) {
	for i, f := range fields {
		switch {
		case t.names != nil:
		case f.column == to+1 && all(f.texts[:min(len(f.texts), sampleRows)], isNumberOrMissing):
			fields[i].name = "weight"
		case f.column == to+2 && t.konect:
			fields[i].name = "time"
		}
	}
}

// statesDirection applies a column such as Gephi's Type, if f is one.
func (t *table) statesDirection(f field) bool {
	yes, no := "directed", "undirected"
	switch key(f.name) {
	case "directed":
		yes, no = "true", "false"
	case "type", "direction":
	default:
		return false
	}
	stated := func(text string) bool { return strings.EqualFold(text, yes) || strings.EqualFold(text, no) }
	if !slices.ContainsFunc(f.texts, stated) || !all(f.texts, func(text string) bool { return stated(text) || text == "" }) {
		return false
	}
	t.b.Directed = slices.ContainsFunc(f.texts, func(text string) bool { return strings.EqualFold(text, yes) })
	for e, text := range f.texts {
		if text != "" {
			t.b.Direct(e, strings.EqualFold(text, yes))
		}
	}
	return true
}

// readAdjacency reads rows that each give a node and then its neighbours.
func (t *table) readAdjacency() {
	if t.Header != nil && *t.Header {
		t.takeHeader()
	}
	t.each(len(t.b.Text), func(r *row) {
		if r.cells[0] == "" {
			t.b.Fail(r.at(0), "this row starts with no node")
		}
		u := t.b.Node(r.cells[0])
		for _, id := range r.cells[1:] {
			if id != "" {
				t.b.Edge(u, t.b.Node(id))
			}
		}
	})
}

// isHierarchy reports whether each row is a different node.
func (t *table) isHierarchy(id int) bool {
	if _, _, known := knownEnds(t.names); known {
		return false
	}
	seen := map[string]bool{}
	for s, r := t.scan, (row{}); s.next(&r); seen[r.cell(id)] = true {
		if seen[r.cell(id)] {
			return false
		}
	}
	return true
}

// readHierarchy reads a node table in which a column names each node's parent.
func (t *table) readHierarchy(parent, id int) {
	t.readNodes(id, parent)
	t.b.Directed = true
	t.each(t.width(), func(r *row) {
		p := r.cell(parent)
		if _, listed := t.b.Find(p); listed || !isMissing(p) {
			t.b.Edge(t.b.Node(p), t.b.Node(r.cell(id)))
		}
	})
}
