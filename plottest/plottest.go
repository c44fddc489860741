// Package plottest compares figures with golden files.
//
//	func TestFigure(t *testing.T) {
//		plottest.Golden(t, plot.Graph(g), "testdata/figure.svg")
//	}
//
// netfig writes the same bytes on every machine, so one file serves them all and
// the comparison is exact. To write the files, run a package's tests with
//
//	go test -update
//
// The package may define a flag of that name itself: both then take effect. Go
// rejects a flag in a package that does not know it, so for many packages use
//
//	NETFIG_UPDATE=1 go test ./...
package plottest

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	formats "github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/plot"
)

const howToUpdate = "go test -update (or " + updateVariable + "=1 go test ./...)"

// Golden fails the test unless the figure is the file at path: an SVG, line endings
// aside, or by its extension a PNG or a PDF, compression aside, since that may change
// with Go's release. A [plot.Plot] is written in the format of the path.
//
// The failure says what changed, and names an HTML page that shows it.
// When updating, it writes the file instead. It is safe in parallel tests that
// use different paths.
func Golden(t testing.TB, figure io.WriterTo, path string) {
	t.Helper()
	if err := check(t, figure, path); err != nil {
		t.Errorf("%s: %v", path, err)
	}
}

func check(t testing.TB, figure io.WriterTo, path string) error {
	t.Helper()
	if figure == nil {
		return errors.New("the figure is nil")
	}
	if p, ok := figure.(plot.Plot); ok {
		figure = p.Output(plot.Output{Format: formats.FormatOf(path)})
	}
	var drawn bytes.Buffer
	if _, err := figure.WriteTo(&drawn); err != nil {
		return fmt.Errorf("cannot draw the figure: %w", err)
	}
	if drawn.Len() == 0 {
		return errors.New("the figure wrote nothing (a buffer or reader can be written only once)")
	}
	golden, err := os.ReadFile(path)
	missing := errors.Is(err, fs.ErrNotExist)
	if err != nil && !missing {
		return err
	}
	f := formatOf(path)
	before, after := f.stored(golden), f.stored(drawn.Bytes())
	got, err := f.content(after)
	if err != nil {
		return notOfFormat(path, err)
	}
	want, _ := f.content(before) // the comparison tells of a damaged file
	switch {
	case bytes.Equal(want, got):
		return nil
	case updating():
		t.Logf("writing %s", path)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		return os.WriteFile(path, after, 0o666)
	case missing:
		return errors.New("no such golden file; to write it, run " + howToUpdate + ", then look at it and commit it")
	}
	d := f.compare(before, after)
	page, err := writePage(t, path, before, after, d)
	if err != nil {
		page = "not written: " + err.Error()
	}
	return fmt.Errorf("the figure has changed\n%sold, new and overlay: %s\nto accept the change, run %s", d, page, howToUpdate)
}

func withLF(text []byte) []byte { return bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")) }
