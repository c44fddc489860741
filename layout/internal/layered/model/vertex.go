package model

import (
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Kind is what a vertex stands for.
type Kind uint8

// The kinds of vertex.
const (
	Box       Kind = iota // a node
	Dummy                 // an edge passing through a row
	Label                 // a dummy with the edge's label beside it
	Waypoint              // where a detour changes from a link to a flat; as a vertex it is a Dummy
	Turn                  // where a flat edge turns to run along its row
	TurnLabel             // the label of such an edge
	// LeftBorder and RightBorder are the sides of a group.
	LeftBorder
	RightBorder
)

// IsBorder reports whether it is a side of a group.
func (k Kind) IsBorder() bool { return k >= LeftBorder }

// Vertex is something that takes room in a row.
type Vertex struct {
	Kind        Kind
	Row, Pos    int32
	Edge        int32 // unless it is a box or a border
	Group       int32 // of a border
	X           float64
	LabelAt     scene.Point // the middle of its label or its turn, from X and the middle of its row
	Slack       float64     // how much more than LabelSway its edge may stray
	Left, Right float64     // the room that it takes on either side of X
	Height      float64     // with a node's loops
	Sides       [2][]int32  // the segments there, from left to right
}

// Segment is the part of an edge between two consecutive rows.
type Segment struct {
	Edge     int32
	Ends     [2]int32
	Port     [2]float64 // where it meets each end, from that vertex's X
	Shared   [2]bool    // whether other edges use that port too
	Backward bool       // the edge runs up it
}

// Chain is the segments of an edge from the top down: First up to Limit. An edge
// that turns has two chains.
type Chain struct {
	Edge, First, Limit int32
	Terminals          [2]scene.Point // set once the rows are stacked
}

// Row is a layer, or the room between two layers that labels or flat edges take.
type Row struct {
	Vertices []int32
	Height   float64
	Between  bool       // it is not a layer
	Y        [2]float64 // of its sides
	// Margin is how far from each side an edge may run along the row.
	Margin [2]float64
}

// Frame is the box of a group.
type Frame struct {
	// Borders has its left and right border in each of its rows, from the top down.
	Borders [][2]int32
	Loops   []int32 // the edges from the group to itself
	Rect    scene.Rect
	LabelAt scene.Point
}

// Course is the way of an edge that keeps to the row of its nodes: a direct flat
// edge, or a loop with a port.
type Course struct {
	Edge int32
	// Node is the one that holds the room for it. The points are from that node's centre.
	Node    int32
	Corners []scene.Point
	LabelAt scene.Point
	// Other is the right node of a flat edge, which Corners lead to from Node, or else Node.
	Other int32
	// OtherCorners follow Corners, and are from the centre of Other.
	OtherCorners []scene.Point
}

// FrameRow is the first or the last row of a group.
func (d *Diagram) FrameRow(group int32, side int) int32 {
	return d.Vertices[d.outerBorders(group, side)[0]].Row
}

// Rim lists the vertices of the first or the last row of a group, with its two borders.
func (d *Diagram) Rim(group int32, side int) []int32 { return d.Between(d.outerBorders(group, side)) }

func (d *Diagram) outerBorders(group int32, side int) [2]int32 {
	borders := d.Frames[group].Borders
	return borders[side*(len(borders)-1)]
}

// Entering lists the segments that pass through the top or bottom of a group, from
// left to right. Hidden ones do not count, nor those that end on its outline or before.
func (d *Diagram) Entering(group int32, side int) (segments []int32) {
	for _, v := range d.Rim(group, side) {
		for _, s := range d.Vertices[v].Sides[side] {
			on := d.SegmentRule(s, 1-side).Group
			if (on == Root || !d.Holds(on, group)) && !d.Edge(d.Segments[s].Edge).Hidden {
				segments = append(segments, s)
			}
		}
	}
	return segments
}

// Between lists the vertices of a row from one to another, both included.
func (d *Diagram) Between(ends [2]int32) []int32 {
	first, last := &d.Vertices[ends[0]], &d.Vertices[ends[1]]
	return d.Rows[first.Row].Vertices[first.Pos : last.Pos+1]
}

// Middle is the y of the centres of the row's boxes.
func (r *Row) Middle() float64 { return num.Half(r.Y[Top] + r.Y[Bottom]) }

// End is the vertex at one end of segment s.
func (d *Diagram) End(s int32, end int) *Vertex { return &d.Vertices[d.Segments[s].Ends[end]] }

// PortX is where segment s meets the vertex at one end.
func (d *Diagram) PortX(s int32, end int) float64 { return d.End(s, end).X + d.Segments[s].Port[end] }

// Slant is how far segment s moves to the right.
func (d *Diagram) Slant(s int32) float64 { return d.PortX(s, Bottom) - d.PortX(s, Top) }

// Terminal is the point where a chain stops, at an end of its segment s.
func (d *Diagram) Terminal(s int32, end int) scene.Point {
	v := d.End(s, end)
	if v.Kind == Turn {
		return scene.Point{X: v.X, Y: d.Rows[v.Row].Middle() + v.LabelAt.Y}
	}
	if port := d.SegmentPort(s, end); port.Fixed() {
		return scene.Point{X: d.PortX(s, end), Y: d.Rows[v.Row].Middle() + port.Tip().Y}
	}
	half := num.Half(d.Boxes[d.Segments[s].Ends[end]].H)
	if end == Bottom {
		half = -half
	}
	return scene.Point{X: d.PortX(s, end), Y: d.Rows[v.Row].Middle() + half}
}

// Gap is the least room between two kinds of vertex, a on the left of b.
func (d *Diagram) Gap(a, b Kind) float64 {
	switch {
	case a == Box && b == Box:
		return d.NodeDistance
	case a == LeftBorder || b == RightBorder:
		return GroupPadding
	case a == RightBorder && b != Dummy, b == LeftBorder && a != Dummy:
		return max(GroupPadding, d.NodeDistance)
	case a == RightBorder || b == LeftBorder:
		return max(GroupPadding, num.Mul(d.NodeDistance, mixedGapShare))
	case (a == Dummy || a == Turn) && (b == Dummy || b == Turn):
		if d.Dense {
			return num.Mul(d.NodeDistance, denseGapShare)
		}
		return num.Mul(d.NodeDistance, dummyGapShare)
	}
	return num.Mul(d.NodeDistance, mixedGapShare)
}

// Separation is the least difference in x between neighbours in a row.
func (d *Diagram) Separation(left, right int32) float64 {
	u, v := &d.Vertices[left], &d.Vertices[right]
	return u.Right + d.Gap(u.Kind, v.Kind) + v.Left
}

// Channel lists the segments at one side of row r, from left to right.
func (d *Diagram) Channel(r, side int) []int32 {
	all := make([]int32, 0, len(d.Rows[r].Vertices))
	for _, v := range d.Rows[r].Vertices {
		all = append(all, d.Vertices[v].Sides[side]...)
	}
	return all
}

// Passes reports whether an edge goes through v without ending or turning back.
func (v *Vertex) Passes() bool { return v.Kind == Dummy || v.Kind == Label }

// PortRange is how far the ports of vertex v may be from its x.
func (d *Diagram) PortRange(v int32) float64 {
	if d.Vertices[v].Kind != Box {
		return 0
	}
	half := num.Half(d.Boxes[v].W)
	if d.PortWidths != nil {
		half = num.Half(d.PortWidths[v])
	}
	if d.Node(v).Round {
		return num.Mul(half, roundPortShare)
	}
	return max(half-cornerRoom, num.Half(half))
}

// AnyVertex lets every neighbour block, for [Diagram.Leeway].
func AnyVertex(int32) bool { return true }

// Leeway is how far vertex v can move left (below zero) and right, before it
// meets a neighbour that blocks it.
func (d *Diagram) Leeway(id int32, blocks func(int32) bool) (lo, hi float64) {
	v := &d.Vertices[id]
	row := d.Rows[v.Row].Vertices
	lo, hi = math.Inf(-1), math.Inf(1)
	if v.Pos > 0 && blocks(row[v.Pos-1]) {
		lo = d.Vertices[row[v.Pos-1]].X + d.Separation(row[v.Pos-1], id) - v.X
	}
	if int(v.Pos)+1 < len(row) && blocks(row[v.Pos+1]) {
		hi = d.Vertices[row[v.Pos+1]].X - d.Separation(id, row[v.Pos+1]) - v.X
	}
	return lo, hi
}

// LabelRect is the label that a vertex holds.
func (d *Diagram) LabelRect(v *Vertex) scene.Rect {
	return scene.Around(scene.Point{X: v.X, Y: d.Rows[v.Row].Middle()}.Add(v.LabelAt), d.Labels[v.Edge])
}
