package docs_test

import (
	"go/build"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/plottest"
)

// rows lists the packages from the top down.
var rows = []string{"cmd/netfig", "markdown", "spec plottest", "plot", "annotate", "geom", "layout scale theme graphio transform", "graph scene"}

func rowOf(name string) int {
	return slices.IndexFunc(rows, func(row string) bool { return slices.Contains(strings.Fields(row), name) })
}

// importsOf lists the packages of rows that one imports, itself or through internal ones.
func importsOf(t *testing.T, name string, seen map[string]bool) (imports []string) {
	t.Helper()
	pkg, err := build.ImportDir("../"+name, 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range pkg.Imports {
		path, ours := strings.CutPrefix(path, "github.com/netfig/netfig/")
		if !ours || seen[path] {
			continue
		}
		if seen[path] = true; rowOf(path) >= 0 {
			imports = append(imports, path)
		} else {
			imports = append(imports, importsOf(t, path, seen)...)
		}
	}
	return imports
}

func TestImportsRunOneWay(t *testing.T) {
	names, imports := strings.Fields(strings.Join(rows, " ")), map[string][]string{}
	for _, name := range names {
		imports[name] = importsOf(t, name, map[string]bool{name: true})
		for _, other := range imports[name] {
			if rowOf(other) <= rowOf(name) {
				t.Fatalf("%s imports %s, which is not below it", name, other)
			}
		}
	}
	var through func(from, to string) bool
	through = func(from, to string) bool {
		return slices.ContainsFunc(imports[from], func(next string) bool { return slices.Contains(imports[next], to) || through(next, to) })
	}
	g := graph.NewDirected()
	for _, name := range names {
		g.AddNode(name, graph.Attr("row", rowOf(name)))
	}
	for _, name := range names {
		for _, other := range slices.Sorted(slices.Values(imports[name])) {
			if !through(name, other) {
				g.AddEdge(name, other)
			}
		}
	}
	plottest.Golden(t, plot.Graph(g).LayoutWith(layout.Layered{Layer: "row", Subtype: "right"}), "imports.svg")
}
