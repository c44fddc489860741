package plot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"html/template"
	"io"
	"strings"

	"github.com/netfig/netfig/internal/atomicfile"
	"github.com/netfig/netfig/internal/progress"
	"github.com/netfig/netfig/internal/svg"
)

// Save writes the figure to a file, which is replaced whole or left as it was.
func (p Plot) Save(path string) error {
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

// Render streams the figure to w as SVG. Nothing is written until the figure has
// been laid out and drawn. See [layout.WithProgress] for progress reports.
//
// It returns within about 100 ms of the end of ctx, as every method with a context
// does. A layout or layer that has not stopped by then goes on to its next look at
// ctx on a goroutine of its own, and reports, warns and writes nothing.
func (p Plot) Render(ctx context.Context, w io.Writer) error {
	if w == nil {
		return errors.New("plot: the writer is nil")
	}
	return p.run(ctx, func(warn warner) error {
		s, err := progress.Promptly(ctx, func() (*svg.Scene, error) {
			figure, err := p.figure(ctx, warn)
			if err != nil {
				return nil, err
			}
			return figure.scene(), nil
		})
		if err != nil {
			return err
		}
		warnings, err := svg.Write(ctx, w, s)
		warn.all("", warnings)
		return err
	})
}

// HTML returns the figure for a page made with html/template. Any number of
// figures can share a page.
func (p Plot) HTML(ctx context.Context) (template.HTML, error) {
	var b strings.Builder
	if err := p.Render(ctx, &b); err != nil {
		return "", err
	}
	return template.HTML(b.String()), nil
}

// run does one render's work. It tells each warning once, and turns a panic in a
// user's layer or layout into an error.
func (p Plot) run(ctx context.Context, work func(warner) error) (err error) {
	if p.err != nil || p.graph == nil && p.parts == nil {
		return cmp.Or(p.err, errors.New("plot: the plot is empty; start with plot.Graph"))
	}
	if ctx == nil {
		return errors.New("plot: the context is nil")
	}
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("plot: panic while rendering: %v", cause)
		}
	}()
	told := map[string]bool{}
	err = work(func(message string) {
		if p.warn != nil && ctx.Err() == nil && !told[message] {
			told[message] = true
			p.warn(message)
		}
	})
	return cmp.Or(err, ctx.Err()) // which may have held back a warning
}

// warner passes on a warning.
type warner func(message string)

// all passes on messages, each after the name of its source if there is one.
func (w warner) all(source string, messages []string) {
	for _, message := range messages {
		if source != "" {
			message = source + ": " + message
		}
		w(message)
	}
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
