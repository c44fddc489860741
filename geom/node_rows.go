package geom

import (
	"strings"

	"github.com/netfig/netfig/graph"
)

// headingPort names the first cell of the table that rowsTable makes. No row can have this name.
const headingPort = "\n"

// rowsTable is the table of a node that has rows: its name, and under that a compartment for each section.
func rowsTable(name, rows string) graph.Label {
	table := &graph.Grid{RowRules: true, Rows: [][]graph.Cell{{
		{Frame: graph.Frame{Port: headingPort}, Label: plainLabel(name, graph.Font{Bold: true})},
	}}}
	for section := range strings.SplitSeq(rows, "\f") {
		if grid := compartment(section); len(grid.Rows) > 0 {
			table.Rows = append(table.Rows, []graph.Cell{{Label: graph.Label{Grid: grid}}})
		}
	}
	return graph.Label{Grid: table}
}

// compartment cuts a text into rows and cells. A row is the port that its first cell names.
func compartment(section string) *graph.Grid {
	grid, columns := &graph.Grid{}, 0
	for _, text := range strings.FieldsFunc(section, func(r rune) bool { return r == '\n' || r == ';' }) {
		if blank(text) {
			continue
		}
		var row []graph.Cell
		for field := range strings.SplitSeq(strings.ReplaceAll(text, "\t", "|"), "|") {
			row = append(row, graph.Cell{Label: plainLabel(strings.TrimSpace(field), graph.Font{}), Align: "left"})
		}
		row[0].Port = row[0].Label.Text()
		grid.Rows, columns = append(grid.Rows, row), max(columns, len(row))
	}
	for _, row := range grid.Rows {
		row[len(row)-1].ColSpan = columns - len(row) + 1
	}
	return grid
}
