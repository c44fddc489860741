// Package quantity reads texts as the dates, durations, percentages or amounts of
// money that they spell, and writes numbers back in those forms.
//
// A column is read as a whole, because its values explain each other: 3/4/2024 is
// in March if the column also holds 1/15/2023. Libraries that guess at one text
// at a time cannot do that.
package quantity

import (
	"errors"
	"fmt"
	"math"
)

// Kind is what a quantity measures.
type Kind uint8

// The kinds, with what their numbers count.
const (
	Number   Kind = iota
	Date          // seconds since 1970-01-01 UTC
	Duration      // seconds
	Percent       // a share: 12% is 0.12
	Money
	MonthName // January is 1
	Weekday   // Monday is 1
)

func (k Kind) String() string {
	return [...]string{"numbers", "dates", "durations", "percentages", "money", "months", "weekdays"}[k]
}

// Unit is what a column's numbers measure, and how it wrote them. The zero Unit
// is that of plain numbers.
type Unit struct {
	Kind Kind

	prefix, suffix string    // around the number, such as a currency
	grouped        bool      // thousands are set apart
	decimalComma   bool      // as in 1.200,50
	size           float64   // the seconds that the suffix of a duration stands for, if all have one suffix
	clock          bool      // durations are written as 1:30:00
	grain          Period    // of dates: the longest period that each is the start of
	order          DateOrder // of dates, once it is known
	offset         int32     // of dates: seconds east of UTC, at which ticks are written
}

// Categorical reports whether the values are better shown as categories than on
// a ramp: names, and codes that happen to be digits.
func (u Unit) Categorical() bool {
	return u == Unit{} || u.Kind == MonthName || u.Kind == Weekday
}

// Measures reports whether u and other are of one kind and, for money, of one currency.
func (u Unit) Measures(other Unit) bool {
	return u.Kind == other.Kind && (u.Kind != Money || u.currency() == other.currency())
}

func (u Unit) String() string {
	if u.Kind == Money {
		return "amounts in " + u.currency()
	}
	return u.Kind.String()
}

// Series is a column that has been read.
type Series struct {
	Unit   Unit
	Values []float64 // NaN where missing
	// Offsets has each date's seconds east of UTC. It is nil unless a date names its zone.
	Offsets []int32
}

// Wall is date i on the clock of its own zone, as if that were UTC.
func (s Series) Wall(i int) float64 {
	if s.Offsets == nil {
		return s.Values[i]
	}
	return s.Values[i] + float64(s.Offsets[i])
}

// WithoutZones returns dates as their own clocks show them.
func (s Series) WithoutZones() Series {
	if s.Offsets == nil {
		return s
	}
	out := Series{Unit: s.Unit, Values: make([]float64, len(s.Values))}
	out.Unit.offset = 0
	for i := range out.Values {
		out.Values[i] = s.Wall(i)
	}
	return out
}

// Offset is the seconds east of UTC of the first date that names its zone.
func (u Unit) Offset() int32 { return u.offset }

// Text writes value i as a column of the unit would hold it. It must not be missing.
func (s Series) Text(i int) string {
	s.Unit.offset = 0
	return s.Unit.Format(s.Wall(i))
}

// DateOrder says how to read a date such as 3/4/2024.
type DateOrder uint8

// The orders.
const (
	AnyOrder DateOrder = iota // whichever fits all of the column
	DayFirst
	MonthFirst
)

// ErrDateOrder is the cause of an error for dates that can be read in two ways.
var ErrDateOrder = errors.New("day and month cannot be told apart")

// IsMissing reports whether a text is one of those that tables write for no value.
func IsMissing(text string) bool {
	switch text {
	case "", "NA", "N/A", "n/a", "na", "#N/A", "<NA>", "NaN", "nan", "NAN", "null", "NULL", "None", `\N`, "-", ".", "?":
		return true
	}
	return false
}

// Read reads texts as quantities of one kind. The error quotes the text that is in the way.
func Read(texts []string, order DateOrder) (Series, error) {
	c := column{texts}
	first := c.each(func(int, string) bool { return false })
	if first == len(texts) {
		return Series{}, errors.New("it holds text, and no number")
	}
	dates, furthest, err := c.dates(order)
	if err != nil || furthest == len(texts) {
		return dates, err
	}
	for _, read := range []func() (Series, int){c.amounts, c.durations, c.months, c.weekdays} {
		s, stop := read()
		if stop == len(texts) {
			return s, nil
		}
		furthest = max(furthest, stop)
	}
	if furthest == first {
		return Series{}, fmt.Errorf("it holds text, such as %.80q", texts[first])
	}
	return Series{}, fmt.Errorf("it holds text, such as %.80q beside %.80q", texts[furthest], texts[first])
}

// column is the texts that are being read.
type column struct{ texts []string }

// each calls accept for each text that is not missing. It returns the first row
// that was not accepted, or the number of rows.
func (c column) each(accept func(row int, text string) bool) (stop int) {
	for row, text := range c.texts {
		if !IsMissing(text) && !accept(row, text) {
			return row
		}
	}
	return len(c.texts)
}

// values is each for a function that gives the text's number. It allocates
// nothing for the usual column of words, which fails at its first row.
func (c column) values(parse func(row int, text string) (float64, bool)) (values []float64, stop int) {
	stop = c.each(func(row int, text string) bool {
		x, ok := parse(row, text)
		if !ok {
			return false
		}
		if values == nil {
			values = make([]float64, len(c.texts))
			for i := range values {
				values[i] = math.NaN()
			}
		}
		values[row] = x
		return true
	})
	return values, stop
}

// Parse reads one text as a quantity of the kind of u, such as a bound that a
// column of that unit is compared with.
func (u Unit) Parse(text string) (Series, error) {
	c := column{[]string{text}}
	var (
		s    Series
		stop int
		err  error
	)
	switch u.Kind {
	case Date:
		if year, ok := (&scanner{rest: text}).digits(4, 4); ok && len(text) == 4 && u.grain == Year {
			return Series{Unit: Unit{Kind: Date, grain: Year}, Values: []float64{midnight(year, 1, 1)}}, nil
		}
		s, stop, err = c.dates(u.order)
	case Duration:
		s, stop = c.durations()
	case MonthName:
		s, stop = c.months()
	case Weekday:
		s, stop = c.weekdays()
	default:
		s, stop = c.amountsWith(u.decimalComma)
		if stop == 0 {
			s, stop = c.amounts()
		}
	}
	if err == nil && (stop == 0 || s.Values == nil) {
		err = fmt.Errorf("%q cannot be compared with %s", text, u)
	}
	return s, err
}
