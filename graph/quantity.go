package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"github.com/netfig/netfig/internal/quantity"
)

// Unit is what the numbers of a column measure, and how the column wrote them.
// The zero Unit is that of plain numbers.
type Unit struct{ unit quantity.Unit }

// String names what is measured, such as "dates", "durations" or "amounts in $".
func (u Unit) String() string { return u.unit.String() }

// IsDate reports whether the numbers are dates, in seconds since 1970 UTC.
func (u Unit) IsDate() bool { return u.unit.Kind == quantity.Date }

// IsDuration reports whether the numbers are durations, in seconds.
func (u Unit) IsDuration() bool { return u.unit.Kind == quantity.Duration }

// Categorical reports whether a column of text with this unit is better shown
// as categories than on a ramp, as names of months and codes of digits are.
func (u Unit) Categorical() bool { return u.unit.Categorical() }

// Ticks returns about count values in [lo, hi] that are round in the unit, such
// as firsts of months or whole hours, ascending.
func (u Unit) Ticks(lo, hi float64, count int) []float64 { return u.unit.Ticks(lo, hi, max(count, 1)) }

// Labels writes ascending values in the column's own form, such as $1,200.
func (u Unit) Labels(values []float64) []string { return u.unit.Labels(values) }

// ErrDateOrder is the cause of an error for dates such as 3/4/2024, where no
// value of the column shows which number is the day. See [Graph.SetDayFirst].
var ErrDateOrder = quantity.ErrDateOrder

// Numbers returns the column as numbers, for whatever needs an order or a size.
// A column of numbers or booleans is returned as it is. One of text must hold
// one of these throughout, but for missing values such as NA:
//
//	dates        2023-01-15, 1/15/2023, 15 Jan 2023 10:00   seconds since 1970 UTC
//	durations    90s, 1h30m, 2 days, 1:30:00                seconds
//	percentages  12.5%                                      0.125
//	money        $1,200, 1.200,50 €, in one currency        the amount
//	numbers      1,200
//	months       Jan, February                              1 to 12
//	weekdays     Mon, Tuesday                               1 to 7
func (c *Column) Numbers() (*Column, Unit, error) {
	switch {
	case c == nil:
		return nil, Unit{}, errors.New("there is no such attribute")
	case c.kind != Text:
		return c, Unit{}, nil
	}
	r := c.reading()
	if r.err != nil {
		return nil, Unit{}, fmt.Errorf("attribute %q: %w", c.name, r.err)
	}
	return NewColumn(c.name, r.Values), Unit{r.Unit}, nil
}

// reading is a column of text as quantities, or why it is none.
type reading struct {
	quantity.Series
	err error
}

func (c *Column) reading() *reading {
	if r, ok := c.read.Load().(*reading); ok && (r.err != nil || len(r.Values) == len(c.present)) { // rows may have been added
		return r
	}
	r := &reading{}
	r.Series, r.err = quantity.Read(grown(slices.Clip(c.texts), len(c.present)), c.dateOrder)
	if errors.Is(r.err, ErrDateOrder) {
		r.err = fmt.Errorf("%w; set date_order (--date-order) to dmy or mdy", r.err)
	}
	c.read.Store(r)
	return r
}

// SetDayFirst says whether dates such as 3/4/2024, in the columns that g has
// now, have the day or the month first. Without it each column's values decide.
func (g *Graph) SetDayFirst(dayFirst bool) {
	order := quantity.MonthFirst
	if dayFirst {
		order = quantity.DayFirst
	}
	for _, t := range []*Table{&g.nodes, &g.edges} {
		for _, c := range t.columns {
			c.dateOrder, c.read = order, atomic.Value{}
		}
	}
}

// quantityColumn writes computed quantities as text. Their numbers stay exact, whatever the text rounds.
func quantityColumn(name string, s quantity.Series) *Column {
	written := map[float64]Value{} // bins repeat
	c := ColumnFunc(name, len(s.Values), func(i int) Value {
		if math.IsNaN(s.Values[i]) {
			return Value{}
		}
		v, ok := written[s.Wall(i)]
		if !ok {
			v = ValueOf(s.Text(i))
			written[s.Wall(i)] = v
		}
		return v
	})
	c.read.Store(&reading{Series: s})
	return c
}

// Binned returns the column with each value replaced by its bin. For dates, bin
// is "hour", "day", "week", "month", "quarter" or "year", and the values are such
// as "2023-W05" or "2023-01"; a week starts on Monday. For other numbers and
// quantities it is a width, such as "10" or "15m", and the value is where its bin starts.
func (c *Column) Binned(bin string) (*Column, error) {
	if c.Kind() == Missing {
		return c, nil
	}
	s, err := c.series()
	if err == nil {
		s, err = s.Binned(bin)
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("attribute %q: %w", c.name, err)
	case s.Unit == quantity.Unit{}:
		return NewColumn(c.name, s.Values), nil
	}
	return quantityColumn(c.name, s), nil
}

// series is the rows of any column as numbers.
func (c *Column) series() (quantity.Series, error) {
	if c.kind == Text {
		r := c.reading()
		return r.Series, r.err
	}
	values := make([]float64, len(c.present))
	for i := range values {
		values[i] = c.At(i).Float()
	}
	return quantity.Series{Values: values}, nil
}

// Column makes a column of values in the unit, written as its own column writes them. NaN is missing.
func (u Unit) Column(name string, values []float64) *Column {
	if u == (Unit{}) {
		return NewColumn(name, values)
	}
	return quantityColumn(name, quantity.Series{Unit: u.unit, Values: slices.Clone(values)})
}
