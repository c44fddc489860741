package table

import (
	"slices"
	"strconv"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/source"
)

// entry is a cell that is not zero.
type entry struct{ row, column int32 }

// readMatrix reads an adjacency matrix if rows and columns are the same nodes,
// and else a two-mode matrix.
func (t *table) readMatrix() {
	f := t.frame()
	if f.columns != nil {
		t.header = t.rows[0]
		t.drop(1)
	}
	width := f.left + f.width
	if t.endsInTotals(f) {
		t.b.Warn(t.header.at(len(t.header.cells)-1), "the last column is skipped as one of totals")
		f.width, f.columns = f.width-1, f.columns[:f.width-1]
	}
	var rowNames []string
	var entries []entry
	weights := field{name: "weight", column: f.left}
	var written [2]bool // whether anything stands below and above the diagonal
	t.each(width, f.nodeColumns(), func(r *row) {
		i := len(rowNames)
		for j, c := range r.cells[min(f.left, len(r.cells)):min(f.left+f.width, len(r.cells))] {
			written[0], written[1] = written[0] || c != "" && j < i, written[1] || c != "" && j > i
			switch {
			case !isEntry(c):
				t.b.Fail(r.at(f.left+j), "%s in a matrix is not a number; if this is an edge list, %s", source.Quote(c), source.Set("format", "edgelist"))
			case isZero(c):
				continue
			case isOne(c):
				c = "1"
			}
			t.b.CheckSize(0, int64(len(entries)/2))
			entries, weights.texts = append(entries, entry{int32(i), int32(j)}), append(weights.texts, c)
		}
		if rowNames = append(rowNames, ""); f.rowNames {
			if rowNames[i] = r.cell(f.left - 1); rowNames[i] == "" {
				t.b.Fail(r.at(0), "this row of the matrix has no name")
			}
		}
	})
	parsed := t.numbers(weights, nil)
	if parsed == nil && len(entries) > 0 {
		t.b.Fail(source.Nowhere, "the matrix mixes ways of writing numbers; %s", source.Set("decimal", "MARK"))
	}
	weight := parsed.At
	rows, columns, oneMode := t.matrixNodes(f, rowNames)
	for k, e := range entries {
		entries[k] = entry{rows[e.row], columns[e.column]}
	}
	// A triangle with the other half left blank is symmetric too.
	symmetric := oneMode && (t.Directed == nil || !*t.Directed) && isSymmetric(entries, weight)
	t.b.Directed = oneMode && !symmetric && written[0] && written[1]
	for k, e := range entries {
		if !symmetric || e.row <= e.column {
			t.b.Edges.Set(t.b.Edge(int(e.row), int(e.column)), "weight", weight(k))
		}
	}
}

func isSymmetric(entries []entry, weight func(int) graph.Value) bool {
	at := make(map[entry]int, len(entries))
	for k, e := range entries {
		at[e] = k
	}
	for k, e := range entries {
		if mirror, ok := at[entry{e.column, e.row}]; !ok || weight(mirror) != weight(k) {
			return false
		}
	}
	return true
}

// matrixNodes adds the nodes, and returns those of the rows and of the columns.
func (t *table) matrixNodes(f frame, rowNames []string) (rows, columns []int32, oneMode bool) {
	square, columnNames := len(rowNames) == f.width, f.columns
	switch {
	case square && !f.rowNames && columnNames != nil:
		rowNames = columnNames
	case square && !f.rowNames:
		rowNames = numbered("", f.width)
	case !f.rowNames:
		rowNames = numbered("r", len(rowNames))
	}
	switch {
	case square && (columnNames == nil || slices.EqualFunc(rowNames, columnNames, isRespelling)):
		columnNames = rowNames
	case columnNames == nil:
		columnNames = numbered("c", f.width)
	}
	shared := 0
	rows = t.distinctNodes(rowNames, "rows")
	for _, name := range columnNames {
		if _, ok := t.b.Find(name); ok {
			shared++
		}
	}
	oneMode = shared == len(columnNames) && square || 2*shared > min(len(rows), len(columnNames)) && !all(columnNames, isNumber)
	if oneMode && (shared < len(columnNames) || !square) {
		t.b.Warn(t.header.at(0), "rows and columns are read as the same nodes, but only %d names head both", shared)
	}
	if !oneMode && shared > 0 {
		t.b.Warn(t.header.at(0), `rows and columns are different nodes with some names in common, so those of the columns get a "c" in front`)
		columnNames = slices.Clone(columnNames)
		for j := range columnNames {
			columnNames[j] = "c" + columnNames[j]
		}
	}
	columns = t.distinctNodes(columnNames, "columns")
	if !oneMode {
		t.b.MarkModes(len(rows))
	}
	return rows, columns, oneMode
}

// isRespelling allows for what R makes of a name in a header: X1, New.York, V1.
func isRespelling(rowName, columnName string) bool {
	r, c := key(rowName), key(columnName)
	return rowName == columnName || r != "" && (r == c || "x"+r == c || "v"+r == c)
}

func (t *table) distinctNodes(names []string, what string) []int32 {
	nodes, seen := make([]int32, len(names)), make(map[string]bool, len(names))
	for i, name := range names {
		if seen[name] || name == "" {
			t.b.Fail(source.Nowhere, "the %s of a matrix need distinct names, but number %d is %s; if this is an edge list, %s",
				what, i+1, source.Quote(name), source.Set("format", "edgelist"))
		}
		nodes[i], seen[name] = int32(t.b.Node(name)), true
	}
	return nodes
}

func numbered(prefix string, n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = prefix + strconv.Itoa(i+1)
	}
	return names
}
