package graphio_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/netfig/netfig/graph"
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
	for _, c := range lookCases(f) {
		if format == "" || format == c.format {
			f.Add([]byte(c.file))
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
func FuzzMermaid(f *testing.F) { fuzz(f, "mermaid") }
func FuzzGML(f *testing.F)     { fuzz(f, "gml", "gml") }
func FuzzGraphML(f *testing.F) { fuzz(f, "graphml", "xml") }
func FuzzGEXF(f *testing.F)    { fuzz(f, "gexf", "xml") }
func FuzzJSON(f *testing.F)    { fuzz(f, "json", "json") }

// fuzzLabel reads any text as the label in a file. What that gives must be kept by the DOT that we write.
func fuzzLabel(f *testing.F, before, after string, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, label string) {
		g, err := graphio.Read(strings.NewReader(before+label+after), "f", graphio.Options{MaxBytes: 1 << 20})
		if err != nil || g.NumNodes() == 0 {
			return
		}
		var file bytes.Buffer
		if graphio.Write(&file, g, "dot") != nil {
			return // it has a NUL
		}
		back, err := graphio.Read(bytes.NewReader(file.Bytes()), "-")
		if err != nil {
			t.Fatalf("%v in\n%s", err, &file)
		}
		words := func(g *graph.Graph) []string {
			if label := g.NodeLook(0).Label; label != nil {
				return strings.Fields(label.Text())
			}
			return nil
		}
		if words(g) != nil && words(back) != nil && !slices.Equal(words(back), words(g)) {
			t.Fatalf("%q came back as %q from\n%s", words(g), words(back), &file)
		}
	})
}

func FuzzRecordLabel(f *testing.F) {
	fuzzLabel(f, `digraph { a [shape=record label="`, `"] a:p -> a:q:n }`, `<p> x|{y\l|{<q>|\{ \N}}|`, "{{a}")
}

func FuzzHTMLLabel(f *testing.F) {
	fuzzLabel(f, `digraph { a [label=<`, `>] a:p -> a }`, `<b>x<br align="left"/><font point-size="9" color="red">&amp;\N</font></b>`,
		`<table cellborder="1"><tr><td port="p" rowspan="2" colspan='3'>x</td><vr/><td><table><tr><td/></tr></table></td></tr><hr/><tr></tr></table>`)
}

func FuzzMermaidLabel(f *testing.F) {
	fuzzLabel(f, "flowchart\n a[\"`", "`\"]", "**a** _b_<br>#35; fa:fa-x <span style='color:rgb(1,2,3)'>c</span>\n<ul><li>d</ul>")
}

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
