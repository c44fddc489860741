package acyclic

import (
	"cmp"
	"context"
	"slices"

	"github.com/netfig/netfig/internal/num"
)

// reverseFeedback turns a few edges around, so that no cycle is left.
//
// It puts each strong component in a line and turns the edges that point back.
// Two lines are tried, each improved by sifting: depth-first order, which keeps
// a flow chart's entry first and wins incident, and falling surplus of outgoing
// edges, which is better on dense graphs. But the depth-first order as it stands
// is the order in which the author told the story, so it is kept where it turns
// about as few. And readers look for the start at the top: where the winner has
// moved the first node of the graph, a line is taken that is sifted behind that node.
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
	places := [lines][]float64{
		plainLine:   plain,
		siftedLine:  sift(ctx, slices.Clone(line), incident, false),
		surplusLine: sift(ctx, bySurplus, incident, true),
		rootedLine:  siftBehindFirst(ctx, line, incident),
	}
	tallies := make([][lines]tally, n) // by component, which goes by its entry
	for _, e := range edges {
		for k, place := range places {
			if c := component[e.From]; c == component[e.To] {
				tallies[c][k].add(place[e.From] > place[e.To], place[e.From] < place[c])
			}
		}
	}
	for i, e := range edges {
		c := component[e.From]
		if place := places[choose(tallies[c], c == 0)]; c == component[e.To] && place[e.From] > place[e.To] {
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

// The lines that are tried.
const (
	plainLine = iota
	siftedLine
	surplusLine
	rootedLine
	lines
)

// choose picks a line for a strong component, which may hold the graph's first node.
// The plain one is taken for any component small enough to have been written by hand,
// and else if it turns at most half as many edges again as the best. But whatever
// a line keeps first, about half of the edges must follow the flow.
func choose(t [lines]tally, hasFirst bool) int {
	const handWritten = 60 // edges
	best := siftedLine
	if t[surplusLine].turned < t[best].turned {
		best = surplusLine
	}
	flows := func(line int) bool { return 5*t[line].turned <= 3*t[line].edges }
	switch {
	case flows(plainLine) && (t[plainLine].edges <= handWritten || 2*t[plainLine].turned <= 3*t[best].turned):
		return plainLine
	case flows(rootedLine) && hasFirst && t[best].entryMoved:
		return rootedLine
	}
	return best
}

// siftBehindFirst is sift with node 0 held at the front.
func siftBehindFirst(ctx context.Context, line []int32, incident [][]incidence) []float64 {
	rest := make([][]incidence, len(incident))
	for v := 1; v < len(rest); v++ {
		rest[v] = slices.DeleteFunc(slices.Clone(incident[v]), func(i incidence) bool { return i.other == 0 })
	}
	place := sift(ctx, line, rest, false)
	place[0] = -1
	return place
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
