package place

import (
	"cmp"
	"slices"

	"github.com/netfig/netfig/internal/index"
)

// item is a label in play.
type item struct {
	*Label
	index  int   // among the caller's labels
	rank   int32 // among the items; 0 is the most important
	rings  [][]candidate
	spot   *candidate // nil while it is left out
	slants bool
	held   bool // by the chain being tried, which may not displace it again
}

func (it *item) cost() float64 {
	if it.spot == nil {
		return hiddenCost
	}
	return it.spot.cost
}

// board is a placement without overlaps, whose changes can be taken back.
type board struct {
	fixed *obstacles
	items []item // by rank
	grid  *grid  // of the items that have a spot
	log   []change
	steps int // left for the chain being tried

	scratch []candidate
	order   []int
}

// change is an item and the spot that it had.
type change struct {
	item *item
	spot *candidate
}

func newBoard(fixed *obstacles, labels []Label) *board {
	order := index.UpTo[int](len(labels))
	slices.SortFunc(order, func(i, j int) int {
		return cmp.Or(cmp.Compare(labels[j].Priority, labels[i].Priority), cmp.Compare(labels[j].TieBreak, labels[i].TieBreak), i-j)
	})
	b := &board{fixed: fixed, items: make([]item, len(labels)), grid: newGrid(fixed.Frame, len(labels), 32)}
	for rank, i := range order {
		b.items[rank] = item{Label: &labels[i], index: i, rank: int32(rank), slants: fixed.Slant}
	}
	return b
}

// move gives an item a spot, or none.
func (b *board) move(it *item, to *candidate) {
	b.log = append(b.log, change{it, it.spot})
	b.set(it, to)
}

func (b *board) set(it *item, to *candidate) {
	if it.spot != nil {
		b.grid.remove(it.rank, it.spot.extent)
	}
	if it.spot = to; to != nil {
		b.grid.add(it.rank, to.extent)
	}
}

// undo takes back all but the first n changes.
func (b *board) undo(n int) {
	for _, c := range slices.Backward(b.log[n:]) {
		b.set(c.item, c.spot)
	}
	b.log = b.log[:n]
}

// blockers calls yield for each item that collides with c, for as long as it
// returns true, and reports whether it always did.
func (b *board) blockers(c *candidate, yield func(*item) bool) bool {
	b.steps--
	return b.grid.all(c.extent, func(rank int32) bool {
		other := &b.items[rank]
		return !c.collides(other.spot) || yield(other)
	})
}

// cheapest is an item's best candidate that costs less than limit and collides
// only with items that give way, or nil.
func (b *board) cheapest(it *item, limit float64, givesWay func(*item) bool) (best *candidate) {
	for k := 0; k < it.ringCount() && it.floor(k) < limit; k++ {
		ring := b.ring(it, k)
		for i := 0; i < len(ring) && ring[i].cost < limit; i++ {
			if b.blockers(&ring[i], givesWay) {
				best, limit = &ring[i], ring[i].cost
			}
		}
	}
	return best
}

func nobody(*item) bool { return false }
