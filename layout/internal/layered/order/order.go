// Package order is the third phase of a layered drawing. It arranges each row so
// that few links cross.
//
// Barycentre sweeps from several starts give a first order. Sifting then lifts
// out a node with all its links and puts it back where they cross least. Where
// global sifting (Bachmaier, Brandenburg, Brunner and Hübner, 2010) moves one
// node or link at a time, this finds the best place for the node and the best way
// for each link at once, and may move the node to a nearby row. When single
// nodes no longer gain, small groups are lifted together.
//
// The search counts its steps, so its result does not depend on the machine.
package order

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// problem is a layered graph with at least one node.
type problem struct {
	Row   []int32 // of each node, from 0
	Fixed []bool  // whether each node has to stay in its row
	Links []model.Link
	// Share is the graph's part of a larger job, up to 1. It scales the effort.
	Share float64
}

// solve returns each row's items from left to right. If the links can be laid
// among the nodes in their given order without a crossing, that order is kept.
func solve(ctx context.Context, p problem) ([][]model.Item, error) {
	g := newGraph(p)
	given := &searcher{state: *newState(g), rand: rng.New(0)}
	if given.keepOrder(ctx) {
		return given.items(), nil
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	searches := 2
	if given.budget() < parallelWork {
		searches = 1
	}
	found := make([]*state, searches)
	err := par.Do(ctx, searches, func(i int) error {
		s, ctx := &searcher{rand: rng.New(uint64(i))}, ctx
		if i > 0 {
			ctx = progress.With(ctx, nil)
		}
		found[i] = s.set(&given.state)
		return s.search(ctx, i == 0)
	})
	if err != nil {
		return nil, err
	}
	best := slices.MinFunc(found, func(a, b *state) int { return a.cost - b.cost })
	if best.backward() {
		best.mirror()
	}
	return best.items(), nil
}

// backward reports whether more neighbouring nodes are out of their given order than in it.
func (s *state) backward() bool {
	balance := int32(0)
	for _, row := range s.rows {
		last := int32(absent)
		for _, v := range row {
			if v >= s.n {
				continue
			}
			if last != absent {
				balance += max(-1, min(1, v-last))
			}
			last = v
		}
	}
	return balance < 0
}

func (s *state) items() [][]model.Item {
	rows := make([][]model.Item, len(s.rows))
	for r, row := range s.rows {
		rows[r] = make([]model.Item, len(row))
	}
	for v := range s.n {
		rows[s.row[v]][s.pos[v]] = model.Item{Index: v}
	}
	for e, slot := range s.slot[down] {
		for v := s.next[down][slot]; v >= s.n; v = s.next[down][s.dummySlot(v)] {
			rows[s.row[v]][s.pos[v]] = model.Item{Dummy: true, Index: int32(e)}
		}
	}
	return rows
}
