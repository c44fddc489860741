// Package names tells the names of nodes from mere serial numbers.
package names

import (
	"strconv"

	"github.com/netfig/netfig/graph"
)

// Telling reports whether any node is named by more than a number, or a code such as "n12".
func Telling(g *graph.Graph) bool {
	columns := []*graph.Column{g.NodeAttrs().Column("label"), g.NodeAttrs().Column("name")}
	for v := range g.NumNodes() {
		if !serial(g.ID(v)) {
			return true
		}
		for _, c := range columns {
			if c != nil && c.Kind() == graph.Text && !serial(c.At(v).String()) {
				return true
			}
		}
	}
	return false
}

func serial(text string) bool { return text == "" || isNumber(text) || isNumber(text[1:]) }

func isNumber(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}
