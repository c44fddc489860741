package graphio_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graphio"
)

// fuzz checks that any bytes give an Error in the file, or a graph that survives
// being written and read. The seeds are the files of some archives.
func fuzz(f *testing.F, format string, archives ...string) {
	for _, archive := range archives {
		files, _ := loadCases(f, "testdata/"+archive+".txtar")
		for _, file := range files {
			f.Add(file.Data)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		g, err := graphio.Read(bytes.NewReader(data), "f", graphio.Options{Format: format, MaxNodes: 1000, MaxEdges: 10000, MaxBytes: 1 << 20})
		if err != nil {
			var e *graphio.Error
			if !strings.HasPrefix(err.Error(), "f:") || errors.As(err, &e) && e.Line > len(data)+1 {
				t.Fatalf("the error is not placed in the file: %v", err)
			}
			return
		}
		var file bytes.Buffer
		if err := graphio.Write(&file, g, "json"); err != nil {
			t.Fatal(err)
		}
		if back, err := graphio.Read(&file, "-"); err != nil || !slices.Equal(contents(back), contents(g)) {
			t.Fatalf("%v for\n%s", err, dump(g))
		}
	})
}

func FuzzAnyFormat(f *testing.F) {
	fuzz(f, "", "edges", "matrix", "dot", "gml", "xml", "json", "pajek")
}
func FuzzTable(f *testing.F)   { fuzz(f, "csv", "edges", "ends", "phantoms", "lines", "matrix", "nodes") }
func FuzzMatrix(f *testing.F)  { fuzz(f, "matrix", "matrix") }
func FuzzMTX(f *testing.F)     { fuzz(f, "mtx", "matrix") }
func FuzzPajek(f *testing.F)   { fuzz(f, "pajek", "pajek") }
func FuzzDOT(f *testing.F)     { fuzz(f, "dot", "dot") }
func FuzzGML(f *testing.F)     { fuzz(f, "gml", "gml") }
func FuzzGraphML(f *testing.F) { fuzz(f, "graphml", "xml") }
func FuzzGEXF(f *testing.F)    { fuzz(f, "gexf", "xml") }
func FuzzJSON(f *testing.F)    { fuzz(f, "json", "json") }

// No node table costs the graph an edge.
func FuzzNodeTable(f *testing.F) {
	files, _ := loadCases(f, "testdata/nodes.txtar")
	for _, file := range files {
		f.Add(file.Data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		files["n.csv"].Data = data
		g, err := graphio.ReadFS(files, "e.csv", graphio.Options{Nodes: "n.csv"})
		if err == nil && g.EdgeName(0) != `edge 1 ("b" -- "a a")` {
			t.Fatalf("the edge became %s", g.EdgeName(0))
		}
	})
}
