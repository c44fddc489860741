// Package model is what the phases of a layered drawing share: the graph with its
// constraints, and the diagram that each phase adds to.
//
// A diagram has its layers as rows, and y grows along the flow. Lengths are pixels.
package model

import "github.com/netfig/netfig/scene"

// Routing is the shape of the edges.
type Routing string

// The shapes.
const (
	Curved     Routing = "curved"
	Polyline   Routing = "polyline"
	Orthogonal Routing = "orthogonal"
	Straight   Routing = "straight"
)

// The sides of a vertex or a row and the ends of a link or segment, which index arrays.
const (
	Top = iota
	Bottom
)

// Graph is boxes and the edges between them, loops and parallel ones included.
type Graph struct {
	Boxes    []scene.Size
	From, To []int32
	Labels   []scene.Size // of each edge; zero for none
	Constraints
}

// Style is the look of a drawing.
type Style struct {
	Routing         Routing
	NodeDistance    float64 // least gap between boxes in a layer
	LayerSeparation float64 // least gap between layers
	// StaggerWidth, if not zero, is the width beyond which a layer is split into two rows.
	StaggerWidth float64
}

// Diagram is one component on its way through the phases.
type Diagram struct {
	Graph
	Style
	// Share is the component's part of all the edges, up to 1. It scales the effort.
	Share float64
	// Sideways is set if the flow is level in the picture, so that the left of a row is its top.
	Sideways bool
	// PortWidths, if not nil, is the part of each box's width on which edges may end.
	PortWidths []float64
	// Tree is set if the graph is a tree without constraints, for which each
	// phase has a method that takes linear time.
	Tree *Tree

	// Set by package acyclic.
	Leader   []int32 // the node that stands for all those in a layer with each
	Reversed []bool  // whether each edge is to run against the flow

	// Set by package rank, and improved by package order: each node's layer.
	Layer []int64

	// Set by package order.
	Order [][]Item // the items of each layer, or half of a staggered one, from left to right
	Links []Link
	Flats []Flat
	// Staggered is set if any layer has been split into two rows.
	Staggered bool
	// Dense is set if hundreds of edges pass a layer, which then run closer together.
	Dense bool

	// Set by package position. Package route sets all that is measured along the flow.
	Vertices []Vertex // the nodes come first
	Segments []Segment
	Chains   []Chain
	Rows     []Row
	Frames   []Frame           // of each group
	Ports    [][2]Port         // of each edge; nil if all are free
	Loops    map[int32][]int32 // the edges from each node to itself that have no port
	Courses  []Course

	// Set by package route.
	Drawing *Drawing

	// Unmet is added to by every phase.
	Unmet []Unmet
}

// New returns the diagram of a graph before the first phase.
func New(g Graph, style Style, share float64) *Diagram {
	return &Diagram{Graph: g, Style: style, Share: share, Tree: findTree(g)}
}

// Link is an edge, or a part of one, that runs from one layer to a later one.
type Link struct {
	Edge int32
	// Ends are the upper and the lower node or waypoint. Waypoints are numbered after the nodes.
	Ends     [2]int32
	Backward bool // the edge runs up it
}

// Flat is an edge, or a part of one, that joins two nodes or waypoints of a layer.
type Flat struct {
	Edge     int32
	Layer    int32    // as an index of Order
	Ends     [2]int32 // the left and the right one
	Backward bool     // the edge runs to the left
	// Side is the side of the layer along which it runs, or Direct.
	Side int
}

// Direct is the side of a flat edge that has no box between its ends, and so runs straight.
const Direct = 2

// Item is something in a layer: a Box, a Dummy, a Waypoint or a border.
type Item struct {
	Kind  Kind
	Index int32 // of the node, the link, the waypoint or the group
}

// Drawing has the place of everything in a [Graph]. Labels are given by their centres.
type Drawing struct {
	Pos     []scene.Point
	Layer   []int64
	Outside []scene.Point // nil if no node has a rule

	Routes    []scene.Path     // from the box of From to that of To
	Backward  []bool           // whether each edge runs against the flow
	Labels    []scene.Point    // for an edge without a label, a point near its middle
	EndLabels [][2]scene.Point // nil if no edge has a rule

	Groups      []scene.Rect
	GroupLabels []scene.Point

	Unmet []Unmet
}

// NewDrawing returns a drawing of g with everything at the origin.
func NewDrawing(g *Graph) *Drawing {
	n, m := len(g.Boxes), len(g.From)
	d := &Drawing{
		Pos: make([]scene.Point, n), Layer: make([]int64, n),
		Routes: make([]scene.Path, m), Backward: make([]bool, m), Labels: make([]scene.Point, m),
		Groups: make([]scene.Rect, len(g.Groups)), GroupLabels: make([]scene.Point, len(g.Groups)),
	}
	if g.Nodes != nil {
		d.Outside = make([]scene.Point, n)
	}
	if g.Edges != nil {
		d.EndLabels = make([][2]scene.Point, m)
	}
	return d
}
