package docs_test

import (
	"os"
	"path"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/transform"
)

// ggraphTables returns the names in code in the two columns of the tables on ggraph.
func ggraphTables(t *testing.T) (theirs, ours []string) {
	page, err := os.ReadFile("from-r-and-kendo.md")
	check(t, err)
	_, section, _ := strings.Cut(string(page), "\n## ggraph\n")
	section, _, _ = strings.Cut(section, "\n## ")
	code := regexp.MustCompile("`([^`]+)`")
	names := func(cell string) (names []string) {
		for _, match := range code.FindAllStringSubmatch(cell, -1) {
			names = append(names, match[1])
		}
		return names
	}
	for line := range strings.Lines(section) {
		if cells := strings.Split(line, "|"); len(cells) == 4 {
			theirs, ours = append(theirs, names(cells[1])...), append(ours, names(cells[2])...)
		}
	}
	return theirs, ours
}

func TestEveryExportOfGgraphIsOnThePage(t *testing.T) {
	theirs, _ := ggraphTables(t)
	exports, err := os.ReadFile("testdata/ggraph-exports.txt")
	check(t, err)
	for _, name := range strings.Split(strings.TrimSpace(string(exports)), "\n")[1:] {
		covers := func(pattern string) bool {
			matched, _ := path.Match(pattern, name)
			return matched
		}
		if !slices.ContainsFunc(theirs, covers) {
			t.Errorf("the page lacks %s", name)
		}
	}
}

// specNames lists the layouts, transforms and layers, with their parameters and the values that those allow.
func specNames() (names []string) {
	structs := []any{geom.Settings{}, scale.Scale{}, plot.Facet{}}
	for _, d := range layout.Definitions() {
		names, structs = append(names, d.Name), append(structs, d.Layout)
	}
	for _, d := range transform.Definitions() {
		names = append(names, d.Name)
	}
	for _, entry := range catalog.All[func(...geom.Option) geom.Layer]() {
		names = append(names, entry.Name)
	}
	for _, entry := range catalog.All[func(...annotate.Option) geom.Layer]() {
		names = append(names, entry.Name)
	}
	for _, s := range structs {
		for _, f := range param.Fields(reflect.TypeOf(s)) {
			names = append(append(names, f.Name), f.Enum...)
		}
	}
	return names
}

// declares reports whether a package has an exported function or type.
func declares(t *testing.T, pkg, name string) bool {
	files, err := filepath.Glob(filepath.Join("..", pkg, "*.go"))
	check(t, err)
	declaration := regexp.MustCompile(`(?m)^(func|type) ` + name + `\b`)
	return slices.ContainsFunc(files, func(file string) bool {
		source, err := os.ReadFile(file)
		check(t, err)
		return declaration.Match(source)
	})
}

func TestOurNamesForGgraphsExist(t *testing.T) {
	_, ours := ggraphTables(t)
	if len(ours) == 0 {
		t.Fatal("the page has no tables")
	}
	known := specNames()
	for _, name := range ours {
		var found bool
		switch owner, member, qualified := strings.Cut(name, "."); {
		case strings.Contains(name, "("): // an expression
			continue
		case owner == "Plot":
			_, found = reflect.TypeFor[plot.Plot]().MethodByName(member)
		case qualified:
			found = declares(t, owner, member)
		default:
			found = slices.Contains(known, name)
		}
		if !found {
			t.Errorf("the page names %s, which we do not have", name)
		}
	}
}
