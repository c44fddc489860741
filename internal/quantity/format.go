package quantity

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
)

// shownDigits is the significant digits of a computed quantity's text.
const shownDigits = 4

// Format writes one value as a column of the unit would hold it.
func (u Unit) Format(x float64) string {
	switch {
	case !num.Finite(x):
		return strconv.FormatFloat(x, 'g', -1, 64)
	case u.Kind == Date:
		wall := x + float64(u.offset)
		return min(u.grain, grainOf(wall, u.grain)).format(wall)
	case u.Kind == Money:
		return u.money(x, x != math.Trunc(x))
	}
	return u.format(x, shownDigits)
}

// Plain writes a computed number as a label does: as it is if that is short, and
// else to four digits, but with all its whole ones.
func Plain(x float64) string {
	const longest, beyondDigits = 10, 1e21
	size := math.Abs(x)
	if size >= beyondDigits || size > 0 && size < 1e-6 {
		return strconv.FormatFloat(x, 'g', shownDigits, 64)
	}
	if exact := strconv.FormatFloat(x+0, 'f', -1, 64); len(exact) <= longest {
		return exact
	}
	return decimal(x, shownDigits)
}

// Labels writes ascending values alike, and as briefly as keeps them apart.
func (u Unit) Labels(values []float64) []string {
	switch u.Kind {
	case Date:
		return u.dateLabels(values)
	case Money:
		return u.moneyLabels(values)
	}
	return ticks.Format(u.format).Labels(values)
}

// format writes any kind but dates and money, to some significant digits.
func (u Unit) format(x float64, digits int) string {
	switch {
	case u.Kind == MonthName || u.Kind == Weekday:
		names := monthNames
		if u.Kind == Weekday {
			names = weekdayNames
		}
		return names[int(num.Clamp(math.Round(x), 1, float64(len(names))))-1][:3]
	case u.Kind == Percent:
		x = num.Mul(x, 100)
	case u.Kind == Duration && u.size > 0:
		x /= u.size
		if x == 1 && len(u.suffix) > len(" ms") {
			u.suffix = strings.TrimSuffix(u.suffix, "s") // 1 day
		}
	case u.Kind == Duration && u.clock:
		return clockTime(x)
	case u.Kind == Duration:
		return span(x, digits)
	}
	return u.dressed(decimal(x, digits))
}

// decimal writes a number to some significant digits, but rounds away no whole one.
func decimal(x float64, digits int) string {
	whole := len(strconv.FormatFloat(math.Abs(x), 'f', 0, 64))
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', max(digits, whole)-1, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64)
}

// dressed gives a decimal number the unit's separators, prefix and suffix.
func (u Unit) dressed(number string) string {
	number, negative := strings.CutPrefix(number, "-")
	point, separator := ".", ","
	if u.decimalComma {
		point, separator = ",", "."
	}
	whole := (&scanner{number}).run()
	number = strings.Replace(number, ".", point, 1)
	for i := whole - 3; i > 0 && (u.grouped || u.Kind == Money); i -= 3 {
		number = number[:i] + separator + number[i:]
	}
	if negative {
		return "-" + u.prefix + number + u.suffix
	}
	return u.prefix + number + u.suffix
}

func (u Unit) money(x float64, cents bool) string {
	switch {
	case !cents:
		return u.dressed(strconv.FormatFloat(x+0, 'f', 0, 64))
	case x != 0 && math.Abs(x) < 0.1 && len(decimal(math.Abs(x), shownDigits)) > len("0.01"):
		return u.dressed(decimal(x, shownDigits))
	}
	return u.dressed(strconv.FormatFloat(x+0, 'f', 2, 64))
}

func (u Unit) moneyLabels(values []float64) []string {
	var largest float64
	cents := false
	for _, x := range values {
		largest, cents = max(largest, math.Abs(x)), cents || x != math.Trunc(x)
	}
	labels := make([]string, len(values))
	for i, x := range values {
		switch size := math.Abs(x); {
		case size >= 1e9 && math.Mod(x, 1e7) == 0:
			labels[i] = u.dressed(decimal(x/1e9, 15) + "B")
		case size >= 1e6 && math.Mod(x, 1e4) == 0:
			labels[i] = u.dressed(decimal(x/1e6, 15) + "M")
		case largest >= 1e6 && size >= 1e3 && math.Mod(x, 1e3) == 0:
			labels[i] = u.dressed(decimal(x/1e3, 15) + "k")
		default:
			labels[i] = u.money(x, cents)
		}
	}
	return labels
}

// clockTime writes 1:30, or 1:30:15 where there are seconds.
func clockTime(seconds float64) string {
	if seconds < 0 {
		return "-" + clockTime(-seconds)
	}
	whole := math.Floor(seconds/minute + 1e-9)
	text := fmt.Sprintf("%.0f:%02.0f", math.Floor(whole/60), math.Mod(whole, 60))
	if rest := seconds - num.Mul(whole, minute); rest > 1e-6 {
		text += ":" + strings.TrimSuffix(strings.TrimRight(fmt.Sprintf("%06.3f", rest), "0"), ".")
	}
	return text
}

// span writes a duration in the units that suit it: 250ms, 45s, 1h 30m, 3d.
func span(seconds float64, digits int) string {
	switch {
	case seconds < 0:
		return "-" + span(-seconds, digits)
	case seconds == 0 || seconds >= 1 && seconds < minute:
		return decimal(seconds, digits) + "s"
	case seconds < 1e-6:
		return decimal(num.Mul(seconds, 1e9), digits) + "ns"
	case seconds < 1e-3:
		return decimal(num.Mul(seconds, 1e6), digits) + "µs"
	case seconds < 1:
		return decimal(num.Mul(seconds, 1e3), digits) + "ms"
	}
	var terms []string
	rest := math.Round(seconds)
	for i, size := range []float64{day, hour, minute, 1} {
		if count := math.Floor(rest / size); count > 0 {
			terms = append(terms, decimal(count, digits)+"dhms"[i:i+1])
			rest -= num.Mul(count, size)
		}
	}
	return strings.Join(terms, " ")
}

// grainOf is the period of own, or else the longest of the usual ones, that a date starts.
func grainOf(wall float64, own Period) Period {
	if own.Start(wall) == wall {
		return own
	}
	for _, p := range []Period{Year, Month, Day, Minute} {
		if p.Start(wall) == wall {
			return p
		}
	}
	return Second
}

func (u Unit) dateLabels(values []float64) []string {
	walls := make([]float64, len(values))
	for i, x := range values {
		walls[i] = x + float64(u.offset)
	}
	periods := []Period{Year, Month, Day, Minute}
	switch {
	case len(values) == 1: // a lone date is no tick, and keeps its precision
		return []string{u.Format(values[0])}
	case u.grain == Quarter || u.grain == Week:
		periods = slices.Insert(periods, 1, u.grain)
	}
	grain := Second
	for _, p := range slices.Backward(periods) {
		if !slices.ContainsFunc(walls, func(wall float64) bool { return p.Start(wall) != wall }) {
			grain = p
		}
	}
	labels := make([]string, len(values))
	for i, wall := range walls {
		labels[i] = grain.format(wall)
		if i > 0 && grain < Day && Day.Start(wall) == Day.Start(walls[i-1]) {
			_, labels[i], _ = strings.Cut(labels[i], " ") // the day has been named
		}
	}
	return labels
}
