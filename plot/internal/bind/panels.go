package bind

import (
	"context"
	"iter"
	"slices"

	"github.com/netfig/netfig/graph"
)

// Panel is a part of the graph whose measures are its own.
type Panel struct {
	Attrs        *graph.Lookup
	Nodes, Edges []int
}

func (p Panel) rows(ofNodes bool) []int {
	if ofNodes {
		return p.Nodes
	}
	return p.Edges
}

// ofPanel is what a layer has bound for one panel alone.
type ofPanel struct {
	Panel
	layer *Layer // only its texts and keeps
}

// eachPanel runs a step that adds texts or keeps to the layer: once for each
// panel with measures of its own, or else once for all.
func (b binding) eachPanel(step func(binding) error) error {
	if b.layer.panels == nil {
		return step(b)
	}
	for _, p := range b.layer.panels {
		inPanel := b
		inPanel.Attrs, inPanel.layer = p.Attrs, p.layer
		if err := step(inPanel); err != nil {
			return err
		}
	}
	return nil
}

// panelColumns is the column that a channel shows in each panel with measures of its own.
func (b binding) panelColumns(ctx context.Context, ch channel, attr string) (columns []*graph.Column, err error) {
	for _, p := range b.layer.panels {
		b.Attrs = p.Attrs
		c, err := b.channelColumn(ctx, ch, attr)
		if err != nil {
			return nil, err
		}
		columns = append(columns, c)
	}
	return columns, nil
}

// overPanels returns the values that a domain has in the panels, one after
// another, if any differs from the whole graph's. One scale then suits all panels.
func (b binding) overPanels(ctx context.Context, whole domain, attr string) (domain, error) {
	var values []graph.Value
	differ := false
	for _, p := range b.layer.panels {
		find := p.Attrs.Edge
		if whole.ofNodes {
			find = p.Attrs.Node
		}
		c, err := find(ctx, attr)
		if err != nil || c == whole.Column {
			return whole, err
		}
		for _, row := range p.rows(whole.ofNodes) {
			values, differ = append(values, c.At(row)), differ || c.At(row) != whole.At(row)
		}
	}
	if differ {
		whole.Column, whole.rows = graph.ColumnFunc(whole.Name(), len(values), func(i int) graph.Value { return values[i] }), len(values)
	}
	return whole, nil
}

// InPanel returns the layer as it draws one of the binder's panels. Without such panels that is l.
func (l *Layer) InPanel(i int) *Layer {
	if i < 0 || i >= len(l.panels) {
		return l
	}
	own := *l
	own.panels, own.Mappings = nil, nil
	own.texts, own.keeps = slices.Concat(l.panels[i].layer.texts, l.texts), slices.Concat(l.keeps, l.panels[i].layer.keeps)
	for _, m := range l.Mappings {
		inPanel := *m
		inPanel.Column = m.byPanel[i]
		own.Mappings = append(own.Mappings, &inPanel)
	}
	return &own
}

// Drawn yields the value of each item that the mapping's layer draws.
func (m *Mapping) Drawn() iter.Seq[graph.Value] {
	if m.sliced != nil {
		return slices.Values(m.sliced)
	}
	return func(yield func(graph.Value) bool) {
		for item, panel := range m.Layer.drawn() {
			c := m.Column
			if panel >= 0 {
				c = m.byPanel[panel]
			}
			if !yield(c.At(item)) {
				return
			}
		}
	}
}

// drawn yields the items that the layer draws, each with its panel, or with -1 if there are no such panels.
func (l *Layer) drawn() iter.Seq2[int, int] {
	return func(yield func(item, panel int) bool) {
		if l.panels == nil {
			for _, item := range l.All() {
				if !yield(item, -1) {
					return
				}
			}
		}
		for i, p := range l.panels {
			for _, item := range l.InPanel(i).Items(p.Nodes, p.Edges) {
				if !yield(item, i) {
					return
				}
			}
		}
	}
}
