package spec

import (
	"cmp"
	"context"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/plot"
)

// ReadOutput returns what a spec's key output says, without reading its data, so that a
// caller can name the figure's file before it is drawn. The error is an *[Error].
func ReadOutput(text []byte, o Options) (plot.Output, error) {
	o.Name, o.Line = cmp.Or(o.Name, "spec"), max(o.Line, 1)
	root, err := (&reader{ctx: context.Background(), Options: o}).document(text)
	var output plot.Output
	if err == nil {
		output, err = outputOf(root)
	}
	if err != nil {
		return plot.Output{}, Figure{name: o.Name}.named(err)
	}
	return output, nil
}

func outputOf(root *value) (plot.Output, error) {
	v := root.get("output")
	if v == nil {
		return plot.Output{}, nil
	}
	o, err := decodeShort[plot.Output](v, "output", "format")
	if err == nil && o.Scale != 0 && o.DPI != 0 {
		err = v.get("dpi").errorf("output takes scale or dpi, not both")
	}
	return o, err
}

func outputSchema() schema {
	long := object(fieldsOf[plot.Output]())
	return anyOf(schema{"enum": figure.Formats()}, long).about("how the figure is written: a format, or a format and a resolution")
}
