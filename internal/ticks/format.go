package ticks

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/internal/num"
)

// Format writes a number with at most the given significant digits, if it is
// one of the formats that choose their own precision.
type Format func(x float64, digits int) string

// ParseFormat reads a format: "" for the shortest form, "comma", "percent",
// "scientific", "si", or text around one verb of fmt, such as "%.1f km".
func ParseFormat(name string) (Format, error) {
	switch name {
	case "":
		return plain, nil
	case "comma":
		return comma, nil
	case "percent":
		return func(x float64, digits int) string { return plain(x*100, digits) + "%" }, nil
	case "scientific":
		return scientific, nil
	case "si":
		return prefixed, nil
	}
	verb := regexp.MustCompile(`^(?:[^%]|%%)*%[+ 0]?\d{0,2}(?:\.\d{1,2})?([dfeg])(?:[^%]|%%)*$`).FindStringSubmatch(name)
	if verb == nil {
		return nil, fmt.Errorf(`no number format %q (choose comma, percent, scientific, si, or a pattern such as "%%.1f km")`, name)
	}
	return func(x float64, _ int) string {
		if verb[1] == "d" {
			return fmt.Sprintf(name, int64(num.Clamp(math.Round(x), -9e18, 9e18)))
		}
		return fmt.Sprintf(name, x)
	}, nil
}

// Labels writes ascending values as briefly as keeps them apart, and exactly if
// they are round.
func (f Format) Labels(values []float64) []string {
	labels := make([]string, len(values))
	for digits := 3; digits <= 17; digits++ {
		for i, x := range values {
			labels[i] = f(x, digits)
			if rounded(x, 7) == rounded(x, 14) {
				labels[i] = f(x, max(digits, 7))
			}
		}
		if len(slices.Compact(slices.Clone(labels))) == len(labels) {
			break
		}
	}
	return labels
}

func rounded(x float64, digits int) float64 {
	r, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	return r
}

// plain never rounds away a whole digit, and takes an exponent only where that is shorter.
func plain(x float64, digits int) string {
	size := math.Abs(x)
	switch {
	case x == 0:
		return "0"
	case size < 1e-5 || size >= 1e12 || !num.Finite(x):
		return scientific(x, digits)
	case size >= num.Pow(10, float64(digits)):
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(rounded(x, digits), 'f', -1, 64)
}

func scientific(x float64, digits int) string {
	mantissa, exponent, ok := strings.Cut(strconv.FormatFloat(rounded(x, digits), 'e', -1, 64), "e")
	if !ok || x == 0 {
		return strings.Replace(mantissa, "-0", "0", 1)
	}
	power, _ := strconv.Atoi(exponent)
	return mantissa + "e" + strconv.Itoa(power)
}

func comma(x float64, digits int) string {
	text := plain(x, digits)
	end := strings.IndexAny(text+".", ".e")
	for i := end - 3; i > 0 && text[i-1] != '-'; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

func prefixed(x float64, digits int) string {
	prefixes, i := []string{"n", "µ", "m", "", "k", "M", "G", "T"}, 3
	for ; x != 0 && math.Abs(x) < 1 && i > 0; i-- {
		x *= 1000
	}
	for ; math.Abs(x) >= 1000 && i < len(prefixes)-1; i++ {
		x /= 1000
	}
	return plain(x, digits) + prefixes[i]
}

// Heading names a group by its value, after the attribute if the value alone
// would say nothing: "north", but "level 2".
func Heading(attr, value string) string {
	switch {
	case value == "":
		return attr + " missing"
	case len(value) <= 2 || value == "true" || value == "false":
		return attr + " " + value
	}
	return value
}

// Headings is [Heading] in one form for all values: after the attribute, if any needs it.
func Headings(attr string, values []string) []string {
	named := slices.ContainsFunc(values, func(value string) bool { return value != "" && Heading(attr, value) != value })
	headings := make([]string, len(values))
	for i, value := range values {
		headings[i] = Heading(attr, value)
		if named && value != "" {
			headings[i] = attr + " " + value
		}
	}
	return headings
}
