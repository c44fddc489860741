package expr

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/quantity"
)

// Type is that of a vector's values. The types are in the order of graph.Kind.
type Type uint8

// The types.
const (
	Missing Type = iota
	Bool
	Int
	Float // with a unit, a computed quantity
	Text
)

// exactInts is where float64 begins to skip integers.
const exactInts = 1 << 53

// Vector is a value for each row. Its slices never change once it is made.
type Vector struct {
	// Name is that of the attribute, or the expression that gave it.
	Name string
	Type Type
	// Series holds every type but Text, with 0 and 1 for a Bool and NaN for missing.
	quantity.Series
	Texts   []string
	Present []bool // of Texts

	// Origin is the scope's own form of an attribute, and nil for what was computed.
	Origin any
	// Read, if not nil, reads an attribute of Text as quantities.
	Read func() (quantity.Series, error)
	// Spell, if not nil, writes a number as its file did, and with all its digits.
	Spell func(row int) string

	constant bool // it has one value, which stands for all rows
	wording  bool // it is a text that the expression wrote or joined, so that + joins it to anything
}

func (v *Vector) rows() int { return max(len(v.Values), len(v.Texts)) }

// index is where a row's value is stored.
func (v *Vector) index(row int) int {
	if v.constant {
		return 0
	}
	return row
}

func (v *Vector) number(row int) float64 { return v.Values[v.index(row)] }

func (v *Vector) missing(row int) bool {
	if v.Type == Text {
		return !v.Present[v.index(row)]
	}
	return math.IsNaN(v.number(row))
}

// text is any value that is not missing, as a label would show it.
func (v *Vector) text(row int) string {
	row = v.index(row)
	switch {
	case v.Type == Text:
		return v.Texts[row]
	case v.Spell != nil:
		return v.Spell(row)
	case v.Type == Bool:
		return strconv.FormatBool(v.Values[row] != 0)
	case v.Unit != quantity.Unit{}:
		return v.Text(row)
	}
	return quantity.Plain(v.Values[row])
}

// truth is 1 for true, a number but 0 and a text but "", and NaN if missing.
func (v *Vector) truth(row int) float64 {
	switch {
	case v.missing(row):
		return math.NaN()
	case v.Type == Text:
		return indicator(v.Texts[v.index(row)] != "")
	}
	return indicator(v.number(row) != 0)
}

func indicator(truth bool) float64 {
	if truth {
		return 1
	}
	return 0
}

// has reports whether a text is among the values.
func (v *Vector) has(text string) bool {
	for i, own := range v.Texts {
		if own == text && v.Present[i] {
			return true
		}
	}
	return false
}

// levels lists the distinct texts, as they come.
func (v *Vector) levels() (levels []string) {
	seen := map[string]bool{}
	for i, text := range v.Texts {
		if v.Present[i] && !seen[text] {
			seen[text], levels = true, append(levels, text)
		}
	}
	return levels
}

// numeric returns a vector of Text as the quantities that it spells, and any other as it is.
func (v *Vector) numeric() (*Vector, error) {
	if v.Type != Text {
		return v, nil
	}
	read := v.Read
	if read == nil {
		read = func() (quantity.Series, error) { return v.readAs(quantity.AnyOrder) }
	}
	s, err := read()
	return &Vector{Name: v.Name, Type: Float, Series: s, Spell: func(row int) string { return v.Texts[row] }, constant: v.constant}, err
}

func (v *Vector) readAs(order quantity.DateOrder) (quantity.Series, error) {
	return quantity.Read(v.Texts, order)
}

// expanded returns v with a value of its own for each row.
func (v *Vector) expanded(rows int) *Vector {
	if !v.constant {
		return v
	}
	out := &Vector{Name: v.Name, Type: v.Type, wording: v.wording, Texts: slices.Repeat(v.Texts, rows), Present: slices.Repeat(v.Present, rows)}
	out.Unit, out.Values = v.Unit, slices.Repeat(v.Values, rows)
	if v.Offsets != nil {
		out.Offsets = slices.Repeat(v.Offsets, rows)
	}
	return out
}

// shape returns an empty vector with as many rows as an operation on some others has.
func shape(t Type, operands ...*Vector) (out *Vector, rows int) {
	out, rows = &Vector{Type: t, constant: true}, 1
	for _, v := range operands {
		if !v.constant {
			out.constant, rows = false, v.rows()
		}
	}
	return out, rows
}

// numbers computes a value of any type but Text for each row of some operands.
func numbers(t Type, value func(row int) float64, operands ...*Vector) *Vector {
	out, rows := shape(t, operands...)
	out.Values = make([]float64, rows)
	for i := range out.Values {
		x := value(i)
		if out.Type == Int && math.Abs(x) > exactInts {
			out.Type = Float
		}
		out.Values[i] = x
	}
	return out
}

func constant(t Type, x float64) *Vector { return numbers(t, func(int) float64 { return x }) }

func textConstant(text string) *Vector {
	return &Vector{Type: Text, Texts: []string{text}, Present: []bool{true}, constant: true, wording: true}
}

func quantityConstant(s quantity.Series) *Vector {
	return &Vector{Type: Float, Series: s, constant: true}
}

// literal returns what a word spells, or nil if it is a name.
func literal(word string) *Vector {
	switch word {
	case "true", "True", "TRUE":
		return constant(Bool, 1)
	case "false", "False", "FALSE":
		return constant(Bool, 0)
	case "null":
		return constant(Missing, math.NaN())
	}
	if x, err := strconv.ParseFloat(word, 64); err == nil && strings.Trim(word, "0123456789.eE+-") == "" {
		if strings.ContainsAny(word, ".eE") {
			return constant(Float, x)
		}
		v := constant(Int, x)
		v.Spell = func(int) string { return word }
		return v
	}
	s, err := textConstant(word).readAs(quantity.AnyOrder)
	if err != nil || s.Unit.Categorical() { // May is a name
		return nil
	}
	return quantityConstant(s)
}
