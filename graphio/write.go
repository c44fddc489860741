package graphio

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/dot"
	"github.com/netfig/netfig/graphio/internal/graphml"
	"github.com/netfig/netfig/graphio/internal/nodelink"
	"github.com/netfig/netfig/internal/suggest"
)

// Write writes a graph as "graphml", "dot" or "json". Reading that gives the
// graph back, with its types and missing values. DOT also keeps its groups and
// its look. The format "networkx" is the JSON that node_link_graph loads with its
// defaults in networkx 3.6.
//
// The node attributes x and y, with y up, become the positions that Gephi and
// Graphviz understand. They are not scaled, and `neato -n` takes them as points.
//
// Text that the format cannot hold is an error, and then nothing is written.
func Write(w io.Writer, g *graph.Graph, format string) error {
	var write func(*bufio.Writer, *graph.Graph)
	forbidden := func(rune) bool { return false }
	switch format {
	case "graphml":
		write = graphml.Write
		forbidden = func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff }
	case "dot":
		write, forbidden = dot.Write, func(r rune) bool { return r == 0 }
	case "json":
		write = nodelink.Write
	case "networkx":
		write = nodelink.WriteNetworkx
	default:
		return fmt.Errorf("graphio.Write: %w", suggest.Unknown("format", format, []string{"graphml", "dot", "json", "networkx"}))
	}
	if g == nil {
		return errors.New("graphio.Write: the graph is nil")
	}
	bad := func(text string) bool { return !utf8.ValidString(text) || strings.ContainsFunc(text, forbidden) }
	if text, found := findText(g, bad); found {
		return fmt.Errorf("graphio.Write: %q has a character that %s cannot hold", text, format)
	}
	if format == "dot" && dot.HasLook(g) {
		return writeChecked(w, g, bad)
	}
	out := bufio.NewWriter(w)
	write(out, g)
	return out.Flush()
}

// writeChecked writes DOT unless a line of it is bad. That covers all the texts of groups and looks.
func writeChecked(w io.Writer, g *graph.Graph, bad func(string) bool) error {
	var file strings.Builder
	out := bufio.NewWriter(&file)
	dot.Write(out, g)
	if err := out.Flush(); err != nil {
		return err
	}
	for line := range strings.Lines(file.String()) {
		if bad(line) {
			return fmt.Errorf("graphio.Write: %.200q has a character that dot cannot hold", strings.TrimSpace(line))
		}
	}
	_, err := io.WriteString(w, file.String())
	return err
}

// findText returns the first id, attribute name or value that is bad.
func findText(g *graph.Graph, bad func(string) bool) (string, bool) {
	for v := range g.NumNodes() {
		if bad(g.ID(v)) {
			return g.ID(v), true
		}
	}
	rows := [...]int{g.NumNodes(), g.NumEdges()}
	for k, table := range [...]*graph.Table{g.NodeAttrs(), g.EdgeAttrs()} {
		for _, c := range table.Columns() {
			if bad(c.Name()) {
				return c.Name(), true
			}
			for i := 0; i < rows[k] && c.Kind() == graph.Text; i++ {
				if text := c.At(i).String(); bad(text) {
					return text, true
				}
			}
		}
	}
	return "", false
}
