package quantity

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
)

// Ticks returns about count values in [lo, hi] that are round in the unit, such
// as firsts of months or whole hours, ascending. A range too narrow to hold two
// gives its ends.
func (u Unit) Ticks(lo, hi float64, count int) []float64 {
	switch {
	case !(hi > lo):
		return []float64{lo}
	case u.Kind == Date:
		offset := float64(u.offset)
		values := u.dateTicks(lo+offset, hi+offset, count)
		for i := range values {
			values[i] -= offset
		}
		return values
	case u.Kind == Duration:
		return u.durationTicks(lo, hi, count)
	}
	whole := u.Kind == MonthName || u.Kind == Weekday || u.Kind != Percent && lo == math.Trunc(lo) && hi == math.Trunc(hi) && hi-lo > 1
	return ticks.Round(lo, hi, count, whole)
}

// clockSteps are the round spans of time below a day, in seconds.
var clockSteps = []float64{
	1, 2, 5, 10, 15, 30, minute, 2 * minute, 5 * minute, 10 * minute, 15 * minute, 30 * minute, hour, 2 * hour, 3 * hour, 6 * hour, 12 * hour,
}

// contest keeps the list of ticks whose length is nearest to a count, and the later of equals.
type contest struct {
	lo, hi float64
	count  int
	best   []float64
}

// mostTicks is far more than a contest wants. A longer list is not made.
const mostTicks = 200

func (c *contest) offer(values []float64) {
	miss := func(values []float64) int { return max(len(values)-c.count, c.count-len(values)) }
	if len(values) >= 2 && (c.best == nil || miss(values) <= miss(c.best)) {
		c.best = values
	}
}

// offerSteps offers the multiples of a step, counted from an origin.
func (c *contest) offerSteps(step, origin float64) {
	first, last := math.Ceil((c.lo-origin)/step), math.Floor((c.hi-origin)/step)
	var values []float64
	for k := 0.0; k <= last-first && last-first < mostTicks; k++ {
		values = append(values, origin+num.Mul(first+k, step))
	}
	c.offer(values)
}

// offerMonths offers the first of every so-manyth month from January.
func (c *contest) offerMonths(step int) {
	var values []float64
	year := utc(c.lo).Year()
	for month := 1; len(values) < mostTicks && midnight(year, month, 1) <= c.hi; month += step {
		if first := midnight(year, month, 1); first >= c.lo {
			values = append(values, first)
		}
	}
	c.offer(values)
}

func (c *contest) winner() []float64 {
	if c.best == nil {
		return []float64{c.lo, c.hi}
	}
	return c.best
}

func (u Unit) dateTicks(lo, hi float64, count int) []float64 {
	const firstMonday = 4 * day // of 1970
	c := contest{lo: lo, hi: hi, count: count}
	if u.grain < Day {
		for _, step := range clockSteps {
			c.offerSteps(step, 0)
		}
	}
	if u.grain <= Day {
		c.offerSteps(day, 0)
		c.offerSteps(2*day, 0)
	}
	if u.grain <= Week {
		c.offerSteps(week, firstMonday)
		c.offerSteps(2*week, firstMonday)
	}
	if u.grain <= Month {
		c.offerMonths(1)
		c.offerMonths(2)
	}
	if u.grain <= Quarter {
		c.offerMonths(3)
		c.offerMonths(6)
	}
	if first, last := utc(lo-1).Year()+1, utc(hi).Year(); last > first {
		years := ticks.Round(float64(first), float64(last), count, true)
		for i, year := range years {
			years[i] = midnight(int(year), 1, 1)
		}
		c.offer(years)
	}
	return c.winner()
}

func (u Unit) durationTicks(lo, hi float64, count int) []float64 {
	roundIn := func(size float64, whole bool) []float64 {
		values := ticks.Round(lo/size, hi/size, count, whole)
		for i, x := range values {
			values[i] = num.Clamp(Unit{size: size}.toSeconds(x), lo, hi)
		}
		return values
	}
	switch {
	case u.size > 0:
		return roundIn(u.size, hi-lo >= num.Mul(2, u.size))
	case hi-lo < 2:
		return roundIn(1, false)
	case hi-lo >= 3*day:
		return roundIn(day, true)
	}
	c := contest{lo: lo, hi: hi, count: count}
	for _, step := range clockSteps {
		c.offerSteps(step, 0)
	}
	c.offerSteps(day, 0)
	return c.winner()
}
