package nodelink

import (
	"bufio"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
)

// Write writes a graph as d3 reads it. A missing value is null.
func Write(w *bufio.Writer, g *graph.Graph) {
	writer{out: w, edgesKey: "links", multigraph: true, nulls: true}.write(g)
}

// WriteNetworkx writes a graph for the defaults of node_link_graph in networkx 3.6.
// Missing values are left out, since its algorithms would take None for a weight.
func WriteNetworkx(w *bufio.Writer, g *graph.Graph) {
	writer{out: w, edgesKey: "edges", multigraph: hasParallelEdges(g)}.write(g)
}

func hasParallelEdges(g *graph.Graph) bool {
	pairs := make([]uint64, g.NumEdges())
	for e := range pairs {
		u, v := g.Ends(e)
		if !g.Directed() && u > v {
			u, v = v, u
		}
		pairs[e] = uint64(u)<<32 | uint64(v)
	}
	slices.Sort(pairs)
	return len(slices.Compact(pairs)) < g.NumEdges()
}

type writer struct {
	out               *bufio.Writer
	edgesKey          string
	multigraph, nulls bool
}

func (w writer) write(g *graph.Graph) {
	fmt.Fprintf(w.out, `{"directed": %t, "multigraph": %t, "graph": {"creator": %q},`+"\n", g.Directed(), w.multigraph, build.Creator)
	w.writeList("nodes", g.NumNodes(), g.NodeAttrs(), []string{"id"}, func(v int) string {
		return `"id": ` + quote(g.ID(v))
	})
	w.out.WriteString(",\n")
	// networkx would merge parallel edges that have the same key.
	w.writeList(w.edgesKey, g.NumEdges(), g.EdgeAttrs(), []string{"source", "target", "key"}, func(e int) string {
		u, v := g.Ends(e)
		return `"source": ` + quote(g.ID(u)) + `, "target": ` + quote(g.ID(v))
	})
	w.out.WriteString("}\n")
}

// writeList writes a line for each row. Attributes with reserved names go in an
// inner object.
func (w writer) writeList(name string, rows int, table *graph.Table, reserved []string, identity func(row int) string) {
	var plain, inner []*graph.Column
	for _, c := range table.Columns() {
		if slices.Contains(reserved, c.Name()) || c.Name() == "attributes" {
			inner = append(inner, c)
		} else {
			plain = append(plain, c)
		}
	}
	w.out.WriteString(` "` + name + `": [`)
	for row := range rows {
		if row > 0 {
			w.out.WriteByte(',')
		}
		w.out.WriteString("\n  {" + identity(row))
		for _, c := range plain {
			if w.nulls || c.At(row).Kind() != graph.Missing {
				w.out.WriteString(", " + member(c, row))
			}
		}
		separator := `, "attributes": {`
		for _, c := range inner {
			w.out.WriteString(separator + member(c, row))
			separator = ", "
		}
		if inner != nil {
			w.out.WriteByte('}')
		}
		w.out.WriteByte('}')
	}
	w.out.WriteString("\n ]")
}

func member(c *graph.Column, row int) string {
	v := c.At(row)
	text := v.String()
	switch {
	case v.Kind() == graph.Missing:
		text = "null"
	case v.Kind() == graph.Text:
		text = quote(text)
	case math.IsInf(v.Float(), 0): // JSON has no infinity, but this overflows to it
		text = strings.TrimPrefix(text[:1], "+") + "1e999"
	case v.Kind() == graph.Float && !strings.ContainsAny(text, ".e"):
		text += ".0"
	}
	return quote(c.Name()) + ": " + text
}

func quote(text string) string {
	out := append(make([]byte, 0, len(text)+2), '"')
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"' || c == '\\':
			out = append(out, '\\', c)
		case c == '\n':
			out = append(out, `\n`...)
		case c < ' ':
			out = fmt.Appendf(out, `\u%04x`, c)
		default:
			out = append(out, c)
		}
	}
	return string(append(out, '"'))
}
