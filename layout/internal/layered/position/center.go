package position

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// center moves nodes to the middle of their neighbours, as far as there is
// room. A least sum of slants is the same anywhere between two children, and
// leaves the parent above one of them. Vertices that are rightly in line move
// together, with the nodes that only a flat edge holds, and so does a group.
func (d placer) center(ctx context.Context) error {
	// A very large drawing gets fewer rounds, since no one sees its nodes off centre.
	const mostRounds, leastRounds, mostMoves = 40, 2, 600_000
	rounds := max(leastRounds, min(mostRounds, mostMoves/len(d.Vertices)))
	stacks, stackOf := d.stacks()
	for round := range rounds {
		var most float64
		for i := range stacks {
			if round%2 == 1 {
				i = len(stacks) - 1 - i
			}
			most = max(most, d.centerStack(stacks[i], func(v int32) bool { return stackOf[v] != int32(i) }))
		}
		for g := int32(1); int(g) < len(d.Frames); g++ {
			if members, free := d.members(g); free {
				most = max(most, d.centerStack(members, func(v int32) bool { return !d.inFrame(g, v) }))
			}
		}
		if err := progress.Step(ctx, "coordinates", round, rounds); err != nil || most < snap {
			return err
		}
	}
	return nil
}

// centerStack centres some vertices as one, and returns how far they moved.
func (d placer) centerStack(stack []int32, outside func(int32) bool) float64 {
	move := d.centerMove(stack, outside)
	for _, v := range stack {
		d.Vertices[v].X += move
	}
	return math.Abs(move)
}

// stacks groups the vertices that segments in line hold together.
func (d placer) stacks() (stacks [][]int32, stackOf []int32) {
	stackOf = make([]int32, len(d.Vertices))
	for _, row := range d.Rows {
		for _, v := range row.Vertices {
			stackOf[v] = int32(len(stacks))
			for _, s := range d.Vertices[v].Sides[top] {
				if d.inLine(s) {
					stackOf[v] = stackOf[d.Segments[s].Ends[top]]
				}
			}
			if int(stackOf[v]) == len(stacks) {
				stacks = append(stacks, nil)
			}
			stacks[stackOf[v]] = append(stacks[stackOf[v]], v)
		}
	}
	for _, f := range d.Flats {
		for end, v := range f.Ends {
			if holder := f.Ends[1-end]; d.idle(v) && int(holder) < len(d.Boxes) && !d.idle(holder) && len(stacks[stackOf[v]]) == 1 {
				stacks[stackOf[v]], stackOf[v] = nil, stackOf[holder]
				stacks[stackOf[v]] = append(stacks[stackOf[v]], v)
			}
		}
	}
	return stacks, stackOf
}

// idle reports whether v is a node that has no segments.
func (d placer) idle(v int32) bool {
	return int(v) < len(d.Boxes) && d.Vertices[v].Sides[top] == nil && d.Vertices[v].Sides[bottom] == nil
}

// inLine reports whether segment s is upright and should stay so: it is part
// of a long edge, or joins two fixed ports, or is the heaviest or the middle one at both its ends.
func (d placer) inLine(s int32) bool {
	if math.Abs(d.Slant(s)) > snap {
		return false
	}
	if d.outweighs(s) || d.SegmentPort(s, top).Fixed() && d.SegmentPort(s, bottom).Fixed() {
		return true
	}
	for end := range 2 {
		beside, other := d.End(s, end).Sides[1-end], d.End(s, 1-end)
		long := other.Passes() && d.End(other.Sides[1-end][0], 1-end).Passes()
		if !long && (len(beside)%2 == 0 || beside[len(beside)/2] != s) {
			return false
		}
	}
	return true
}

// outweighs reports whether segment s is heavier than another at its ends, and lighter than none.
func (d placer) outweighs(s int32) (heavier bool) {
	const mostCompared = 16 // in a wider fan, no one edge stands out
	weight := d.Edge(d.Segments[s].Edge).Weight
	for end := 0; end < 2 && d.Edges != nil; end++ {
		beside := d.End(s, end).Sides[1-end]
		for _, t := range beside[:min(len(beside), mostCompared)] {
			other := d.Edge(d.Segments[t].Edge).Weight
			if other > weight {
				return false
			}
			heavier = heavier || other < weight
		}
	}
	return heavier
}

// idleMove is how far to move a vertex that has no segments to follow: the label
// of a turn to the middle of its neighbours, and a node to the middle of its group.
func (d placer) idleMove(id int32, lo, hi float64) float64 {
	switch v := &d.Vertices[id]; {
	case v.Kind == model.TurnLabel:
		return num.Half(lo + hi)
	case v.Kind == model.Box && d.Node(id).Group != model.Root:
		left, right := d.sides(d.Node(id).Group)
		return num.Clamp(num.Half(left+right)-v.X, min(lo, 0), max(hi, 0))
	}
	return 0
}

// centerMove is how far to move a stack. Each side of a vertex draws it to
// the middle of its segments that lead outside, and a fan draws far more than
// a single segment, so that a parent ends up centred over its children.
func (d placer) centerMove(stack []int32, outside func(int32) bool) float64 {
	lo, hi := math.Inf(-1), math.Inf(1)
	var sum, weights float64
	for _, v := range stack {
		left, right := d.Leeway(v, outside)
		lo, hi = max(lo, left), min(hi, right)
		for side, segments := range d.Vertices[v].Sides {
			for _, s := range segments {
				if outside(d.Segments[s].Ends[side]) {
					weight := float64(min(len(segments), 2))
					weight = num.Mul(num.Sq(num.Sq(weight)), d.Edge(d.Segments[s].Edge).Weight)
					sum += num.Mul(weight, d.PortX(s, side)-d.PortX(s, 1-side))
					weights += weight
				}
			}
		}
	}
	if weights == 0 && len(stack) == 1 {
		return d.idleMove(stack[0], lo, hi)
	}
	if weights == 0 {
		return 0
	}
	return num.Clamp(sum/weights, min(lo, 0), max(hi, 0))
}
