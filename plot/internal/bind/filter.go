package bind

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/trait"
	"github.com/netfig/netfig/scene"
)

func (b binding) filters(ctx context.Context) error {
	for _, text := range b.layer.Settings.Filter {
		err := b.eachPanel(func(b binding) error { return b.filter(ctx, text) })
		if err == nil || b.SizesOnly { // it may name a column of the layout, and then room is kept for all
			continue
		}
		if errors.As(err, new(*expr.Error)) { // which quotes the text itself
			return fault.In("filter", err)
		}
		return &fault.Key{Name: "filter", Err: fault.Valuef(text, "filter %q: %w", text, err)}
	}
	return nil
}

func (b binding) filter(ctx context.Context, text string) error {
	selectRows := b.Attrs.SelectNodes
	if b.layer.OfEdges() {
		selectRows = b.Attrs.SelectEdges
	}
	s, err := selectRows(ctx, text)
	if err != nil {
		return err
	}
	for _, warning := range s.Warnings {
		b.Warn(fmt.Sprintf("%s: filter %q: %s", b.layer.Name, text, warning))
	}
	b.layer.keeps = append(b.layer.keeps, func(item int) bool { return s.Keep[item] })
	return nil
}

// warnOfStubs tells of edges that are drawn to nodes which a filter hides, unless
// those are forks: inner nodes of a tree, or ones where several edges from drawn nodes meet.
func (b Binder) warnOfStubs(layers []*Layer) {
	const leastFork = 3 // edges
	filtered := slices.IndexFunc(layers, func(l *Layer) bool { return l.IsBody() && l.Class == scene.Nodes && l.Settings.Filter != nil })
	if filtered < 0 || b.SizesOnly {
		return
	}
	nodes, edges := make([]bool, b.Graph.NumNodes()), make([]bool, b.Graph.NumEdges())
	for _, l := range layers {
		drawn := edges
		if l.IsBody() {
			drawn = nodes
		} else if l.Per != geom.PerEdge {
			continue
		}
		for _, item := range l.All() {
			drawn[item] = true
		}
	}
	traits := trait.Of(b.Layout)
	missed := func(v int) bool {
		return !nodes[v] && !b.Graph.NodeLook(v).Hidden && (traits.Tree == nil || traits.Leaf[v])
	}
	count, loose, meeting := 0, false, map[int]int{}
	for e, drawn := range edges {
		if u, v := b.Graph.Ends(e); drawn && (missed(u) || missed(v)) {
			count, loose = count+1, loose || missed(u) && missed(v)
			meeting[u]++
			meeting[v]++
		}
	}
	for v, met := range meeting {
		loose = loose || missed(v) && met < leastFork
	}
	if l := layers[filtered]; loose {
		b.Warn(fmt.Sprintf("%s: filter %q hides nodes but not their edges, so %d end in nothing; the transform keep_nodes leaves out both",
			l.Name, l.Settings.Filter[0], count))
	}
}
