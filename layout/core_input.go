package layout

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/adj"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/num"
	"github.com/netfig/netfig/scene"
)

func (in Input) withDefaults() Input {
	if in.Attrs == nil {
		in.Attrs = graph.NewLookup(in.Graph)
	}
	if !(in.Panel.W > 0 && in.Panel.H > 0) {
		in.Panel = scene.Size{W: 800, H: 600}
	}
	if n := in.Graph.NumNodes(); in.Sizes == nil {
		in.Sizes = func(boxes bool) (Sizes, error) {
			size := scene.Size{W: 10, H: 10}
			if boxes {
				size = scene.Size{W: 60, H: 30}
			}
			return Sizes{Nodes: slices.Repeat([]scene.Size{size}, n)}, nil
		}
	}
	return in
}

// frame is the size at which a drawing fills the panel once it has been turned.
func (in Input) frame() scene.Size {
	if in.sideways {
		return scene.Size{W: in.Panel.H, H: in.Panel.W}
	}
	return in.Panel
}

// ends lists the two ends of every edge.
func (in Input) ends() (from, to []int32) { return adj.Ends(in.Graph) }

// hops is the simple undirected graph, with every edge one long.
func (in Input) hops() *adj.Graph {
	from, to := in.ends()
	return adj.Undirected(in.Graph.NumNodes(), from, to, nil)
}

// simple is the simple undirected graph, with lengths from the edge attribute
// that the parameter weights names, if it names one.
func (in Input) simple(ctx context.Context, weights string) (*adj.Graph, error) {
	lengths, err := in.lengths(ctx, weights)
	if err != nil {
		return nil, err
	}
	from, to := in.ends()
	return adj.Undirected(in.Graph.NumNodes(), from, to, lengths), nil
}

// lengths reads a positive, finite length for each edge; nil if weights is empty.
func (in Input) lengths(ctx context.Context, weights string) ([]float64, error) {
	lengths, err := in.Attrs.Lengths(ctx, weights)
	if err != nil {
		return nil, fault.In("weights", err)
	}
	return lengths, nil
}

// column resolves the node attribute that a parameter names.
func (in Input) column(ctx context.Context, parameter, attr string) (*graph.Column, error) {
	c, err := in.Attrs.Node(ctx, attr)
	if err != nil {
		return nil, fault.In(parameter, err)
	}
	return c, nil
}

// checkOrder warns if a column that a parameter puts in order holds dates that can be read in two ways.
func (in Input) checkOrder(parameter string, c *graph.Column) {
	if _, _, err := c.Numbers(); errors.Is(err, graph.ErrDateOrder) && in.warn != nil {
		in.warn(fmt.Sprintf("%s: dates are in the order of their text: %v", parameter, err))
	}
}

// numbers reads a finite number for each node from the attribute that a
// parameter names. A missing value is NaN if optional, and otherwise an error.
func (in Input) numbers(ctx context.Context, parameter, attr string, optional bool) ([]float64, error) {
	values, _, err := in.quantities(ctx, parameter, attr, optional)
	return values, err
}

// quantities is numbers with their unit, as of dates or money.
func (in Input) quantities(ctx context.Context, parameter, attr string, optional bool) ([]float64, graph.Unit, error) {
	c, err := in.column(ctx, parameter, attr)
	if err != nil {
		return nil, graph.Unit{}, err
	}
	numbers, unit, err := c.Numbers()
	if err != nil {
		if v := firstText(c, in.Graph.NumNodes()); v >= 0 && !errors.Is(err, graph.ErrDateOrder) {
			return nil, unit, fault.Inf(parameter, "node %q has %s; it needs a finite number", in.Graph.ID(v), c.Describe(v))
		}
		return nil, unit, fault.Inf(parameter, "%w; it needs a finite number for each node", err)
	}
	values := make([]float64, in.Graph.NumNodes())
	for v := range values {
		cell := numbers.At(v)
		values[v] = cell.Float()
		if !num.Finite(values[v]) && (!optional || cell.Kind() != graph.Missing) {
			return nil, unit, fault.Inf(parameter, "node %q has %s; it needs a finite number", in.Graph.ID(v), c.Describe(v))
		}
	}
	return values, unit, nil
}

// points reads a position for each node from two attributes, as numbers does.
func (in Input) points(ctx context.Context, parameter string, attrs []string, optional bool) ([]scene.Point, error) {
	if len(attrs) != 2 {
		return nil, fault.Inf(parameter, "want two node attributes, for x and y, got %d", len(attrs))
	}
	xs, err := in.numbers(ctx, parameter, attrs[0], optional)
	if err != nil {
		return nil, err
	}
	ys, err := in.numbers(ctx, parameter, attrs[1], optional)
	if err != nil {
		return nil, err
	}
	return zip(xs, ys), nil
}

func zip(xs, ys []float64) []scene.Point {
	points := make([]scene.Point, len(xs))
	for v := range points {
		points[v] = scene.Point{X: xs[v], Y: ys[v]}
	}
	return points
}

// node finds the node whose id a parameter gives.
func (in Input) node(parameter, id string) (int, error) {
	v, err := in.Graph.Find(id)
	if err != nil {
		return 0, fault.In(parameter, err)
	}
	return v, nil
}
