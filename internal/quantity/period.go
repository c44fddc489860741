package quantity

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/netfig/netfig/internal/num"
)

// Period is a span of the calendar.
type Period uint8

// The periods, from short to long. A week starts on Monday, as in ISO 8601.
const (
	Second Period = iota
	Minute
	Hour
	Day
	Week
	Month
	Quarter
	Year
)

// PeriodNames lists the names of the periods, in their order.
func PeriodNames() []string {
	return []string{"second", "minute", "hour", "day", "week", "month", "quarter", "year"}
}

// PeriodNamed returns the period of a name.
func PeriodNamed(name string) (p Period, ok bool) {
	i := slices.Index(PeriodNames(), name)
	return Period(max(i, 0)), i >= 0
}

// The first and last second that a year of four digits has.
const earliest, latest = -62167219200, 253402300799

// utc is a date's whole second. Dates beyond the years 0 to 9999 count as the nearer end.
func utc(seconds float64) time.Time {
	return time.Unix(int64(math.Floor(num.Clamp(seconds, earliest, latest))), 0).UTC()
}

// Time is date i on the clock of its own zone. It must not be missing.
func (s Series) Time(i int) time.Time { return utc(s.Wall(i)) }

// Start is the first second of the period that holds a date.
func (p Period) Start(seconds float64) float64 {
	t := utc(seconds)
	year, month, date := t.Date()
	switch p {
	case Year:
		return midnight(year, 1, 1)
	case Quarter:
		return midnight(year, int(month-1)/3*3+1, 1)
	case Month:
		return midnight(year, int(month), 1)
	case Week:
		return midnight(year, int(month), date-(int(t.Weekday())+6)%7)
	}
	return float64(t.Truncate([]time.Duration{time.Second, time.Minute, time.Hour, 24 * time.Hour}[p]).Unix())
}

// format names the period that holds a date, in a form that Read takes.
func (p Period) format(seconds float64) string {
	t := utc(seconds)
	switch p {
	case Year:
		return t.Format("2006")
	case Quarter:
		return fmt.Sprintf("%04d-Q%d", t.Year(), (t.Month()+2)/3)
	case Month:
		return t.Format("2006-01")
	case Week:
		year, number := t.ISOWeek()
		return fmt.Sprintf("%04d-W%02d", year, number)
	case Day:
		return t.Format(time.DateOnly)
	case Hour, Minute:
		return t.Format("2006-01-02 15:04")
	}
	milliseconds := math.Round(num.Mul(num.Clamp(seconds, earliest, latest), 1000))
	return time.UnixMilli(int64(milliseconds)).UTC().Format("2006-01-02 15:04:05.999")
}

// Binned returns the start of each date's period, by the clock of its own zone.
func (s Series) Binned(p Period) Series {
	starts := slices.Clone(s.Values)
	for i, x := range starts {
		if !math.IsNaN(x) {
			starts[i] = p.Start(s.Wall(i))
		}
	}
	return Series{Unit: Unit{Kind: Date, grain: p}, Values: starts}
}
