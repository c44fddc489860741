package table

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
)

// frame is where a matrix has its names.
type frame struct {
	left     int      // the first column of cells
	columns  []string // the names in the header, or nil
	rowNames bool     // the column before left names the rows
	width    int      // the number of columns of cells
}

// frame finds the header and the row names of a table that is taken for a matrix.
func (t *table) frame() frame {
	indent := t.indent()
	first, body := t.rows[0], t.rows[1:]
	f := frame{left: indent, width: t.width() - indent}
	short := len(body) > 0 && all(body, func(r row) bool { return len(r.cells) == len(first.cells)+1 }) // R's header
	corner := first.cell(indent) == "" && all(first.cells[min(indent+1, len(first.cells)):], func(c string) bool { return c != "" }) &&
		all(body, func(r row) bool { return r.cell(indent) != "" })
	words := !all(first.cells[min(indent+1, len(first.cells)):], isEntry)
	f.rowNames = short || corner || slices.ContainsFunc(t.rows, func(r row) bool { return !isEntry(r.cell(indent)) && (r.at(0) != first.at(0) || !words) })
	header := short || corner || words || f.rowNames && len(body) > 0 && first.cell(indent+1) == body[0].cell(indent)
	if t.Header != nil {
		header = *t.Header
	}
	if f.rowNames {
		f.left, f.width = f.left+1, f.width-1
	}
	switch {
	case header && short:
		f.columns = first.cells[indent:]
	case header:
		f.columns = first.cells[min(f.left, len(first.cells)):]
	}
	if header {
		f.width = len(f.columns)
	}
	return f
}

// nodeColumns is the column of the row names, if there is one.
func (f frame) nodeColumns() []int {
	if f.rowNames {
		return []int{f.left - 1}
	}
	return nil
}

// isEntry reports whether text can be a cell of a matrix.
func isEntry(text string) bool {
	_, kind := build.Scalar(text)
	return kind != graph.Text || isNumber(text) || isCross(text)
}

// isCross recognises the mark that people put for a 1.
func isCross(text string) bool { return text == "x" || text == "X" }

func isZero(text string) bool {
	x, kind := build.Scalar(strings.Replace(text, ",", ".", 1))
	return kind != graph.Text && x == 0 || kind == graph.Missing
}

// isMatrix tells a matrix from an edge list that has no known header.
func (t *table) isMatrix() bool {
	f, body := t.frame(), t.rows
	if f.columns != nil {
		body = body[1:]
	}
	if f.width < 2 || len(body) == 0 {
		return false
	}
	numeric := slices.ContainsFunc(body, func(r row) bool { return slices.ContainsFunc(r.cells[min(f.left, len(r.cells)):], isNumber) })
	cells, zeros, words, binary, hollow, namesAgree := 0, 0, 0, true, true, f.rowNames
	for i, r := range body {
		for j := range f.width {
			c := r.cell(f.left + j)
			cells++
			switch {
			case !isEntry(c), isCross(c) && (f.columns == nil || numeric && !t.hasCorner(f)):
				words++
			case isZero(c):
				zeros++
			default:
				binary, hollow = binary && isOne(c), hollow && i != j
			}
		}
		namesAgree = namesAgree && slices.Contains(f.columns, r.cell(f.left-1))
	}
	square := f.width == len(body) || len(t.rows) == sampleRows && f.width > len(body)
	switch {
	case namesAgree && square && (words == 0 || f.width > 2 && 4*words < cells):
		return true
	case namesAgree && t.hasCorner(f) && !isIndex(body, f.left-1):
		return true
	case words > 0, f.columns == nil && !all(body, func(r row) bool { return len(r.starts) >= f.left+f.width }):
		return false
	case !f.rowNames:
		return f.width > 2 && (square && (hollow || binary || f.width > 4 || t.mirrored(f, body)) || binary && f.width > 3)
	case f.columns == nil:
		return f.width > 2 && (square && (hollow || binary) || binary && f.width > 3)
	case isIndex(body, f.left-1) && f.width <= 3 && !binary:
		return false // an edge list with row numbers
	}
	return t.hasCorner(f) || len(f.columns) == len(t.rows[0].cells) || !t.headsNodes(t.rows[0]) && (binary || f.width > 2 && 4*zeros >= cells)
}

// hasCorner reports whether the cell above the row names is empty.
func (t *table) hasCorner(f frame) bool { return f.rowNames && t.rows[0].cell(f.left-1) == "" }

func isOne(text string) bool {
	x, kind := build.Scalar(text)
	return x == 1 && kind != graph.Text || isCross(text)
}

func (t *table) mirrored(f frame, body []row) bool {
	for i, r := range body {
		for j := range i {
			if r.cell(f.left+j) != body[j].cell(f.left+i) {
				return false
			}
		}
	}
	return true
}
