package quantity

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/suggest"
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

// periodNames lists the names of the periods, in their order.
func periodNames() []string {
	return []string{"second", "minute", "hour", "day", "week", "month", "quarter", "year"}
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

// UnixTimes takes numbers for seconds since 1970.
func UnixTimes(seconds []float64) (Series, error) {
	for _, x := range seconds {
		if x < earliest || x > latest {
			return Series{}, fmt.Errorf("%.0f seconds from 1970 are beyond the years 0 to 9999; divide milliseconds by 1000", x)
		}
	}
	return Series{Unit: Unit{Kind: Date, grain: Day}, Values: seconds}, nil
}

// Binned returns where the bin of each value starts. For dates, bin names a
// period, which is taken on each date's own clock. For others it is a width.
func (s Series) Binned(bin string) (Series, error) {
	period := slices.Index(periodNames(), bin)
	out := Series{Unit: s.Unit, Values: slices.Clone(s.Values)}
	if s.Unit.Kind == Date {
		if period < 0 {
			return out, suggest.Unknown("period", bin, periodNames())
		}
		out.Unit = Unit{Kind: Date, grain: Period(period)}
		for i, x := range s.Values {
			if !math.IsNaN(x) {
				out.Values[i] = Period(period).Start(s.Wall(i))
			}
		}
		return out, nil
	}
	width, err := s.Unit.Parse(bin)
	switch {
	case period >= 0 && s.Unit.Kind == Number:
		return out, fmt.Errorf("it holds numbers, and a %s needs dates; give a width such as 10, or read Unix times with date(…)", bin)
	case err != nil || !(width.Values[0] > 0) || s.Unit.Kind == MonthName || s.Unit.Kind == Weekday:
		return out, fmt.Errorf("it holds %s, and %q is no width for their bins", s.Unit, bin)
	}
	starts := map[float64]float64{}
	for i, x := range s.Values {
		const slack = 1e-9 // 0.3 / 0.1 falls just short of 3
		k := math.Floor(x/width.Values[0] + slack)
		if _, known := starts[k]; !known && !math.IsNaN(k) { // and 3 * 0.1 is just over 0.3
			starts[k], _ = strconv.ParseFloat(strconv.FormatFloat(num.Mul(k, width.Values[0]), 'g', 15, 64), 64)
		}
		if !math.IsNaN(k) {
			out.Values[i] = starts[k]
		}
	}
	return out, nil
}
