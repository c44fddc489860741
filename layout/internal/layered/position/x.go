package layered

import (
	"context"
	"math"
	"slices"
	"sort"

	"github.com/netfig/netfig/layout/internal/layered/simplex"
)

// grain is the simplex method's units to a pixel.
const grain = 64

// placeAcross sets every vertex's x. Runs of lanes are tied into upright
// columns; the columns are placed so that the segments slant least in sum
// (Gansner, Koutsofios, North and Vo, 1993); and nodes are then centred.
func (d *diagram) placeAcross(ctx context.Context) error {
	column, count := d.columns()
	walls := d.walls(column, count)
	x := packed(count+2, walls)
	const mostColumns, budget = 30_000, 100_000_000
	if count <= mostColumns {
		if _, err := simplex.Solve(ctx, x, slices.Concat(walls, d.ties(column, count)), budget); err != nil {
			return err
		}
		pushRight(x, walls) // in case the budget ran out
	}
	for v, c := range column {
		d.vertices[v].x = float64(x[c]) / grain
	}
	return d.center(ctx)
}

// passes reports whether an edge goes through v without ending or turning back.
func (v *vertex) passes() bool { return v.kind == lane || v.kind == label }

// columns numbers the vertices so that those to be kept in line share a
// number: between two rows, the most segments from lane to lane that do not
// cross. Columns save time but cost width, so the smaller the diagram, the
// shorter they are.
func (d *diagram) columns() (column []int32, count int) {
	column = slices.Repeat([]int32{-1}, len(d.vertices))
	length := 1 + len(d.vertices)/2500
	for r, row := range d.rows {
		inner := slices.DeleteFunc(d.channel(r, top), func(s int32) bool {
			return !d.end(s, top).passes() || !d.end(s, bottom).passes() || r%length == 0
		})
		for _, s := range longestRising(inner, func(s int32) int32 { return d.end(s, top).pos }) {
			column[d.segments[s].ends[bottom]] = column[d.segments[s].ends[top]]
		}
		for _, v := range row.vertices {
			if column[v] < 0 {
				column[v] = int32(count)
				count++
			}
		}
	}
	return column, count
}

// longestRising returns a longest subsequence whose keys rise, last item first.
func longestRising(items []int32, key func(int32) int32) []int32 {
	tails, before := []int{-1}, make([]int, len(items)) // tails[k] ends the best of length k
	for i, item := range items {
		k := sort.Search(len(tails)-1, func(k int) bool { return key(items[tails[k+1]]) >= key(item) })
		if before[i] = tails[k]; k+1 == len(tails) {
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

// walls keep neighbouring columns apart, and all of them between two more: the
// drawing's left and right edge. They are sorted so that each column's walls
// on the left come before those on its right.
func (d *diagram) walls(column []int32, count int) []simplex.Spring {
	right := make([][]simplex.Spring, count+2)
	waiting := make([]int32, count+2)
	add := func(from, to int32, pixels float64) {
		if last := len(right[from]) - 1; last >= 0 && right[from][last].To == to {
			right[from][last].Len = max(right[from][last].Len, units(pixels))
			return
		}
		right[from] = append(right[from], simplex.Spring{From: from, To: to, Len: units(pixels), Push: simplex.Rigid})
		waiting[to]++
	}
	for _, row := range d.rows {
		first, last := row.vertices[0], row.vertices[len(row.vertices)-1]
		add(int32(count), column[first], d.vertices[first].left)
		for i, v := range row.vertices[1:] {
			add(column[row.vertices[i]], column[v], d.separation(row.vertices[i], v))
		}
		add(column[last], int32(count+1), d.vertices[last].right)
	}
	walls := right[count]
	for i := 0; i < len(walls); i++ {
		to := walls[i].To
		if waiting[to]--; waiting[to] == 0 {
			walls = append(walls, right[to]...)
		}
	}
	return walls
}

// ties pull segments upright, and the drawing's edges together.
func (d *diagram) ties(column []int32, count int) []simplex.Spring {
	ties := []simplex.Spring{{From: int32(count), To: int32(count + 1), Pull: int64(len(d.rows)) * 2 / 3}}
	for s, seg := range d.segments {
		from, to := column[seg.ends[top]], column[seg.ends[bottom]]
		if from == to {
			continue
		}
		force := d.stiffness(int32(s))
		ties = append(ties, simplex.Spring{From: from, To: to, Len: units(seg.port[top] - seg.port[bottom]), Push: force, Pull: force})
	}
	return ties
}

// stiffness is how much it matters that segment s be upright.
func (d *diagram) stiffness(s int32) int64 {
	above, below := d.end(s, top), d.end(s, bottom)
	if above.passes() && below.passes() {
		return 24
	}
	force := int64(2)
	if above.passes() || below.passes() {
		force++
	}
	if len(above.sides[bottom]) == 1 && len(below.sides[top]) == 1 { // a chain
		force += 3
	}
	return force
}

// packed is midway between all columns pushed to the left and all to the right.
func packed(n int, walls []simplex.Spring) []int64 {
	x, fromRight := make([]int64, n), make([]int64, n)
	pushRight(x, walls)
	for _, w := range slices.Backward(walls) {
		fromRight[w.From] = min(fromRight[w.From], fromRight[w.To]-w.Len)
	}
	for c := range x {
		x[c] = (x[c] + fromRight[c]) >> 1
	}
	return x
}

func pushRight(x []int64, walls []simplex.Spring) {
	for _, w := range walls {
		x[w.To] = max(x[w.To], x[w.From]+w.Len)
	}
}
