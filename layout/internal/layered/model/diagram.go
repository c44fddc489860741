package layered

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// The sides of a vertex or a row and the ends of a segment, which index arrays.
const (
	top = iota
	bottom
)

// diagram is a hierarchy with lengths. Every segment joins two consecutive rows.
type diagram struct {
	Graph
	Options
	vertices []vertex // the nodes come first
	segments []segment
	strands  []strand
	rows     []row
	loops    map[int32][]int32 // the edges from each node to itself
	abreast  []int32           // the edges that join neighbours in a row side to side
}

type kind uint8

const (
	box   kind = iota // a node
	lane              // an edge passing through a row
	label             // a lane with the edge's label beside it
	apex              // the turn of an edge within a layer, with any label below it
)

// vertex is something that takes room in a row.
type vertex struct {
	kind        kind
	row, pos    int32
	edge        int32 // unless it is a box
	x           float64
	labelX      float64    // the middle of its label, from x
	slack       float64    // how much more than labelSway its edge may stray
	left, right float64    // the room that it takes on either side of x
	height      float64    // with a node's loops
	sides       [2][]int32 // the segments there, from left to right
}

type segment struct {
	edge   int32
	ends   [2]int32
	port   [2]float64 // where it meets each end, from that vertex's x
	shared [2]bool    // whether other edges use that port too
}

// strand is a link's segments from the top down: first up to limit.
type strand struct {
	edge, first, limit int32
	terminals          [2]scene.Point // set once the rows are stacked
}

type row struct {
	vertices []int32
	between  bool       // it is not a layer, but holds labels and apexes
	y        [2]float64 // of its sides
	// margin is how far from each side an edge may run along the row.
	margin [2]float64
}

func (r *row) middle() float64 { return num.Half(r.y[top] + r.y[bottom]) }

// end is the vertex at one end of segment s.
func (d *diagram) end(s int32, end int) *vertex { return &d.vertices[d.segments[s].ends[end]] }

// portX is where segment s meets the vertex at one end.
func (d *diagram) portX(s int32, end int) float64 { return d.end(s, end).x + d.segments[s].port[end] }

// slant is how far segment s moves to the right.
func (d *diagram) slant(s int32) float64 { return d.portX(s, bottom) - d.portX(s, top) }

// terminal is the point where a strand stops, at an end of its segment s.
func (d *diagram) terminal(s int32, end int) scene.Point {
	v := d.end(s, end)
	if v.kind == apex {
		return scene.Point{X: d.portX(s, end), Y: d.rows[v.row].y[top] + apexDepth}
	}
	half := num.Half(d.Boxes[d.segments[s].ends[end]].H)
	if end == bottom {
		half = -half
	}
	return scene.Point{X: d.portX(s, end), Y: d.rows[v.row].middle() + half}
}

// gap is the least room between two kinds of vertex.
func (d *diagram) gap(a, b kind) float64 {
	switch {
	case a == box && b == box:
		return d.NodeDistance
	case a == lane && b == lane:
		return num.Mul(d.NodeDistance, 0.45)
	}
	return num.Mul(d.NodeDistance, 0.7)
}

// separation is the least difference in x between neighbours in a row.
func (d *diagram) separation(left, right int32) float64 {
	u, v := &d.vertices[left], &d.vertices[right]
	return u.right + d.gap(u.kind, v.kind) + v.left
}

// channel lists the segments at one side of row r, from left to right.
func (d *diagram) channel(r, side int) []int32 {
	var all []int32
	for _, v := range d.rows[r].vertices {
		all = append(all, d.vertices[v].sides[side]...)
	}
	return all
}

// stack sets the rows' y. gap gives the room below row r, from the least that
// it may be and the part of it that margins take.
func (d *diagram) stack(gap func(r int, least, margins float64) float64) {
	var y float64
	for r := range d.rows {
		this := &d.rows[r]
		var height float64
		for _, v := range this.vertices {
			height = max(height, d.vertices[v].height)
		}
		margin := min(arrowRoom, num.Mul(d.LayerSeparation, 0.3))
		if this.between {
			margin = num.Mul(margin, 0.125)
		}
		if r > 0 {
			before, least := &d.rows[r-1], d.LayerSeparation
			if this.between || before.between {
				least = num.Half(least)
			}
			y += gap(r-1, least, before.margin[bottom]+margin)
		}
		this.y, this.margin = [2]float64{y, y + height}, [2]float64{margin, margin}
		y += height
	}
	for i, s := range d.strands {
		d.strands[i].terminals = [2]scene.Point{d.terminal(s.first, top), d.terminal(s.limit-1, bottom)}
	}
}
