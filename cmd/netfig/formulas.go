package main

import (
	"fmt"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
)

// isFormula reports whether a spreadsheet would evaluate a cell of a CSV file. It would not a signed number.
func isFormula(text string) bool {
	return text != "" && strings.IndexByte("=+-@\t\r", text[0]) >= 0 && len(text) > 1 && graph.ParseNumber(text).Kind() == graph.Missing
}

// guardFormula puts an apostrophe before a formula, which makes it text to a spreadsheet.
func guardFormula(text string) string {
	if isFormula(text) {
		return "'" + text
	}
	return text
}

// warnOfFormulas names the first text of a layout's CSV that is a formula.
func warnOfFormulas(warn func(string), g *graph.Graph, r *layout.Result) {
	first, count := "", 0
	check := func(text string) {
		if !isFormula(text) {
			return
		}
		if count == 0 {
			first = text
		}
		count++
	}
	for v := range g.NumNodes() {
		check(g.ID(v))
	}
	for _, c := range r.NodeColumns {
		check(c.Name())
		for v := 0; v < g.NumNodes() && c.Kind() == graph.Text; v++ {
			check(c.At(v).String())
		}
	}
	for _, f := range r.Frames {
		check(f.Label)
	}
	if count > 0 {
		warn(fmt.Sprintf("a spreadsheet would run %.60q as a formula (%d such texts in all); --guard-formulas puts an apostrophe before each", first, count))
	}
}
