// Package fault gives an error its place as values: the part of a composed plot,
// the step, the key and the value that it is about. Each is a wrapper, so a chain
// of them reads from the outside in, as the message does:
//
//	plot 2: geom.NodePoint: fill_by: no node attribute "culb"
//	Part    Step            Key      Value
//
// A spec follows the chain to a line, without reading the message.
package fault

import (
	"errors"
	"fmt"
)

// Part is a fault in one of the plots that a figure is composed of.
type Part struct {
	Index int // from 0
	Err   error
}

func (e *Part) Error() string { return fmt.Sprintf("plot %d: %v", e.Index+1, e.Err) }
func (e *Part) Unwrap() error { return e.Err }

// Origin is a step of a plot.
type Origin struct {
	// Step is its key in a spec, such as "layout", "layers" or "nodes".
	Step string
	// Index tells it from others of that key, from 0.
	Index int
}

// Step is a fault in one step of a plot.
type Step struct {
	Origin
	Name string // as a Go program knows the step, such as "geom.NodePoint"
	Err  error
}

func (e *Step) Error() string { return e.Name + ": " + e.Err.Error() }
func (e *Step) Unwrap() error { return e.Err }

// InStep returns err, unless it is nil, as a fault in a step that a plot has one of.
func InStep(step, name string, err error) error {
	if err == nil {
		return nil
	}
	return &Step{Origin{Step: step}, name, err}
}

// Key is a fault in a parameter or an option. It may show only with the data.
type Key struct {
	Name string
	Err  error
}

func (e *Key) Error() string { return e.Err.Error() }
func (e *Key) Unwrap() error { return e.Err }

// In returns err, unless it is nil, as a fault in a key, whose name then starts the message.
func In(key string, err error) error {
	if err == nil {
		return nil
	}
	return &Key{key, fmt.Errorf("%s: %w", key, err)}
}

// Inf is [In] for the error that fmt.Errorf makes.
func Inf(key, format string, args ...any) error { return In(key, fmt.Errorf(format, args...)) }

// Aboutf is [Inf] for a message that names the key in its own way.
func Aboutf(key, format string, args ...any) error { return &Key{key, fmt.Errorf(format, args...)} }

// Value is a fault in a value that the user wrote, such as one of a list.
type Value struct {
	Text string
	Err  error
}

func (e *Value) Error() string { return e.Err.Error() }
func (e *Value) Unwrap() error { return e.Err }

// Valuef returns the error that fmt.Errorf makes, as a fault in a value.
func Valuef(text, format string, args ...any) error { return &Value{text, fmt.Errorf(format, args...)} }

// Chain lists err and the errors that it wraps, from the outside in.
func Chain(err error) (chain []error) {
	for ; err != nil; err = errors.Unwrap(err) {
		chain = append(chain, err)
	}
	return chain
}
