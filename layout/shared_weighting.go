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
	"github.com/netfig/netfig/layout/internal/tree"
)

// Weighting says what the nodes of a tree weigh. A parent weighs what its children
// do and, if it has a weight itself, perhaps more.
type Weighting struct {
	Weight       string `param:"weight" doc:"node attribute that the areas stand for, or 1 to count leaves; if empty, the attribute weight, size or value, or else 1"`
	ParentWeight string `param:"parent_weight" enum:"total,own,ignore" doc:"whether a parent's weight includes its children's, adds to it, or is ignored; if empty, total unless one is too small for that"`
}

// weighted is a hierarchy with what each node weighs, alone and with all below it.
type weighted struct {
	hierarchy
	own, total []float64
	amount     func(node int) string // nil if leaves are only counted
}

func (w Weighting) weigh(ctx context.Context, in Input, o Rooting) (h weighted, err error) {
	h.hierarchy, err = o.spanTree(ctx, in)
	if err != nil {
		return h, err
	}
	if h.N() > 1 && in.Graph.NumEdges() == 0 && hasPaths(in.Graph) {
		h.warnings = append(h.warnings, "the graph has no edges; the transform hierarchy makes a tree of its paths")
	}
	attr := w.attribute(in.Graph)
	if attr == "" {
		if w.ParentWeight != "" {
			h.warnings = append(h.warnings, "parent_weight has no effect without weight")
		}
		h.own = h.LeafCounts()
		h.total = h.Totals(h.own)
		return h, nil
	}
	c, err := in.column(ctx, "weight", attr)
	if err != nil {
		return h, err
	}
	numbers, unit, err := c.Numbers()
	if err == nil {
		h.own, err = h.readWeights(c, numbers)
	}
	if err != nil {
		return h, fault.In("weight", err)
	}
	h.settleParents(c, w.ParentWeight)
	h.total = h.Totals(h.own)
	var whole float64
	for _, weight := range h.own {
		whole += weight
	}
	if h.N() > 0 && !(whole > 0 && num.Finite(whole)) {
		return h, fault.Inf("weight", "attribute %q adds up to %v; areas need a finite sum above 0", attr, whole)
	}
	h.amount = amounts(h.total, unit)
	return h, nil
}

// hasPaths reports whether the nodes seem to spell out a hierarchy.
func hasPaths(g *graph.Graph) bool {
	for v := range g.NumNodes() {
		if strings.Contains(g.ID(v), "/") {
			return true
		}
	}
	return g.NodeAttrs().Column("path") != nil
}

// attribute is the one with the weights, or "" if leaves are counted.
func (w Weighting) attribute(g *graph.Graph) string {
	switch w.Weight {
	case "1":
		return ""
	case "":
		for _, name := range []string{"weight", "size", "value"} {
			if numbers, _, err := g.NodeAttrs().Column(name).Numbers(); err == nil && numbers.Kind().Numeric() {
				return name
			}
		}
	}
	return w.Weight
}

// readWeights checks the numbers of a column. A missing one is 0, with a warning if it is a leaf's.
func (h *weighted) readWeights(c, numbers *graph.Column) ([]float64, error) {
	weights := make([]float64, h.N())
	var lacking []int
	for v := range weights {
		switch x := numbers.At(v).Float(); {
		case math.IsNaN(x) && h.Leaf(int32(v)):
			lacking = append(lacking, v)
		case x < 0 || math.IsInf(x, 0):
			return nil, fmt.Errorf("node %q has %s; an area needs a finite weight that is not negative", h.graph.ID(v), c.Describe(v))
		case x > 0:
			weights[v] = x
		}
	}
	if len(lacking) > 0 {
		h.warnings = append(h.warnings, fmt.Sprintf(
			"node %q has %s; such leaves (%d in all) get no area", h.graph.ID(lacking[0]), c.Describe(lacking[0]), len(lacking)))
	}
	return weights, nil
}

// totalSlack is the share by which children may outweigh their parent's total, since
// tools such as du round each line by itself.
const totalSlack = 0.1

// settleParents turns the weights that parents were given into their own.
func (h *weighted) settleParents(c *graph.Column, reading string) {
	if reading == "own" {
		return
	}
	beyond, below := slices.Clone(h.own), make([]float64, h.N())
	short := int32(tree.None) // a parent that is lighter than its children
	for _, v := range slices.Backward(h.Order) {
		const rounding = 1e-9
		if h.own[v] > 0 && h.own[v]*(1+totalSlack) < below[v] && reading != "ignore" {
			short = v
		}
		beyond[v] -= below[v]
		if !h.Leaf(v) && (reading == "ignore" || beyond[v] < rounding*below[v]) {
			beyond[v] = 0
		}
		if p := h.Parent[v]; p != tree.None {
			below[p] += below[v] + beyond[v]
		}
	}
	if short != tree.None {
		outcome := "its total is raised to theirs"
		if reading == "" {
			outcome, beyond = "every parent's weight is added to its children's; parent_weight settles this", h.own
		}
		h.warnings = append(h.warnings, fmt.Sprintf(
			"node %q has %s, less than its children, so %s", h.graph.ID(int(short)), c.Describe(int(short)), outcome))
	}
	h.own = beyond
}

// amounts writes totals in their unit, and plain ones to three digits.
func amounts(totals []float64, unit graph.Unit) func(node int) string {
	if unit != (graph.Unit{}) {
		return func(v int) string { return unit.Labels(totals[v : v+1])[0] }
	}
	const digits, longest = 3, 1000
	plain, _ := ticks.ParseFormat("")
	short, _ := ticks.ParseFormat("si")
	return func(v int) string {
		if totals[v] < longest {
			return plain(totals[v], digits)
		}
		return short(totals[v], digits)
	}
}
