package layout

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/internal/ticks"
	"github.com/netfig/netfig/internal/trait"
)

// edgeWeights is what the edges of a graph weigh.
type edgeWeights struct {
	column   *graph.Column // nil if each counts as 1
	values   []float64     // finite, and 0 where missing
	unit     graph.Unit
	warnings []string
}

// weightAttribute is the one that the parameter weight names, or else the usual one, if the graph has any.
func weightAttribute(g *graph.Graph, named string) string {
	if named == "1" {
		return ""
	}
	for _, usual := range []string{"weight", "value", "count", "amount", "flow"} {
		for _, c := range g.EdgeAttrs().Columns() {
			if named == "" && strings.EqualFold(c.Name(), usual) {
				return c.Name()
			}
		}
	}
	return named
}

// edgeWeights reads the attribute that the parameter weight stands for. lacking says what becomes of an edge without a value.
func (in Input) edgeWeights(ctx context.Context, named, lacking string) (w edgeWeights, err error) {
	g := in.Graph
	w.values = slices.Repeat([]float64{1}, g.NumEdges())
	attr := weightAttribute(g, named)
	if attr == "" {
		return w, nil
	}
	w.column, err = in.Attrs.Edge(ctx, attr)
	if err != nil {
		return w, fault.In("weight", err)
	}
	numbers, unit, err := w.column.Numbers()
	if err != nil {
		if e := firstText(w.column, g.NumEdges()); e >= 0 {
			err = fmt.Errorf("%s has %s; it needs a number", g.EdgeName(e), w.column.Describe(e))
		}
		return w, fault.In("weight", err)
	}
	var missing []int
	for e := range w.values {
		switch w.values[e] = numbers.At(e).Float(); {
		case math.IsNaN(w.values[e]):
			w.values[e], missing = 0, append(missing, e)
		case math.IsInf(w.values[e], 0):
			return w, fault.Inf("weight", "%s has %s; it needs a finite number", g.EdgeName(e), w.column.Describe(e))
		}
	}
	if len(missing) > 0 {
		w.warnings = []string{fmt.Sprintf("%s has %s; such edges (%d in all) %s", g.EdgeName(missing[0]), w.column.Describe(missing[0]), len(missing), lacking)}
	}
	w.unit = unit
	return w, nil
}

// firstText is the first of n rows that is no quantity even by itself, or -1.
func firstText(c *graph.Column, n int) int {
	for row := range n {
		if _, _, err := c.Pick([]int{row}).Numbers(); err != nil {
			return row
		}
	}
	return -1
}

// flows reads the weights that ribbons are true to.
func (in Input) flows(ctx context.Context, named string) (edgeWeights, error) {
	g := in.Graph
	w, err := in.edgeWeights(ctx, named, "get no ribbon")
	if err != nil {
		return w, err
	}
	var total float64
	for e, weight := range w.values {
		if weight < 0 {
			return w, fault.Inf("weight", "%s has %s; a ribbon needs a weight that is not negative", g.EdgeName(e), w.column.Describe(e))
		}
		total += weight
	}
	if g.NumEdges() > 0 && !(total > 0 && num.Finite(2*total)) {
		return w, fault.Inf("weight", "attribute %q adds up to %v; ribbons need a finite sum above 0", w.column.Name(), total)
	}
	columns := g.EdgeAttrs().Columns()
	if i := slices.IndexFunc(columns, func(c *graph.Column) bool { return c.Kind().Numeric() }); i >= 0 && w.column == nil && named == "" {
		w.warnings = append(w.warnings, fmt.Sprintf("each edge counts as 1; set weight to an attribute such as %q, or to 1", columns[i].Name()))
	}
	return w, nil
}

// shares are the weights as parts of the largest, and 0 where they are negative.
func (w edgeWeights) shares() []float64 {
	shares, most := make([]float64, len(w.values)), 0.0
	for _, weight := range w.values {
		most = max(most, weight)
	}
	for e, weight := range w.values {
		if weight > 0 {
			shares[e] = weight / most
		}
	}
	return shares
}

// throughput is the weight that enters and that leaves each node.
func (w edgeWeights) throughput(g *graph.Graph) (in, out []float64) {
	in, out = make([]float64, g.NumNodes()), make([]float64, g.NumNodes())
	for e, weight := range w.values {
		u, v := g.Ends(e)
		out[u], in[v] = out[u]+weight, in[v]+weight
	}
	return in, out
}

// stateAmounts gives a drawing of ribbons what its nodes and edges stand for.
func (w edgeWeights) stateAmounts(r *Result, totals []float64) {
	r.NodeColumns = append(r.NodeColumns, graph.NewColumn("total", totals))
	r.Warnings = append(r.Warnings, w.warnings...)
	if w.column != nil {
		trait.Of(r).NodeAmount, trait.Of(r).EdgeAmount = w.amounts(totals), w.amounts(w.values)
	}
}

// amounts writes counts below a million in full, and other weights as those of areas are.
func (w edgeWeights) amounts(values []float64) func(item int) string {
	const longest, digits = 1e6, 6
	rounded := amounts(values, w.unit)
	comma, _ := ticks.ParseFormat("comma")
	return func(i int) string {
		if x := math.Abs(values[i]); w.unit == (graph.Unit{}) && x < longest && (x >= 1000 || x == math.Round(x)) {
			return comma(math.Round(values[i]), digits)
		}
		return rounded(i)
	}
}
