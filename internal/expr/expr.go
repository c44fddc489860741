// Package expr is the language in which an attribute may be computed from
// others, such as abs(weight) or from.team != to.team. docs/data.md describes it.
//
// An expression is evaluated a column at a time. It has no loops, variables or
// access to anything but its [Scope], and its length, depth and the text that it
// makes are bounded.
//
// github.com/expr-lang/expr would not serve. It runs a row at a time on boxed
// values, so it has no whole-column functions such as rank; it has no missing
// values that pass through arithmetic; its power operator and constant folding
// call math.Pow, whose bits vary by processor; and it builds its tables in a
// package initialiser, which every program that imports plot would pay for. Nor
// could it read the bare words of filters such as "club in Hi | John".
package expr

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/suggest"
)

// The limits of an expression.
const (
	mostBytes     = 10_000
	mostDepth     = 32 // of brackets, calls and signs
	mostArguments = 32
)

// Scope is the nodes or the edges of a graph, as an expression sees them.
type Scope interface {
	Rows() int
	// Counted tells which rows whole-column functions take in. It is nil for all.
	Counted() []bool
	// Column returns the attribute of a name, or nil if there is none.
	Column(ctx context.Context, name string) (*Vector, error)
	// IsData reports whether a name is that of an attribute in the data, as a measure's is not.
	IsData(name string) bool
	// Names lists the attributes, and Unknown words the error for a name that is none.
	Names() []string
	Unknown(name string) error
	// Measures lists those that can be called, with what each takes.
	Measures() map[string]Signature
	// Measure computes one of them, from a node's id and a value for each edge.
	// The latter is nil if it was not given.
	Measure(ctx context.Context, name, node string, edges *Vector) (*Vector, error)
	// Edges is the scope in which the argument of a measure is evaluated.
	Edges() Scope
}

// Signature is the arguments of a measure.
type Signature uint8

// The signatures. The edge attribute may be left out.
const (
	OfEdges        Signature = iota // in_degree(calls)
	OfNodeAndEdges                  // distance("ada", km)
)

// Error is a fault at some place in an expression.
type Error struct {
	Source string
	Offset int // in bytes
	Err    error
	syntax bool
}

func (e *Error) Error() string {
	return fmt.Sprintf("%.200q, at character %d: %v", e.Source, 1+utf8.RuneCountInString(e.Source[:e.Offset]), e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// Evaluate returns the value of an expression for each row of a scope. A text
// that is more likely a mistyped name than an expression gets the error for that.
func Evaluate(ctx context.Context, source string, scope Scope) (*Vector, error) {
	v, _, err := evaluate(ctx, source, scope)
	return v, err
}

func evaluate(ctx context.Context, source string, scope Scope, known ...token) (v *Vector, warnings []string, err error) {
	root, err := parse(source, known...)
	if err == nil && root.isWord(source) {
		v, err = scope.Column(ctx, root.text)
		if v == nil && err == nil {
			err = scope.Unknown(source)
		}
		return v, nil, err
	}
	e := &evaluator{ctx: ctx, source: source, scope: scope, work: &work{}}
	if err == nil {
		v, err = e.eval(root)
	}
	if err == nil && v.constant && v.Type == Text && len(v.Texts[0])*scope.Rows() > e.textLeft() {
		err = e.at(root, errTooMuchText)
	}
	switch {
	case err == nil:
		return v.expanded(scope.Rows()), e.warnings, nil
	case ctx.Err() == nil && known == nil && isMistypedName(source, scope, err):
		return nil, nil, scope.Unknown(source)
	}
	return nil, nil, &fault.Value{Text: source, Err: err}
}

// isMistypedName reports whether a source that failed is just some words, or
// near the name of an attribute that could not stand in an expression unquoted.
func isMistypedName(source string, scope Scope, err error) bool {
	var placed *Error
	if errors.As(err, &placed) && placed.syntax && !looksComputed(source) && !strings.ContainsAny(source, "+*/^`\"'?&|") {
		return true
	}
	near := suggest.Nearest(source, scope.Names())
	return near != "" && !isName(near) && !strings.Contains(source, near)
}

// IsLiteral reports whether an expression is a lone number or quantity. Where an
// attribute is named, that is taken for a name unless it is in brackets.
func IsLiteral(source string) bool {
	root, err := parse(source)
	return err == nil && root.kind == literalNode && root.isWord(source)
}

// IsTerm reports whether an expression is one name or one call, so that "from."
// before it applies to all of it.
func IsTerm(source string) bool {
	root, err := parse(source)
	return err == nil && (root.kind == nameNode || root.kind == callNode)
}

func isName(text string) bool {
	root, err := parse(text)
	return err == nil && root.kind == nameNode && root.isWord(text)
}
