package graph

import (
	"strings"

	"github.com/netfig/netfig/internal/natural"
)

// Longer numbers, and more of them with trailing zeros, were printed by a program,
// so that the zeros mean nothing.
const (
	longestSpelling = 10
	mostSpellings   = 4096
)

// Spelling is a value of the column as its file wrote it, for labels: "True" or
// "1.10", where [Value.String] gives "true" and "1.1".
func (c *Column) Spelling(v Value) string {
	if text, ok := c.spellings[v.bits]; ok && v.kind == c.kind {
		return text
	}
	return v.String()
}

// CopySpellings is for a column whose values were taken from another. It makes c spell those
// values, and read its dates, as the other does.
func (c *Column) CopySpellings(from *Column) {
	if c.kind == from.kind {
		c.spellings, c.dateOrder = from.spellings, from.dateOrder
	}
}

// noteSpellings keeps those of the rows' texts that [Value.String] would not give back.
func (c *Column) noteSpellings(texts []string) {
	for i, text := range texts {
		if !c.present[i] || !isOwnSpelling(c.kind, text) {
			continue
		}
		if c.spellings == nil {
			c.spellings = map[uint64]string{}
		}
		if _, noted := c.spellings[c.bits[i]]; !noted {
			c.spellings[c.bits[i]] = strings.Clone(text) // so that the file can be freed
		}
		if len(c.spellings) > mostSpellings {
			c.spellings = nil
			return
		}
	}
}

func isOwnSpelling(kind Kind, text string) bool {
	if kind == Bool {
		return text != "true" && text != "false"
	}
	return len(text) <= longestSpelling && (text[0] == '+' || kind == Float && text[len(text)-1] == '0' && strings.Contains(text, "."))
}

// mergesCodes reports whether the texts of a column of numbers are codes, such as
// versions, of which two would become one number, as 1.1 and 1.10 would. 1 and 1.0
// are no such pair, and weights, positions and what has a sign are never codes.
func (c *Column) mergesCodes(texts []string) bool {
	switch strings.ToLower(c.name) {
	case "weight", "x", "y":
		return false
	}
	if c.kind != Float || c.spellings == nil || haveEqualDecimals(texts) {
		return false
	}
	merges := false
	for i, text := range texts {
		if !c.present[i] {
			continue
		}
		point := natural.Digits(text)
		if point == 0 || point < len(text) && (text[point] != '.' || point+1+natural.Digits(text[point+1:]) < len(text)) {
			return false
		}
		if point < len(text) && !merges {
			other, noted := c.spellings[c.bits[i]]
			merges = noted && other != text
		}
	}
	return merges
}

// haveEqualDecimals reports whether all texts have as many digits after the point as the first.
func haveEqualDecimals(texts []string) bool {
	fromEnd := len(texts[0]) - strings.IndexByte(texts[0], '.')
	for _, text := range texts {
		if text != "" && (len(text) < fromEnd || text[len(text)-fromEnd] != '.') {
			return false
		}
	}
	return true
}
