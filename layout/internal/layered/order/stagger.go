package order

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/layout/internal/layered/model"
)

// Stagger narrows the layers that are wider than d.StaggerWidth. Every other box of such a
// layer goes to a second row, as bricks are laid, and its links pass between the boxes of the
// first. The order stays as it is, so there are no new crossings.
func Stagger(ctx context.Context, d *model.Diagram) error {
	if d.StaggerWidth == 0 {
		return nil
	}
	// worthwhile is the most of a layer's width that may remain.
	const worthwhile = 0.8
	var st *staggerer
	halves, limit := make([][2][]model.Item, len(d.Order)), d.StaggerWidth
	for l, items := range d.Order {
		width := rowWidth(d, items)
		if width <= d.StaggerWidth {
			continue
		}
		if st == nil {
			st = newStaggerer(d)
		}
		if rows, narrower := st.split(l); narrower < worthwhile*width {
			halves[l], width = rows, narrower
		}
		limit = max(limit, width) // no layer gains by being narrower than the widest
	}
	var rows [][]model.Item
	rowOf := make([]int32, len(d.Order))
	for l, items := range d.Order {
		rowOf[l] = int32(len(rows))
		if halves[l][up] != nil && rowWidth(d, items) > limit {
			rows, d.Staggered = append(rows, halves[l][:]...), true
		} else {
			rows = append(rows, items)
		}
	}
	for i := range d.Flats {
		d.Flats[i].Layer = rowOf[d.Flats[i].Layer]
	}
	d.Order = rows
	return ctx.Err()
}

// rowWidth is the least width of some items in a row.
func rowWidth(d *model.Diagram, items []model.Item) (width float64) {
	for i, item := range items {
		if i > 0 {
			width += d.Gap(items[i-1].Kind, item.Kind)
		}
		if item.Kind == model.Box {
			width += d.Boxes[item.Index].W
		}
	}
	return width
}

// staggerer splits the layers of a diagram.
type staggerer struct {
	*model.Diagram
	links [2][][]int32 // on each side of each node
	level []bool       // whether each node has to stay level with the rest of its layer
}

func newStaggerer(d *model.Diagram) *staggerer {
	n := int32(len(d.Boxes))
	st := &staggerer{d, [2][][]int32{make([][]int32, n), make([][]int32, n)}, make([]bool, n)}
	for v := range n {
		st.level[v] = d.HeldToLayer(v)
	}
	for k, l := range d.Links {
		for end, v := range l.Ends {
			if v < n {
				st.links[1-end][v] = append(st.links[1-end][v], int32(k))
				st.level[v] = st.level[v] || d.Edge(l.Edge).Ends[model.EdgeEnd(end, l.Backward)].Group != model.Root
			}
		}
	}
	for _, f := range d.Flats {
		for _, v := range f.Ends {
			if v < n {
				st.level[v] = true
			}
		}
	}
	return st
}

// split returns the upper and lower row of layer l, and the width of the wider. If the
// layer cannot be split, that is its own width.
func (st *staggerer) split(l int) (best [2][]model.Item, least float64) {
	items := st.Order[l]
	least = rowWidth(st.Diagram, items)
	if slices.ContainsFunc(items, func(item model.Item) bool {
		return item.Kind == model.Waypoint || item.Kind == model.Box && st.level[item.Index]
	}) {
		return best, least
	}
	passing := [2]func(v int32) []model.Item{st.dummiesOf(l, up), st.dummiesOf(l, down)}
	for first := range 2 {
		var rows [2][]model.Item
		side := first
		for _, item := range items {
			if item.Kind != model.Box {
				rows[up], rows[down] = append(rows[up], item), append(rows[down], item)
				continue
			}
			rows[side], rows[1-side] = append(rows[side], item), append(rows[1-side], passing[1-side](item.Index)...)
			side = 1 - side
		}
		if width := max(rowWidth(st.Diagram, rows[up]), rowWidth(st.Diagram, rows[down])); width < least {
			best, least = rows, width
		}
	}
	return best, least
}

// dummiesOf returns a function that gives a dummy to each link on one side of a node of layer l,
// in the order that the links have in the next layer on that side.
func (st *staggerer) dummiesOf(l, side int) func(v int32) []model.Item {
	place := map[model.Item]int{}
	if next := l + int(toward(side)); 0 <= next && next < len(st.Order) {
		for i, item := range st.Order[next] {
			if item.Kind == model.Waypoint { // as the end of a link, it is numbered like a node
				item.Kind = model.Box
			}
			place[item] = i
		}
	}
	placeOf := func(dummy model.Item) int {
		if i, passes := place[dummy]; passes {
			return i
		}
		return place[model.Item{Kind: model.Box, Index: st.Links[dummy.Index].Ends[side]}]
	}
	return func(v int32) (dummies []model.Item) {
		for _, k := range st.links[side][v] {
			dummies = append(dummies, model.Item{Kind: model.Dummy, Index: k})
		}
		slices.SortStableFunc(dummies, func(a, b model.Item) int { return cmp.Compare(placeOf(a), placeOf(b)) })
		return dummies
	}
}
