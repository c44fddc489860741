package position

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
)

// center moves nodes to the middle of their neighbours, as far as there is
// room. A least sum of slants is the same anywhere between two children, and
// leaves the parent above one of them. Vertices that are rightly in line move
// together.
func (d placer) center(ctx context.Context) error {
	const rounds = 40
	stacks, stackOf := d.stacks()
	for round := range rounds {
		var most float64
		for i := range stacks {
			if round%2 == 1 {
				i = len(stacks) - 1 - i
			}
			move := d.centerMove(stacks[i], func(v int32) bool { return stackOf[v] != int32(i) })
			for _, v := range stacks[i] {
				d.Vertices[v].X += move
			}
			most = max(most, math.Abs(move))
		}
		if err := progress.Step(ctx, "coordinates", round, rounds); err != nil || most < snap {
			return err
		}
	}
	return nil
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
	return stacks, stackOf
}

// inLine reports whether segment s is upright and should stay so: it is part
// of a long edge, or the middle one at both its ends.
func (d placer) inLine(s int32) bool {
	if math.Abs(d.Slant(s)) > snap {
		return false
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
					weight = num.Sq(num.Sq(weight))
					sum += num.Mul(weight, d.PortX(s, side)-d.PortX(s, 1-side))
					weights += weight
				}
			}
		}
	}
	if weights == 0 {
		return 0
	}
	return num.Clamp(sum/weights, min(lo, 0), max(hi, 0))
}
