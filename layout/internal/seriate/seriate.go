// Package seriate puts the nodes of a graph in a line so that neighbours are near each other.
package seriate

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/measure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/progress"
)

const rounds = 16

// Line orders the nodes. It starts from a breadth-first order, as Cuthill and McKee's is, and then
// sorts again and again by the barycentres of the neighbours. Each round takes O(m + n log n).
//
// If group is not nil, it gives each node's, and the groups follow each other by their numbers.
func Line(ctx context.Context, nw measure.Network, group []int32) ([]int, error) {
	if group == nil {
		group = make([]int32, nw.N)
	}
	order := breadthFirst(adj.Undirected(nw.N, nw.From, nw.To, nil))
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(group[u], group[v]) })
	orient(nw, order, group)
	place, sum, total := make([]float64, nw.N), make([]float64, nw.N), make([]float64, nw.N)
	for round := range rounds {
		if err := progress.Step(ctx, "order", round, rounds); err != nil {
			return nil, err
		}
		for i, v := range order {
			place[v], sum[v], total[v] = float64(i), 0, 0
		}
		for e, u := range nw.From {
			v, weight := nw.To[e], 1.0
			if nw.Weight != nil {
				weight = nw.Weight[e]
			}
			sum[u], total[u] = sum[u]+num.Mul(weight, place[v]), total[u]+weight
			sum[v], total[v] = sum[v]+num.Mul(weight, place[u]), total[v]+weight
		}
		for v := range place {
			if total[v] > 0 { // half way, or else two neighbours would only trade places
				sum[v] = num.Half(place[v] + sum[v]/total[v])
			} else {
				sum[v] = place[v]
			}
		}
		err := progress.Sort(ctx, order, func(u, v int) int {
			return cmp.Or(cmp.Compare(group[u], group[v]), cmp.Compare(sum[u], sum[v]), cmp.Compare(place[u], place[v]))
		})
		if err != nil {
			return nil, err
		}
	}
	return order, nil
}

// orient reverses each group's run of an order if that brings the edges to other groups nearer to those.
func orient(nw measure.Network, order []int, group []int32) {
	pull := make([]int, nw.N) // edges to later groups, less those to earlier ones
	for e, u := range nw.From {
		side := cmp.Compare(group[nw.To[e]], group[u])
		pull[u], pull[nw.To[e]] = pull[u]+side, pull[nw.To[e]]-side
	}
	for len(order) > 0 {
		count := 1
		for count < len(order) && group[order[count]] == group[order[0]] {
			count++
		}
		var moment int64
		for i, v := range order[:count] {
			moment += int64(pull[v]) * int64(2*i+1-count)
		}
		if moment < 0 {
			slices.Reverse(order[:count])
		}
		order = order[count:]
	}
}

// Groups renumbers groups, which count from 0, so that those with much between them are neighbours.
func Groups(ctx context.Context, nw measure.Network, group []int32) ([]int32, error) {
	if nw.N == 0 {
		return group, nil
	}
	between := measure.Network{N: int(slices.Max(group)) + 1}
	for e, u := range nw.From {
		if a, b := group[u], group[nw.To[e]]; a != b {
			between.From, between.To = append(between.From, a), append(between.To, b)
			if nw.Weight != nil {
				between.Weight = append(between.Weight, nw.Weight[e])
			}
		}
	}
	order, err := Line(ctx, between, nil)
	number := make([]int32, between.N)
	for i, g := range order {
		number[g] = int32(i)
	}
	return index.Pick(number, group), err
}

// breadthFirst lists each component from a node on its periphery, and the isolates last.
func breadthFirst(g *adj.Graph) []int {
	order, visits := make([]int, 0, g.N()), make([]uint8, g.N())
	fewerFirst := func(u, v int) int { return cmp.Compare(g.Degree(u), g.Degree(v)) }
	for root := range g.N() {
		if visits[root] == 0 && g.Degree(root) > 0 {
			trial := search(g, order, root, visits, fewerFirst)
			order = search(g, order, trial[len(trial)-1], visits, fewerFirst)
		}
	}
	for v := range g.N() {
		if g.Degree(v) == 0 {
			order = append(order, v)
		}
	}
	return order
}

// search appends root's component in breadth-first order, with each node's new neighbours
// sorted, and counts the visit.
func search(g *adj.Graph, order []int, root int, visits []uint8, compare func(u, v int) int) []int {
	visits[root]++
	order = append(order, root)
	for i := len(order) - 1; i < len(order); i++ {
		first := len(order)
		for _, v := range g.Neighbours(order[i]) {
			if visits[v] < visits[root] {
				order = append(order, int(v))
				visits[v]++
			}
		}
		slices.SortStableFunc(order[first:], compare)
	}
	return order
}

// ByDegree lists each component breadth first from its node with the most neighbours, and
// takes those with more neighbours first.
func ByDegree(g *adj.Graph) []int {
	moreFirst := func(u, v int) int { return cmp.Compare(g.Degree(v), g.Degree(u)) }
	roots := index.UpTo[int](g.N())
	slices.SortStableFunc(roots, moreFirst)
	order, visits := make([]int, 0, g.N()), make([]uint8, g.N())
	for _, root := range roots {
		if visits[root] == 0 {
			order = search(g, order, root, visits, moreFirst)
		}
	}
	return order
}
