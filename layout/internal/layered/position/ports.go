package position

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// spreadPorts sets the free ports evenly about the middle of each side, and further
// apart where they have labels.
func (d placer) spreadPorts() {
	for v := range int32(len(d.Boxes)) {
		for side, segments := range d.Vertices[v].Sides {
			if d.Ports != nil {
				segments = slices.DeleteFunc(slices.Clone(segments), func(s int32) bool { return d.SegmentPort(s, 1-side).Fixed() })
			}
			pitch := float64(model.PortPitch)
			for _, s := range segments {
				if label := d.SegmentRule(s, 1-side).Label; label.W > 0 {
					pitch = max(pitch, label.W+3*model.LabelGap)
				}
			}
			steps := float64(len(segments) - 1)
			half := min(d.PortRange(v)/max(1, steps), num.Half(pitch))
			for i, s := range segments {
				d.Segments[s].Port[1-side] = num.Mul(half, float64(2*i)-steps)
			}
		}
	}
}

// slidePorts makes a segment upright where its ports can slide that far.
func (d placer) slidePorts() {
	at := make([]int32, len(d.Segments)) // each one's place at its bottom end
	for v := range d.Boxes {
		for i, s := range d.Vertices[v].Sides[top] {
			at[s] = int32(i)
		}
	}
	for r := range d.Rows {
		for _, v := range d.Rows[r].Vertices {
			for i, s := range d.Vertices[v].Sides[bottom] {
				lo, hi := d.portRoom(s, top, i)
				lo2, hi2 := d.portRoom(s, bottom, int(at[s]))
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

// roundSlideShare is how far a port on a round shape may slide, as a share of the ports' range.
const roundSlideShare = 0.3

// portRoom is the range of x open to the port at one end of segment s, which is
// number i on its side.
func (d placer) portRoom(s int32, end, i int) (lo, hi float64) {
	v, x := d.End(s, end), d.PortX(s, end)
	if v.Kind != model.Box || d.Segments[s].Shared[end] || d.SegmentPort(s, end).Fixed() {
		return x, x
	}
	if group := d.SegmentRule(s, end).Group; group != model.Root && d.FrameRow(group, 1-end) == v.Row {
		return d.roomOnOutline(s, end, group)
	}
	reach, beside := d.PortRange(d.Segments[s].Ends[end]), v.Sides[1-end]
	slide := float64(model.PortPitch)
	if d.Node(d.Segments[s].Ends[end]).Round { // on which an edge that misses the middle looks astray
		slide = min(slide, num.Mul(reach, roundSlideShare))
	}
	lo, hi = max(v.X-reach, x-slide), min(v.X+reach, x+slide)
	if i > 0 {
		lo = max(lo, d.PortX(beside[i-1], end)+model.LeastPitch)
	}
	if i+1 < len(beside) {
		hi = min(hi, d.PortX(beside[i+1], end)-model.LeastPitch)
	}
	return min(lo, x), max(hi, x)
}

// roomOnOutline is portRoom for an end that is cut off at the top or bottom of a
// group: all of that side, between the segments next to it.
func (d placer) roomOnOutline(s int32, end int, group int32) (lo, hi float64) {
	left, right := d.sides(group)
	x := d.PortX(s, end)
	lo, hi = left+model.GroupPadding, right-model.GroupPadding
	for _, v := range d.Rim(group, 1-end) {
		for _, t := range d.Vertices[v].Sides[1-end] {
			if other := d.PortX(t, end); t != s && other <= x {
				lo = max(lo, other+model.PortPitch)
			} else if t != s {
				hi = min(hi, other-model.PortPitch)
			}
		}
	}
	return min(lo, x), max(hi, x)
}
