package sankey

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
)

// The effort of the search for an order.
const (
	mostStarts   = 24
	linkBudget   = 6000 // links times starts; a larger diagram gets one start
	sweeps       = 6    // by barycentres, in each start
	siftRounds   = 6
	siftBudget   = 100_000 // links times rounds; a larger diagram gets fewer, or none
	siftDistance = 12      // places that a vertex may move up or down in one round
	siftPairs    = 16      // links on one side beyond which a vertex is left to the barycentres
	negligible   = 1e-9
)

// reduceCrossings orders the columns: barycentre sweeps and then sifting, from the given
// order and from shuffled ones. The given order stays unless another is better.
func (d *diagram) reduceCrossings(ctx context.Context) error {
	for _, column := range d.columns {
		d.settle(column)
	}
	best, least := d.snapshot(), d.crossings()
	random, starts := rng.New(1), min(max(linkBudget/max(d.links, 1), 1), mostStarts)
	for start := 0; start < starts && least > 0; start++ {
		if start > 0 {
			for _, column := range d.columns {
				rng.Shuffle(random, column)
				d.settle(column)
			}
		}
		for round := range sweeps + min(siftRounds, siftBudget/d.links) {
			if err := progress.Step(ctx, "order", start, starts); err != nil {
				return err
			}
			d.pass(ctx, (start+round)%2, round >= sweeps)
		}
		if cost := d.crossings(); cost < least-negligible {
			best, least = d.snapshot(), cost
		}
	}
	d.columns = best
	for _, column := range d.columns {
		d.settle(column)
	}
	return ctx.Err()
}

// pass reorders each column in turn, starting at one side of the diagram.
func (d *diagram) pass(ctx context.Context, side int, sifting bool) {
	for i := range d.columns {
		column := d.columns[i]
		if side == right {
			column = d.columns[len(d.columns)-1-i]
		}
		if !sifting {
			d.sortByBarycentre(column, side)
			continue
		}
		for _, v := range slices.Clone(column) {
			if ctx.Err() != nil {
				return
			}
			d.sift(column, v, side)
		}
	}
}

func (d *diagram) snapshot() [][]*vertex {
	columns := slices.Clone(d.columns)
	for i := range columns {
		columns[i] = slices.Clone(columns[i])
	}
	return columns
}

// settle numbers a column's vertices, after it has put the bars in the order of their ranks.
func (d *diagram) settle(column []*vertex) {
	var bars []*vertex
	if d.Rank != nil {
		bars = slices.DeleteFunc(slices.Clone(column), func(v *vertex) bool { return v.node == dummy })
		slices.SortFunc(bars, func(a, b *vertex) int { return cmp.Compare(d.Rank[a.node], d.Rank[b.node]) })
	}
	for i, v := range column {
		if d.Rank != nil && v.node != dummy {
			column[i], bars = bars[0], bars[1:]
		}
		column[i].place = i
	}
}

// sortByBarycentre orders a column by its neighbours on one side. A vertex with none keeps its
// place, and the dummy at the end of a return goes beside its bar.
func (d *diagram) sortByBarycentre(column []*vertex, side int) {
	keys := make([]float64, len(column)) // by place
	var moving []*vertex
	for _, v := range column {
		var sum, total float64
		for _, l := range v.links[side] {
			if !l.isTurn() {
				sum, total = sum+num.Mul(l.cost, float64(l.other(v).place)), total+l.cost
			}
		}
		keys[v.place] = sum / total
		if total > 0 {
			moving = append(moving, v)
		}
	}
	slices.SortStableFunc(moving, func(a, b *vertex) int { return cmp.Compare(keys[a.place], keys[b.place]) })
	follows := func(v *vertex) bool { return v.node == dummy && v.links[side][0].isTurn() }
	sorted := make([]*vertex, 0, len(column))
	for _, v := range column {
		if !math.IsNaN(keys[v.place]) {
			v, moving = moving[0], moving[1:]
		}
		if follows(v) {
			continue
		}
		at := len(sorted)
		sorted = append(sorted, v)
		for _, l := range v.links[side] {
			if end := l.ends[1]; l.isTurn() && end.place < v.place {
				sorted = slices.Insert(sorted, at, end)
			} else if l.isTurn() {
				sorted = append(sorted, end)
			}
		}
	}
	copy(column, sorted)
	d.settle(column)
}

// sift moves a vertex to the nearby place where it crosses least. It also takes a move that
// gains nothing, upward or downward by turns, so that a crossing can slide along a chain and off it.
func (d *diagram) sift(column []*vertex, v *vertex, turn int) {
	best, least := v.place, 0.0
	for _, step := range [2]int{1 - 2*turn, 2*turn - 1} {
		change := 0.0
		for k := 1; k <= siftDistance; k++ {
			at := v.place + k*step
			if at < 0 || at >= len(column) || !d.mayPass(v, column[at]) {
				break
			}
			change += passingCost(v, column[at], step)
			if change < least+negligible {
				best, least = at, change
			}
		}
	}
	for v.place != best {
		next := column[v.place+cmp.Compare(best, v.place)]
		column[v.place], column[next.place] = next, v
		v.place, next.place = next.place, v.place
	}
}

func (d *diagram) mayPass(v, w *vertex) bool {
	crowded := func(v *vertex) bool { return max(len(v.links[left]), len(v.links[right])) > siftPairs }
	return (d.Rank == nil || v.node == dummy || w.node == dummy) && !crowded(v) && (!crowded(w) || v.node == dummy)
}

// passingCost is what the crossings gain when v passes w, downward if step is 1 and upward if it is -1.
func passingCost(v, w *vertex, step int) (change float64) {
	for side := range v.links {
		for _, a := range v.links[side] {
			p := a.other(v)
			for _, b := range w.links[side] {
				q := b.other(w)
				var sign int // 1 if the two cross afterwards, -1 if they did before, for a downward step
				switch {
				case a.isTurn() == b.isTurn():
					if !a.isTurn() {
						sign = cmp.Compare(q.place, p.place)
					}
				case a.isTurn(): // which crosses the links of the vertices between its ends
					sign = cmp.Compare(w.place, p.place)
				case q != v:
					sign = cmp.Compare(q.place, w.place)
				}
				change += num.Mul(float64(sign*step), num.Mul(a.cost, b.cost))
			}
		}
	}
	return change
}

// crossings is the cost of the present order, without that of turns with each other.
func (d *diagram) crossings() (cost float64) {
	for c, column := range d.columns {
		cost += turnCrossings(column, left) + turnCrossings(column, right)
		if c+1 == len(d.columns) {
			break
		}
		// A Fenwick tree over the next column, from its foot, sums the links so far that end below a place.
		n := len(d.columns[c+1])
		below := make([]float64, n+1)
		for _, v := range column {
			for _, l := range v.links[right] {
				for i := n - l.ends[1].place - 1; !l.isTurn() && i > 0; i -= i & -i {
					cost += num.Mul(l.cost, below[i])
				}
			}
			for _, l := range v.links[right] {
				for i := n - l.ends[1].place; !l.isTurn() && i <= n; i += i & -i {
					below[i] += l.cost
				}
			}
		}
	}
	return cost
}

// turnCrossings is the cost of the turns on one side of a column with the links that they enclose.
func turnCrossings(column []*vertex, side int) (cost float64) {
	var open float64 // the turns that pass the vertex at hand
	for _, v := range column {
		var passing, opened float64
		for _, l := range v.links[side] {
			switch {
			case !l.isTurn():
				passing += l.cost
			case l.other(v).place > v.place:
				opened += l.cost
			default:
				open -= l.cost
			}
		}
		cost += num.Mul(open, passing)
		open += opened
	}
	return cost
}
