package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/num"
)

// format is what a number format says of the meaning of a stored number.
type format struct {
	kind formatKind
	// digits is the width to which a code, such as a postcode, is padded with zeros.
	digits int
}

type formatKind uint8

const (
	plain    formatKind = iota
	date                // days since the workbook's epoch, with the time of day as their fraction
	duration            // days, shown as hours or minutes that go on counting
	truth
)

// builtinFormat knows the formats that a workbook names by number alone.
func builtinFormat(n int) format {
	switch {
	case n == 46, n == 79:
		return format{kind: duration}
	case 14 <= n && n <= 22, 27 <= n && n <= 36, 45 <= n && n <= 47, 50 <= n && n <= 58, 71 <= n && n <= 81:
		return format{kind: date}
	}
	return format{}
}

// parseFormat reads a code such as yyyy-mm or #,##0.00 "days".
func parseFormat(code string) format {
	const narrowestCode, widestCode = 3, 32 // "00" more often aligns a number than marks a code
	code = strings.ToLower(code)
	if code == "boolean" || strings.Contains(code, `"true"`) && strings.Contains(code, `"false"`) {
		return format{kind: truth}
	}
	var symbols strings.Builder // the code of positive numbers, without its literal text
	for i := 0; i < len(code) && code[i] != ';'; i++ {
		switch c := code[i]; c {
		case '\\', '_', '*': // before a literal, a space as wide as one, or a fill
			i++
		case '"':
			i += 1 + strings.IndexByte(code[i+1:], '"')
		case '[': // a colour, a condition, a locale or a count of hours
			inside, _, _ := strings.Cut(code[i+1:], "]")
			if inside != "" && strings.Trim(inside, "hms") == "" {
				return format{kind: duration}
			}
			i += len(inside) + 1
		default:
			symbols.WriteByte(c)
		}
	}
	switch text := strings.NewReplacer("general", "", "standard", "").Replace(symbols.String()); {
	case strings.ContainsAny(text, "ymdhs") && !strings.ContainsAny(text, "#?") && !strings.HasPrefix(text, "0"):
		return format{kind: date}
	case narrowestCode <= len(code) && len(code) <= widestCode && strings.Trim(code, "0") == "":
		return format{digits: len(code)}
	}
	return format{}
}

// text is a stored number with all its digits, or the date, duration or truth value that it stands for.
func (f format) text(x float64, date1904 bool) string {
	const secondsPerDay, lastDay = 24 * 60 * 60, 2958465 // the year 9999
	if f.kind == truth {
		return truthText(x != 0)
	}
	if f.kind == plain || !(math.Abs(x) <= lastDay) {
		return graph.ValueOf(x).String() // Excel stores 0.1 as 0.10000000000000001
	}
	seconds := int64(math.Round(num.Mul(x, secondsPerDay)))
	if f.kind == duration {
		sign := ""
		if seconds < 0 {
			sign, seconds = "-", -seconds
		}
		return fmt.Sprintf("%s%02d:%02d:%02d", sign, seconds/3600, seconds/60%60, seconds%60)
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if date1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if 1 <= x && x < 60 { // Excel counts a 29 February in 1900
		epoch = epoch.AddDate(0, 0, 1)
	}
	switch t := time.Unix(epoch.Unix()+seconds, 0).UTC(); {
	case 0 <= x && x < 1:
		return t.Format(time.TimeOnly)
	case seconds%secondsPerDay == 0:
		return t.Format(time.DateOnly)
	default:
		return t.Format(time.DateTime)
	}
}

func truthText(truth bool) string { return strings.ToUpper(strconv.FormatBool(truth)) }
