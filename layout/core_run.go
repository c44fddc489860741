package layout

import (
	"cmp"
	"context"
	"errors"
	"reflect"

	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/scene"
)

// Layout places the nodes of a graph.
//
// If it is a struct, these tags on its fields make them parameters:
//
//	param:"cool_exp"  the name
//	default:"3"       what the zero value means; use a pointer where zero is a value
//	enum:"x,y"        the only values allowed
//	min:"0" max:"90"  inclusive bounds; above:"0" is an exclusive one
//	required:"true"   there is no default
//	doc:"..."         one line of help
type Layout interface {
	// Place is called by [Run], with the parameters checked and their defaults
	// filled in. Call Run, not Place, also from within another layout.
	Place(ctx context.Context, in Input) (*Result, error)
}

// Input is what a layout works from. Only Graph is required.
type Input struct {
	Graph *graph.Graph
	// Attrs resolves the attribute names in parameters; the graph's own if nil.
	Attrs *graph.Lookup
	// Panel is the room that the drawing is meant for, in pixels; 800 by 600
	// if zero. Components are packed to its shape.
	Panel scene.Size
	// Sizes measures what will be drawn, for the layouts that make room for it.
	// Those that draw diagrams ask for boxes. If it is nil, a box is 60 by 30
	// pixels and any other node 10 by 10.
	Sizes func(boxes bool) (Sizes, error)

	sideways bool                 // the drawing will be turned by about a right angle
	warn     func(message string) // adds to the result's warnings; nil unless Run has set it
}

// Sizes is the room that marks take, in pixels.
type Sizes struct {
	Nodes      []scene.Size
	EdgeLabels []scene.Size // nil if no edge has a label

	// The rest is for diagrams, and each may be nil.

	// FromLabels and ToLabels are the labels at each edge's first and second end.
	FromLabels, ToLabels []scene.Size
	// Heads is how much of each edge's line its arrowheads take, at both ends together.
	Heads []float64
	// OutsideLabels are those that stand beside each node.
	OutsideLabels []scene.Size
	// GroupLabel measures the label of a group, which may be one that the layout
	// has made from attributes. It is zero for none.
	GroupLabel func(graph.Group) scene.Size
	// Cell finds the cell of a node's table that has a port's name. Its box is
	// measured from the node's centre, with y pointing up.
	Cell func(node int, port string) (box scene.Rect, ok bool)
}

// Run lays out in.Graph, which it does not change. The result has a finite
// position for every node.
//
// It returns within about 100 ms of the end of ctx. A layout that has not stopped
// by then, as in a pass over a million nodes, runs on until it next checks ctx, with
// a goroutine and a copy of the graph of its own. Attrs and Sizes cannot be copied,
// so if either is given, Run waits for that check.
func Run(ctx context.Context, l Layout, in Input) (*Result, error) {
	if isNil(l) {
		return nil, errors.New("layout: the layout is nil")
	}
	if ctx == nil {
		return nil, errors.New("layout: the context is nil")
	}
	r, err := runPromptly(ctx, l, in)
	if err != nil {
		return nil, named(l, err)
	}
	return r, nil
}

func runPromptly(ctx context.Context, l Layout, in Input) (*Result, error) {
	if ctx.Done() == nil || in.Graph == nil || in.Attrs != nil || in.Sizes != nil {
		return run(ctx, l, in)
	}
	in.Graph = in.Graph.Clone()
	return progress.Promptly(ctx, func() (*Result, error) { return run(ctx, l, in) })
}

func run(ctx context.Context, l Layout, in Input) (*Result, error) {
	if in.Graph == nil {
		return nil, errors.New("the graph is nil")
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	l, err := param.Resolve(l)
	if err != nil {
		return nil, err
	}
	var warnings []string
	in.warn = func(message string) { warnings = append(warnings, message) }
	r, err := l.Place(ctx, in.withDefaults())
	if err != nil {
		return nil, err
	}
	if err := r.check(ctx, in.Graph); err != nil {
		return nil, err
	}
	if isUsers(l) {
		r.dropWhatStayedBehind()
	}
	r.notePlaces()
	r.describe(in.Graph)
	r.Warnings = append(r.Warnings, warnings...)
	r.Name = cmp.Or(r.Name, definitionOf(l).Name)
	return r, nil
}

func isNil(l Layout) bool {
	v := reflect.ValueOf(l)
	return l == nil || v.Kind() == reflect.Pointer && v.IsNil()
}

// named says which layout failed, unless it only wraps one that has said so.
func named(l Layout, err error) error {
	if structOf(l) == reflect.TypeFor[Adjust]() {
		return err
	}
	return fault.InStep("layout", "layout "+definitionOf(l).Name, err)
}

// WithProgress returns a context under which long work calls f, one call at a
// time, with the name of its stage and how many of its steps are done.
func WithProgress(ctx context.Context, f func(stage string, done, total int)) context.Context {
	return progress.With(ctx, f)
}

// Step is for a layout's main loop: it reports progress, and returns an error
// once ctx has ended.
func Step(ctx context.Context, stage string, done, total int) error {
	return progress.Step(ctx, stage, done, total)
}
