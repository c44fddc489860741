// Package natural orders texts as a reader would.
package natural

import (
	"cmp"
	"strings"
)

// Compare orders texts with their runs of digits read as numbers, so that "g2"
// comes before "g10". Only equal texts compare as 0.
func Compare(a, b string) int { return cmp.Or(byRuns(a, b), strings.Compare(a, b)) }

func byRuns(a, b string) int {
	for a != "" && b != "" {
		i, j := Digits(a), Digits(b)
		order := cmp.Compare(a[0], b[0])
		if i > 0 && j > 0 {
			x, y := strings.TrimLeft(a[:i], "0"), strings.TrimLeft(b[:j], "0")
			order = cmp.Or(cmp.Compare(len(x), len(y)), strings.Compare(x, y))
		} else {
			i, j = 1, 1
		}
		if order != 0 {
			return order
		}
		a, b = a[i:], b[j:]
	}
	return cmp.Compare(len(a), len(b))
}

// Digits is the number of digits that s starts with.
func Digits(s string) int {
	n := 0
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return n
}
