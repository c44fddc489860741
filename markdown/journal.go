package markdown

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/atomicfile"
)

// journalName is a folder's write-ahead log. A file's row is added to it before the
// file is written, and it is removed once the ledger is saved. So whenever a build
// is killed, each file that it wrote is in one of the two.
const journalName = ".netfig-journal"

// write replaces a file of a ledger's folder.
func (b *builder) write(l *ledger, name string, content []byte) error {
	if !sameFile(func() (os.FileInfo, error) { return b.root.Stat(".") }, b.Dir) {
		return &fs.PathError{Op: "write", Path: name, Err: errors.New("the site's folder was replaced during the build")}
	}
	if err := b.note(l, path.Base(name), checksum(content)); err != nil {
		return &fs.PathError{Op: "write", Path: name, Err: cmp.Or(errors.Unwrap(err), err)}
	}
	return atomicfile.Write(filepath.Join(b.Dir, name), func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

// note adds a row to the journal, on a new line since the last may have been cut off.
func (b *builder) note(l *ledger, file, sum string) error {
	l.journaled.Store(true)
	f, err := b.root.OpenFile(path.Join(l.dir, journalName), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(appendRow([]byte("\n"), file, sum))
	return cmp.Or(err, f.Close())
}

// replay lists in a ledger the files that a killed build wrote, and removes that
// build's temporary files.
func (b *builder) replay(l *ledger) error {
	journal, found, err := b.existing(path.Join(l.dir, journalName))
	if !found || err != nil {
		return err
	}
	l.journaled.Store(true)
	started := []string{ledgerName}
	for row := range strings.Lines(string(journal)) {
		file, sum, ok := parseRow(row)
		if !ok {
			continue
		}
		started = append(started, file)
		if content, found, err := b.existing(path.Join(l.dir, file)); found && err == nil && checksum(content) == sum {
			l.sums[file] = sum
		}
	}
	entries, err := fs.ReadDir(b.root.FS(), l.dir)
	for _, entry := range entries {
		if slices.ContainsFunc(started, func(file string) bool { return atomicfile.IsTempOf(entry.Name(), file) }) {
			err = cmp.Or(err, b.remove(path.Join(l.dir, entry.Name())))
		}
	}
	return err
}
