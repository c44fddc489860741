package quantity

import "strings"

// scanner takes pieces off the front of a text. A method that finds nothing takes nothing.
type scanner struct{ rest string }

func (s *scanner) done() bool { return s.rest == "" }

func (s *scanner) take(prefix string) (found bool) {
	s.rest, found = strings.CutPrefix(s.rest, prefix)
	return found
}

// oneOf takes one of some ASCII characters, and returns it or 0.
func (s *scanner) oneOf(chars string) byte {
	if s.rest == "" || strings.IndexByte(chars, s.rest[0]) < 0 {
		return 0
	}
	c := s.rest[0]
	s.rest = s.rest[1:]
	return c
}

// spaces takes any spaces, with the no-break ones that spreadsheets write.
func (s *scanner) spaces() (found bool) {
	for s.take(" ") || s.take("\u00a0") || s.take("\u202f") {
		found = true
	}
	return found
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// run is the number of digits that come next.
func (s *scanner) run() int {
	n := 0
	for n < len(s.rest) && isDigit(s.rest[n]) {
		n++
	}
	return n
}

// digits takes a run of least to most digits, and returns their value.
func (s *scanner) digits(least, most int) (value int, ok bool) {
	n := s.run()
	if n < least || n > most {
		return 0, false
	}
	for i := range n {
		value = 10*value + int(s.rest[i]-'0')
	}
	s.rest = s.rest[n:]
	return value, true
}

// word takes a run of ASCII letters.
func (s *scanner) word() string {
	n := 0
	for n < len(s.rest) && 'a' <= s.rest[n]|0x20 && s.rest[n]|0x20 <= 'z' {
		n++
	}
	word := s.rest[:n]
	s.rest = s.rest[n:]
	return word
}

// name takes one of some names, whole or cut to three letters, and returns its place from 1.
func (s *scanner) name(names []string) (place int, ok bool) {
	ahead := *s
	word := ahead.word()
	if strings.EqualFold(word, "Sept") {
		word = "Sep"
	}
	for i := 0; i < len(names) && word != ""; i++ {
		if strings.EqualFold(word, names[i]) || strings.EqualFold(word, names[i][:3]) {
			ahead.take(".")
			*s = ahead
			return i + 1, true
		}
	}
	return 0, false
}

var (
	monthNames = []string{
		"January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December",
	}
	weekdayNames = []string{"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"}
)

func (c column) months() (Series, int)   { return c.names(MonthName, monthNames) }
func (c column) weekdays() (Series, int) { return c.names(Weekday, weekdayNames) }

func (c column) names(kind Kind, names []string) (Series, int) {
	values, stop := c.values(func(_ int, text string) (float64, bool) {
		s := scanner{text}
		place, ok := s.name(names)
		return float64(place), ok && s.done()
	})
	return Series{Unit: Unit{Kind: kind}, Values: values}, stop
}
