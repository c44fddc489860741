package table

import (
	"strconv"
	"strings"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// cutDictionary splits a line before the Python dictionary that ends it.
func cutDictionary(line string) (before, dictionary string, ok bool) {
	i := strings.IndexByte(line, '{')
	if i <= 0 || !strings.HasSuffix(line, "}") || line[i:] != "{}" && !strings.HasPrefix(line[i:], "{'") {
		return line, "", false
	}
	return line[:i-1], line[i:], true
}

// cutDegree splits a line such as "a 2" before its number.
func cutDegree(line string) (id string, degree int, ok bool) {
	i := strings.LastIndexAny(line, " \t,;|")
	degree, err := strconv.Atoi(line[i+1:])
	return line[:max(i, 0)], degree, i > 0 && err == nil && degree >= 0
}

// isMultiline recognises networkx's write_multiline_adjlist: a line with a node
// and its degree, and then one for each neighbour, with a dictionary.
func isMultiline(src *source.Source, o Options) bool {
	expected, seen := 0, 0
	for _, line := range lines(src, o.Comment) {
		if before, _, ok := cutDictionary(line); ok {
			first, _, twoWords := cutDegree(before) // as in "2 3 {}", which is an edge
			return expected > 0 && (!twoWords || !isNumber(first))
		}
		_, degree, ok := cutDegree(line)
		if !ok || expected > 0 || seen == profileRows {
			return false
		}
		expected, seen = degree, seen+1
	}
	return false
}

func readMultiline(b *build.Builder, o Options) {
	t, from, expected := &table{Options: o, b: b}, 0, 0
	for at, line := range lines(b.Source, o.Comment) {
		b.At = at
		if expected == 0 {
			id, degree, ok := cutDegree(line)
			if !ok {
				b.Expected(at, "a node and its number of neighbours")
			}
			from, expected = b.Node(id), degree
			continue
		}
		id, dictionary, ok := cutDictionary(line)
		if !ok || !t.setDictionary(b.Edge(from, b.Node(id)), dictionary) {
			b.Expected(at, "a neighbour of "+source.Quote(b.ID(from))+" and a Python dictionary")
		}
		expected--
	}
	if expected > 0 {
		b.Fail(len(b.Text), "the file ends with %d of the neighbours of %s still to come", expected, source.Quote(b.ID(from)))
	}
}

// refuseSpacedNames stops at networkx's write_edgelist of names with spaces, which cannot be told apart again.
func refuseSpacedNames(src *source.Source, o Options) {
	seen := 0
	for at, line := range lines(src, o.Comment) {
		ends, _, ok := cutDictionary(line)
		if !ok || seen == profileRows || line[len(ends)] != ' ' || strings.ContainsAny(ends, "\"\t") {
			return
		}
		if len(strings.Fields(ends)) > 2 {
			src.Fail(at, `this looks like an edge list of networkx whose names hold spaces, so the two ends in %s cannot be told apart; write it with delimiter="\t"`,
				source.Quote(ends))
		}
		seen++
	}
}
