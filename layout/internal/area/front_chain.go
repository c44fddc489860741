package area

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/heap"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// frontChain places circles in turn, each against two neighbours on the rim of those
// before, where that is nearest the origin (Wang, Wang, Dai and Wang, "Visualization
// of large hierarchical data by circle packing", 2006).
func frontChain(ctx context.Context, circles []scene.Circle) error {
	if len(circles) < 2 {
		return nil
	}
	circles[0].Center.X, circles[1].Center.X = -circles[1].Radius, circles[0].Radius
	f := front{circles: circles, next: make([]int32, len(circles)), previous: make([]int32, len(circles)), largest: make([]float64, len(circles))}
	var largest float64
	for i, c := range slices.Backward(circles) {
		largest = max(largest, c.Radius)
		f.largest[i] = largest
	}
	f.join(0, 1)
	f.join(1, 0)
	const circlesPerCheck = 1024 // of the context
	for i := 2; i < len(circles); i++ {
		if i%circlesPerCheck == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		f.add(int32(i))
	}
	return nil
}

// front is the counterclockwise ring of the outermost circles.
type front struct {
	circles        []scene.Circle
	next, previous []int32 // next is buried for a circle that has left the ring
	// pairs has the neighbours by their distance from the origin, and some that no longer are any.
	pairs   heap.Min[[2]int32]
	oldest  int       // the first circle that is still in the ring
	largest []float64 // the greatest radius from each circle on
}

const buried = -1

func (f *front) join(a, b int32) {
	f.next[a], f.previous[b] = b, a
	p, q := f.circles[a], f.circles[b]
	contact := p.Center.Lerp(q.Center, p.Radius/(p.Radius+q.Radius))
	f.pairs.Push(contact.Dot(contact), [2]int32{a, b})
}

func (f *front) add(i int32) {
	_, pair := f.pairs.Pop()
	for f.next[pair[0]] != pair[1] {
		_, pair = f.pairs.Pop()
	}
	a, b, c := pair[0], pair[1], &f.circles[i]
	for {
		c.Center, _ = meet(f.circles[a].Center, f.circles[b].Center, f.circles[a].Radius+c.Radius, f.circles[b].Radius+c.Radius)
		hit, ahead := f.firstHit(*c, a, b)
		if hit == buried {
			break
		}
		if ahead {
			b = hit
		} else {
			a = hit
		}
		for between := f.next[a]; between != b; {
			following := f.next[between]
			f.next[between], between = buried, following
		}
		f.next[a], f.previous[b] = b, a
	}
	f.join(a, i)
	f.join(i, b)
	for f.next[f.oldest] == buried {
		f.oldest++
	}
}

// horizon is how far the ring is followed from a new circle, in radii of its largest.
// The ring grows where it is nearest the origin, so it has no bay so deep that it
// could come back from there. Without a bound a large family takes n^1.5 steps.
const horizon = 8

// firstHit finds the circle that c overlaps and that is nearest along the ring,
// ahead of b or behind a. It returns buried for none.
func (f *front) firstHit(c scene.Circle, a, b int32) (hit int32, ahead bool) {
	far := num.Sq(horizon * f.largest[f.oldest])
	ends, walked := [2]int32{b, a}, [2]float64{f.circles[b].Radius, f.circles[a].Radius}
	links, open := [2][]int32{f.next, f.previous}, [2]bool{true, true}
	for (open[0] || open[1]) && f.next[ends[0]] != ends[1] {
		side := 0
		if !open[0] || open[1] && walked[1] < walked[0] {
			side = 1
		}
		ends[side] = links[side][ends[side]]
		other := f.circles[ends[side]]
		if overlap(c, other) {
			return ends[side], side == 0
		}
		way := other.Center.Sub(c.Center)
		walked[side], open[side] = walked[side]+other.Radius, way.Dot(way) < far
	}
	return buried, false
}
