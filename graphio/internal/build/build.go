// Package build collects what a parser finds into a graph. It is the one place
// that keeps the limits, settles direction, types attributes, and gives label,
// weight, x and y their conventional names.
package build

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/fault"
)

// Creator marks the files that we write. Their attributes are read verbatim.
const Creator = "netfig"

// Limits bound what a file may hold.
type Limits struct {
	Nodes, Edges, Depth int
	Bytes               int64
}

// Builder is a graph in the making. Its methods fail as [source.Source.Fail] does.
type Builder struct {
	*source.Source
	// At is the offset of what is being read, where the builder's own errors point.
	At int
	// Directed is the direction of the edges that state none of their own.
	Directed bool
	// Verbatim turns off the conventions for attribute names.
	Verbatim     bool
	Nodes, Edges Attrs
	// Look is that of the graph as a whole.
	Look graph.Look

	limits    Limits
	looks     looks
	cells     int64 // in all attribute columns
	index     index
	from, to  []int32
	declared  []bool // nodes that the file lists; nil if it has no list
	direction []int8 // of each edge: 1 directed, -1 undirected, 0 not stated
	warnings  []string
	warned    []string // their formats
}

// New returns an empty builder for a source.
func New(src *source.Source, limits Limits) *Builder {
	b := &Builder{Source: src, limits: limits, At: source.Nowhere}
	b.Nodes.b, b.Edges.b = b, b
	b.index.denseBelow = len(src.Text)/2 + 1024
	return b
}

// Warn notes a warning at an offset. Only the first of each format is kept.
func (b *Builder) Warn(offset int, format string, args ...any) {
	if !slices.Contains(b.warned, format) {
		b.warned = append(b.warned, format)
		b.warnings = append(b.warnings, b.Errorf(offset, format, args...).Error())
	}
}

// NumNodes is the number of nodes so far.
func (b *Builder) NumNodes() int { return len(b.index.ids) }

// NumEdges is the number of edges so far.
func (b *Builder) NumEdges() int { return len(b.from) }

// ID returns the id of node v.
func (b *Builder) ID(v int) string { return b.index.ids[v] }

// Ends returns the nodes of edge e.
func (b *Builder) Ends(e int) (from, to int) { return int(b.from[e]), int(b.to[e]) }

// Find returns the number of the node with an id, if there is one.
func (b *Builder) Find(id string) (v int, ok bool) {
	v = b.index.lookup(id, b.index.key(id), false)
	return v, v >= 0
}

// Node returns the number of the node with an id, which it adds if it is new.
func (b *Builder) Node(id string) int { return b.node(id, b.index.key(id)) }

func (b *Builder) node(id string, k key) int {
	v := b.index.lookup(id, k, true)
	if v >= b.limits.Nodes {
		b.CheckSize(int64(v)+1, 0)
	}
	return v
}

// Declare is Node for an entry in a file's list of nodes. Repeated entries, and
// edges to nodes without one, get a warning.
func (b *Builder) Declare(id string) int {
	v := b.Node(id)
	b.declared = grown(b.declared, v+1)
	if b.declared[v] {
		b.Warn(b.At, "node %s is listed again; its last values are kept", source.Quote(id))
	}
	b.declared[v] = true
	return v
}

// Numbered adds n nodes with the ids prefix1, prefix2 and so on.
func (b *Builder) Numbered(prefix string, n int64) {
	b.CheckDeclared(int64(b.NumNodes()) + n)
	if b.NumNodes() == 0 { // later, it would hide the ids that are already hashed
		b.index.denseBelow = max(b.index.denseBelow, int(n)+1)
	}
	for i := range n {
		b.Node(prefix + strconv.FormatInt(i+1, 10))
	}
}

// Edge adds an edge and returns its number.
func (b *Builder) Edge(from, to int) int {
	e := len(b.from)
	if e >= b.limits.Edges {
		b.CheckSize(0, int64(e)+1)
	}
	b.from, b.to = append(b.from, int32(from)), append(b.to, int32(to))
	return e
}

// Connect adds an edge for each pair of ids, of which there are at most Batch.
// Each edge stands at its offset. It is faster than Node and Edge for each.
func (b *Builder) Connect(ids []string, offsets []int) {
	var keys [Batch]key
	for i, id := range ids {
		keys[i] = b.index.key(id)
	}
	b.index.prefetch(ids, keys[:len(ids)])
	for e, offset := range offsets {
		b.At = offset
		b.Edge(b.node(ids[2*e], keys[2*e]), b.node(ids[2*e+1], keys[2*e+1]))
	}
}

// ExpectEdges makes room for about n edges.
func (b *Builder) ExpectEdges(n int) {
	n = min(n, b.limits.Edges, len(b.Text)/4)
	b.from, b.to = slices.Grow(b.from, n), slices.Grow(b.to, n)
}

// Direct states the direction of one edge.
func (b *Builder) Direct(e int, directed bool) {
	b.direction = grown(b.direction, e+1)
	b.direction[e] = -1
	if directed {
		b.direction[e] = 1
	}
}

// CheckSize fails if so many nodes or edges are past the limits.
func (b *Builder) CheckSize(nodes, edges int64) {
	if nodes > int64(b.limits.Nodes) {
		b.Fail(b.At, "%w", source.OverLimit("max_nodes", "more than %d nodes", b.limits.Nodes))
	}
	if edges > int64(b.limits.Edges) {
		b.Fail(b.At, "%w", source.OverLimit("max_edges", "more than %d edges", b.limits.Edges))
	}
}

// CheckDeclared fails if a header declares far more nodes than the file could
// name. They would be isolated, and yet each costs a figure about a kilobyte.
func (b *Builder) CheckDeclared(nodes int64) {
	const alwaysAllowed, bytesPerNode = 1 << 20, 1024
	b.CheckSize(nodes, 0)
	if nodes > int64(len(b.Text))+max(alwaysAllowed, b.limits.Bytes/bytesPerNode) {
		b.Fail(b.At, "%w", &fault.Limit{
			Fault:  fmt.Sprintf("declares %d nodes, out of proportion to its %d bytes", nodes, len(b.Text)),
			Advice: source.Set("max_bytes", strconv.FormatInt(nodes*bytesPerNode, 10)),
		})
	}
}

// CheckDepth fails if what starts at an offset is nested too deeply.
func (b *Builder) CheckDepth(offset, depth int) {
	if depth > b.limits.Depth {
		b.Fail(offset, "%w", source.OverLimit("max_depth", "nested more than %d deep", b.limits.Depth))
	}
}

// Spend accounts for attribute cells, and whatever else a file can make many of
// with few bytes: n nodes with a name of their own each fill n² cells.
func (b *Builder) Spend(cells int) {
	if b.cells += int64(cells); b.cells > 16*int64(len(b.Text))+b.limits.Bytes/128 {
		b.Fail(b.At, "%w", source.OverLimit("max_bytes", "the file expands to over %d values, out of proportion to its size", b.cells-int64(cells)))
	}
}

// Switch continues the graph from another source.
func (b *Builder) Switch(src *source.Source) {
	b.warnOfNotDrawn() // while it can name its source
	b.noteLabels()
	b.Source, b.At, b.Verbatim = src, source.Nowhere, false
	b.cells -= 16 * int64(len(src.Text))
}

// Lead renumbers the nodes so that the given ones, which are distinct, come
// first. After it, only Graph may be called.
func (b *Builder) Lead(first []int) {
	b.yieldLabels()
	n := b.NumNodes()
	order, number := slices.Clone(first), make([]int32, n)
	for i, v := range first {
		number[v] = int32(i) + 1
	}
	for v := range n {
		if number[v] == 0 {
			order = append(order, v)
			number[v] = int32(len(order))
		}
	}
	for e := range b.from {
		b.from[e], b.to[e] = number[b.from[e]]-1, number[b.to[e]]-1
	}
	b.index.ids = permuted(b.index.ids, order)
	if b.looks.nodes != nil {
		b.looks.nodes = permuted(b.looks.nodes, order)
	}
	for _, c := range b.Nodes.columns {
		c.values = permuted(c.values, order)
	}
}

// CheckIDs warns of ids that are one in all but spelling, and of the nodes that
// only edges name, if the file lists nodes.
func (b *Builder) CheckIDs() {
	for _, id := range b.index.ids {
		twin := norm.NFC.String(id)
		if whole, ok := strings.CutSuffix(id, ".0"); ok && strings.Trim(whole, "0123456789") == "" { // from pandas, beside a missing value
			twin = whole
		}
		if twin == id || b.Verbatim {
			continue
		}
		if _, found := b.Find(twin); found {
			b.Warn(source.Nowhere, "ids are text, so %+q and %+q are two nodes", twin, id)
		}
	}
	if b.declared == nil {
		return
	}
	b.declared = grown(b.declared, b.NumNodes())
	if v := slices.Index(b.declared, false); v >= 0 {
		b.Warn(source.Nowhere, "edges name nodes that are not listed, such as %s; they are added", source.Quote(b.ID(v)))
	}
}

// Graph finishes the graph. A non-nil directed overrides the file.
func (b *Builder) Graph(directed *bool) *graph.Graph {
	b.At = source.Nowhere
	g, err := graph.FromEnds(b.index.ids, b.from, b.to)
	if err != nil {
		b.Fail(b.At, "%v", err)
	}
	if directed == nil {
		g.SetDirected(b.settleDirection())
	} else {
		g.SetDirected(*directed)
	}
	b.yieldLabels()
	b.storeLooks(g)
	if !b.Verbatim {
		b.applyConventions()
	}
	b.Nodes.store(g.NodeAttrs(), g.NumNodes())
	b.Edges.store(g.EdgeAttrs(), g.NumEdges())
	for _, w := range b.warnings {
		g.AddWarning(w)
	}
	return g
}

// settleDirection makes a graph of mixed direction a directed one that remembers.
func (b *Builder) settleDirection() bool {
	if b.direction == nil {
		return b.Directed
	}
	b.direction = grown(b.direction, b.NumEdges())
	directed := func(e int) bool { return b.direction[e] > 0 || b.direction[e] == 0 && b.Directed }
	count := 0
	for e := range b.from {
		if directed(e) {
			count++
		}
	}
	if 0 < count && count < b.NumEdges() {
		b.Warn(source.Nowhere, `%d of %d edges are undirected, but the graph is read as directed; the edge attribute "directed" tells them apart`,
			b.NumEdges()-count, b.NumEdges())
		for e := range b.from {
			b.Edges.Set(e, "directed", graph.ValueOf(directed(e)))
			if !directed(e) {
				b.EdgeLook(e).Arrow = "none"
			}
		}
	}
	return count > 0
}

// grown lengthens a slice that was never cut short, with zeros.
func grown[T any](s []T, n int) []T {
	if n <= len(s) {
		return s
	}
	if n > cap(s) {
		s = slices.Grow(s, max(n-len(s), len(s)))
	}
	return s[:n]
}

// roomy doubles a full slice, which append would grow by only a quarter.
func roomy[T any](s []T) []T { return grown(s, len(s)+1)[:len(s)] }

func permuted[T any](s []T, order []int) []T {
	out := make([]T, len(order))
	for i, from := range order {
		if from < len(s) {
			out[i] = s[from]
		}
	}
	return out
}
