// Package du reads what the command du prints: on each line a size, a tab and a path.
// It is no table, since a path may hold quotes and any delimiter.
package du

import (
	"math"
	"strconv"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/source"
)

// Detect reports whether every line is of du's form, and some path is listed with its folder.
func Detect(src *source.Source) bool {
	var paths []string
	for line := range strings.Lines(strings.TrimSpace(src.Text)) {
		size, path, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
		_, sized := parseSize(size)
		_, numbered := parseSize(path) // as in an edge list
		if !sized || path == "" || strings.Contains(path, "\t") || numbered && len(paths) == 0 {
			return false
		}
		paths = append(paths, path)
	}
	folders := map[string]bool{}
	for _, path := range paths {
		if slash := strings.LastIndexByte(strings.TrimSuffix(path, "/"), '/'); slash >= 0 {
			folders[path[:slash]] = true
		}
	}
	listed, nested := make(map[string]bool, len(paths)), false
	for _, path := range paths {
		if listed[path] { // it is the end of several edges
			return false
		}
		listed[path], nested = true, nested || folders[strings.TrimSuffix(path, "/")]
	}
	return nested
}

// Read makes a node of each line, with its path as the id and the attribute size.
func Read(b *build.Builder) {
	text, offset := strings.TrimRight(b.Text, " \r\n"), 0
	for line := range strings.Lines(text) {
		b.At, offset = offset, offset+len(line)
		line = strings.TrimRight(strings.TrimLeft(line, " "), "\r\n")
		if line == "" {
			continue
		}
		gap := strings.IndexAny(line, "\t ")
		size, ok := parseSize(line[:max(gap, 0)])
		path := strings.TrimLeft(line[gap+1:], " ")
		if !ok || path == "" {
			b.Fail(b.At, "want a size such as 120 or 1.5M and then a path, not %s", source.Quote(line))
		}
		if path == "total" && offset == len(text) && b.NumNodes() > 0 {
			b.Warn(b.At, "the last line is skipped as the total")
			continue
		}
		nodes := b.NumNodes()
		if b.Node(path) < nodes {
			b.Fail(b.At, "the path %s is listed twice", source.Quote(path))
		}
		b.Nodes.Set(nodes, "size", size)
	}
}

// parseSize reads a number, which may end in one of the powers of 1024 that du -h writes.
func parseSize(text string) (size graph.Value, ok bool) {
	const units, bitsPerUnit, largest = "BKMGTP", 10, 1 << 62
	text = strings.TrimSpace(text)
	if text == "" || text[0] < '0' || text[0] > '9' {
		return size, false
	}
	power := strings.Index(units, strings.ToUpper(text[len(text)-1:]))
	if power >= 0 {
		text = strings.Replace(text[:len(text)-1], ",", ".", 1)
	}
	x, err := strconv.ParseFloat(text, 64)
	x = math.Ldexp(x, bitsPerUnit*max(power, 0))
	switch {
	case err != nil || x > largest:
		return size, false
	case power >= 0 || x == math.Round(x):
		return graph.ValueOf(int64(math.Round(x))), true
	}
	return graph.ValueOf(x), true
}
