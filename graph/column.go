package graph

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Column is one attribute of all nodes or all edges. Rows past its last are
// missing.
type Column struct {
	name    string
	kind    Kind
	present []bool
	bits    []uint64 // rows of a Bool, Int or Float column
	texts   []string // rows of a Text column
	// spellings is how a file wrote some values, by their bits. It never changes, so copies share it.
	spellings map[uint64]string
}

// NewColumn makes a column of Go values. NaN is missing.
func NewColumn[T Scalar](name string, values []T) *Column {
	return ColumnFunc(name, len(values), func(i int) Value { return ValueOf(values[i]) })
}

// ColumnFunc makes a column of n rows by asking for each.
func ColumnFunc(name string, n int, row func(i int) Value) *Column {
	c := &Column{name: name, present: make([]bool, n)}
	for i := range n {
		c.set(i, row(i))
	}
	return c
}

// Name is the attribute's name.
func (c *Column) Name() string { return c.name }

// Kind is the type of every value that is not missing.
func (c *Column) Kind() Kind { return c.kind }

// At returns row i.
func (c *Column) At(i int) Value {
	switch {
	case i < 0 || i >= len(c.present) || !c.present[i]:
		return Value{}
	case c.kind == Text:
		return Value{kind: Text, text: c.texts[i]}
	}
	return Value{kind: c.kind, bits: c.bits[i]}
}

// Levels lists the distinct values that are not missing, ascending. Text sorts
// with its runs of digits read as numbers, so that "g2" comes before "g10".
func (c *Column) Levels() []Value {
	var levels []Value
	seen := map[Value]bool{{}: true}
	for i := range c.present {
		if v := c.At(i); !seen[v] {
			seen[v], levels = true, append(levels, v)
		}
	}
	slices.SortStableFunc(levels, compare)
	return levels
}

// compare orders two values of one kind.
func compare(a, b Value) int {
	switch a.kind {
	case Text:
		return cmp.Or(compareNatural(a.text, b.text), strings.Compare(a.text, b.text))
	case Float:
		return cmp.Compare(a.Float(), b.Float())
	}
	return cmp.Compare(int64(a.bits), int64(b.bits))
}

func compareNatural(a, b string) int {
	for a != "" && b != "" {
		i, j := leadingDigits(a), leadingDigits(b)
		order := cmp.Compare(a[0], b[0])
		if i > 0 && j > 0 {
			x, y := strings.TrimLeft(a[:i], "0"), strings.TrimLeft(b[:j], "0")
			order = cmp.Or(cmp.Compare(len(x), len(y)), strings.Compare(x, y))
		} else {
			i, j = 1, 1
		}
		if order != 0 {
			return order
		}
		a, b = a[i:], b[j:]
	}
	return cmp.Compare(len(a), len(b))
}

func leadingDigits(s string) int {
	n := 0
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return n
}

func (c *Column) set(i int, v Value) {
	if v.kind != Missing && v.kind != c.kind {
		c.widen(v.kind)
		v = v.as(c.kind)
	}
	c.present[i] = v.kind != Missing
	switch v.kind {
	case Missing:
	case Text:
		c.texts = grown(c.texts, len(c.present))
		c.texts[i] = v.text
	default:
		c.bits = grown(c.bits, len(c.present))
		c.bits[i] = v.bits
	}
}

// widen changes the column's kind so that it can hold a value of kind k too.
func (c *Column) widen(k Kind) {
	switch {
	case c.kind == Missing:
		c.kind = k
		return
	case c.kind.Numeric() && k.Numeric():
		k = Float
	default:
		k = Text
	}
	if k != c.kind {
		*c = *ColumnFunc(c.name, len(c.present), func(i int) Value { return c.At(i).as(k) })
		c.kind = k
	}
}

func grown[T any](s []T, n int) []T {
	if n <= len(s) {
		return s
	}
	return append(s, make([]T, n-len(s))...)
}

func (c *Column) clone() *Column {
	return &Column{c.name, c.kind, slices.Clone(c.present), slices.Clone(c.bits), slices.Clone(c.texts), c.spellings}
}

// pick returns the given rows as a column of the same kind.
func (c *Column) pick(rows []int) *Column {
	picked := ColumnFunc(c.name, len(rows), func(i int) Value { return c.At(rows[i]) })
	picked.kind, picked.spellings = c.kind, c.spellings
	return picked
}

// Describe words row i for a message: `weight = -1`, or `no "weight"` if it is missing.
func (c *Column) Describe(i int) string {
	switch v := c.At(i); v.kind {
	case Missing:
		return fmt.Sprintf("no %q", c.name)
	case Text:
		return fmt.Sprintf("%s = %q, which is text", c.name, v)
	default:
		return fmt.Sprintf("%s = %s", c.name, v)
	}
}
