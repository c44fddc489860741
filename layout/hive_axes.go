package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/measure"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/internal/ticks"
)

// axes names them, and tells each node's.
func (l Hive) axes(ctx context.Context, in Input) (axes []hiveAxis, on []int32, err error) {
	var names []string
	if l.Axis == "" {
		on, names = defaultAxes(in.Graph)
	} else {
		on, names, err = in.classes(ctx, "axis", l.Axis)
	}
	if len(names) > mostAxes {
		err = fault.Inf("axis", "attribute %q would make %d axes, and the most is %d", l.Axis, len(names), mostAxes)
	}
	if err != nil {
		return nil, nil, err
	}
	axes = make([]hiveAxis, len(names))
	for i, name := range names {
		axes[i].name = name
		if l.Axis != "" {
			axes[i].name = ticks.Heading(l.Axis, name)
		}
	}
	order, err := Sorting{l.SortBy, l.Descending}.order(ctx, in)
	for _, v := range order {
		axes[on[v]].nodes = append(axes[on[v]].nodes, v)
	}
	return axes, on, err
}

// defaultAxes sorts the nodes by their role in a directed graph, or else into thirds by degree.
func defaultAxes(g *graph.Graph) (on []int32, names []string) {
	const source, relay, sink = 0, 1, 2
	from, to := adj.Ends(g)
	n := g.NumNodes()
	out, degree := measure.Degree(n, from), measure.Degree(n, from, to)
	on = make([]int32, n)
	for v := range on {
		if out[v] == 0 {
			on[v] = sink
		} else if out[v] < degree[v] {
			on[v] = relay
		}
	}
	if g.Directed() && slices.Contains(on, source) && slices.Contains(on, relay) && slices.Contains(on, sink) {
		return on, []string{"sources", "relays", "sinks"}
	}
	var tops []int // the greatest degree on each axis
	rest := slices.Sorted(slices.Values(degree))
	for left := 3; len(rest) > 0; left-- {
		top := rest[(len(rest)-1)/left]
		name := fmt.Sprintf("degree %d to %d", rest[0], top)
		if top == rest[0] {
			name = fmt.Sprintf("degree %d", top)
		}
		beyond, _ := slices.BinarySearch(rest, top+1)
		tops, names, rest = append(tops, top), append(names, name), rest[beyond:]
	}
	for v := range on {
		axis, _ := slices.BinarySearch(tops, degree[v])
		on[v] = int32(axis)
	}
	return on, names
}

// radii places the nodes along their axes, and sets the axes' sections.
func (l Hive) radii(ctx context.Context, in Input, axes []hiveAxis) ([]float64, error) {
	section, err := l.sections(ctx, in)
	if err != nil {
		return nil, err
	}
	values, err := l.values(ctx, in)
	if err != nil {
		return nil, err
	}
	// First each axis is laid out from 0, in ranks or in values, without the gaps between its sections.
	radius, lengths := make([]float64, len(section)), make([]float64, len(axes))
	for a := range axes {
		slices.SortStableFunc(axes[a].nodes, func(u, v int) int { return cmp.Compare(section[u], section[v]) })
		for rest := axes[a].nodes; len(rest) > 0; {
			count, _ := slices.BinarySearchFunc(rest, section[rest[0]]+1, func(v int, next int32) int { return cmp.Compare(section[v], next) })
			start := lengths[a]
			lengths[a] += l.spread(rest[:count], values, start, radius)
			axes[a].sections, rest = append(axes[a].sections, [2]float64{start, lengths[a]}), rest[count:]
		}
	}
	for a, axis := range axes {
		unit := slices.Max(lengths)
		if *l.Normalize {
			unit = lengths[a]
		}
		gaps := 0
		at := func(x float64) float64 { return *l.CenterSize + x/unit + num.Mul(float64(gaps), *l.DivideSize) }
		for i, v := range axis.nodes {
			if i > 0 && section[v] != section[axis.nodes[i-1]] {
				gaps++
			}
			radius[v] = at(radius[v])
		}
		for gaps = range axis.sections {
			axis.sections[gaps] = [2]float64{at(axis.sections[gaps][0]), at(axis.sections[gaps][1])}
		}
	}
	return radius, nil
}

// spread sets where the nodes of one section lie, from a start on, and returns its length.
// values are nil if nodes are spaced evenly.
func (l Hive) spread(nodes []int, values []float64, start float64, at []float64) (length float64) {
	if values == nil {
		for i, v := range nodes {
			at[v] = start + float64(i) + 0.5
		}
		return float64(len(nodes))
	}
	low, high := 0.0, values[nodes[len(nodes)-1]]
	if *l.Normalize {
		low = values[nodes[0]]
	}
	if high == low {
		low, high = low-0.5, high+0.5
	}
	for _, v := range nodes {
		at[v] = start + values[v] - low
	}
	return high - low
}

// values are those of sort_by, from 0 at the centre to 1, or nil without use_numeric.
func (l Hive) values(ctx context.Context, in Input) ([]float64, error) {
	if !l.UseNumeric || in.Graph.NumNodes() == 0 {
		return nil, nil
	}
	values, err := in.numbers(ctx, "sort_by", l.SortBy, false)
	if err != nil {
		return nil, err
	}
	inner, outer := num.Half(slices.Min(values)), num.Half(slices.Max(values)) // halved, so that their difference is finite
	if l.Descending {
		inner, outer = outer, inner
	}
	for v, x := range values {
		values[v] = (num.Half(x) - inner) / cmp.Or(outer-inner, 1)
	}
	return values, nil
}

// sections numbers each node's from the centre.
func (l Hive) sections(ctx context.Context, in Input) ([]int32, error) {
	if l.DivideBy == "" {
		if len(l.DivideOrder) > 0 {
			return nil, param.Under("divide_order", errors.New("it needs divide_by"))
		}
		return make([]int32, in.Graph.NumNodes()), nil
	}
	section, names, err := in.classes(ctx, "divide_by", l.DivideBy)
	if err != nil {
		return nil, err
	}
	for _, name := range l.DivideOrder {
		if len(names) > 0 && !slices.Contains(names, name) {
			return nil, fault.In("divide_order", suggest.Unknown("value", name, names))
		}
	}
	for v, s := range section {
		section[v] = s + int32(len(l.DivideOrder))
		if first := slices.Index(l.DivideOrder, names[s]); first >= 0 {
			section[v] = int32(first)
		}
	}
	return section, nil
}
