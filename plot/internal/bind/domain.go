package bind

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/expr"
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
	if name, ok := b.ofAnEnd(attr); ok {
		c, err := b.Attrs.Node(ctx, name)
		if err != nil {
			return domain{}, err
		}
		return b.overPanels(ctx, domain{c, b.Graph.NumNodes(), true}, name)
	}
	c, rows, err := b.column(ctx, attr)
	if err != nil {
		return domain{}, err
	}
	if ofMembers, ok := b.membersDomain(c); ok {
		return ofMembers, nil
	}
	return b.overPanels(ctx, domain{c, rows, !b.layer.OfEdges()}, attr)
}

// ofAnEnd returns the node attribute that an edge attribute such as from.team
// stands for. An expression such as from.size + to.size stands for none.
func (b binding) ofAnEnd(attr string) (name string, ok bool) {
	end, name, _ := strings.Cut(attr, ".")
	if !b.layer.OfEdges() || end != "from" && end != "to" || b.Graph.EdgeAttrs().Column(attr) != nil {
		return "", false
	}
	plain := name
	for strings.HasPrefix(plain, "1/") && b.Graph.NodeAttrs().Column(plain) == nil {
		plain = plain[len("1/"):]
	}
	return cmp.Or(name, "id"), name == "" || b.Graph.NodeAttrs().Column(plain) != nil || expr.IsTerm(plain)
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
	joined.CopySpellings(from.Column)
	a, z := from.Kind(), to.Kind()
	if alike := a == z || a == graph.Missing || z == graph.Missing || a.Numeric() && z.Numeric(); !alike {
		err = fmt.Errorf("%s and %s share a scale, but %q holds %v and %q holds %v", leader, follower, from.Name(), a, to.Name(), z)
	}
	return domain{joined, from.rows + to.rows, false}, err
}
