package layered

import (
	"math"

	"github.com/netfig/netfig/internal/num"
)

// Lengths in pixels.
const (
	portPitch  = 12 // between the ports on a box, if it has the room
	leastPitch = 8  // to which they may slide together: an arrowhead and some air
	cornerRoom = 5  // between a port and the corner of its box
)

// portRange is how far the ports of vertex v may be from its x.
func (d *diagram) portRange(v int32) float64 {
	switch d.vertices[v].kind {
	case box:
		half := num.Half(d.Boxes[v].W)
		return max(half-cornerRoom, num.Half(half))
	case apex:
		return d.vertices[v].left
	}
	return 0
}

// spreadPorts sets the ports evenly about the middle of each side.
func (d *diagram) spreadPorts() {
	for v := range int32(len(d.vertices)) {
		for side, segments := range d.vertices[v].sides {
			if len(segments) < 2 {
				continue
			}
			steps := float64(len(segments) - 1)
			half := d.portRange(v) / steps
			if d.vertices[v].kind == box {
				half = min(half, portPitch/2)
			}
			for i, s := range segments {
				d.segments[s].port[1-side] = num.Mul(half, float64(2*i)-steps)
			}
		}
	}
}

// slidePorts makes a segment upright where its ports can slide that far.
func (d *diagram) slidePorts() {
	for v := range int32(len(d.vertices)) {
		if d.vertices[v].kind == apex {
			d.widenApex(v)
		}
	}
	for r := range d.rows {
		segments := d.channel(r, bottom)
		at := make(map[int32]int, len(segments)) // each one's place at its bottom end
		for _, s := range segments {
			if beside := d.end(s, bottom).sides[top]; beside[0] == s {
				for j, t := range beside[1:] {
					at[t] = j + 1
				}
			}
		}
		for _, v := range d.rows[r].vertices {
			for i, s := range d.vertices[v].sides[bottom] {
				lo, hi := d.portRoom(s, top, i)
				lo2, hi2 := d.portRoom(s, bottom, at[s])
				if lo, hi = max(lo, lo2), min(hi, hi2); lo <= hi+snap {
					x := num.Clamp(d.meeting(s), lo, hi)
					d.segments[s].port = [2]float64{x - d.end(s, top).x, x - d.end(s, bottom).x}
				}
			}
		}
	}
}

// snap is the slant, in pixels, that is only rounding.
const snap = 0.05

// meeting is where segment s would best stand upright: a port that is alone on
// its side stays in the middle, if the other is not.
func (d *diagram) meeting(s int32) float64 {
	above, below := len(d.end(s, top).sides[bottom]), len(d.end(s, bottom).sides[top])
	return num.Lerp(d.portX(s, top), d.portX(s, bottom), float64(above)/float64(above+below))
}

// portRoom is the range of x open to the port at one end of segment s, which is
// number i on its side.
func (d *diagram) portRoom(s int32, end, i int) (lo, hi float64) {
	v, x := d.end(s, end), d.portX(s, end)
	if v.kind != box || d.segments[s].shared[end] {
		return x, x
	}
	reach, beside := d.portRange(d.segments[s].ends[end]), v.sides[1-end]
	lo, hi = max(v.x-reach, x-portPitch), min(v.x+reach, x+portPitch)
	if i > 0 {
		lo = max(lo, d.portX(beside[i-1], end)+leastPitch)
	}
	if i+1 < len(beside) {
		hi = min(hi, d.portX(beside[i+1], end)-leastPitch)
	}
	return min(lo, x), max(hi, x)
}

// widenApex moves the two ports of an apex out towards the nodes that they
// come from, as far as its neighbours allow.
func (d *diagram) widenApex(id int32) {
	v := &d.vertices[id]
	lo, hi := d.leeway(id, anyVertex)
	first, second := v.sides[top][0], v.sides[top][1]
	v.left += num.Clamp(d.slant(first), 0, max(0, -lo))
	v.right += num.Clamp(-d.slant(second), 0, max(0, hi))
	d.segments[first].port[bottom], d.segments[second].port[bottom] = -v.left, v.right
	v.labelX = num.Half(v.right - v.left)
}

func anyVertex(int32) bool { return true }

// leeway is how far vertex v can move left (below zero) and right, before it
// meets a neighbour that blocks it.
func (d *diagram) leeway(id int32, blocks func(int32) bool) (lo, hi float64) {
	v := &d.vertices[id]
	row := d.rows[v.row].vertices
	lo, hi = math.Inf(-1), math.Inf(1)
	if v.pos > 0 && blocks(row[v.pos-1]) {
		lo = d.vertices[row[v.pos-1]].x + d.separation(row[v.pos-1], id) - v.x
	}
	if int(v.pos)+1 < len(row) && blocks(row[v.pos+1]) {
		hi = d.vertices[row[v.pos+1]].x - d.separation(id, row[v.pos+1]) - v.x
	}
	return lo, hi
}
