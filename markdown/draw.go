package markdown

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"strings"
	"time"

	formats "github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/spec"
)

// Limits bound what one figure may cost. A field that is not positive has its
// default. See [spec.Limits] for how the sizes are counted.
type Limits struct {
	Time  time.Duration // 30 seconds
	Bytes int64         // of the spec and its files, 8 MiB; a figure may have four times as many, and a PNG as many pixels
	Nodes int           // 5,000
	Edges int           // 50,000
	// NoHidden forbids reading a file below the root whose name, or that of a folder
	// on its path, starts with a dot. Without it a spec can put .env into a figure.
	NoHidden bool
}

const outputGrowth = 4

func (l Limits) withDefaults() Limits {
	l.Time, l.Bytes = cmp.Or(max(l.Time, 0), 30*time.Second), min(cmp.Or(max(l.Bytes, 0), 8<<20), 1e15)
	l.Nodes, l.Edges = cmp.Or(max(l.Nodes, 0), 5000), cmp.Or(max(l.Edges, 0), 50_000)
	return l
}

// source is the text of a spec, and where it stands below the root.
type source struct {
	file   string
	line   int
	text   []byte
	format string // of a text that is a graph and no spec
	theme  string // unless it states its own
	inPage bool   // and not also an image of its own, so the page sets its caption
	// target is the format to draw, SVG if none, and the resolution unless the spec has its own.
	target plot.Output
}

func (s source) sameText(other source) bool {
	return s.format == other.format && s.inPage == other.inPage && bytes.Equal(s.text, other.text)
}

// drawing is a figure that has been drawn.
type drawing struct {
	file     []byte
	caption  string // unless it is in the file
	warnings []Warning
}

// draw does all its work on the caller's goroutine, so none goes on past the
// time limit. The error is a *spec.Error.
func (s source) draw(ctx context.Context, root fs.FS, limits Limits) (d drawing, err error) {
	limits = limits.withDefaults()
	timed, cancel := context.WithTimeout(ctx, limits.Time)
	defer cancel()
	figure, err := spec.Parse(timed, s.text, spec.Options{
		Name: s.file, Line: s.line, Format: s.format, Theme: s.theme, FS: root,
		Limits: spec.Limits{Bytes: limits.Bytes, Nodes: limits.Nodes, Edges: limits.Edges},
	})
	if err == nil {
		if s.inPage {
			figure.Plot, d.caption = figure.Plot.Caption(""), figure.Caption
		}
		figure.Plot = figure.Plot.OnWarning(func(message string) {
			message = strings.TrimPrefix(message, s.file+": ") // as a reader names the source of an inline graph
			d.warnings = append(d.warnings, Warning{s.file, s.line, message})
		})
		format, most := cmp.Or(s.target.Format, formats.SVG), outputGrowth*limits.Bytes
		figure.Plot = figure.Plot.Output(s.target).Output(figure.Output).Output(plot.Output{Format: format, MaxPixels: int(min(most, math.MaxInt32))})
		out := cappedBuffer{format: format, most: most}
		err = figure.Render(timed, &out)
		d.file = out.data
	}
	if err == nil {
		return d, nil
	}
	if ctx.Err() == nil && errors.Is(err, context.DeadlineExceeded) {
		err = fmt.Errorf("the figure takes longer than the limit of %v: %w", limits.Time, context.DeadlineExceeded)
	}
	fault := &spec.Error{File: s.file, Err: err}
	if errors.As(err, &fault); fault.Line == 0 {
		fault.Line, fault.Column = s.line, 1
	}
	return drawing{}, fault
}

type cappedBuffer struct {
	data   []byte
	format string
	most   int64
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	if int64(len(b.data)+len(p)) > b.most {
		return 0, fmt.Errorf("the %s is over the limit of %d bytes", strings.ToUpper(b.format), b.most)
	}
	b.data = append(b.data, p...)
	return len(p), nil
}
