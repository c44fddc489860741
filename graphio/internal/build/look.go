package build

import (
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/graphio/internal/source"
	"github.com/netfig/netfig/internal/figure"
)

// Transparent is the colour that paints nothing.
const Transparent = "#00000000"

// looks is what a file says beyond its data.
type looks struct {
	nodes    []*graph.NodeLook
	edges    []*graph.EdgeLook
	groups   []group
	notDrawn []string
	labels   []string // see noteLabels
}

type group struct {
	graph.Group
	members []string
}

// NodeLook returns the look of node v for the caller to fill in.
func (b *Builder) NodeLook(v int) *graph.NodeLook { return lookAt(&b.looks.nodes, v) }

// EdgeLook returns the look of edge e for the caller to fill in.
func (b *Builder) EdgeLook(e int) *graph.EdgeLook { return lookAt(&b.looks.edges, e) }

// RepeatEdgeLook gives edge e the look of the edge before it. Both then share any change.
func (b *Builder) RepeatEdgeLook(e int) {
	if len(b.looks.edges) == e {
		b.looks.edges = append(b.looks.edges, b.looks.edges[e-1])
	}
}

func lookAt[T any](list *[]*T, i int) *T {
	*list = grown(*list, i+1)
	if (*list)[i] == nil {
		(*list)[i] = new(T)
	}
	return (*list)[i]
}

// AddGroup adds a group after its parent, with the nodes that are directly in it.
func (b *Builder) AddGroup(g graph.Group, members []int) {
	ids := make([]string, len(members))
	for i, v := range members {
		ids[i] = b.ID(v)
	}
	b.looks.groups = append(b.looks.groups, group{g, ids})
}

// mostNotDrawn is how many things the warning of NotDrawn names.
const mostNotDrawn = 12

// NotDrawn notes something that the file asks for and a look cannot hold. One
// warning names all such things.
func (b *Builder) NotDrawn(what string) {
	if len(b.looks.notDrawn) <= mostNotDrawn && !slices.Contains(b.looks.notDrawn, what) {
		b.looks.notDrawn = append(b.looks.notDrawn, what)
	}
}

// Link returns an address if a figure may link to it, and else notes it as not drawn.
func (b *Builder) Link(address string) string {
	if figure.CheckLink(address) != nil {
		b.NotDrawn("links other than relative, http, https and mailto ones")
		return ""
	}
	return address
}

func (b *Builder) storeLooks(g *graph.Graph) {
	check := func(err error) {
		if err != nil {
			b.Fail(source.Nowhere, "%v", err)
		}
	}
	b.warnOfNotDrawn()
	g.SetLook(b.Look)
	for v, look := range b.looks.nodes {
		if look != nil {
			check(g.SetNodeLook(v, *look))
		}
	}
	for e, look := range b.looks.edges {
		if look != nil {
			check(g.SetEdgeLook(e, *look))
		}
		b.looks.edges[e] = nil // the graph has a copy
	}
	for _, group := range b.looks.groups {
		check(g.AddGroup(group.Group, group.members...))
	}
}

// warnOfNotDrawn gives the one warning for all that NotDrawn has noted.
func (b *Builder) warnOfNotDrawn() {
	things := b.looks.notDrawn
	b.looks.notDrawn = nil
	if len(things) > mostNotDrawn {
		things = append(things[:mostNotDrawn:mostNotDrawn], "and more")
	}
	if len(things) > 0 {
		b.Warn(source.Nowhere, "not drawn: %s", strings.Join(things, "; "))
	}
}

// noteLabels remembers the nodes' labels before another source may change them.
func (b *Builder) noteLabels() {
	for v := range b.looks.nodes {
		b.looks.labels = append(b.looks.labels, b.Nodes.Get(v, "label").String())
	}
}

// yieldLabels lets the labels that changed since noteLabels replace those of the looks.
func (b *Builder) yieldLabels() {
	for v, before := range b.looks.labels {
		if look := b.looks.nodes[v]; look != nil && b.Nodes.Get(v, "label").String() != before {
			look.Label = nil
		}
	}
	b.looks.labels = nil
}
