package plot

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/param"
)

// Output says how a figure is written. PNG and PDF each need an import, so that a
// program which wants only SVG does not link them:
//
//	import _ "github.com/netfig/netfig/plot/png"
//	import _ "github.com/netfig/netfig/plot/pdf"
//
// Only a PNG has a resolution, so one plot with a Scale or DPI can be saved in every format.
type Output struct {
	Format string  `param:"format" enum:"svg,png,pdf" doc:"of the figure, where no file's name says it; by default svg"`
	Scale  float64 `param:"scale" min:"0.01" max:"100" doc:"a PNG's pixels to one of the figure's; by default 2"`
	DPI    float64 `param:"dpi" min:"1" max:"9600" doc:"a PNG's dots per inch, in place of scale; the figure has 96"`
	// MaxPixels is the size past which a PNG is refused, by default 100 million.
	// Drawing takes four bytes for each.
	MaxPixels int
}

// Output sets the format that [Plot.Render] and [Plot.WriteTo] write, and the resolution
// of a PNG. A field that is zero keeps what an earlier Output set.
func (p Plot) Output(o Output) Plot {
	if err := o.check(); err != nil {
		return p.failed(fmt.Errorf("plot.Output: %w", err))
	}
	if o.Scale == 0 && o.DPI == 0 {
		o.Scale, o.DPI = p.output.Scale, p.output.DPI
	}
	o.Format, o.MaxPixels = cmp.Or(o.Format, p.output.Format), cmp.Or(o.MaxPixels, p.output.MaxPixels)
	p.output = o
	return p
}

func (o Output) check() error {
	if o.Scale != 0 && o.DPI != 0 {
		return param.Under("dpi", errors.New("give it or scale, not both"))
	}
	if o.MaxPixels < 0 {
		return errors.New("MaxPixels is negative")
	}
	_, err := param.Resolve(o)
	return err
}

func (o Output) resolution() figure.Resolution {
	const defaultScale, defaultMaxPixels = 2, 100_000_000
	return figure.Resolution{Scale: cmp.Or(o.Scale, o.DPI/figure.PixelsPerInch, defaultScale), MaxPixels: cmp.Or(o.MaxPixels, defaultMaxPixels)}
}
