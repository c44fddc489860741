package table

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/index"
)

// readEdges reads a row for each edge, or for several if it has several ends.
func (t *table) readEdges() Ends {
	if parent, id, ok := parentEnds(t.names); ok && t.From == "" && t.To == "" && t.isHierarchy(id) {
		t.readHierarchy(parent, id)
		return t.describe(parent, []int{id})
	}
	from, to := t.ends()
	if slices.ContainsFunc(t.rows, hasDictionary) && t.names == nil {
		t.readDictionaries()
		return t.describe(0, []int{1})
	}
	b, width := t.b, max(t.width(), from+1, slices.Max(to)+1)
	skip, arrows := append([]int{from}, to...), false
	switch {
	case isArrow(t.name(from+1)) && to[0] == from+2 && t.hasArrows(from+1):
		skip, arrows = append(skip, from+1), true
	case t.names != nil || t.From != "" || t.To != "":
	case t.hasArrows(to[0]):
		to[0]++
		skip, arrows = append(skip, to[0]), true
	case t.Shape == Any && !t.konect:
		t.refuseAdjacency(to[0])
		t.checkThirdColumn(to[0])
	}
	if len(to) > 1 {
		b.Directed = true
		if t.isKey(from) { // so the other columns tell of the first end, not of its edges
			t.readNodes(from, to...)
			skip = index.UpTo[int](width)
		}
	}
	expected := strings.Count(b.Text, "\n") + 1
	b.ExpectEdges(expected)
	fields := t.fields(width, expected, skip...)
	t.readEnds(width, from, to, arrows, fields)
	if t.twoMode {
		for v := range b.NumNodes() {
			b.Nodes.Set(v, "type", graph.ValueOf(b.ID(v)[0] == 'c'))
		}
	}
	t.nameUnheaded(fields, to[0])
	fields = slices.DeleteFunc(fields, t.statesDirection)
	for _, f := range t.typed(fields) {
		b.SetEdgeColumn(f.name, f.row)
		b.Edges.SpellAs(f.name, f.parsed)
	}
	t.checkCounts()
	t.warnOfSecondHeader(pair{from, to[0]})
	t.warnOfPhantoms()
	return t.describe(from, to)
}

// readEnds adds the edges of all rows, and collects their fields.
func (t *table) readEnds(width, from int, to []int, arrows bool, fields []field) {
	plain := len(to) == 1 && t.Split == "" && t.missing == nil && !arrows && !t.twoMode
	second := to[0]
	var sources, targets []string
	t.each(width, append([]int{from}, to...), func(r *row) {
		u, v := r.cell(from), r.cell(second)
		if plain && u != "" && v != "" {
			t.queue(u, v)
			t.collect(fields, r)
			return
		}
		sources, targets = t.listed(sources[:0], u), targets[:0]
		for _, column := range to {
			targets = t.listed(targets, r.cell(column))
		}
		if u == "" && v == "" || len(to) == 1 && (u == "" || v == "") && len(sources)+len(targets) == 1 {
			t.loneNode(r, u+v, from)
			return
		}
		if t.twoMode {
			prefixAll("r", sources)
			prefixAll("c", targets)
		}
		first := t.b.NumEdges() + len(t.offsets)
		for k := range t.connect(sources, targets) {
			if arrows {
				t.directByArrow(first+k, r, second-1)
			}
			t.collect(fields, r)
		}
	})
	t.flush()
}

func prefixAll(prefix string, ids []string) {
	for i, id := range ids {
		ids[i] = prefix + id
	}
}

// listed appends the ids that a cell lists: none if it stands for no node.
func (t *table) listed(ids []string, cell string) []string {
	parts := []string{cell}
	if t.Split != "" {
		parts = strings.Split(cell, strings.ReplaceAll(t.Split, `\n`, "\n"))
	}
	for _, part := range parts {
		if id := strings.TrimSpace(part); id != "" && !t.missing[id] {
			ids = append(ids, id)
		}
	}
	return ids
}

// connect queues an edge from each source to each target, and returns their
// number. Where there is no edge, the nodes are added alone.
func (t *table) connect(sources, targets []string) int {
	edges := len(sources) * len(targets)
	t.b.Spend(edges)
	if edges == 0 {
		t.flush()
		for _, id := range slices.Concat(sources, targets) {
			t.b.Node(id)
		}
	}
	for _, u := range sources {
		for _, v := range targets {
			t.queue(u, v)
		}
	}
	return edges
}

// queue adds an edge with the next batch.
func (t *table) queue(from, to string) {
	t.ids, t.offsets = append(t.ids, from, to), append(t.offsets, t.b.At)
	if len(t.ids) == build.Batch {
		t.flush()
	}
}

func (t *table) describe(from int, to []int) Ends {
	titles := make([]string, len(to))
	for i, column := range to {
		titles[i] = t.title(column)
	}
	return Ends{From: t.title(from), To: strings.Join(titles, ",")}
}

// flush adds the edges that are waiting.
func (t *table) flush() {
	at := t.b.At
	t.b.Connect(t.ids, t.offsets)
	t.ids, t.offsets, t.b.At = t.ids[:0], t.offsets[:0], at
}

func (t *table) firstRow() row {
	if t.header.cells != nil {
		return t.header
	}
	return t.rows[0]
}

func (t *table) loneNode(r *row, id string, from int) {
	if id == "" {
		t.b.Fail(r.at(from), "this row has values, but neither end of an edge; if it holds units, or totals that do not add up, delete it")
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
	t.each(len(t.b.Text), []int{0}, func(r *row) {
		if r.cells[0] == "" {
			t.b.Fail(r.at(0), "this row starts with no node")
		}
		u := t.b.Node(r.cells[0])
		for _, cell := range r.cells[1:] {
			for _, id := range t.listed(nil, cell) {
				t.b.Edge(u, t.b.Node(id))
			}
		}
	})
}
