package quantity

import (
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/num"
)

// durations reads the column as durations, and returns the row at which that failed.
func (c column) durations() (s Series, stop int) {
	first, decades := -1, true
	s.Values, stop = c.values(func(row int, text string) (float64, bool) {
		if text == "0" {
			return 0, true
		}
		x, u, ok := parseDuration(strings.TrimSpace(text))
		switch {
		case first < 0:
			s.Unit, first = u, row
		case u.size != s.Unit.size || u.clock != s.Unit.clock:
			s.Unit = Unit{Kind: Duration}
		case len(u.suffix) > len(s.Unit.suffix): // "days" stands for more than "day"
			s.Unit = u
		}
		decades = decades && len(text) == len("1990s") && strings.HasSuffix(text, "0s") && u.size == 1 && x >= 1000
		return x, ok
	})
	if decades && first >= 0 {
		return Series{}, first
	}
	s.Unit.Kind = Duration
	return s, stop
}

// parseDuration reads 90s, 1.5 h, 3 days, 1h30m, 1:30, 01:30:00 and PT1H30M.
func parseDuration(text string) (seconds float64, u Unit, ok bool) {
	s := scanner{text}
	sign := 1.0
	if s.minus() {
		sign = -1
	}
	u.Kind = Duration
	if clock := s; strings.Contains(text, ":") {
		hours, ok := clock.digits(1, 6)
		rest, clocked := clock.minutesAndSeconds()
		u.clock = true
		return num.Mul(sign, float64(hours*hour)+rest), u, ok && clocked && clock.done()
	}
	// ISO 8601 has months before its T and minutes after it. Months vary in length.
	if date, clock, timed := strings.Cut(s.rest, "T"); s.take("P") && !strings.Contains(date, "M") && (timed || strings.HasSuffix(date, "D")) {
		s.rest = strings.ToLower(date[1:] + clock)
	}
	terms := 0
	for ; !s.done(); terms++ {
		digits, _ := s.decimal(false)
		mark := s.rest
		s.spaces()
		if s.take("µs") || s.take("μs") {
			u.size = 1e-6
		} else {
			u.size = secondsIn(s.word())
		}
		x, err := strconv.ParseFloat(digits, 64)
		if err != nil || u.size == 0 {
			return 0, u, false
		}
		u.suffix = mark[:len(mark)-len(s.rest)]
		seconds += u.toSeconds(x)
		s.spaces()
	}
	if terms > 1 {
		u = Unit{Kind: Duration}
	}
	return num.Mul(sign, seconds), u, terms > 0
}

// toSeconds converts a number of u's suffix. It divides where a product would be inexact.
func (u Unit) toSeconds(x float64) float64 {
	switch u.size {
	case 1e-9:
		return x / 1e9
	case 1e-6:
		return x / 1e6
	case 1e-3:
		return x / 1e3
	}
	return num.Mul(x, u.size)
}

// secondsIn is the length of a unit of time, or 0 for another word.
func secondsIn(word string) float64 {
	switch word {
	case "ns":
		return 1e-9
	case "us":
		return 1e-6
	case "ms":
		return 1e-3
	case "s", "sec", "secs", "second", "seconds":
		return 1
	case "m", "min", "mins", "minute", "minutes":
		return minute
	case "h", "hr", "hrs", "hour", "hours":
		return hour
	case "d", "day", "days":
		return day
	case "w", "wk", "week", "weeks":
		return week
	}
	return 0
}
