package bind

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
)

// domain is what a scale is trained on.
type domain struct {
	*graph.Column
	rows    int
	ofNodes bool
}

// domainOf is what a channel's scale is trained on.
func (b binding) domainOf(ctx context.Context, ch channel, attr string) (domain, error) {
	if c := b.layer.Source.Columns[ch.name]; c != nil {
		return domain{c, b.rows(), !b.layer.OfEdges()}, nil
	}
	for _, follower := range allChannels() {
		if leader := follower.leader; leader != nil && (ch.name == leader.name || ch.name == follower.name) &&
			setting[string](b.layer, leader.name+"_by") != "" && setting[string](b.layer, follower.name+"_by") != "" {
			return b.bothEnds(ctx, leader.name+"_by", follower.name+"_by")
		}
	}
	return b.domain(ctx, attr)
}

// domain is an attribute's column. For an edge that takes an attribute of one of
// its ends it is the nodes' column, so that its colours are theirs.
func (b binding) domain(ctx context.Context, attr string) (domain, error) {
	if end, name, _ := strings.Cut(attr, "."); b.layer.OfEdges() && (end == "from" || end == "to") && b.Graph.EdgeAttrs().Column(attr) == nil {
		c, err := b.Attrs.Node(ctx, cmp.Or(name, "id"))
		return domain{c, b.Graph.NumNodes(), true}, err
	}
	c, rows, err := b.column(ctx, attr)
	if ofMembers, ok := b.membersDomain(c); ok {
		return ofMembers, err
	}
	return domain{c, rows, !b.layer.OfEdges()}, err
}

// bothEnds joins the domains of the two keys for an edge's ends, which share a scale.
func (b binding) bothEnds(ctx context.Context, leader, follower string) (domain, error) {
	from, err := b.domain(ctx, setting[string](b.layer, leader))
	if err != nil {
		return from, err
	}
	to, err := b.domain(ctx, setting[string](b.layer, follower))
	if err != nil {
		return from, &fault.Key{Name: follower, Err: err}
	}
	if from.ofNodes == to.ofNodes && from.Name() == to.Name() {
		return from, nil
	}
	joined := graph.ColumnFunc(from.Name()+", "+to.Name(), from.rows+to.rows, func(i int) graph.Value {
		if i < from.rows {
			return from.At(i)
		}
		return to.At(i - from.rows)
	})
	a, z := from.Kind(), to.Kind()
	if alike := a == z || a == graph.Missing || z == graph.Missing || a.Numeric() && z.Numeric(); !alike {
		err = fmt.Errorf("%s and %s share a scale, but %q holds %v and %q holds %v", leader, follower, from.Name(), a, to.Name(), z)
	}
	return domain{joined, from.rows + to.rows, false}, err
}
