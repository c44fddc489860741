package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
)

// ends returns the columns of the ends: those that the options name, or else the guessed ones.
func (t *table) ends() (from int, to []int) {
	g := t.guess
	switch {
	case t.From != "" && t.To != "":
		from, to = t.chosen("from", t.From), t.chosenAll("to", t.To)
	case t.From != "":
		from, to = t.chosen("from", t.From), append([]int{g.to}, g.more...)
		if from == g.to && g.more == nil {
			to = []int{g.from}
		}
		to = slices.DeleteFunc(to, func(column int) bool { return column == from })
	case t.To != "":
		from, to = g.from, t.chosenAll("to", t.To)
		if slices.Contains(to, from) {
			from = g.to
		}
	case g.to >= t.width():
		t.b.Fail(t.firstRow().at(0), "found one column, but an edge list has two; if it is one, %s, or else %s",
			source.Set("delimiter", "CHARACTER"), source.Set("format", "NAME"))
	default:
		from, to = g.from, append([]int{g.to}, g.more...)
		t.warnOfRival(from, to)
	}
	if slices.Contains(to, from) {
		t.b.Fail(source.Nowhere, "%w", fault.Aboutf("from", "from and to are the same column"))
	}
	return from, to
}

// chosenAll is chosen for a list of columns. A header that holds a comma is no list.
func (t *table) chosenAll(option, list string) []int {
	items := param.Split(list)
	if len(items) < 2 || slices.Contains(t.names, list) || column(t.names, list) >= 0 && column(t.names, items[0]) < 0 {
		items = []string{list}
	}
	var columns []int
	for _, name := range items {
		columns = append(columns, t.chosen(option, name))
	}
	return columns
}

func (t *table) warnOfRival(from int, to []int) {
	if !t.guess.doubtful {
		return
	}
	quoted := func(column int) string { return source.Quote(t.title(column)) }
	var targets []string
	for _, column := range to {
		targets = append(targets, quoted(column))
	}
	advice := "if not, " + source.Set("from", "COLUMN") + " and to"
	if r := t.guess.rival; r != nil {
		advice = "if they run from " + quoted(r.from) + " to " + quoted(r.to) + ", " +
			source.Set("from", t.optionFor(r.from)) + " and to " + source.Flag("to", t.optionFor(r.to))
	}
	t.b.Warn(t.firstRow().at(from), "edges are taken to run from %s to %s; %s", quoted(from), strings.Join(targets, " and "), advice)
}

// title is a column's header, or else its number from 1.
func (t *table) title(column int) string {
	if name := t.name(column); name != "" {
		return name
	}
	return strconv.Itoa(column + 1)
}

// optionFor names a column in a way that needs no quotes in a shell.
func (t *table) optionFor(column int) string {
	if name := t.name(column); name != "" && key(name) == strings.ToLower(strings.ReplaceAll(name, "_", "")) {
		return name
	}
	return strconv.Itoa(column + 1)
}
