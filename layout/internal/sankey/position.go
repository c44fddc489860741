package sankey

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
)

const (
	leastBar = 1 // the height of a bar that weighs next to nothing
	// Shares of the gap between bars.
	dummyGap = 0.15 // between two dummies
	turnGap  = 0.5  // around a turn, and its inner radius
	// The most that each may take of the drawing's height or width.
	gapsShare, turnsShare, barsShare = 0.6, 0.4, 0.25
	// fullShare is how much of its room the fullest column takes. The rest lets flows run level.
	fullShare = 0.94
	// Relaxations are fewer in a large diagram, whose links times relaxations keep to a budget.
	mostRelaxations, leastRelaxations, relaxationBudget = 40, 6, 1_000_000
)

func (d *diagram) height(v *vertex) float64 {
	if v.node == dummy {
		return num.Mul(v.weight, d.scale)
	}
	return max(num.Mul(v.weight, d.scale), min(leastBar, d.Gap/4))
}

// gapShare is the room between neighbours in a column, in gaps.
func gapShare(a, b *vertex) float64 {
	if a.node == dummy && b.node == dummy {
		return dummyGap
	}
	return 1
}

// chooseScale makes ribbons as wide as the fullest column and the turns allow.
func (d *diagram) chooseScale() {
	gaps, weights := make([]float64, len(d.columns)), make([]float64, len(d.columns))
	var turns, turnWeight float64
	for c, column := range d.columns {
		for i, v := range column {
			weights[c] += v.weight
			if i > 0 {
				gaps[c] += gapShare(column[i-1], v)
			}
		}
		turns += d.nestTurns(column, left, 0, 1) + d.nestTurns(column, right, 0, 1)
		turnWeight += d.nestTurns(column, left, 1, 0) + d.nestTurns(column, right, 1, 0)
	}
	room := num.Mul(d.Size.W, turnsShare)
	d.Gap = min(d.Gap, d.Size.H*gapsShare/slices.Max(gaps), room/2/(turns*turnGap))
	d.BarWidth = min(d.BarWidth, d.Size.W*barsShare/float64(len(d.columns)))
	d.scale = (room - num.Mul(turns*turnGap, d.Gap)) / turnWeight
	for c := range d.columns {
		d.scale = min(d.scale, (d.Size.H-num.Mul(gaps[c], d.Gap))*fullShare/weights[c])
	}
	if !num.Finite(d.scale) { // nothing flows
		d.scale = 0
	}
}

// nestTurns sets the reach of the turns on one side of a column, each outside the shorter ones
// that it would meet, and returns the room that they take.
func (d *diagram) nestTurns(column []*vertex, side int, scale, gap float64) (room float64) {
	var turns []*link
	for _, v := range column {
		if l := v.links[side]; v.node == dummy && l[0].isTurn() {
			turns = append(turns, l[0])
		}
	}
	if turns == nil {
		return 0
	}
	span := func(l *link) (first, last int) {
		return min(l.ends[0].place, l.ends[1].place), max(l.ends[0].place, l.ends[1].place)
	}
	slices.SortStableFunc(turns, func(a, b *link) int {
		i, j := span(a)
		k, l := span(b)
		return cmp.Compare(j-i, l-k)
	})
	taken := make([]float64, len(column)) // how far out, beside each place
	for _, l := range turns {
		first, last := span(l)
		inner, width := slices.Max(taken[first:last+1])+gap, num.Mul(l.weight, scale)
		l.reach, room = inner+num.Half(width), max(room, inner+width)
		for i := first; i <= last; i++ {
			taken[i] = inner + width
		}
	}
	return room
}

// assignPorts stacks the links on each side of each vertex so that they do not cross there.
// Turns lie outermost, the shortest first.
func (d *diagram) assignPorts() {
	for _, column := range d.columns {
		for _, v := range column {
			key := func(l *link) (band, place int) {
				if l.isTurn() {
					return cmp.Compare(l.other(v).place, v.place), -l.other(v).place
				}
				return 0, l.other(v).place
			}
			for _, links := range v.links {
				slices.SortStableFunc(links, func(a, b *link) int {
					bandA, placeA := key(a)
					bandB, placeB := key(b)
					return cmp.Or(cmp.Compare(bandA, bandB), cmp.Compare(placeA, placeB))
				})
				var y float64
				for _, l := range links {
					width := num.Mul(l.weight, d.scale)
					l.offset[l.endAt(v)], y = y+num.Half(width), y+width
				}
				for _, l := range links { // in the middle, if this side has less
					l.offset[l.endAt(v)] += num.Half(d.height(v) - y)
				}
			}
		}
	}
}

// assignY lowers the sum over all links of weight times squared rise, a column at a time.
func (d *diagram) assignY(ctx context.Context) error {
	for _, column := range d.columns {
		wishes := make([]wish, len(column))
		for i := range wishes {
			wishes[i] = wish{num.Half(d.Size.H), 1, 1}
		}
		d.stack(column, wishes)
	}
	var wishes []wish
	relaxations := min(max(relaxationBudget/max(d.links, 1), leastRelaxations), mostRelaxations)
	for round := range relaxations {
		if err := progress.Step(ctx, "position", round, relaxations); err != nil {
			return err
		}
		for c := range d.columns {
			if round%2 == 1 {
				c = len(d.columns) - 1 - c
			}
			wishes = wishes[:0]
			for _, v := range d.columns[c] {
				wishes = append(wishes, v.wish())
			}
			d.stack(d.columns[c], wishes)
		}
	}
	return nil
}

// wish is where the top of a run of vertices would be best, and how much that matters.
type wish struct {
	top, weight float64
	count       int
}

func (v *vertex) wish() wish {
	const inertia, thinnest = 1e-9, 0.01 // the pull of where it is, and the least of a link
	sum, total := num.Mul(v.top, inertia), inertia
	for _, links := range v.links {
		for _, l := range links {
			end, pull := l.endAt(v), l.weight+thinnest
			sum, total = sum+num.Mul(pull, l.y(1-end)-l.offset[end]), total+pull
		}
	}
	return wish{sum / total, total, 1}
}

// stack puts a column's vertices as near their wishes as their order, their gaps and the
// drawing's height allow. It is isotonic regression, by pooling adjacent violators.
func (d *diagram) stack(column []*vertex, wishes []wish) {
	var height float64
	pools := wishes[:0]
	for i, v := range column {
		if i > 0 {
			height += num.Mul(gapShare(column[i-1], v), d.Gap)
		}
		w := wishes[i]
		v.top, w.top = height, w.top-height
		height += d.height(v)
		for len(pools) > 0 && pools[len(pools)-1].top > w.top {
			above := pools[len(pools)-1]
			total := above.weight + w.weight
			w, pools = wish{num.Lerp(above.top, w.top, w.weight/total), total, above.count + w.count}, pools[:len(pools)-1]
		}
		pools = append(pools, w)
	}
	for _, pool := range pools {
		for _, v := range column[:pool.count] {
			v.top += math.Max(0, min(pool.top, d.Size.H-height))
		}
		column = column[pool.count:]
	}
}

// assignX spaces the columns evenly, apart from the room for their turns.
func (d *diagram) assignX() {
	rooms, free := make([][2]float64, len(d.columns)), d.Size.W
	for c, column := range d.columns {
		for side := range rooms[c] {
			rooms[c][side] = d.nestTurns(column, side, d.scale, num.Mul(d.Gap, turnGap))
		}
		free -= rooms[c][left] + d.BarWidth + rooms[c][right]
	}
	d.x = make([]float64, len(d.columns))
	var x float64
	for c, room := range rooms {
		d.x[c] = x + room[left]
		x = d.x[c] + d.BarWidth + room[right] + free/float64(max(len(d.columns)-1, 1))
	}
}
