package quantity

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
	week   = 7 * day
)

// dates reads the column as dates, and returns the row at which that failed.
func (c column) dates(order DateOrder) (s Series, stop int, err error) {
	s, stop, swappable := c.datesIn(order)
	if order != AnyOrder || swappable < 0 {
		return s, stop, nil
	}
	other, otherStop, _ := c.datesIn(DayFirst)
	switch all := len(c.texts); {
	case stop == all && otherStop == all:
		return Series{}, stop, fmt.Errorf("%w in %q", ErrDateOrder, c.texts[swappable])
	case otherStop > stop:
		return other, otherStop, nil
	}
	s.Unit.order = MonthFirst
	return s, stop, nil
}

// datesIn reads dates such as 3/4/2024 with the month first, unless order is
// DayFirst. It also returns a row for which that matters, or -1.
func (c column) datesIn(order DateOrder) (s Series, stop, swappable int) {
	s.Unit, swappable = Unit{Kind: Date, grain: Year, order: order}, -1
	s.Values, stop = c.values(func(row int, text string) (float64, bool) {
		p := dateParser{scanner: scanner{strings.TrimSpace(text)}, order: order}
		wall, ok := p.parse()
		if p.swappable && swappable < 0 {
			swappable = row
		}
		if !ok {
			return 0, false
		}
		if p.zoned && s.Offsets == nil {
			s.Offsets, s.Unit.offset = make([]int32, len(c.texts)), p.offset
		}
		if p.zoned {
			s.Offsets[row] = p.offset
		}
		s.Unit.grain = min(s.Unit.grain, p.grain)
		return wall - float64(p.offset), true
	})
	return s, stop, swappable
}

// dateParser reads one date, with or without a time of day.
type dateParser struct {
	scanner
	order DateOrder

	year, month, day int
	seconds          float64 // since midnight
	grain            Period
	offset           int32
	zoned            bool
	swappable        bool // day and month are numbers that differ, in a form that has both orders
}

// parse returns the date on its own zone's clock.
func (p *dateParser) parse() (wall float64, ok bool) {
	if _, named := p.name(weekdayNames); named {
		p.take(",")
		p.spaces()
	}
	p.day, p.grain = 1, Day
	switch p.run() {
	case 0:
		ok = p.nameFirst()
	case 4:
		ok = p.yearFirst()
	default:
		ok = p.numberFirst()
	}
	if ok && !p.done() && p.grain == Day {
		p.take(",")
		ok = (p.take("T") || p.spaces()) && p.timeOfDay()
	}
	if !ok || !p.zone() || !p.done() || p.month < 1 || p.month > 12 {
		return 0, false
	}
	t := time.Date(p.year, time.Month(p.month), p.day, 0, 0, 0, 0, time.UTC)
	return float64(t.Unix()) + p.seconds, t.Day() == p.day
}

// yearFirst reads 2023-01-15, 2023/1/15, 2023-01, 2023-W05 and 2023-Q1.
func (p *dateParser) yearFirst() (ok bool) {
	p.year, _ = p.digits(4, 4)
	separator := p.oneOf("-/. ")
	switch {
	case p.take("Q"):
		return p.quarter()
	case p.take("W"):
		return p.isoWeek()
	case separator == 0 || separator == ' ':
		return false
	}
	width := p.run()
	p.month, ok = p.digits(1, 2)
	if p.done() {
		p.grain = Month
		return ok && width == 2 && separator != '.'
	}
	if p.oneOf("-/.") != separator {
		return false
	}
	p.day, ok = p.digits(1, 2)
	return ok
}

func (p *dateParser) quarter() bool {
	q, ok := p.digits(1, 1)
	p.month, p.grain = 3*q-2, Quarter
	return ok
}

func (p *dateParser) isoWeek() bool {
	number, ok := p.digits(1, 2)
	monday := utc(Week.Start(midnight(p.year, 1, 4))).AddDate(0, 0, 7*(number-1)) // week 1 holds 4 January
	year, _ := monday.ISOWeek()
	ok = ok && year == p.year
	p.year, p.month, p.day, p.grain = monday.Year(), int(monday.Month()), monday.Day(), Week
	return ok
}

// numberFirst reads 1/15/2023, 15.01.2023, 15/1/23, 15 Jan 2023, 15-Jan-23 and 01/2023.
func (p *dateParser) numberFirst() bool {
	first, ok := p.digits(1, 2)
	separator := p.oneOf("-/. ")
	if !ok || separator == 0 {
		return false
	}
	p.spaces()
	if month, named := p.name(monthNames); named {
		p.day, p.month = first, month
		p.take(",")
		return p.oneOf("-/ ") != 0 && p.takeYear(true)
	}
	if separator == '/' && p.run() == 4 {
		p.month, p.grain = first, Month
		return p.takeYear(false)
	}
	second, ok := p.digits(1, 2)
	// Only slashes come before a short year: 1.2.10 is a version.
	if !ok || separator == ' ' || p.oneOf("-/.") != separator || !p.takeYear(separator == '/') {
		return false
	}
	p.month, p.day = first, second
	if p.order == DayFirst || p.order == AnyOrder && separator == '.' {
		p.month, p.day = second, first
	}
	p.swappable = separator != '.' && first != second
	return true
}

// nameFirst reads Jan 2023, January 15, 2023, Q1 2023, and git's Jan 15 10:00:00 2023.
func (p *dateParser) nameFirst() (ok bool) {
	if p.take("Q") {
		return p.quarter() && p.oneOf("-/ ") != 0 && p.takeYear(false)
	}
	p.month, ok = p.name(monthNames)
	if !ok || p.oneOf("- ") == 0 {
		return false
	}
	p.spaces()
	if p.run() == 4 {
		p.grain = Month
		return p.takeYear(false)
	}
	p.day, ok = p.digits(1, 2)
	p.take(",")
	if !ok || !p.spaces() {
		return false
	}
	if p.run() == 2 {
		ok = p.timeOfDay()
		p.spaces()
	}
	return ok && p.takeYear(false)
}

// takeYear reads four digits, or two if short: 69 to 99 are of the 1900s, as in POSIX.
func (p *dateParser) takeYear(short bool) (ok bool) {
	p.year, ok = p.digits(4, 4)
	if ok || !short {
		return ok
	}
	p.year, ok = p.digits(2, 2)
	p.year = 1969 + (p.year+31)%100
	return ok
}

// timeOfDay reads 15:04, 15:04:05.999 and 3:04 PM.
func (p *dateParser) timeOfDay() bool {
	hours, ok := p.digits(1, 2)
	rest, clocked := p.minutesAndSeconds()
	ahead := p.scanner
	ahead.spaces()
	if half := strings.ToUpper(ahead.word()); half == "AM" || half == "PM" {
		ok = ok && 1 <= hours && hours <= 12
		p.scanner, hours = ahead, hours%12
		if half == "PM" {
			hours += 12
		}
	}
	p.seconds, p.grain = float64(hours*hour)+rest, Second
	return ok && clocked && hours < 24
}

// minutesAndSeconds reads what follows the hours of a clock, such as :04 or :04:05.5, as seconds.
func (s *scanner) minutesAndSeconds() (seconds float64, ok bool) {
	if !s.take(":") {
		return 0, false
	}
	minutes, ok := s.digits(2, 2)
	if !ok || minutes >= 60 || !s.take(":") {
		return float64(minutes * minute), ok && minutes < 60
	}
	text := s.rest
	whole, ok := s.digits(2, 2)
	seconds = float64(whole)
	if s.take(".") {
		s.rest = s.rest[s.run():]
		seconds, _ = strconv.ParseFloat(text[:len(text)-len(s.rest)], 64)
	}
	return float64(minutes*minute) + seconds, ok && whole <= 60 // with a leap second
}

// zone reads what may follow a time: Z, UTC, +01:00, or -0800 (PST).
func (p *dateParser) zone() bool {
	if p.done() || p.grain != Second {
		return true
	}
	p.spaces()
	p.zoned = true
	named := p.take("Z") || p.take("UTC") || p.take("GMT")
	sign := p.oneOf("+-")
	if sign == 0 {
		return named
	}
	hhmm, ok := p.digits(4, 4)
	if !ok {
		hhmm, ok = p.digits(1, 2)
		p.take(":")
		minutes, _ := p.digits(2, 2)
		hhmm = 100*hhmm + minutes
	}
	p.offset = int32(hhmm/100*hour + hhmm%100*minute)
	if sign == '-' {
		p.offset = -p.offset
	}
	if p.spaces() { // the zone's name adds nothing to its offset
		p.take("(")
		p.word()
		p.take(")")
	}
	return ok && hhmm < 2400
}

func midnight(year, month, day int) float64 {
	return float64(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix())
}
