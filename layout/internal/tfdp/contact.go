package tfdp

import (
	"context"
	"math"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/par"
)

// leastDistance is how far apart the nodes of a drawing must be; see
// Options.Spacing. It is shorter than most edges, or a long, thin graph would crumple.
func leastDistance(g *adj.Graph, pos []vec, spacing float64) float32 {
	const mostOfEdge = 0.6
	bounds := boundsOf(pos)
	centre := bounds.low.add(bounds.size.scale(0.5))
	var farthest float32
	var edges float64
	for u, p := range pos {
		farthest = max(farthest, p.sub(centre).square())
		for _, v := range g.Neighbours(u) {
			edges += float64(sqrt(p.sub(pos[v]).square()))
		}
	}
	width := 2 * math.Sqrt(float64(farthest)) // however the drawing is turned
	return float32(min(spacing*width/math.Sqrt(float64(len(pos))), mostOfEdge*edges/float64(len(g.To))))
}

// lattice is square cells over a box, numbered row by row, with a ring of empty ones around them.
type lattice struct {
	low           vec
	perSide       float32
	width, height int
}

// newLattice has cells that are at least reach wide, and at most a few for each node.
func newLattice(bounds box, reach float32, nodes int) lattice {
	const cellsPerNode = 4
	side := bounds.cellFor(reach, cellsPerNode*nodes)
	return lattice{bounds.low, 1 / side, int(bounds.size.x/side) + 3, int(bounds.size.y/side) + 3}
}

// cellOf is the cell of a point, or the nearest to one outside the box.
func (l lattice) cellOf(p vec) int {
	at := p.sub(l.low).scale(l.perSide)
	return (1+max(0, min(int(at.y), l.height-3)))*l.width + 1 + max(0, min(int(at.x), l.width-3))
}

// cells is the nodes sorted by their cells of a lattice.
type cells struct {
	lattice
	start            []int32 // each cell's first entry
	sorted, unsorted []entry
}

type entry struct {
	at         vec
	node, cell int32
}

// contactTask is the nodes of one parallel task.
const contactTask = 2048

// sort is a counting sort. It takes the nodes in their last order, which is nearly
// right, so that it passes through the cells and the cache in order too.
func (c *cells) sort(ctx context.Context, pos []vec) error {
	if c.sorted == nil {
		c.sorted, c.unsorted = make([]entry, len(pos)), make([]entry, len(pos))
		for v := range c.sorted {
			c.sorted[v].node = int32(v)
		}
	}
	err := par.Chunks(ctx, len(pos), contactTask, func(lo, hi int) {
		for i, e := range c.sorted[lo:hi] {
			c.unsorted[lo+i] = entry{at: pos[e.node], node: e.node}
		}
		for i := lo; i < hi; i++ {
			c.unsorted[i].cell = int32(c.cellOf(c.unsorted[i].at))
		}
	})
	if err != nil {
		return err
	}
	c.start = resized(c.start, c.width*c.height+1)
	clear(c.start)
	for _, e := range c.unsorted {
		c.start[e.cell]++
	}
	var end int32
	for i, count := range c.start {
		end += count
		c.start[i] = end
	}
	for _, e := range c.unsorted {
		c.start[e.cell]--
		c.sorted[c.start[e.cell]] = e
	}
	return nil
}

// collide adds a spring to the loads of any two nodes that are nearer than reach.
func (c *cells) collide(ctx context.Context, loads []load, pos []vec, bounds box, reach, hardness float32) error {
	c.lattice = newLattice(bounds, reach, len(pos))
	if err := c.sort(ctx, pos); err != nil {
		return err
	}
	return par.Chunks(ctx, len(pos), contactTask, func(lo, hi int) {
		// The loads lie anywhere in memory. In a loop of their own, their cache misses overlap.
		var pushes [contactTask]load
		for i := lo; i < hi; i++ {
			pushes[i-lo] = c.contacts(i, reach)
		}
		for i, e := range c.sorted[lo:hi] {
			loads[e.node].add(pushes[i].force.scale(hardness), mul(pushes[i].stiffness, hardness))
		}
	})
}

// contacts is the load on entry i of springs of unit stiffness. In a crowd it
// takes a sample of the others, which keeps its time bounded.
func (c *cells) contacts(i int, reach float32) (sum load) {
	const sample = 16 // of three cells in a row
	self := c.sorted[i]
	for row := -1; row <= 1; row++ {
		middle := int(self.cell) + row*c.width
		others := c.sorted[c.start[middle-1]:c.start[middle+2]]
		first, stride := 0, 1
		if len(others) > sample {
			stride = len(others)/sample + 1
			first = i % stride
		}
		for k := first; k < len(others); k += stride {
			d := self.at.sub(others[k].at)
			if square := d.square(); square < mul(reach, reach) && square > 0 {
				sum.add(d.scale(reach/sqrt(square)-1), 1)
			}
		}
	}
	return sum
}
