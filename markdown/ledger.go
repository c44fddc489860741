package markdown

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
)

const (
	ledgerName   = ".netfig-outputs"
	ledgerHeader = "# The files that netfig build wrote here. Commit it if you commit them.\n"
)

// ledger lists the files that builds have written in one folder. Having one in
// each lets a folder be moved, or be built alone.
type ledger struct {
	dir    string
	sums   map[string]string // by file name
	stored []byte
	unsure bool // a source could not be read, so a file may seem to have none
	err    error

	journaled atomic.Bool // the folder may have a journal
}

// checksum takes CRLF for LF in a text, as a checkout on Windows may have it.
func checksum(content []byte) string {
	sum := sha256.Sum256(normalized(content))
	return fmt.Sprintf("%x", sum[:16])
}

// normalized ends a text's lines in LF, and leaves a PNG or PDF as it is.
func normalized(content []byte) []byte {
	if bytes.HasPrefix(content, []byte("\x89PNG")) || bytes.HasPrefix(content, []byte("%PDF-")) {
		return content
	}
	return withLF(content)
}

func withLF(content []byte) []byte { return bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n")) }

// existing reads a file that a build may have written, and so is no symbolic link.
func (b *builder) existing(name string) (content []byte, found bool, err error) {
	switch info, err := b.root.Lstat(name); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, false, nil
	case err != nil:
		return nil, false, err
	case !info.Mode().IsRegular():
		return nil, true, fmt.Errorf("%s: it is in the way, and is not a regular file", name)
	}
	content, err = readPlain(b.root, name, math.MaxInt64)
	return normalized(content), true, err
}

func (b *builder) load(dir string) *ledger {
	l, name := &ledger{dir: dir, sums: map[string]string{}}, path.Join(dir, ledgerName)
	var found bool
	l.stored, found, l.err = b.existing(name)
	rows, ours := strings.CutPrefix(string(l.stored), ledgerHeader)
	for row := range strings.Lines(rows) {
		file, sum, ok := parseRow(row)
		l.sums[file], ours = sum, ours && ok
	}
	if found && !ours && l.err == nil {
		l.err = fmt.Errorf("%s: it is not as netfig build writes it; mend it, or delete it with the figures that it lists", name)
	}
	if l.err == nil {
		l.err = b.replay(l)
	}
	return l
}

// appendRow appends a file's line of a ledger or journal.
func appendRow(rows []byte, file, sum string) []byte { return fmt.Appendf(rows, "%s %q\n", sum, file) }

// parseRow is ok only for a row that names a figure in the folder itself.
func parseRow(row string) (file, sum string, ok bool) {
	sum, quoted, _ := strings.Cut(strings.TrimSpace(row), " ")
	file, _ = strconv.Unquote(quoted)
	return file, sum, hasFigureExtension(file) && filepath.Base(file) == file
}

// save brings a ledger's file up to date, after which its journal is not needed.
func (b *builder) save(l *ledger) (err error) {
	if b.dry || l.err != nil {
		return nil
	}
	name, content := path.Join(l.dir, ledgerName), []byte(ledgerHeader)
	for _, file := range slices.Sorted(maps.Keys(l.sums)) {
		content = appendRow(content, file, l.sums[file])
	}
	switch {
	case len(l.sums) == 0 && l.stored != nil:
		err = b.remove(name)
	case len(l.sums) > 0 && !bytes.Equal(content, l.stored):
		err = b.write(l, name, content)
	}
	if err != nil || !l.journaled.Load() {
		return err
	}
	return b.remove(path.Join(l.dir, journalName))
}

// put makes a figure's file hold its content, and reports whether that is a change.
// A file that holds it already counts as written, so a lost ledger mends itself.
func (b *builder) put(l *ledger, name string, content []byte) (changed bool, err error) {
	old, found, err := b.existing(name)
	switch listed := l.sums[path.Base(name)]; {
	case err != nil || bytes.Equal(old, content):
		return false, err
	case found && listed == "":
		return false, fmt.Errorf("%s: netfig build did not write this file, and will not replace it; move or delete it", name)
	case found && listed != checksum(old):
		return false, fmt.Errorf("%s: it is stale, but has been changed since netfig build wrote it; delete it to have it drawn again", name)
	case !b.dry:
		err = b.write(l, name, content)
	}
	return err == nil, err
}

// sweep removes a folder's listed files that no figure has any more.
func (b *builder) sweep(l *ledger, wanted map[string]*job, report *Report) {
	if l.err != nil || l.unsure {
		return
	}
	for _, file := range slices.Sorted(maps.Keys(l.sums)) {
		name := path.Join(l.dir, file)
		if wanted[name] != nil {
			continue
		}
		switch old, found, err := b.existing(name); {
		case !found:
		case err != nil || checksum(old) != l.sums[file]:
			report.Warnings = append(report.Warnings, Warning{name, 1, "its figure is gone, but it has been changed since it was written, and so is kept"})
		default:
			if err := b.remove(name); err != nil {
				report.Errors = append(report.Errors, err)
				continue
			}
			report.Removed = append(report.Removed, name)
		}
		delete(l.sums, file)
	}
}

func (b *builder) remove(name string) error {
	if b.dry {
		return nil
	}
	if err := b.root.Remove(name); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
