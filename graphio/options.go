package graphio

import (
	"errors"
	"fmt"

	"github.com/netfig/netfig/graphio/internal/build"
	"github.com/netfig/netfig/graphio/internal/nodelink"
	"github.com/netfig/netfig/graphio/internal/table"
	"github.com/netfig/netfig/internal/param"
)

// Options settle what a file leaves open, and set the limits. The zero value
// finds everything out from the file.
type Options struct {
	Format   string `param:"format" enum:"csv,tsv,edgelist,adjlist,matrix,nodes,du,xlsx,mtx,pajek,dot,mermaid,gml,graphml,gexf,json" doc:"the file's format; found from its content and name if not set"`
	Nodes    string `param:"nodes" doc:"path of a table with a row of attributes for each node"`
	Directed *bool  `param:"directed" doc:"whether edges are directed, whatever the file says"`

	From      string `param:"from" doc:"the column (name or number from 1) or JSON key with each edge's first end"`
	To        string `param:"to" list:"true" doc:"the column (name or number from 1) or JSON key with each edge's second end; several columns give an edge each"`
	ID        string `param:"id" doc:"the column of the node table, or the JSON key, with the node ids"`
	Header    *bool  `param:"header" doc:"whether the first row of a table names its columns"`
	Delimiter string `param:"delimiter" doc:"what separates a table's cells: one character, tab or space"`
	Decimal   string `param:"decimal" doc:"the decimal mark of a table's numbers: a point or a comma"`
	Comment   string `param:"comment" doc:"the characters that start a comment line in a table, or none"`
	Encoding  string `param:"encoding" doc:"the text encoding, such as windows-1250 or shift_jis"`
	Missing   string `param:"missing" list:"true" doc:"the texts that stand for no node in a table's ends or parents, such as NA or 0"`
	Split     string `param:"split" doc:"what separates several nodes in one cell of a table's ends or parents"`
	Sheet     string `param:"sheet" doc:"the worksheet with the edges, by name"`
	DateOrder string `param:"date_order" enum:"dmy,mdy" doc:"whether dates such as 3/4/2024 have the day or the month first; by default each column's values decide"`

	MaxNodes int   `param:"max_nodes" default:"10000000" min:"1" max:"2000000000" doc:"refuse a file with more nodes"`
	MaxEdges int   `param:"max_edges" default:"100000000" min:"1" max:"2000000000" doc:"refuse a file with more edges"`
	MaxBytes int64 `param:"max_bytes" default:"1073741824" min:"1" max:"1e15" doc:"refuse a file with more bytes, packed or unpacked"`
	MaxDepth int   `param:"max_depth" default:"1000" min:"1" max:"100000" doc:"refuse a file whose elements are nested deeper"`

	// Ends, if not nil, is set to the columns that the edges were read from.
	Ends *Ends
}

// Ends names the columns of a table that were taken as the ends of its edges, as
// the options From and To would. It is zero for a file that has no such columns.
type Ends struct{ From, To string }

// resolve checks the options and fills in their defaults.
func resolve(opts []Options) (Options, error) {
	var o Options
	switch len(opts) {
	case 0:
	case 1:
		o = opts[0]
	default:
		return o, errors.New("graphio: give at most one Options")
	}
	o, err := param.Resolve(o)
	if err == nil && o.Decimal != "" && o.Decimal != "." && o.Decimal != "," {
		err = param.Under("decimal", fmt.Errorf(`must be "." or ",", not %q`, o.Decimal))
	}
	return o, err
}

func (o Options) limits() build.Limits {
	return build.Limits{Nodes: o.MaxNodes, Edges: o.MaxEdges, Bytes: o.MaxBytes, Depth: o.MaxDepth}
}

func (o Options) keys() nodelink.Options {
	keys := nodelink.Options{From: o.From, To: o.To}
	if o.Nodes == "" { // else it names a column of the node table
		keys.ID = o.ID
	}
	return keys
}

func (o Options) table() table.Options {
	t := table.Options{
		From: o.From, To: o.To, ID: o.ID, Header: o.Header, Directed: o.Directed,
		Delimiter: o.Delimiter, Decimal: o.Decimal, Comment: o.Comment, Missing: o.Missing, Split: o.Split,
	}
	switch o.Format {
	case "edgelist":
		t.Shape = table.Edges
	case "adjlist":
		t.Shape = table.Adjacency
	case "nodes":
		t.Shape = table.Records
	case "matrix":
		t.Shape = table.Matrix
	case "tsv":
		if t.Delimiter == "" {
			t.Delimiter = "tab"
		}
	}
	return t
}
