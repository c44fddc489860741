package graph

import (
	"math"
	"strconv"

	"github.com/netfig/netfig/internal/natural"
	"github.com/netfig/netfig/internal/quantity"
)

// ParseColumn makes a column of integers, numbers or booleans if, by
// [ParseValue], every text that is not missing spells one. Otherwise the column
// holds the texts as they are, and only "" is missing. So it does if two texts
// would become one number, as the versions 1.1 and 1.10 would, unless it is named
// weight, x or y. Each value keeps its [Column.Spelling].
func ParseColumn(name string, texts []string) *Column {
	c := &Column{name: name, present: make([]bool, len(texts))}
	for i := 0; i < len(texts) && c.kind != Text; i++ {
		c.set(i, ParseValue(texts[i]))
	}
	if c.kind != Text && c.kind != Missing {
		c.noteSpellings(texts)
		if !c.mergesCodes(texts) {
			return c
		}
	}
	return ColumnFunc(name, len(texts), func(i int) Value {
		if texts[i] == "" {
			return Value{}
		}
		return ValueOf(texts[i])
	})
}

// ParseValue returns what a text spells: a number, a boolean, a missing value
// (as "", "NA" and "null" do), or else itself. Digits with a leading zero, or too
// many for an integer, are a code, and so stay text.
func ParseValue(text string) Value {
	unsigned := text
	if text != "" && (text[0] == '-' || text[0] == '+') {
		unsigned = text[1:]
	}
	digits := natural.Digits(unsigned)
	if digits > 1 && unsigned[0] == '0' {
		return ValueOf(text)
	}
	if v := ParseNumber(text); v.kind == Int || v.kind == Float && digits < len(unsigned) {
		return v
	}
	if quantity.IsMissing(text) {
		return Value{}
	}
	switch text {
	case "true", "True", "TRUE":
		return ValueOf(true)
	case "false", "False", "FALSE":
		return ValueOf(false)
	}
	return ValueOf(text)
}

// ParseNumber reads a decimal number or an infinity, as an Int if it is written
// as one and fits. Anything else is missing.
func ParseNumber(text string) Value {
	if v, ok := parseShort(text); ok {
		return v
	}
	whole := true
	for i := range len(text) {
		switch c := text[i]; {
		case c == '.' || c == 'e' || c == 'E':
			whole = false
		case (c < '0' || c > '9') && c != '-' && c != '+':
			return parseInfinity(text)
		}
	}
	if text == "" {
		return Value{}
	}
	if whole {
		if n, err := strconv.ParseInt(text, 10, 64); err == nil {
			return ValueOf(n)
		}
	}
	if x, err := strconv.ParseFloat(text, 64); err == nil || math.IsInf(x, 0) {
		return ValueOf(x)
	}
	return Value{}
}

// parseShort reads the usual number in one pass: up to 15 digits, with or
// without a point. They and their power of ten are exact, so one division rounds
// correctly (Clinger, "How to read floating point numbers accurately", 1990).
func parseShort(text string) (v Value, ok bool) {
	if text == "" || text == "." || len(text) > 15 {
		return Value{}, false
	}
	var digits, scale int64 // scale is 0 before the point
	for i := range len(text) {
		switch c := text[i]; {
		case '0' <= c && c <= '9':
			digits, scale = 10*digits+int64(c-'0'), 10*scale
		case c == '.' && scale == 0:
			scale = 1
		default:
			return Value{}, false
		}
	}
	if scale == 0 {
		return Value{kind: Int, bits: uint64(digits)}, true
	}
	return Value{kind: Float, bits: math.Float64bits(float64(digits) / float64(scale))}, true
}

func parseInfinity(text string) Value {
	switch text {
	case "Inf", "inf", "+Inf", "INF", "+INF", "Infinity":
		return ValueOf(math.Inf(1))
	case "-Inf", "-inf", "-INF", "-Infinity":
		return ValueOf(math.Inf(-1))
	}
	return Value{}
}
