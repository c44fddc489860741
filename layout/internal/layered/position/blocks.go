package position

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
	"github.com/netfig/netfig/layout/internal/layered/simplex"
)

// grain is the simplex method's units to a pixel.
const grain = 64

// These bound the time of the simplex method, to about a second.
const (
	mostBlocks          = 30_000 // beyond which the blocks are only packed and centred
	simplexWork         = 100_000_000
	verticesPerBlockRow = 2500 // a block may be one row longer for so many vertices
)

// The price of a segment's slant. Long edges are kept straight before all else.
const (
	baseStiffness  = 2
	dummyStiffness = 1  // added where one end is a dummy
	pathStiffness  = 3  // added where neither end has another segment on that side
	groupStiffness = 3  // added where the edge stays within a group
	longStiffness  = 24 // where both ends are dummies
)

// placeBlocks sets every vertex's x. Runs of dummies are tied into upright
// blocks; the blocks are placed so that the segments slant least in sum
// (Gansner, Koutsofios, North and Vo, 1993); and nodes are then centred.
func (d placer) placeBlocks(ctx context.Context) error {
	block, count := d.blocks()
	separations := d.separations(block, count)
	x := packed(count+2, separations)
	if count <= mostBlocks {
		if _, err := simplex.Solve(ctx, x, slices.Concat(separations, d.alignments(block, count)), simplexWork); err != nil {
			return err
		}
		pushRight(x, separations) // in case the budget ran out
	}
	for v, c := range block {
		d.Vertices[v].X = float64(x[c]) / grain
	}
	return d.center(ctx)
}

// blocks numbers the vertices so that those to be kept in line share a
// number: between two rows, the most segments from dummy to dummy that do not
// cross. Blocks save time but cost width, so the smaller the diagram, the
// shorter they are.
func (d placer) blocks() (block []int32, count int) {
	block = slices.Repeat([]int32{-1}, len(d.Vertices))
	length := 1 + len(d.Vertices)/verticesPerBlockRow
	for r, row := range d.Rows {
		var inner []int32
		if r%length != 0 {
			inner = d.innerSegments(r)
		}
		for _, s := range longestRising(inner, func(s int32) int32 { return d.End(s, top).Pos }) {
			block[d.Segments[s].Ends[bottom]] = block[d.Segments[s].Ends[top]]
		}
		for _, v := range row.Vertices {
			if vertex := &d.Vertices[v]; vertex.Kind.IsBorder() {
				block[v] = block[d.Frames[vertex.Group].Borders[0][vertex.Kind-model.LeftBorder]]
			}
			if block[v] < 0 {
				block[v] = int32(count)
				count++
			}
		}
	}
	return block, count
}

// innerSegments lists the segments above row r that join two dummies and cross no border.
func (d placer) innerSegments(r int) []int32 {
	above, below := d.bordersBefore(r-1, bottom), d.bordersBefore(r, top)
	return slices.DeleteFunc(d.Channel(r, top), func(s int32) bool {
		u, v := d.End(s, top), d.End(s, bottom)
		return !u.Passes() || !v.Passes() || above[u.Pos] != below[v.Pos]
	})
}

// longestRising returns a longest subsequence whose keys rise, in no set order. No
// two keys are equal.
func longestRising(items []int32, key func(int32) int32) []int32 {
	if slices.IsSortedFunc(items, func(a, b int32) int { return cmp.Compare(key(a), key(b)) }) {
		return items
	}
	tails, before := []int{-1}, make([]int, len(items)) // tails[k] ends the best of length k
	for i, item := range items {
		k := sort.Search(len(tails)-1, func(k int) bool { return key(items[tails[k+1]]) >= key(item) })
		before[i] = tails[k]
		if k+1 == len(tails) {
			tails = append(tails, i)
		}
		tails[k+1] = i
	}
	var chosen []int32
	for i := tails[len(tails)-1]; i >= 0; i = before[i] {
		chosen = append(chosen, items[i])
	}
	return chosen
}

func units(pixels float64) int64 { return int64(math.Ceil(pixels * grain)) }

// separations keep neighbouring blocks apart, and all of them between two more: the
// drawing's left and right edge. They are sorted so that each block's separations
// on the left come before those on its right.
func (d placer) separations(block []int32, count int) []simplex.Constraint {
	right := make([][]simplex.Constraint, count+2)
	waiting := make([]int32, count+2)
	add := func(from, to int32, pixels float64) {
		if last := len(right[from]) - 1; last >= 0 && right[from][last].To == to {
			right[from][last].Len = max(right[from][last].Len, units(pixels))
			return
		}
		right[from] = append(right[from], simplex.Constraint{From: from, To: to, Len: units(pixels), Push: simplex.Rigid})
		waiting[to]++
	}
	for _, row := range d.Rows {
		first, last := row.Vertices[0], row.Vertices[len(row.Vertices)-1]
		add(int32(count), block[first], d.Vertices[first].Left)
		for i, v := range row.Vertices[1:] {
			add(block[row.Vertices[i]], block[v], d.Separation(row.Vertices[i], v))
		}
		add(block[last], int32(count+1), d.Vertices[last].Right)
	}
	for g := 1; g < len(d.Frames); g++ {
		borders := d.Frames[g].Borders[0]
		add(block[borders[0]], block[borders[1]], d.leastWidth(int32(g)))
	}
	separations := right[count]
	for i := 0; i < len(separations); i++ {
		to := separations[i].To
		waiting[to]--
		if waiting[to] == 0 {
			separations = append(separations, right[to]...)
		}
	}
	return separations
}

// alignments pull segments upright, and draw together the sides of the drawing and
// of each group, and the ends of flat edges.
func (d placer) alignments(block []int32, count int) []simplex.Constraint {
	alignments := []simplex.Constraint{{From: int32(count), To: int32(count + 1), Pull: d.widthForce()}}
	for s, seg := range d.Segments {
		from, to := block[seg.Ends[top]], block[seg.Ends[bottom]]
		if from == to {
			continue
		}
		force := d.weighted(seg.Edge, d.stiffness(int32(s)))
		alignments = append(alignments, simplex.Constraint{From: from, To: to, Len: units(seg.Port[top] - seg.Port[bottom]), Push: force, Pull: force})
	}
	for g := 1; g < len(d.Frames); g++ {
		borders := d.Frames[g].Borders[0]
		alignments = append(alignments, simplex.Constraint{From: block[borders[0]], To: block[borders[1]], Pull: frameStiffness * unitWeight})
	}
	for _, f := range d.Flats {
		if int(max(f.Ends[0], f.Ends[1])) < len(d.Boxes) {
			alignments = append(alignments, simplex.Constraint{From: block[f.Ends[0]], To: block[f.Ends[1]], Pull: d.weighted(f.Edge, baseStiffness)})
		}
	}
	return alignments
}

// A drawing of up to smallNodes fits any page, and one of largeNodes is worth narrowing.
const smallNodes, largeNodes = 16, 40

// widthForce draws the sides of the drawing together. A small one keeps its lines
// straight. One that is so wide that it has been staggered gives up more of them.
func (d placer) widthForce() int64 {
	const least, large, staggered = 2.0 / 3, 4, 7 // stiffnesses, for each layer
	stiffness := num.Lerp(least, large, num.Clamp(float64(len(d.Boxes)-smallNodes)/(largeNodes-smallNodes), 0, 1))
	if d.Staggered {
		stiffness = staggered
	}
	return int64(max(num.Mul(stiffness, float64(len(d.Order))), least*float64(len(d.Rows)))) * unitWeight
}

// unitWeight is the force for a stiffness of 1 and a weight of 1. It leaves room for lighter edges.
const unitWeight = 16

// weighted is the force of a stiffness in edge e.
func (d placer) weighted(e int32, stiffness int64) int64 {
	return max(1, int64(d.Edge(e).Weight*float64(stiffness*unitWeight)))
}

// stiffness is how much it matters that segment s be upright.
func (d placer) stiffness(s int32) int64 {
	above, below := d.End(s, top), d.End(s, bottom)
	if above.Kind != model.Box && below.Kind != model.Box {
		return longStiffness
	}
	force := int64(baseStiffness)
	if d.Grouped() && d.Owner(d.Segments[s].Edge) != model.Root {
		force += groupStiffness
	}
	if above.Passes() || below.Passes() {
		force += dummyStiffness
	}
	if len(above.Sides[bottom]) == 1 && len(below.Sides[top]) == 1 { // a path without branches
		force += pathStiffness
	}
	return force
}

// packed is midway between all blocks pushed to the left and all to the right.
func packed(n int, separations []simplex.Constraint) []int64 {
	x, fromRight := make([]int64, n), make([]int64, n)
	pushRight(x, separations)
	for _, w := range slices.Backward(separations) {
		fromRight[w.From] = min(fromRight[w.From], fromRight[w.To]-w.Len)
	}
	for c := range x {
		x[c] = (x[c] + fromRight[c]) >> 1
	}
	return x
}

func pushRight(x []int64, separations []simplex.Constraint) {
	for _, w := range separations {
		x[w.To] = max(x[w.To], x[w.From]+w.Len)
	}
}
