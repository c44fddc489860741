package radial

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// clearance is the room that each of n nodes should have at least, as a share
// of the outer radius: about a mark in a figure of usual size, but no more than
// would let all nodes share the outer ring.
func clearance(n int) float64 { return min(0.034, fullTurn/float64(n)) }

// spread turns nodes as little as it can so that those of one group with about
// the same radius keep apart, within the group's arc.
//
// It cuts the disc into bands, in turn at two sets of radii, so that any two
// nodes less than half a band apart meet in one. Rings that have their clearance
// leave each other alone.
func spread(ctx context.Context, g *adj.Graph, angles, radii []float64, group []int, arcs []Arc) error {
	if len(radii) < 2 {
		return nil
	}
	// More room than a usual edge is long would fold a chain into a zigzag.
	outer := slices.Max(radii)
	gap := min(clearance(len(radii)), 0.9*usualEdge(g, polar(radii, angles))/outer)
	nodes := slices.DeleteFunc(index.UpTo[int](len(radii)), func(v int) bool { return radii[v] == 0 })
	slices.SortFunc(nodes, func(u, v int) int {
		return cmp.Or(group[u]-group[v], cmp.Compare(radii[u], radii[v]), u-v)
	})
	const passes = 16
	for pass, moved := 0, math.Inf(1); pass < passes && (pass < 4 || moved > gap/10); pass++ {
		// One set of bands undoes what the other did if both keep asking for more than is needed.
		offset, rooms := num.Half(float64(pass%2)), []float64{1}
		if moved = 0; pass < 2 {
			rooms = []float64{2, 1.6, 1.3, 1}
		}
		band := func(v int) float64 { return math.Floor(radii[v]/outer/(1.5*gap) + offset) }
		near := func(u, v int) bool {
			return group[u] == group[v] && band(u) == band(v) && (radii[v]-radii[u])/outer < gap
		}
		for _, run := range runs(nodes, near) {
			if err := ctx.Err(); err != nil {
				return err
			}
			moved += spreadBand(angles, slices.Clone(run), arcs[group[run[0]]], gap*(outer/radii[run[0]]), rooms)
		}
	}
	return nil
}

// usualEdge is the median length of the edges that have any, or +Inf if none has.
func usualEdge(g *adj.Graph, pos []scene.Point) float64 {
	lengths := []float64{math.Inf(1)}
	for v, p := range pos {
		for _, u := range g.Neighbours(v) {
			if length := p.Dist(pos[u]); int(u) > v && length > 0 {
				lengths = append(lengths, length)
			}
		}
	}
	slices.Sort(lengths)
	return lengths[(len(lengths)-1)/2]
}

// runs cuts nodes wherever two that follow each other are not alike.
func runs(nodes []int, alike func(u, v int) bool) [][]int {
	var all [][]int
	first := 0
	for i, v := range nodes {
		if i+1 == len(nodes) || !alike(v, nodes[i+1]) {
			all, first = append(all, nodes[first:i+1]), i+1
		}
	}
	return all
}

// spreadBand keeps the nodes in their order and an angle of gap apart, or as
// near to that as the arc allows. It widens the gap by the first of rooms that
// moves them little, or else by the last, and returns how far they turned in all.
func spreadBand(angles []float64, nodes []int, arc Arc, gap float64, rooms []float64) (moved float64) {
	if arc == circle {
		arc = cutOpen(angles, nodes)
	}
	sortByAngle(angles, nodes)
	count := float64(len(nodes))
	spaced := make([]float64, len(nodes))
	for _, room := range rooms {
		for i, v := range nodes {
			spaced[i] = angles[v]
		}
		space(spaced, arc, min(room*gap, arc.span()/count))
		moved = 0
		for i, v := range nodes {
			moved += math.Abs(spaced[i] - angles[v])
		}
		if moved <= gap*count {
			break
		}
	}
	for i, v := range nodes {
		angles[v] = spaced[i]
	}
	return moved
}

// space moves ascending angles as little as it can, in least squares, so that
// they are gap apart and half as far from the ends of the arc.
func space(angles []float64, arc Arc, gap float64) {
	// Less the gaps before them, the angles need only ascend.
	before := func(i int) float64 { return num.Mul(gap, float64(i)+0.5) }
	for i := range angles {
		angles[i] -= before(i)
	}
	makeAscending(angles)
	last := arc.To - num.Mul(gap, float64(len(angles)))
	for i, angle := range angles {
		angles[i] = num.Clamp(angle, arc.From, last) + before(i)
	}
}

// cutOpen returns the full turn that starts in the widest gap between the
// nodes, and rewrites their angles to lie in it.
func cutOpen(angles []float64, nodes []int) Arc {
	wrap := func(from float64) {
		for _, v := range nodes {
			angles[v] -= num.Mul(fullTurn, math.Floor((angles[v]-from)/fullTurn))
		}
	}
	wrap(0)
	sortByAngle(angles, nodes)
	var widest Arc
	before := angles[nodes[len(nodes)-1]] - fullTurn
	for _, v := range nodes {
		if gap := (Arc{before, angles[v]}); gap.span() > widest.span() {
			widest = gap
		}
		before = angles[v]
	}
	wrap(widest.middle())
	return Arc{widest.middle(), widest.middle() + fullTurn}
}

func sortByAngle(angles []float64, nodes []int) {
	slices.SortFunc(nodes, func(u, v int) int { return cmp.Or(cmp.Compare(angles[u], angles[v]), u-v) })
}

// makeAscending replaces values by the ascending sequence nearest to them in
// least squares, by pooling adjacent violators.
func makeAscending(values []float64) {
	type pool struct {
		sum   float64
		count int
	}
	mean := func(p pool) float64 { return p.sum / float64(p.count) }
	var pools []pool
	for _, value := range values {
		p := pool{value, 1}
		for len(pools) > 0 && mean(pools[len(pools)-1]) > mean(p) {
			last := pools[len(pools)-1]
			p, pools = pool{p.sum + last.sum, p.count + last.count}, pools[:len(pools)-1]
		}
		pools = append(pools, p)
	}
	for _, p := range pools {
		for i := range p.count {
			values[i] = mean(p)
		}
		values = values[p.count:]
	}
}
