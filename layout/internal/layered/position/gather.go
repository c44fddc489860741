package layered

import (
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// An arrowhead's size in pixels.
const (
	arrowLength = 8
	arrowWidth  = 6
)

// gatherArrows lets neighbouring edges share a port where a side of a box is
// too short for all their arrowheads, which then lie exactly on each other
// instead of running into a blot. Only edges that end there, and come from
// different nodes, can share without a loss of meaning.
func (d *diagram) gatherArrows() {
	for v := range int32(len(d.Boxes)) {
		reach := d.portRange(v)
		for side, segments := range d.vertices[v].sides {
			ports := 1 + int(min(2*reach/(arrowWidth+1), float64(len(segments))))
			if ports >= len(segments) || !d.canShare(v, segments) {
				continue
			}
			for i, s := range segments {
				port := (2*i + 1) * ports / (2 * len(segments))
				d.segments[s].port[1-side] = num.Mul(reach, float64(2*port+1-ports)/float64(max(1, ports-1)))
				d.segments[s].shared[1-side] = true
			}
		}
	}
}

func (d *diagram) canShare(v int32, segments []int32) bool {
	sources := make([]int32, len(segments))
	for i, s := range segments {
		sources[i] = d.From[d.segments[s].edge]
	}
	slices.Sort(sources)
	return !slices.Contains(sources, v) && len(slices.Compact(sources)) == len(segments)
}

// splay is how far to the side the edges of a shared port are at a distance
// from it: the ports of a side point at the box like the ribs of a fan.
func (d *diagram) splay(s int32, end int, distance float64) float64 {
	reach := max(flat, d.portRange(d.segments[s].ends[end]))
	return num.Mul(d.segments[s].port[end]/reach, min(num.Mul(math.Abs(distance), 0.5), num.Mul(d.NodeDistance, 0.4)))
}

// roundedToShaft is rounded, but keeps the line straight under its arrowhead.
func roundedToShaft(line []scene.Point, isClear func(a, b scene.Point) bool) scene.Path {
	tip, before := line[len(line)-1], line[len(line)-2]
	line[len(line)-1] = tip.Lerp(before, min(0.75, arrowLength/tip.Dist(before)))
	return rounded(line, isClear).LineTo(tip)
}
