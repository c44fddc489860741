// Package order is the third phase of a layered drawing. It arranges each row so
// that few links cross.
//
// Barycentre sweeps from several starts give a first order. Sifting then lifts
// out a node with all its links and puts it back where they cross least. Where
// global sifting (Bachmaier, Brandenburg, Brunner and Hübner, 2010) moves one
// node or link at a time, this finds the best place for the node and the best way
// for each link at once, and may move the node to a nearby row. When single
// nodes no longer gain, a few connected ones are lifted together.
//
// Groups, flat edges and ports enter the same search as prices: see groups.go,
// flats.go and ports.go. Among orders with as few crossings, a compact one is chosen.
// Last, ties go to the order in which the nodes were given, and each long link takes the
// most direct way that is open to it.
//
// The search counts its steps, so its result does not depend on the machine.
package order

import (
	"context"
	"slices"

	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/rng"
)

// solve returns the best arrangement that it finds. If the links can be laid among
// the nodes in their given order without a crossing, that order is kept.
func solve(ctx context.Context, p problem) (*searcher, error) {
	given := &searcher{state: *newState(newGraph(p)), rand: rng.New(0)}
	if given.keepOrder(ctx) {
		given.cutDetours(ctx, given.work+given.finishingBudget())
		return given, nil
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	searches := 2
	if given.budget() < parallelWork || given.dummies() > thinSpan*len(p.Links) {
		searches = 1
	}
	found := make([]*searcher, searches)
	err := par.Do(ctx, searches, func(i int) error {
		s, ctx := &searcher{rand: rng.New(uint64(i))}, ctx
		if i > 0 {
			ctx = progress.With(ctx, nil)
		}
		found[i] = s
		return s.search(ctx, &given.state, i == 0)
	})
	if err != nil {
		return nil, err
	}
	best := slices.MinFunc(found, func(a, b *searcher) int { return a.total() - b.total() })
	best.faceForward()
	best.restoreOrder(ctx, best.work+best.finishingBudget())
	best.cutDetours(ctx, best.work+best.finishingBudget())
	return best, nil
}

// faceForward undoes any mirroring that the rules would notice, and then mirrors
// the rows if that is free and brings them nearer to the given order.
func (s *searcher) faceForward() {
	if s.mirrored {
		s.mirror()
	}
	if inOrder, inverted := s.neighbourPairs(); inverted <= inOrder {
		return
	}
	s.price()
	cost := s.cost
	s.flip()
	s.price()
	if s.cost > cost {
		s.flip()
	}
}

// neighbourPairs counts the neighbouring nodes that are in their given order, and those that are not.
func (s *state) neighbourPairs() (inOrder, inverted int) {
	for _, row := range s.rows {
		last := int32(absent)
		for _, v := range row {
			switch {
			case v >= s.n || s.isBorder(v):
				continue
			case v < last:
				inverted++
			case last != absent:
				inOrder++
			}
			last = v
		}
	}
	return inOrder, inverted
}
