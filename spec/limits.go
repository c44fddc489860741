package spec

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/fault"
)

// Limits bound the memory that a spec can ask for, summed over all its plots.
// A limit of 0 is none, and a spec cannot raise one. The context bounds the time.
//
// Where both Nodes and Edges are set, they also bound the marks, which layers,
// panels and long texts multiply, to ten times their sum. What transforms add to
// the data counts as if it had been read.
type Limits struct {
	Bytes        int64 // of the spec and the files that it reads; the spec may take an eighth
	Nodes, Edges int
}

const (
	textShare    = 8
	marksPerItem = 10
	bytesPerMark = 8       // of text in a graph, which may all be drawn
	leastFile    = 4 << 10 // bytes that a file counts for
	mostUnpacked = 32      // times its size that a packed file may grow to under a limit
	mostPanels   = 400     // of a facet
)

// usage is what a spec has asked for so far.
type usage struct {
	bytes        int64
	nodes, edges int
	marks        float64
}

// spendText counts the spec itself, whose syntax tree takes far more room than data.
func (r *reader) spendText(n int64) error {
	if most := r.Limits.Bytes / textShare; r.Limits.Bytes > 0 && n > most {
		return fmt.Errorf("the spec is over the limit of %d bytes; move its data to a file", most)
	}
	return r.spendBytes(n)
}

func (r *reader) spendBytes(n int64) error {
	if r.used.bytes += n; r.Limits.Bytes > 0 && r.used.bytes > r.Limits.Bytes {
		return fmt.Errorf("the spec and its files are over the limit of %d bytes", r.Limits.Bytes)
	}
	return nil
}

func (r *reader) spendGraph(g *graph.Graph) error {
	r.used.nodes, r.used.edges = r.used.nodes+g.NumNodes(), r.used.edges+g.NumEdges()
	switch l := r.Limits; {
	case l.Nodes > 0 && r.used.nodes > l.Nodes:
		return fmt.Errorf("the data is over the limit of %d nodes", l.Nodes)
	case l.Edges > 0 && r.used.edges > l.Edges:
		return fmt.Errorf("the data is over the limit of %d edges", l.Edges)
	}
	return r.ctx.Err()
}

// confine lowers graphio's limits to ours, for files of so many bytes, so that
// it stops before it has spent the memory.
func (r *reader) confine(o graphio.Options, stored int64) graphio.Options {
	o.MaxNodes, o.MaxEdges = lower(o.MaxNodes, min(r.Limits.Nodes, 2e9)), lower(o.MaxEdges, min(r.Limits.Edges, 2e9))
	if r.Limits.Bytes > 0 {
		o.MaxBytes, o.MaxDepth = lower(o.MaxBytes, min(r.Limits.Bytes, mostUnpacked*stored)), lower(o.MaxDepth, 1000)
	}
	return o
}

// lower is the stricter of two limits, where 0 is none.
func lower[T int | int64](a, b T) T { return min(cmp.Or(a, b), cmp.Or(b, a)) }

// withoutAdvice cuts graphio's advice to raise a limit, where the spec cannot.
func (r *reader) withoutAdvice(err error) error {
	var limit *fault.Limit
	var inFile *graphio.Error
	if r.Limits == (Limits{}) || !errors.As(err, &limit) || !errors.As(err, &inFile) {
		return err
	}
	return &graphio.Error{File: inFile.File, Line: inFile.Line, Column: inFile.Column, Message: limit.Fault + ", which is the limit here"}
}

// spendMarks counts from above the marks of a plot, before any is made.
func (r *reader) spendMarks(g *graph.Graph, v *value) error {
	if r.Limits.Nodes <= 0 || r.Limits.Edges <= 0 {
		return nil
	}
	nodes := 1 + float64(g.NumNodes()+textBytes(g.NodeAttrs(), g.NumNodes())/bytesPerMark)
	edges := float64(g.NumEdges() + textBytes(g.EdgeAttrs(), g.NumEdges())/bytesPerMark)
	for node := range g.NumNodes() {
		nodes += float64(len(g.ID(node)) / bytesPerMark)
	}
	attrs, facet, layout := graph.NewLookup(g), v.get("facet"), v.get("layout")
	for _, layer := range append([]*value{v.get("nodes"), v.get("edges")}, v.get("layers").each()...) {
		ofNodes, ofEdges := r.computedText(g, attrs, layer)
		nodes, edges = nodes+float64(ofNodes/bytesPerMark), edges+float64(ofEdges/bytesPerMark)
	}
	copies := r.levels(attrs.Edge, facet.get("edges"), facet.get("bin")) // of the nodes
	if name := cmp.Or(layout.get("name"), layout); name != nil && name.text == "dynamic" {
		copies *= r.levels(attrs.Edge, cmp.Or(layout.get("time"), &value{text: "time"}), layout.get("bin"))
	}
	marks := float64(nodes*copies) + edges
	if facet.get("context") != nil || facet.get("measures") != nil {
		marks = float64((nodes + edges) * copies * r.levels(attrs.Node, facet.get("nodes"), facet.get("bin")))
	}
	r.used.marks += float64(marks * float64(max(2, len(v.get("layers").each()))))
	if most := float64(marksPerItem * (float64(r.Limits.Nodes) + float64(r.Limits.Edges))); r.used.marks > most {
		return v.errorf("layers, panels and texts would make about %.0f marks, over the limit of %.0f", r.used.marks, most)
	}
	return r.ctx.Err()
}

// levels counts the panels that an attribute makes, if one is named.
func (r *reader) levels(find func(context.Context, string) (*graph.Column, error), attr, bin *value) float64 {
	if attr == nil {
		return 1
	}
	c, err := find(r.ctx, attr.text)
	if err != nil { // the layout's to compute, or the plot's to report
		return mostPanels
	}
	if bin != nil {
		if bins, err := c.Binned(bin.text); err == nil { // else it is the other attribute's, or the plot's to report
			c = bins
		}
	}
	return float64(max(1, len(c.Levels())))
}

// textBytes is the length of the longest text attribute, over all rows.
func textBytes(t *graph.Table, rows int) (longest int) {
	for _, c := range t.Columns() {
		longest = max(longest, columnText(c, rows))
	}
	return longest
}

func columnText(c *graph.Column, rows int) (bytes int) {
	for i := 0; i < rows && c.Kind() == graph.Text; i++ {
		bytes += len(c.At(i).String())
	}
	return bytes
}

// computedText is the bytes of text that a layer's expressions make for the nodes and for the edges.
func (r *reader) computedText(g *graph.Graph, attrs *graph.Lookup, layer *value) (ofNodes, ofEdges int) {
	if layer == nil {
		return 0, 0
	}
	for _, e := range layer.entries {
		for _, attr := range e.value.each() {
			if !strings.HasSuffix(e.key.text, "_by") || !expr.MayMakeText(attr.text) {
				continue
			}
			nodes, nodeErr := attrs.Node(r.ctx, attr.text)
			edges, edgeErr := attrs.Edge(r.ctx, attr.text)
			ofNodes, ofEdges = ofNodes+columnText(nodes, g.NumNodes()), ofEdges+columnText(edges, g.NumEdges())
			if nodeErr != nil && edgeErr != nil { // it may name a column of the layout
				rows, read := max(g.NumNodes(), g.NumEdges()), textBytes(g.NodeAttrs(), g.NumNodes())+textBytes(g.EdgeAttrs(), g.NumEdges())
				ofNodes += expr.MostText(rows, read)
			}
		}
	}
	return ofNodes, ofEdges
}
