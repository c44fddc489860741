// Package graphio reads graphs from the files that people have, and writes them.
//
//	g, err := graphio.ReadFile("edges.csv", graphio.Options{Nodes: "nodes.csv"})
//
// It reads CSV and TSV edge lists and matrices, edge lists separated by blanks,
// Matrix Market, Pajek, DOT, Mermaid, GML, GraphML, GEXF and the common forms of
// JSON, gzipped or not, in any usual encoding. Importing graphio/xlsx adds Excel
// workbooks. The format is found from the content and the name.
//
// Ids are text, attributes are typed, and no edge is merged or dropped. Whatever
// the format, the text to show is the attribute "label", positions are "x" and
// "y" with y up, and an edge's weight is "weight". What a graph cannot represent
// is in its Warnings. Where a file can be read in two ways, the error or warning
// names the field of [Options] that settles it.
package graphio

import (
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/dot"
	"github.com/netfig/netfig/graphio/internal/du"
	"github.com/netfig/netfig/graphio/internal/gexf"
	"github.com/netfig/netfig/graphio/internal/gml"
	"github.com/netfig/netfig/graphio/internal/graphml"
	"github.com/netfig/netfig/graphio/internal/mermaid"
	"github.com/netfig/netfig/graphio/internal/mtx"
	"github.com/netfig/netfig/graphio/internal/nodelink"
	"github.com/netfig/netfig/graphio/internal/pajek"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/graphio/internal/table"
	"github.com/netfig/netfig/internal/fault"
)

// Error is a fault in a file, with its fields File, Line, Column and Message.
// Line and Column count from 1, and are 0 if the fault has no one place.
type Error = source.Error

// opener opens the file of a graph, or its node table.
type opener func(path string) (fs.File, error)

func openOS(path string) (fs.File, error) { return os.Open(path) }

// ReadFile reads the graph in a file.
func ReadFile(path string, opts ...Options) (*graph.Graph, error) {
	return readPath(openOS, path, opts)
}

// ReadFS reads the graph in a file of fsys, which also holds any node table.
func ReadFS(fsys fs.FS, path string, opts ...Options) (*graph.Graph, error) {
	return readPath(fsys.Open, path, opts)
}

// Read reads a graph from r. The name stands in messages, and its extension,
// if any, hints at the format.
func Read(r io.Reader, name string, opts ...Options) (*graph.Graph, error) {
	return read(openOS, r, name, opts)
}

func readPath(open opener, path string, opts []Options) (*graph.Graph, error) {
	f, err := open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return read(open, f, path, opts)
}

func read(open opener, r io.Reader, name string, opts []Options) (*graph.Graph, error) {
	o, err := resolve(opts)
	if err != nil {
		return nil, err
	}
	in, err := load(r, name, o, false)
	if err != nil {
		return nil, err
	}
	if o.Nodes != "" {
		nodes, err := loadNodes(open, o)
		if err != nil {
			return nil, err
		}
		in.nodes, in.warnings = nodes.main, append(in.warnings, nodes.warnings...)
	}
	var g *graph.Graph
	if err := source.Try(func() { g = in.parse(o) }); err != nil {
		return nil, err
	}
	return g, nil
}

// input is the text of a graph.
type input struct {
	main, nodes *source.Source // nodes may be nil
	warnings    []string
}

func loadNodes(open opener, o Options) (input, error) {
	f, err := open(o.Nodes)
	if err != nil {
		return input{}, fault.In("nodes", err)
	}
	defer f.Close()
	return load(f, o.Nodes, o, true)
}

func load(r io.Reader, name string, o Options, isNodeTable bool) (in input, err error) {
	data, err := source.Load(r, o.MaxBytes)
	if err != nil {
		return in, source.InFile(name, err)
	}
	if strings.HasPrefix(data, zipMagic) {
		return loadWorkbook(data, name, o, isNodeTable)
	}
	err = source.Try(func() {
		refuseBinary(name, data, o, isNodeTable)
		var warning string
		if in.main, warning = source.Decode(name, data, o.Encoding); warning != "" {
			in.warnings = []string{warning}
		}
	})
	return in, err
}

func (in input) parse(o Options) *graph.Graph {
	b := build.New(in.main, o.limits())
	if o.Format == "" {
		o.Format = detect(in.main)
	}
	if o.Format == "" && o.table() == (table.Options{}) && !in.main.Sheet && du.Detect(in.main) {
		o.Format = "du"
	}
	var ends table.Ends
	switch o.Format {
	case "dot":
		dot.Read(b)
	case "du":
		du.Read(b)
	case "gexf":
		gexf.Read(b)
	case "gml":
		gml.Read(b)
	case "graphml":
		graphml.Read(b)
	case "json":
		nodelink.Read(b, o.keys())
	case "mermaid":
		mermaid.Read(b)
	case "mtx":
		mtx.Read(b)
	case "pajek":
		pajek.Read(b)
	default:
		ends = table.Read(b, o.table())
	}
	if o.Ends != nil {
		*o.Ends = Ends(ends)
	}
	if o.Format != "du" { // where files may well differ only in case
		b.CheckIDs()
	}
	if in.nodes != nil {
		b.Switch(in.nodes)
		table.ReadNodes(b, o.table())
	}
	g := b.Graph(o.Directed)
	if o.DateOrder != "" {
		g.SetDayFirst(o.DateOrder == "dmy")
	}
	for _, w := range in.warnings {
		g.AddWarning(w)
	}
	return g
}
