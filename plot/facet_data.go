package plot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/suggest"
	"github.com/netfig/netfig/plot/internal/bind"
)

// facetColumns returns the column of each key, in the facet's bins. Of several
// attributes, those that the bins do not suit stay as they are.
func (r *pipeline) facetColumns(ctx context.Context, keys []facetKey) ([]*graph.Column, error) {
	columns := make([]*graph.Column, len(keys))
	var unsuited []error
	for i, key := range keys {
		find := r.attrs.Edge
		if key.ofNodes {
			find = r.attrs.Node
		}
		c, err := find(ctx, key.attr)
		if err != nil {
			return nil, facetFault(key.name, err)
		}
		columns[i] = c
		if r.facet.Bin == "" {
			r.checkOrder("plot.Facet", c)
			continue
		}
		if bins, err := c.Binned(r.facet.Bin); err != nil {
			unsuited = append(unsuited, err)
		} else {
			columns[i] = bins
		}
	}
	if len(keys) > 0 && len(unsuited) == len(keys) {
		return nil, facetFault("bin", fmt.Errorf("bin: %w", unsuited[0]))
	}
	return columns, nil
}

// facetLevels returns the values of each key's column in the facet's order, given the number of panels before any split.
func (r *pipeline) facetLevels(keys []facetKey, columns []*graph.Column, panels int) ([][]graph.Value, error) {
	all, order := make([][]graph.Value, len(keys)), param.Split(r.facet.Order)
	for i, name := range order {
		order[i] = expr.Unquoted(name)
	}
	var known []string
	for i, c := range columns {
		levels, rows := c.Levels(), r.graph.NumEdges()
		if keys[i].ofNodes {
			rows = r.graph.NumNodes()
		}
		if rows == 0 || slices.ContainsFunc(index.UpTo[int](rows), func(row int) bool { return c.At(row).Kind() == graph.Missing }) {
			levels = append(levels, graph.Value{})
		}
		panels *= len(levels)
		if panels > mostPanels {
			return nil, facetFault(keys[i].name, fmt.Errorf("attribute %q would make %d panels, and the most is %d%s", keys[i].attr, panels, mostPanels, binAdvice(c)))
		}
		rank := func(v graph.Value) uint { return uint(slices.Index(order, c.Spelling(v))) } // the highest if it is not listed
		all[i] = slices.SortedStableFunc(slices.Values(levels), func(v, w graph.Value) int { return cmp.Compare(rank(v), rank(w)) })
		known = append(known, spellings(c, levels)...)
	}
	for _, name := range order {
		if !slices.Contains(known, name) { // as in a scale, one order may serve data that lack some values
			r.report(fmt.Sprintf("plot.Facet: order: %v", suggest.Unknown("value", name, known)))
		}
	}
	return all, nil
}

func spellings(c *graph.Column, values []graph.Value) []string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = c.Spelling(v)
	}
	return texts
}

// binAdvice ends the message on a column with too many values.
func binAdvice(c *graph.Column) string {
	switch _, unit, err := c.Numbers(); {
	case unit.IsDate():
		return "; group its dates with the facet's bin, such as month"
	case err == nil:
		return "; group its values with the facet's bin, a width"
	}
	return ""
}

// checkOrder warns if a column that a step puts in order holds dates that can be read in two ways.
func (r *pipeline) checkOrder(step string, c *graph.Column) {
	if _, _, err := c.Numbers(); errors.Is(err, graph.ErrDateOrder) {
		r.report(fmt.Sprintf("%s: dates are in the order of their text: %v", step, err))
	}
}

// measurePanels gives each panel measures of its own, if the facet asks for that.
func (r *pipeline) measurePanels(panels []panel) {
	r.measuredPanels = nil
	for i := 0; i < len(panels) && r.facet.Measures == "panel"; i++ {
		p := &panels[i]
		p.number = i + 1
		r.measuredPanels = append(r.measuredPanels, bind.Panel{Attrs: r.attrs.Within(p.nodes, p.edges), Nodes: p.nodes, Edges: p.edges})
	}
}
