package expr

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/suggest"
)

// evaluator is one evaluation in one scope.
type evaluator struct {
	ctx     context.Context
	source  string
	scope   Scope
	columns map[string]*Vector
	*work
}

// work is what the evaluators of one expression share.
type work struct {
	textRead, textMade int // bytes
	warnings           []string
}

// eval returns a node's value. The error is an *Error.
func (e *evaluator) eval(n *node) (*Vector, error) {
	v, err := e.compute(n)
	if err == nil {
		err = e.ctx.Err()
	}
	if err != nil {
		return nil, e.at(n, err)
	}
	if v.Name == "" {
		v.Name = e.sourceOf(n)
	}
	return v, nil
}

// at gives an error the place of a node, unless it has a place.
func (e *evaluator) at(n *node, err error) error {
	if err == nil || errors.As(err, new(*Error)) {
		return err
	}
	return &Error{Source: e.source, Offset: n.at, Err: err}
}

func (e *evaluator) sourceOf(n *node) string { return e.source[n.start:n.end] }

func (e *evaluator) compute(n *node) (*Vector, error) {
	switch n.kind {
	case literalNode, textNode:
		return n.value, nil
	case nameNode:
		v, err := e.column(n.text)
		if v == nil && err == nil {
			err = e.scope.Unknown(n.text)
		}
		return v, err
	case callNode:
		return e.call(n)
	}
	switch n.text {
	case "==", "=", "!=", "<", "<=", ">", ">=", "in", "not in":
		return e.comparison(n)
	}
	operands, err := e.evalAll(n.operands)
	if err != nil {
		return nil, err
	}
	a, b := operands[0], operands[len(operands)-1]
	switch {
	case n.text == "not":
		return negated(a), nil
	case n.text == "and":
		return joined(a, b, 0), nil
	case n.text == "or":
		return joined(a, b, 1), nil
	case len(operands) == 1:
		return signed(n.text, a)
	case n.text == "+" && joinsText(a, b):
		return concat(e, operands)
	}
	return arithmetic(n.text, a, b)
}

func (e *evaluator) evalAll(nodes []*node) ([]*Vector, error) {
	vectors := make([]*Vector, len(nodes))
	for i, n := range nodes {
		var err error
		if vectors[i], err = e.eval(n); err != nil {
			return nil, err
		}
	}
	return vectors, nil
}

// column returns an attribute, or nil if there is none of that name.
func (e *evaluator) column(name string) (*Vector, error) {
	if v, ok := e.columns[name]; ok {
		return v, nil
	}
	v, err := e.scope.Column(e.ctx, name)
	if v == nil || err != nil {
		return nil, err
	}
	if e.columns == nil {
		e.columns = map[string]*Vector{}
	}
	e.columns[name] = v
	for _, text := range v.Texts {
		e.textRead += len(text)
	}
	return v, nil
}

// negated holds where v does not, and so also where v is missing.
func negated(v *Vector) *Vector {
	return numbers(Bool, func(i int) float64 { return indicator(v.truth(i) != 1) }, v)
}

// joined is "and" if the truth that decides by itself is 0, and "or" if it is 1.
// It is missing where the answer depends on a missing value.
func joined(a, b *Vector, decisive float64) *Vector {
	return numbers(Bool, func(i int) float64 {
		x, y := a.truth(i), b.truth(i)
		switch {
		case x == decisive || y == decisive:
			return decisive
		case math.IsNaN(x):
			return x
		}
		return y
	}, a, b)
}

func (e *evaluator) call(n *node) (*Vector, error) {
	f := functionNamed(n.text)
	if f.run == nil {
		return e.measure(n)
	}
	if count := len(n.operands); count < f.least || count > f.most {
		return nil, fmt.Errorf("%s cannot take %d arguments; write %[1]s(%[3]s)", n.text, count, f.usage)
	}
	arguments, err := e.evalAll(n.operands)
	if err != nil {
		return nil, err
	}
	v, err := f.run(e, arguments)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", n.text, err)
	}
	return v, nil
}

// measure calls a measure of the graph, such as in_degree(calls) or distance("ada").
func (e *evaluator) measure(n *node) (*Vector, error) {
	measures := e.scope.Measures()
	signature, ok := measures[n.text]
	if !ok {
		return nil, unknownFunction(n.text, measures)
	}
	arguments, id := n.operands, ""
	if signature == OfNodeAndEdges {
		if len(arguments) == 0 || len(arguments[0].operands) > 0 || arguments[0].kind == callNode {
			return nil, fmt.Errorf(`%s needs the id of a node, as in %[1]s("ada")`, n.text)
		}
		arguments, id = arguments[1:], arguments[0].text
	}
	if len(arguments) > 1 {
		return nil, e.at(arguments[1], fmt.Errorf("%s takes one edge attribute", n.text))
	}
	var edges *Vector
	if len(arguments) == 1 {
		ofEdges := &evaluator{ctx: e.ctx, source: e.source, scope: e.scope.Edges(), work: e.work}
		v, err := ofEdges.eval(withoutKeyword(arguments[0]))
		if err != nil {
			return nil, err
		}
		if edges, err = numeric(v); err != nil {
			return nil, e.at(arguments[0], err)
		}
		edges = edges.expanded(ofEdges.scope.Rows())
	}
	return e.scope.Measure(e.ctx, n.text, id, edges)
}

// withoutKeyword reads weights = calls, as igraph's users write it, as calls and not as a comparison.
func withoutKeyword(n *node) *node {
	if n.kind == operatorNode && n.text == "=" && slices.Contains([]string{"weight", "weights", "length"}, n.operands[0].text) {
		return n.operands[1]
	}
	return n
}

func unknownFunction(name string, measures map[string]Signature) error {
	ours, known := map[string]string{
		"ifelse": "if", "if_else": "if", "is.na": "is_missing", "is_na": "is_missing", "isna": "is_missing", "is_null": "is_missing",
		"paste": "concat", "paste0": "concat", "grepl": "matches", "str_detect": "matches", "nchar": "length", "len": "length",
		"avg": "mean", "ln": "log", "floor_date": "bin", "tolower": "lower", "toupper": "upper", "gsub": "replace",
	}[name]
	if known {
		return fmt.Errorf("no function %q (did you mean %q?)", name, ours)
	}
	var names []string
	for _, f := range functions() {
		names = append(names, f.name)
	}
	for _, measure := range slices.Sorted(maps.Keys(measures)) {
		if strings.Contains(measure, ".") == strings.Contains(name, ".") {
			names = append(names, measure)
		}
	}
	return suggest.Unknown("function", name, names)
}

// numeric is [Vector.numeric] with an error that names the vector.
func numeric(v *Vector) (*Vector, error) {
	out, err := v.numeric()
	switch {
	case err == nil:
		return out, nil
	case v.constant:
		return nil, fmt.Errorf("%s is a text, and a number is needed; put a name in `backticks`", v.Name)
	}
	return nil, fmt.Errorf("%s: %w", v.Name, err)
}
