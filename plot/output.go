package plot

import (
	"context"
	"errors"
	"fmt"
	"html/template"
	"io"
	"strings"

	"github.com/netfig/netfig/internal/atomicfile"
	"github.com/netfig/netfig/internal/fault"
	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/svg"
	"github.com/netfig/netfig/scene"
)

// Save writes the figure to a file, which is replaced whole or left as it was.
// A name that ends in .svg, .png or .pdf chooses the format; see [Output] for the
// imports that the last two need. One that promises another format is refused.
func (p Plot) Save(path string) error {
	if err := figure.CheckName(path); err != nil {
		return fmt.Errorf("plot.Save: %w", err)
	}
	p = p.Output(Output{Format: figure.FormatOf(path)})
	return atomicfile.Write(path, func(w io.Writer) error { return p.Render(context.Background(), w) })
}

// WriteTo writes the figure to w, as [Plot.Render] does.
func (p Plot) WriteTo(w io.Writer) (int64, error) {
	if w == nil {
		return 0, p.Render(context.Background(), nil)
	}
	counted := &countingWriter{w: w}
	err := p.Render(context.Background(), counted)
	return counted.n, err
}

// Render streams the figure to w, as SVG unless [Plot.Output] has set another format.
// Nothing is written until the figure has been laid out and drawn. See
// [layout.WithProgress] for progress reports.
//
// It returns within about 100 ms of the end of ctx, as every method with a context
// does. A layout or layer that has not stopped by then runs on, on a goroutine of its
// own, until it next checks ctx; it reports, warns and writes nothing. Only a
// callback for warnings or progress that is still running is waited for.
func (p Plot) Render(ctx context.Context, w io.Writer) error {
	if w == nil {
		return errors.New("plot: the writer is nil")
	}
	return p.run(ctx, func(p Plot, warn warner) error {
		write, err := p.output.writer()
		if err != nil {
			return err
		}
		if p.size.W > 0 && p.size.H > 0 { // no need to lay out what would be refused
			if err := p.output.checkSize(p.size); err != nil {
				return err
			}
		}
		f, err := progress.Promptly(ctx, func() (*figure.Figure, error) {
			sheet, err := p.sheet(ctx, warn)
			if err != nil {
				return nil, err
			}
			return sheet.figure(), nil
		})
		if err != nil {
			return err
		}
		if err := p.output.checkSize(f.Shown()); err != nil {
			return err
		}
		warnings, err := write(ctx, w, f, p.output.resolution())
		warn.all("", warnings)
		return err
	})
}

// writer returns the writer of the format, if that is linked.
func (o Output) writer() (write figure.Writer, err error) {
	switch o.Format {
	case figure.PNG:
		write = figure.WritePNG
	case figure.PDF:
		write = figure.WritePDF
	default:
		write = func(ctx context.Context, w io.Writer, f *figure.Figure, _ figure.Resolution) ([]string, error) {
			return svg.Write(ctx, w, f)
		}
	}
	if write == nil {
		return nil, fmt.Errorf(`plot: to write %s, add import _ "github.com/netfig/netfig/plot/%s"`, strings.ToUpper(o.Format), o.Format)
	}
	return write, nil
}

// checkSize refuses a figure that would make too large a PNG.
func (o Output) checkSize(shown scene.Size) error {
	if o.Format != figure.PNG {
		return nil
	}
	_, _, err := o.resolution().Pixels(shown)
	return fault.InStep("output", "output", err)
}

// HTML returns the figure as SVG for a page made with html/template. Any number of
// figures can share a page.
func (p Plot) HTML(ctx context.Context) (template.HTML, error) {
	var b strings.Builder
	if err := p.Output(Output{Format: figure.SVG}).Render(ctx, &b); err != nil {
		return "", err
	}
	return template.HTML(b.String()), nil
}

type countingWriter struct {
	w io.Writer
	n int64
}

func (c *countingWriter) Write(b []byte) (int, error) {
	n, err := c.w.Write(b)
	c.n += int64(n)
	return n, err
}
