package order

import (
	"math"
	"slices"
)

// What an arrangement costs.
const (
	crossingCost = 64
	// bendCost is added where both segments join two dummies, since one of the
	// two links then cannot run straight.
	bendCost = 4
	// dummyCost is the price of making a link one row longer.
	dummyCost = 20

	// trespassCost is for crossing a side of a group that holds neither end of the
	// link, and ownBorderCost for one that holds an end.
	trespassCost  = 4 * crossingCost
	ownBorderCost = 6
	// disorderCost is for two nodes or links out of an order that was asked for.
	disorderCost = 16 * crossingCost
	// leftwardFlatCost is for a flat edge that points against the reading direction.
	leftwardFlatCost = 3 * crossingCost / 4
	// obstacleCost is for each box that a flat edge has to go around.
	obstacleCost = crossingCost / 2
)

// channel is the segments between a source row and a target row next to it. It
// prices a new segment from any gap of the one to any gap of the other. Gap i
// of a row is just before its vertex i.
type channel struct {
	segments []segment // by target
	// before[i] is the price of all the segments that start before gap i. It is
	// empty until extend needs it.
	before  []int32
	stairs  []stair
	borders []border
}

type segment struct {
	source, target int32
	base           int32 // the price of crossing it
	price          int32 // the same, on the way from one dummy to another
}

// border is a segment that is a side of a group.
type border struct{ segment, group int32 }

// priceBorders sets the price of crossing each side of a group.
func (c *channel) priceBorders(price func(group int32) int32) {
	for _, b := range c.borders {
		if seg, p := &c.segments[b.segment], price(b.group); seg.price != p {
			seg.base, seg.price, c.before = p, p, c.before[:0]
		}
	}
}

// load reads the segments that reach row r from a side. bend is added to the
// price of those that join two dummies.
func (c *channel) load(s *state, r int32, side int, bend int32) {
	segments, next, first, pos := c.segments[:0], s.next[side], s.first[side], s.pos
	c.borders = c.borders[:0]
	for j, v := range s.rows[r] {
		if v >= s.n {
			u, price := next[s.dummySlot(v)], int32(crossingCost)
			if u >= s.n {
				price += bend
			}
			segments = append(segments, segment{pos[u], int32(j), crossingCost, price})
			continue
		}
		if s.isBorder(v) && first[v] < first[v+1] {
			c.borders = append(c.borders, border{int32(len(segments)), s.group[v]})
		}
		for _, u := range next[first[v]:first[v+1]] {
			if u != absent {
				segments = append(segments, segment{pos[u], int32(j), crossingCost, crossingCost})
			}
		}
	}
	c.segments, c.before = segments, c.before[:0]
}

// fan sets cost[j], which is zero, to the price of a segment from the source
// row's vertex p to gap j.
func (c *channel) fan(p int32, cost []int32) {
	var sum int32
	for _, seg := range c.segments {
		side := max(-1, min(1, seg.source-p)) * seg.base
		sum -= min(0, side)
		cost[seg.target+1] += side
	}
	for j, change := range cost {
		sum += change
		cost[j] = sum
	}
}

// sumBefore fills before, for the source row's gaps.
func (c *channel) sumBefore(gaps int) {
	before := zeroed(c.before, gaps)
	for _, seg := range c.segments {
		before[seg.source+1] += seg.price
	}
	for i := 1; i < gaps; i++ {
		before[i] += before[i-1]
	}
	c.before = before
}

// stair is a source gap that may yet be the cheapest, for a later target gap.
type stair struct {
	rise int32 // to the next stair
	next int32
	left int32 // itself while it is a stair; else a gap nearer to the stair before
}

// extend takes the cost of reaching each source gap to the least cost of
// reaching each target gap, and notes the rightmost source gap that gives it.
//
// As the target gap passes a segment, that segment gets dearer from the gaps
// before its source and cheaper from those after. So a gap that costs no less
// than a later one never wins again. The rest form a rising staircase, kept as
// differences with a union-find, and the whole takes near-linear time.
func (c *channel) extend(reach, cost, via []int32) {
	if len(c.before) == 0 {
		c.sumBefore(len(reach))
	}
	c.stairs = slices.Grow(c.stairs[:0], len(reach))[:len(reach)]
	stairs, before := c.stairs, c.before
	first, least := int32(len(reach)), int32(math.MaxInt32)
	for i := first - 1; i >= 0; i-- {
		if here := reach[i] + before[i]; here < least {
			stairs[i] = stair{least - here, first, i}
			first, least = i, here
		} else {
			stairs[i].left = i - 1
		}
	}
	j := int32(0)
	for _, seg := range c.segments {
		for ; j <= seg.target; j++ {
			cost[j], via[j] = least, first
		}
		price := seg.price
		if seg.source < first {
			least -= price
			continue
		}
		least += price
		k := stairAt(stairs, seg.source)
		for stairs[k].rise -= 2 * price; stairs[k].rise <= 0; {
			gone := stairs[k]
			if k == first {
				first, least = gone.next, least+gone.rise
				break
			}
			stairs[k].left = k - 1
			k = stairAt(stairs, k-1)
			stairs[k].rise, stairs[k].next = stairs[k].rise+gone.rise, gone.next
		}
	}
	for ; int(j) < len(cost); j++ {
		cost[j], via[j] = least, first
	}
}

// stairAt is the last stair at or before gap i. There must be one.
func stairAt(stairs []stair, i int32) int32 {
	for stairs[i].left != i {
		stairs[i].left = stairs[stairs[i].left].left
		i = stairs[i].left
	}
	return i
}

// zeroed returns n zeros, in buf if it has the room.
func zeroed[T int | int32 | float64](buf []T, n int) []T {
	buf = slices.Grow(buf[:0], n)[:n]
	clear(buf)
	return buf
}
