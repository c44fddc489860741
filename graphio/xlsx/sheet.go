package xlsx

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/netfig/netfig/graphio/internal/markup"
	"github.com/netfig/netfig/graphio/internal/workbook"
)

// The size of a worksheet.
const mostRows, mostColumns = 1 << 20, 1 << 14

// place is a cell's row and column, from 0.
type place struct{ row, column int }

// parsePlace reads a reference such as "B7".
func parsePlace(ref string) (p place, ok bool) {
	digits := strings.TrimLeft(ref, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := ref[:len(ref)-len(digits)]
	for _, c := range letters {
		p.column = 26*p.column + int(c-'A') + 1
	}
	row, err := strconv.Atoi(digits)
	return place{row - 1, p.column - 1}, err == nil && letters != "" && len(letters) <= 3
}

func (p place) String() string {
	letters := ""
	for n := p.column + 1; n > 0; n = (n - 1) / 26 {
		letters = string(rune('A'+(n-1)%26)) + letters
	}
	return letters + strconv.Itoa(p.row+1)
}

func (p place) isOnSheet() bool {
	return 0 <= p.row && p.row < mostRows && 0 <= p.column && p.column < mostColumns
}

// cell is one that holds something.
type cell struct {
	place
	kind     string // as the sheet's XML names it
	style    int
	text     string
	isNumber bool
	digits   int // to which its format pads it with zeros
}

func byPlace(a, b cell) int {
	return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.column, b.column))
}

// sheet is a worksheet being read.
type sheet struct {
	*book
	cells  []cell
	merged [][2]place // the first and the last cell of each range
	// unsaved is the formulas that have no result, and zeros those whose result is 0.
	unsaved, zeros []place
	formulas       int
	err            error
}

func (b *book) readSheet(name, part string) (workbook.Sheet, error) {
	s := sheet{book: b}
	err := b.parse(part, "worksheet", func(el *markup.Element) {
		switch el.Name {
		case "sheetData":
			s.readRows(el)
		case "mergeCells":
			s.readMerged(el)
		}
	})
	if err := cmp.Or(err, s.err); err != nil {
		return workbook.Sheet{}, err
	}
	slices.SortStableFunc(s.cells, byPlace)
	if err := s.spendOnGaps(); err != nil {
		return workbook.Sheet{}, err
	}
	if err := s.readValues(name); err != nil {
		return workbook.Sheet{}, damaged(err)
	}
	s.padCodes()
	if err := s.fillMerged(); err != nil {
		return workbook.Sheet{}, err
	}
	text, err := s.text()
	return workbook.Sheet{Name: name, Text: text, Warning: s.warning()}, err
}

// readRows finds the cells. A row or cell that states no place follows the last.
func (s *sheet) readRows(data *markup.Element) {
	at := place{row: -1}
	for row := range data.Children() {
		at = place{at.row + 1, -1}
		if n, err := strconv.Atoi(row.Attr("r")); err == nil {
			at.row = n - 1
		}
		for el := range row.Children() {
			if el.Name != "c" {
				continue
			}
			at.column++
			if stated, ok := parsePlace(el.Attr("r")); ok {
				at = stated
			}
			if !at.isOnSheet() {
				s.err = damaged(fmt.Errorf("a cell lies outside the sheet, in row %d and column %d", at.row+1, at.column+1))
				return
			}
			s.readCell(el, at)
		}
	}
}

func (s *sheet) readCell(el *markup.Element, at place) {
	c := cell{place: at, kind: el.Attr("t")}
	c.style, _ = strconv.Atoi(el.Attr("s")) // 0 if it has none
	var result string
	var isFormula, hasValue, hasText bool
	for child := range el.Children() {
		switch child.Name {
		case "f":
			isFormula = true
		case "v":
			result, hasValue = child.Text(nil), true
		case "is":
			hasText = true
		}
	}
	if isFormula {
		s.noteFormula(at, result, hasValue && c.kind == "str")
	}
	if result != "" || hasText || isFormula { // the cells up to which excelize fills a row
		c.text = result
		s.cells = append(s.cells, c)
	}
}

// readValues gives the cells their texts, and drops those that are blank.
func (s *sheet) readValues(name string) error {
	rows, err := s.file.Rows(name)
	if err != nil {
		return err
	}
	defer rows.Close()
	rest := s.cells
	for row := 0; len(rest) > 0 && rows.Next(); row++ {
		if rest[0].row != row {
			continue
		}
		values, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return err
		}
		for ; len(rest) > 0 && rest[0].row == row; rest = rest[1:] {
			c, stored := &rest[0], ""
			if c.kind == "s" && !s.isShared(c.text) {
				return fmt.Errorf("cell %s refers to a text that is not there", c.place)
			}
			if c.column < len(values) {
				stored = values[c.column]
			}
			s.interpret(c, stored)
		}
	}
	s.cells = slices.DeleteFunc(s.cells, func(c cell) bool { return strings.TrimSpace(c.text) == "" })
	return rows.Error()
}

// isShared reports whether an index is that of a string which cells share. For any other, excelize gives no error.
func (b *book) isShared(index string) bool {
	i, err := strconv.Atoi(strings.TrimSpace(index))
	return err == nil && b.file.SharedStrings != nil && 0 <= i && i < len(b.file.SharedStrings.SI)
}

// interpret sets a cell's text from its stored value.
func (s *sheet) interpret(c *cell, stored string) {
	c.text = stored
	switch c.kind {
	case "b":
		c.text = truthText(stored == "1" || strings.EqualFold(stored, "true"))
	case "d": // ISO 8601 already
		c.text = strings.Replace(strings.TrimSuffix(strings.TrimSuffix(stored, "Z"), "T00:00:00"), "T", " ", 1)
	case "", "n":
		s.readNumber(c, s.formatOf(c.style))
	}
}

func (s *sheet) readNumber(c *cell, f format) {
	x, err := strconv.ParseFloat(strings.TrimSpace(c.text), 64)
	if err != nil {
		return
	}
	c.isNumber, c.digits = f.kind == plain, f.digits
	if f.kind != plain || !isDigits(c.text) { // an id may have more digits than a float64
		c.text = f.text(x, s.date1904)
	}
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

func (s *sheet) noteFormula(at place, result string, isText bool) {
	s.formulas++
	switch {
	case result == "" && !isText:
		s.unsaved = append(s.unsaved, at)
	case result == "0":
		s.zeros = append(s.zeros, at)
	}
}

// warning tells of formulas that were never calculated. Some libraries save 0 for each.
func (s *sheet) warning() string {
	const remedy = "open the workbook in a spreadsheet program, recalculate it and save it"
	switch {
	case s.unsaved != nil:
		return fmt.Sprintf("%d of its formulas, such as that in %s, were saved without a result, so their cells are empty; %s", len(s.unsaved), s.unsaved[0], remedy)
	case s.stale && s.formulas > 0 && len(s.zeros) == s.formulas:
		return fmt.Sprintf("every formula, such as that in %s, was saved with the result 0; if that is wrong, %s", s.zeros[0], remedy)
	}
	return ""
}

func (s *sheet) readMerged(list *markup.Element) {
	for el := range list.Children() {
		from, to, _ := strings.Cut(el.Attr("ref"), ":")
		first, firstOK := parsePlace(from)
		last, lastOK := parsePlace(to)
		if firstOK && lastOK {
			s.merged = append(s.merged, [2]place{first, last})
		}
	}
}
