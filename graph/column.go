package graph

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"github.com/netfig/netfig/internal/natural"
	"github.com/netfig/netfig/internal/quantity"
)

// Column is one attribute of all nodes or all edges. Rows past its last are
// missing, and so are all rows of a nil Column.
type Column struct {
	name    string
	kind    Kind
	present []bool
	bits    []uint64 // rows of a Bool, Int or Float column
	texts   []string // rows of a Text column
	// spellings is how a file wrote some values, by their bits. It never changes, so copies share it.
	spellings map[uint64]string
	dateOrder quantity.DateOrder
	read      atomic.Value // the *reading of a Text column, once it has been asked for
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
func (c *Column) Name() string {
	if c == nil {
		return ""
	}
	return c.name
}

// Kind is the type of every value that is not missing.
func (c *Column) Kind() Kind {
	if c == nil {
		return Missing
	}
	return c.kind
}

// At returns row i.
func (c *Column) At(i int) Value {
	switch {
	case c == nil || i < 0 || i >= len(c.present) || !c.present[i]:
		return Value{}
	case c.kind == Text:
		return Value{kind: Text, text: c.texts[i]}
	}
	return Value{kind: c.kind, bits: c.bits[i]}
}

// Levels lists the distinct values that are not missing, ascending. Dates and
// the other quantities of [Column.Numbers] sort as what they are, and other text
// with its runs of digits read as numbers, so that "g2" comes before "g10".
func (c *Column) Levels() []Value {
	if c == nil {
		return nil
	}
	var firsts []int
	seen := map[Value]bool{{}: true}
	for i := range c.present {
		if v := c.At(i); !seen[v] {
			seen[v], firsts = true, append(firsts, i)
		}
	}
	slices.SortFunc(firsts, c.rowOrder())
	var levels []Value
	for _, i := range firsts {
		levels = append(levels, c.At(i))
	}
	return levels
}

// rowOrder returns the function that orders two rows which are not missing.
func (c *Column) rowOrder() func(i, j int) int {
	byValue := func(i, j int) int { return compare(c.At(i), c.At(j)) }
	if c.Kind() != Text {
		return byValue
	}
	r := c.reading()
	if r.err != nil || r.Unit == (quantity.Unit{}) { // plain digits are codes, and 1.9 comes before 1.10
		return byValue
	}
	return func(i, j int) int {
		if order := cmp.Compare(r.Values[i], r.Values[j]); order != 0 {
			return order
		}
		return byValue(i, j)
	}
}

// compare orders two values of one kind.
func compare(a, b Value) int {
	switch a.kind {
	case Text:
		return natural.Compare(a.text, b.text)
	case Float:
		return cmp.Compare(a.Float(), b.Float())
	}
	return cmp.Compare(int64(a.bits), int64(b.bits))
}

func (c *Column) set(i int, v Value) {
	if v.kind != Missing && v.kind != c.kind {
		c.widen(v.kind)
		v = v.as(c.kind)
	}
	c.present[i], c.read = v.kind != Missing, atomic.Value{}
	switch v.kind {
	case Missing:
		if i < len(c.texts) {
			c.texts[i] = ""
		}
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
	out := c.Renamed(c.name)
	out.present, out.bits, out.texts = slices.Clone(c.present), slices.Clone(c.bits), slices.Clone(c.texts)
	return out
}

// Renamed returns the column under another name. The two share their rows.
func (c *Column) Renamed(name string) *Column {
	if c == nil {
		return nil
	}
	out := &Column{name: name, kind: c.kind, present: c.present, bits: c.bits, texts: c.texts, spellings: c.spellings, dateOrder: c.dateOrder}
	if r := c.read.Load(); r != nil {
		out.read.Store(r)
	}
	return out
}

// Pick returns the given rows as a column of the same kind. A row that c lacks,
// such as -1, is missing. The values keep their spelling, and dates the order of
// day and month that the whole column shows.
func (c *Column) Pick(rows []int) *Column { return pickColumn(c, rows) }

func pickColumn[I int | int32](c *Column, rows []I) *Column {
	if c == nil {
		return nil
	}
	picked := c.Renamed(c.name)
	picked.present, picked.bits, picked.texts = gather(c.present, rows, false), gather(c.bits, rows, 0), gather(c.texts, rows, "")
	picked.present, picked.read = grown(picked.present, len(rows)), atomic.Value{}
	if c.kind != Text {
		return picked
	}
	if r := c.reading(); r.err == nil {
		picked.read.Store(&reading{Series: quantity.Series{
			Unit: r.Unit, Values: gather(r.Values, rows, math.NaN()), Offsets: gather(r.Offsets, rows, 0),
		}})
	}
	return picked
}

// gather returns some rows of a list, with a filler for those that it lacks. An empty list stays so.
func gather[T any, I int | int32](list []T, rows []I, filler T) []T {
	if len(list) == 0 {
		return nil
	}
	picked := make([]T, len(rows))
	for i, row := range rows {
		if row >= 0 && int(row) < len(list) {
			picked[i] = list[row]
		} else {
			picked[i] = filler
		}
	}
	return picked
}

// Describe words row i for a message: `weight = -1`, or `no "weight"` if it is missing.
func (c *Column) Describe(i int) string {
	switch v := c.At(i); v.kind {
	case Missing:
		return fmt.Sprintf("no %q", c.Name())
	case Text:
		return fmt.Sprintf("%s = %q, which is text", c.name, v)
	default:
		return fmt.Sprintf("%s = %s", c.name, v)
	}
}
