package markdown

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// rootFS is the files below a folder, for one figure. No path or symbolic link
// leads out of it. It notes what is asked of it, for [Site.Watch].
type rootFS struct {
	dir      string
	noHidden bool
	seen     stamps
}

func (r *rootFS) Open(name string) (fs.File, error) {
	if r.dir == "" {
		return nil, &fs.PathError{Op: "open", Path: name, Err: errors.New("no root is set to read files from")}
	}
	root, err := os.OpenRoot(r.dir)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	if r.seen != nil {
		r.seen[name] = stampOf(root, name)
	}
	if r.noHidden {
		if err := refuseHidden(r.dir, name); err != nil {
			return nil, err
		}
	}
	return openPlain(root, name)
}

// ReadDir keeps forbidden files out of the suggestions for a misspelt name.
func (r *rootFS) ReadDir(name string) ([]fs.DirEntry, error) {
	entries, err := fs.ReadDir(struct{ fs.FS }{r}, name) // through Open alone
	return slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return r.noHidden && isHidden(e.Name()) }), err
}

// refuseHidden fails if a path below dir is hidden, or leads through symbolic links
// to one that is. A path that leads out of dir or to nothing is left for [os.Root] to refuse.
func refuseHidden(dir, name string) error {
	top, topErr := realPath(dir)
	target, targetErr := realPath(filepath.Join(dir, name))
	below, err := filepath.Rel(top, target)
	if isHidden(name) || errors.Join(topErr, targetErr, err) == nil && filepath.IsLocal(below) && isHidden(below) {
		return &fs.PathError{Op: "open", Path: name, Err: errors.New("reading hidden files is forbidden")}
	}
	return nil
}

// isHidden reports whether the name of a file, or of a folder on its path, starts with a dot.
func isHidden(path string) bool {
	return path != "." && strings.Contains("/"+filepath.ToSlash(path), "/.")
}

// openPlain refuses a pipe or a device, which could block for ever.
func openPlain(root *os.Root, name string) (fs.File, error) {
	if info, err := root.Stat(name); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil, &fs.PathError{Op: "open", Path: name, Err: errors.New("not a regular file")}
	}
	f, err := root.Open(name)
	if fault := (*fs.PathError)(nil); errors.As(err, &fault) {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fault.Err} // in place of the system call's name
	}
	return f, err
}

// readPlain reads a file, or its start if it has more than so many bytes.
func readPlain(root *os.Root, name string, most int64) ([]byte, error) {
	f, err := openPlain(root, name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(io.LimitReader(f, most))
}
