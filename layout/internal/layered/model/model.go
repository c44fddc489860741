// Package model is what the phases of a layered drawing share: the graph with its
// constraints, and the diagram that each phase adds to.
//
// A diagram has its layers as rows, and y grows along the flow. Lengths are pixels.
package model

import (
	"math"
	"slices"

	"github.com/netfig/netfig/scene"
)

// Routing is the shape of the edges.
type Routing string

// The shapes.
const (
	Curved     Routing = "curved"
	Polyline   Routing = "polyline"
	Orthogonal Routing = "orthogonal"
)

// The sides of a vertex or a row and the ends of a link or segment, which index arrays.
const (
	Top = iota
	Bottom
)

// Free is the pin of a node that may take any layer.
const Free = math.MinInt64

// Graph is boxes and the edges between them, loops and parallel ones included.
type Graph struct {
	Boxes    []scene.Size
	From, To []int32
	Labels   []scene.Size // of each edge; zero for none
	Constraints
}

// Constraints are what a drawing has to keep to, beyond the graph's edges.
type Constraints struct {
	Pins []int64 // each node's layer, or Free
}

// Pinned reports whether any node has a pin.
func (c *Constraints) Pinned() bool {
	return slices.ContainsFunc(c.Pins, func(pin int64) bool { return pin != Free })
}

// Style is the look of a drawing.
type Style struct {
	Routing         Routing
	NodeDistance    float64 // least gap between boxes in a layer
	LayerSeparation float64 // least gap between layers
}

// Diagram is one component on its way through the phases.
type Diagram struct {
	Graph
	Style
	// Share is the component's part of all the edges, up to 1. It scales the effort.
	Share float64
	// Tree is set if the graph is a tree without constraints, for which each
	// phase has a method that takes linear time.
	Tree *Tree

	// Set by package acyclic: whether each edge is to run against the flow.
	Reversed []bool

	// Set by package rank, and improved by package order: each node's layer.
	Layer []int64

	// Set by package order.
	Order    [][]Item // the items of each rank, from left to right
	Links    []Link
	LinkEdge []int32 // the edge of each link

	// Set by package position. Package route sets the y of the rows.
	Vertices []Vertex // the nodes come first
	Segments []Segment
	Chains   []Chain
	Rows     []Row
	Loops    map[int32][]int32 // the edges from each node to itself
	Adjacent []int32           // the edges that join neighbours in a row side to side

	// Set by package route.
	Drawing *Drawing
}

// New returns the diagram of a graph before the first phase.
func New(g Graph, style Style, share float64) *Diagram {
	return &Diagram{Graph: g, Style: style, Share: share, Tree: findTree(g)}
}

// Link joins an upper node to a lower one. An edge between two ranks is one link.
// An edge within a rank is two, from its ends to an apex in the next rank, which
// is numbered after the nodes.
type Link [2]int32

// Item is a node or an apex, or else the dummy by which a link passes through a rank.
type Item struct {
	Dummy bool
	Index int32 // of the node or the link
}

// IsNode reports whether an item is a node of the graph.
func (d *Diagram) IsNode(item Item) bool { return !item.Dummy && int(item.Index) < len(d.Boxes) }

// Drawing has the place of everything in a [Graph].
type Drawing struct {
	Pos    []scene.Point
	Layer  []int64
	Routes []scene.Path  // from the box of From to that of To
	Labels []scene.Point // centres; for an edge without a label, a point near its middle
}
