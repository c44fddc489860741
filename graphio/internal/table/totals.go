package table

import (
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
)

// isTotalLabel reports whether a cell may head a spreadsheet's sums, rather than name a node.
func (t *table) isTotalLabel(cell string) bool {
	t.flush()
	_, isNode := t.b.Find(cell)
	return !isNode && isAmong(key(cell), "total totals grandtotal sum summe gesamt totale totaal")
}

// isTotals reports whether the last row holds the sums of those above it. In
// the columns that name nodes it has a label such as "Total", or else nothing.
func (t *table) isTotals(last row, nodeColumns []int) bool {
	labelled := slices.ContainsFunc(last.cells, t.isTotalLabel)
	namesNode := func(column int) bool {
		cell := last.cell(column)
		return cell != "" && (!labelled || !isNumberOrMissing(cell) && !t.isTotalLabel(cell))
	}
	if t.Shape == Adjacency || nodeColumns == nil || slices.ContainsFunc(nodeColumns, namesNode) {
		return false
	}
	sums, rows := make([]sum, len(last.cells)), 0
	for s, r := t.scan, (row{}); s.next(&r) && r.starts[0] < last.starts[0]; rows++ {
		for i := range min(len(sums), len(r.cells)) {
			sums[i].add(r.cells[i])
		}
	}
	// Beside a sum there may be a mean, or a count of the rows.
	for i, cell := range last.cells {
		counts := labelled && len(nodeColumns) > 1 && graph.ParseNumber(cell) == graph.ValueOf(rows)
		if counts || sums[i].equals(cell) {
			return true
		}
	}
	return false
}

// endsInTotals reports whether the last column of a matrix holds the sums of its rows.
func (t *table) endsInTotals(f frame) bool {
	last := f.left + f.width - 1
	return f.columns != nil && f.width > 1 && t.isTotalLabel(f.columns[f.width-1]) && all(t.rows, func(r row) bool {
		var s sum
		for i := f.left; i < last; i++ {
			s.add(r.cell(i))
		}
		return s.equals(r.cell(last)) || s.terms == 0 && isZero(r.cell(last))
	})
}

// sum adds up cells under each decimal mark, since which one holds is not yet known.
type sum struct {
	under [len(decimalMarks)]float64
	terms int
}

const decimalMarks = ".,"

func (s *sum) add(cell string) {
	if isCross(cell) {
		cell = "1"
	}
	counted := false
	for k := range s.under {
		if plain, ok := regrouped(withoutUnit(cell), decimalMarks[k]); ok {
			s.under[k], counted = s.under[k]+graph.ParseNumber(plain).Float(), true
		}
	}
	if counted {
		s.terms++
	}
}

// equals allows for terms that were rounded to the decimals of the total.
func (s *sum) equals(cell string) bool {
	for k, total := range s.under {
		plain, ok := regrouped(withoutUnit(cell), decimalMarks[k])
		if !ok || s.terms == 0 {
			continue
		}
		slack := num.Mul(1e-9, math.Abs(total))
		if _, decimals, rounded := strings.Cut(plain, "."); rounded {
			slack += float64(s.terms+1) / 2 / math.Pow10(len(decimals))
		}
		if math.Abs(graph.ParseNumber(plain).Float()-total) <= slack {
			return true
		}
	}
	return false
}
