package model

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Free is the pin of a node that may take any layer.
const Free = math.MinInt64

// Root is the group that holds everything. It has no box.
const Root = 0

// Constraints are what a drawing has to keep to, beyond the graph's edges.
type Constraints struct {
	Pins []int64 // each node's layer, or Free
	// Nodes and Edges are nil if no node, or no edge, has anything to ask.
	Nodes []NodeRule
	Edges []EdgeRule
	// Groups has each after its parent, and so starts with Root, unless it is nil.
	Groups []Group
}

// NodeRule is what a node asks for.
type NodeRule struct {
	Group int32 // the innermost that holds it
	// RankSet is shared by the nodes that are to be in one layer. It is 0 for none.
	RankSet int32
	// Extreme puts it in the first or last layer of the group Scope.
	Extreme Extreme
	Scope   int32
	// Ordered keeps its edges from left to right in their given order: at index
	// From those that leave it, and at To those that arrive.
	Ordered [2]bool
	// Round is set if its shape leaves the corners of its box empty.
	Round   bool
	Outside scene.Size // a label beside it
}

// Extreme is a place in the first or the last layer.
type Extreme uint8

// The extremes.
const (
	Anywhere Extreme = iota
	First
	Source // first, with only such nodes beside it
	Last
	Sink // last, likewise
)

// Side is Top for the first layer and Bottom for the last.
func (x Extreme) Side() int {
	if x >= Last {
		return Bottom
	}
	return Top
}

// Alone reports whether other nodes have to keep out of the layer.
func (x Extreme) Alone() bool { return x == Source || x == Sink }

// The ends of an edge, which index arrays.
const (
	From = iota
	To
)

// MaxWeight is the greatest weight of an edge, where a typical one has 1.
const MaxWeight = 1000

// EdgeRule is what an edge asks for.
type EdgeRule struct {
	Weight    float64 // how much it matters that it is short and straight
	MinLength int32   // in layers
	Unranked  bool    // it has no say in its nodes' layers
	Hidden    bool    // it is there only to arrange its nodes
	// Heads is the length of its line that its arrowheads take, or zero if they are as usual.
	Heads float64
	// Ends may both name one group only in a loop, which is then drawn on that group.
	Ends [2]EndRule
}

// EndRule is what one end of an edge asks for.
type EndRule struct {
	// Group is the one on whose outline the edge ends, or Root to end on the node.
	Group int32
	// Cell is the part of the node to end on, from its centre. It is zero for all of it.
	Cell scene.Rect
	// Compass points to the side or corner to end on, in steps of 1. It is zero for any.
	Compass scene.Point
	Label   scene.Size
}

// HasPort reports whether the end is held to a part of its node.
func (r *EndRule) HasPort() bool { return r.Cell != scene.Rect{} || r.Compass != scene.Point{} }

// Squared reports whether the edge has to arrive at a right angle, as it does on a cell or a group.
func (r *EndRule) Squared() bool { return r.Cell != scene.Rect{} || r.Group != Root }

// Shaft is how far the edge has to run straight from an end, for its arrowhead to
// sit square on a cell, or to lie on the line at all if it is long.
func (r *EdgeRule) Shaft(end int) float64 {
	const longHead = 20 // pixels; more than that is taken to be shared between both ends
	if r.Heads == 0 && r.Ends[end].Cell != (scene.Rect{}) {
		return ArrowLength
	}
	return min(r.Heads, max(num.Half(r.Heads), longHead))
}

// GroupLoop is the group that the edge leaves and comes back to, or else Root.
func (r *EdgeRule) GroupLoop() int32 {
	if r.Ends[From].Group == r.Ends[To].Group {
		return r.Ends[From].Group
	}
	return Root
}

// Group is a box around some nodes and groups.
type Group struct {
	Parent int32
	Label  scene.Size
	// LabelSide points to the side that has the label. LabelAlign points along that
	// side to the end where the label should be, or is zero for the middle.
	LabelSide, LabelAlign scene.Point
	// Flow is the direction within the group, if it has its own.
	Flow scene.Point
}

// PlainEdge is the rule of an edge that asks for nothing.
func PlainEdge() EdgeRule { return plainEdge }

var (
	plainNode NodeRule
	plainEdge = EdgeRule{Weight: 1, MinLength: 1}
)

// Node is the rule of node v, which must not be changed.
func (c *Constraints) Node(v int32) *NodeRule {
	if c.Nodes == nil {
		return &plainNode
	}
	return &c.Nodes[v]
}

// Edge is the rule of edge e, which must not be changed.
func (c *Constraints) Edge(e int32) *EdgeRule {
	if c.Edges == nil {
		return &plainEdge
	}
	return &c.Edges[e]
}

// Pinned reports whether any node has a pin.
func (c *Constraints) Pinned() bool {
	return slices.ContainsFunc(c.Pins, func(pin int64) bool { return pin != Free })
}

// HeldToLayer reports whether a pin or a rank has a say in the layer of node v.
func (c *Constraints) HeldToLayer(v int32) bool {
	return c.Pins[v] != Free || c.Node(v).RankSet != 0 || c.Node(v).Extreme != Anywhere
}

// Grouped reports whether there is any group but Root.
func (c *Constraints) Grouped() bool { return len(c.Groups) > 1 }

// Arranged reports whether anything is asked of the layers or of the order within them.
func (c *Constraints) Arranged() bool {
	return c.Pinned() || c.Grouped() ||
		slices.ContainsFunc(c.Nodes, func(n NodeRule) bool {
			return n.RankSet != 0 || n.Extreme != Anywhere || n.Ordered[From] || n.Ordered[To]
		}) ||
		slices.ContainsFunc(c.Edges, func(e EdgeRule) bool {
			return e.Weight != 1 || e.MinLength != 1 || e.Unranked || e.Ends[From].HasPort() || e.Ends[To].HasPort()
		})
}

// Holds reports whether a group is inner, or one around it.
func (c *Constraints) Holds(outer, inner int32) bool {
	for inner > outer {
		inner = c.Groups[inner].Parent
	}
	return inner == outer
}

// Common is the innermost group that holds two others.
func (c *Constraints) Common(a, b int32) int32 {
	for a != b {
		a, b = min(a, b), c.Groups[max(a, b)].Parent
	}
	return a
}

// Depth is how many groups are around a group.
func (c *Constraints) Depth(group int32) (depth int) {
	for ; group != Root; group = c.Groups[group].Parent {
		depth++
	}
	return depth
}

// Unmet is a constraint that a drawing does not keep to.
type Unmet struct {
	Rule Rule
	Item int32
}

// Rule is a kind of constraint.
type Rule uint8

// The rules that may be unmet, and what their item is.
const (
	SameRank  Rule = iota // a node
	Outermost             // a node
	EdgeOrder             // a node
	MinLength             // an edge
	KeepOut               // an edge, which runs through a group that holds neither end
	OwnFlow               // a group
)
