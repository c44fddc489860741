package table

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
)

// profileRows is how many rows show what the columns hold.
const profileRows = 512

// content is what a column holds, as far as that tells nodes from values.
type content uint8

const (
	nothing  content = iota
	names            // any other text
	integers         // ids or counts
	measures         // fractions, negative numbers, amounts and truth values
	times            // dates, and times of day
)

// profile is the first rows of one column.
type profile struct {
	key      string   // of its header
	cells    []string // "" where missing
	distinct map[string]bool
	content  content
}

// profile describes a column, which it looks at only once.
func (t *table) profile(column int) *profile {
	if p := t.profiles[column]; p != nil {
		return p
	}
	if t.profiles == nil {
		t.profiles, t.profiled = map[int]*profile{}, t.scan.sample(profileRows)
	}
	p := &profile{key: key(t.name(column)), distinct: map[string]bool{}}
	var counts [times + 1]int
	for _, r := range t.profiled {
		cell := r.cell(column)
		c := contentOf(cell)
		if c == nothing {
			cell = ""
		} else {
			p.distinct[cell] = true
		}
		counts[c]++
		p.cells = append(p.cells, cell)
	}
	// Most cells decide, since a column of dates may say "present" here and there.
	switch filled := len(p.cells) - counts[nothing]; {
	case filled == 0:
	case counts[times] > 0 && 2*counts[times] >= filled:
		p.content = times
	case 2*counts[names] >= filled:
		p.content = names
	case counts[measures] > 0:
		p.content = measures
	default:
		p.content = integers
	}
	t.profiles[column] = p
	return p
}

func contentOf(cell string) content {
	whole := strings.TrimSuffix(cell, ".0") // as pandas writes ids beside a missing one
	switch _, kind := build.Scalar(cell); {
	case kind == graph.Missing:
		return nothing
	case isDigits(whole):
		return integers
	case isTime(cell):
		return times
	case kind == graph.Bool, isNumber(withoutUnit(cell)):
		return measures
	}
	return names
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// withoutUnit strips the sign of a currency or of a percentage.
func withoutUnit(cell string) string {
	return strings.TrimFunc(cell, func(r rune) bool { return r == '%' || unicode.Is(unicode.Sc, r) || unicode.IsSpace(r) })
}

// isTime recognises 2024-03-14, 14.3.2024, 2024-03, 9:30, 14 Mar 2024 and what starts so.
func isTime(cell string) bool {
	const longest = 40
	if len(cell) > longest {
		return false
	}
	var shape strings.Builder // with 9 for a digit, and M for a month's name
	for rest := strings.ToLower(cell); rest != ""; {
		word := rest[:len(rest)-len(strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyz"))]
		switch {
		case isMonth(word):
			shape.WriteByte('M')
		case word != "":
			shape.WriteString(word)
		case isDigits(rest[:1]):
			shape.WriteByte('9')
		default:
			shape.WriteByte(rest[0])
		}
		rest = rest[max(len(word), 1):]
	}
	text := shape.String()
	if strings.Contains(text, "M") {
		return strings.Contains(text, "99") && strings.Trim(text, "M9 ,./-:") == ""
	}
	if i := strings.IndexAny(text, " t"); i >= 0 {
		text = text[:i]
	}
	parts := strings.FieldsFunc(text, func(r rune) bool { return r == '-' || r == '/' || r == '.' })
	switch {
	case slices.Contains([]string{"9:99", "99:99", "9:99:99", "99:99:99", "9999-99", "9/9999", "99/9999", "9999-q9"}, text):
		return true
	case len(parts) != 3 || strings.Trim(strings.Join(parts, ""), "9") != "" || len(parts[1]) > 2:
		return false
	}
	first, last := len(parts[0]), len(parts[2])
	return first == 4 && last <= 2 || first <= 2 && (last == 4 || last == 2 && strings.Contains(text, "/"))
}

func isMonth(word string) bool {
	for month := time.January; month <= time.December; month++ {
		if len(word) >= 3 && strings.HasPrefix(strings.ToLower(month.String()), word) {
			return true
		}
	}
	return false
}

// isValue reports whether a column is surely not one of nodes.
func (p *profile) isValue() bool {
	stem := strings.TrimSuffix(strings.TrimSuffix(strings.TrimRight(p.key, "0123456789"), "from"), "to")
	isQuantity := isTimeWord(stem) || isMeasureWord(stem) && (stem == p.key || !isNodeWord(stem))
	return p.content == times || p.content == measures || p.content == integers && isQuantity
}

// holdsYears reports whether all values are whole numbers that look like years, or like dates such as 20240314.
func (p *profile) holdsYears() bool {
	return p.content == integers && all(p.cells, func(cell string) bool {
		year, err := strconv.Atoi(strings.TrimSuffix(cell, ".0"))
		if year >= 1e7 {
			year /= 1e4
		}
		return err != nil || 1500 <= year && year <= 2100 || year == 9999
	})
}

// isKey reports whether each row has a value of its own.
func (p *profile) isKey() bool { return len(p.distinct) == len(p.cells) }

// sharesNodes reports whether two columns look like the ends of edges among one
// kind of node: values of the one come again in the other, but seldom in the same row.
func sharesNodes(a, b *profile) bool {
	shared, loops := 0, 0
	for cell := range a.distinct {
		if b.distinct[cell] {
			shared++
		}
	}
	for i, cell := range a.cells {
		if cell != "" && cell == b.cells[i] {
			loops++
		}
	}
	return a.content == b.content && shared > 0 && 5*shared >= min(len(a.distinct), len(b.distinct)) && 5*loops <= len(a.cells)
}

// tellRowsApart reports whether two columns seldom repeat a pair of values, as
// the ends of edges seldom do, and categories of them often.
func tellRowsApart(a, b *profile) bool {
	pairs := map[[2]string]bool{}
	for i, cell := range a.cells {
		pairs[[2]string{cell, b.cells[i]}] = true
	}
	return 10*len(pairs) >= 9*len(a.cells)
}
