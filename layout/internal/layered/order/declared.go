package order

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// A unit is a node, or a group with all that it holds.

// restoreOrder puts neighbouring units back in their given order wherever that
// costs nothing, until the work reaches limit. The rows must not be mirrored.
func (s *searcher) restoreOrder(ctx context.Context, limit int) {
	s.price()
	x := exchange{searcher: s, first: s.firstNodes(), colour: make([]uint8, len(s.pos))}
	for changed := true; changed; {
		changed = false
		for r := range int32(len(s.rows)) {
			left := int32(absent) // the node, or the right border, that came last
			for i := 0; i < len(s.rows[r]); i++ {
				if s.work >= limit || ctx.Err() != nil {
					return
				}
				v := s.rows[r][i]
				if v >= s.n {
					continue
				}
				if left != absent && !x.opens(left) && !x.closes(v) && x.given(left) > x.given(v) && x.try(left, v) {
					changed = true
				}
				left = s.rows[r][i]
				if left >= s.n {
					left = absent
				}
			}
		}
	}
}

// firstNodes finds the first node of each group.
func (s *state) firstNodes() []int32 {
	if !s.grouped() {
		return nil
	}
	first := make([]int32, len(s.Groups))
	for v := int32(len(s.Boxes)) - 1; v >= 0; v-- {
		for g := s.group[v]; g != model.Root; g = s.Groups[g].Parent {
			first[g] = v
		}
	}
	return first
}

// exchange swaps two units, each with the vertices above and below that hang on it alone.
type exchange struct {
	*searcher
	first  []int32 // node of each group
	colour []uint8 // of each vertex: 0, or the unit that it goes with
	marked []int32 // the vertices with a colour
	saved  state
}

const leftUnit, rightUnit = 1, 2

func (x *exchange) opens(v int32) bool {
	return x.isBorder(v) && x.borders(x.group[v], x.row[v])[0] == v
}

func (x *exchange) closes(v int32) bool { return x.isBorder(v) && !x.opens(v) }

// given is the place in the given order of a node, or of the group of a border.
func (x *exchange) given(v int32) int32 {
	if x.isBorder(v) {
		return x.first[x.group[v]]
	}
	return v
}

// try swaps two neighbouring units, and reports whether that has stood.
func (x *exchange) try(left, right int32) bool {
	x.saved.set(&x.state)
	x.work += len(x.pos) / 4
	rows := x.mark(left, leftUnit).with(x.mark(right, rightUnit))
	r := x.row[left]
	gain, possible := x.swap(r)
	for side := range 2 {
		for next, more := r+toward(side), possible; more && 0 <= next && int(next) < len(x.rows); next += toward(side) {
			x.inherit(next, 1-side)
			var rowGain int
			rowGain, more = x.swap(next)
			gain += rowGain
			possible = possible && (more || !rows.has(next))
		}
	}
	for _, v := range x.marked {
		x.colour[v] = 0
	}
	x.marked = x.marked[:0]
	if possible && gain > 0 {
		x.price()
		if x.cost <= x.saved.cost {
			return true
		}
	}
	x.set(&x.saved)
	return false
}

// mark colours a unit, and returns its rows.
func (x *exchange) mark(v int32, colour uint8) span {
	if !x.isBorder(v) {
		x.paint(v, colour)
		return span{x.row[v], x.row[v]}
	}
	rows := x.spans[x.group[v]]
	for r := rows[up]; r <= rows[down]; r++ {
		ends := x.borders(x.group[v], r)
		for _, u := range x.rows[r][x.pos[ends[0]] : x.pos[ends[1]]+1] {
			x.paint(u, colour)
		}
	}
	return rows
}

func (x *exchange) paint(v int32, colour uint8) { x.colour[v], x.marked = colour, append(x.marked, v) }

// inherit colours the vertices of row r whose neighbours on a side all have one colour.
func (x *exchange) inherit(r int32, side int) {
	for _, v := range x.rows[r] {
		others := x.neighbours(side, v)
		if x.colour[v] != 0 || len(others) == 0 || x.colour[others[0]] == 0 {
			continue
		}
		if !slices.ContainsFunc(others, func(u int32) bool { return x.colour[u] != x.colour[others[0]] }) {
			x.paint(v, x.colour[others[0]])
		}
	}
	x.work += 2 * len(x.rows[r])
}

// swap exchanges the two coloured runs of row r, and returns how many pairs of
// nodes that puts in their given order, less those that it takes out of it. A row
// with one colour stays as it is. It fails if there is none, or if the colours are
// not two runs with no border between them.
func (x *exchange) swap(r int32) (gain int, ok bool) {
	row := x.rows[r]
	var runs [3][2]int // first and limit, by colour
	for i, v := range row {
		if run := &runs[x.colour[v]]; run[1] == 0 {
			*run = [2]int{i, i + 1}
		} else {
			run[1] = i + 1
		}
	}
	a, b := runs[leftUnit], runs[rightUnit]
	if a[1] == 0 || b[1] == 0 {
		return 0, a[1] > 0 || b[1] > 0
	}
	strayBorder := func(v int32) bool { return x.isBorder(v) && x.colour[v] == 0 }
	if a[1] > b[0] || slices.ContainsFunc(row[a[0]:b[1]], strayBorder) {
		return 0, false
	}
	left, middle, right := row[a[0]:a[1]], row[a[1]:b[0]], row[b[0]:b[1]]
	gain = x.inversions(left, right) + x.inversions(left, middle) + x.inversions(middle, right)
	copy(row[a[0]:], slices.Concat(right, middle, left))
	x.number(row)
	return gain, true
}

// inversions counts the pairs of nodes from two runs that are out of their given order, less those in it.
func (x *exchange) inversions(left, right []int32) (count int) {
	isNode := func(v int32) bool { return v < x.n && !x.isBorder(v) }
	for _, u := range left {
		for _, v := range right {
			if isNode(u) && isNode(v) {
				count += cmp.Compare(u, v)
			}
		}
	}
	x.work += len(left) * len(right)
	return count
}
