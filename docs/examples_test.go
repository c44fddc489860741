package docs_test

import (
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/transform"
)

func TestEverythingHasAnExample(t *testing.T) {
	wanted := map[string][]string{} // by package
	for _, d := range layout.Definitions() {
		wanted["layout"] = append(wanted["layout"], reflect.TypeOf(d.Layout).Name())
	}
	for _, d := range transform.Definitions() {
		wanted["transform"] = append(wanted["transform"], reflect.TypeOf(d.Transform).Name())
	}
	for _, e := range catalog.All[func(...geom.Option) geom.Layer]() {
		wanted["geom"] = append(wanted["geom"], e.Name)
	}
	for _, e := range catalog.All[func(...annotate.Option) geom.Layer]() {
		wanted["annotate"] = append(wanted["annotate"], e.Name)
	}
	for pkg, names := range wanted {
		outputs := exampleOutputs(t, pkg)
		for _, name := range names {
			// An example that prints only a nil error shows nothing of what it is named after.
			if output := outputs[fold(name)]; output == "" || output == "<nil>" {
				t.Errorf("%s: %s has no Example with an Output that shows what it does", pkg, name)
			}
		}
	}
}

// fold makes a name in camel case equal to the same in snake case.
func fold(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

// exampleOutputs gives the output of each example in a package, by its folded name.
func exampleOutputs(t *testing.T, pkg string) map[string]string {
	paths, err := filepath.Glob(filepath.Join("..", pkg, "*_test.go"))
	check(t, err)
	files, positions := make([]*ast.File, len(paths)), token.NewFileSet()
	for i, path := range paths {
		files[i], err = parser.ParseFile(positions, path, nil, parser.ParseComments)
		check(t, err)
	}
	outputs := map[string]string{}
	for _, example := range doc.Examples(files...) {
		outputs[fold(example.Name)] = strings.TrimSpace(example.Output)
	}
	return outputs
}
