package layout

import (
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/scene"
)

// Result is a graph's layout. Only Pos is always set; layers and annotations
// read whichever of the rest the layout has to give.
type Result struct {
	// Name is the layout that gave the result; for [Auto], the one it picked.
	Name string
	// Pos is each node's centre, with y pointing up.
	Pos []scene.Point

	// Z is each node's third coordinate, and View how a plot looks at it.
	Z    []float64
	View View
	// Depth is each node's distance from the viewer in a projected layout. Far
	// marks are drawn first.
	Depth []float64

	// Pixels is set if a unit is a pixel, so that the figure takes its size from
	// the drawing. Otherwise the drawing is scaled to the figure.
	Pixels bool
	// Boxes is set for a diagram, whose nodes are boxed labels by default.
	Boxes bool
	// Routes is each edge's path from its first end to its second, or nil for a
	// straight line. It may start and end at a node's centre or on its box.
	Routes []scene.Path
	// EdgeLabels is the centre of the room kept for each edge's label, if any.
	EdgeLabels []scene.Point
	// FromLabels and ToLabels are likewise for the labels at each edge's two ends,
	// and OutsideLabels for the label beside each node.
	FromLabels, ToLabels, OutsideLabels []scene.Point
	// Ends says what each route's first and second end lie on. If it is nil, all are [OnNode].
	Ends [][2]End
	// Areas is the region that stands for each node, in a flat layout whose nodes are not points.
	Areas []Area
	// Ranges is the line that stands for each node, in a layout whose nodes are lines.
	Ranges []scene.Path
	// Twins is a second place for each node, where it is drawn again unless that is its Pos.
	Twins []scene.Point
	// Headings are the places that are kept for the nodes' names.
	Headings []Heading
	// Ribbons is the band that stands for each edge, in a layout whose edges have widths.
	Ribbons []Ribbon
	// TwinRoutes is a second path for each edge, or nil for one that is drawn once.
	TwinRoutes []scene.Path
	// Cells is the centre of each edge's square in a matrix, and TwinCells that of a second
	// one, if edges have two. CellSide leads along one side of any of them.
	Cells, TwinCells []scene.Point
	CellSide         scene.Point
	// Backdrop is what the drawing is read against, from the bottom up.
	Backdrop []Feature
	// Groups are the groups that have a region of their own, each after its parent.
	Groups []Group
	// Flow is the unit vector along which a hierarchy's levels follow each other.
	Flow scene.Point
	// Radial is set if nodes are arranged about the origin, so that labels may
	// turn outward and edges bend about the centre.
	Radial bool

	Rings   Rings
	Sectors []Sector
	Planes  []Plane
	Axes    []Axis
	Frames  []Frame

	// NodeColumns and EdgeColumns are attributes that the layout computed, such
	// as distance and backbone. Layers can map them by name.
	NodeColumns, EdgeColumns []*graph.Column
	// Warnings say what was laid out differently than asked.
	Warnings []string

	carrier //nolint:unused // trait.Of reaches it through a promoted method
}

// End is what a route ends on.
type End uint8

const (
	// OnNode is a node's centre or box. A layer trims or extends the route to the node's outline.
	OnNode End = iota
	// OnCell is a cell of the node's table. The route ends exactly where it should.
	OnCell
	// OnGroup is the outline of a group that holds the node. Here too the route is exact.
	OnGroup
	// OnTwin is the node's second place; see [Result.Twins]. It is trimmed as at the first.
	OnTwin
	// AsRouted is any other point of the node's area or line, which the route meets exactly.
	AsRouted
)

// Group is a group of the graph, or one made from attributes, and its region.
type Group struct {
	graph.Group
	// Outer is the index of its parent in [Result.Groups], or -1.
	Outer int
	// Nodes are those directly in it, ascending.
	Nodes []int
	// Outline is the corners of its region, in order.
	Outline []scene.Point
	// LabelAt is the centre of the room kept for its label.
	LabelAt scene.Point
}

// Rings are the circles about the origin on which a radial layout shows a measure.
type Rings struct {
	Measure string // the node attribute that the radius stands for
	Focus   bool   // the radius is the distance from a focal node, not a centrality
	At      []Ring // at round values of the measure, from the centre outward
	// Quantity is what the values are, if not plain numbers.
	Quantity graph.Unit
}

// Ring is the circle of the nodes that have one value.
type Ring struct {
	Radius float64
	Value  float64 // +Inf for the ring of the nodes that the focus cannot reach
}

// Sector is the wedge about the origin that a group keeps to. It runs
// counterclockwise between two angles, in radians from the x axis, From <= To.
type Sector struct {
	Label    string
	From, To float64
}

// Plane is the sheet on which one level of a multilevel network lies.
type Plane struct {
	Label   string
	Corners []scene.Point
	Z       []float64 // of each corner, where the result has Z
}

// Axis is a direction along which position stands for an attribute: a value
// lies at Unit times the value, for values from Min to Max.
type Axis struct {
	Label    string
	Unit     scene.Point
	Min, Max float64
	// Quantity is what the values are, if not plain numbers: dates, say.
	Quantity graph.Unit
}

// Frame is one moment of a changing graph. A plot draws a panel for each.
type Frame struct {
	Label        string
	Nodes, Edges []int         // those that exist at this moment, ascending
	Pos          []scene.Point // of each of Nodes
}

// boxOutline is the outline of a group that is a box.
func boxOutline(b scene.Rect) []scene.Point {
	return []scene.Point{b.Min, {X: b.Max.X, Y: b.Min.Y}, b.Max, {X: b.Min.X, Y: b.Max.Y}}
}
