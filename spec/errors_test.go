package spec_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/text/encoding/unicode"

	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/spec"
)

func failure(text string) error {
	figure, err := parse(text)
	if err != nil {
		return err
	}
	return figure.Render(context.Background(), io.Discard)
}

// In each spec, ^ stands before the place that the error must name.
func TestErrorsHaveTheirPlace(t *testing.T) {
	for text, want := range map[string]string{
		"^":                            "empty",
		"^hello":                       "a spec is a map",
		"^title: x":                    "needs data",
		teams + "^layuot: circle":      `did you mean "layout"`,
		teams + "layout: ^cirlce":      `did you mean "circle"`,
		teams + "theme: ^drak":         `did you mean "dark"`,
		teams + "legend: ^botom":       `did you mean "bottom"`,
		teams + "width: ^wide":         "want number",
		teams + "height: ^3":           "at least 16",
		teams + "title: ^[a]":          "want a single value",
		teams + "^share_scales: false": "needs plots, and goes beside",
		teams + "^columns: 2":          "needs plots",
		teams + "^edges: [[a, b]]":     "go under data",
		"later: 1\nversion: ^2":        "upgrade netfig",
		teams + "version: ^0":          "at least 1",
		"plots: []\n^layout: focus":    "give it to each plot",

		teams + "layout: {name: layered, ^subtyp: right}":               `did you mean "subtype"`,
		teams + "layout: {name: layered, subtype: ^rihgt}":              `did you mean "right"`,
		teams + "layout: {^naem: layered}":                              `did you mean "name"`,
		teams + "layout: ^{name: constrained_stress}":                   "coord: is required",
		teams + "layers: [^edge_lnik]":                                  `did you mean "edge_link"`,
		teams + "layers: [{geom: node_point, ^fil_by: team}]":           `did you mean "fill_by"`,
		teams + "layers: [{geom: edge_link, ^fill: red}]":               "edge_link does not use fill",
		teams + "layers: [{geom: sectors, ^hops: 1}]":                   "sectors does not use hops",
		teams + "layers: [^{geom: note, node: a}]":                      "needs the key text",
		teams + "nodes: {fill_by: age, fill_scale: {^palete: magma}}":   `did you mean "palette"`,
		teams + "nodes: {fill_by: age, fill_scale: {palette: ^magam}}":  `did you mean "magma"`,
		teams + "nodes: {size_by: age, size_scale: {range: [1, ^big]}}": "want number",
		teams + "nodes:\n  fill:^ #fff":                                 "starts with #",
		teams + "nodes:\n  filter: ^!backbone":                          "starts with !",
		teams + "theme: {ink: ^blakc}":                                  `did you mean "black"`,
		teams + "theme: {dark: {categories: [red, ^bleu]}}":             `did you mean "blue"`,
		teams + "theme: {dark: {^margin: 3}}":                           `no key "margin"`,
		teams + "theme: {font: ^links.csv}":                             "links.csv: ",
		teams + "reorder_edges: {by: weight, order: ^ascendign}":        `did you mean "ascending"`,
		"data: ^link.csv": `did you mean "links.csv"`,
		"data: {file: links.csv, nodes: ^nobody.csv}":                    "does not exist",
		"data: {file: links.csv, from: ^form}":                           `did you mean "from"`,
		"data: {file: links.csv, ^drected: true}":                        `did you mean "directed"`,
		"data: {file: links.csv, ^edges: []}":                            "has file already",
		"data: {file: links.csv, ^time: 1}":                              "only one",
		"data: {edges: [], ^delimiter: x}":                               "option for files",
		"data: {edges: [^[a, b, c]]}":                                    "an edge is a pair",
		"data: {edges: [{^form: a, to: b}]}":                             `did you mean "from"`,
		"data: {edges: ^links.csv, nodes: people.csv}":                   "under the key file",
		"data: {nodes: [a, b, ^a]}":                                      "listed twice",
		"data: ^../../x.csv":                                             "not below the root",
		"data: ^/figs/links.csv":                                         "not below the root",
		"data: ^https://example.invalid/x.csv":                           "reads only files",
		"title: x\ndata:\n  dot: |\n    digraph {\n      a -> ^;\n    }": "expected",
		"data: {dot: 'graph { é -- ^; }'}":                               "expected",
		"\ndigraph {\n  a -> ^]\n}":                                      "expected",

		// These show only in rendering.
		teams + "nodes: {fill_by: ^taem}":                                                     `nodes: fill_by: no node attribute "taem" (did you mean "team"?)`,
		teams + "nodes: {label_by: ^taem}\nlayout: layered":                                   `did you mean "team"`,
		teams + "edges: {color: ^rde}":                                                        `did you mean "red"`,
		teams + "edges: {color_by: ^from.taem}":                                               `team"`,
		teams + "nodes: {filter: [age > 1, ^aeg > 2]}":                                        `did you mean "age"`,
		teams + "nodes: {fill_by: team, fill_scale: {colors: [red, ^bleu, tan]}}":             `did you mean "blue"`,
		teams + "nodes: {size_by: age, size_scale: {limits: ^[5, 1]}}":                        "ascending",
		teams + "nodes: {fill: ^red, fill_by: team}":                                          "both fill and fill_by",
		teams + "nodes: {size_by: age}\nlayers: [{geom: node_point, size_by: ^aeg}]":          `did you mean "age"`,
		teams + "nodes: {size_by: ^aeg}\nlayers: [{geom: node_point, size_by: age}]":          `did you mean "age"`,
		teams + "layers: [{geom: node_hull, group_by: team}, ^node_hull]":                     "node_hull: it needs group_by",
		teams + "layers: [{geom: note, node: a, text: aa}, {geom: note, text: x, node: ^aa}]": `no node "aa"`,
		teams + "layers: [{geom: path, from: a, to: e, color: ^rde}]":                         `did you mean "red"`,
		teams + "layers: [edge_link, ^planes]":                                                "has no",
		teams + "layout: {name: focus, v: ^zz}":                                               `no node "zz"`,
		teams + "layout: {name: stress, weights: ^wieght}":                                    `did you mean "weight"`,
		teams + "facet: ^taem":                                                                `did you mean "team"`,
		teams + "reorder_edges: [to, ^wieght]":                                                `did you mean "weight"`,
		"plots:\n- data: links.csv\n- plots:\n  - data: links.csv\n    facet: ^degere":        `did you mean "degree"`,

		teams + "title: a\n^title: b":   "given twice, first on line 2",
		`{"data": "a", ^"data": "b"}`:   "given twice",
		teams + "---\n^data: later.csv": "second document",
		"data:\n^\tfile: x":             "tab",
		"data:\n^\u00a0file: x":         "no-break space",
		"title:^\u00a0x":                "no-break space",
		"^```yaml\n" + teams + "```":    "Markdown fence",
		"// note\n{\n\"data\"^: 1}":     "starts with #",
		"title: caf^\xe9":               "UTF-8",
		teams + "title: a^: b":          "quote a text",
		teams + "title: ^'open":         "end of stream",
		"data: &a [^*a]":                "its own anchor",
		"data: ^*nothing":               "unknown anchor",
		strings.Repeat("[", 41) + "^[" + strings.Repeat("]", 42): "nested more than",
	} {
		before, after, _ := strings.Cut(text, "^")
		line := before[strings.LastIndexByte(before, '\n')+1:]
		place := fmt.Sprintf("figs/f.yaml:%d:%d: ", strings.Count(before, "\n")+1, len([]rune(line))+1)
		err := failure(before + after)
		if !errors.As(err, new(*spec.Error)) || !strings.HasPrefix(err.Error(), place) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s... %s", text, err, place, want)
		}
	}
}

func TestBombs(t *testing.T) {
	wide, deep := "a0: &a0 [x, x]\n", "a0: &a0 x\n"
	for i := 1; i < 60; i++ {
		wide += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i, i-1)
		deep += fmt.Sprintf("a%d: &a%[1]d [*a%d]\n", i, i-1)
	}
	sparse := "data:\n  nodes:\n"
	for i := range 2000 {
		sparse += fmt.Sprintf("  - {id: %d, a%[1]d: 1}\n", i)
	}
	for text, want := range map[string]string{
		wide: "aliases repeat", deep: "nested more than", strings.Repeat("[", 100_000): "depth", sparse: "out of proportion",
		"a: &a " + strings.Repeat("x", 100_000) + "\nb: [" + strings.Repeat("*a, ", 100) + "]": "aliases repeat",
	} {
		if err := failure(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func TestSpellingsOfOneSpec(t *testing.T) {
	const text = "data: links.csv\ntitle: é😀\n"
	encode := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		return must(unicode.UTF16(order, mark).NewEncoder().String(text))
	}
	for _, spelling := range []string{
		"\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r"),
		"%YAML 1.2\n---\n" + text + "...\n", "---\n" + text + "---\n",
		encode(unicode.LittleEndian, unicode.UseBOM), encode(unicode.BigEndian, unicode.UseBOM), encode(unicode.LittleEndian, unicode.IgnoreBOM),
		"{\n\t\"$schema\": \"netfig.schema.json\",\n\t\"data\":\"links.csv\",\n\t\"title\":\t\"\\u00e9\\ud83d\\ude00\"\n}",
	} {
		same(t, spelling, plot.Graph(read("links.csv")).Title("é😀"))
	}
}

func TestLimits(t *testing.T) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	must(z.Write(bytes.Repeat([]byte("a,b\n"), 10_000)))
	z.Close()
	fsys := files()
	fsys["figs/packed.csv.gz"] = &fstest.MapFile{Data: packed.Bytes()}
	limits := spec.Limits{Bytes: 50_000, Nodes: 10, Edges: 20}
	for text, want := range map[string]string{
		teams: "",
		"data: {nodes: [a, b, c, d, e, f, g, h, i, j, k]}":              "limit of 10 nodes",
		"plots: [{data: links.csv}, {data: links.csv}]":                 "limit of 10 nodes",
		"data: {max_edges: 99, dot: 'graph{{a b c d e}--{f g h i j}}'}": "more than 20 edges, which is the limit",
		"data: packed.csv.gz":                                               "which is the limit",
		teams + "theme: {font: mono.ttf}":                                   "limit of 50000 bytes",
		teams + strings.Repeat("#\n", 4000):                                 "limit of 6250 bytes",
		teams + "layers: [" + strings.Repeat("edge_link, ", 30) + "]":       "marks",
		teams + "facet: {nodes: id, edges: weight, context: true}":          "marks",
		"graph { node [label=" + strings.Repeat("x", 300) + "] a b c d e }": "marks",
	} {
		_, err := spec.Parse(context.Background(), []byte(text), spec.Options{Name: "figs/f.yaml", FS: fsys, Limits: limits})
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%.70q: got %v, want %q", text, err, want)
		}
	}
}

func TestPathsAreRelativeToTheSpec(t *testing.T) {
	dir, fsys := t.TempDir(), files()
	fsys["specs/a.yaml"] = &fstest.MapFile{Data: []byte("data: {file: ../figs/links.csv, nodes: '" + filepath.Join(dir, "figs", "people.csv") + "'}")}
	fsys["specs/b.yaml"] = &fstest.MapFile{Data: []byte("data: links.csv")}
	if err := os.CopyFS(dir, fsys); err != nil {
		t.Fatal(err)
	}
	if svgOf(t, must(spec.ReadFile(filepath.Join(dir, "specs", "a.yaml")))) != svgOf(t, teamsPlot()) {
		t.Error("the spec gives another figure than its files do")
	}
	if _, err := spec.ReadFile(filepath.Join(dir, "specs", "b.yaml")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v for a file that is not beside the spec", err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(teams + "layout: {name: layered}\nlayers: [edge_link, {geom: node_label, fill_by: team, fill_scale: {order: [ops]}}]\ntheme: {dark: {ink: red}}")
	f.Add("plots:\n- &a {data: {nodes: [a, {id: b, x: 1}], edges: [[a, b]]}, facet: x}\n- {<<: *a, reorder_edges: [to]}")
	f.Add("data:\n- dot: |\n    graph { a -- b }\n- {file: later.csv, time: 2}")
	f.Fuzz(func(t *testing.T, text string) {
		_, err := spec.Parse(t.Context(), []byte(text), spec.Options{Name: "figs/f.yaml", FS: files(), Limits: spec.Limits{Bytes: 1 << 16, Nodes: 50, Edges: 99}})
		if err != nil && !errors.As(err, new(*spec.Error)) {
			t.Errorf("%v is no *spec.Error", err)
		}
	})
}
