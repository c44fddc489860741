package trait

// Tree is the forest that a layout has drawn.
type Tree struct {
	// Parent is each node's, or -1 for a root. Depth counts the edges from its root.
	Parent, Depth []int32
	// Order lists the nodes with each parent before its children.
	Order []int32
	// Top numbers the branches of the first fork, heaviest first, and gives each node
	// that of its branch. It is -1 above the fork.
	Top []int32
	// TopNames has those branches' names by their numbers, if the layout gives them as the attribute top.
	TopNames []string
	// Link is true for the edges that are not the tree's own. It is nil if all are.
	Link []bool
	// OneWay is set if there are no links, and the edges all lead away from the roots, or all towards them.
	OneWay bool
	// Told is set if an attribute told the tree's edges from the links.
	Told bool
	// Implied is set if the nodes' places show the tree, even without its edges.
	Implied bool
	// Nested is set if a parent's area lies under those of its children.
	Nested bool
	// Leaves is where the leaves stand.
	Leaves Leaves
	// Amount, if not nil, writes out what a node's area stands for.
	Amount func(node int) string
}

// Leaves is a way in which a tree's leaves stand.
type Leaves uint8

const (
	// AtBorder is side by side, where the levels end.
	AtBorder Leaves = iota
	// Splayed is with room beyond each, in the direction away from its parent.
	Splayed
	// Scattered is among the other nodes.
	Scattered
)

// IsLink reports whether an edge is not one of the tree's own.
func (t *Tree) IsLink(edge int) bool { return t.Link != nil && t.Link[edge] }
