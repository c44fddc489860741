package graphio_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/fault"
)

func repeated(n int, format string) string {
	var out strings.Builder
	for i := range n {
		fmt.Fprintf(&out, format, i)
	}
	return out.String()
}

// gzipped packs a text many times over, as members of one file.
func gzipped(t *testing.T, text string, times int) string {
	var member bytes.Buffer
	z := gzip.NewWriter(&member)
	if _, err := z.Write([]byte(text)); err != nil || z.Close() != nil {
		t.Fatal("cannot pack")
	}
	return strings.Repeat(member.String(), times)
}

// A small file that claims or expands to much is refused with little memory.
func TestBombs(t *testing.T) {
	const deep = 100_000
	small := graphio.Options{MaxBytes: 4 << 20}
	for name, c := range map[string]struct {
		data, want string
		options    graphio.Options
	}{
		"Pajek count":    {data: "*Vertices 1000000000000\n", want: "max_nodes"},
		"mtx order":      {data: "%%MatrixMarket matrix array real general\n1000000000000 1000000000000\n", want: "max_nodes"},
		"mtx isolates":   {data: "%%MatrixMarket matrix coordinate pattern general\n10000000 10000000 1\n1 2\n", want: "declares 10000000 nodes"},
		"mtx two modes":  {data: "%%MatrixMarket matrix coordinate pattern general\n1000000 8000000 0\n", want: "declares 9000000 nodes"},
		"Pajek isolates": {data: "*Vertices 9000000\n*Edges\n1 2\n", want: "declares 9000000 nodes"},
		"mtx entries":    {data: "%%MatrixMarket matrix coordinate real general\n2 2 1000000000000\n", want: "max_edges"},
		"mtx false":      {data: "%%MatrixMarket matrix coordinate real general\n2 2 99000000\n", want: "ends after 0"},
		"JSON depth":     {data: strings.Repeat("[", deep), want: "max_depth"},
		"DOT depth":      {data: "graph " + strings.Repeat("{", deep), want: "max_depth"},
		"GML depth":      {data: "graph [" + strings.Repeat("a [", deep), want: "max_depth"},
		"XML depth":      {data: "<graphml>" + strings.Repeat("<a>", deep), want: "max_depth"},
		"DOT product":    {data: "graph { {" + repeated(5000, "a%d ") + "} -- {" + repeated(5000, "b%d ") + "} }", want: "max_bytes"},
		"record depth":   {data: `graph { a [shape=record label="` + strings.Repeat("{", deep) + `"] }`, want: "-:1:31: nested more than 1000"},
		"label depth":    {data: "graph { a [label=<" + strings.Repeat("<b>", deep/10) + ">] }", want: "-:1:18: nested more than 1000"},
		"table spans":    {data: "graph { a [label=<<table>" + strings.Repeat(`<tr><td rowspan="999" colspan="999"/></tr>`, 999) + "</table>>] }", want: "max_bytes"},
		"many fields":    {data: `graph { node [shape=record label="` + strings.Repeat("|", 2000) + `"]` + repeated(5000, " a%d") + "}", want: "max_bytes", options: small},
		"Mermaid depth":  {data: "flowchart\n" + repeated(deep/10, "subgraph s%d\n"), want: "max_depth"},
		"Mermaid chain":  {data: "flowchart\nsubgraph s\n" + repeated(2000, "s%[1]d\nend\nsubgraph s%[1]d\n") + "end", want: "max_depth"},
		"state depth":    {data: "stateDiagram\n" + repeated(deep/10, "state s%d {\n"), want: "max_depth"},
		"Mermaid nodes":  {data: "flowchart\na --> b --> c", want: "max_nodes", options: graphio.Options{MaxNodes: 2}},
		"Mermaid edges":  {data: "flowchart\na --> b --> c", want: "max_edges", options: graphio.Options{MaxEdges: 1}},
		"Mermaid pairs":  {data: "flowchart\na" + repeated(5000, " & a%d") + " --> b" + repeated(5000, " & b%d"), want: "max_bytes"},
		"sparse values":  {data: "graph {" + repeated(2000, "a%[1]d [k%[1]d=1]\n") + "}", want: "max_bytes", options: small},
		"gzip ratio":     {data: gzipped(t, strings.Repeat("a,b\n", 1<<18), 200), want: "bomb"},
		"gzip size":      {data: gzipped(t, strings.Repeat("a,b\n", 1<<18), 5), want: "max_bytes", options: small},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := graphio.Read(strings.NewReader(c.data), "-", c.options)
		runtime.ReadMemStats(&after)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
		if spent := (after.TotalAlloc - before.TotalAlloc) >> 20; spent > 64 {
			t.Errorf("%s: allocated %d MiB", name, spent)
		}
	}
}

func TestHighlyPackedFileIsReadWhole(t *testing.T) {
	g, err := graphio.Read(strings.NewReader(gzipped(t, strings.Repeat("a,b\n", 50_000), 2)), "-")
	if err != nil || g.NumEdges() != 100_000 {
		t.Errorf("got %v, want 100000 edges", err)
	}
}

// Ids that share their first bytes, or a number's value, stay apart as the index grows.
func TestManyIDs(t *testing.T) {
	const n = 5000
	g, err := graphio.Read(strings.NewReader(repeated(n, "%[1]d,0%[1]d\nlong-prefix-%[1]d,9%[1]d000000\n0%[1]d,long-prefix-%[1]d\n")), "-")
	if err != nil {
		t.Fatal(err)
	}
	if g.NumNodes() != 4*n {
		t.Fatalf("%d nodes, want %d", g.NumNodes(), 4*n)
	}
	for i := range n {
		if u, v := g.Ends(3*i + 2); u != 4*i+1 || v != 4*i+2 {
			t.Fatalf("%s joins nodes %d and %d", g.EdgeName(3*i+2), u, v)
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestEndlessInputCostsNoMoreThanItsLimit(t *testing.T) {
	const limit = 40 << 20
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := graphio.Read(endless{}, "-", graphio.Options{MaxBytes: limit})
	runtime.ReadMemStats(&after)
	if spent := after.TotalAlloc - before.TotalAlloc; spent > limit+limit/10 {
		t.Errorf("allocated %d bytes for a limit of %d", spent, limit)
	}
	var over *fault.Limit
	if !errors.As(err, &over) || over.Fault != "holds more than 41943040 bytes" {
		t.Errorf("got %v", err)
	}
}
