package graph

import (
	"fmt"
	"reflect"
	"slices"
)

// Look is how a graph asks to be drawn as a whole. With the looks of its nodes,
// edges and groups, it is what a file says beyond its data, in no format's terms.
// What a plot is told wins over the look, and the look wins over the theme.
//
// Throughout, a zero field states nothing, lengths are pixels, and colours,
// shapes, dashes and arrowheads are named as the layers' options name them.
type Look struct {
	Title, Caption Label // above and below the drawing
	Background     string
	// Description is for those who cannot see the figure. It is not drawn.
	Description string

	// Arrangement is "layers" for a diagram, or else "distances", "circle", "rings"
	// or "given", which is by the attributes x and y.
	Arrangement string
	// Direction is the way that edges point: "down", "up", "left" or "right".
	Direction string
	// Routing is the shape of the edges: "curved", "polyline", "orthogonal" or "straight".
	Routing           string
	NodeGap, LayerGap float64
}

// Paint is the colours and line of a node, an edge or a group.
type Paint struct {
	Fill, Color string
	Width       *float64 // of the line or outline
	Dash        string
	// Stripes are further colours: bands of a shape after its Fill, or lines beside an edge's own.
	Stripes []string
}

// NodeLook is how a node asks to be drawn.
type NodeLook struct {
	Paint
	Shape string
	// Outlines is the number of outlines, one around the other; 1 if zero.
	Outlines int
	// Radius is the node's size as a point.
	Radius float64
	// MinWidth and MinHeight bound the size of its shape, or are that size if FixedSize is set.
	MinWidth, MinHeight float64
	FixedSize           bool

	// Hidden is set if it takes room but is not drawn.
	Hidden bool
	// Label, if not nil, is drawn in place of its name. Outside is a second text, beside it.
	Label         *Label
	Outside       Label
	Link, Tooltip string

	// Rank puts the nodes that have the same text on one layer. "first" and "last"
	// are the outermost layers of the node's group, and "source" and "sink" those with no other nodes.
	Rank string
	// Ordering keeps its "out" or "in" edges in their order across a layer.
	Ordering string
}

// EdgeLook is how an edge asks to be drawn.
type EdgeLook struct {
	Paint
	// Hidden is set if it takes part in the layout but is not drawn.
	Hidden bool
	// Arrow is the ends that have an arrowhead: "none", "to", "from" or "both".
	Arrow     string
	ArrowSize float64
	// Label, if not nil, is drawn in place of its attribute "label".
	Label         *Label
	Link, Tooltip string
	From, To      EndLook

	// Weight is how much it matters that the edge is short and straight.
	Weight *float64
	// MinLength is the least number of layers that it spans.
	MinLength *int
	// Unranked is set if it has no say in its nodes' layers.
	Unranked bool
}

// EndLook is how one end of an edge asks to be drawn.
type EndLook struct {
	Head  string // the kind of its arrowhead, or several joined by "+", from the node outward
	Label Label
	// Port names a cell of the node's table, and Side a point of the compass, such as "n" or "sw".
	Port, Side string
	// Group is the id of a group that holds the node, on whose outline the edge ends.
	Group string
}

// GroupLook is how a group asks to be drawn.
type GroupLook struct {
	Paint
	Shape  string
	Hidden bool
	// Label, if not nil, is drawn in place of the group's plain one.
	Label *Label
	// LabelAlign is "left", "center" or "right", and LabelBelow puts the label at the foot.
	LabelAlign    string
	LabelBelow    bool
	Link, Tooltip string
	// Direction is that of [Look], for the edges within the group.
	Direction string
}

// looks is a graph's own look. Rows past the last of a list are zero. What their
// fields point to never changes, so clones share it.
type looks struct {
	whole Look
	nodes []*NodeLook
	edges []*EdgeLook
}

// Look is how the graph asks to be drawn as a whole.
func (g *Graph) Look() Look { return g.looks.whole }

// NodeLook is how node v asks to be drawn.
func (g *Graph) NodeLook(v int) NodeLook { return orZero(rowOf(g.looks.nodes, v)) }

// EdgeLook is how edge e asks to be drawn.
func (g *Graph) EdgeLook(e int) EdgeLook { return orZero(rowOf(g.looks.edges, e)) }

// HasLooks reports whether any node, and whether any edge, has been given a look.
func (g *Graph) HasLooks() (nodes, edges bool) { return len(g.looks.nodes) > 0, len(g.looks.edges) > 0 }

// SetLook sets the look of the graph as a whole. Here and for nodes, edges and
// groups, the graph keeps the look's labels, so the caller must not change them.
func (g *Graph) SetLook(look Look) { g.looks.whole = look }

// SetNodeLook sets the look of node v, which must exist.
func (g *Graph) SetNodeLook(v int, look NodeLook) error {
	return setRow(&g.looks.nodes, "node", v, g.NumNodes(), &look)
}

// SetEdgeLook sets the look of edge e, which must exist.
func (g *Graph) SetEdgeLook(e int, look EdgeLook) error {
	return setRow(&g.looks.edges, "edge", e, g.NumEdges(), &look)
}

// setRow lets a look share the memory of the one before, if they are equal.
func setRow[T any](list *[]*T, what string, i, count int, row *T) error {
	if i < 0 || i >= count {
		return fmt.Errorf("graph: no %s %d among %d", what, i, count)
	}
	*list = grown(*list, i+1)
	if before := rowOf(*list, i-1); reflect.DeepEqual(before, row) {
		row = before
	}
	(*list)[i] = row
	return nil
}

func orZero[T any](p *T) (value T) {
	if p != nil {
		return *p
	}
	return value
}

func (l looks) clone() looks { return looks{l.whole, slices.Clone(l.nodes), slices.Clone(l.edges)} }

func (l looks) pick(nodes, edges []int) looks {
	return looks{l.whole, pickRows(l.nodes, nodes), pickRows(l.edges, edges)}
}
