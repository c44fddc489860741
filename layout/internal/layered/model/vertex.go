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
	Box   Kind = iota // a node
	Dummy             // an edge passing through a row
	Label             // a dummy with the edge's label beside it
	Apex              // the turn of an edge within a layer, with any label below it
)

// Vertex is something that takes room in a row.
type Vertex struct {
	Kind        Kind
	Row, Pos    int32
	Edge        int32 // unless it is a box
	X           float64
	LabelX      float64    // the middle of its label, from X
	Slack       float64    // how much more than LabelSway its edge may stray
	Left, Right float64    // the room that it takes on either side of X
	Height      float64    // with a node's loops
	Sides       [2][]int32 // the segments there, from left to right
}

// Segment is the part of an edge between two consecutive rows.
type Segment struct {
	Edge   int32
	Ends   [2]int32
	Port   [2]float64 // where it meets each end, from that vertex's X
	Shared [2]bool    // whether other edges use that port too
}

// Chain is a link's segments from the top down: First up to Limit.
type Chain struct {
	Edge, First, Limit int32
	Terminals          [2]scene.Point // set once the rows are stacked
}

// Row is a layer, or the room between two layers that labels take.
type Row struct {
	Vertices []int32
	Between  bool       // it is not a layer
	Y        [2]float64 // of its sides
	// Margin is how far from each side an edge may run along the row.
	Margin [2]float64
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
	if v.Kind == Apex {
		return scene.Point{X: d.PortX(s, end), Y: d.Rows[v.Row].Y[Top] + ApexDepth}
	}
	half := num.Half(d.Boxes[d.Segments[s].Ends[end]].H)
	if end == Bottom {
		half = -half
	}
	return scene.Point{X: d.PortX(s, end), Y: d.Rows[v.Row].Middle() + half}
}

// Gap is the least room between two kinds of vertex.
func (d *Diagram) Gap(a, b Kind) float64 {
	switch {
	case a == Box && b == Box:
		return d.NodeDistance
	case a == Dummy && b == Dummy:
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
	var all []int32
	for _, v := range d.Rows[r].Vertices {
		all = append(all, d.Vertices[v].Sides[side]...)
	}
	return all
}

// Passes reports whether an edge goes through v without ending or turning back.
func (v *Vertex) Passes() bool { return v.Kind == Dummy || v.Kind == Label }

// PortRange is how far the ports of vertex v may be from its x.
func (d *Diagram) PortRange(v int32) float64 {
	switch d.Vertices[v].Kind {
	case Box:
		half := num.Half(d.Boxes[v].W)
		return max(half-cornerRoom, num.Half(half))
	case Apex:
		return d.Vertices[v].Left
	}
	return 0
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
	size, row := d.Labels[v.Edge], &d.Rows[v.Row]
	center := scene.Point{X: v.X + v.LabelX, Y: row.Middle()}
	if v.Kind == Apex {
		center.Y = row.Y[Top] + v.Height - num.Half(size.H)
	}
	return scene.Around(center, size)
}
