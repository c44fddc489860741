// Package spec draws a figure that is described in YAML or JSON.
//
//	data: links.csv
//	layout: {name: layered, subtype: right}
//	layers:
//	  - geom: edge_link
//	  - {geom: node_label, fill_by: team}
//	theme: auto
//
// A spec says everything that the chain of package plot can, short of custom
// code, and gives the same bytes. Its keys are the tags of the Go types, as are
// those of [Schema]. A text that starts as DOT or Mermaid stands for the spec
// with that data.
//
// YAML is parsed by go.yaml.in/yaml, whose time is linear in the text, and read
// from its syntax tree: the key decides a value's type, so that the id 007 stays 007.
package spec

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/netfig/netfig/plot"
	"github.com/netfig/netfig/theme"
)

// Figure is a spec that has been read, with its data.
type Figure struct {
	// Plot is what the spec describes. Change it to add steps, such as OnWarning.
	Plot plot.Plot
	// Caption is the spec's caption, for a page that would rather set it as text.
	Caption string
	// Output is what the key output says, which Plot has taken too. PNG and PDF need
	// the imports that [plot.Output] names.
	Output plot.Output

	name string
	root *value
	// lines are those of the spec, from line firstLine of its file.
	lines     []string
	firstLine int
}

// Options say where a spec comes from, and what it may use.
type Options struct {
	// Name is the file that holds the spec. Paths are relative to its folder.
	Name string
	// Line is the line of that file on which the spec starts, if not the first.
	Line int
	// Format, if set, says that the text is no spec but a graph in that format of
	// graphio, and stands for the spec with that data. If the format, or the kind of
	// diagram in it, is not one that netfig draws, the error is [errors.ErrUnsupported].
	Format string
	// Theme, if set, names the theme of a spec that states none.
	Theme string
	// FS holds all that the spec may read, and Name is a path in it. If FS is nil,
	// the spec may read any file of the operating system.
	FS     fs.FS
	Limits Limits
}

// Error is a fault in a spec.
type Error struct {
	File         string
	Line, Column int // from 1, the column in characters; 0 if the fault has no one place
	Err          error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s:%d:%d: %v", e.File, e.Line, e.Column, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// ReadFile reads the spec in a file, which it trusts: there are no limits.
func ReadFile(path string) (Figure, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return Figure{}, err
	}
	return Parse(context.Background(), text, Options{Name: path})
}

// Parse reads a spec and the files that it names. The error is an *[Error].
func Parse(ctx context.Context, text []byte, o Options) (Figure, error) {
	o.Name, o.Line = cmp.Or(o.Name, "spec"), max(o.Line, 1)
	f := Figure{name: o.Name}
	r := &reader{ctx: ctx, Options: o}
	var err error
	f.root, err = r.document(text)
	f.lines, f.firstLine = r.lines, o.Line
	if err == nil {
		f.Output, err = outputOf(f.root)
	}
	if err == nil {
		f.Plot, err = r.plot(f.root)
	}
	if err == nil && o.Theme != "" && f.root.get("theme") == nil {
		var t theme.Theme
		t, err = theme.Named(o.Theme)
		f.Plot = f.Plot.Theme(t)
	}
	if err != nil {
		return Figure{}, f.named(err)
	}
	f.Plot = f.Plot.Output(f.Output)
	if caption := f.root.get("caption"); caption != nil {
		f.Caption = caption.text
	}
	return f, nil
}

// reader is one reading of a spec.
type reader struct {
	Options
	ctx   context.Context
	lines []string // of the spec
	used  usage
}

// Render is [plot.Plot.Render], but a fault that shows only now, such as an
// unknown attribute, is an *[Error] with its place in the spec.
func (f Figure) Render(ctx context.Context, w io.Writer) error {
	err := f.Plot.Render(ctx, w)
	if err == nil || ctx.Err() != nil {
		return err
	}
	if located := locate(f.root, err); located != nil {
		return f.named(located)
	}
	return err
}

// WriteTo writes the figure to w, as [Figure.Render] does.
func (f Figure) WriteTo(w io.Writer) (int64, error) {
	var b bytes.Buffer
	if err := f.Render(context.Background(), &b); err != nil {
		return 0, err
	}
	return b.WriteTo(w)
}

// named puts the spec's name on an error.
func (f Figure) named(err error) error {
	e, ok := err.(*Error) //nolint:errorlint // this package returns them unwrapped
	if !ok {
		e = &Error{Err: err}
	}
	e.File = f.name
	f.pointIntoExpression(e)
	return e
}
