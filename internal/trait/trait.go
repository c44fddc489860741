// Package trait is what a layout states of its drawing beyond its geometry, so
// that no layer has to guess it from a name, a column or the coordinates.
package trait

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/scene"
)

// Traits are those of one layout's result.
type Traits struct {
	// Leaf tells the leaves of a tree, by node. It is nil for any other drawing.
	Leaf []bool
	// Tree is nil unless the drawing is of a tree.
	Tree *Tree
	// Backbone, if not nil, is true for the edges that the drawing rests on. The others recede.
	Backbone *graph.Column
	// Actor tells, by node, which nodes of different frames stand for one thing.
	Actor []int
	// Lattice is set if nodes are so aligned that a straight edge often runs through one.
	Lattice bool
	// Octilinear is set for a metro map, whose rows of stations take slanted labels.
	Octilinear bool
	// Given is set if the positions are data, so that nothing may move a node unasked.
	Given bool
	// Room, if not zero, is the panel in which the drawing can be read. A figure without a size grows to it.
	Room scene.Size
	// NodeHue and EdgeHue, if not nil, number the theme's colours that tell the nodes and edges apart by default.
	NodeHue, EdgeHue []int
	// NodeAmount and EdgeAmount, if not nil, write out what the size of a mark stands for.
	NodeAmount, EdgeAmount func(item int) string
	// Weight, if not nil, is the edge attribute that a matrix's cells show by default.
	Weight *graph.Column

	// Package layout derives the rest from the finished drawing, whichever layout made it.

	// SharedRoutes is set if routes overlap for a stretch, as a tree's brackets do.
	SharedRoutes bool
	// Line is set if all nodes lie on one level or upright line, and Row if that is level.
	Line, Row bool
	// TwoColumns is set if every node is at the left or the right border.
	TwoColumns bool
	// Rim tells the nodes on the outermost circle of a radial drawing without rings. It is nil for any other.
	Rim []bool
	// Deep is set if the nodes of a projected drawing lie at clearly different depths.
	Deep bool
	// NodesWere and LabelsWere are where the nodes and their outside and end labels stood
	// when the drawing was finished. Both are nil if it has no groups and no such labels.
	NodesWere, LabelsWere []scene.Point
}

// Carrier is embedded in a layout's result, to which it adds nothing exported.
type Carrier struct{ stated Traits }

func (c *Carrier) traits() *Traits { return &c.stated }

// Of returns the traits of a result. Only its layout may change them.
func Of(result interface{ traits() *Traits }) *Traits { return result.traits() }
