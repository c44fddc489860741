package position

import (
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// spreadPorts sets the ports evenly about the middle of each side.
func (d placer) spreadPorts() {
	for v := range int32(len(d.Vertices)) {
		for side, segments := range d.Vertices[v].Sides {
			if len(segments) < 2 {
				continue
			}
			steps := float64(len(segments) - 1)
			half := d.PortRange(v) / steps
			if d.Vertices[v].Kind == model.Box {
				half = min(half, model.PortPitch/2)
			}
			for i, s := range segments {
				d.Segments[s].Port[1-side] = num.Mul(half, float64(2*i)-steps)
			}
		}
	}
}

// slidePorts makes a segment upright where its ports can slide that far.
func (d placer) slidePorts() {
	for v := range int32(len(d.Vertices)) {
		if d.Vertices[v].Kind == model.Apex {
			d.widenApex(v)
		}
	}
	for r := range d.Rows {
		segments := d.Channel(r, bottom)
		at := make(map[int32]int, len(segments)) // each one's place at its bottom end
		for _, s := range segments {
			if beside := d.End(s, bottom).Sides[top]; beside[0] == s {
				for j, t := range beside[1:] {
					at[t] = j + 1
				}
			}
		}
		for _, v := range d.Rows[r].Vertices {
			for i, s := range d.Vertices[v].Sides[bottom] {
				lo, hi := d.portRoom(s, top, i)
				lo2, hi2 := d.portRoom(s, bottom, at[s])
				lo, hi = max(lo, lo2), min(hi, hi2)
				if lo <= hi+snap {
					x := num.Clamp(d.meeting(s), lo, hi)
					d.Segments[s].Port = [2]float64{x - d.End(s, top).X, x - d.End(s, bottom).X}
				}
			}
		}
	}
}

// meeting is where segment s would best stand upright: a port that is alone on
// its side stays in the middle, if the other is not.
func (d placer) meeting(s int32) float64 {
	above, below := len(d.End(s, top).Sides[bottom]), len(d.End(s, bottom).Sides[top])
	return num.Lerp(d.PortX(s, top), d.PortX(s, bottom), float64(above)/float64(above+below))
}

// portRoom is the range of x open to the port at one end of segment s, which is
// number i on its side.
func (d placer) portRoom(s int32, end, i int) (lo, hi float64) {
	v, x := d.End(s, end), d.PortX(s, end)
	if v.Kind != model.Box || d.Segments[s].Shared[end] {
		return x, x
	}
	reach, beside := d.PortRange(d.Segments[s].Ends[end]), v.Sides[1-end]
	lo, hi = max(v.X-reach, x-model.PortPitch), min(v.X+reach, x+model.PortPitch)
	if i > 0 {
		lo = max(lo, d.PortX(beside[i-1], end)+model.LeastPitch)
	}
	if i+1 < len(beside) {
		hi = min(hi, d.PortX(beside[i+1], end)-model.LeastPitch)
	}
	return min(lo, x), max(hi, x)
}

// widenApex moves the two ports of an apex out towards the nodes that they
// come from, as far as its neighbours allow.
func (d placer) widenApex(id int32) {
	v := &d.Vertices[id]
	lo, hi := d.Leeway(id, model.AnyVertex)
	first, second := v.Sides[top][0], v.Sides[top][1]
	v.Left += num.Clamp(d.Slant(first), 0, max(0, -lo))
	v.Right += num.Clamp(-d.Slant(second), 0, max(0, hi))
	d.Segments[first].Port[bottom], d.Segments[second].Port[bottom] = -v.Left, v.Right
	v.LabelX = num.Half(v.Right - v.Left)
}
