package bundle

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// An edge is compared with window others on either side of it along a space-filling
// curve, and drawn by the mostPartners that are most like it. So time is linear.
const (
	window       = 600
	mostPartners = 32
	edgesPerTask = 128
)

// The simulation. Each cycle doubles the segments of every edge, and takes fewer steps.
const (
	cycles     = 4 // for 16 segments
	firstSteps = 36
	// stiffness is an edge's tension, against a pull of 1 along its length by a twin.
	stiffness = 0.25
	// A partner pulls with the same force from any distance, but less within a share of the
	// edge's length that is softness at first, and is halved in each cycle.
	softness = 0.04
	damping  = 0.6
)

// Force treats edges as elastic lines that attract those of like direction, length and
// place (after Holten and van Wijk, "Force-directed edge bundling for graph
// visualization", 2009). Threshold is the least compatibility, from 0 to 1.
//
// Each step moves a point towards where its forces would balance if their weights
// stayed as they are. That needs no step size, and cannot oscillate.
func Force(ctx context.Context, pos []scene.Point, edges []Edge, threshold float64) ([][]scene.Point, error) {
	lines, courses := make([]line, len(edges)), make([][]scene.Point, len(edges))
	for i, e := range edges {
		from, to := pos[e.From], pos[e.To]
		lines[i], courses[i] = line{from.Lerp(to, 0.5), to.Sub(from), from.Dist(to)}, []scene.Point{from, to}
	}
	// In the curve's order, an edge's partners lie near it in memory.
	order := zOrder(lines)
	lines, courses = index.Pick(lines, order), index.Pick(courses, order)
	partners, err := findPartners(ctx, lines, order, threshold)
	next, steps, soft := make([][]scene.Point, len(edges)), firstSteps, softness
	for cycle := 0; cycle < cycles && err == nil; cycle++ {
		for i := range courses {
			courses[i] = halved(courses[i])
			next[i] = slices.Clone(courses[i])
		}
		err = progress.Step(ctx, "bundle", cycle, cycles)
		for step := 0; step < steps && err == nil; step++ {
			err = par.Chunks(ctx, len(edges), edgesPerTask, func(lo, hi int) {
				for i := lo; i < hi; i++ {
					relax(next[i], courses[i], courses, partners[i], lines[i].length, soft)
				}
			})
			courses, next = next, courses
		}
		steps, soft = steps*2/3, num.Half(soft)
	}
	if err != nil {
		return nil, err
	}
	byEdge := make([][]scene.Point, len(edges))
	for i, course := range courses {
		if len(partners[i]) == 0 {
			course = []scene.Point{course[0], course[len(course)-1]}
		}
		byEdge[order[i]] = course
	}
	return byEdge, nil
}

// relax writes an edge's course after one step.
func relax(next, course []scene.Point, courses [][]scene.Point, partners []partner, length, soft float64) {
	if len(partners) == 0 {
		return
	}
	last := len(course) - 1
	spring, near := num.Mul(stiffness, float64(last*last))/length, num.Sq(num.Mul(soft, length))
	var sums [1 << cycles]scene.Point
	var weights [1 << cycles]float64
	for k := 1; k < last; k++ {
		sums[k], weights[k] = course[k-1].Add(course[k+1]).Scale(spring), spring+spring
	}
	// One partner after the other, so that its course is read in a row and no sum waits for the last.
	for _, other := range partners {
		theirs, facing, step := courses[other.place], 1, 1
		if other.opposite {
			facing, step = last-1, -1
		}
		for k := 1; k < last; k, facing = k+1, facing+step {
			q := theirs[facing]
			way := q.Sub(course[k])
			pull := other.compatibility / math.Sqrt(way.Dot(way)+near)
			sums[k], weights[k] = sums[k].Add(q.Scale(pull)), weights[k]+pull
		}
	}
	for k := 1; k < last; k++ {
		next[k] = course[k].Lerp(sums[k].Scale(1/weights[k]), damping)
	}
}

// line is an edge before it bends.
type line struct {
	middle, way scene.Point
	length      float64
}

// partner is an edge that attracts another.
type partner struct {
	place, edge   int // along the curve, and among the edges as given, which breaks ties
	compatibility float64
	opposite      bool
}

// findPartners takes the lines in their order along the curve.
func findPartners(ctx context.Context, lines []line, order []int, threshold float64) ([][]partner, error) {
	partners := make([][]partner, len(lines))
	return partners, par.Chunks(ctx, len(lines), edgesPerTask, func(lo, hi int) {
		found := make([]partner, 0, mostPartners+1)
		for k := lo; k < hi; k++ {
			found = found[:0]
			own, least := lines[k], threshold
			// From the nearest outward: the best come early, and most others fail a cheap test.
			for i := range 2 * window {
				j := k + (i/2+1)*(i%2*2-1)
				if j < 0 || j >= len(lines) {
					continue
				}
				if c := compatibility(own, lines[j], threshold, least); c > 0 {
					found = withPartner(found, partner{j, order[j], c, own.way.Dot(lines[j].way) < 0})
				}
				if len(found) == mostPartners {
					least = found[mostPartners-1].compatibility
				}
			}
			partners[k] = slices.Clone(found)
		}
	})
}

// withPartner adds one to a list of the best, which has the most compatible first.
func withPartner(best []partner, p partner) []partner {
	at, _ := slices.BinarySearchFunc(best, p, func(a, b partner) int {
		return cmp.Or(cmp.Compare(b.compatibility, a.compatibility), cmp.Compare(a.edge, b.edge))
	})
	return slices.Insert(best, at, p)[:min(len(best)+1, mostPartners)]
}

// compatibility is the product of how alike two edges are in angle, scale and
// position, and how well they see each other. It is 0 below least, which is the
// threshold or more.
func compatibility(p, q line, threshold, least float64) float64 {
	shorter, longer, mean := min(p.length, q.length), max(p.length, q.length), num.Half(p.length+q.length)
	c := math.Abs(p.way.Dot(q.way)) / (p.length * q.length)
	if !(c > threshold) || c < least { // or an edge has no length
		return 0
	}
	c *= 2 / (mean/shorter + longer/mean)
	c *= mean / (mean + p.middle.Dist(q.middle))
	if c < least {
		return 0
	}
	c *= min(visibility(p, q), visibility(q, p))
	if c < least {
		return 0
	}
	return c
}

// visibility is 1 if q's shadow on the line of p is centred on p, and 0 if it ends before p's middle.
func visibility(p, q line) float64 {
	return max(1-math.Abs(num.Mul(2, q.middle.Sub(p.middle).Dot(p.way))/q.way.Dot(p.way)), 0)
}

// zOrder sorts the lines by the Morton codes of their middles.
func zOrder(lines []line) []int {
	const bits = 15
	middles := make([]scene.Point, len(lines))
	for i, l := range lines {
		middles[i] = l.middle
	}
	bounds := scene.Bounds(middles...)
	side, codes := cmp.Or(max(bounds.Size().W, bounds.Size().H), 1), make([]int, len(lines))
	for i, p := range middles {
		cell := p.Sub(bounds.Min).Scale((1<<bits - 1) / side)
		for bit := range bits {
			codes[i] |= (int(cell.X)>>bit&1 | int(cell.Y)>>bit&1<<1) << (2 * bit)
		}
	}
	order := index.UpTo[int](len(lines))
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(codes[i], codes[j]) })
	return order
}
