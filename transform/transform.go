// Package transform reshapes a graph before it is laid out: it keeps a part,
// merges nodes or edges, or adds columns.
//
//	strong, err := transform.Apply(ctx, mails,
//		transform.MergeEdges{},
//		transform.KeepEdges{Where: "weight >= 5"},
//		transform.LargestComponent{})
//
// A plot takes the same values in its step Transform. Wherever a transform names
// an attribute, a measure or an expression may stand; see [graph.Lookup].
//
// A transform never changes the graph that it is given. What it keeps stays in
// order, with its attributes, looks and groups. Whatever it has to set aside is
// named in the result's [graph.Graph.Warnings].
package transform

import (
	"context"
	"errors"
	"reflect"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
)

// Transform is one of this package's structs, or a [Func].
type Transform interface {
	// apply returns a new graph, and leaves g as it is. The parameters have been checked.
	apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error)
}

// Func is a transform of your own. It gets a copy of the graph, which it may change and return.
type Func func(ctx context.Context, g *graph.Graph) (*graph.Graph, error)

func (f Func) apply(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	out, err := f(ctx, g.Clone())
	if out == nil && err == nil {
		err = errors.New("it returned no graph")
	}
	return out, err
}

// Apply returns a new graph: g after each transform in turn.
func Apply(ctx context.Context, g *graph.Graph, transforms ...Transform) (*graph.Graph, error) {
	switch {
	case g == nil:
		return nil, errors.New("transform.Apply: the graph is nil")
	case len(transforms) == 0:
		return g.Clone(), nil
	}
	for i, t := range transforms {
		var err error
		if g, err = applyOne(ctx, g, t); err != nil {
			return nil, &fault.Step{Origin: fault.Origin{Step: "transform", Index: i}, Name: "transform " + nameOf(t), Err: err}
		}
	}
	return g, nil
}

func applyOne(ctx context.Context, g *graph.Graph, t Transform) (*graph.Graph, error) {
	if v := reflect.ValueOf(t); t == nil || v.Kind() != reflect.Struct && v.IsNil() {
		return nil, errors.New("it is nil")
	}
	t, err := param.Resolve(t)
	if err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return t.apply(ctx, g)
}
