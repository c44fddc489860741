package quantity

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// amounts reads the column as plain numbers, percentages or money, and returns
// the row at which that failed.
func (c column) amounts() (Series, int) {
	point, stop := c.amountsWith(false)
	// €1.200 is more likely over a thousand than a price to a tenth of a cent.
	thousands := stop == len(c.texts) && point.Unit.Kind == Money && !strings.ContainsAny(point.Unit.prefix, "$£")
	if stop == len(c.texts) && !thousands {
		return point, stop
	}
	comma, commaStop := c.amountsWith(true)
	switch {
	case comma.Unit.Kind == Number: // 1,5 may as well be a list
	case commaStop > stop || commaStop == stop && thousands && comma.Unit.grouped && !point.Unit.grouped:
		return comma, commaStop
	}
	return point, stop
}

func (c column) amountsWith(decimalComma bool) (s Series, stop int) {
	bare := false // a number other than 0 has come without a unit
	s.Values, stop = c.values(func(_ int, text string) (float64, bool) {
		x, u, ok := parseAmount(text, decimalComma)
		grouped := s.Unit.grouped || u.grouped
		switch {
		case !ok:
			return 0, false
		case u.Kind == Number:
			bare = bare || x != 0
		case s.Unit.Kind == Number:
			s.Unit = u
		case !s.Unit.Measures(u):
			return 0, false
		}
		s.Unit.grouped = grouped
		return x, !bare || s.Unit.Kind != Percent // is 5 beside 4% a twentieth?
	})
	return s, stop
}

// parseAmount reads 1,200, 12.5%, -$5, ($5), $1.2M, 1 200 € and USD 5.
func parseAmount(text string, decimalComma bool) (x float64, u Unit, ok bool) {
	s := scanner{strings.TrimSpace(text)}
	bracketed := s.take("(")
	negative := s.minus()
	u.prefix = s.currency()
	negative = negative || s.minus()
	digits, grouped := s.decimal(decimalComma)
	if digits == "" {
		return 0, u, false
	}
	exponent := s.magnitude()
	if u.prefix == "" {
		mark := s.rest
		s.spaces()
		if s.take("%") {
			u.Kind = Percent
		} else if s.currency() != "" {
			u.Kind = Money
		}
		u.suffix = mark[:len(mark)-len(s.rest)]
	} else {
		u.Kind = Money
	}
	if bracketed && !s.take(")") || !s.done() || (bracketed || exponent != "") && u.Kind != Money {
		return 0, u, false
	}
	if u.Kind == Percent {
		exponent = "e-2"
	}
	x, err := strconv.ParseFloat(digits+exponent, 64)
	if (negative || bracketed) && x != 0 {
		x = -x
	}
	u.grouped, u.decimalComma = grouped, decimalComma
	return x, u, err == nil
}

func (s *scanner) minus() bool { return s.oneOf("+-") == '-' || s.take("−") }

// decimal takes a number whose thousands may be set apart, and returns it as strconv reads it.
func (s *scanner) decimal(decimalComma bool) (digits string, grouped bool) {
	point, separator := ".", ","
	if decimalComma {
		point, separator = ",", "."
	}
	digits, s.rest = s.rest[:s.run()], s.rest[s.run():]
	for more := digits != "" && len(digits) <= 3 && digits[0] != '0'; more; {
		ahead := *s
		more = (ahead.take(separator) || ahead.take("'") || ahead.spaces()) && ahead.run() == 3
		if more {
			digits, s.rest, grouped = digits+ahead.rest[:3], ahead.rest[3:], true
		}
	}
	if ahead := *s; ahead.take(point) && ahead.run() > 0 {
		digits, s.rest = digits+"."+ahead.rest[:ahead.run()], ahead.rest[ahead.run():]
	}
	return digits, grouped
}

// magnitude takes the k of $15k, and returns it as an exponent.
func (s *scanner) magnitude() (exponent string) {
	ahead := *s
	switch ahead.word() {
	case "k", "K":
		exponent = "e3"
	case "m", "M":
		exponent = "e6"
	case "B", "bn":
		exponent = "e9"
	case "T":
		exponent = "e12"
	default:
		return ""
	}
	*s = ahead
	return exponent
}

// currencyCodes are the much-traded currencies of ISO 4217. Any three capitals would take in flight numbers.
const currencyCodes = " USD EUR GBP JPY CNY CHF CAD AUD NZD HKD SGD SEK NOK DKK PLN CZK HUF INR KRW BRL MXN ZAR TRY RUB kr "

// currency takes a sign such as $ or US$, or a code such as USD, and the spaces after it.
func (s *scanner) currency() string {
	ahead := *s
	word := ahead.word()
	sign, size := utf8.DecodeRuneInString(ahead.rest)
	switch {
	case unicode.Is(unicode.Sc, sign) && len(word) <= 2 && word == strings.ToUpper(word):
		ahead.rest = ahead.rest[size:]
	case word == "" || len(word) > 3 || !strings.Contains(currencyCodes, " "+word+" "):
		return ""
	}
	ahead.spaces()
	taken := s.rest[:len(s.rest)-len(ahead.rest)]
	*s = ahead
	return taken
}

func (u Unit) currency() string { return strings.TrimFunc(u.prefix+u.suffix, unicode.IsSpace) }
