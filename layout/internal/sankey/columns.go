package sankey

import (
	"context"
	"slices"
)

// Columns gives each node a column, from 0, so that every flow leads to a later one but for
// a light set of returns that break the cycles. align says where the nodes go that have a choice:
//
//	left     as early as they can
//	right    as late as they can
//	justify  as left, but nodes that nothing leaves go last
//	center   as near as they can to the side with which they exchange more
func Columns(ctx context.Context, f Flows, align string) ([]int, error) {
	in, out := f.incidence()
	line, err := f.line(ctx, in, out)
	if err != nil {
		return nil, err
	}
	place := make([]int, f.N)
	for i, v := range line {
		place[v] = i
	}
	returns := func(e int32) bool { return place[f.From[e]] >= place[f.To[e]] }
	columns, last, leads := make([]int, f.N), 0, make([]bool, f.N)
	for _, v := range line {
		leads[v] = slices.ContainsFunc(out[v], func(e int32) bool { return f.To[e] != v })
		in[v], out[v] = slices.DeleteFunc(in[v], returns), slices.DeleteFunc(out[v], returns)
		for _, e := range in[v] {
			columns[v] = max(columns[v], columns[f.From[e]]+1)
		}
		last = max(last, columns[v])
	}
	for _, v := range slices.Backward(line) {
		latest := last
		for _, e := range out[v] {
			latest = min(latest, columns[f.To[e]]-1)
		}
		if align == "right" || align == "justify" && !leads[v] && len(in[v]) > 0 || align == "center" && f.sum(out[v]) > f.sum(in[v]) {
			columns[v] = latest
		}
	}
	return columns, ctx.Err()
}

// incidence lists the flows into and out of each node.
func (f Flows) incidence() (in, out [][]int32) {
	in, out = make([][]int32, f.N), make([][]int32, f.N)
	for e, u := range f.From {
		out[u], in[f.To[e]] = append(out[u], int32(e)), append(in[f.To[e]], int32(e))
	}
	return in, out
}

func (f Flows) sum(edges []int32) (total float64) {
	for _, e := range edges {
		total += f.Weight[e]
	}
	return total
}
