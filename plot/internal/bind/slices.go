package bind

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/index"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scale"
)

// amount is the size of one slice of a pie, before it is made a share.
type amount struct {
	category graph.Value
	size     float64
}

// bindSlices binds the slices of pies; see [geom.SlicesBy]. Their colours are a mapping of the
// fill, whose values are the slices' categories and not those of the nodes.
func (b binding) bindSlices(ctx context.Context, attrs []string) error {
	if len(attrs) == 0 {
		return errors.New("it names no attribute")
	}
	categories, err := b.sliceDomain(ctx, attrs)
	if err != nil {
		return err
	}
	m, err := b.mapSlices(categories, attrs)
	if err != nil {
		return err
	}
	whole := []ofPanel{{Panel{b.Attrs, nil, index.UpTo[int](b.Graph.NumEdges())}, b.layer}}
	if b.layer.panels != nil {
		whole = b.layer.panels
	}
	for _, p := range whole {
		b.Attrs = p.Attrs
		var amounts [][]amount
		if len(attrs) == 1 {
			amounts, err = b.countEdges(ctx, attrs[0], p.Edges, m.scale.Order)
		} else {
			amounts, err = b.readAmounts(ctx, attrs)
		}
		if err != nil {
			return err
		}
		for _, pie := range amounts {
			for _, a := range pie {
				m.sliced = append(m.sliced, a.category)
			}
		}
		p.layer.texts = append(p.layer.texts, func(look *geom.Look, v int) { look.Pie = m.pie(amounts[v]) })
	}
	return nil
}

// sliceDomain is the categories that slices may have.
func (b binding) sliceDomain(ctx context.Context, attrs []string) (domain, error) {
	if len(attrs) > 1 {
		names := graph.ColumnFunc("share", len(attrs), func(i int) graph.Value { return graph.ValueOf(attrs[i]) })
		return domain{names, len(attrs), false}, nil
	}
	d, err := b.edgeCategories(ctx, attrs[0])
	if err == nil && slices.ContainsFunc(d.Levels(), func(v graph.Value) bool { return v.Kind() == graph.Float && v.Float() != math.Trunc(v.Float()) }) {
		err = fmt.Errorf("attribute %q holds fractions, not categories; name an attribute for each slice, as in \"%[1]s, 1 - %[1]s\"", attrs[0])
	}
	return d, err
}

// edgeCategories finds an attribute of the edges, or else of the nodes.
func (b binding) edgeCategories(ctx context.Context, attr string) (domain, error) {
	ofEdges, edgeErr := b.Attrs.Edge(ctx, attr)
	if edgeErr == nil && b.Graph.EdgeAttrs().Column(attr) != nil {
		return domain{ofEdges, b.Graph.NumEdges(), false}, nil
	}
	ofNodes, err := b.Attrs.Node(ctx, attr)
	switch {
	case err == nil:
		return domain{ofNodes, b.Graph.NumNodes(), true}, nil
	case edgeErr == nil:
		return domain{ofEdges, b.Graph.NumEdges(), false}, nil
	}
	return domain{}, fmt.Errorf("%w, and %w", err, edgeErr)
}

// mapSlices trains the colours of the categories, which are those that other layers have for them.
func (b binding) mapSlices(categories domain, attrs []string) (*Mapping, error) {
	fill := allChannels()[slices.IndexFunc(allChannels(), func(ch channel) bool { return ch.name == "fill" })]
	m := &Mapping{
		Channel: fill.name, Layer: b.layer, Column: categories.Column, Domain: "edge " + categories.Name(),
		into: fill, out: b.output(fill), trainedOn: categories, sliced: []graph.Value{},
		byPanel: make([]*graph.Column, len(b.layer.panels)),
	}
	b.Pool = nil // which joins columns of one value to a node
	b.settleScale(m, b.layer.Settings.SlicesScale)
	switch {
	case len(attrs) > 1:
		m.Domain, m.scale.Order = "slices "+b.layer.Settings.SlicesBy, slices.Concat(m.scale.Order, without(attrs, m.scale.Order))
	case categories.ofNodes:
		m.Domain = "node " + categories.Name()
	default:
		m.out.LinesOn = &b.Style.Paper
	}
	if takesCodes(m.scale) {
		m.scale.Kind = scale.Discrete
	}
	b.layer.Mappings = append(b.layer.Mappings, m)
	return m, fault.In("slices_scale", m.train(m.out))
}

// without is the distinct names that are not among others.
func without(names, others []string) (rest []string) {
	for _, name := range names {
		if !slices.Contains(others, name) && !slices.Contains(rest, name) {
			rest = append(rest, name)
		}
	}
	return rest
}

// readAmounts gives each node a slice for each attribute.
func (b binding) readAmounts(ctx context.Context, attrs []string) ([][]amount, error) {
	amounts := make([][]amount, b.Graph.NumNodes())
	for _, attr := range attrs {
		c, err := b.Attrs.Node(ctx, attr)
		if err == nil {
			c, _, err = c.Numbers()
		}
		if err != nil {
			return nil, err
		}
		missing := 0
		for v := range amounts {
			switch size := c.At(v).Float(); {
			case c.At(v).Kind() == graph.Missing:
				missing++
			case size < 0 || !num.Finite(size):
				return nil, fmt.Errorf("attribute %q is %v for node %q, and a slice needs 0 or more", attr, size, b.Graph.ID(v))
			case size > 0:
				amounts[v] = append(amounts[v], amount{graph.ValueOf(attr), size})
			}
		}
		if missing > 0 {
			b.Warn(fmt.Sprintf("attribute %q: %d of %d values are missing, and get no slice", attr, missing, len(amounts)))
		}
	}
	return amounts, nil
}

// countEdges gives each node a slice for each category among its edges, or among the nodes at their other ends.
func (b binding) countEdges(ctx context.Context, attr string, edges []int, order []string) ([][]amount, error) {
	d, err := b.edgeCategories(ctx, attr)
	if err != nil {
		return nil, err
	}
	levels := append(d.Levels(), graph.Value{})
	slices.SortStableFunc(levels, func(v, w graph.Value) int { // those that are not listed come last
		return cmp.Compare(uint(slices.Index(order, d.Spelling(v))), uint(slices.Index(order, d.Spelling(w))))
	})
	rank := make(map[graph.Value]int, len(levels))
	for i, level := range levels {
		rank[level] = i
	}
	ranks := make([][]int, b.Graph.NumNodes())
	for _, e := range edges {
		u, v := b.Graph.Ends(e)
		atU, atV := e, e
		if d.ofNodes {
			atU, atV = v, u
		}
		ranks[u], ranks[v] = append(ranks[u], rank[d.At(atU)]), append(ranks[v], rank[d.At(atV)])
	}
	amounts := make([][]amount, len(ranks))
	for v, own := range ranks {
		slices.Sort(own)
		for i, r := range own {
			if i == 0 || r != own[i-1] {
				amounts[v] = append(amounts[v], amount{category: levels[r]})
			}
			amounts[v][len(amounts[v])-1].size++
		}
	}
	return amounts, ctx.Err()
}

// pie colours a node's slices, and makes them shares. It is nil if there are none.
func (m *Mapping) pie(amounts []amount) *geom.Pie {
	if len(amounts) == 0 {
		return nil
	}
	largest := slices.MaxFunc(amounts, func(a, b amount) int { return cmp.Compare(a.size, b.size) }).size
	var total float64 // in units of the largest, so that it cannot overflow
	for _, a := range amounts {
		total += a.size / largest
	}
	pie := make(geom.Pie, len(amounts))
	for i, a := range amounts {
		look, _ := m.Map(a.category)
		pie[i] = geom.Slice{Fill: look.Color, Share: a.size / largest / total}
	}
	return &pie
}
