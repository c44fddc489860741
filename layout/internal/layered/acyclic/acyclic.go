// Package acyclic is the first phase of a layered drawing. It chooses a few edges
// to reverse, a feedback arc set, so that no cycle is left.
package acyclic

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/layout/internal/layered/model"
)

// Edge runs between two different nodes.
type Edge struct{ From, To int32 }

// BreakCycles sets d.Reversed. An edge into a pinned node is left as it is, since
// the pin decides its direction.
func BreakCycles(ctx context.Context, d *model.Diagram) error {
	if d.Tree != nil {
		return nil
	}
	var edges []Edge
	var number []int // of each of them in the graph
	for e, u := range d.From {
		if v := d.To[e]; u != v && d.Pins[v] == model.Free {
			edges, number = append(edges, Edge{u, v}), append(number, e)
		}
	}
	if err := reverseFeedback(ctx, len(d.Boxes), edges); err != nil {
		return err
	}
	d.Reversed = make([]bool, len(d.From))
	for i, e := range number {
		d.Reversed[e] = edges[i].From != d.From[e]
	}
	return nil
}

// reverseFeedback turns a few edges around, so that no cycle is left.
//
// It puts each strong component in a line and turns the edges that point back.
// Two lines are tried, each improved by sifting: depth-first order, which keeps
// a flow chart's entry first and wins incident, and falling surplus of outgoing
// edges, which is better on dense graphs. Readers look for a state machine's
// start at the top, so where the winner has moved it, the depth-first order
// stays as it is if that turns at most entryWorth edges more.
func reverseFeedback(ctx context.Context, n int, edges []Edge) error {
	out, in := successors(n, edges)
	if err := ctx.Err(); err != nil {
		return err
	}
	line := depthFirst(out, in)
	if err := ctx.Err(); err != nil {
		return err
	}
	component := strongComponents(in, line)
	incident := make([][]incidence, n)
	surplus := make([]int, n)
	cyclic := false
	for _, e := range edges {
		if component[e.From] == component[e.To] {
			incident[e.From], incident[e.To] = append(incident[e.From], incidence{e.To, 1}), append(incident[e.To], incidence{e.From, -1})
			surplus[e.From]++
			surplus[e.To]--
			cyclic = true
		}
	}
	if !cyclic || ctx.Err() != nil {
		return ctx.Err()
	}
	bySurplus := slices.Clone(line)
	slices.SortStableFunc(bySurplus, func(u, v int32) int { return surplus[v] - surplus[u] })
	plain := make([]float64, n)
	for i, v := range line {
		plain[v] = float64(i)
	}
	places := [3][]float64{sift(ctx, line, incident, false), sift(ctx, bySurplus, incident, true), plain}
	tallies := make([][3]tally, n) // by component, which goes by its entry
	for _, e := range edges {
		for k, place := range places {
			if c := component[e.From]; c == component[e.To] {
				tallies[c][k].add(place[e.From] > place[e.To], place[e.From] < place[c])
			}
		}
	}
	for i, e := range edges {
		c := component[e.From]
		if place := places[choose(tallies[c])]; c == component[e.To] && place[e.From] > place[e.To] {
			edges[i] = Edge{e.To, e.From}
		}
	}
	return ctx.Err()
}

// tally is how a line does on one strong component.
type tally struct {
	edges, turned int32
	entryMoved    bool
}

func (t *tally) add(turned, beforeEntry bool) {
	t.edges++
	if turned {
		t.turned++
	}
	t.entryMoved = t.entryMoved || beforeEntry
}

// entryWorth is how many more edges may be reversed to keep an entry first.
const entryWorth = 2

// choose picks among the two sifted lines and the plain one. The plain one must
// leave most edges with the flow.
func choose(t [3]tally) int {
	best := 0
	if t[1].turned < t[0].turned {
		best = 1
	}
	if t[best].entryMoved && t[2].turned <= t[best].turned+entryWorth && 2*t[2].turned <= t[2].edges {
		return 2
	}
	return best
}

// incidence is an edge seen from one end: sign is 1 if it leaves and -1 if it arrives.
type incidence struct{ other, sign int32 }

// sift moves one node after another to where fewest of its edges point back,
// and returns each node's place in the line. With drift, a node also moves where
// that gains nothing, to the front and back by turns, which opens new gains.
func sift(ctx context.Context, line []int32, incident [][]incidence, drift bool) []float64 {
	const rounds = 24
	place := make([]float64, len(line))
	for round, moved := 0, true; ; round++ {
		for i, v := range line {
			place[v] = float64(i)
		}
		if !moved || round == rounds || ctx.Err() != nil {
			return place
		}
		moved = false
		for _, v := range slices.Backward(line) {
			if len(incident[v]) == 0 {
				continue
			}
			if best, gain := bestPlaces(place[v], incident[v], place); gain > 0 || drift {
				place[v], moved = best[round%2], true
			}
		}
		slices.SortStableFunc(line, func(u, v int32) int { return cmp.Compare(place[u], place[v]) })
	}
}

// bestPlaces finds the first and last place from which fewest incident edges point back,
// and how many fewer that is than from at. Neither is the place of a neighbour.
func bestPlaces(at float64, incident []incidence, place []float64) (best [2]float64, gain int32) {
	slices.SortFunc(incident, func(a, b incidence) int { return cmp.Compare(place[a.other], place[b.other]) })
	var back, here, least int32 // compared with the front of the line
	front := place[incident[0].other] - 0.5
	best = [2]float64{front, front}
	for i, t := range incident {
		back += t.sign
		passed := place[t.other]
		if passed < at {
			here = back
		}
		next := passed + 1
		if i+1 < len(incident) {
			next = place[incident[i+1].other]
		}
		if between := num.Half(passed + next); back <= least && passed < between && between < next {
			best[1] = between
			if back < least {
				least, best[0] = back, between
			}
		}
	}
	return best, here - least
}
