package graphio_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/netfig/netfig/graphio"
)

func TestTablesWithoutEdges(t *testing.T) {
	for _, c := range []struct{ format, text, want string }{
		{"", "4\t./a, \"b\"\n8\t./c\n16\t.\n", `./a, "b" size=4; ./c size=8; . size=16; `},
		{"", "1,5K\t/x/a\n2.0M\t/x/\n", "/x/a size=1536; /x/ size=2097152; "},
		{"", "4\tsrc/a\n8\tsrc\n8\ttotal\n", "src/a size=4; src size=8; "},
		{"du", "  12 a b.go\n 7 c.go\n", "a b.go size=12; c.go size=7; "},
		{"du", "12\ta\nlarge\tb\n", `error: t:2:1: want a size`},
		{"du", "12\ta\n3\ta\n", `error: t:2:1: the path "a" is listed twice`},
		{"", "path,bytes\na/b,1\na/c,2\n", "a/b path=a/b bytes=1; a/c path=a/c bytes=2; "},
		{"", "path,bytes\na/b,1\na/b,2\n", "1 path=a/b bytes=1; 2 path=a/b bytes=2; "},
		{"", "path,bytes\na/b,1\nbytes,2\npath,3\n", "a/b path=a/b bytes=1; bytes path=bytes bytes=2; path path=path bytes=3; "},
		{"nodes", "region,city,people\nnorth,Ayr,3\nnorth,Elgin,2\n", "1 region=north city=Ayr people=3; 2 region=north city=Elgin people=2; "},
		{"nodes", "kind,id\nx,a\nx,b\n", "a kind=x; b kind=x; "},
		{"nodes", "a/b,3\na/c,4\n", "a/b path=a/b size=3; a/c path=a/c size=4; "},
		{"nodes", "go.mod\ncmd/main.go\n", "go.mod path=go.mod; cmd/main.go path=cmd/main.go; "},
		// These stay edges.
		{"", "1\t2\n2\t3\n", "2 edges"},
		{"", "1\ta/b\n2\ta\n3\ta\n", "3 edges"},
		{"", "file,issue\na/b,11\na/c,11\na/b,12\n", "3 edges"},
		{"", "author_id,path\n7,a/b\n8,a/c\n", "2 edges"},
		{"", "file,import,weight\na/b,c,1\na/c,d,2\n", "2 edges"},
	} {
		var got strings.Builder
		g, err := graphio.Read(strings.NewReader(c.text), "t", graphio.Options{Format: c.format})
		switch {
		case err != nil:
			fmt.Fprint(&got, "error: ", err)
		case g.NumEdges() > 0:
			fmt.Fprint(&got, g.NumEdges(), " edges")
		default:
			for v := range g.NumNodes() {
				got.WriteString(g.ID(v))
				for _, column := range g.NodeAttrs().Columns() {
					fmt.Fprintf(&got, " %s=%v", column.Name(), column.At(v))
				}
				got.WriteString("; ")
			}
		}
		if !strings.HasPrefix(got.String(), c.want) || err == nil && got.String() != c.want {
			t.Errorf("%q as %q:\n got %s\nwant %s", c.text, c.format, &got, c.want)
		}
	}
}
