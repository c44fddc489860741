// Package suggest words the error for a name that is not among the choices.
package suggest

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/netfig/netfig/internal/fault"
)

// mostListed keeps a message readable where the choices are a graph's node ids.
const mostListed = 40

// Unknown returns an error such as `no node attribute "culb" (did you mean
// "club"?)`. A name of ggraph's or igraph's gets ours. Where no choice is near, it lists them.
func Unknown(what, name string, choices []string) error {
	return fault.Valuef(name, "no %s %q (%s)", what, name, hint(what, name, choices))
}

func hint(what, name string, choices []string) string {
	if instead := advice(what, name); instead != "" {
		return instead
	}
	if near := cmp.Or(translated(what, name, choices), Nearest(name, choices)); near != "" {
		return fmt.Sprintf("did you mean %q?", near)
	}
	switch {
	case len(choices) == 0:
		return "there are none"
	case len(choices) > mostListed:
		return fmt.Sprintf("choose from %s and %d more", strings.Join(choices[:8], ", "), len(choices)-8)
	}
	return "choose from " + strings.Join(choices, ", ")
}

// Nearest returns the first choice that is the fewest slips from name, or ""
// if more than a third of name would have to change.
func Nearest(name string, choices []string) string {
	typed := []rune(strings.ToLower(name))
	best, limit := "", (len(typed)+1)/3
	for _, c := range choices {
		choice := []rune(strings.ToLower(c))
		if max(len(choice)-len(typed), len(typed)-len(choice)) > limit || len(choice) > 200 {
			continue
		}
		if d := slips(typed, choice); d <= limit {
			best, limit = c, d-1
		}
	}
	return best
}

// slips is the edit distance in which swapping two neighbours counts once.
func slips(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			d := old[j]
			if a[i] != b[j] {
				d++
			}
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				d = min(d, older[j-1]+1)
			}
			row[j+1] = min(d, old[j+1]+1, row[j]+1)
		}
	}
	return row[len(b)]
}
