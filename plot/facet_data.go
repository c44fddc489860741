package plot

import (
	"context"
	"errors"
	"fmt"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot/internal/bind"
)

// binned returns the column of the facet's key "nodes" or "edges", in its bins.
// Of two attributes, one that the bins do not suit stays as it is.
func (r *pipeline) binned(ctx context.Context, key string, c *graph.Column) (*graph.Column, error) {
	f := r.facet
	if f.Bin == "" {
		r.checkOrder("plot.Facet", c)
		return c, nil
	}
	bins, err := c.Binned(f.Bin)
	if err == nil || f.Nodes == "" || f.Edges == "" {
		return bins, err
	}
	other, _ := r.attrs.Edge(ctx, f.Edges) // an error is that key's to report
	if key == "edges" {
		other, _ = r.attrs.Node(ctx, f.Nodes)
	}
	if _, otherErr := other.Binned(f.Bin); otherErr != nil {
		return nil, err
	}
	return c, nil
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
