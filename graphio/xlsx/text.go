package xlsx

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
)

// padCodes gives codes their leading zeros, except in a column of weights or of fractions.
func (s *sheet) padCodes() {
	quantities := map[int]bool{}
	for _, c := range s.cells {
		if c.isNumber && !isDigits(c.text) || strings.EqualFold(c.text, "weight") {
			quantities[c.column] = true
		}
	}
	for i, c := range s.cells {
		if c.digits > len(c.text) && !quantities[c.column] {
			s.cells[i].text = strings.Repeat("0", c.digits-len(c.text)) + c.text
		}
	}
}

// fillMerged repeats a merged cell in each of its rows that holds anything else.
// It stays in its first column, since a title is merged across a whole table.
func (s *sheet) fillMerged() error {
	const bytesPerCell = 64
	var copies []cell
	for _, r := range s.merged {
		i, found := slices.BinarySearchFunc(s.cells, cell{place: r[0]}, byPlace)
		for next := r[0].row + 1; found; {
			j, _ := slices.BinarySearchFunc(s.cells, cell{place: place{row: next}}, byPlace)
			if j == len(s.cells) || s.cells[j].row > r[1].row {
				break
			}
			if err := s.spend(bytesPerCell); err != nil {
				return err
			}
			c := s.cells[i]
			c.row, next = s.cells[j].row, s.cells[j].row+1
			copies = append(copies, c)
		}
	}
	// The copies come first, and so win over values that a merge hides.
	if copies != nil {
		s.cells = append(copies, s.cells...)
		slices.SortStableFunc(s.cells, byPlace)
	}
	s.cells = slices.CompactFunc(s.cells, func(a, b cell) bool { return a.place == b.place })
	return nil
}

// text writes a line for each row, with tabs between its cells.
func (s *sheet) text() (string, error) {
	for _, c := range s.cells {
		if err := s.spend(int64(len(c.text))); err != nil {
			return "", err
		}
	}
	var text strings.Builder
	var at place
	for _, c := range s.cells {
		for ; at.row < c.row; at = (place{row: at.row + 1}) {
			text.WriteByte('\n')
		}
		for ; at.column < c.column; at.column++ {
			text.WriteByte('\t')
		}
		if strings.ContainsAny(c.text, "\"\t\r\n") || c.text[0] == '#' && c.column > 0 {
			c.text = `"` + strings.ReplaceAll(source.NormalizeLines(c.text), `"`, `""`) + `"`
		}
		text.WriteString(c.text)
	}
	if text.Len() > 0 {
		text.WriteByte('\n')
	}
	return text.String(), nil
}

// spendOnGaps accounts for the empty cells before any is made, and names the cell that is to blame for too many.
func (s *sheet) spendOnGaps() error {
	var gaps int64
	var farthest place
	for i, c := range s.cells {
		if i+1 == len(s.cells) || s.cells[i+1].row != c.row {
			gaps += int64(c.column) + 1
		}
		if c.column > farthest.column {
			farthest = c.place
		}
	}
	if len(s.cells) > 0 {
		gaps += int64(s.cells[len(s.cells)-1].row)
	}
	if s.spend(gaps) != nil {
		return fmt.Errorf("cells such as %s lie far from the table, with too many empty ones between; delete them", farthest)
	}
	return nil
}
