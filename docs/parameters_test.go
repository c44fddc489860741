package docs_test

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/annotate"
	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/catalog"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/layout"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/scale"
	"github.com/netfig/netfig/theme"
	"github.com/netfig/netfig/transform"
)

const parametersHead = `# Parameters

This page is generated from the definitions in the code. A name is the key in a spec file and after ` + "`--set`" + `. In Go
it is the field or option of that name in camel case, but for ` + "`v`" + `, which is ` + "`Node`" + `.
`

func table(b *strings.Builder, fields []param.Field) {
	if len(fields) > 0 {
		b.WriteString("\n| name | type | default | meaning |\n| --- | --- | --- | --- |\n")
	}
	for _, f := range fields {
		kind := param.TypeName(f.Type)
		if f.Enum != nil {
			kind = strings.Join(f.Enum, ", ")
		}
		if f.Required {
			f.Default = "required"
		}
		fmt.Fprintf(b, "| `%s` | %s | %s | %s |\n", f.Name, kind, f.Default, strings.ReplaceAll(f.Doc, "|", `\|`))
	}
}

func fieldsOf(value any) []param.Field { return param.Fields(reflect.TypeOf(value)) }

// takers lists what each layer takes, with layers that take the same in one row.
func takers[Option any](b *strings.Builder, layers []catalog.Entry[func(...Option) geom.Layer]) {
	var rows []string
	names := map[string][]string{}
	for _, e := range layers {
		d, _ := e.New().Declare(geom.Env{Graph: graph.New(), Layout: &layout.Result{}})
		takes := strings.Join(slices.Sorted(slices.Values(d.Takes)), ", ")
		if names[takes] == nil {
			rows = append(rows, takes)
		}
		names[takes] = append(names[takes], "`"+e.Name+"`")
	}
	b.WriteString("\n| layer | takes |\n| --- | --- |\n")
	for _, takes := range rows {
		fmt.Fprintf(b, "| %s | %s |\n", strings.Join(names[takes], ", "), takes)
	}
}

func parametersPage() string {
	var b strings.Builder
	b.WriteString(parametersHead + "\n## Layouts\n\nEvery layout takes these:\n")
	table(&b, fieldsOf(layout.Adjust{}))
	for _, d := range layout.Definitions() {
		fmt.Fprintf(&b, "\n### %s\n\n`%T`: %s.\n", d.Name, d.Layout, d.Doc)
		table(&b, fieldsOf(d.Layout))
	}
	b.WriteString("\n## Transforms\n")
	for _, d := range transform.Definitions() {
		fmt.Fprintf(&b, "\n### %s\n\n`%T`: %s.", d.Name, d.Transform, d.Doc)
		if d.Main != "" {
			fmt.Fprintf(&b, " A lone value is `%s`.", d.Main)
		}
		b.WriteString("\n")
		table(&b, fieldsOf(d.Transform))
	}
	b.WriteString("\n## Layers\n\nEvery layer takes `filter`, and the `_by`, `_scale` and `_format` forms of what is listed.\n")
	takers(&b, catalog.All[func(...geom.Option) geom.Layer]())
	table(&b, fieldsOf(geom.Settings{}))
	b.WriteString("\n## Annotations\n")
	takers(&b, catalog.All[func(...annotate.Option) geom.Layer]())
	table(&b, fieldsOf(annotate.Settings{}))
	b.WriteString("\n## Scales\n")
	table(&b, fieldsOf(scale.Scale{}))
	b.WriteString("\n## Facets\n")
	table(&b, fieldsOf(plot.Facet{}))
	b.WriteString("\n## Themes\n")
	table(&b, fieldsOf(theme.Theme{}))
	return b.String()
}

func TestParametersPageIsCurrent(t *testing.T) {
	const path = "parameters.md"
	want := parametersPage()
	if os.Getenv("NETFIG_UPDATE") != "" {
		if err := os.WriteFile(path, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(path); string(got) != want {
		t.Errorf("%s is stale; run NETFIG_UPDATE=1 go test ./docs", path)
	}
}

func TestEveryLayoutHasItsSection(t *testing.T) {
	pages := ""
	paths, _ := filepath.Glob("layouts/*.md")
	for _, path := range append(paths, "layouts.md") {
		text, _ := os.ReadFile(path)
		pages += string(text)
	}
	for _, d := range layout.Definitions() {
		if !strings.Contains(pages, "\n## "+d.Name+"\n") {
			t.Errorf("no page has a section on %s", d.Name)
		}
	}
}

func TestEveryTransformIsInTheManual(t *testing.T) {
	page, _ := os.ReadFile("data.md")
	for _, d := range transform.Definitions() {
		if !strings.Contains(string(page), "`"+d.Name+"`") {
			t.Errorf("data.md does not tell of %s", d.Name)
		}
	}
}
