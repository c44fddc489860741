package place

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

// Distances, in pixels.
const (
	nodeGap   = 2   // between a label and a node
	rivalGap  = 6   // between a label without a leader and the nodes that it does not name
	elbowRoom = 12  // from here on, another node does not compete for a label
	leaderGap = 1.5 // between a leader and what it passes
)

// What is kept free around a label. A line's box has air above and below already.
var (
	margin  = scene.Point{X: 2, Y: 0.125}   // from the frame and from boxes
	padding = scene.Point{X: 3.5, Y: 0.125} // on each of two labels, so that they do not read as one
)

// Costs. A spot beside its node costs less than any with a leader.
const (
	inkCost      = 2   // the most, for lying on edges
	rivalCost    = 1.5 // the most, for lying near another node
	leaderCost   = 4
	pixelCost    = 0.08 // of a leader's length
	crossingCost = 6    // for each node under a leader
	hiddenCost   = 1000
)

// Long leaders are for important labels: on all labels of a crowd they are noise.
const (
	foremost     = 12  // so many labels may use any leader, even over nodes
	prominent    = 120 // and so many the long ones
	shortLeaders = 2   // how many of the lengths are short
	longLeaders  = 6   // and how many are short or long
)

var leaderLengths = [...]float64{9, 16, 25, 36, 50, 68, 90, 120, 160, 220, 300}

// candidate is a spot for a label that is clear of the obstacles.
type candidate struct {
	box       // with its padding
	leader    scene.Line
	hasLeader bool
	ringed    bool
	pose      int // from 1
	cost      float64
	extent    scene.Rect // holds the box and the leader
}

func (c *candidate) collides(d *candidate) bool {
	return c.extent.Overlaps(d.extent) && (c.overlaps(d.box) ||
		c.hasLeader && d.cutBy(c.leader) || d.hasLeader && c.cutBy(d.leader) ||
		c.hasLeader && d.hasLeader && meet(c.leader, d.leader, 2*leaderGap))
}

// stance is a way to hold a label against a point.
type stance struct {
	direction scene.Point // from the point to where the label is held
	shift     scene.Point // from there to its centre, in halves of its size
	cost      float64
}

func (s stance) box(l *Label, from scene.Point, distance float64) box {
	half := l.half()
	shift := scene.Point{X: num.Mul(s.shift.X, half.X), Y: num.Mul(s.shift.Y, half.Y)}
	return box{from.Add(s.direction.Scale(distance)).Add(shift), half, upright}
}

func (l *Label) half() scene.Point { return scene.Point{X: l.Size.W, Y: l.Size.H}.Scale(0.5) }

// mirrored adds the mirror images of stances to the right of and above a point.
// As on maps, left costs a little more than right, and below than above.
func mirrored(quarter ...stance) (all []stance) {
	for _, s := range quarter {
		all = append(all, s)
		if s.shift.X != 0 {
			all = append(all, stance{flipX(s.direction), flipX(s.shift), s.cost + 0.06})
		}
	}
	for _, s := range all {
		if s.shift.Y != 0 {
			all = append(all, stance{flipX(s.direction).Scale(-1), flipX(s.shift).Scale(-1), s.cost + 0.08})
		}
	}
	return all
}

func flipX(p scene.Point) scene.Point { return scene.Point{X: -p.X, Y: p.Y} }

// besideStances touch the circle about a point without entering it.
var besideStances = sync.OnceValue(func() []stance {
	right, up := scene.Point{X: 1}, scene.Point{Y: -1}
	corner := right.Add(up)
	return mirrored(
		stance{right, right, 0},
		stance{up, up, 0.1},
		stance{right, scene.Point{X: 1, Y: -0.6}, 0.2},
		stance{scene.Polar(1, -math.Pi/9), corner, 0.3},
		stance{scene.Polar(1, -math.Pi/4), corner, 0.3},
		stance{up, scene.Point{X: 0.45, Y: -1}, 0.3},
		stance{up, scene.Point{X: 0.9, Y: -1}, 0.4},
	)
})

// leaderStances meet a label at its end, or at its middle from above or below.
var leaderStances = sync.OnceValue(func() []stance {
	quarter := []stance{{scene.Point{Y: -1}, scene.Point{Y: -1}, 0}}
	for k := range 6 {
		u := scene.Polar(1, num.Mul(float64(-k), math.Pi/12))
		quarter = append(quarter, stance{u, scene.Point{X: 1, Y: num.Mul(u.Y, 0.7)}, 0})
		if k >= 4 {
			quarter = append(quarter, stance{u, scene.Point{X: 0.2, Y: -1}, 0.1})
		}
	}
	return mirrored(quarter...)
})

// A label's candidates come in rings of rising cost, which are made when first
// needed: its poses, the points of an edge, or beside a node and then each length of leader.
func (it *item) ringCount() int {
	switch {
	case len(it.Poses) > 0:
		return 1 + len(it.Along)
	case len(it.Along) > 0:
		return len(it.Along)
	case it.Outward != scene.Point{}:
		return 1
	case it.slants:
		return 1 + shortLeaders + 1
	case it.rank < foremost:
		return 1 + len(leaderLengths)
	case it.rank < prominent:
		return 1 + longLeaders
	}
	return 1 + shortLeaders
}

// floor is the least that a candidate of a ring costs.
func (it *item) floor(ring int) float64 {
	if len(it.Along) > 0 || ring == 0 {
		return float64(ring)
	}
	return leaderCost + num.Mul(pixelCost, leaderLengths[ring-1])
}

// ring returns the candidates of a ring, cheapest first. Those before it must have been made.
func (b *board) ring(it *item, ring int) []candidate {
	if ring < len(it.rings) {
		return it.rings[ring]
	}
	list := b.scratch[:0]
	switch {
	case len(it.Poses) > 0 && ring == 0:
		list = b.fixed.posed(list, it.Label)
	case len(it.Poses) > 0:
		list = b.fixed.onEdge(list, it.Label, it.Along[ring-1])
	case len(it.Along) > 0:
		list = b.fixed.onEdge(list, it.Label, it.Along[ring])
	case it.Outward != scene.Point{}:
		list = b.fixed.outward(list, it.Label)
	case ring == 0:
		list = b.fixed.beside(list, it.Label)
		if it.slants {
			list = b.fixed.slanted(list, it.Label)
		}
		if it.rank < mayCover {
			list = b.fixed.overDots(list, it.Label)
		}
	default:
		list = b.fixed.led(list, it.Label, leaderLengths[ring-1], it.rank < foremost)
	}
	b.scratch = list
	order := b.order[:0]
	for i := range list {
		order = append(order, i)
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(list[i].cost, list[j].cost) })
	sorted := make([]candidate, len(list))
	for k, i := range order {
		sorted[k] = list[i]
		sorted[k].cost += it.floor(ring)
	}
	b.order, it.rings = order, append(it.rings, sorted)
	return sorted
}

func newCandidate(b box, cost float64) candidate {
	b = b.grown(padding)
	return candidate{box: b, cost: cost, extent: b.bounds()}
}

// clutter rises from 0 towards 1 with the edges under b. It is a half where three cross it.
func (o *obstacles) clutter(b box) float64 {
	length := o.ink.under(b.bounds())
	if length == 0 {
		return 0
	}
	return length / (length + num.Mul(6, b.half.Y))
}

func rivalry(nearest float64) float64 {
	return num.Clamp((elbowRoom-nearest)/(elbowRoom-rivalGap), 0, 1)
}

func (o *obstacles) beside(list []candidate, l *Label) []candidate {
	for _, s := range besideStances() {
		b := s.box(l, l.Anchor, l.Radius+nodeGap)
		if nearest, ok := o.room(l, b, rivalGap); ok {
			list = append(list, newCandidate(b, s.cost+num.Mul(inkCost, o.clutter(b))+num.Mul(rivalCost, rivalry(nearest))))
		}
	}
	return list
}

func (o *obstacles) led(list []candidate, l *Label, length float64, overNodes bool) []candidate {
	most := 0
	if overNodes {
		most = hiddenCost / crossingCost / 2
	}
	for _, s := range leaderStances() {
		b := s.box(l, l.Anchor, l.Radius+length+leaderGap)
		nearest, ok := o.room(l, b, nodeGap)
		if !ok {
			continue
		}
		leader := scene.Line{From: l.Anchor.Add(s.direction.Scale(l.Radius)), To: l.Anchor.Add(s.direction.Scale(l.Radius + length))}
		crossed, ok := o.way(l, leader, most)
		if !ok {
			continue
		}
		c := newCandidate(b, s.cost+num.Mul(inkCost, o.clutter(b))+num.Mul(rivalCost, rivalry(nearest))+float64(crossed*crossingCost))
		c.leader, c.hasLeader, c.extent = leader, true, c.extent.Union(leader.Bounds().Grow(leaderGap))
		list = append(list, c)
	}
	return list
}

func (o *obstacles) outward(list []candidate, l *Label) []candidate {
	axis, half := l.Outward.Unit(), l.half()
	for _, back := range [...]float64{0, 4, 8, 12} { // from an arrowhead or a large neighbour
		b := box{l.Anchor.Add(axis.Scale(l.Radius + 2*nodeGap + half.X + back)), half, axis}
		if _, ok := o.room(l, b, 0); ok {
			return append(list, newCandidate(b, 0))
		}
	}
	return list
}

// onEdge keeps costs under 1, so that an earlier point always wins.
func (o *obstacles) onEdge(list []candidate, l *Label, at scene.Point) []candidate {
	centred := box{at, l.half(), upright}
	if _, ok := o.room(l, centred, nodeGap); ok {
		list = append(list, newCandidate(centred, 0))
	}
	for _, s := range besideStances() {
		b := s.box(l, at, nodeGap)
		if _, ok := o.room(l, b, rivalGap); ok {
			list = append(list, newCandidate(b, 0.1+num.Half(s.cost+o.clutter(b))))
		}
	}
	return list
}
