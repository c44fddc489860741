package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/spec"
)

// releaseDir holds what the first release drew or wrote. Never change its files.
const releaseDir = "testdata/release"

func releaseFile(t *testing.T, name string) []byte {
	t.Helper()
	data, err := fs.ReadFile(os.DirFS(releaseDir), name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestSpecsOfTheReleaseAreDrawn(t *testing.T) {
	const data = "data: {file: links.csv, nodes: nodes.csv, directed: true}"
	for line := range strings.Lines(string(releaseFile(t, "specs.txt"))) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		figure, err := spec.Parse(t.Context(), []byte(strings.Replace(line, "DATA", data, 1)), spec.Options{FS: os.DirFS(releaseDir)})
		if err == nil {
			err = figure.Render(t.Context(), io.Discard)
		}
		if err != nil {
			t.Errorf("%s%v", line, err)
		}
	}
}

// The three files hold one graph. What it is comes from the JSON, without the help of our readers.
func TestGraphsOfTheReleaseAreReadWhole(t *testing.T) {
	var want struct{ Nodes, Links []map[string]any }
	decoder := json.NewDecoder(bytes.NewReader(releaseFile(t, "written.json")))
	decoder.UseNumber()
	if err := decoder.Decode(&want); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"written.graphml", "written.dot", "written.json"} {
		t.Run(name, func(t *testing.T) {
			g, err := graphio.Read(bytes.NewReader(releaseFile(t, name)), name)
			if err != nil {
				t.Fatal(err)
			}
			if !g.Directed() || g.NumNodes() != len(want.Nodes) || g.NumEdges() != len(want.Links) || len(g.Warnings()) > 0 {
				t.Fatalf("directed %t, %d nodes, %d edges, warnings %q", g.Directed(), g.NumNodes(), g.NumEdges(), g.Warnings())
			}
			for v, node := range want.Nodes {
				wantRow(t, g.NodeAttrs(), v, map[string]string{"id": "text " + g.ID(v)}, node)
				if g.NodeLook(v).Hidden || g.NodeLook(v).Shape != "" {
					t.Errorf("the data of %s is taken for its look", g.ID(v))
				}
			}
			for e, link := range want.Links {
				from, to := g.Ends(e)
				wantRow(t, g.EdgeAttrs(), e, map[string]string{"source": "text " + g.ID(from), "target": "text " + g.ID(to)}, link)
			}
		})
	}
}

// wantRow adds a row's values with their types to got, and compares that with a JSON object.
func wantRow(t *testing.T, table *graph.Table, row int, got map[string]string, object map[string]any) {
	t.Helper()
	for _, c := range table.Columns() {
		got[c.Name()] = fmt.Sprint(c.At(row).Kind(), " ", c.At(row))
	}
	if nested, ok := object["attributes"].(map[string]any); ok { // those whose names the format uses itself
		maps.Copy(object, nested)
		delete(object, "attributes")
	}
	want := map[string]string{}
	for name, value := range object {
		v := valueOfJSON(value)
		want[name] = fmt.Sprint(v.Kind(), " ", v)
	}
	if !maps.Equal(got, want) {
		t.Errorf("row %d:\n got %q\nwant %q", row, got, want)
	}
}

func valueOfJSON(value any) graph.Value {
	switch value := value.(type) {
	case string:
		return graph.ValueOf(value)
	case bool:
		return graph.ValueOf(value)
	case json.Number:
		return graph.ParseNumber(value.String())
	}
	return graph.Value{}
}
