package spec

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/netfig/netfig/internal/expr"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/param"
)

// locate places a plot's error in the spec, or returns nil. The error carries its
// part, step, keys and value (see package fault), and the spec nests likewise.
func locate(v *value, err error) error {
	var step *fault.Step
	for _, link := range fault.Chain(err) {
		switch e := link.(type) { //nolint:errorlint // the chain is unwrapped
		case *fault.Part:
			parts := v.get("plots").each()
			if e.Index >= len(parts) {
				return nil
			}
			v = parts[e.Index]
		case *fault.Step: // the innermost counts: a layout may only have asked for a layer's sizes
			if step == nil || e.Step != step.Step {
				step = e
			}
		}
	}
	if step == nil {
		return nil
	}
	at, name := v.step(step)
	if at == nil {
		return nil
	}
	return at.narrow(step.Err).errorf("%w", reworded{fmt.Sprintf("%s: %v", name, step.Err), err})
}

// step returns the part of a spec that asked for a step, and what the spec calls it.
func (v *value) step(s *fault.Step) (at *value, name string) {
	at, name = v.get(s.Step), s.Step
	if at != nil && at.kind == list && s.Index < len(at.items) {
		at = at.items[s.Index]
	}
	switch {
	case at == nil: // a default step, which only the data can upset
		return v.get("data"), s.Name
	case s.Step == "layout":
		name = s.Name
	case s.Step == "layers":
		_, t, _ := layerOf(at) // it has been read before
		name = t.key
	}
	return at, name
}

// reworded is a plot's error in the words of the spec.
type reworded struct {
	message string
	cause   error
}

func (e reworded) Error() string { return e.message }
func (e reworded) Unwrap() error { return e.cause }

// narrow returns the part of v that an error is about: that of its keys, as far
// as the spec has them, and within it its value.
func (v *value) narrow(err error) *value {
	outer := v
	enter := func(key string) {
		if next := v.get(key); next != nil {
			outer, v = v, next
		} else if beside := outer.get(key); beside != nil { // as a channel's scale is to its attribute
			v = beside
		}
	}
	for _, link := range fault.Chain(err) {
		switch e := link.(type) { //nolint:errorlint // the chain is unwrapped
		case *fault.Key:
			enter(e.Name)
		case *param.Error:
			for _, key := range e.Path {
				enter(key)
			}
		}
	}
	if about := (*fault.Value)(nil); errors.As(err, &about) {
		if found := v.find(about.Text); found != nil {
			return found
		}
	}
	return v
}

// find returns the first single value within v that has a text, or nil.
func (v *value) find(text string) *value {
	if v.kind == scalar && v.text == text {
		return v
	}
	inner := slices.Clone(v.items)
	for _, e := range v.without("geom", "name").entries {
		inner = append(inner, e.value)
	}
	for _, item := range inner {
		if found := item.find(text); found != nil {
			return found
		}
	}
	return nil
}

// pointIntoExpression moves an error from the start of an expression to the
// character at fault, if the spec has the expression on one line as it is.
func (f Figure) pointIntoExpression(e *Error) {
	var inside *expr.Error
	i := e.Line - f.firstLine
	if !errors.As(e.Err, &inside) || i < 0 || i >= len(f.lines) {
		return
	}
	line := []rune(f.lines[i])
	before, _, found := strings.Cut(string(line[min(max(e.Column-1, 0), len(line)):]), inside.Source)
	if found {
		e.Column += utf8.RuneCountInString(before + inside.Source[:inside.Offset])
	}
}
