package graph

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/measure"
	"github.com/netfig/netfig/internal/quantity"
)

// callable is a measure with arguments, such as in_degree(calls).
type callable struct {
	signature expr.Signature
	sums      bool // its result has the unit of its edge attribute
	run       func(ctx context.Context, c call) (*Column, error)
}

// call is the arguments of a measure.
type call struct {
	g    *Graph
	node string
	by   *Column // of the edges; nil if none is given
}

func nodeCallables() map[string]callable {
	total := func(end func(measure.Network) []int32) callable {
		return callable{sums: true, run: byWeights(true, func(_ context.Context, nw measure.Network) ([]float64, error) {
			if end == nil || !nw.Directed {
				return measure.Strength(nw), nil
			}
			return measure.StrengthAt(nw, end(nw)), nil
		})}
	}
	return map[string]callable{
		"degree":      total(nil),
		"strength":    total(nil),
		"in_degree":   total(func(nw measure.Network) []int32 { return nw.To }),
		"out_degree":  total(func(nw measure.Network) []int32 { return nw.From }),
		"pagerank":    {run: byWeights(false, measure.PageRank)},
		"eigenvector": {run: byWeights(false, measure.Eigenvector)},
		"community":   {run: byWeights(false, communities)},
		"closeness":   {run: byLengths(measure.Closeness)},
		"betweenness": {run: byLengths(measure.Betweenness)},

		"distance":      distance(func(nw *measure.Network) { nw.Directed = false }),
		"distance_from": distance(func(*measure.Network) {}),
		"distance_to":   distance(func(nw *measure.Network) { nw.From, nw.To = nw.To, nw.From }),
	}
}

func edgeCallables() map[string]callable {
	return map[string]callable{"betweenness": {run: byLengths(measure.EdgeBetweenness)}}
}

func byWeights[T Scalar](signed bool, run algorithm[T]) func(context.Context, call) (*Column, error) {
	return func(ctx context.Context, c call) (_ *Column, err error) {
		nw := c.g.network()
		if nw.Weight, err = c.g.weights(c.by, signed); err != nil {
			return nil, err
		}
		return run.column(ctx, nw, "")
	}
}

func byLengths(run algorithm[float64]) func(context.Context, call) (*Column, error) {
	return func(ctx context.Context, c call) (_ *Column, err error) {
		nw := c.g.network()
		if c.by != nil {
			if nw.Length, err = c.g.lengths(c.by); err != nil {
				return nil, err
			}
		}
		return run.column(ctx, nw, "")
	}
}

// distance measures from a node, after orient has set the way that paths run. It
// is missing where there is no path, as it is throughout a part that lacks the node.
func distance(orient func(*measure.Network)) callable {
	return callable{signature: expr.OfNodeAndEdges, sums: true, run: func(ctx context.Context, c call) (*Column, error) {
		source, ok := c.g.Index(c.node)
		if !ok {
			return &Column{}, nil
		}
		dist, err := byLengths(func(ctx context.Context, nw measure.Network) ([]float64, error) {
			orient(&nw)
			return measure.Distances(ctx, nw, source)
		})(ctx, c)
		return ColumnFunc("", c.g.NumNodes(), func(v int) Value {
			switch d := dist.At(v); {
			case err != nil || math.IsInf(d.Float(), 1):
				return Value{}
			case c.by == nil:
				return ValueOf(int(d.Float()))
			default:
				return d
			}
		}), err
	}}
}

func (s scope) callables() map[string]callable {
	if s.ofEdges() {
		return edgeCallables()
	}
	return nodeCallables()
}

func (s scope) Measures() map[string]expr.Signature {
	signatures := map[string]expr.Signature{}
	for name, c := range s.callables() {
		signatures[name] = c.signature
	}
	if s.ofEdges() {
		for name, c := range nodeCallables() {
			signatures["from."+name], signatures["to."+name] = c.signature, c.signature
		}
	}
	return signatures
}

// callKey finds an earlier call. That may be used again if it had the same
// values, which a layout's columns can change.
type callKey struct{ name, node, by string }

type called struct {
	by     []float64
	result *Column
}

func (s scope) Measure(ctx context.Context, name, node string, edges *expr.Vector) (*expr.Vector, error) {
	home := s
	ends, attr, atEnd := s.cutEnd(name)
	if atEnd {
		home, name = scope{s.Lookup, &s.nodes}, attr
	}
	c, err := home.call(ctx, name, node, edges)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if atEnd {
		c = pickColumn(c, ends)
	}
	v := c.vector(s.table.rows)
	v.Name, v.Origin = "", nil
	if edges != nil && home.callables()[name].sums && edges.Unit.Kind != quantity.Number {
		v.Unit = edges.Unit
	}
	return v, nil
}

func (s scope) call(ctx context.Context, name, node string, edges *expr.Vector) (*Column, error) {
	m, c, key := s.callables()[name], call{g: s.seen(), node: node}, callKey{name: name, node: node}
	var by []float64
	switch {
	case edges != nil && edges.Unit.Kind == quantity.Date:
		return nil, fmt.Errorf("%s holds dates, and amounts are needed", edges.Name)
	case edges != nil:
		key.by, by = edges.Name, edges.Values
		c.by = s.seenEdges(NewColumn(edges.Name, by))
	case m.signature == expr.OfEdges:
		return s.find(ctx, name)
	}
	if _, err := s.g.Find(node); err != nil && m.signature == expr.OfNodeAndEdges {
		return nil, err
	}
	sameBits := func(x, y float64) bool { return math.Float64bits(x) == math.Float64bits(y) }
	cached, _ := s.computed.Load(key)
	if earlier, ok := cached.(*called); ok && slices.EqualFunc(earlier.by, by, sameBits) {
		return earlier.result, nil
	}
	result, err := m.run(ctx, c)
	if err != nil {
		return nil, err
	}
	result = s.spread(result)
	if !m.sums { // the others are quick, and not worth the memory
		s.computed.Store(key, &called{by, result})
	}
	return result, nil
}
