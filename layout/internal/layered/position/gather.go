package position

import (
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// gatherArrows lets neighbouring edges share a port where a side of a box is
// too short for all their arrowheads, which then lie exactly on each other
// instead of running into a blot. Only edges that end there, and come from
// different nodes, can share without a loss of meaning.
func (d placer) gatherArrows() {
	for v := range int32(len(d.Boxes)) {
		reach := d.PortRange(v)
		for side, segments := range d.Vertices[v].Sides {
			ports := 1 + int(min(2*reach/(model.ArrowWidth+1), float64(len(segments))))
			if ports >= len(segments) || !d.canShare(v, segments) {
				continue
			}
			for i, s := range segments {
				port := (2*i + 1) * ports / (2 * len(segments))
				d.Segments[s].Port[1-side] = num.Mul(reach, float64(2*port+1-ports)/float64(max(1, ports-1)))
				d.Segments[s].Shared[1-side] = true
			}
		}
	}
}

func (d placer) canShare(v int32, segments []int32) bool {
	sources := make([]int32, len(segments))
	for i, s := range segments {
		e := d.Segments[s].Edge
		if d.Edge(e).Ends[model.To] != (model.EndRule{}) {
			return false
		}
		sources[i] = d.From[e]
	}
	slices.Sort(sources)
	return !slices.Contains(sources, v) && len(slices.Compact(sources)) == len(segments)
}
