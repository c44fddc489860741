package spec

import (
	"errors"
	"reflect"
	"slices"

	"github.com/netfig/netfig/graphio"
	"github.com/netfig/netfig/internal/param"
)

// bareGraph returns the spec that a text in [Options.Format] stands for: the one
// with that text as its data.
func (r *reader) bareGraph(text string) (*value, error) {
	source := &value{kind: scalar, text: text, line: r.Line, column: 1}
	fields := param.Fields(reflect.TypeFor[graphio.Options]())
	if !slices.ContainsFunc(fields, func(f param.Field) bool { return f.Name == "format" && slices.Contains(f.Enum, r.Format) }) {
		return nil, source.errorf("netfig does not read the format %q: %w", r.Format, errors.ErrUnsupported)
	}
	data, err := source.expand("data", "dot") // the key of any graph that is written in the spec
	if err != nil {
		return nil, err
	}
	root, err := source.expand("", "data")
	if err != nil {
		return nil, err
	}
	root.entries[0].value = data
	return root, nil
}

// unplaced is an error of graphio without its place, which an [Error] gives anew.
type unplaced struct{ cause *graphio.Error }

func (e unplaced) Error() string { return e.cause.Message }

// Is passes on what the cause is, such as [errors.ErrUnsupported].
func (e unplaced) Is(target error) bool { return errors.Is(e.cause, target) }
